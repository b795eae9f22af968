package e2e

import (
	"os"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAWeekBetweenTheOfficeAndTheSite(t *testing.T) {
	village, err := os.ReadFile("../../core/testdata/whole-sites/village-42.json")
	require.NoError(t, err)
	office := open(t, desktop)
	office.upload("#file", "village.json", village)
	office.waitText("#project-name", "Village")
	office.showView("update")
	planned := office.amount("#start-profit")
	office.click("#start-job")
	office.click("#export")
	office.click("#export-without-money")
	name, out := office.download(func() { office.click("#export-json") })
	assert.Regexp(t, `-status-2027-10-04-saved-.*-no-money\.json$`, name)
	office.click("#dialog-close")

	// The site has no signal. The compound takes three days longer, which outlasts closing the page.
	server := serve(t, hostOf(built))
	site := installed(t, server.URL)
	server.Close()
	site.upload("#file", name, out)
	site.choose("#status-day-date", "2027-10-11")
	site.enter("#due-left-site-1", "8")
	site.waitText("#update-effect", "1 exception")
	site.waitText("#saving", "Saved")
	site.reload()
	site.waitText("#update-effect", "1 exception")
	site.click("#update-record")
	site.waitText("#notices", "The status date is 11 Oct 2027")
	name, back := site.download(func() { site.click("#save") })
	assert.Regexp(t, `-status-2027-10-11-saved-.*-no-money\.json$`, name)

	// Meanwhile the office has a variation, which the merge keeps.
	office.showView("orders")
	office.click("#variation-add")
	office.enter("#variation-name", "Piling")
	office.enter("#variation-cost", "9000")
	office.click("#variation-save")
	office.waitText("#variations", "Piling")
	office.checkAccessibility()
	office.upload("#file", name, back)
	office.waitText("#merge-list", "Compound and clearance: Under way since 4 Oct, 8 days left")
	office.checkAccessibility()
	office.click("#merge-take")
	office.waitText("#causes", "Variation: Piling")

	office.showView("cost-value")
	office.waitText("#cost-value", "11 Oct 2027")
	office.waitText("#cost-lines tfoot", "9,000")
	profit := office.amount("#report-profit")
	assert.Less(t, profit, planned-9000)
	assert.InDelta(t, profit-planned, office.amount("#movement .total .num"), 1)
	office.checkAccessibility()
	office.exec(`void (window.print = () => window.printed = true)`)
	office.click("#cost-value-print")
	office.wait("window.printed")
	assert.Equal(t, 1, office.printPages("cost-value", 297, 210, chromedp.PDFPreferCSSPageSize()))
}
