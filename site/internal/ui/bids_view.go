package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// gridState is the grid's sheet, and how the page shows it.
type gridState struct {
	sheet *grid.Sheet
	// top is the first row in view.
	top int
	// extending stands in for Shift on a touch screen.
	extending bool
	// leaving is set by Escape, and lets the next Tab leave the grid.
	leaving bool
}

// sheet returns the grid's sheet, fitted to the project as it now is.
func (a *App) sheet() *grid.Sheet {
	view := &a.workspace.grid
	if view.sheet == nil {
		view.sheet = grid.New(a.Session, a.Locale)
	}
	view.sheet.Refresh()
	return view.sheet
}

// BidsView is the grid of bids with its tools.
type BidsView struct{}

// Build implements Component.
func (c BidsView) Build(a *App) g.Node {
	sheet := a.sheet()
	lead := words.BidsLead
	if state.Placeholders(a.Session.Project()) > 0 {
		lead = words.Created
	}
	return Card{
		Title: words.Bids, Lead: lead,
		Actions: Button{ID: "copy-bids", Label: words.CopyBids, Icon: "copy", OnClick: func() {
			a.showCopyBids(sheet.Source(), sheet.Trade)
		}}.Build(a),
		Body: g.Group{
			h.Div(h.Class("grid-tools"), c.filters(a, sheet), c.tools(a, sheet)),
			BidGrid{Sheet: sheet}.Build(a),
			unfinishedAlert(a, sheet),
			h.P(h.ID("grid-keys"), h.Class("help"), g.Text(words.GridKeys)),
		},
	}.Build(a)
}

func (BidsView) filters(a *App, sheet *grid.Sheet) g.Node {
	p := a.Session.Project()
	filter := func(id, label string, options []string, value *int) g.Node {
		return Select{ID: id, Label: label, HideLabel: true, Options: options, Selected: *value + 1, OnChange: func(i int) {
			*value = i - 1
			a.sheet().Select(grid.Point{Column: sheet.Active.Column}, false)
			a.Command("grid-reveal", "")
		}}.Build(a)
	}
	return h.Div(h.Class("row grid-filters"),
		filter("unit-filter", words.Unit, listNames(len(p.Units), a.unitName, words.AllUnits), &sheet.Unit),
		filter("trade-filter", words.Trade, listNames(len(p.Trades), a.tradeName, words.AllTrades), &sheet.Trade),
		Check{ID: "show-names", Label: words.ShowNames, Checked: sheet.ShowNames, OnChange: func(on bool) { sheet.ShowNames = on }}.Build(a),
		g.If(p.Terms.Pricing != model.Fixed,
			Check{ID: "show-prices", Label: words.ShowPrices, Checked: sheet.ShowPrices, OnChange: func(on bool) { sheet.ShowPrices = on }}.Build(a)),
	)
}

func (BidsView) tools(a *App, sheet *grid.Sheet) g.Node {
	view := &a.workspace.grid
	tool := func(id, label, iconName string, act func()) g.Node {
		return Button{ID: id, Label: label, Icon: iconName, Kind: Quiet, Class: "collapsing", OnClick: func() {
			act()
			view.extending = false
		}}.Build(a)
	}
	return h.Div(h.Class("row grid-actions"),
		Button{
			ID: "select-range", Label: words.SelectMany, Icon: "fit", Kind: Quiet, Class: "touch-only collapsing", Pressed: &view.extending,
			OnClick: func() { view.extending = !view.extending },
		}.Build(a),
		tool("fill-down", words.FillDown, "fill", sheet.FillDown),
		tool("copy-cells", words.CopyCells, "copy", func() { a.Command("copy", sheet.Copy()) }),
		tool("clear-cells", words.ClearCells, "close", sheet.Clear),
		tool("edit-work", words.EditWork, "edit", func() { a.editWork(sheet.At(sheet.Active).Work) }),
	)
}

func (a *App) editWork(work grid.Work) {
	a.OpenDialog(&WorkDialog{Unit: work.Unit, Trade: work.Trade, Editing: true})
}

func unfinishedAlert(a *App, sheet *grid.Sheet) g.Node {
	if sheet.Unfinished() == 0 {
		return nil
	}
	return h.Div(h.ID("unfinished"), Notice{Text: words.Unfinished(sheet.Unfinished()), Action: words.ShowFirst, OnAction: func() {
		a.workspace.view = bidsView
		sheet.SelectUnfinished()
		a.Command("grid-focus", "")
	}}.Build(a))
}
