package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// doorState says whether the rare terms are on show. It is set once for a project, so that they do not vanish under an edit.
type doorState struct {
	project string
	open    bool
}

// rareTerms are those of the paper, which few builders need. Their door stands open for a project that uses one.
type rareTerms struct{}

func usesRareTerms(terms *model.Terms) bool {
	usual := model.DefaultTerms()
	return terms.DiscountPercentPerYear != 0 || terms.DeadlinesFollow != model.FollowUnit ||
		terms.PenaltyDelayPeriods != usual.PenaltyDelayPeriods ||
		terms.Billing == model.WorkingDays && terms.PeriodsPerYear != usual.PeriodsPerYear
}

func (c rareTerms) Build(f *Feature) g.Node {
	if f.door.project != f.session.ID() {
		f.door = doorState{f.session.ID(), usesRareTerms(&f.session.Project().Terms)}
	}
	return h.Section(h.Class("card rare-terms"),
		h.Button(h.Type("button"), h.ID("rare-terms"), h.Class("door"), kit.AriaBool("expanded", f.door.open),
			f.page.OnClick(func() { f.door.open = !f.door.open }), kit.Icon("right"), g.Text(words.T("Advanced"))),
		g.Iff(f.door.open, func() g.Node { return g.Group{g.If(!f.show.HideMoney, c.rates(f)), c.deadlines(f)} }),
	)
}

func (rareTerms) rates(f *Feature) g.Node {
	return kit.Fields(
		term(f, kit.Field{
			ID: "discount", Label: words.T("Discount rate"), Unit: words.T("%% a year"),
			Help: words.T("How much less later money is worth. 0 leaves this out."),
		}, entry.Rate, func(t *model.Terms) *float64 { return &t.DiscountPercentPerYear }),
		g.If(f.session.Project().Terms.Billing == model.WorkingDays, term(f, kit.Field{
			ID: "periods-per-year", Label: words.T("Periods in a year"), Unit: words.T("periods"),
			Help: words.T("Turns the yearly rates into rates for a period."),
		}, entry.Rule{Least: 0.01, Most: 1000}, func(t *model.Terms) *float64 { return &t.PeriodsPerYear })),
		delay(f, "penalty-delay", words.T("Penalties are paid after"),
			words.T("For late plots and for waiting. Their rates are under Plots and Trades."),
			func(t *model.Terms) *int { return &t.PenaltyDelayPeriods }),
		g.If(f.session.Project().Terms.CreditLimit == nil, debtMeasure(f)),
	)
}

func (rareTerms) deadlines(f *Feature) g.Node {
	legend := words.T("A deadline belongs to")
	option := func(id string, rule model.DeadlineRule, label, help string) g.Node {
		return kit.Check{
			ID: id, Group: "follow", Label: label, Help: help, Checked: f.session.Project().Terms.DeadlinesFollow == rule,
			OnChange: func(bool) {
				f.edit(words.EditOf(legend), func(d *state.Draft) { d.Terms.DeadlinesFollow = rule })
			},
		}.Build(f.page)
	}
	return kit.Choices(legend, false,
		option("follow-unit", model.FollowUnit, words.T("The plot"),
			words.T("Each plot has its own date, wherever it comes in the order.")),
		option("follow-position", model.FollowPosition, words.T("The position"),
			words.T("The first plot built must meet the first deadline, and so on.")),
	)
}
