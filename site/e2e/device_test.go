package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

// tour shows every view and dialog of the workspace, on a project with dates, pins and a scenario.
func (b *tab) tour(inspect func(place string)) {
	dialog := func(name string, clicks ...string) {
		for _, selector := range clicks {
			b.click(selector)
		}
		b.waitFor("#dialog[open]")
		inspect(name)
		b.press(kb.Escape)
		b.waitGone("#dialog")
	}
	dialog("projects", "#projects")
	dialog("new project", "#projects", "#new-project")
	dialog("settings", "#settings", "#advanced")
	dialog("menu", "#menu")
	inspect("welcome")
	b.click("#welcome-estate")
	dialog("choice of firm", "#decide-2")
	b.showView("plan")
	b.click("#work-2-1")
	b.click("#choose-2")
	dialog("choice of bid", "#pin-bid")
	dialog("place of a plot", "#order-unit-2")
	dialog("bids of a work", "#work-2-1", "#edit-bids")
	b.showView("compare")
	b.click("#keep-scenario")
	b.click("#name-apply")
	b.showView("trades")
	b.click("#open-trade-7")
	b.showView("units")
	dialog("a plot", "#open-unit-2")
	dialog("filling a column", "#fill-column")
	b.showView("terms")
	b.enter("#loan", "dear")
	b.showView("bids")
	dialog("copying bids", "#copy-bids")
	b.enter("#cell", "soon")
	for _, view := range viewNames {
		b.showView(view)
		inspect(view)
	}
	b.click("#menu")
	b.click("#menu-help")
	b.waitFor("#view-help")
	inspect("help")
}

// smallTargets lists the controls under 44 px. A tick box counts with its label.
const smallTargets = `[...document.querySelectorAll("button, input, select, textarea")].filter(e => e.checkVisibility())
	.map(e => e.closest("label") ?? e).filter(e => (r => Math.min(r.width, r.height) < 43.5)(e.getBoundingClientRect())).map(e => e.id || e.outerHTML)`

func TestEveryViewIsAccessibleAndFitsTheDevice(t *testing.T) {
	for theme, p := range map[string]profile{"light": desktop, "dark": phone} {
		t.Run(theme+" "+p.name, func(t *testing.T) {
			b := open(t, p)
			b.prefer(theme)
			b.tour(func(place string) {
				t.Log(place)
				b.screenshot(p.name + "-" + place)
				b.checkAccessibility()
				assert.Empty(t, eval[[]string](b, smallTargets), place)
				assert.LessOrEqual(t, eval[int64](b, "document.documentElement.scrollWidth"), p.width, place)
				assert.Zero(t, eval[int](b, `(e => e ? e.scrollWidth - e.clientWidth : 0)(document.querySelector(".dialog-body"))`), place)
			})
		})
	}
}

func TestKeyboardAloneAndTheChosenTheme(t *testing.T) {
	b := open(t, desktop)
	focusOn := func(id string) { b.wait(`document.activeElement.id === ` + js(id)) }
	tabTo := func(id string) {
		for range 60 {
			if b.press("\t"); eval[string](b, "document.activeElement.id") == id {
				return
			}
		}
		t.Fatalf("Tab never reaches #%s", id)
	}
	tabTo("menu")
	b.press(kb.Enter)
	b.waitFor("#dialog[open]")
	tabTo("theme-2")
	b.press(" " + kb.Escape)
	focusOn("menu")

	tabTo("tab-plan")
	b.press(kb.Enter)
	tabTo("order-unit-1")
	b.press(kb.Enter)
	b.waitFor("#dialog[open]")
	tabTo("build-down")
	b.press(kb.Enter)
	b.waitText("#order tbody tr:nth-child(2)", "Building 1")
	b.press(kb.Enter + kb.Escape)
	b.waitText("#order tbody tr:nth-child(3)", "Building 1")
	focusOn("order-unit-1")

	b.reload()
	assert.Equal(t, "dark", eval[string](b, "getComputedStyle(document.documentElement).colorScheme"))
}
