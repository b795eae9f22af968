package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// lagsFrom is the width of page below which the column of lags waits to be asked for, so that a whole bid fits.
const lagsFrom = 640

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
	view.sheet.HideMoney = f.show.HideMoney
	if view.sheet.Refresh(); view.sheet.Lags == nil && f.page.Width() < lagsFrom {
		view.sheet.Lags = new(false)
		view.sheet.Refresh()
	}
	return view.sheet
}

// bidsView is the grid of bids with its tools.
type bidsView struct{}

func (c bidsView) Build(f *Feature) g.Node {
	sheet := f.sheet()
	lead := words.T("Each firm’s days and cost, side by side. Type in the empty columns to add a firm; the shaded bid is in the plan.")
	if state.Placeholders(f.session.Project()) > 0 {
		lead = words.T("Name the firms beside each trade, and type their days and cost for one plot over the grey figures. Leave a bid empty where a firm gave none.")
	}
	return kit.Card{
		Title: words.T("Bids"), Lead: lead,
		Actions: kit.Button{ID: "copy-bids", Label: words.T("Copy bids"), Icon: "copy", OnClick: func() { f.showCopyBids(sheet) }}.Build(f.page),
		Body: g.Group{
			h.Div(h.Class("grid-tools"), c.filters(f, sheet), c.tools(f, sheet)),
			bidGrid{Sheet: sheet}.Build(f),
			unfinishedAlert(f, sheet),
			c.differences(f, sheet),
			f.packageAlerts(),
			h.P(h.ID("grid-keys"), h.Class("help"),
				g.Text(words.T("Arrows, Tab and Enter move; Shift selects; Ctrl+C and Ctrl+V copy and paste; Ctrl+D fills down. Esc, then Tab, leaves the grid.")),
				g.If(sheet.ShowsLags(), g.Text(" "+words.T("Lag is the wait after a work before those that follow it; a negative lag is an overlap.")))),
		},
	}.Build(f.page)
}

// showBids turns to the grid with these filters.
func (f *Feature) showBids(unit, trade int) {
	sheet := f.sheet()
	sheet.Unit, sheet.Trade = unit, trade
	f.sheet().Select(grid.Point{}, false)
	f.page.Show(bidsID)
	f.page.Command("grid-reveal", "")
}

func (bidsView) filters(f *Feature, sheet *grid.Sheet) g.Node {
	p := f.session.Project()
	first, rows := grid.All, []string{words.T("All plots")}
	if sheet.HasTypes() {
		first, rows = grid.ByType, []string{words.T("By house type"), words.T("Plot by plot")}
	}
	return h.Div(h.Class("row grid-filters"),
		kit.Select{
			ID: "trade-filter", Label: words.T("Trade"), HideLabel: true, Options: kit.ListNames(len(p.Trades), f.show.TradeName, words.T("All trades")),
			Selected: sheet.Trade + 1, OnChange: func(i int) { f.showBids(sheet.Unit, i-1) },
		}.Build(f.page),
		kit.Select{
			ID: "unit-filter", Label: words.T("Plot"), HideLabel: true, Options: kit.ListNames(len(p.Units), f.show.UnitName, rows...),
			Selected: max(0, sheet.Unit-first), OnChange: func(i int) { f.showBids(i+first, sheet.Trade) },
		}.Build(f.page),
		kit.Check{ID: "show-lags", Label: words.T("Lags"), Checked: sheet.ShowsLags(), OnChange: func(on bool) { sheet.Lags = &on }}.Build(f.page),
		g.If(sheet.Payment() == state.ByCostPlus && !f.show.HideMoney,
			kit.Check{ID: "show-prices", Label: words.T("Prices"), Checked: sheet.ShowPrices, OnChange: func(on bool) { sheet.ShowPrices = on }}.Build(f.page)),
	)
}

// differences names the plots that the active row of a house type does not speak for.
func (bidsView) differences(f *Feature, sheet *grid.Sheet) g.Node {
	work := sheet.Row(sheet.Active.Row)
	if work.Heading() {
		return nil
	}
	_, differing := sheet.Units(work)
	if sheet.Differs(work) {
		differing = []int{work.Unit}
	}
	if len(differing) == 0 {
		return nil
	}
	text := words.N(len(differing), "%s has its own bids for %s, which a change to its house type leaves alone.",
		"%s have their own bids for %s, which a change to their house type leaves alone.", listOf(differing, f.show.UnitName), f.show.TradeName(work.Trade))
	return h.Div(h.ID("differences"), h.Class("question"), kit.Notice{Text: text}.WithActions(h.Div(h.Class("row"),
		g.If(work.OfType, kit.Button{ID: "show-differing", Label: words.T("Show"), OnClick: func() { f.showBids(grid.All, work.Trade) }}.Build(f.page)),
		f.conformButton(differing, []int{work.Trade}).Build(f.page),
	)))
}

func (bidsView) tools(f *Feature, sheet *grid.Sheet) g.Node {
	view, edit := &f.grid, words.T("Edit one work")
	if onFirm(sheet) {
		edit = words.T("Edit this firm")
	}
	tool := func(id, label, iconName string, act func()) g.Node {
		return kit.Button{ID: id, Label: label, Icon: iconName, Kind: kit.Quiet, Class: "collapsing", OnClick: func() {
			act()
			view.extending = false
		}}.Build(f.page)
	}
	return h.Div(h.Class("row grid-actions"),
		kit.Button{
			ID: "select-range", Label: words.T("Select a range"), Icon: "fit", Kind: kit.Quiet, Class: "touch-only collapsing", Pressed: &view.extending,
			OnClick: func() { view.extending = !view.extending },
		}.Build(f.page),
		tool("fill-down", words.T("Fill down"), "fill", sheet.FillDown),
		tool("copy-cells", words.T("Copy"), "copy", func() { f.page.Command("copy", sheet.Copy()) }),
		tool("clear-cells", words.T("Clear"), "close", sheet.Clear),
		tool("edit-work", edit, "edit", func() { f.editActive(sheet) }),
	)
}

// onFirm reports whether the active cell is the heading of a firm's column.
func onFirm(sheet *grid.Sheet) bool {
	cell := sheet.At(sheet.Active)
	return cell.Heading() && sheet.Columns()[sheet.Active.Column].OfBid() && cell.Firm < len(sheet.Firms(cell.Trade))
}

// editActive opens the firm or the plot's work under the cursor or, from a row that stands for many works, lists them.
func (f *Feature) editActive(sheet *grid.Sheet) {
	switch cell := sheet.At(sheet.Active); {
	case onFirm(sheet):
		f.openDialog(&firmDialog{Trade: cell.Trade, Column: cell.Firm})
	case cell.Heading() || cell.OfType:
		f.showBids(grid.All, cell.Trade)
	default:
		f.EditBids(cell.Unit, cell.Trade)
	}
}

func unfinishedAlert(f *Feature, sheet *grid.Sheet) g.Node {
	if sheet.Unfinished() == 0 {
		return nil
	}
	return h.Div(h.ID("unfinished"), kit.Notice{Text: words.Unfinished(sheet.Unfinished()), Action: words.T("Show"), OnAction: func() {
		f.page.Show(bidsID)
		sheet.SelectUnfinished()
		f.page.Command("grid-focus", "")
	}}.Build(f.page))
}
