package ui

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

const (
	// standingPlans are the columns before the scenarios: the starting plan and the plan on show.
	standingPlans = 2
	unitsInOrder  = 6
)

// CompareView sets plans side by side.
type CompareView struct{}

// comparedFigure is a row of the comparison.
type comparedFigure struct {
	label string
	of    func(*evaluate.Result) g.Node
}

// Build implements Component.
func (c CompareView) Build(a *App) g.Node {
	plans := slices.Concat([]state.Scenario{
		{Name: words.StartingPlan, Result: a.Session.Baseline()},
		{Name: words.ThisPlan, Result: a.Session.Result()},
	}, a.Session.Scenarios())
	columns := []Column{{Content: unseen(words.Figure)}}
	footer := []g.Node{unseen(words.Actions)}
	for i, plan := range plans {
		name := words.NameOr(plan.Name, words.Scenario, i-standingPlans)
		columns = append(columns, Column{Title: name, Numeric: true})
		footer = append(footer, c.actions(a, i-standingPlans, name))
	}
	if len(plans) == standingPlans {
		footer = nil
	}
	figures := c.figures(a, plans)
	return Card{
		Title: words.Scenarios, Lead: words.ScenariosLead,
		Actions: g.Group{
			Button{ID: "keep-scenario", Label: words.KeepScenario, Icon: "plus", OnClick: func() { c.keep(a) }}.Build(a),
			Button{ID: "try-methods", Label: words.TryMethods, Disabled: a.Session.Search() != nil, OnClick: func() { c.tryMethods(a) }}.Build(a),
		},
		Body: g.Group{
			Table{ID: "compare", Label: words.Scenarios, Class: "compare", Columns: columns, Footer: footer, Rows: len(figures), Row: func(i int) []g.Node {
				row := texts(figures[i].label)
				for _, plan := range plans {
					if plan.Result == nil {
						row = append(row, g.Text(words.TooLarge))
					} else {
						row = append(row, figures[i].of(plan.Result))
					}
				}
				return row
			}}.Build(a),
			h.P(h.Class("help"), g.Text(words.TryMethodsHelp)),
		},
	}.Build(a)
}

func (CompareView) figures(a *App, plans []state.Scenario) []comparedFigure {
	var best *evaluate.Result
	for _, plan := range plans {
		if r := plan.Result; r != nil && r.Feasible && (best == nil || r.Profit > best.Profit) {
			best = r
		}
	}
	return []comparedFigure{
		{words.Profit, func(r *evaluate.Result) g.Node {
			return g.Group{
				g.If(!r.Feasible, h.Div(badge("bad", "", words.OverLimit))),
				g.If(r.Feasible && difference(r.Profit, cmp.Or(best, r).Profit) == 0, h.Div(badge("good", "check", words.Best))),
				h.Strong(g.Text(a.Money(r.Profit))),
			}
		}},
		{words.AgainstBase, func(r *evaluate.Result) g.Node {
			change := difference(r.Profit, a.Session.Baseline().Profit)
			return h.Span(h.Class(tone(change)), g.Text(signed(change, a.Money)))
		}},
		{words.Duration, func(r *evaluate.Result) g.Node {
			return g.Group{g.Text(words.Days(r.Duration)), g.If(a.timeline() != nil, h.Span(h.Class("help"), g.Text(words.Ends(a.FinishDay(r.Duration)))))}
		}},
		{words.Income, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.Breakdown.Income.Amount())) }},
		{words.DirectCost, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.Breakdown.DirectCost.Amount())) }},
		{words.IndirectCost, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.Breakdown.IndirectCost.Amount())) }},
		{words.DaysLate, func(r *evaluate.Result) g.Node { return g.Text(a.Locale.Int(explain.DaysLate(r))) }},
		{words.LatePenalties, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.LatePenalty)) }},
		{words.DaysIdle, func(r *evaluate.Result) g.Node { return g.Text(a.Locale.Int(explain.DaysIdle(r))) }},
		{words.IdlePenalty, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.IdlePenalty)) }},
		{words.Interest, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.Interest)) }},
		{words.PeakDebt, func(r *evaluate.Result) g.Node { return g.Text(a.Money(r.PeakDebt)) }},
		{words.BidsDiffering, func(r *evaluate.Result) g.Node {
			return g.Text(a.Locale.Int(explain.BidsDiffering(r, a.Session.Result())))
		}},
		{words.Order, func(r *evaluate.Result) g.Node {
			order := r.Plan.Order
			return h.Ol(h.Class("order-list"),
				g.Map(order[:min(len(order), unitsInOrder)], func(u int) g.Node { return h.Li(g.Text(a.unitName(u))) }),
				g.If(len(order) > unitsInOrder, h.Li(g.Text(words.AndMore(len(order)-unitsInOrder)))),
			)
		}},
	}
}

func (CompareView) actions(a *App, s int, name string) g.Node {
	if s < 0 {
		return nil
	}
	return h.Div(h.Class("row-actions"),
		Button{ID: indexedID("use-scenario", s), Label: words.UseScenario, Name: words.Of(words.UseScenario, name), OnClick: func() {
			a.edit(words.EditPlan, func(d *state.Draft) { *d.Plan = d.Scenarios[s].Plan.Clone() })
		}}.Build(a),
		Button{Label: words.Of(words.Rename, name), Icon: "edit", Kind: Quiet, IconOnly: true, OnClick: func() {
			a.askName(&NameDialog{Title: words.Rename, Action: words.Rename, Name: name,
				Apply: editing(a, words.Name, func(d *state.Draft, name string) { d.Scenarios[s].Name = name })})
		}}.Build(a),
		Button{Label: words.Of(words.Delete, name), Icon: "trash", Kind: Quiet, IconOnly: true, Heir: "keep-scenario", OnClick: func() {
			a.edit(words.EditDelete, func(d *state.Draft) { d.Scenarios = slices.Delete(d.Scenarios, s, s+1) })
		}}.Build(a),
	)
}

func (CompareView) keep(a *App) {
	a.askName(&NameDialog{
		Title: words.KeepScenario, Action: words.Keep, Name: words.Numbered(words.Scenario, len(a.Session.Project().Scenarios)+1),
		Apply: func(name string) error {
			return a.Session.Edit(words.EditKeepScenario, func(d *state.Draft) error {
				d.Scenarios = append(d.Scenarios, model.Scenario{Name: name, Plan: d.Plan.Clone()})
				return nil
			})
		},
	})
}

func (CompareView) tryMethods(a *App) {
	var trials []state.Trial
	for _, algorithm := range []solve.Algorithm{solve.Auto, solve.SASA, solve.SAGS, solve.Random} {
		trials = append(trials, state.Trial{Name: methodName(algorithm), Options: a.searchOptions(algorithm)})
	}
	a.Session.Try(trials, func(_ *solve.Result, err error) { a.fail(words.SearchFailed, err) })
}
