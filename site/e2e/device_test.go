package e2e

import (
	"flag"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

var everywhere = flag.Bool("everywhere", false, "tour the page in every language and theme, on every device")

// setting is how a user has the page.
type setting struct {
	language, theme string
	device          profile
}

// settings are two that differ in everything, with the longest words on the narrowest screen; or all of them.
func settings() (all []setting) {
	if !*everywhere {
		return []setting{{"en-GB", "light", desktop}, {"de-DE", "dark", phone}}
	}
	for _, language := range []string{"en-GB", "de-DE", "es-ES", "pl-PL"} {
		for _, device := range []profile{phone, tablet, desktop} {
			all = append(all, setting{language, "light", device}, setting{language, "dark", device})
		}
	}
	return all
}

func TestEveryViewIsAccessibleAndFitsTheDevice(t *testing.T) {
	for _, s := range settings() {
		t.Run(s.name(), func(t *testing.T) {
			b := s.tour(t)
			b.throughTheMenus()
			b.throughATender()
			b.throughAStartedJob()
		})
	}
}

func (s setting) name() string { return s.language + "-" + s.theme + "-" + s.device.name }

func (s setting) tour(t *testing.T) tour {
	b := tour{newTab(t, s.device), s.name()}
	call(b.tab, emulation.SetLocaleOverride, emulation.SetLocaleOverrideParams{Locale: s.language})
	b.speak(s.language)
	b.prefer(s.theme)
	b.visit(siteURL)
	assert.Equal(t, s.language[:2], eval[string](b.tab, "document.documentElement.lang.slice(0, 2)"))
	return b
}

// tour inspects every view and dialog of the page.
type tour struct {
	*tab
	name string
}

// smallTargets lists the controls under 44 px. A tick box counts with its label.
const smallTargets = `[...document.querySelectorAll("button, input, select, textarea")].filter(e => e.checkVisibility())
	.map(e => e.closest("label") ?? e).filter(e => (r => Math.min(r.width, r.height) < 43.5)(e.getBoundingClientRect())).map(e => e.id || e.outerHTML)`

func (b tour) inspect(place string) {
	b.t.Log(place)
	b.screenshot(b.name + "-" + place)
	b.checkAccessibility()
	assert.Empty(b.t, eval[[]string](b.tab, smallTargets), place)
	assert.LessOrEqual(b.t, eval[int64](b.tab, "document.documentElement.scrollWidth"), b.profile.width, place)
	assert.Zero(b.t, eval[int](b.tab, `(e => e ? e.scrollWidth - e.clientWidth : 0)(document.querySelector(".dialog-body"))`), place)
}

// dialog inspects the one that some clicks lead to, and closes it.
func (b tour) dialog(place string, clicks ...string) {
	for _, selector := range clicks {
		b.click(selector)
	}
	b.waitFor("#dialog[open]")
	b.inspect(place)
	b.press(kb.Escape)
	b.waitGone("#dialog")
}

func (b tour) views(names ...string) {
	for _, name := range names {
		b.showView(name)
		b.inspect(name)
	}
}

func (b tour) throughTheMenus() {
	b.dialog("projects", "#projects")
	b.dialog("new project", "#projects", "#new-project")
	b.dialog("settings", "#settings", "#advanced")
	b.dialog("menu", "#menu")
	for _, action := range []string{"import", "export", "share", "print"} {
		b.dialog(action, "#menu", "#menu-"+action)
	}
	b.upload("#file", "bids.csv", []byte("Plot,Trade,Bidder,Days,Cost\nPlot 1,Walls,Quoin,10,2000\nPlot 1,Walls,Redcourse,8,0\nPlot 1,Roof,Topout,4,1.250\n"))
	b.waitFor(".import-part")
	b.dialog("import preview")
	b.inspect("welcome")
}

// throughATender has dates, pins, a scenario and entries that are refused.
func (b tour) throughATender() {
	b.click("#welcome-estate")
	b.dialog("choice of firm", "#decide-1")
	for _, kind := range []string{"takt", "resources", "totals", "cash-flow", "flowline"} {
		b.chooseChart(kind)
		assert.Empty(b.t, eval[[]string](b.tab, untidyLabels), kind)
	}
	b.inspect("a whole site")
	b.showView("plan")
	b.click("#work-2-1")
	b.click("#choose-2")
	b.dialog("choice of bid", "#pin-bid")
	b.dialog("place of a plot", "#order-unit-2")
	b.dialog("bids of a work", "#work-2-1", "#edit-bids")
	b.showView("compare")
	b.click("#keep-scenario")
	b.click("#name-apply")
	b.showView("trades")
	b.dialog("a trade", "#open-trade-7")
	b.showView("units")
	b.dialog("a plot", "#open-unit-2")
	b.dialog("filling a column", "#fill-column")
	b.showView("terms")
	b.enter("#loan", "dear")
	b.showView("bids")
	b.dialog("copying bids", "#copy-bids")
	b.click(cell(1, 1))
	b.enter("#cell", "soon")
	b.views(viewNames...)
	b.showView("update")
	b.inspect("start")
	b.click("#menu")
	b.click("#menu-help")
	b.waitFor("#view-help")
	b.inspect("help")
}

func (b tour) throughAStartedJob() {
	b.openSite("midway-24.json")
	b.showView("overview")
	b.allow("1")
	b.showView("risk")
	b.waitFor("#risk-mean")
	b.inspect("risk")
	b.click("#risk-part-1")
	b.click("#frontier-find")
	b.click("#frontier-strip-1")
	b.inspect("trade-offs")
	b.views("site-board", "forecast", "orders", "hand-out", "cost-value", "update")
	b.dialog("a record", "#update-other")
	b.dialog("pasting records", "#update-paste")
	b.showView("re-plan")
	b.click("#replan")
	b.waitFor("#take-changes")
	b.inspect("re-plan")
}
