package job

import (
	"slices"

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
		h.Div(h.Class("stack"), c.project(f), g.If(!f.show.HideMoney, g.Group{c.pricing(f), c.payment(f)})),
		h.Div(h.Class("stack"), calendarForm{}.Build(f), g.If(!f.show.HideMoney, c.credit(f)), rareTerms{}.Build(f)),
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
	return kit.Card{Title: words.T("Project"), Body: kit.Fields(
		kit.Field{
			ID: "name", Label: words.T("Project name"), Text: p.Name,
			Commit: func(name string) error { return f.session.Rename(f.session.ID(), name) },
		}.Build(f.page),
		kit.Field{
			ID: "currency", Label: words.T("Currency"), Help: words.T("A code such as EUR, GBP or PLN. Amounts are not converted."), Text: p.Currency,
			Commit: state.Setter(f.session, words.T("Currency"), func(d *state.Draft, text string) { d.Currency = text }),
		}.Build(f.page),
	)}.Build(f.page)
}

func (termsView) pricing(f *Feature) g.Node {
	p := f.session.Project()
	payment := state.PaymentOf(p)
	body := g.Group{paymentChoices(f, "pricing", payment, true, f.choosePayment)}
	switch payment {
	case state.ByContractSum:
		body = append(body, kit.Fields(sumField(f, "contract-sum", p.Currency, p.Terms.ContractSum, state.Setter(f.session, words.T("Contract sum"), (*state.Draft).SetContractSum))))
	case state.ByCostPlus:
		body = append(body, kit.Fields(term(f, kit.Field{ID: "margin", Label: words.T("Margin"), Unit: words.T("%%"), Help: words.T("Added to the bids and the overheads.")},
			entry.Margin, func(t *model.Terms) *float64 { return &t.MarginPercent })))
	}
	if payment == state.ByContractSum || payment == state.ByPrices {
		label := words.T("Only finished works are paid for")
		body = append(body, kit.Check{
			ID: "valuation", Label: label, Help: words.T("Otherwise each invoice includes work under way."), Checked: p.Terms.Valuation == model.OnCompletion,
			OnChange: func(on bool) {
				f.edit(words.EditOf(label), func(d *state.Draft) {
					if d.Terms.Valuation = model.OnProgress; on {
						d.Terms.Valuation = model.OnCompletion
					}
				})
			},
		}.Build(f.page))
	}
	return kit.Card{Title: words.T("How the job is paid"), Body: body}.Build(f.page)
}

// delay is the field for a number of billing periods.
func delay(f *Feature, id, label, help string, of func(*model.Terms) *int) g.Node {
	unit := words.T("periods")
	if f.session.Project().Terms.Billing == model.CalendarMonths {
		unit = words.T("months")
	}
	return term(f, kit.Field{ID: id, Label: label, Unit: unit, Help: help}, entry.Delay, of)
}

func (termsView) payment(f *Feature) g.Node {
	terms, kinds := &f.session.Project().Terms, []model.Billing{model.CalendarMonths, model.WorkingDays}
	billing := kit.Segmented{
		ID: "billing", Label: words.T("Billing period"), Options: []string{words.T("By calendar month"), words.T("By working days")}, Selected: slices.Index(kinds, terms.Billing),
		OnChange: func(i int) {
			f.edit(words.EditOf(words.T("Billing period")), func(d *state.Draft) {
				if d.Terms.Billing = kinds[i]; kinds[i] == model.CalendarMonths {
					giveCalendar(d)
				}
			})
		},
	}
	return kit.Card{Title: words.T("Payment"), Body: g.Group{billing.Build(f.page), kit.Fields(
		g.If(terms.Billing == model.WorkingDays, term(f, kit.Field{
			ID: "period-days", Label: words.T("Billing period"), Unit: words.T("working days"),
			Help: words.T("How often you invoice. A month is about 20 working days."),
		}, entry.Duration, func(t *model.Terms) *int { return &t.PeriodDays })),
		delay(f, "cost-delay", words.T("You pay the firms after"), words.T("Your subcontractors’ terms. Overheads are not delayed."),
			func(t *model.Terms) *int { return &t.CostDelayPeriods }),
		g.Iff(hasInvoices(f.session.Project()), func() g.Node { return invoiceTerms(f) }),
	), yearAlert(f)}}.Build(f.page)
}

// hasInvoices is false where all that comes in is from buyers, who pay in full on the day.
func hasInvoices(p *model.Project) bool {
	return p.Sales == nil || state.PaymentOf(p) != state.BySales || forSale(p) < len(p.Units) || len(p.Variations) > 0 ||
		slices.ContainsFunc(p.SiteWorks, func(work model.SiteWork) bool { return work.Price > 0 })
}

func invoiceTerms(f *Feature) g.Node {
	share := func(id, label, unit, help string, of func(*model.Terms) *float64) g.Node {
		return term(f, kit.Field{ID: id, Label: label, Unit: unit, Help: help}, entry.Share, of)
	}
	return g.Group{
		delay(f, "payment-delay", words.T("You are paid after"), words.T("From the end of a period to the money arriving."),
			func(t *model.Terms) *int { return &t.PaymentDelayPeriods }),
		share("advance", words.T("Advance"), words.T("%% of the value"), words.T("Paid before work starts, and taken off each invoice."),
			func(t *model.Terms) *float64 { return &t.AdvancePercent }),
		share("retention", words.T("Retention"), words.T("%% of the value"), words.T("Held back from each invoice until the job is done."),
			func(t *model.Terms) *float64 { return &t.RetentionPercent }),
		g.If(f.session.Project().Terms.RetentionPercent > 0, g.Group{
			share("retention-early", words.T("Released at completion"), words.T("%% of the retention"), words.T("Comes with the last payment. Often half."),
				func(t *model.Terms) *float64 { return &t.RetentionEarlyPercent }),
			delay(f, "retention-delay", words.T("The rest is released after"), words.T("Counted from the last payment."),
				func(t *model.Terms) *int { return &t.RetentionDelayPeriods }),
		}),
	}
}

func (termsView) credit(f *Feature) g.Node {
	p := f.session.Project()
	setLimit := state.Setter(f.session, words.T("Credit limit"), func(d *state.Draft, limit *float64) { d.Terms.CreditLimit = limit })
	limit := kit.NumberField{
		Field: kit.Field{ID: "credit-limit", Label: words.T("Credit limit"), Unit: p.Currency, Help: words.T("The search keeps the peak debt within it."), Placeholder: words.T("no limit")},
		Rule:  entry.Money, Empty: p.Terms.CreditLimit == nil,
		Set:   func(value float64) error { return setLimit(&value) },
		Clear: func() error { return setLimit(nil) },
	}
	if !limit.Empty {
		limit.Value = *p.Terms.CreditLimit
	}
	return kit.Card{Title: words.T("Overheads and credit"), Body: kit.Fields(
		term(f, kit.Field{ID: "overheads", Label: words.T("Site overheads"), Unit: words.PerDay(p.Currency), Help: words.T("Staff, cabins, crane: paid for every working day of the job.")},
			entry.Money, func(t *model.Terms) *float64 { return &t.IndirectCostPerDay }),
		limit.Build(f.page),
		term(f, kit.Field{ID: "loan", Label: words.T("Interest on debt"), Unit: words.T("%% a year"), Help: words.T("Charged whenever the job’s balance is below zero.")},
			entry.Rate, func(t *model.Terms) *float64 { return &t.LoanPercentPerYear }),
		g.If(!limit.Empty, debtMeasure(f)),
	)}.Build(f.page)
}

// debtMeasure stands beside a credit limit, and is otherwise among the rare terms.
func debtMeasure(f *Feature) g.Node {
	measures := []model.DebtMeasure{model.BeforeReceipts, model.AtPeriodEnd}
	selected := slices.Index(measures, f.session.Project().Terms.DebtMeasured)
	field := kit.Field{ID: "debt-measured", Label: words.T("Debt is measured"), Help: []string{
		words.T("With a period’s bills paid and its money not yet in: what the bank must cover."),
		words.T("Between payments you may owe more."),
	}[selected]}
	return selectField(f, field, []string{words.T("Before receipts"), words.T("At a period’s end")}, selected, func(i int) {
		f.edit(words.EditOf(field.Label), func(d *state.Draft) { d.Terms.DebtMeasured = measures[i] })
	})
}
