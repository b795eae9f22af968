package e2e

import (
	"context"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/chromium"
)

// patience bounds every wait. It is long, so that a busy machine fails no test.
const patience = 45 * time.Second

// profile is a kind of device.
type profile struct {
	name          string
	width, height int64
	touch         bool
}

var (
	desktop = profile{"desktop", 1366, 900, false}
	tablet  = profile{"tablet", 820, 1180, true}
	phone   = profile{"phone", 360, 740, true}
)

// tab is a browser tab. Its methods fail the test when they cannot do their job, and so does any
// error on its console, which includes uncaught exceptions and Content-Security-Policy violations.
type tab struct {
	t       testing.TB
	ctx     context.Context
	profile profile
	storage cdp.BrowserContextID

	mutex    sync.Mutex
	errors   []string
	expected []*regexp.Regexp
}

// open shows the site in a tab with empty storage, and waits for the first render.
func open(t testing.TB, p profile) *tab {
	t.Helper()
	b := newTab(t, p)
	b.visit(siteURL)
	return b
}

// openAtFullSpeed is open on all the machine's cores, with a worker for each and their warm-up.
func openAtFullSpeed(t testing.TB, p profile) *tab {
	t.Helper()
	b := newTab(t, p)
	b.useCores(int64(runtime.NumCPU()))
	b.visit(siteURL)
	return b
}

// newTab returns a blank tab with empty storage. It has no service worker, which spares each test the
// download of the whole site; newOfflineTab has one.
func newTab(t testing.TB, p profile) *tab {
	t.Helper()
	b := newOfflineTab(t, p)
	b.beforeLoad(withoutServiceWorker)
	return b
}

const withoutServiceWorker = `delete Navigator.prototype.serviceWorker`

func newOfflineTab(t testing.TB, p profile) *tab {
	t.Helper()
	return startTab(t, p, chromedp.WithNewBrowserContext())
}

// sibling returns a blank tab that shares this one's storage.
func (b *tab) sibling() *tab {
	b.t.Helper()
	other := startTab(b.t, b.profile, chromedp.WithExistingBrowserContext(b.storage))
	other.beforeLoad(withoutServiceWorker)
	return other
}

func startTab(t testing.TB, p profile, storage chromedp.ContextOption) *tab {
	t.Helper()
	b := attach(chrome, t, storage)
	b.storage = chromedp.FromContext(b.ctx).BrowserContextID
	b.resize(p)
	call(b, emulation.SetLocaleOverride, emulation.SetLocaleOverrideParams{Locale: "en-GB"})
	call(b, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	b.useCores(1) // which spares each load a second worker and the warm-up
	return b
}

// useCores sets how many cores the pages that load from now on believe that they have.
func (b *tab) useCores(count int64) {
	b.t.Helper()
	call(b, emulation.SetHardwareConcurrencyOverride, emulation.SetHardwareConcurrencyOverrideParams{HardwareConcurrency: count})
}

// frame returns the frame from another site whose address contains the text.
func (b *tab) frame(address string) *tab {
	b.t.Helper()
	var id target.ID
	b.until("a frame at "+address, func(context.Context) (bool, error) {
		for _, info := range b.targets("iframe") {
			if strings.Contains(info.URL, address) {
				id = info.TargetID
			}
		}
		return id != "", nil
	})
	frame := attach(b.ctx, b.t, chromedp.WithTargetID(id), chromedp.WithDetachOnCancel())
	frame.storage = b.storage
	return frame
}

// attach connects to a tab or a frame until the test ends, and watches its console.
func attach(parent context.Context, t testing.TB, options ...chromedp.ContextOption) *tab {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(parent, options...)
	b := &tab{t: t, ctx: ctx}
	require.NoError(t, chromedp.Do(ctx))
	messages := chromedp.Console(ctx)
	go func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.Type == "error" || m.IsException() || strings.HasPrefix(m.Text, "panic:") {
				b.mutex.Lock()
				b.errors = append(b.errors, m.Text+" "+m.URL)
				b.mutex.Unlock()
			}
		}
	}()
	t.Cleanup(func() {
		closeTab()
		b.mutex.Lock()
		defer b.mutex.Unlock()
		assert.Empty(t, slices.DeleteFunc(b.errors, func(text string) bool {
			return slices.ContainsFunc(b.expected, func(r *regexp.Regexp) bool { return r.MatchString(text) })
		}), "errors on the console")
	})
	return b
}

// expectError lets console errors that match the regular expression pass.
func (b *tab) expectError(pattern string) {
	b.expected = append(b.expected, regexp.MustCompile(pattern))
}

// do runs chromedp actions.
func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	run(b, chromedp.Steps(steps...))
}

func run[T any](b *tab, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	require.NoError(b.t, err)
	return result
}

// call sends a DevTools command to the tab.
func call[P, R any](b *tab, command cdp.Command[P, R], params P) R {
	b.t.Helper()
	return run(b, func(ctx context.Context, t *chromedp.Target) (R, error) { return cdp.Call(ctx, t, command, params) })
}

// eval returns the value of a JavaScript expression, or of the promise that it gives.
func eval[T any](b *tab, script string) T {
	b.t.Helper()
	return run(b, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
}

// exec runs JavaScript for its effect.
func (b *tab) exec(script string) {
	b.t.Helper()
	eval[chromedp.Void](b, script)
}

// js writes a value as a JavaScript literal.
func js(value any) string { return chromium.Literal(value) }

// beforeLoad runs a script in every later document, ahead of the document's own.
func (b *tab) beforeLoad(script string) {
	b.t.Helper()
	call(b, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

func (b *tab) resize(p profile) {
	b.t.Helper()
	b.profile = p
	options := []chromedp.EmulateViewportOption{chromedp.EmulatePortrait}
	if p.touch {
		options = append(options, chromedp.EmulateTouch, chromedp.EmulateMobile)
	}
	b.do(chromedp.EmulateViewport(p.width, p.height, options...))
}

// prefer sets the system's colour scheme: "light" or "dark".
func (b *tab) prefer(scheme string) {
	b.t.Helper()
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
}

// speak sets the browser's languages, the preferred one first, for the pages that load from now on.
func (b *tab) speak(languages ...string) {
	b.t.Helper()
	b.beforeLoad(`Object.defineProperties(navigator, {language: {value: ` + js(languages[0]) + `}, languages: {value: ` + js(languages) + `}})`)
}

// navigate loads any page.
func (b *tab) navigate(url string) {
	b.t.Helper()
	b.do(chromedp.Navigate(url))
}

// visit loads Crewflow and waits for its first render.
func (b *tab) visit(url string) {
	b.t.Helper()
	b.navigate(url)
	b.waitReady()
}

func (b *tab) reload() {
	b.t.Helper()
	b.do(chromedp.Reload())
	b.waitReady()
}

func (b *tab) waitReady() {
	b.t.Helper()
	b.wait(`"ready" in document.documentElement.dataset`)
}

// wait returns when the JavaScript expression is truthy. It outlasts exceptions and navigations.
func (b *tab) wait(condition string) {
	b.t.Helper()
	b.until(condition, func(ctx context.Context) (bool, error) {
		return chromium.Eval[bool](ctx, "(async () => Boolean(await ("+condition+")))()")
	})
}

func (b *tab) until(what string, holds func(context.Context) (bool, error)) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	var cause error
	for ctx.Err() == nil {
		ok, err := holds(ctx)
		if ok {
			return
		}
		if ctx.Err() == nil {
			cause = err
		}
		time.Sleep(20 * time.Millisecond)
	}
	last, stop := context.WithTimeout(b.ctx, 5*time.Second)
	defer stop()
	shown, _ := chromium.Eval[string](last, `document.body.innerText.slice(0, 1500)`)
	require.FailNow(b.t, fmt.Sprintf("waited in vain for %s\nlast error: %v\nthe page shows:\n%s", what, cause, shown))
}

// targets lists what runs on this tab's storage, by type: "worker", "iframe", "page" or "service_worker".
func (b *tab) targets(kind string) []*target.Info {
	b.t.Helper()
	all, err := chromedp.Targets(b.ctx)
	require.NoError(b.t, err)
	return slices.DeleteFunc(all, func(info *target.Info) bool { return info.Type != kind || info.BrowserContextID != b.storage })
}
