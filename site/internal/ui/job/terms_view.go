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

// termsView edits the contract, the cost of money and the calendar.
type termsView struct{}

func (c termsView) Build(f *Feature) g.Node {
	return h.Div(h.Class("columns"),
		h.Div(h.Class("stack"), c.project(f), c.pricing(f), c.payment(f)),
		h.Div(h.Class("stack"), c.credit(f), c.penalties(f), calendarForm{}.Build(f)),
	)
}

// term is the field for one number of the terms.
func term[T int | float64](f *Feature, field kit.Field, rule entry.Rule, of func(*model.Terms) *T) g.Node {
	return kit.NumberField{
		Field: field, Rule: rule, Value: float64(*of(&f.session.Project().Terms)),
		Set: state.Setter(f.session, field.Label, func(d *state.Draft, value float64) { *of(&d.Terms) = T(value) }),
	}.Build(f.page)
}

func (termsView) project(f *Feature) g.Node {
	p := f.session.Project()
	return kit.Card{Title: words.Project, Body: kit.Fields(
		kit.Field{
			ID: "name", Label: words.ProjectName, Text: p.Name,
			Commit: func(name string) error { return f.session.Rename(f.session.ID(), name) },
		}.Build(f.page),
		kit.Field{
			ID: "currency", Label: words.Currency, Help: words.CurrencyHelp, Text: p.Currency,
			Commit: state.Setter(f.session, words.Currency, func(d *state.Draft, text string) { d.Currency = text }),
		}.Build(f.page),
	)}.Build(f.page)
}

// pricingChoices offers the two kinds of contract, each with what it does to the advice.
func pricingChoices(f *Feature, id string, chosen model.Pricing, hideLegend bool, choose func(model.Pricing)) g.Node {
	option := func(pricing model.Pricing, label, help string) g.Node {
		return kit.Check{
			ID: id + "-" + string(pricing), Group: id, Label: label, Help: help, Checked: chosen == pricing,
			OnChange: func(bool) { choose(pricing) },
		}.Build(f.page)
	}
	return kit.Choices(words.Pricing, hideLegend, option(model.Fixed, words.Fixed, words.FixedHelp), option(model.CostPlus, words.CostPlus, words.CostPlusHelp))
}

func (termsView) pricing(f *Feature) g.Node {
	terms := &f.session.Project().Terms
	body := g.Group{pricingChoices(f, "pricing", terms.Pricing, true, func(pricing model.Pricing) {
		if pricing == model.Fixed && state.Unpriced(f.session.Project()) > 0 {
			f.showPrices()
			return
		}
		f.edit(words.EditOf(words.Pricing), func(d *state.Draft) { d.Terms.Pricing = pricing })
	})}
	if terms.Pricing == model.CostPlus {
		body = append(body, kit.Fields(term(f, kit.Field{ID: "margin", Label: words.Margin, Unit: words.Percent, Help: words.MarginHelp},
			entry.Margin, func(t *model.Terms) *float64 { return &t.MarginPercent })))
	}
	return kit.Card{Title: words.Pricing, Body: body}.Build(f.page)
}

func (termsView) payment(f *Feature) g.Node {
	return kit.Card{Title: words.Payment, Body: g.Group{kit.Fields(
		term(f, kit.Field{ID: "period-days", Label: words.PeriodDays, Unit: words.WorkingDays, Help: words.PeriodDaysHelp},
			entry.Duration, func(t *model.Terms) *int { return &t.PeriodDays }),
		term(f, kit.Field{ID: "periods-per-year", Label: words.PeriodsPerYear, Unit: words.Periods, Help: words.PeriodsPerYearHelp},
			entry.Rule{Least: 0.01, Most: 1000}, func(t *model.Terms) *float64 { return &t.PeriodsPerYear }),
		term(f, kit.Field{ID: "payment-delay", Label: words.PaymentDelay, Unit: words.Periods, Help: words.PaymentDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.PaymentDelayPeriods }),
		term(f, kit.Field{ID: "advance", Label: words.Advance, Unit: words.PercentOfValue, Help: words.AdvanceHelp},
			entry.Share, func(t *model.Terms) *float64 { return &t.AdvancePercent }),
		term(f, kit.Field{ID: "retention", Label: words.Retention, Unit: words.PercentOfValue, Help: words.RetentionHelp},
			entry.Share, func(t *model.Terms) *float64 { return &t.RetentionPercent }),
		term(f, kit.Field{ID: "retention-delay", Label: words.RetentionDelay, Unit: words.Periods, Help: words.RetentionDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.RetentionDelayPeriods }),
	), yearAlert(f)}}.Build(f.page)
}

func (termsView) credit(f *Feature) g.Node {
	p := f.session.Project()
	setLimit := state.Setter(f.session, words.CreditLimit, func(d *state.Draft, limit *float64) { d.Terms.CreditLimit = limit })
	limit := kit.NumberField{
		Field: kit.Field{ID: "credit-limit", Label: words.CreditLimit, Unit: p.Currency, Help: words.CreditLimitHelp, Placeholder: words.NoLimit},
		Rule:  entry.Money, Empty: p.Terms.CreditLimit == nil,
		Set:   func(value float64) error { return setLimit(&value) },
		Clear: func() error { return setLimit(nil) },
	}
	if !limit.Empty {
		limit.Value = *p.Terms.CreditLimit
	}
	return kit.Card{Title: words.CostsAndCredit, Body: kit.Fields(
		term(f, kit.Field{ID: "overheads", Label: words.Overheads, Unit: words.PerDay(p.Currency), Help: words.OverheadsHelp},
			entry.Money, func(t *model.Terms) *float64 { return &t.IndirectCostPerDay }),
		limit.Build(f.page),
		term(f, kit.Field{ID: "loan", Label: words.Loan, Unit: words.PercentPerYear, Help: words.LoanHelp},
			entry.Rate, func(t *model.Terms) *float64 { return &t.LoanPercentPerYear }),
		term(f, kit.Field{ID: "discount", Label: words.Discount, Unit: words.PercentPerYear, Help: words.DiscountHelp},
			entry.Rate, func(t *model.Terms) *float64 { return &t.DiscountPercentPerYear }),
	)}.Build(f.page)
}

func (termsView) penalties(f *Feature) g.Node {
	option := func(id string, rule model.DeadlineRule, label, help string) g.Node {
		return kit.Check{
			ID: id, Group: "follow", Label: label, Help: help, Checked: f.session.Project().Terms.DeadlinesFollow == rule,
			OnChange: func(bool) {
				f.edit(words.EditOf(words.DeadlinesFollow), func(d *state.Draft) { d.Terms.DeadlinesFollow = rule })
			},
		}.Build(f.page)
	}
	return kit.Card{Title: words.Penalties, Body: g.Group{
		kit.Choices(words.DeadlinesFollow, false,
			option("follow-unit", model.FollowUnit, words.FollowUnit, words.FollowUnitHelp),
			option("follow-position", model.FollowPosition, words.FollowPosition, words.FollowPosHelp),
		),
		kit.Fields(term(f, kit.Field{ID: "penalty-delay", Label: words.PenaltyDelay, Unit: words.Periods, Help: words.PenaltyDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.PenaltyDelayPeriods })),
	}}.Build(f.page)
}
