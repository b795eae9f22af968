package svg

import (
	"math"
	"strconv"
)

// Path gathers many shapes of one paint into one element, which keeps a large chart's DOM small.
// The zero value is empty.
type Path struct{ data []byte }

// Move starts a line.
func (p *Path) Move(x, y float64) *Path { return p.add('M', x, y) }

// To continues a line.
func (p *Path) To(x, y float64) *Path { return p.add('L', x, y) }

// Close joins a line to its start.
func (p *Path) Close() *Path { return p.add('z') }

// Across adds a horizontal line.
func (p *Path) Across(left, right, y float64) *Path { return p.Move(left, y).add('H', right) }

// Down adds a vertical line.
func (p *Path) Down(x, top, bottom float64) *Path { return p.Move(x, top).add('V', bottom) }

// Rect adds a rectangle.
func (p *Path) Rect(b Box) *Path {
	return p.Across(b.Left, b.Right, b.Top).add('V', b.Bottom).add('H', b.Left).Close()
}

// Rounded adds a rectangle with round corners, as far as its size allows them.
func (p *Path) Rounded(b Box, radius float64) *Path {
	if min(b.Width(), b.Height()) < 3*radius {
		return p.Rect(b)
	}
	r := radius
	return p.Across(b.Left+r, b.Right-r, b.Top).add('q', r, 0, r, r).
		add('V', b.Bottom-r).add('q', 0, r, -r, r).
		add('H', b.Left+r).add('q', -r, 0, -r, -r).
		add('V', b.Top+r).add('q', 0, -r, r, -r).Close()
}

// Circle adds a circle.
func (p *Path) Circle(x, y, r float64) *Path {
	return p.Move(x-r, y).add('a', r, r, 0, 1, 0, 2*r, 0).add('a', r, r, 0, 1, 0, -2*r, 0).Close()
}

func (p *Path) add(command byte, values ...float64) *Path {
	p.data = appendNumbers(append(p.data, command), values...)
	return p
}

// appendNumbers writes to a tenth of a pixel, through integers, which is several times faster than formatting floats.
func appendNumbers(out []byte, values ...float64) []byte {
	for i, value := range values {
		if i > 0 {
			out = append(out, ' ')
		}
		tenths := int64(math.Floor(value*10 + 0.5))
		if tenths < 0 {
			out, tenths = append(out, '-'), -tenths
		}
		out = strconv.AppendInt(out, tenths/10, 10)
		if digit := tenths % 10; digit != 0 {
			out = append(out, '.', "0123456789"[digit])
		}
	}
	return out
}
