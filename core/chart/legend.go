package chart

import "crewflow/core/chart/internal/svg"

// key is one entry of a legend.
type key struct {
	label string
	// sign draws the entry's symbol in a box.
	sign func(canvas *svg.Canvas, box svg.Box)
	// newLine starts a group of entries.
	newLine bool
	// focus is what a tap on the entry brings out, if it is narrow.
	focus Focus
}

type placedKey struct {
	key
	x, y, width float64
}

type legend struct {
	keys   []placedKey
	height float64
}

const (
	legendLine = 24
	signGap    = 6
	keyGap     = 16
)

// layOutLegend lets a small group of keys flow like words, and sets a large one in columns.
func layOutLegend(keys []key, width float64) legend {
	l := legend{height: 6}
	for start, end := 0, 1; end <= len(keys); end++ {
		if end == len(keys) || keys[end].newLine {
			l.addGroup(keys[start:end], width)
			start = end
		}
	}
	return l
}

func (l *legend) addGroup(keys []key, width float64) {
	const frame, manyKeys, shortKey = swatchWidth + signGap + keyGap, 8, 165
	style := svg.TextStyle{}
	width += keyGap
	total, widest := 0.0, 0.0
	for _, k := range keys {
		need := frame + style.Width(k.label)
		total, widest = total+need, max(widest, need)
	}
	// A long list of long names is shortened, or it would outgrow the chart.
	widest = min(widest, max(shortKey, width/4))
	column := width / float64(max(1, int(width/widest)))

	x := 0.0
	for _, k := range keys {
		room := column
		if total <= width || len(keys) <= manyKeys {
			room = min(frame+style.Width(k.label), width)
		}
		k.label = style.Fit(k.label, room-frame+0.01)
		if x+room > width+0.01 {
			x, l.height = 0, l.height+legendLine
		}
		l.keys = append(l.keys, placedKey{k, x, l.height, room})
		x += room
	}
	l.height += legendLine
}

func (l *legend) draw(canvas *svg.Canvas, left, top float64, t *theme) {
	for _, k := range l.keys {
		box := svg.Box{Left: left + k.x, Top: top + k.y + (legendLine-swatchHeight)/2}
		box.Right, box.Bottom = box.Left+swatchWidth, box.Top+swatchHeight
		k.sign(canvas, box)
		canvas.Text(box.Right+signGap, top+k.y+legendLine/2, k.label, svg.TextStyle{Colour: t.ink})
	}
}

// focusAt takes a point measured from the legend's corner.
func (l *legend) focusAt(x, y float64) Focus {
	for _, k := range l.keys {
		if x >= k.x && x < k.x+k.width && y >= k.y && y < k.y+legendLine {
			return k.focus
		}
	}
	return Focus{}
}

func lineKey(label string, paint svg.Paint) key {
	return key{label: label, sign: func(canvas *svg.Canvas, b svg.Box) {
		canvas.Draw(new(svg.Path).Across(b.Left+1, b.Right-1, (b.Top+b.Bottom)/2), paint)
	}}
}

func boxKey(label string, paint svg.Paint) key {
	return key{label: label, sign: func(canvas *svg.Canvas, b svg.Box) {
		canvas.Draw(new(svg.Path).Rounded(b.Grow(-2), 2), paint)
	}}
}

func dotKey(label string, paint svg.Paint) key {
	return key{label: label, sign: func(canvas *svg.Canvas, b svg.Box) {
		canvas.Draw(new(svg.Path).Circle((b.Left+b.Right)/2, (b.Top+b.Bottom)/2, dotRadius), paint)
	}}
}
