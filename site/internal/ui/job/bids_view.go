package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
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
func (f *Feature) sheet() *grid.Sheet {
	view := &f.grid
	if view.sheet == nil {
		view.sheet = grid.New(f.session, f.page.Locale)
	}
	view.sheet.Refresh()
	return view.sheet
}

// bidsView is the grid of bids with its tools.
type bidsView struct{}

func (c bidsView) Build(f *Feature) g.Node {
	sheet := f.sheet()
	lead := words.BidsLead
	if state.Placeholders(f.session.Project()) > 0 {
		lead = words.Created
	}
	return kit.Card{
		Title: words.Bids, Lead: lead,
		Actions: kit.Button{ID: "copy-bids", Label: words.CopyBids, Icon: "copy", OnClick: func() {
			f.showCopyBids(sheet.Source(), sheet.Trade)
		}}.Build(f.page),
		Body: g.Group{
			h.Div(h.Class("grid-tools"), c.filters(f, sheet), c.tools(f, sheet)),
			bidGrid{Sheet: sheet}.Build(f),
			unfinishedAlert(f, sheet),
			h.P(h.ID("grid-keys"), h.Class("help"), g.Text(words.GridKeys)),
		},
	}.Build(f.page)
}

func (bidsView) filters(f *Feature, sheet *grid.Sheet) g.Node {
	p := f.session.Project()
	filter := func(id, label string, options []string, value *int) g.Node {
		return kit.Select{ID: id, Label: label, HideLabel: true, Options: options, Selected: *value + 1, OnChange: func(i int) {
			*value = i - 1
			f.sheet().Select(grid.Point{Column: sheet.Active.Column}, false)
			f.page.Command("grid-reveal", "")
		}}.Build(f.page)
	}
	return h.Div(h.Class("row grid-filters"),
		filter("unit-filter", words.Unit, kit.ListNames(len(p.Units), f.show.UnitName, words.AllUnits), &sheet.Unit),
		filter("trade-filter", words.Trade, kit.ListNames(len(p.Trades), f.show.TradeName, words.AllTrades), &sheet.Trade),
		kit.Check{ID: "show-names", Label: words.ShowNames, Checked: sheet.ShowNames, OnChange: func(on bool) { sheet.ShowNames = on }}.Build(f.page),
		g.If(p.Terms.Pricing != model.Fixed,
			kit.Check{ID: "show-prices", Label: words.ShowPrices, Checked: sheet.ShowPrices, OnChange: func(on bool) { sheet.ShowPrices = on }}.Build(f.page)),
	)
}

func (bidsView) tools(f *Feature, sheet *grid.Sheet) g.Node {
	view := &f.grid
	tool := func(id, label, iconName string, act func()) g.Node {
		return kit.Button{ID: id, Label: label, Icon: iconName, Kind: kit.Quiet, Class: "collapsing", OnClick: func() {
			act()
			view.extending = false
		}}.Build(f.page)
	}
	return h.Div(h.Class("row grid-actions"),
		kit.Button{
			ID: "select-range", Label: words.SelectMany, Icon: "fit", Kind: kit.Quiet, Class: "touch-only collapsing", Pressed: &view.extending,
			OnClick: func() { view.extending = !view.extending },
		}.Build(f.page),
		tool("fill-down", words.FillDown, "fill", sheet.FillDown),
		tool("copy-cells", words.CopyCells, "copy", func() { f.page.Command("copy", sheet.Copy()) }),
		tool("clear-cells", words.ClearCells, "close", sheet.Clear),
		tool("edit-work", words.EditWork, "edit", func() { f.editWork(sheet.At(sheet.Active).Work) }),
	)
}

func (f *Feature) editWork(work grid.Work) {
	f.EditBids(work.Unit, work.Trade)
}

func unfinishedAlert(f *Feature, sheet *grid.Sheet) g.Node {
	if sheet.Unfinished() == 0 {
		return nil
	}
	return h.Div(h.ID("unfinished"), kit.Notice{Text: words.Unfinished(sheet.Unfinished()), Action: words.ShowFirst, OnAction: func() {
		f.page.Show(bidsID)
		sheet.SelectUnfinished()
		f.page.Command("grid-focus", "")
	}}.Build(f.page))
}
