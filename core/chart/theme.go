package chart

import (
	"strconv"

	"crewflow/core/chart/internal/svg"
	"crewflow/core/model"
)

// colour is a fill and the text that reads on it.
type colour struct{ fill, text string }

type theme struct {
	paper, stripe, grid, axis, muted, ink string
	// alarm marks lateness and debt; no trade has a red.
	alarm             string
	moneyIn, moneyOut string
	sales, payments   string
	// trades stay apart under the three kinds of colour blindness. The first eight keep their hue from theme to theme.
	trades [13]colour
}

const white, black = "#ffffff", "#000000"

var light = theme{
	paper: white, stripe: "#f4f6f8", grid: "#dde2e7", axis: "#7d8894", muted: "#4d5863", ink: "#16202a",
	alarm: "#c0182b", moneyIn: "#007753", moneyOut: "#f57509", sales: "#0474d8", payments: "#624706",
	trades: [13]colour{
		{"#0474d8", white}, {"#f57509", black}, {"#007753", white}, {"#e58bba", black},
		{"#411b90", white}, {"#44aeff", black}, {"#624706", white}, {"#807f91", black},
		{"#a5c86e", black}, {"#69004b", white}, {"#3c00e1", white}, {"#ffc3e1", black},
		{"#874b96", white},
	},
}

var dark = theme{
	paper: "#171e27", stripe: "#1e2732", grid: "#323c48", axis: "#8592a0", muted: "#b0bbc6", ink: "#eef2f6",
	alarm: "#ff8585", moneyIn: "#0fb772", moneyOut: "#ffbe2d", sales: "#a7e8ff", payments: "#af5845",
	trades: [13]colour{
		{"#556efa", black}, {"#ffbe2d", black}, {"#0fb772", black}, {"#cd71c2", black},
		{"#c1adff", black}, {"#a7e8ff", black}, {"#af5845", white}, {"#ecedc0", black},
		{"#78d2a5", black}, {"#783c96", white}, {"#ff7800", black}, {"#690078", white},
		{"#873c00", white},
	},
}

func themeFor(isDark bool) *theme {
	if isDark {
		return &dark
	}
	return &light
}

// stitches tell apart the trades that share a colour: each round of the palette runs another pattern along its lines and bars.
var stitches = [...]string{"", "6 4", "1.5 2.5", "1000 0"}

func (t *theme) trade(trade int) colour { return t.trades[trade%len(t.trades)] }

// stitch draws a trade's pattern along a path that lies on its colour.
func (t *theme) stitch(canvas *svg.Canvas, path *svg.Path, trade int, width float64) {
	if dashes := stitches[trade/len(t.trades)%len(stitches)]; dashes != "" {
		canvas.Draw(path, svg.Paint{Stroke: t.trade(trade).text, Width: width, Dashes: dashes})
	}
}

func (t *theme) stitched(trade int) bool { return trade >= len(t.trades) }

const swatchWidth, swatchHeight = 24, 18

// swatch draws a look's colour and pattern in a box, with a trade's number.
func (t *theme) swatch(canvas *svg.Canvas, box svg.Box, look, trade int) {
	canvas.Draw(new(svg.Path).Rounded(box, 3), svg.Paint{Fill: t.trade(look).fill})
	middle := (box.Top + box.Bottom) / 2
	if t.stitched(look) {
		middle -= 2
		t.stitch(canvas, new(svg.Path).Across(box.Left+1, box.Right-1, box.Bottom-3), look, 1.5)
	}
	style := svg.TextStyle{Colour: t.trade(look).text, Anchor: svg.Middle, Size: 11, Bold: true}
	canvas.Text((box.Left+box.Right)/2, middle, strconv.Itoa(trade+1), style)
}

// lookOf returns a trade's place in the palette: that of its team among the teams.
func lookOf(project *model.Project, trade int) (look int) {
	for t := range project.Lead(trade) {
		if project.Lead(t) == t {
			look++
		}
	}
	return look
}

func (c *Chart) colour(trade int) colour { return c.theme.trade(c.looks[trade]) }

func (c *Chart) swatch(canvas *svg.Canvas, box svg.Box, trade int) {
	c.theme.swatch(canvas, box, c.looks[trade], trade)
}

// TradeColour returns a trade's colour in the charts of a project without teams, and that of text on it, in CSS notation.
func TradeColour(trade int, isDark bool) (fill, text string) {
	c := themeFor(isDark).trade(max(trade, 0))
	return c.fill, c.text
}

// TeamColour is TradeColour for a project whose trades may share crews: the trades of a team have one colour.
func TeamColour(project *model.Project, trade int, isDark bool) (fill, text string) {
	return TradeColour(lookOf(project, trade), isDark)
}
