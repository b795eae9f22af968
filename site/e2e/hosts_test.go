package e2e

import (
	"context"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"

	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/site/internal/dist"
	"crewflow/site/internal/host"
)

// goodProfit is the case study's best known profit with earliest starts.
const goodProfit = 167_036.0

// staticHost is a host whose site can be replaced, and whose answers can be spoilt, while a test runs.
type staticHost struct {
	mutex    sync.Mutex
	files    host.Files
	spoil    func(w http.ResponseWriter, r *http.Request) (answered bool)
	requests []string
}

func hostOf(site *dist.Site) *staticHost { return &staticHost{files: site.Files} }

func (h *staticHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	h.mutex.Lock()
	files, spoil := h.files, h.spoil
	h.requests = append(h.requests, r.URL.Path)
	h.mutex.Unlock()
	if spoil == nil || !spoil(w, r) {
		files.ServeHTTP(w, r)
	}
}

// publish replaces the site; spoil, which may be nil, sees each request first.
func (h *staticHost) publish(site *dist.Site, spoil func(http.ResponseWriter, *http.Request) bool) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.files, h.spoil = site.Files, spoil
}

// asked counts the requests whose path contains the text.
func (h *staticHost) asked(text string) (count int) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	for _, path := range h.requests {
		if strings.Contains(path, text) {
			count++
		}
	}
	return count
}

// instead answers requests for one file with the handler.
func instead(file string, handler http.HandlerFunc) func(http.ResponseWriter, *http.Request) bool {
	return func(w http.ResponseWriter, r *http.Request) bool {
		matches := strings.HasSuffix(r.URL.Path, file)
		if matches {
			handler(w, r)
		}
		return matches
	}
}

// sendHalf starts a download, and drops the connection when resume is closed.
func sendHalf(content []byte, resume <-chan struct{}) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Length", strconv.Itoa(len(content)))
		_, _ = w.Write(content[:len(content)/2])
		_ = http.NewResponseController(w).Flush()
		select {
		case <-resume:
		case <-r.Context().Done():
		}
	}
}

// otherSite serves files under a name that the browser takes for another site than siteURL's.
func otherSite(t testing.TB, files host.Files) string {
	t.Helper()
	files["favicon.ico"] = nil
	return strings.Replace(serve(t, files).URL, "127.0.0.1", "localhost", 1)
}

// doMainJob presses Optimise on the case study, sees workers run, and stops at a good plan.
func (b *tab) doMainJob() {
	b.t.Helper()
	b.waitProfit(caseStudyProfit)
	b.click("#optimise")
	b.until("a worker", func(context.Context) (bool, error) { return len(b.targets("worker")) > 0, nil })
	b.waitGoodProfit()
	b.exec(`document.getElementById("stop")?.click()`)
	b.waitFor("#optimise")
}

func (b *tab) waitGoodProfit() {
	b.t.Helper()
	b.wait(`Number(document.getElementById("profit").title.replace(/[^\d.]/g, "")) >= ` + js(goodProfit))
}

// checkWorkbooks exports the open project, which needs the second module and a worker for it.
func (b *tab) checkWorkbooks() {
	b.t.Helper()
	b.click("#menu")
	b.click("#menu-export")
	_, file := b.downloadFrom("#export-xlsx")
	assert.NotNil(b.t, workbook.Read(file, intake.Options{}).Project)
	b.press(kb.Escape)
	b.waitGone("#dialog")
}
