package job

import (
	"encoding/json"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const (
	rowsAPage = 10
	// toTheEdge is a step longer than any sheet.
	toTheEdge = (model.MaxUnits + 1) * model.MaxTrades
)

// gridInput is what site/assets/js/grid.js reports.
type gridInput struct {
	// Action is "key", "point", "paste", "copy", "cut", "scroll" or "leave".
	Action string `json:"action"`
	// Typed is the active cell's text, when the user has changed it.
	Typed *string `json:"typed"`
	Key   string  `json:"key"`
	Shift bool    `json:"shift"`
	Ctrl  bool    `json:"ctrl"`
	// AtStart and AtEnd say where the caret is; both hold when all the text is selected.
	AtStart bool `json:"atStart"`
	AtEnd   bool `json:"atEnd"`
	// Row and Column are -1 on a header.
	Row    int    `json:"row"`
	Column int    `json:"column"`
	Text   string `json:"text"`
}

// gridEvent prevents the event's default when it has dealt with it, and so taken what was typed.
func (f *Feature) gridEvent(e *kit.Event) {
	var in gridInput
	if json.Unmarshal([]byte(e.Detail), &in) != nil {
		return
	}
	if in.Action == "scroll" {
		f.grid.top = in.Row
		return
	}
	sheet := f.sheet()
	act := f.gridAction(sheet, in)
	if act == nil {
		return
	}
	e.PreventDefault()
	if in.Typed != nil && in.Key != "Escape" && in.Action != "paste" {
		sheet.Type(*in.Typed)
	}
	act()
	if in.Action != "leave" && f.page.Dialog() == nil {
		f.page.Command("grid-focus", "")
	}
}

func (f *Feature) gridAction(sheet *grid.Sheet, in gridInput) func() {
	view := &f.grid
	leaving := view.leaving
	view.leaving = in.Key == "Escape" || leaving && in.Key == "Shift"
	switch in.Action {
	case "key":
		if in.Key == "Tab" && (leaving || !sheet.CanTab(stepOf(in.Shift))) {
			return nil
		}
		return f.gridKey(sheet, in)
	case "point":
		return func() { f.gridPoint(sheet, in) }
	case "paste":
		return func() { f.gridPaste(sheet, in.Text) }
	case "copy", "cut":
		return func() {
			if f.page.Command("grid-clipboard", sheet.Copy()); in.Action == "cut" {
				sheet.Clear()
			}
		}
	}
	return func() {}
}

func stepOf(backwards bool) int {
	if backwards {
		return -1
	}
	return 1
}

func (f *Feature) gridKey(sheet *grid.Sheet, in gridInput) func() {
	whole := in.AtStart && in.AtEnd && in.Typed == nil
	step := 1
	if in.Ctrl {
		step = toTheEdge
	}
	move := func(rows, columns int) func() { return func() { sheet.Move(rows, columns, in.Shift) } }
	switch key := in.Key; {
	case key == "ArrowUp" || key == "ArrowDown":
		return move(stepOf(key == "ArrowUp")*step, 0)
	case key == "PageUp" || key == "PageDown":
		return move(stepOf(key == "PageUp")*rowsAPage, 0)
	case key == "ArrowLeft" && in.AtStart, key == "ArrowRight" && in.AtEnd:
		return move(0, stepOf(key == "ArrowLeft")*step)
	case (key == "Home" || key == "End") && whole:
		edge := stepOf(key == "Home") * toTheEdge
		if in.Ctrl {
			return move(edge, edge)
		}
		return move(0, edge)
	case key == "Tab":
		return func() { sheet.Tab(stepOf(in.Shift)) }
	case key == "Enter" && in.Ctrl:
		return func() { f.editActive(sheet) }
	case key == "Enter":
		return func() { sheet.Return(stepOf(in.Shift)) }
	case key == "Escape":
		return func() {
			if in.Typed == nil {
				sheet.Revert()
			}
			sheet.Select(sheet.Active, false)
		}
	case key == "Delete" && whole, key == "Backspace" && whole && sheet.Active != sheet.Corner:
		return sheet.Clear
	case in.Ctrl && strings.EqualFold(key, "d"):
		return sheet.FillDown
	}
	return nil
}

func (f *Feature) gridPoint(sheet *grid.Sheet, in gridInput) {
	switch {
	case in.Row < 0 && in.Column < 0:
		sheet.Select(grid.Point{}, false)
		sheet.Select(grid.Point{Row: toTheEdge, Column: toTheEdge}, true)
	case in.Row < 0:
		sheet.Select(grid.Point{Row: 1, Column: in.Column}, false)
		sheet.Select(grid.Point{Row: toTheEdge, Column: in.Column}, true)
	case in.Column < 0:
		sheet.Select(grid.Point{Row: in.Row}, in.Shift || f.grid.extending)
		sheet.Select(grid.Point{Row: in.Row, Column: toTheEdge}, true)
	default:
		sheet.Select(grid.Point{Row: in.Row, Column: in.Column}, in.Shift || f.grid.extending)
	}
}

func (f *Feature) gridPaste(sheet *grid.Sheet, text string) {
	if strings.Contains(strings.TrimSpace(text), "\n") && f.links.Import(text) {
		return
	}
	if !sheet.Paste(text) {
		f.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.T("The pasted cells reach past the edge of the grid. Those outside were left out.")})
	}
}
