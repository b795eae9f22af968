package e2e

import (
	"bytes"
	"image/png"
	"net/http"
	"strconv"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/dist"
)

const (
	readyOffline = `#offline[data-status=ready]`
	// awaitUpdate looks for a new version, and gives the state in which its installation ends.
	awaitUpdate = `navigator.serviceWorker.ready.then(r => r.update()).then(({installing, waiting}) => waiting?.state ??
		new Promise(done => installing.addEventListener("statechange", () => done(installing.state))))`
)

// nextVersion can be told from the built site by a style, as well as by its version.
var nextVersion = sync.OnceValue(func() *dist.Site { return built.WithStyle(":root { --next: yes; }") })

// installed returns a tab in which the host's site is ready offline, with no help from the browser's own cache.
func installed(t *testing.T, url string) *tab {
	t.Helper()
	b := newOfflineTab(t, tablet)
	b.visit(url)
	b.waitText("#notices", "Ready offline")
	b.click("text=Dismiss")
	call(b, network.ClearBrowserCache, cdp.Empty{})
	return b
}

// checkRuns holds that the page, its style and its files are all of the one version.
func (b *tab) checkRuns(site *dist.Site) {
	b.t.Helper()
	b.wait(`document.documentElement.dataset.version === ` + js(site.Version))
	b.waitReady()
	assert.Equal(b.t, site != built, eval[bool](b, `getComputedStyle(document.documentElement).getPropertyValue("--next") !== ""`))
	files := eval[[]string](b, `performance.getEntriesByType("resource").map(entry => entry.name).filter(name => name.includes("/app/"))`)
	require.NotEmpty(b.t, files)
	for _, file := range files {
		assert.Contains(b.t, file, site.Version)
	}
}

func checkInstallable(t *testing.T, b *tab) {
	manifest := call(b, page.GetAppManifest, page.GetAppManifestParams{})
	assert.Empty(t, manifest.Errors)
	assert.Equal(t, siteURL, manifest.Manifest.StartURL)
	for _, problem := range call(b, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		assert.Equal(t, "in-incognito", problem.ErrorID) // each test has a private window
	}

	icons := eval[map[string]string](b, `fetch("manifest.json").then(r => r.json()).then(m => Object.fromEntries(m.icons.map(i => [i.src, i.sizes])))`)
	icons[eval[string](b, `document.querySelector("link[rel=apple-touch-icon]").getAttribute("href")`)] = "180x180"
	require.Len(t, icons, 4)
	for name, size := range icons {
		icon, err := png.DecodeConfig(bytes.NewReader(built.Files[name]))
		require.NoError(t, err, name)
		assert.Equal(t, size, strconv.Itoa(icon.Width)+"x"+strconv.Itoa(icon.Height))
	}
}

func TestUpdateOutlastsFaultsAsksFirstAndKeepsProjects(t *testing.T) {
	files := hostOf(built)
	server := serve(t, files)
	b := installed(t, server.URL)
	failToUpdate(t, b, files)
	b.doMainJob()
	profit := b.profit()
	b.exec(`caches.open("another site's cache")`)
	other := startTab(t, desktop, chromedp.WithExistingBrowserContext(b.storage))
	other.visit(server.URL)

	files.publish(nextVersion(), nil)
	// A check that began while the host was at fault may still be running, so it takes more than one.
	b.wait(`dispatchEvent(new Event("online")), document.querySelector("#notices").textContent.includes("A new version") ||
		new Promise(done => setTimeout(done, 500))`)
	b.screenshot("update")
	server.Close() // the new version is whole before the question is asked
	b.reload()
	b.checkRuns(built)

	b.click("text=Reload to update")
	b.checkRuns(nextVersion())
	assert.Equal(t, profit, b.profit())
	b.waitFor(readyOffline)

	// The other tab is not reloaded under its user, and still finds its own version's files.
	other.waitFor("text=Reload to update")
	other.checkRuns(built)
	other.checkWorkbooks()
	other.navigate("about:blank")

	b.reload()
	b.waitFor(readyOffline)
	assert.ElementsMatch(t, []string{"another site's cache", "crewflow " + server.URL + " " + nextVersion().Version}, eval[[]string](b, "caches.keys()"))
}

func TestTabReloadedPastTheCacheLeavesAnotherItsVersion(t *testing.T) {
	files := hostOf(built)
	server := serve(t, files)
	other := installed(t, server.URL)
	b := startTab(t, desktop, chromedp.WithExistingBrowserContext(other.storage))
	b.visit(server.URL)
	files.publish(nextVersion(), nil)
	require.Equal(t, "installed", eval[string](b, awaitUpdate))
	b.click("text=Reload to update")
	b.checkRuns(nextVersion())

	b.exec(`self.stale = true`)
	call(b, page.Reload, page.ReloadParams{IgnoreCache: new(true)})
	b.wait(`!self.stale && !navigator.serviceWorker.controller`)
	b.waitFor(readyOffline)
	assert.Contains(t, eval[[]string](b, "caches.keys()"), "crewflow "+server.URL+" "+built.Version)
}

// failToUpdate interrupts an update in each way, and sees the old version go on. It leaves the host at fault.
func failToUpdate(t *testing.T, b *tab, files *staticHost) {
	next := nextVersion()
	dropped := make(chan struct{})
	close(dropped)
	send := func(content []byte) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(content) }
	}
	module := next.Files[next.Asset("sheets.wasm.gz")]
	// In the order of their download, since what has arrived is not fetched again.
	for _, fault := range []struct {
		name, file string
		answer     http.HandlerFunc
	}{
		{"a half-uploaded script", "app.js", send(next.Files[next.Asset("app.js")][:1000])},
		{"a dropped connection", "sheets.wasm.gz", sendHalf(module, dropped)},
		{"a missing file", "sheets.wasm.gz", http.NotFound},
		{"a page of the old version", "index.html", send(built.Files["index.html"])},
	} {
		files.publish(next, instead(fault.file, fault.answer))
		require.Equal(t, "redundant", eval[string](b, awaitUpdate), fault.name)
	}
	b.reload()
	b.checkRuns(built)
	b.waitFor(readyOffline)
	assert.NotContains(t, b.text("body"), "Reload to update")
}

func TestSaysWhetherItIsReadyOfflineAndThenNeedsNoServer(t *testing.T) {
	files := hostOf(built)
	files.publish(built, instead("sheets.wasm.gz", http.NotFound))
	server := serve(t, files)
	b := newOfflineTab(t, tablet)
	b.visit(server.URL)
	b.waitText("#offline", "Not ready offline")

	files.publish(built, nil)
	b.click("#offline-retry")
	b.waitFor(readyOffline)

	// On the first visit, before any reload, the page already needs no host.
	files.publish(built, instead("", http.NotFound))
	call(b, network.ClearBrowserCache, cdp.Empty{})
	b.checkWorkbooks()

	// A cache that the browser has emptied is filled again.
	files.publish(built, nil)
	b.exec(`caches.keys().then(names => caches.delete(names[0]))`)
	b.reload()
	b.waitFor(readyOffline)

	call(b, network.ClearBrowserCache, cdp.Empty{})
	server.Close()
	b.visit(server.URL + "index.html?from=home-screen")
	b.doMainJob()
	b.waitFor(readyOffline)
	b.click("#menu")
	b.click("#menu-help")
	b.waitFor("#view-help h2")
}
