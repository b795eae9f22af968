package e2e

import (
	"strconv"
	"strings"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// bestCaseStudyProfit is proven, so a search with the defaults ends on it.
const bestCaseStudyProfit = "173,702.11"

var viewNames = []string{"overview", "plan", "money", "compare", "bids", "units", "trades", "site", "terms"}

func (b *tab) showView(name string) {
	b.t.Helper()
	if b.exec(`crewflowPage.paint()`); b.count("#tab-"+name) == 0 {
		b.click(`.stages [data-views~="` + name + `"]`)
	}
	b.click("#tab-" + name)
	b.waitFor("#view-" + name)
}

// enter types into a field and presses Enter.
func (b *tab) enter(selector, text string) {
	b.t.Helper()
	b.fill(selector, text)
	b.press(kb.Enter)
}

// profit returns the headline figure to the cent, as its tooltip has it.
func (b *tab) profit() string {
	b.t.Helper()
	b.waitFor("#profit")
	return eval[string](b, find("#profit")+".title")
}

func (b *tab) waitProfit(text string) {
	b.t.Helper()
	b.wait(find("#profit") + ".title.includes(" + js(text) + ")")
}

// amount reads money written the British way. That of the headline is read to the cent.
func (b *tab) amount(selector string) float64 {
	b.t.Helper()
	money := b.text(selector)
	if selector == "#profit" {
		money = b.profit()
	}
	text := strings.NewReplacer("€", "", "£", "", ",", "", "−", "-").Replace(money)
	value, err := strconv.ParseFloat(text, 64)
	require.NoError(b.t, err)
	return value
}

func (b *tab) openProject(p *model.Project) {
	b.t.Helper()
	b.upload("#file", "project.json", projectfile.Write(p))
	b.waitText("#project-name", p.Name)
}

// searchToTheEnd presses Optimise, and waits until that search has come and gone.
func (b *tab) searchToTheEnd() {
	b.t.Helper()
	b.exec(`window.searched = false; document.addEventListener("crewflow:painted", () => { searched ||= !!document.querySelector("#stop"); })`)
	b.click("#optimise")
	b.wait(`searched && document.querySelector("#optimise")`)
}

// allow sets for how many seconds a search may run.
func (b *tab) allow(seconds string) {
	b.t.Helper()
	b.click("#settings")
	b.enter("#search-time", seconds)
	b.click("#settings-done")
}

// cell selects a cell of the grid of bids, counting from 0.
func cell(row, column int) string {
	return `[data-row="` + strconv.Itoa(row) + `"] [data-column="` + strconv.Itoa(column) + `"]`
}
