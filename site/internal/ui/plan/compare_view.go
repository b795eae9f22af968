package plan

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

const (
	// standingPlans are the columns before the scenarios: the starting plan and the plan on show.
	standingPlans = 2
	unitsInOrder  = 6
)

// compareView sets plans side by side.
type compareView struct{}

// comparedFigure is a row of the comparison.
type comparedFigure struct {
	label string
	of    func(*evaluate.Result) g.Node
}

func (c compareView) Build(f *Feature) g.Node {
	plans := slices.Concat([]state.Scenario{
		{Name: words.T("Starting plan"), Result: f.session.ComparedWith()},
		{Name: words.T("This plan"), Result: f.session.Result()},
	}, f.session.Scenarios())
	columns := []kit.Column{{Content: kit.Unseen(words.T("Figure"))}}
	footer := []g.Node{kit.Unseen(words.T("Actions"))}
	for i, plan := range plans {
		name := words.NameOr(plan.Name, words.T("Scenario"), i-standingPlans)
		columns = append(columns, kit.Column{Title: name, Numeric: true})
		footer = append(footer, c.actions(f, i-standingPlans, name))
	}
	if len(plans) == standingPlans {
		footer = nil
	}
	figures := c.figures(f, plans)
	return kit.Card{
		Title: words.T("Plans side by side"), Lead: words.T("Keep a plan under a name to compare it with others. All are priced with today’s bids and terms."),
		Actions: g.Group{
			kit.Button{ID: "keep-scenario", Label: words.T("Keep this plan"), Icon: "plus", OnClick: func() { c.keep(f) }}.Build(f.page),
		},
		Body: g.Group{
			kit.Table{ID: "compare", Label: words.T("Plans side by side"), Class: "compare", Columns: columns, Footer: footer, Rows: len(figures), Row: func(i int) []g.Node {
				row := kit.Texts(figures[i].label)
				for _, plan := range plans {
					if plan.Result == nil {
						row = append(row, g.Text(words.T("Past the limits")))
					} else {
						row = append(row, figures[i].of(plan.Result))
					}
				}
				return row
			}}.Build(f.page),
		},
	}.Build(f.page)
}

func (compareView) figures(f *Feature, plans []state.Scenario) []comparedFigure {
	var best *evaluate.Result
	for _, plan := range plans {
		if r := plan.Result; r != nil && r.Feasible && (best == nil || r.Profit > best.Profit) {
			best = r
		}
	}
	money := func(amount func(*evaluate.Result) float64) func(*evaluate.Result) g.Node {
		return func(r *evaluate.Result) g.Node { return g.Text(f.show.Money(amount(r))) }
	}
	withDays := func(amount float64, days int) g.Node {
		return g.Group{g.Text(f.show.Money(amount)), g.If(days > 0, h.Span(h.Class("help"), g.Text(words.Days(days))))}
	}
	return []comparedFigure{
		{words.T("Profit"), func(r *evaluate.Result) g.Node {
			return g.Group{
				g.If(!r.Feasible, h.Div(kit.Badge("bad", "", words.T("Over the credit limit")))),
				g.If(r.Feasible && present.Difference(r.Profit, cmp.Or(best, r).Profit) == 0, h.Div(kit.Badge("good", "check", words.T("Best")))),
				h.Strong(g.Text(f.show.Money(r.Profit))),
			}
		}},
		{words.T("Against the starting plan"), func(r *evaluate.Result) g.Node {
			change := present.Difference(r.Profit, f.session.ComparedWith().Profit)
			return h.Span(h.Class(present.Tone(change)), g.Text(present.Signed(change, f.show.Money)))
		}},
		{words.T("Duration"), func(r *evaluate.Result) g.Node {
			return g.Group{g.Text(words.Days(r.Duration)), g.If(f.show.Timeline() != nil, h.Span(h.Class("help"), g.Text(words.T("ends %s", f.show.FinishDay(r.Duration)))))}
		}},
		{words.T("Income"), money(func(r *evaluate.Result) float64 { return r.Breakdown.Income.Amount() })},
		{words.T("Bids and gangs"), money(func(r *evaluate.Result) float64 { return r.Breakdown.DirectCost.Amount() })},
		{words.T("Overheads"), money(func(r *evaluate.Result) float64 { return r.Breakdown.IndirectCost.Amount() })},
		{words.T("Late handovers"), func(r *evaluate.Result) g.Node { return withDays(r.LatePenalty, explain.DaysLate(r)) }},
		{words.T("Idle gangs"), func(r *evaluate.Result) g.Node { return withDays(explain.IdleCost(r), explain.DaysIdle(r)) }},
		{words.T("Waiting plots"), func(r *evaluate.Result) g.Node {
			return withDays(r.UnitWaitCost, explain.DaysWaiting(f.session.Project(), r))
		}},
		{words.T("Interest"), money(func(r *evaluate.Result) float64 { return r.Interest })},
		{words.T("Peak debt"), func(r *evaluate.Result) g.Node { return g.Text(f.show.Money(r.PeakDebt)) }},
		{words.T("Gangs"), func(r *evaluate.Result) g.Node {
			gangs := 0
			for _, n := range f.session.Project().CrewCounts(&r.Plan) {
				gangs += n
			}
			return g.Text(f.page.Locale.Int(gangs))
		}},
		{words.T("Bids unlike this plan’s"), func(r *evaluate.Result) g.Node {
			return g.Text(f.page.Locale.Int(explain.BidsDiffering(r, f.session.Result())))
		}},
		{words.T("Order"), func(r *evaluate.Result) g.Node {
			order := r.Plan.Order
			return h.Ol(h.Class("order-list"),
				g.Map(order[:min(len(order), unitsInOrder)], func(u int) g.Node { return h.Li(g.Text(f.show.UnitName(u))) }),
				g.If(len(order) > unitsInOrder, h.Li(g.Text(words.AndMore(len(order)-unitsInOrder)))),
			)
		}},
	}
}

func (compareView) actions(f *Feature, s int, name string) g.Node {
	if s < 0 {
		return nil
	}
	return h.Div(h.Class("row-actions"),
		kit.Button{ID: kit.IndexedID("use-scenario", s), Label: words.T("Use"), Name: words.Of(words.T("Use"), name), OnClick: func() {
			f.edit(words.T("the change of plan"), func(d *state.Draft) { *d.Plan = d.Scenarios[s].Plan.Clone() })
		}}.Build(f.page),
		kit.Button{Label: words.Of(words.T("Rename"), name), Icon: "edit", Kind: kit.Quiet, IconOnly: true, OnClick: func() {
			f.page.AskName(&kit.NameDialog{Title: words.T("Rename"), Action: words.T("Rename"), Name: name,
				Apply: state.Setter(f.session, words.T("Name"), func(d *state.Draft, name string) { d.Scenarios[s].Name = name })})
		}}.Build(f.page),
		kit.Button{Label: words.Of(words.T("Delete"), name), Icon: "trash", Kind: kit.Quiet, IconOnly: true, Heir: "keep-scenario", OnClick: func() {
			f.edit(words.T("deleting"), func(d *state.Draft) { d.Scenarios = slices.Delete(d.Scenarios, s, s+1) })
		}}.Build(f.page),
	)
}

func (compareView) keep(f *Feature) {
	f.page.AskName(&kit.NameDialog{
		Title: words.T("Keep this plan"), Action: words.T("Keep"), Name: words.Numbered(words.T("Scenario"), len(f.session.Project().Scenarios)+1),
		Apply: func(name string) error {
			return f.session.Edit(words.T("keeping a scenario"), func(d *state.Draft) error {
				d.Scenarios = append(d.Scenarios, model.Scenario{Name: name, Plan: d.Plan.Clone()})
				return nil
			})
		},
	})
}
