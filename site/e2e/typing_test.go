package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/chromium"
)

// openInOwnBrowser has the parts of a date field follow the page's language, which they otherwise take from the browser's.
func openInOwnBrowser(t *testing.T) *tab {
	t.Helper()
	browser, stop, err := chromium.Start(append(thrift(), chromedp.Flag("enable-blink-features", "LangAttributeAwareFormControlUI"))...)
	require.NoError(t, err)
	t.Cleanup(stop)
	b := attach(browser, t)
	b.resize(desktop)
	call(b, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	b.useCores(1)
	b.beforeLoad(withoutServiceWorker)
	b.visit(siteURL)
	return b
}

// keyDate types into a date field of a language as a person does: into its first part, and key by key with a repaint after each.
func (b *tab) keyDate(selector, language, keys string) {
	b.t.Helper()
	b.waitFor(selector)
	b.exec(`(field => {
		document.activeElement.blur();
		document.documentElement.lang = ` + js(language) + `;
		field.step = 1; // which lays its parts out anew
		field.focus();
	})(` + find(selector) + `)`)
	for _, key := range keys {
		b.press(string(key))
		b.exec("new Promise(requestAnimationFrame)")
	}
}

func TestADateTypedKeyByKeyStaysAsTyped(t *testing.T) {
	t.Parallel()
	b := openInOwnBrowser(t)
	b.click("#welcome-estate")
	b.showView("units")
	const deadline = "#deadline-1-date"
	for language, keys := range map[string][3]string{"en-US": {"06012028", "05202028", "05"}, "en-GB": {"01062028", "20052028", "20"}} {
		b.keyDate(deadline, language, keys[0]+kb.Enter)
		b.keyDate(deadline, language, keys[1]) // a Saturday
		b.showView("terms")
		b.showView("units")
		assert.Equal(t, "2028-05-20", b.value(deadline), language)
		b.click("#undo")
		b.wait(find(deadline) + `.value === "2028-06-01"`)
		b.click("#redo")

		b.keyDate(deadline, language, keys[2]+kb.Backspace+kb.Enter)
		b.waitText(deadline+"-error", "Type a whole date")
		b.reload()
		b.showView("units")
		assert.Equal(t, "2028-05-20", b.value(deadline), "half a date clears nothing")
	}

	b.showView("bids")
	b.click("#grid-row-1 .name:last-child")
	b.press("Latecomer" + kb.Enter + "4" + kb.Enter)
	b.reload()
	b.showView("bids")
	b.waitText("#grid-row-1", "Latecomer")
	b.waitFor("#unfinished")
	b.screenshot("bids")
	b.click("#grid-row-1 .name:nth-last-child(3)")
	b.click("#edit-work")
	b.waitFor("#firm-name")
	b.checkAccessibility()
	b.screenshot("firm")
}
