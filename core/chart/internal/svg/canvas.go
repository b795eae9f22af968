// Package svg writes the few SVG elements that the charts need. It uses presentation attributes
// and no ids, so that a drawing passes a strict Content-Security-Policy and can stand beside others.
package svg

import (
	"math"
	"strconv"
)

// Box is a rectangle in pixels.
type Box struct{ Left, Top, Right, Bottom float64 }

// Width returns the box's width.
func (b Box) Width() float64 { return b.Right - b.Left }

// Height returns the box's height.
func (b Box) Height() float64 { return b.Bottom - b.Top }

// Grow returns the box with a margin on every side; a negative margin shrinks it.
func (b Box) Grow(by float64) Box { return Box{b.Left - by, b.Top - by, b.Right + by, b.Bottom + by} }

// Holds reports whether the other box lies wholly inside.
func (b Box) Holds(o Box) bool {
	return o.Left >= b.Left && o.Right <= b.Right && o.Top >= b.Top && o.Bottom <= b.Bottom
}

// Meets reports whether the boxes overlap.
func (b Box) Meets(o Box) bool {
	return o.Left < b.Right && o.Right > b.Left && o.Top < b.Bottom && o.Bottom > b.Top
}

// Within returns the part of the box inside the other, which it must meet.
func (b Box) Within(o Box) Box {
	return Box{max(b.Left, o.Left), max(b.Top, o.Top), min(b.Right, o.Right), min(b.Bottom, o.Bottom)}
}

// Distance returns how far a point lies outside the box.
func (b Box) Distance(x, y float64) float64 {
	return math.Hypot(max(b.Left-x, 0, x-b.Right), max(b.Top-y, 0, y-b.Bottom))
}

// Paint says how a path is filled and stroked. An empty colour draws nothing.
type Paint struct {
	Fill, Stroke string
	// Opacity applies to the whole path; zero means opaque.
	Opacity float64
	Width   float64
	Dashes  string
	Round   bool
}

// Canvas is an SVG document being written.
type Canvas struct{ out []byte }

// New starts a drawing. The label is its accessible name; without one it is decoration.
func New(width, height float64, label string) *Canvas {
	c := &Canvas{}
	c.write(`<svg xmlns="http://www.w3.org/2000/svg"`)
	c.viewport(Box{Right: width, Bottom: height})
	c.attribute("font-family", fontFamily)
	c.number("font-size", FontSize)
	if label == "" {
		c.attribute("aria-hidden", "true")
	} else {
		c.attribute("role", "img")
		c.attribute("aria-label", label)
	}
	c.write(">")
	return c
}

// End closes the drawing and returns it.
func (c *Canvas) End() string {
	c.write("</svg>")
	return string(c.out)
}

// Clip shows only the part of what draw adds that lies in the box.
func (c *Canvas) Clip(b Box, draw func()) {
	c.write(`<svg overflow="hidden"`)
	c.number("x", b.Left)
	c.number("y", b.Top)
	c.viewport(b)
	c.write(">")
	draw()
	c.write("</svg>")
}

// Draw adds a path, unless it is empty.
func (c *Canvas) Draw(path *Path, paint Paint) {
	if len(path.data) == 0 {
		return
	}
	c.write(`<path d="`)
	c.out = append(c.out, path.data...)
	c.write(`"`)
	if paint.Fill == "" {
		paint.Fill = "none"
	}
	c.attribute("fill", paint.Fill)
	if paint.Stroke != "" {
		c.attribute("stroke", paint.Stroke)
		c.number("stroke-width", paint.Width)
	}
	if paint.Dashes != "" {
		c.attribute("stroke-dasharray", paint.Dashes)
	}
	if paint.Round {
		c.write(` stroke-linejoin="round" stroke-linecap="round"`)
	}
	if paint.Opacity > 0 {
		c.attribute("opacity", strconv.FormatFloat(paint.Opacity, 'f', 2, 64))
	}
	c.write("/>")
}

// Text adds one line of text, whose middle is at height y.
func (c *Canvas) Text(x, y float64, text string, style TextStyle) {
	if text == "" {
		return
	}
	c.write("<text")
	c.number("x", x)
	// Office programs ignore dominant-baseline, so the baseline is placed here.
	c.number("y", y+0.35*style.size())
	c.attribute("fill", style.Colour)
	if style.Anchor != Start {
		c.attribute("text-anchor", string(style.Anchor))
	}
	if style.Size != 0 {
		c.number("font-size", style.Size)
	}
	if style.Bold {
		c.attribute("font-weight", "bold")
	}
	c.write(">")
	c.out = appendEscaped(c.out, text)
	c.write("</text>")
}

func (c *Canvas) viewport(b Box) {
	c.number("width", b.Width())
	c.number("height", b.Height())
	c.write(` viewBox="`)
	c.out = appendNumbers(c.out, b.Left, b.Top, b.Width(), b.Height())
	c.write(`"`)
}

func (c *Canvas) write(markup string) { c.out = append(c.out, markup...) }

func (c *Canvas) attribute(name, value string) {
	c.write(" " + name + `="`)
	c.out = append(appendEscaped(c.out, value), '"')
}

func (c *Canvas) number(name string, value float64) {
	c.write(" " + name + `="`)
	c.out = append(appendNumbers(c.out, value), '"')
}
