package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFromANewProjectToPrint(t *testing.T) {
	b := open(t, tablet)
	b.click("#projects")
	b.click("#new-project")
	b.fill("#new-project-name", "Mill Lane")
	b.fill("#new-trades", "Walls\nRoof")
	b.click("#new-pricing-fixed")
	b.fill("#new-units-1", "2")
	b.click("#create-project")
	b.waitText("#project-name", "Mill Lane")

	// Walls pay 3,000 and take 10 days for 2,000, or 6 for 2,300. A roof pays 1,000 and takes 2 days for 500.
	b.click(cell(1, 0))
	b.press("3000\t10\t2000\t6\t2300\r\r1000\t2\t500\r")
	b.showView("trades")
	b.click("#open-trade-1")
	b.click("#package-1") // so that each house can have its own bid
	b.click("#trade-done")
	b.waitProfit("€3,000.00")

	// 22 days at 100 leave 800. Each faster bid saves 400 of overheads for 300.
	b.showView("terms")
	b.enter("#overheads", "100")
	b.waitProfit("€800.00")
	b.searchToTheEnd()
	assert.Equal(t, "€1,000.00", b.profit())
	assert.Equal(t, "14 days", b.text("#duration"))

	b.showView("plan")
	b.click("#work-1-1")
	b.click("#choose-1")
	b.click("#pin-bid")
	b.click("#work-done")
	b.click("#work-2-1")
	assert.Contains(t, b.text("#dialog"), "−€100")
	b.click("#choose-1")
	b.click("#work-done")
	b.waitProfit("€800.00")
	b.searchToTheEnd()
	assert.Equal(t, "€900.00", b.profit(), "the pinned bid stays")

	b.click("#undo")
	b.waitProfit("€800.00")
	b.click("#redo")
	b.waitProfit("€900.00")

	b.reload()
	assert.Equal(t, "€900.00", b.profit())
	assert.Equal(t, "If all goes to plan", b.text("#gain"), "the bids chosen by hand were those that the job came with")
	assert.NotEmpty(t, b.pdf())
	for _, text := range []string{"Mill Lane", "900.00", "Walls"} {
		assert.Contains(t, b.printedText(), text)
	}
}
