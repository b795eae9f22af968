package e2e

import (
	"archive/zip"
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

// checkFirstLoad holds what the host has been asked for against the budget of the first Optimise.
func checkFirstLoad(t *testing.T, server *staticHost) {
	t.Helper()
	var needed []string
	for name := range built.Files {
		if name == "index.html" || server.asked(name) > 0 {
			needed = append(needed, name)
		}
	}
	assert.Subset(t, needed, built.FirstLoad())
	needed = slices.Concat(needed, built.LargestFirstLoad()[len(built.FirstLoad()):]) // in any language
	assert.LessOrEqual(t, built.GzippedSize(needed...), dist.FirstLoadBudget, "%v", needed)
	assert.Equal(t, 1, server.asked("app.wasm"), "the workers share the page's module")
}

func TestUnpackedZipOnASubPathWithWrongTypesAndAStrictPolicy(t *testing.T) {
	var packed bytes.Buffer
	require.NoError(t, built.Zip(&packed))
	archive, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	require.NoError(t, err)
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(filepath.Join(dir, "site office", "tools"), archive))

	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", dist.Policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		if strings.Contains(r.URL.Path, ".wasm") {
			w.Header().Set("Content-Type", "text/plain")
		}
		http.FileServer(http.Dir(dir)).ServeHTTP(w, r) // it also redirects index.html to its folder
	}))
	b := newOfflineTab(t, tablet)
	b.visit(server.URL + "site%20office/tools/index.html")
	b.doMainJob()
	b.waitFor(readyOffline)
	server.Close()
	b.visit(server.URL + "site%20office/tools/index.html")
}

func TestPageIsInstallableAndKeepsItsPolicy(t *testing.T) {
	b := open(t, tablet)
	checkInstallable(t, b)

	elsewhere := serve(t, host.Files{"index.html": nil})
	b.expectError("Content Security Policy")
	assert.Equal(t, "refused", eval[string](b, `fetch(`+js(elsewhere.URL)+`, {mode: "no-cors"}).then(() => "sent", () => "refused")`))
	assert.False(t, eval[bool](b, `document.body.append(Object.assign(document.createElement("script"), {text: "self.ran = true"})), "ran" in self`))
}

func TestLoadingShowsProgressAndAFailureCanBeRetried(t *testing.T) {
	drop := make(chan struct{})
	server := hostOf(built)
	server.publish(built, instead("app.wasm.gz", sendHalf(built.Files[built.Asset("app.wasm.gz")], drop)))
	b := newTab(t, tablet)
	b.expectError("Failed to load resource")
	b.navigate(serve(t, server).URL + "#kept")
	b.wait(`Math.abs(document.querySelector("progress").value - 0.5) < 0.01`)
	assert.Regexp(t, `^\d\.\d of \d\.\d MB$`, b.text("#loading-detail"))
	b.screenshot("loading")

	close(drop)
	b.waitText("[role=alert]", "Check your connection")
	b.screenshot("loading-failed")
	b.checkAccessibility()

	server.publish(built, nil)
	b.click("text=Try again")
	b.waitProfit(caseStudyProfit)
	assert.Equal(t, "#kept", eval[string](b, "location.hash"))
}

func TestOtherFailuresToLoadGetAPlainMessage(t *testing.T) {
	homePage := func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(built.Files["index.html"]) }
	for name, c := range map[string]struct {
		script string
		module http.HandlerFunc
		want   string
	}{
		"no WebAssembly":       {script: "delete self.WebAssembly", want: "needs WebAssembly"},
		"old browser":          {script: "delete self.DecompressionStream", want: "too old"},
		"missing module":       {module: http.NotFound, want: "answered 404"},
		"home page for module": {module: homePage, want: "or is another file"},
	} {
		t.Run(name, func(t *testing.T) {
			server := hostOf(built)
			if c.module != nil {
				server.publish(built, instead("app.wasm.gz", c.module))
			}
			b := newTab(t, phone)
			b.expectError("Failed to load resource")
			b.prefer("dark")
			b.beforeLoad(c.script)
			b.navigate(serve(t, server).URL)
			b.waitText("#loading", c.want)
			b.waitFor("text=Try again")
			b.screenshot("failed " + name)
		})
	}
}

func TestSingleFileOptimisesFromDisk(t *testing.T) {
	path := filepath.Join(t.TempDir(), "renamed by mail.html")
	require.NoError(t, os.WriteFile(path, built.Files["crewflow.html"], 0o600))
	b := newOfflineTab(t, desktop)
	b.visit("file://" + path)
	b.doMainJob()
	b.waitFor(`#offline[data-status=file]`)
	b.checkWorkbooks()
	assert.Empty(t, eval[[]string](b, `performance.getEntriesByType("resource").map(entry => entry.name).filter(name => !name.startsWith("blob:"))`))
}

func TestUnpackedSiteOptimisesFromDisk(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, built.Write(dir))
	b := newOfflineTab(t, desktop)
	b.visit("file://" + filepath.Join(dir, "index.html"))
	b.doMainJob()
}
