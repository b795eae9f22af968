package e2e

import (
	"bytes"
	"cmp"
	"flag"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"slices"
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
	b.searchToTheEnd()
	b.waitText("#profit", bestCaseStudyProfit)
	b.picture("overview")
	b.showView("bids")
	b.picture("bids")
	b.showView("plan")
	b.click("#pin-unit-1")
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
	shot, err := png.Decode(bytes.NewReader(run(b, chromedp.CaptureScreenshot())))
	require.NoError(b.t, err)
	var file bytes.Buffer
	require.NoError(b.t, (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&file, paletted(shot)))
	dir := filepath.Join(root, "docs", "images")
	require.NoError(b.t, os.MkdirAll(dir, 0o755))
	require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".png"), file.Bytes(), 0o644))
}

// paletted keeps a picture's 256 commonest colours, which makes its file a third of the size.
func paletted(picture image.Image) *image.Paletted {
	bounds, counts := picture.Bounds(), map[color.Color]int{}
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			counts[picture.At(x, y)]++
		}
	}
	colours := slices.SortedFunc(maps.Keys(counts), func(a, b color.Color) int { return cmp.Compare(counts[b], counts[a]) })
	small := image.NewPaletted(bounds, colours[:min(len(colours), 256)])
	draw.Draw(small, bounds, picture, bounds.Min, draw.Src)
	return small
}
