package job

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tableFrom returns the width of page from which the plots' fields fit side by side.
func tableFrom(p *model.Project) int {
	if slices.ContainsFunc(p.Units, func(u model.Unit) bool {
		return u.LatePenaltyPerDay >= 1e5 || u.CompletionPayment != nil && *u.CompletionPayment >= 1e7
	}) {
		return 1100
	}
	return 800
}

// unitsState is how the list of units is shown.
type unitsState struct {
	// releases brings in that column before any unit has one.
	releases bool
}

// unitsView edits the house types, and the units with their dates.
type unitsView struct{}

func (c unitsView) Build(f *Feature) g.Node {
	p := f.session.Project()
	lead := words.T("The houses, blocks or floors that every trade passes through. The order of building is under Plan.")
	if p.Terms.DeadlinesFollow == model.FollowPosition {
		lead += " " + words.T("Deadlines follow the position: the first row’s deadline and penalty bind whichever plot is built first, and so on.")
	}
	list := c.table
	if f.page.Width() < tableFrom(p) {
		list = c.summaries
	}
	return h.Div(h.Class("stack"), typesCard{}.Build(f), kit.Card{
		Title: words.T("Plots"), Lead: lead,
		Actions: g.Group{
			kit.Button{ID: "fill-column", Label: words.T("Fill or paste"), Icon: "fill", OnClick: func() { f.showColumn(deadlineColumn, 0, "") }}.Build(f.page),
			kit.Button{ID: "add-unit", Label: words.T("Add plots"), Icon: "plus", OnClick: f.showAddUnits}.Build(f.page),
		},
		Body: list(f),
	}.Build(f.page))
}

func (f *Feature) differsBadge(u int) g.Node {
	return g.If(f.differing()[u] != nil, kit.Badge("warn", "", words.T("Own bids")))
}

func (unitsView) table(f *Feature) g.Node {
	p, columns := f.session.Project(), f.unitColumns(false)
	var headings, widths []string
	for _, column := range columns {
		headings = append(headings, f.columnTitle(column))
		widths = append(widths, [...]string{"minmax(0,3fr)", "minmax(0,4fr)", "minmax(142px,3fr)", "minmax(142px,3fr)", "minmax(0,2.5fr)", "minmax(0,3.5fr)"}[column])
	}
	released := slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.NotBefore > 0 })
	pasted := f.page.On("column", func(e *kit.Event) {
		f.showColumn(unitColumn(kit.Atoi(e.Data["field"])), kit.Atoi(e.Data["unit"]), e.Detail)
	})
	return h.Div(h.Class("stack plots"), kit.Vars("--columns", strings.Join(widths, " ")), pasted,
		g.If(!released, kit.Check{ID: "show-releases", Label: words.T("Some plots are released later"), Checked: f.units.releases, OnChange: func(on bool) { f.units.releases = on }}.Build(f.page)),
		kit.EditList{ID: "units", Headings: headings, Rows: len(p.Units), Row: func(u int) []g.Node {
			var cells []g.Node
			for _, column := range columns {
				cells = append(cells, h.Div(h.Data("field", strconv.Itoa(int(column))), h.Data("unit", strconv.Itoa(u)),
					f.unitField(column, u, true), g.If(column == typeColumn, f.differsBadge(u))))
			}
			return append(cells, kit.Button{
				ID: kit.IndexedID("open-unit", u), Label: words.Of(words.T("More"), f.show.UnitName(u)), Icon: "menu", Kind: kit.Quiet, IconOnly: true,
				OnClick: func() { f.openDialog(&unitDialog{u}) },
			}.Build(f.page))
		}}.Build(f.page),
	)
}

// summaries is the list on a narrow page: a line a unit, which opens its fields.
func (unitsView) summaries(f *Feature) g.Node {
	p := f.session.Project()
	pager := kit.Pager{ID: "units", Total: len(p.Units)}
	first, end := pager.Span(f.page)
	var rows g.Group
	for u := first; u < end; u++ {
		unit := &p.Units[u]
		parts := []string{unit.Type}
		if unit.NotBefore > 0 {
			parts = append(parts, words.T("released %s", f.show.StartDay(unit.NotBefore)))
		}
		if unit.Deadline != nil {
			parts = append(parts, words.T("due %s", f.show.FinishDay(*unit.Deadline)))
		}
		if unit.CompletionPayment != nil && !f.show.HideMoney {
			parts = append(parts, f.show.RoundMoney(*unit.CompletionPayment))
		}
		rows = append(rows, h.Div(h.Button(h.Type("button"), h.ID(kit.IndexedID("open-unit", u)), h.Class("summary-row"), f.page.OnClick(func() { f.openDialog(&unitDialog{u}) }),
			h.Span(h.Class("summary-text"), h.Strong(g.Text(f.show.UnitName(u))), h.Span(h.Class("help"), g.Text(strings.TrimPrefix(strings.Join(parts, " · "), " · ")))),
			f.differsBadge(u), kit.Icon("right"),
		)))
	}
	return g.Group{h.Div(h.ID("units"), h.Class("summaries"), rows), pager.Build(f.page)}
}

// unitDialog holds all that can be said of one unit, and moves, copies or deletes it.
type unitDialog struct{ Unit int }

func (c *unitDialog) Build(f *Feature) g.Node {
	u, p := c.Unit, f.session.Project()
	if u < 0 || u >= len(p.Units) { // it was deleted, here or in another tab
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	var differs g.Node
	if trades := f.differing()[u]; trades != nil {
		text := words.T("Its bids for %s differ from those of its house type.", listOf(trades, f.show.TradeName))
		differs = h.Div(h.Class("question"), kit.Notice{Text: text}.WithActions(h.Div(h.Class("row"), f.conformButton([]int{u}, trades))))
	}
	return kit.Dialog{
		Title: f.show.UnitName(u),
		Body: g.Group{
			kit.Fields(g.Map(f.unitColumns(true), func(column unitColumn) g.Node { return f.unitField(column, u, false) })),
			differs,
			rowActions{List: "units", Name: f.show.UnitName(u), Index: u, Count: len(p.Units), Arrange: (*state.Draft).ArrangeUnits, Follow: func(to int) {
				if c.Unit = to; to < 0 {
					f.page.CloseDialog()
				}
			}}.Build(f),
		},
		Actions: g.Group{
			kit.Button{ID: "unit-bids", Label: words.T("Show its bids"), OnClick: func() { f.showBids(u, grid.All) }}.Build(f.page),
			kit.Button{ID: "unit-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
		},
	}.Build(f.page)
}
