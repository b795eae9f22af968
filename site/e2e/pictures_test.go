package e2e

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

var redraw = flag.Bool("pictures", false, "rewrite the screenshots in docs/images")

// TestPicturesForTheDocs goes to the places that the docs show, and with this command also saves them:
//
//	go test ./site/e2e -run PicturesForTheDocs -pictures
func TestPicturesForTheDocs(t *testing.T) {
	b := open(t, profile{"picture", 1280, 860, false})
	b.allowAMinute() // the search ends with its proof, however busy the machine
	b.searchToTheEnd()
	b.waitFor("#proven")
	b.waitText("#profit", bestCaseStudyProfit)
	b.picture("overview")
	b.showView("bids")
	b.picture("bids")
	b.showView("plan")
	b.click("#work-2-2")
	b.waitText("#dialog", "Building 2, Structural works")
	b.picture("plan")
}

func (b *tab) picture(name string) {
	if !*redraw {
		return
	}
	b.do(chromedp.MouseEvent("mouseMoved", 0, 0))
	b.exec(`document.activeElement.blur(); new Promise(requestAnimationFrame)`)
	dir := filepath.Join(root, "docs", "images")
	require.NoError(b.t, os.MkdirAll(dir, 0o755))
	require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".png"), run(b, chromedp.CaptureScreenshot()), 0o644))
}
