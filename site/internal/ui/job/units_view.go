package job

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// unitsView edits the house types, and the units with their dates.
type unitsView struct{}

func (c unitsView) Build(f *Feature) g.Node {
	lead := words.T("The houses or floors that every trade passes through. Tick several to make a block or a phase.")
	if f.session.Project().Terms.DeadlinesFollow == model.FollowPosition {
		lead += " " + words.T("Deadlines follow the position: the first row’s deadline and penalty bind whichever plot is built first, and so on.")
	}
	columns := f.unitColumns(false)
	list := c.table
	if f.page.Width() < tableFrom(f.session.Project(), columns) {
		list = c.summaries
	}
	return h.Div(h.Class("stack"), typesCard{}.Build(f), kit.Card{
		Title: words.T("Plots"), Lead: lead,
		Actions: g.Group{
			kit.Button{
				ID: "fill-column", Label: words.T("Fill or paste"), Icon: "fill", OnClick: func() { f.showColumn(deadlineColumn, 0, "") },
			}.Build(f.page),
			kit.Button{ID: "add-unit", Label: words.T("Add plots"), Icon: "plus", OnClick: f.showAddUnits}.Build(f.page),
		},
		Body: g.Group{orderFields{}.Build(f), stagesLine(f), list(f, columns), selectionBar{}.Build(f)},
	}.Build(f.page))
}

// leastWidths are those of the columns, in CSS pixels.
var leastWidths = [...]int{nameColumn: 92, typeColumn: 130, releaseColumn: 142, deadlineColumn: 142, penaltyColumn: 100, saleColumn: 100}

// tableFrom returns the width of page from which the plots' fields fit side by side.
func tableFrom(p *model.Project, columns []unitColumn) int {
	const around, gap, longAmounts = 185, 6, 100
	width := around
	for _, column := range columns {
		width += leastWidths[column] + gap
	}
	if slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.LatePenaltyPerDay >= 1e5 || state.PlotPrice(&u) >= 1e7 }) {
		width += longAmounts
	}
	return max(width, tradesTableFrom)
}

func (f *Feature) differsBadge(u int) g.Node {
	return g.If(f.differing()[u] != nil, kit.Badge("warn", "", words.T("Own bids")))
}

// groupsOf names a unit's phase, where there are several, and its block.
func groupsOf(unit *model.Unit, phased bool) []string {
	var groups []string
	if phased {
		groups = append(groups, phaseName(unit.PhaseNumber()))
	}
	if unit.Block != "" {
		groups = append(groups, words.Of(words.T("Block"), unit.Block))
	}
	return groups
}

func (unitsView) table(f *Feature, columns []unitColumn) g.Node {
	p := f.session.Project()
	phased := len(state.Phases(p)) > 1
	headings, widths := []string{""}, []string{"var(--target)"}
	for _, column := range columns {
		least := strconv.Itoa(leastWidths[column])
		headings, widths = append(headings, f.columnTitle(column)), append(widths, "minmax("+least+"px,"+least+"fr)")
	}
	pasted := f.page.On("column", func(e *kit.Event) {
		f.showColumn(unitColumn(kit.Atoi(e.Data["field"])), kit.Atoi(e.Data["unit"]), e.Detail)
	})
	row := func(u int) []g.Node {
		unit := &p.Units[u]
		notes := map[unitColumn]g.Node{typeColumn: f.differsBadge(u)}
		if groups := groupsOf(unit, phased); groups != nil {
			notes[nameColumn] = h.Span(h.Class("help groups"), g.Text(strings.Join(groups, " · ")))
		}
		if !state.Sold(unit) {
			notes[saleColumn] = h.Span(h.Class("help"), g.Text(words.T("by stage")))
		}
		cells := []g.Node{f.selectBox(u)}
		for _, column := range columns {
			cells = append(cells, h.Div(h.Data("field", strconv.Itoa(int(column))), h.Data("unit", strconv.Itoa(u)),
				f.unitField(column, u, true), notes[column]))
		}
		return append(cells, moreButton(f, kit.IndexedID("open-unit", u), f.show.UnitName(u), func() { f.openDialog(&unitDialog{u}) }))
	}
	return h.Div(h.Class("stack dense"), kit.Vars("--columns", strings.Join(widths, " ")), pasted,
		kit.EditList{ID: "units", Headings: headings, Rows: len(p.Units), Row: row}.Build(f.page))
}

// summaries is the list on a narrow page: a line a unit, which opens its fields.
func (c unitsView) summaries(f *Feature, _ []unitColumn) g.Node {
	p := f.session.Project()
	phased := len(state.Phases(p)) > 1
	pager := kit.Pager{ID: "units", Total: len(p.Units)}
	first, end := pager.Span(f.page)
	var rows g.Group
	for u := first; u < end; u++ {
		rows = append(rows, h.Div(h.Class("ticked-row"), f.selectBox(u), summaryRow{
			ID: kit.IndexedID("open-unit", u), Title: f.show.UnitName(u), Text: c.summary(f, &p.Units[u], phased),
			Aside: f.differsBadge(u), Open: func() { f.openDialog(&unitDialog{u}) },
		}.Build(f)))
	}
	return g.Group{h.Div(h.ID("units"), h.Class("summaries"), rows), pager.Build(f.page)}
}

func (unitsView) summary(f *Feature, unit *model.Unit, phased bool) string {
	parts := append([]string{unit.Type}, groupsOf(unit, phased)...)
	if unit.NotBefore > 0 {
		parts = append(parts, words.T("released %s", f.show.StartDay(unit.NotBefore)))
	}
	if unit.Deadline != nil {
		parts = append(parts, words.T("due %s", f.show.FinishDay(*unit.Deadline)))
	}
	switch {
	case f.show.HideMoney:
	case state.Sold(unit):
		parts = append(parts, f.show.RoundMoney(state.PlotPrice(unit)))
	case f.staged():
		parts = append(parts, f.show.RoundMoney(state.PlotPrice(unit))+" "+words.T("by stage"))
	}
	return strings.TrimPrefix(strings.Join(parts, " · "), " · ")
}
