//go:build manual

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

// TestPicturesForTheDocs saves the pictures that the docs show:
//
//	go test ./site/e2e -tags manual -run PicturesForTheDocs
func TestPicturesForTheDocs(t *testing.T) {
	b := openAtFullSpeed(t, profile{"picture", 1280, 1080, false})
	b.click("#welcome-estate")
	b.waitFor("#homes-a-week")
	b.showView("bids")
	b.picture("bids")
	b.showView("overview")
	b.searchToTheEnd()
	b.picture("overview")
	b.showView("plan")
	b.picture("plan")
}

func (b *tab) picture(name string) {
	b.do(chromedp.MouseEvent("mouseMoved", 0, 0))
	b.exec(`document.activeElement.blur(); new Promise(requestAnimationFrame)`)
	dir := filepath.Join(root, "docs", "images")
	require.NoError(b.t, os.MkdirAll(dir, 0o755))
	require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".png"), run(b, chromedp.CaptureScreenshot()), 0o644))
}
