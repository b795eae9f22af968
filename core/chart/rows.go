package chart

import (
	"math"
	"sort"

	"crewflow/core/chart/internal/svg"
)

// rows is the vertical axis of a schedule chart. Other charts have none.
type rows struct {
	caption string
	names   []string
	// units holds the unit of each row, if rows are units.
	units []int
	// ends[i] is the height of rows 0 to i at full size.
	ends []float64
	// upwards puts the first row at the bottom.
	upwards bool
	// printScale is the least part of its full height that a row gets on paper.
	printScale float64
}

const (
	labelGap = 8
	// smallLine is the room that a name needs in small type.
	smallLine = 11
)

func (r *rows) add(name string, height float64) {
	r.names, r.ends = append(r.names, name), append(r.ends, r.height()+height)
}

func (r *rows) count() int { return len(r.ends) }

func (r *rows) height() float64 { return r.before(r.count()) }

func (r *rows) before(row int) float64 {
	if row == 0 {
		return 0
	}
	return r.ends[row-1]
}

// offset returns the full-size height before a fractional row.
func (r *rows) offset(row float64) float64 {
	if !(row > 0) {
		return 0
	}
	if row >= float64(r.count()) {
		return r.height()
	}
	whole := int(row)
	return r.before(whole) + (row-float64(whole))*(r.ends[whole]-r.before(whole))
}

// rowAt is the inverse of offset.
func (r *rows) rowAt(offset float64) float64 {
	row := sort.SearchFloat64s(r.ends, offset)
	if row == r.count() {
		return float64(row)
	}
	return float64(row) + (offset-r.before(row))/(r.ends[row]-r.before(row))
}

// gutter gives names up to a share of the chart's width; longer ones are wrapped or shortened.
func (r *rows) gutter(width float64) float64 {
	most, widest := min(width*0.27, 220), 0.0
	for _, name := range r.names {
		if widest = max(widest, svg.TextStyle{}.Width(name)); widest >= most {
			break
		}
	}
	return min(widest, most) + labelGap + 1
}

// rowScale returns the rows' height as a part of their full height.
func (c *Chart) rowScale() float64 {
	return c.plot.Height() / (c.rows.offset(c.window.EndRow) - c.rows.offset(c.window.FirstRow))
}

// meanRowHeight returns a row's height as drawn, on average.
func (c *Chart) meanRowHeight() float64 {
	return c.plot.Height() / (c.window.EndRow - c.window.FirstRow)
}

// rowEdge returns the height at which a row begins: its top, or its bottom when rows run upwards.
func (c *Chart) rowEdge(row int) float64 {
	along := (c.rows.before(row) - c.rows.offset(c.window.FirstRow)) * c.rowScale()
	if c.rows.upwards {
		return c.plot.Bottom - along
	}
	return c.plot.Top + along
}

// band returns the strip of the plot that the rows from first up to end take.
func (c *Chart) band(first, end int) svg.Box {
	a, b := c.rowEdge(first), c.rowEdge(end)
	return svg.Box{Left: c.plot.Left, Top: min(a, b), Right: c.plot.Right, Bottom: max(a, b)}
}

// rowFraction returns how far along the visible rows a height lies, from 0 to 1.
func (c *Chart) rowFraction(y float64) float64 {
	if c.rows.upwards {
		return (c.plot.Bottom - y) / c.plot.Height()
	}
	return (y - c.plot.Top) / c.plot.Height()
}

// visibleRows returns the rows that show, wholly or in part.
func (c *Chart) visibleRows() (first, end int) {
	const slack = 1e-6
	return int(c.window.FirstRow + slack), min(int(math.Ceil(c.window.EndRow-slack)), c.rows.count())
}

// rowStride returns how many rows must be taken together to reach a height, as a round number.
func (c *Chart) rowStride(height float64) int {
	if c.meanRowHeight() >= height {
		return 1
	}
	return int(roundStep(height / c.meanRowHeight()))
}

// drawRows draws the caption, the stripes and the names. Where rows are thin, every so many is named.
func (c *Chart) drawRows(canvas *svg.Canvas) {
	c.caption(canvas, c.frame.Top, c.rows.caption)
	first, end := c.visibleRows()
	stride := c.rowStride(smallLine)
	var stripes, ticks svg.Path
	for row := first / stride * stride; row < end; row += stride {
		if band := c.band(row, min(row+stride, end)); row/stride%2 == 0 && band.Meets(c.plot) {
			stripes.Rect(band.Within(c.plot))
		}
	}
	canvas.Draw(&stripes, svg.Paint{Fill: c.theme.stripe})

	style := svg.TextStyle{Colour: c.theme.ink, Anchor: svg.End}
	line := float64(svg.LineHeight)
	if float64(stride)*c.meanRowHeight() < line {
		style.Size, line = 10, smallLine
	}
	right := c.plot.Left - labelGap
	var last svg.Box
	for row := (first + stride - 1) / stride * stride; row < end; row += stride {
		band := c.band(row, row+1).Within(c.plot)
		lines := style.Wrap(c.rows.names[row], right-c.frame.Left, int(clamp(band.Height()/svg.LineHeight, 1, 3)))
		middle, half := (band.Top+band.Bottom)/2, float64(len(lines))*line/2
		box := svg.Box{Right: 1, Top: middle - half, Bottom: middle + half}.Grow(-0.1)
		if sliver := band.Height() < c.band(row, row+1).Height()/2 && band.Height() < 2*svg.LineHeight; sliver || box.Meets(last) {
			continue
		}
		last = box
		for i, text := range lines {
			canvas.Text(right, middle-half+(float64(i)+0.5)*line, text, style)
		}
		if stride > 1 {
			ticks.Across(c.plot.Left-4, c.plot.Left, middle)
		}
	}
	canvas.Draw(&ticks, svg.Paint{Stroke: c.theme.axis, Width: 1})
}
