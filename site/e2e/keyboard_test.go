package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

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
	b.waitText("#move-effect", "At place 2")
	b.press(kb.Enter)
	b.waitText("#move-effect", "At place 3")
	tabTo("move-plot")
	b.press(kb.Enter)
	b.waitText("#order tbody tr:nth-child(3)", "Building 1")
	b.press(kb.Escape)
	focusOn("order-unit-1")

	b.reload()
	assert.Equal(t, "dark", eval[string](b, "getComputedStyle(document.documentElement).colorScheme"))
}
