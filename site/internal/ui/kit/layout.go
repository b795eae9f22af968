package kit

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// ListNames returns the first names given, then a name for each index below count.
func ListNames(count int, name func(int) string, first ...string) []string {
	for i := range count {
		first = append(first, name(i))
	}
	return first
}

// IndexedID returns an element's id for an item of a list, which counts from 1 as the page does.
func IndexedID(stem string, indices ...int) string {
	for _, index := range indices {
		stem += "-" + strconv.Itoa(index+1)
	}
	return stem
}

// Fields sets fields side by side where there is room.
func Fields(children ...g.Node) g.Node { return h.Div(h.Class("fields"), g.Group(children)) }

// Choices groups radio buttons.
func Choices(legend string, hideLegend bool, children ...g.Node) g.Node {
	return h.FieldSet(
		h.Legend(g.If(hideLegend, h.Class("visually-hidden")), g.Text(legend)),
		h.Div(h.Class("choices"), g.Group(children)),
	)
}
