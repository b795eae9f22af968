package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
)

func TestGrid(t *testing.T) {
	b := open(t, desktop)
	gridBehavesLikeASpreadsheet(t, b)
	largeGridKeepsFocusAndScroll(t, b)
}

func gridBehavesLikeASpreadsheet(t *testing.T, b *tab) {
	b.showView("bids")
	b.choose("#unit-filter", "1")
	b.waitGone(cell(10, 0))
	b.click(cell(3, 3)) // Building 1, structural works, days of the chosen bid
	b.press("5x\r")
	b.waitText(cell(3, 3)+".wrong", "5x")
	b.press(kb.ArrowUp)
	b.waitText("#cell-error", "Type a whole number.")
	assert.Contains(t, b.profit(), caseStudyProfit)

	b.press(kb.F2 + kb.Backspace + "0" + kb.ArrowLeft + kb.ArrowLeft + "1\r")
	b.waitText(cell(3, 3)+":not(.wrong)", "150")
	b.press(kb.ArrowUp)
	b.press("z", chromedp.ModifierCtrl)
	b.waitProfit(caseStudyProfit)
	b.waitText(cell(3, 3)+".wrong", "5x")
	b.press("z", chromedp.ModifierCtrl)
	b.waitText(cell(3, 3)+":not(.wrong)", "55")
	b.press("9" + kb.Escape)
	assert.Equal(t, "55", b.value("#cell"))

	b.press(strings.Repeat(kb.ArrowDown, 4)+kb.ArrowRight, chromedp.ModifierShift)
	assert.Equal(t, 6, b.count("#grid [aria-selected]"))
	copied := eval[string](b, `{ const clipboardData = new DataTransfer();
		document.activeElement.dispatchEvent(new ClipboardEvent("copy", {clipboardData, bubbles: true, cancelable: true})); clipboardData.getData("text/plain") }`)
	assert.Equal(t, "55\t133860\n16\t33130\n53\t58700", copied)

	b.click(cell(5, 7)) // the empty fourth bid
	b.pasteInto("#cell", copied)
	b.waitText(cell(9, 8), "58,700")
	b.press(kb.Delete)
	b.wait(find(cell(9, 8)) + `.textContent === ""`)

	b.press(kb.Escape + "\t")
	assert.NotEqual(t, "cell", eval[string](b, "document.activeElement.id"), "the grid is no trap")
}

func largeGridKeepsFocusAndScroll(t *testing.T, b *tab) {
	b.openProject(chartCase(t, "fixed-200x20"))
	b.showView("bids")
	b.exec(`document.querySelector("#grid").scrollTop = 2000 * 44`)
	b.click(cell(2005, 3))
	assert.Less(t, b.count("[data-row]"), 50)
	const scroll = `[document.querySelector("#grid").scrollTop, scrollY].join()`
	before := eval[string](b, scroll)
	b.press("4321\t")
	b.waitText(cell(2005, 3), "4,321")
	assert.Equal(t, before, eval[string](b, scroll))
	assert.Equal(t, "cell", eval[string](b, "document.activeElement.id"))

	b.click(cell(2006, 3))
	b.press("d", chromedp.ModifierCtrl)
	b.waitText(cell(2006, 3), "4,321")

	b.press(kb.ArrowDown, chromedp.ModifierCtrl)
	b.waitFor(cell(4018, 0))
}

func TestFormsInAGermanBrowser(t *testing.T) {
	b := newTab(t, desktop)
	b.speak("de-DE", "de")
	b.visit(siteURL)
	assert.Equal(t, "93.712,63\u00a0€", b.profit())
	b.showView("terms")
	b.enter("#margin", "12.5")
	b.waitText("#margin-error", "Geben Sie eine Zahl ein, etwa 12.345,50")
	b.click("#loan")
	assert.Equal(t, "12.5", b.value("#margin"), "what was typed stays")
	b.enter("#margin", "12,5")
	b.waitGone("#margin-error")

	// The row's markup stays the same, and the field must still go back to it.
	b.showView("units")
	penalty := b.value("#late-penalty-1")
	b.enter("#late-penalty-1", "0"+penalty)
	b.wait(find("#late-penalty-1") + ".value === " + js(penalty))

	b.showView("terms")
	b.click("#pricing-fixed")
	b.waitText("#dialog", "25 Leistungen haben noch keinen Preis")
	b.click("#set-payment")
	b.waitGone("#margin")

	b.click("#use-calendar")
	b.choose("#start-date", "2027-03-01")
	b.showView("plan")
	b.waitText("#crews", "1. Mär")
	assert.Equal(t, 12.5, b.projectOnPage(t).Terms.MarginPercent)
}

func TestNamesStayText(t *testing.T) {
	const markup = `"><img src=x onerror=alert(1)>`
	p := chartCase(t, "paper")
	p.Name, p.Currency, p.Units[0].Name, p.Trades[0].Name = markup, markup, markup, markup
	p.Units[0].Works[0].Modes[1].Name = markup
	p.SiteWorks = []model.SiteWork{{Name: markup, Firm: markup, Days: 1}}
	p.Scenarios = []model.Scenario{{Name: markup, Plan: *p.Plan}}
	b := open(t, desktop)
	b.openProject(p)
	for _, view := range viewNames {
		b.showView(view)
		assert.True(t, eval[bool](b, `(view => view.textContent + [...view.querySelectorAll("input")].map(e => e.value))(document.querySelector("#view")).includes(`+js(markup)+`)`), view)
		assert.Zero(t, b.count("img"), view)
	}
	b.click("#projects")
	b.waitText("#project-list", markup)
	assert.Zero(t, b.count("img"))
}
