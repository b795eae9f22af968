package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// TermsView edits the contract, the cost of money and the calendar.
type TermsView struct{}

// Build implements Component.
func (c TermsView) Build(a *App) g.Node {
	return h.Div(h.Class("columns"),
		h.Div(h.Class("stack"), c.project(a), c.pricing(a), c.payment(a)),
		h.Div(h.Class("stack"), c.credit(a), c.penalties(a), CalendarForm{}.Build(a)),
	)
}

// term is the field for one number of the terms.
func term[T int | float64](a *App, field Field, rule entry.Rule, of func(*model.Terms) *T) g.Node {
	return NumberField{
		Field: field, Rule: rule, Value: float64(*of(&a.Session.Project().Terms)),
		Set: editing(a, field.Label, func(d *state.Draft, value float64) { *of(&d.Terms) = T(value) }),
	}.Build(a)
}

func fields(children ...g.Node) g.Node { return h.Div(h.Class("fields"), g.Group(children)) }

func choices(legend string, hideLegend bool, children ...g.Node) g.Node {
	return h.FieldSet(
		h.Legend(g.If(hideLegend, h.Class("visually-hidden")), g.Text(legend)),
		h.Div(h.Class("choices"), g.Group(children)),
	)
}

func (TermsView) project(a *App) g.Node {
	p := a.Session.Project()
	return Card{Title: words.Project, Body: fields(
		Field{
			ID: "name", Label: words.ProjectName, Text: p.Name,
			Commit: func(name string) error { return a.Session.Rename(a.Session.ID(), name) },
		}.Build(a),
		Field{
			ID: "currency", Label: words.Currency, Help: words.CurrencyHelp, Text: p.Currency,
			Commit: editing(a, words.Currency, func(d *state.Draft, text string) { d.Currency = text }),
		}.Build(a),
	)}.Build(a)
}

// pricingChoices offers the two kinds of contract, each with what it does to the advice.
func pricingChoices(a *App, id string, chosen model.Pricing, hideLegend bool, choose func(model.Pricing)) g.Node {
	option := func(pricing model.Pricing, label, help string) g.Node {
		return Check{
			ID: id + "-" + string(pricing), Group: id, Label: label, Help: help, Checked: chosen == pricing,
			OnChange: func(bool) { choose(pricing) },
		}.Build(a)
	}
	return choices(words.Pricing, hideLegend, option(model.Fixed, words.Fixed, words.FixedHelp), option(model.CostPlus, words.CostPlus, words.CostPlusHelp))
}

func (TermsView) pricing(a *App) g.Node {
	terms := &a.Session.Project().Terms
	body := g.Group{pricingChoices(a, "pricing", terms.Pricing, true, func(pricing model.Pricing) {
		if pricing == model.Fixed && state.Unpriced(a.Session.Project()) > 0 {
			a.showPrices()
			return
		}
		a.edit(words.EditOf(words.Pricing), func(d *state.Draft) { d.Terms.Pricing = pricing })
	})}
	if terms.Pricing == model.CostPlus {
		body = append(body, fields(term(a, Field{ID: "margin", Label: words.Margin, Unit: words.Percent, Help: words.MarginHelp},
			entry.Margin, func(t *model.Terms) *float64 { return &t.MarginPercent })))
	}
	return Card{Title: words.Pricing, Body: body}.Build(a)
}

func (TermsView) payment(a *App) g.Node {
	return Card{Title: words.Payment, Body: g.Group{fields(
		term(a, Field{ID: "period-days", Label: words.PeriodDays, Unit: words.WorkingDays, Help: words.PeriodDaysHelp},
			entry.Duration, func(t *model.Terms) *int { return &t.PeriodDays }),
		term(a, Field{ID: "periods-per-year", Label: words.PeriodsPerYear, Unit: words.Periods, Help: words.PeriodsPerYearHelp},
			entry.Rule{Least: 0.01, Most: 1000}, func(t *model.Terms) *float64 { return &t.PeriodsPerYear }),
		term(a, Field{ID: "payment-delay", Label: words.PaymentDelay, Unit: words.Periods, Help: words.PaymentDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.PaymentDelayPeriods }),
		term(a, Field{ID: "advance", Label: words.Advance, Unit: words.PercentOfValue, Help: words.AdvanceHelp},
			entry.Share, func(t *model.Terms) *float64 { return &t.AdvancePercent }),
		term(a, Field{ID: "retention", Label: words.Retention, Unit: words.PercentOfValue, Help: words.RetentionHelp},
			entry.Share, func(t *model.Terms) *float64 { return &t.RetentionPercent }),
		term(a, Field{ID: "retention-delay", Label: words.RetentionDelay, Unit: words.Periods, Help: words.RetentionDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.RetentionDelayPeriods }),
	), yearAlert(a)}}.Build(a)
}

func (TermsView) credit(a *App) g.Node {
	p := a.Session.Project()
	setLimit := editing(a, words.CreditLimit, func(d *state.Draft, limit *float64) { d.Terms.CreditLimit = limit })
	limit := NumberField{
		Field: Field{ID: "credit-limit", Label: words.CreditLimit, Unit: p.Currency, Help: words.CreditLimitHelp, Placeholder: words.NoLimit},
		Rule:  entry.Money, Empty: p.Terms.CreditLimit == nil,
		Set:   func(value float64) error { return setLimit(&value) },
		Clear: func() error { return setLimit(nil) },
	}
	if !limit.Empty {
		limit.Value = *p.Terms.CreditLimit
	}
	return Card{Title: words.CostsAndCredit, Body: fields(
		term(a, Field{ID: "overheads", Label: words.Overheads, Unit: words.PerDay(p.Currency), Help: words.OverheadsHelp},
			entry.Money, func(t *model.Terms) *float64 { return &t.IndirectCostPerDay }),
		limit.Build(a),
		term(a, Field{ID: "loan", Label: words.Loan, Unit: words.PercentPerYear, Help: words.LoanHelp},
			entry.Rate, func(t *model.Terms) *float64 { return &t.LoanPercentPerYear }),
		term(a, Field{ID: "discount", Label: words.Discount, Unit: words.PercentPerYear, Help: words.DiscountHelp},
			entry.Rate, func(t *model.Terms) *float64 { return &t.DiscountPercentPerYear }),
	)}.Build(a)
}

func (TermsView) penalties(a *App) g.Node {
	option := func(id string, rule model.DeadlineRule, label, help string) g.Node {
		return Check{
			ID: id, Group: "follow", Label: label, Help: help, Checked: a.Session.Project().Terms.DeadlinesFollow == rule,
			OnChange: func(bool) {
				a.edit(words.EditOf(words.DeadlinesFollow), func(d *state.Draft) { d.Terms.DeadlinesFollow = rule })
			},
		}.Build(a)
	}
	return Card{Title: words.Penalties, Body: g.Group{
		choices(words.DeadlinesFollow, false,
			option("follow-unit", model.FollowUnit, words.FollowUnit, words.FollowUnitHelp),
			option("follow-position", model.FollowPosition, words.FollowPosition, words.FollowPosHelp),
		),
		fields(term(a, Field{ID: "penalty-delay", Label: words.PenaltyDelay, Unit: words.Periods, Help: words.PenaltyDelayHelp},
			entry.Delay, func(t *model.Terms) *int { return &t.PenaltyDelayPeriods })),
	}}.Build(a)
}
