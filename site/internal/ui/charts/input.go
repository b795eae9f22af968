package charts

import (
	"encoding/json"
	"math"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/kit"
)

const (
	zoomStep = 1.6
	// panStep is the part of the drawing by which a button or a key moves it.
	panStep = 0.3
)

// chartGesture is what site/assets/js/charts.js makes of the pointer, in the drawing's pixels.
type chartGesture struct {
	// Kind is "hover", "leave", "tap" or "move".
	Kind string  `json:"kind"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	// A move drags by Right and Down, then zooms about the point.
	Right float64 `json:"right"`
	Down  float64 `json:"down"`
	Zoom  float64 `json:"zoom"`
}

func (p *Panel) onChartGesture(e *kit.Event) {
	var gesture chartGesture
	if json.Unmarshal([]byte(e.Detail), &gesture) != nil {
		return
	}
	s := &p.view
	switch gesture.Kind {
	case "move":
		s.deselect()
		s.window = p.currentChart().Pan(gesture.Right, gesture.Down)
		if gesture.Zoom != 1 {
			s.window = p.currentChart().Zoom(gesture.Zoom, gesture.X, gesture.Y)
		}
	case "tap":
		p.tap(gesture.X, gesture.Y)
	default:
		if item, found := p.currentChart().At(gesture.X, gesture.Y); !s.held {
			s.selected = nil
			if found && gesture.Kind == "hover" {
				s.selected = &item
			}
		}
	}
}

// tap opens the details of an item. On a flowline of many trades it first brings out the item's trade, which the details
// would cover. A tap on a plot's name or on a trade in the legend brings that out, and one on nothing takes all back.
func (p *Panel) tap(x, y float64) {
	s, shown := &p.view, p.currentChart()
	item, found := shown.At(x, y)
	focus, named := shown.FocusAt(x, y)
	switch {
	case named && focus != s.focus:
		s.deselect()
		s.focus = focus
	case named, !found, s.held && *s.selected == item:
		p.rest()
	case p.hidesTrades() && item.Unit != chart.NoUnit && !p.broughtOut(item):
		s.deselect()
		s.focus = chart.Focus{On: chart.OneTrade, Index: item.Trade}
	default:
		s.selected, s.held = &item, true
	}
}

// direction is a way across the screen; each part is -1, 0 or 1.
type direction struct{ right, down int }

var arrowKeys = map[string]direction{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

func (p *Panel) onChartKey(e *kit.Event) {
	s := &p.view
	towards, arrow := arrowKeys[e.Key]
	switch {
	case e.Ctrl, towards.down != 0 && !s.chosen().showsWorks() && (!e.Shift || !s.chosen().hasRows()):
		return // the browser zooms or scrolls the page
	case arrow && e.Shift:
		p.panChart(towards)
	case arrow:
		p.stepThroughChart(towards)
	case e.Key == "+" || e.Key == "=":
		p.zoomChart(zoomStep)
	case e.Key == "-":
		p.zoomChart(1 / zoomStep)
	case e.Key == "0":
		s.window = chart.Window{}
	case e.Key == "Escape" && (s.selected != nil || s.focus.Narrow()):
		p.rest()
	case e.Key == "Enter" && s.held && p.canChangeBid():
		p.ChangeBid(s.selected.Unit, s.selected.Trade)
	default:
		return
	}
	e.PreventDefault()
}

func (p *Panel) canChangeBid() bool { return p.workSelected() && p.ChangeBid != nil }

func (p *Panel) workSelected() bool {
	return p.view.chosen().showsWorks() && p.view.selected != nil && p.view.selected.Unit != chart.NoUnit
}

func (p *Panel) stepThroughChart(towards direction) {
	s, shown := &p.view, p.currentChart()
	item, found := shown.First()
	if s.selected != nil {
		item, found = shown.Step(*s.selected, towards.right, towards.down), true
	}
	if found {
		s.selected, s.held, s.window = &item, true, shown.Reveal(item)
	}
}

// zoomChart zooms about the middle of the plot, and keeps a chosen item in view.
func (p *Panel) zoomChart(factor float64) {
	s := &p.view
	s.window = p.currentChart().ZoomMiddle(factor)
	if s.held {
		s.window = p.currentChart().Reveal(*s.selected)
	}
}

// panned returns the window after the view moves a step in a direction.
func (p *Panel) panned(towards direction) chart.Window {
	width, height := float64(p.chartWidth()), float64(p.chartHeight())
	return p.currentChart().Pan(-float64(towards.right)*width*panStep, -float64(towards.down)*height*panStep)
}

func (p *Panel) panChart(towards direction) { p.view.window = p.panned(towards) }

// leadsElsewhere reports whether a window differs from the one on show.
func (p *Panel) leadsElsewhere(next chart.Window) bool {
	if next == (chart.Window{}) {
		return p.view.zoomed()
	}
	now := p.currentChart().Window()
	return math.Abs(next.From-now.From)+math.Abs(next.To-now.To)+math.Abs(next.FirstRow-now.FirstRow) > 1e-6
}
