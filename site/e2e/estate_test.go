package e2e

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

func TestAnEstateFromAnEmptyProjectToAPlan(t *testing.T) {
	b := open(t, desktop)
	b.click("#welcome-new")
	b.choose("#new-start", "2027-03-01")
	b.fill("#new-project-name", "Orchard Rise")
	for i, houseType := range [][2]string{{"Two-bed", "10"}, {"Three-bed", "8"}, {"Four-bed", "6"}} {
		if i > 0 {
			b.click("#add-type")
		}
		b.fill("#new-type-"+strconv.Itoa(i+1), houseType[0])
		b.fill("#new-units-"+strconv.Itoa(i+1), houseType[1])
	}
	b.fill("#new-trades", "Brickwork\nRoof\nPlumbing\nElectrics")
	b.fill("#new-sum", "1,900,000")
	b.click("#new-units-1")
	// As one event, like a real key: press sends its character even when the page takes the key.
	call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "Enter", Text: "\r"})

	// For each trade two firms, then each type's days and cost from both.
	b.waitText("#project-name", "Orchard Rise")
	b.click("#cell")
	for _, trade := range []string{
		"Quoin\tRedcourse\r12\t20000\t10\t21000\r16\t26000\t13\t27000\r20\t32000\t16\t33500\r",
		"Ridgeley\tTopout\r5\t9000\t4\t9900\r6\t11000\t5\t12100\r8\t14000\t6\t15400\r",
		"Flowfit\r4\t6000\r5\t7000\r6\t8500\r",
		"Ohmstead\r3\t4000\r4\t5000\r5\t6500\r",
	} {
		b.press(trade)
	}
	b.waitText(cell(15, 1), "6,500")

	b.showView("trades")
	b.choose("#most-crews-1", "3")
	b.enter("#crew-cost-1", "1500")
	b.click("#open-trade-4")
	b.choose("#link-trade-4-1", "1")
	b.click("#trade-done")
	b.waitText("#follows-4", "Roof")

	b.showView("units")
	var deadlines string
	for plot := range 24 {
		deadlines += fmt.Sprintf("15/%02d/2027\n", 7+plot/6)
	}
	b.pasteInto("#deadline-1-date", deadlines)
	b.waitText("#fill-preview", "Plot 24: 15 Oct 2027")
	b.click("#fill-apply")
	b.click("#fill-column")
	b.choose("#fill-what", "4")
	b.fill("#fill-amount", "100")
	b.click("#fill-apply")

	b.showView("terms")
	b.enter("#overheads", "900")
	b.showView("overview")
	b.allow("1.5")
	b.searchToTheEnd()
	assert.Zero(t, b.count("#missing, #unfinished, #penalty-alert"))

	p := b.projectOnPage(t)
	require.Len(t, p.Units, 24)
	assert.Equal(t, []model.Mode{{Name: "Quoin", Days: 20, Cost: 32000}, {Name: "Redcourse", Days: 16, Cost: 33500}}, p.Units[23].Works[0].Modes)
	assert.Equal(t, 100.0, p.Units[23].LatePenaltyPerDay)
	assert.Empty(t, p.Departures(*p.Plan), "one firm has each trade")
	assert.Greater(t, p.Crews(p.Plan, 0), 1, "one gang would lay bricks for over a year")
	sum := 0.0
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			sum += *work.Price
		}
	}
	assert.InDelta(t, 1_900_000, sum, 0.001)
}
