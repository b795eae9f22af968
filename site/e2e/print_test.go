package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var mediaBox = regexp.MustCompile(`/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]`)

// printPages prints, checks that every page has the given size in millimetres, and counts them.
// It saves NAME.pdf when SCREENSHOTS names a directory.
func (b *tab) printPages(name string, width, height float64, options ...chromedp.PDFOption) int {
	b.t.Helper()
	pdf := b.pdf(options...)
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".pdf"), pdf, 0o644))
	}
	pages := mediaBox.FindAllSubmatch(pdf, -1)
	for _, page := range pages {
		for i, want := range []float64{width, height} {
			points, err := strconv.ParseFloat(string(page[i+1]), 64)
			require.NoError(b.t, err)
			require.InDelta(b.t, want, points*25.4/72, 1)
		}
	}
	return len(pages)
}

func (b *tab) printedText() string {
	return eval[string](b, `document.querySelector("#print-sheet").textContent`)
}

func TestBrowsersOwnPrintCommand(t *testing.T) {
	b := open(t, desktop)
	b.prefer("dark")
	assert.Empty(t, b.printedText(), "the sheet is built only when it is needed")

	assert.Equal(t, 1, b.printPages("case-study", 297, 210, chromedp.PDFPaper(chromedp.PaperA4), chromedp.PDFLandscape()))
	for _, text := range []string{"93,712.63", "373 working days", "Who to sign", "Building 5", "Approved by"} {
		assert.Contains(t, b.printedText(), text)
	}

	b.chartProject(withLongNames(chartCase(t, "contract")))
	assert.Empty(t, b.printedText(), "an old sheet does not linger")
	b.printPages("long-names", 420, 297, chromedp.PDFPaper(chromedp.PaperA3), chromedp.PDFLandscape())
	assert.Regexp(t, `(1 Mar|Mar 1,) 2027`, b.printedText())
	assert.Zero(t, b.count("#print-sheet img"))

	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	b.resize(profile{"A4 within its margins", 1031, 703, false})
	b.waitGone(".shell")
	assert.Empty(t, eval[[]string](b, `[...document.querySelectorAll("#print-sheet :is(table, h1, h2, dd, svg:not(svg svg))")]
		.filter(e => e.getBoundingClientRect().right > innerWidth + 1 || e.tagName === "TABLE" && e.offsetWidth > (e.parentElement.offsetWidth + 1))
		.map(e => e.textContent.slice(0, 40))`), "wider than the page or its column")
}

func TestPrintButtonContinuesALongChart(t *testing.T) {
	b := open(t, desktop)
	b.chartProject(chartCase(t, "fixed-50x10"))
	b.exec(`void (window.print = () => window.printed = true)`)
	printOn := func(paper int, toggles ...string) {
		b.exec(`window.printed = false`)
		b.click("#print")
		b.click("#print-paper-" + strconv.Itoa(paper))
		for _, part := range toggles {
			b.click("#print-" + part)
		}
		b.checkAccessibility()
		b.click("#print-now")
		b.wait("printed")
	}

	b.prefer("dark")
	printOn(0, "sign", "takt")
	onA4 := b.printPages("takt-a4", 297, 210, chromedp.PDFPreferCSSPageSize())
	assert.Greater(t, onA4, 1)
	assert.Equal(t, b.count(".print-chart"), onA4, "no chart spills over and no page is blank")
	assert.Equal(t, 50, eval[int](b, `new Set([...document.querySelectorAll(".print-chart text")].map(e => e.textContent).filter(text => /^Building \d+$/.test(text))).size`))
	assert.NotContains(t, b.printedText(), "Profit")
	assert.Equal(t, "#16202a", eval[string](b, `[...document.querySelectorAll(".print-chart text")].find(e => e.textContent === "Building 1").getAttribute("fill")`), "dark ink")

	printOn(1)
	onA3 := b.printPages("takt-a3", 420, 297, chromedp.PDFPreferCSSPageSize())
	assert.Less(t, onA3, onA4)
	assert.Equal(t, b.count(".print-chart"), onA3)

	printOn(0, "takt", "bids")
	assert.Equal(t, 500, b.count(".print-bids tbody:not(.print-total) tr"), "every bid is listed once")
	assert.Equal(t, 10, b.count(".print-bids .print-total"))
	assert.Contains(t, b.printedText(), "Trade 10 (4 of 4)")
}

func TestAWholeSiteIsSignedOnItsFirstPageAndHungOnOneSheet(t *testing.T) {
	b := open(t, desktop)
	b.chartProject(chartCase(t, "../whole-sites/village-42"))
	a4 := []chromedp.PDFOption{chromedp.PDFPaper(chromedp.PaperA4), chromedp.PDFLandscape()}
	assert.LessOrEqual(t, b.printPages("village", 297, 210, a4...), 2)

	b.exec(`void (window.print = () => window.printed = true)`)
	for _, id := range []string{"print", "print-paper-1", "print-sign", "print-takt", "print-now"} {
		b.click("#" + id)
	}
	b.wait("printed")
	assert.Equal(t, 1, b.printPages("village-takt", 420, 297, chromedp.PDFPreferCSSPageSize()))
	for _, id := range []string{"print", "print-sign", "print-takt", "print-now"} {
		b.click("#" + id)
	}

	b.chartProject(withLongNames(chartCase(t, "fixed-200x20")))
	b.printPages("twenty-trades", 420, 297, chromedp.PDFPreferCSSPageSize())
	assert.Equal(t, 200, b.count(".print-order li"))
	const a4Height = 703
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	b.resize(profile{"A4 within its margins", 1031, a4Height, false})
	b.waitGone(".shell")
	assert.Less(t, eval[int](b, `Math.round(document.querySelector(".print-sign").getBoundingClientRect().bottom + scrollY)`), a4Height)
}
