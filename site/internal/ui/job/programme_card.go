package job

import (
	"cmp"
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// programmeCard is the builder's standard programme: the days of each trade, for all plots or by house type.
type programmeCard struct{}

func (c programmeCard) Build(f *Feature) g.Node {
	return h.Div(h.Class("trades-layout"),
		kit.Card{
			Title:   words.T("Standard programme"),
			Lead:    words.T("Working days for one gang on one plot. A bid with no days of its own takes these, and follows when they change."),
			Actions: f.templateButton("use-template"),
			Body:    g.Group{c.assumptions(f), c.table(f), c.exceptions(f), paceList{}.Build(f)},
		}.Build(f.page),
		network{}.Build(f),
	)
}

func (c programmeCard) table(f *Feature) g.Node {
	p, types := f.session.Project(), f.typeNames()[1:]
	lines := map[model.StandardDays]model.StandardDays{}
	byType := false
	for _, line := range p.Programme {
		if line.Unit == 0 {
			lines[model.StandardDays{Trade: line.Trade, Type: line.Type}] = line
			byType = byType || line.Type != ""
		}
	}
	if len(types) == 1 && !byType && !slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Type == "" }) {
		types = nil
	}
	pager := kit.Pager{ID: "programme-types", Total: len(types), Size: 6}
	first, end := pager.Span(f.page)
	headings := slices.Concat([]string{words.T("Trade"), words.T("All plots")}, types[first:end])
	row := func(t int) []g.Node {
		all := lines[model.StandardDays{Trade: t}]
		all.Trade = t
		cells := []g.Node{f.show.TradeLabel(t), c.cell(f, kit.IndexedID("standard", t), words.T("All plots"), all, 0)}
		for i := first; i < end; i++ {
			key := model.StandardDays{Trade: t, Type: types[i]}
			cells = append(cells, c.cell(f, kit.IndexedID("standard", t, i), types[i], cmp.Or(lines[key], key), all.Days))
		}
		return cells
	}
	return h.Div(h.Class("dense programme"), kit.Vars("--columns", fmt.Sprintf("minmax(0,2.4fr) repeat(%d,minmax(0,1fr))", len(headings)-1)),
		pager.Build(f.page),
		kit.EditList{ID: "programme", Headings: headings, Rows: len(p.Trades), PageSize: model.MaxTrades, Row: row}.Build(f.page))
}

// cell edits a line, which has no days yet if it is not in the programme. It then shows those for all plots, in grey.
func (programmeCard) cell(f *Feature, id, heading string, line model.StandardDays, inherited int) g.Node {
	field := kit.RowField(id, words.WorkName(words.T("Days"), heading), f.show.TradeName(line.Trade))
	if inherited > 0 {
		field.Placeholder = f.page.Locale.Int(inherited)
	}
	if line.Assumed {
		field.Label = words.WithUnit(field.Label, words.T("assumed"))
	}
	set := state.Setter(f.session, words.T("Standard programme"), func(d *state.Draft, days float64) {
		d.SetStandardDays(line.Trade, line.Type, int(days))
	})
	return h.Div(g.If(line.Assumed, h.Class("assumed")), kit.NumberField{
		Field: field, Rule: entry.Duration, Value: float64(line.Days), Empty: line.Days == 0,
		Set: set, Clear: func() error { return set(0) },
	}.Build(f.page))
}

func (programmeCard) assumptions(f *Feature) g.Node {
	if !slices.ContainsFunc(f.session.Project().Programme, func(line model.StandardDays) bool { return line.Assumed }) {
		return nil
	}
	confirm := func(d *state.Draft) {
		for i := range d.Programme {
			d.Programme[i].Assumed = false
		}
	}
	notice := kit.Notice{Text: words.T("The days with a dashed edge are a template’s assumptions. Type your own over them.")}
	return f.question("assumed-days", notice, f.rule("confirm-days", words.T("They are right"), confirm))
}

// exceptions names what a change to the table does not reach.
func (programmeCard) exceptions(f *Feature) g.Node {
	ownDays := f.coverage().OwnDays
	var notices g.Group
	if len(f.session.Project().Programme) == 0 && f.coverage().NoDays == nil {
		return kit.Muted(words.T("Every bid has days of its own, so this table may stay empty."))
	}
	if ownDays != nil {
		text := words.T("Some bids have days of their own, which this table leaves alone: %s.", listOf(ownDays, f.show.TradeName))
		notices = append(notices, f.question("own-days", kit.Notice{Text: text},
			f.rule("use-standard", words.T("Give them the standard days"), func(d *state.Draft) { d.UseStandardDays(ownDays) })))
	}
	var units []int
	for _, line := range f.session.Project().Programme {
		if line.Unit != 0 && !slices.Contains(units, line.Unit-1) {
			units = append(units, line.Unit-1)
		}
	}
	if units != nil {
		text := words.T("Some plots have standard days of their own, which this table leaves alone: %s.", listOf(units, f.show.UnitName))
		notices = append(notices, f.question("plot-days", kit.Notice{Text: text},
			f.rule("drop-plot-days", words.T("Give them the table’s days"), (*state.Draft).DropPlotDays)))
	}
	return notices
}

// paceList has the firms that are faster or slower than the programme.
type paceList struct{}

func (paceList) Build(f *Feature) g.Node {
	p := f.session.Project()
	set := func(firm string, percent int) error {
		return f.session.Change(words.EditOf(firm), func(d *state.Draft) { d.SetPace(firm, percent) })
	}
	others := slices.Clone(f.coverage().Followers)
	var fields g.Group
	for i, pace := range p.Paces {
		others = slices.DeleteFunc(others, func(firm string) bool { return firm == pace.Firm })
		fields = append(fields, kit.NumberField{
			Field: kit.Field{ID: kit.IndexedID("pace", i), Label: pace.Firm, Unit: words.T("%% of the days")},
			Rule:  entry.Rule{Least: 10, Most: model.MaxPercent, Whole: true}, Value: float64(pace.Percent),
			Set:   func(percent float64) error { return set(pace.Firm, int(percent)) },
			Clear: func() error { return set(pace.Firm, 0) },
		}.Build(f.page))
	}
	if len(others) > 0 {
		options := slices.Concat([]string{words.None}, others)
		fields = append(fields, selectField(f, kit.Field{ID: "add-pace", Label: words.T("Add a firm")}, options, 0, func(i int) {
			if i > 0 && f.page.Accepted(set(options[i], 100)) {
				f.page.Command("select", kit.IndexedID("pace", len(p.Paces)))
			}
		}))
	}
	return g.If(fields != nil && len(p.Programme) > 0, h.FieldSet(
		h.Legend(g.Text(words.T("Is a firm faster or slower?")),
			h.Span(h.Class("help"), g.Text(words.T("At 80 it takes 8 days where the programme has 10.")))),
		kit.Fields(fields)))
}
