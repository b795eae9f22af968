package chart

import (
	"crewflow/core/chart/internal/svg"
)

// bars gathers works into one path a trade.
type bars struct {
	chart                             *Chart
	fills, faded, stitches, baselines []svg.Path
	critical, slender                 svg.Path
	labels                            []barLabel
	style                             svg.TextStyle
	// margin is the least room that a bar must have besides its label.
	margin float64
}

type barLabel struct {
	x, y  float64
	text  string
	trade int
}

const (
	barRadius    = 2
	fadedOpacity = 0.18
)

func newBars(c *Chart) *bars {
	paths := func() []svg.Path { return make([]svg.Path, len(c.looks)) }
	return &bars{
		chart: c, fills: paths(), faded: paths(), stitches: paths(), baselines: paths(),
		style: svg.TextStyle{Size: 11, Anchor: svg.Middle}, margin: 5,
	}
}

// tight has the labels squeezed into narrow bars.
func (b *bars) tight() *bars {
	b.style.Size, b.margin = 10, 0.5
	return b
}

// addWork adds a work's bar above its baseline, or only a shade of it if the focus is on others.
func (s *schedule) addWork(b *bars, box svg.Box, place, trade int, critical bool, labels ...string) {
	switch {
	case !s.faded(place, trade):
		b.add(s.aboveBaseline(b, box, place, trade), trade, critical, labels...)
	case box.Meets(b.chart.plot):
		b.faded[trade].Rect(box.Within(b.chart.plot))
	}
}

// add adds a bar, with the first of the labels that fits.
func (b *bars) add(box svg.Box, trade int, critical bool, labels ...string) {
	plot := b.chart.plot
	if !box.Meets(plot) {
		return
	}
	box.Left, box.Right = max(box.Left, b.chart.reach().Left), min(box.Right, b.chart.reach().Right)
	if box.Width() > 3 { // a seam between works that follow each other
		box.Left, box.Right = box.Left+0.5, box.Right-0.5
	}
	box.Right, box.Bottom = max(box.Right, box.Left+1), max(box.Bottom, box.Top+1)
	b.fills[trade].Rounded(box, barRadius)

	roomy := min(box.Width(), box.Height()) >= 9
	switch {
	case critical && roomy:
		b.critical.Rounded(box.Grow(-0.5), barRadius)
	case critical:
		b.slender.Rect(box)
	}
	middle := (box.Top + box.Bottom) / 2
	if b.chart.theme.stitched(b.chart.looks[trade]) && box.Width() >= 10 && box.Height() >= 4 {
		y := middle
		if box.Height() >= 17 {
			y, middle = box.Bottom-4, middle-2
		}
		b.stitches[trade].Across(box.Left+1, box.Right-1, y)
		if y == middle {
			return
		}
	}
	if box.Height() < b.style.Size+1 || middle-6 < plot.Top || middle+6 > plot.Bottom {
		return
	}
	shown := box.Within(plot)
	for _, label := range labels {
		if width := b.style.Width(label); label != "" && width+b.margin*clamp(width/20, 1, 2.4) <= shown.Width() {
			b.labels = append(b.labels, barLabel{(shown.Left + shown.Right) / 2, middle, label, trade})
			return
		}
	}
}

// aboveBaseline gives the foot of a work's lane to a thin bar over its days in the baseline, and returns the rest of its box.
func (s *schedule) aboveBaseline(b *bars, box svg.Box, place, trade int) svg.Box {
	if !s.anyBaseline {
		return box
	}
	foot := box
	foot.Top = box.Bottom - box.Height()/5
	if booked := s.booked(place, trade); booked.Days() > 0 {
		if foot = b.chart.across(foot, booked); foot.Meets(b.chart.plot) {
			foot.Right = max(foot.Left+1, foot.Right-1)
			b.baselines[trade].Rect(foot.Within(b.chart.plot))
		}
	}
	box.Bottom -= box.Height() * 0.28
	return box
}

// crewLetter names a crew beside its trade's number, as in "3b".
func crewLetter(crew int) string { return string(rune('a' + crew)) }

func (b *bars) draw(canvas *svg.Canvas) {
	t := b.chart.theme
	for trade, look := range b.chart.looks {
		fill := t.trade(look).fill
		canvas.Draw(&b.faded[trade], svg.Paint{Fill: fill, Opacity: fadedOpacity})
		canvas.Draw(&b.baselines[trade], svg.Paint{Fill: fill, Opacity: baselineOpacity})
		canvas.Draw(&b.fills[trade], svg.Paint{Fill: fill})
		t.stitch(canvas, &b.stitches[trade], look, 1.3)
	}
	// The pale line keeps the outline distinct on a bar of nearly its colour.
	canvas.Draw(&b.critical, svg.Paint{Stroke: t.paper, Width: 4})
	canvas.Draw(&b.critical, svg.Paint{Stroke: t.ink, Width: 2})
	canvas.Draw(&b.slender, svg.Paint{Stroke: t.ink, Width: 1.2})
	for _, label := range b.labels {
		style := b.style
		style.Colour = b.chart.colour(label.trade).text
		canvas.Text(label.x, label.y, label.text, style)
	}
}

func criticalKey(c *Chart) key {
	return boxKey(c.words.Critical, svg.Paint{Stroke: c.theme.ink, Width: 2})
}

func (c *Chart) highlightBar(canvas *svg.Canvas, box svg.Box) {
	if !box.Meets(c.plot) {
		return
	}
	ring := new(svg.Path).Rounded(box.Within(c.reach()).Grow(2.5), 4)
	canvas.Draw(ring, svg.Paint{Stroke: c.theme.paper, Width: 6})
	canvas.Draw(ring, svg.Paint{Stroke: c.theme.ink, Width: 3})
	c.shadeDays(canvas, box)
}
