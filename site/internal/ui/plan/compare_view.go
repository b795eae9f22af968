package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// compareView sets plans side by side.
type compareView struct{}

func (c compareView) Build(f *Feature) g.Node {
	plans := []*totals{totalsOf(words.T("This plan"), f.session.Result())}
	if before := f.reference(); before != nil {
		plans = append(plans, before)
	}
	columns, footer := []kit.Column{{Content: kit.Unseen(words.T("Figure"))}}, []g.Node{kit.Unseen(words.T("Actions"))}
	for _, plan := range plans {
		columns, footer = append(columns, kit.Column{Title: plan.name, Numeric: true}), append(footer, nil)
	}
	shown := slices.Clone(plans) // with nil for a plan past the limits
	for s, kept := range f.session.Scenarios() {
		name := words.NameOr(kept.Name, words.T("Scenario"), s)
		columns, footer = append(columns, kit.Column{Title: name, Numeric: true}), append(footer, c.actions(f, s, name))
		if kept.Result == nil {
			shown = append(shown, nil)
			continue
		}
		plans = append(plans, totalsOf(name, kept.Result))
		shown = append(shown, plans[len(plans)-1])
	}
	if len(f.session.Scenarios()) == 0 {
		footer = nil
	}
	figures, title := append(f.comparedTotals(plans), f.comparedChoices(plans)...), words.T("Plans side by side")
	row := func(i int) []g.Node {
		cells := []g.Node{figures[i].label}
		for _, plan := range shown {
			if plan == nil {
				cells = append(cells, g.Text(words.T("Past the limits")))
			} else {
				cells = append(cells, figures[i].of(plan))
			}
		}
		return cells
	}
	return kit.Card{
		Title: title, Lead: words.T("Keep a plan under a name to compare it with others. All are priced with today’s bids and terms."),
		Actions: kit.Button{ID: "keep-scenario", Label: words.T("Keep this plan"), Icon: "plus", OnClick: func() { c.keep(f) }}.Build(f.page),
		Body: kit.Table{
			ID: "compare", Label: title, Class: "compare", Columns: columns, Footer: footer, Rows: len(figures), PageSize: len(figures), Row: row,
		}.Build(f.page),
	}.Build(f.page)
}

func (compareView) actions(f *Feature, s int, name string) g.Node {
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
