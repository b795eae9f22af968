package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
)

func TestEstateFromOptimiseToThePageToSign(t *testing.T) {
	b := open(t, tablet)
	b.openProject(chartCase(t, "../sites/estate-60"))
	b.allow("1")
	b.searchToTheEnd()
	b.waitFor("#search-longer")
	b.waitText("#decisions tbody tr:nth-child(3)", "or Brickwork")
	assert.Equal(t, 2, b.printPages("estate-60", 297, 210, chromedp.PDFPaper(chromedp.PaperA4), chromedp.PDFLandscape()), "the page to sign, and the 60 handovers")

	b.showView("plan")
	b.waitFor("#order .changed")
	assert.True(t, eval[bool](b, `(wrap => {
		wrap.scrollTo(1e4, 1e4);
		const frame = wrap.getBoundingClientRect(), edge = selector => wrap.querySelector(selector).getBoundingClientRect();
		return wrap.scrollTop > 0 && edge("thead th:last-child").top >= frame.top && edge("tbody tr:last-child th").left >= frame.left;
	})(document.querySelector("#board .table-wrap"))`), "the headings stay in view")
}
