package ui

import (
	"encoding/json"
	"math"

	"crewflow/core/chart"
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

func (a *App) onChartGesture(e *Event) {
	var gesture chartGesture
	if json.Unmarshal([]byte(e.Detail), &gesture) != nil {
		return
	}
	s := &a.charts
	switch gesture.Kind {
	case "move":
		s.deselect()
		s.window = a.currentChart().Pan(gesture.Right, gesture.Down)
		if gesture.Zoom != 1 {
			s.window = a.currentChart().Zoom(gesture.Zoom, gesture.X, gesture.Y)
		}
	case "tap":
		item, found := a.currentChart().At(gesture.X, gesture.Y)
		if again := s.held && *s.selected == item; found && !again {
			s.selected, s.held = &item, true
		} else {
			s.deselect()
		}
	default:
		if item, found := a.currentChart().At(gesture.X, gesture.Y); !s.held {
			s.selected = nil
			if found && gesture.Kind == "hover" {
				s.selected = &item
			}
		}
	}
}

// direction is a way across the screen; each part is -1, 0 or 1.
type direction struct{ right, down int }

var arrowKeys = map[string]direction{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

func (a *App) onChartKey(e *Event) {
	s := &a.charts
	towards, arrow := arrowKeys[e.Key]
	switch {
	case e.Ctrl, towards.down != 0 && !s.chosen().showsWorks():
		return // the browser zooms or scrolls the page
	case arrow && e.Shift:
		a.panChart(towards)
	case arrow:
		a.stepThroughChart(towards)
	case e.Key == "+" || e.Key == "=":
		a.zoomChart(zoomStep)
	case e.Key == "-":
		a.zoomChart(1 / zoomStep)
	case e.Key == "0":
		s.window = chart.Window{}
	case e.Key == "Escape" && s.selected != nil:
		s.deselect()
	case e.Key == "Enter" && s.held && a.canChangeBid():
		a.showWork(s.selected.Unit, s.selected.Trade)
	default:
		return
	}
	e.PreventDefault()
}

func (a *App) canChangeBid() bool { return a.charts.chosen().showsWorks() && !a.charts.compact }

func (a *App) stepThroughChart(towards direction) {
	s, shown := &a.charts, a.currentChart()
	item, found := shown.First()
	if s.selected != nil {
		item, found = shown.Step(*s.selected, towards.right, towards.down), true
	}
	if found {
		s.selected, s.held, s.window = &item, true, shown.Reveal(item)
	}
}

// zoomChart zooms about the middle of the plot, and keeps a chosen item in view.
func (a *App) zoomChart(factor float64) {
	s := &a.charts
	s.window = a.currentChart().ZoomMiddle(factor)
	if s.held {
		s.window = a.currentChart().Reveal(*s.selected)
	}
}

// panned returns the window after the view moves a step in a direction.
func (a *App) panned(towards direction) chart.Window {
	width, height := float64(a.chartWidth()), float64(a.chartHeight())
	return a.currentChart().Pan(-float64(towards.right)*width*panStep, -float64(towards.down)*height*panStep)
}

func (a *App) panChart(towards direction) { a.charts.window = a.panned(towards) }

// leadsElsewhere reports whether a window differs from the one on show.
func (a *App) leadsElsewhere(next chart.Window) bool {
	if next == (chart.Window{}) {
		return a.charts.zoomed()
	}
	now := a.currentChart().Window()
	return math.Abs(next.From-now.From)+math.Abs(next.To-now.To)+math.Abs(next.FirstRow-now.FirstRow) > 1e-6
}
