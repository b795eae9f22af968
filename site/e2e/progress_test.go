package e2e

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
)

func (b *tab) openSite(name string) {
	b.t.Helper()
	data, err := os.ReadFile("../../core/testdata/sites/" + name)
	require.NoError(b.t, err)
	p, _, err := projectfile.Read(data)
	require.NoError(b.t, err)
	b.openProject(p)
}

func TestThreeWeeksOnSiteOffline(t *testing.T) {
	server := serve(t, hostOf(built))
	b := installed(t, server.URL)
	server.Close()
	record := func(date string) {
		t.Helper()
		b.click("#update-record")
		b.waitText("#notices", "The status date is "+date)
		b.click("text=Dismiss")
	}

	b.openSite("estate-12.json")
	b.showView("update")
	planned := b.amount("#start-profit")
	b.click("#start-job")
	b.choose("#status-day-date", "2027-03-08")
	b.waitText("#update", "5 Mar")
	record("8 Mar 2027")
	b.showView("forecast")
	assert.InDelta(t, planned, b.amount("#forecast-profit"), 0)
	b.waitText("#saving", "Saved")

	// The job opens on its update. A late work then takes a tap on its state, one on its days left, and one to record it.
	b.reload()
	b.waitFor("#view-update")
	b.choose("#status-day-date", "2027-03-15")
	b.waitText("#update", "12 Mar")
	b.click(`#update-works [id^=due-state][id$="-1"]`)
	b.enter("#update-works [id^=due-left]", "9")
	b.waitText("#update-effect", "1 exception")
	b.checkAccessibility()
	record("15 Mar 2027")

	b.showView("forecast")
	delayed := b.amount("#forecast-profit")
	assert.Less(t, delayed, planned)
	assert.InDelta(t, delayed-planned, b.amount("#causes .total .num"), 1)
	b.showView("update")
	b.click("#week-on")
	b.waitText("#update-record", "All as planned")
	record("22 Mar 2027")
	b.showView("forecast")
	assert.InDelta(t, delayed, b.amount("#forecast-profit"), 0)

	b.showView("site-board")
	b.waitFor(`#standings [aria-label*="Late, under way"]`)
	b.checkAccessibility()
	b.showView("re-plan")
	b.click("#replan")
	b.click("#take-changes")
	b.showView("forecast")
	assert.Greater(t, b.amount("#forecast-profit"), delayed)

	b.showView("hand-out")
	b.checkAccessibility()
	_, calendar := b.download(func() { b.click("#calendar") })
	assert.Equal(t, 120, strings.Count(string(calendar), "BEGIN:VEVENT"))
	b.exec(`void (window.print = () => window.printed = true)`)
	b.click("#weeks-5")
	b.click("#look-ahead-print")
	b.wait("window.printed")
	assert.Equal(t, 1, b.printPages("look-ahead", 297, 210, chromedp.PDFPreferCSSPageSize()))
	assert.NotContains(t, b.printedText(), "€")
}

// BenchmarkReplan times a fresh page from the press of Find changes to the list of them.
func BenchmarkReplan(bench *testing.B) {
	var slowest time.Duration
	for bench.Loop() {
		b := openAtFullSpeed(bench, tablet)
		b.openSite("midway-24.json")
		b.showView("re-plan")
		x, y := b.centre("#replan")
		began := time.Now()
		b.clickAt(x, y)
		b.waitFor("#take-changes")
		slowest = max(slowest, time.Since(began))
	}
	bench.ReportMetric(0, "ns/op")
	bench.ReportMetric(slowest.Seconds(), "slowest-s")
}
