package e2e

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/chromium"
)

// find returns JavaScript for the first visible element that matches. A selector is CSS, or
// "text=Optimise" for the control with that text or label.
func find(selector string) string {
	matches := "true"
	if label, ok := strings.CutPrefix(selector, "text="); ok {
		selector = "button, a, summary, label, [role=tab], [role=menuitem]"
		matches = fmt.Sprintf("[e.textContent.trim(), e.ariaLabel].includes(%s)", js(label))
	}
	return fmt.Sprintf("[...document.querySelectorAll(%s)].find(e => %s && e.checkVisibility({visibilityProperty: true}))", js(selector), matches)
}

func (b *tab) waitFor(selector string) {
	b.t.Helper()
	b.wait(find(selector))
}

func (b *tab) waitGone(selector string) {
	b.t.Helper()
	b.wait("!" + find(selector))
}

// waitText waits until the element's text contains the given text.
func (b *tab) waitText(selector, text string) {
	b.t.Helper()
	b.wait(find(selector) + ".textContent.includes(" + js(text) + ")")
}

func (b *tab) text(selector string) string {
	b.t.Helper()
	b.waitFor(selector)
	return eval[string](b, "(e => e.innerText ?? e.textContent)("+find(selector)+").trim()")
}

func (b *tab) value(selector string) string {
	b.t.Helper()
	b.waitFor(selector)
	return eval[string](b, find(selector)+".value")
}

func (b *tab) count(css string) int {
	b.t.Helper()
	return eval[int](b, "document.querySelectorAll("+js(css)+").length")
}

// centre scrolls to the element, and waits until it is enabled, still and not covered.
func (b *tab) centre(selector string) (x, y float64) {
	b.t.Helper()
	var point []float64
	b.until(selector+" to be in reach", func(ctx context.Context) (_ bool, err error) {
		point, err = chromium.Eval[[]float64](ctx, `(async e => {
			if (!e || e.disabled) throw new Error("missing or disabled");
			const middle = () => (r => [r.x + r.width / 2, r.y + r.height / 2])(e.getBoundingClientRect());
			const reached = () => e.contains(document.elementFromPoint(...middle()));
			if (!reached()) e.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
			const before = String(middle());
			await new Promise(requestAnimationFrame);
			if (!reached() || before !== String(middle())) throw new Error("covered or moving");
			return middle();
		})(`+find(selector)+`)`)
		return err == nil, err
	})
	return point[0], point[1]
}

// click presses the element with the mouse, or with a finger on a touch profile.
func (b *tab) click(selector string) {
	b.t.Helper()
	b.clickAt(b.centre(selector))
}

func (b *tab) clickAt(x, y float64) {
	b.t.Helper()
	if b.profile.touch {
		b.do(chromedp.TapXY(x, y))
	} else {
		b.do(chromedp.MouseClickXY(x, y))
	}
}

// fill replaces a field's text and leaves the focus in it.
func (b *tab) fill(selector, text string) {
	b.t.Helper()
	b.click(selector)
	b.wait("document.activeElement === " + find(selector))
	b.exec("document.activeElement.select()")
	if text == "" {
		b.press(kb.Backspace)
		return
	}
	call(b, input.InsertText, input.InsertTextParams{Text: text})
}

// press types keys, such as "12" or kb.Enter.
func (b *tab) press(keys string, modifiers ...chromedp.Modifier) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// choose sets the value of a select or a date field.
func (b *tab) choose(selector, value string) {
	b.t.Helper()
	b.waitFor(selector)
	require.Equal(b.t, value, eval[string](b, `(e => {
		e.value = `+js(value)+`;
		const taken = e.value;
		for (const type of ["input", "change"]) e.dispatchEvent(new Event(type, {bubbles: true}));
		return taken;
	})(`+find(selector)+`)`))
}

// upload gives a file to a file input, which may be hidden.
func (b *tab) upload(css, name string, content []byte) {
	b.t.Helper()
	b.uploadAll(css, map[string][]byte{name: content})
}

// uploadAll picks several files at once, in the order of their names.
func (b *tab) uploadAll(css string, files map[string][]byte) {
	b.t.Helper()
	dir, paths := b.t.TempDir(), []string{}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		paths = append(paths, filepath.Join(dir, name))
		require.NoError(b.t, os.WriteFile(paths[len(paths)-1], files[name], 0o600))
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS(css), paths, chromedp.NodeReady))
}

// download returns the file that trigger makes the page save.
func (b *tab) download(trigger func()) (name string, content []byte) {
	b.t.Helper()
	dir := b.t.TempDir()
	_, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, BrowserContextID: b.storage, DownloadPath: dir,
	})
	require.NoError(b.t, err)
	trigger()
	b.until("a download", func(context.Context) (bool, error) {
		files, err := os.ReadDir(dir)
		if len(files) != 1 {
			return false, err
		}
		name = files[0].Name()
		content, err = os.ReadFile(filepath.Join(dir, name))
		return len(content) > 0 && !strings.HasPrefix(name, ".") && !strings.HasSuffix(name, ".crdownload"), err
	})
	return name, content
}

// screenshot saves the viewport as NAME.png when SCREENSHOTS names a directory.
func (b *tab) screenshot(name string) {
	b.t.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		require.NoError(b.t, os.MkdirAll(dir, 0o755))
		require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".png"), run(b, chromedp.CaptureScreenshot()), 0o644))
	}
}

// pdf prints the page.
func (b *tab) pdf(options ...chromedp.PDFOption) []byte {
	b.t.Helper()
	return run(b, chromedp.PrintToPDF(options...))
}

// checkAccessibility fails the test for each serious or critical finding of axe-core.
func (b *tab) checkAccessibility() {
	b.t.Helper()
	if !eval[bool](b, `"axe" in window`) {
		axe, err := os.ReadFile("third_party/axe-core/axe.min.js")
		require.NoError(b.t, err)
		b.exec(string(axe))
	}
	assert.Empty(b.t, eval[[]string](b, `axe.run({resultTypes: ["violations"], iframes: false, preload: false,
			runOnly: axe._audit.rules.filter(r => r.enabled && !r.tags.includes("experimental") && ["serious", "critical"].includes(r.impact)).map(r => r.id),
		}).then(r => r.violations
		.flatMap(v => v.nodes.slice(0, 5).map(n => v.id + " at " + n.target + ": " + n.failureSummary)))`))
}
