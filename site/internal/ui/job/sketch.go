package job

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
)

// The measures that the small drawings of bars and links share. Names are cut to nameLength.
const barHeight, nameLength = 12, 18

func svgNumber(name string, value int) g.Node { return g.Attr(name, strconv.Itoa(value)) }

func sketchName(text string, baseline int) g.Node {
	name := []rune(text)
	if len(name) > nameLength {
		name = append(name[:nameLength-1], '…')
	}
	return g.El("text", svgNumber("y", baseline), g.Text(string(name)))
}

func sketchBar(left, right, top int, look g.Node) g.Node {
	return g.El("rect", look, svgNumber("x", left), svgNumber("y", top),
		svgNumber("width", max(6, right-left)), svgNumber("height", barHeight), svgNumber("rx", 2))
}

// sketchArrow runs across, and then up or down to its tip.
func sketchArrow(x, y, tipX, tipY int, look g.Node) g.Node {
	barb := 4
	if tipY < y {
		barb = -4
	}
	return g.El("path", look, g.Attr("d", fmt.Sprintf("M%d %dH%dV%dm-3 %dl3 %dl3 %d", x, y, tipX, tipY, -barb, barb, -barb)))
}
