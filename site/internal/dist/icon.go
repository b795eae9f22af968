package dist

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"strings"
)

// The icon is a flowline: three crews climbing through the units. It is drawn on a square of 64.
const (
	iconSide   = 64.0
	iconCorner = 14.0
	iconStroke = 5.5
)

type point struct{ x, y float64 }

var (
	iconBlue  = color.NRGBA{0x0b, 0x5c, 0xad, 0xff}
	iconLines = []struct {
		colour color.NRGBA
		points []point
	}{
		{color.NRGBA{0xff, 0xff, 0xff, 0xff}, []point{{13, 47}, {19, 32}, {22, 17}}},
		{color.NRGBA{0xff, 0xff, 0xff, 0xff}, []point{{25, 47}, {31, 32}, {36.5, 17}}},
		{color.NRGBA{0xff, 0xc2, 0x47, 0xff}, []point{{37, 47}, {43, 32}, {51, 17}}},
	}
)

func hexColour(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func iconSVG() string {
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %g %[1]g" aria-hidden="true">`, iconSide)
	fmt.Fprintf(&svg, `<rect width="%g" height="%[1]g" rx="%g" fill="%s"/>`, iconSide, iconCorner, hexColour(iconBlue))
	for _, line := range iconLines {
		fmt.Fprintf(&svg, `<polyline fill="none" stroke="%s" stroke-width="%g" stroke-linecap="round" stroke-linejoin="round" points="`, hexColour(line.colour), iconStroke)
		for _, p := range line.points {
			fmt.Fprintf(&svg, "%g,%g ", p.x, p.y)
		}
		svg.WriteString(`"/>`)
	}
	return svg.String() + "</svg>"
}

// iconShape says who cuts the icon's outline.
type iconShape int

const (
	rounded iconShape = iota
	// fullBleed is for devices that apply their own mask; the lines keep inside its safe circle.
	fullBleed
)

func iconPNG(pixels int, shape iconShape) []byte {
	scale := float64(pixels) / iconSide
	if shape == fullBleed {
		scale *= 0.88
	}
	// coverage is how much of a pixel lies in a shape whose edge is this far away; inside is negative.
	coverage := func(distance float64) float64 { return min(max(0.5-distance*scale, 0), 1) }
	picture := image.NewNRGBA(image.Rect(0, 0, pixels, pixels))
	place := func(pixel int) float64 { return (float64(pixel)+0.5-float64(pixels)/2)/scale + iconSide/2 }
	for y := range pixels {
		for x := range pixels {
			p, c := point{place(x), place(y)}, iconBlue
			for _, line := range iconLines {
				c = blend(c, line.colour, coverage(distanceToLine(p, line.points)-iconStroke/2))
			}
			if shape == rounded {
				beyond := func(v float64) float64 { return max(math.Abs(v-iconSide/2)-(iconSide/2-iconCorner), 0) }
				c.A = uint8(255 * coverage(math.Hypot(beyond(p.x), beyond(p.y))-iconCorner))
			}
			picture.SetNRGBA(x, y, c)
		}
	}
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // writing to memory cannot fail
	return file.Bytes()
}

func distanceToLine(p point, line []point) float64 {
	nearest := math.Inf(1)
	for i, b := range line[1:] {
		a := line[i]
		dx, dy := b.x-a.x, b.y-a.y
		along := min(max(((p.x-a.x)*dx+(p.y-a.y)*dy)/(dx*dx+dy*dy), 0), 1)
		nearest = min(nearest, math.Hypot(p.x-a.x-along*dx, p.y-a.y-along*dy))
	}
	return nearest
}

func blend(under, over color.NRGBA, share float64) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(math.Round(float64(a) + share*(float64(b)-float64(a)))) }
	return color.NRGBA{mix(under.R, over.R), mix(under.G, over.G), mix(under.B, over.B), 0xff}
}
