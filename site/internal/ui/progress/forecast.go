package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// forecastView sets the plan with its records against the baseline.
type forecastView struct{}

func (c forecastView) Build(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	forecast := progress.Compare(p, r)
	head := kit.Card{ID: "forecast", Title: words.T("Forecast on %s", f.show.StartDay(r.StatusDay)), Body: c.figures(f, forecast)}
	rebase := kit.Button{ID: "baseline", Label: words.T("Fix a new baseline"), OnClick: func() { f.openDialog(&baselineDialog{}) }}
	return g.Group{
		f.noBaseline(),
		head.Build(f.page),
		h.Div(h.Class("columns"), g.Iff(forecast != nil && !f.show.HideMoney, func() g.Node { return f.causesCard(forecast) }), watchList{}.Build(f)),
		f.links.Charts.Build(f.page),
		c.handovers(f, forecast),
		g.If(forecast != nil, h.Div(rebase.Build(f.page))),
	}
}

func (forecastView) figures(f *Feature, forecast *progress.Forecast) g.Node {
	p, r := f.session.Project(), f.session.Result()
	late := 0
	for _, unit := range r.Units {
		if unit.DaysLate > 0 {
			late++
		}
	}
	var profit, finish, debt []g.Node
	if forecast != nil {
		was := p.Progress.Baseline
		baseline := func(text string) g.Node { return toned("muted", words.T("baseline %s", text)) }
		profit = []g.Node{h.Span(h.ID("forecast-gain"), f.gained(forecast.Gain.Amount(), f.show.RoundMoney)), baseline(f.show.RoundMoney(was.Profit))}
		finish = []g.Node{shifted(forecast.Slip), baseline(f.show.FinishDay(was.Duration))}
		debt = []g.Node{baseline(f.show.RoundMoney(was.PeakDebt))}
	}
	if !r.Feasible {
		debt = append(debt, kit.Badge("bad", "alert", words.T("Over the credit limit")))
	}
	return h.Dl(h.Class("site-figures"),
		g.If(!f.show.HideMoney, figure("forecast-profit", words.T("Profit"), g.Text(f.show.RoundMoney(r.Profit)), profit...)),
		figure("forecast-finish", words.T("Last handover"), g.Text(f.show.FinishDay(r.Duration)), finish...),
		g.If(f.session.Project().Features()&model.UsesDeadlines != 0, figure("forecast-late", words.T("Plots past their deadline"), g.Text(f.page.Locale.Int(late)))),
		g.If(!f.show.HideMoney, figure("forecast-debt", words.T("Peak debt still to come"), g.Text(f.show.RoundMoney(r.PeakDebt)), debt...)),
	)
}

func (forecastView) handovers(f *Feature, forecast *progress.Forecast) g.Node {
	r := f.session.Result()
	columns := kit.Headings(1, words.T("Plot"), words.T("Forecast"), words.T("Deadline"))
	if forecast != nil {
		columns = slices.Insert(columns, 1, kit.Column{Title: words.T("Baseline"), Numeric: true})
	}
	row := func(position int) []g.Node {
		u := r.Plan.Order[position]
		unit := &r.Units[u]
		_, finish := f.show.SpanDays(unit.Span)
		cells := []g.Node{g.Text(f.show.UnitName(u)), g.Text(finish), g.Group{
			g.Text(f.show.DeadlineOrNone(unit.Deadline)),
			g.If(unit.DaysLate > 0, toned("help bad", words.N(unit.DaysLate, "%d day late", "%d days late", unit.DaysLate))),
		}}
		if forecast == nil {
			return cells
		}
		was := forecast.Handovers[u]
		if was == 0 || unit.Days() == 0 {
			return slices.Insert(cells, 1, g.Text(f.show.DeadlineOrNone(nil)))
		}
		cells[1] = g.Group{cells[1], g.If(unit.Finish != was, h.Span(h.Class("help"), shifted(unit.Finish-was)))}
		return slices.Insert(cells, 1, g.Text(f.show.FinishDay(was)))
	}
	title := words.T("Handovers")
	table := kit.Table{ID: "handovers", Label: title, Columns: columns, Rows: len(r.Units), Row: row}
	return kit.Card{Title: title, Body: table.Build(f.page)}.Build(f.page)
}
