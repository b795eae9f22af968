package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
	"crewflow/site/internal/templates"
)

var houseTypes = []string{"Alder", "Birch", "Cedar"}

func plotSchedule() []byte {
	text := "Mill Lane\nPlot,House type,Block,Phase,Beds,Sale price,Handover\n"
	for u := range 42 {
		kind := u / 2 % len(houseTypes)
		text += fmt.Sprintf("%d,%s,B%d,%d,%d,\"£%d,000\",2028-0%d-25\n", u+1, houseTypes[kind], u/2+1, u/22+1, kind+2, 240+35*kind, u/22*4+4)
	}
	return []byte(text)
}

// quoteForms returns two firms' forms for each team of the masonry house. None has days.
func quoteForms() map[string][]byte {
	job, files := &model.Project{Trades: templates.All()[0].Trades}, map[string][]byte{}
	for _, lead := range job.Leads() {
		for rival, firm := range []string{"Norvik", "Tessel"} {
			firm = fmt.Sprint(firm, " ", lead+1)
			text := "Subcontractor:," + firm + "\n\nTrade," + strings.Join(houseTypes, ",") + "\n"
			for _, t := range job.Team(lead) {
				price := 4000 + 150*t - 200*rival
				text += fmt.Sprintf("%s,%d,%d,%d\n", job.Trades[t].Name, price, price+600, price+1100)
			}
			files[firm+".csv"] = []byte(text)
		}
	}
	return files
}

func TestAScheduleATemplateAndQuotesWithNoDaysMakeAPlan(t *testing.T) {
	b := open(t, desktop)
	b.upload("#file", "Mill Lane.csv", plotSchedule())
	b.choose("#import-start", "2027-03-01")
	b.waitText("#import-adds", "house types, blocks, phases, sale prices, deadlines")
	b.waitText("#import-lacks", "The trades")
	b.screenshot("pieces-schedule")
	b.click("#import-confirm")
	b.screenshot("pieces-after-schedule")

	b.click("#days-template")
	b.click("#save-item")
	b.waitGone("#dialog")
	b.waitFor("#import-prices")
	b.resize(tablet)
	b.uploadAll("#file", quoteForms())
	b.waitText("#import-status", "42 plots, 22 trades, 1848 bids")
	assert.Zero(t, b.count("#import-lacks"))
	b.screenshot("pieces-quotes")
	b.checkAccessibility()
	b.click("#import-confirm")
	b.waitGone("#prices-alert")
	b.screenshot("pieces-done")

	unplanned := b.profit()
	b.click("#optimise")
	b.wait(find("#profit") + ".title !== " + js(unplanned))
	p := b.projectOnPage(t)
	assert.Equal(t, model.Mode{Name: "Tessel 1", Days: p.Programme[0].Days, Cost: 4400, Standard: true}, p.Units[2].Works[0].Modes[1])
	assert.Equal(t, []any{"GBP", "B21", 2, 310_000.0}, []any{p.Currency, p.Units[41].Block, p.Units[41].Phase, *p.Units[41].CompletionPayment})
}
