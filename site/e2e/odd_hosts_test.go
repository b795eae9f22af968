package e2e

import (
	"net/http"
	"path"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/format/projectfile"
	"crewflow/site/internal/host"
)

// cleanAddresses serves the site under /crewflow as npm's serve does: it redirects NAME.html to NAME, and
// index.html to its folder with no slash, and drops the query on the way.
func cleanAddresses(w http.ResponseWriter, r *http.Request) {
	if clean, found := strings.CutSuffix(r.URL.Path, ".html"); found {
		http.Redirect(w, r, strings.TrimSuffix(clean, "/index"), http.StatusMovedPermanently)
		return
	}
	name, ours := strings.CutPrefix(r.URL.Path, "/crewflow")
	if !ours {
		http.NotFound(w, r)
		return
	}
	if path.Ext(name) == "" && strings.Trim(name, "/") != "" {
		name += ".html"
	}
	r.URL.Path = name
	host.Files(built.Files).ServeHTTP(w, r)
}

func TestHostThatCleansAddresses(t *testing.T) {
	server := serve(t, http.HandlerFunc(cleanAddresses))
	b := newOfflineTab(t, desktop)
	b.expectError("status of 404|MIME type")
	b.navigate(documentation(t, server.URL+"crewflow/", `<crewflow-widget src="contract.json"></crewflow-widget>`))
	frame := b.frame("#widget")
	frame.waitProfit(contractProfit)
	_, fragment, _ := strings.Cut(eval[string](frame, `document.getElementById("open-full").href`), "#")

	b.navigate(server.URL + "crewflow/index.html#" + fragment)
	b.waitProfit(contractProfit)
	b.waitFor(readyOffline)
	server.Close()
	b.reload()
}

func TestWidgetFollowsARedirectToAnotherOrigin(t *testing.T) {
	moved := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, siteURL+strings.TrimPrefix(r.URL.Path, "/"), http.StatusMovedPermanently)
	}))
	b := newTab(t, desktop)
	b.navigate(otherSite(t, host.Files{"index.html": []byte(`<script src="` + moved.URL + `widget.js"></script><crewflow-widget id="w"></crewflow-widget>`)}))
	assert.Equal(t, "feasible", eval[string](b, `w.optimize({evaluations: 100}).then(r => r.status, e => e.message)`))
}

// Such a host hands the page its parts unpacked, as one does that sends .gz files with Content-Encoding: gzip.
func TestHostWithBrotliAndVaryStarThatFailsOnce(t *testing.T) {
	site := built.WithBrotli(1)
	server := hostOf(site)
	var failed, sentBrotli atomic.Bool
	server.publish(site, func(w http.ResponseWriter, r *http.Request) bool {
		w.Header().Set("Vary", "*")
		module := strings.HasSuffix(r.URL.Path, "app.wasm.gz")
		if module && !failed.Swap(true) {
			http.NotFound(w, r)
			return true
		}
		packed := site.Files[r.URL.Path[1:]+".br"]
		if packed != nil && path.Ext(r.URL.Path) == ".gz" {
			sentBrotli.CompareAndSwap(false, module)
			w.Header().Set("Content-Encoding", "br")
			_, _ = w.Write(packed)
			return true
		}
		return false
	})
	running := serve(t, server)
	b := newOfflineTab(t, desktop)
	b.expectError("status of 404")
	b.visit(running.URL)
	b.waitFor(readyOffline)
	assert.True(t, sentBrotli.Load())
	running.Close()
	b.reload()
}

func TestMissingFolderIsNamed(t *testing.T) {
	b := newTab(t, phone)
	b.expectError("status of 404|MIME type")
	b.navigate(serve(t, host.Files{"index.html": built.Files["index.html"]}).URL)
	assert.Contains(t, eval[string](b, `document.body.innerText`), "lacks the folder app/"+built.Version)
	b.screenshot("missing folder")
}

func TestShareSheetIsOfferedWhereItTakesTheFile(t *testing.T) {
	b := newTab(t, tablet)
	b.beforeLoad(`self.shared = []; self.tooLate = false;
		navigator.canShare = () => true;
		navigator.share = async ({files}) => { if (tooLate) throw new DOMException("", "NotAllowedError"); shared.push(await files[0].text()); }`)
	b.visit(siteURL)
	_, file := b.downloadFrom("#save")
	_, _, err := projectfile.Read(file)
	assert.NoError(t, err)
	b.click("text=Send")
	b.wait(`shared[0] === ` + js(string(file)))

	// On an iPad's Home Screen the sheet opens by itself or, too long after the tap, at another.
	b.exec(`navigator.standalone = true`)
	b.click("#save")
	b.wait(`shared.length === 2`)
	b.exec(`tooLate = true`)
	b.click("#save")
	b.waitText("#notices", "is ready")
	b.screenshot("share sheet")
	b.exec(`tooLate = false`)
	b.click("text=Save or send")
	b.wait(`shared.length === 3`)
}
