package job

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// unanswered is a payment that the user has yet to choose.
const unanswered state.Payment = -1

// paymentChoices asks how the job is paid, and says what each answer does to the advice.
func paymentChoices(f *Feature, id string, chosen state.Payment, hideLegend bool, choose func(state.Payment)) g.Node {
	option := func(payment state.Payment, name, label, help string) g.Node {
		return kit.Check{ID: id + "-" + name, Group: id, Label: label, Help: help, Checked: chosen == payment, OnChange: func(bool) { choose(payment) }}.Build(f.page)
	}
	return kit.Choices(words.T("How is the job paid?"), hideLegend,
		option(state.ByContractSum, "sum", words.T("One contract sum"), words.T("Earned as the work is done. Whatever you save is yours.")),
		option(state.ByPrices, "fixed", words.T("A price for each work"), words.T("As in a priced bill. You type the prices beside the bids.")),
		option(state.BySales, "sales", words.T("By selling the plots"), words.T("Each has a price, paid when it is finished. Some may be paid by stage.")),
		option(state.ByCostPlus, "cost-plus", words.T("Cost plus a margin"), words.T("A dearer bid earns more, so the advice leans to dear bids.")),
	)
}

// sumField asks for a contract sum. It is empty while that is 0.
func sumField(f *Feature, id, currency string, sum float64, set func(float64) error) g.Node {
	return kit.NumberField{
		Field: kit.Field{ID: id, Label: words.T("Contract sum"), Unit: currency, Help: words.T("Shared among the works in proportion to their lowest bids.")},
		Rule:  entry.Money, Value: sum, Empty: sum == 0,
		Set: func(sum float64) error {
			if evaluate.Round(sum) == 0 {
				return errors.New(needSum())
			}
			return set(sum)
		},
	}.Build(f.page)
}

// percentField is a dialog's field for a margin or a mark-up.
func percentField(f *Feature, id, label, help string, value *float64) g.Node {
	return kit.NumberField{Field: kit.Field{ID: id, Label: label, Unit: words.T("%%"), Help: help}, Rule: entry.Margin, Value: *value, Set: kit.Storing(value)}.Build(f.page)
}

func needSum() string { return words.T("Type what the client pays for the whole job.") }

// paymentDialog asks how the job is paid, and for the one figure that the answer needs.
type paymentDialog struct {
	Payment             state.Payment
	Sum, MarkUp, Margin float64
	Done                func(answered bool)
}

var paymentFields = []string{"ask-sum", "mark-up", "ask-margin"}

// AskHowPaid asks how the open project is paid, as after bids have come in with no terms. It then says whether the user answered.
func (f *Feature) AskHowPaid(done func(answered bool)) {
	f.askPayment(unanswered, done)
	f.firstQuestion = f.page.Dialog()
}

// AwaitsPayment reports whether AskHowPaid's question is on show. Until it is answered, the project's figures mean nothing.
func (f *Feature) AwaitsPayment() bool {
	return f.firstQuestion != nil && f.page.Dialog() == f.firstQuestion
}

func (f *Feature) choosePayment(payment state.Payment) { f.askPayment(payment, func(bool) {}) }

func (f *Feature) askPayment(payment state.Payment, done func(answered bool)) {
	p := f.session.Project()
	f.page.ForgetEntries(paymentFields...)
	f.openDialog(&paymentDialog{Payment: payment, MarkUp: p.Terms.MarginPercent, Margin: p.Terms.MarginPercent, Done: done})
}

func (c *paymentDialog) Build(f *Feature) g.Node {
	return kit.Dialog{
		Title: words.T("How is the job paid?"), OnDismiss: func() { c.Done(false) },
		Body: g.Group{
			paymentChoices(f, "ask-pricing", c.Payment, true, func(payment state.Payment) {
				c.Payment = payment
				f.page.ForgetEntries(paymentFields...)
			}),
			c.question(f),
		},
		Actions: g.Group{
			kit.Button{Label: words.T("Cancel"), OnClick: func() { f.page.CloseDialog(); c.Done(false) }}.Build(f.page),
			kit.Button{ID: "set-payment", Label: words.T("Done"), Kind: kit.Primary, Disabled: c.Payment == unanswered, OnClick: func() { c.apply(f) }}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *paymentDialog) question(f *Feature) g.Node {
	p := f.session.Project()
	replaces := g.If(state.PaymentOf(p) == state.ByPrices || state.PaymentOf(p) == state.BySales, kit.Muted(words.T("This takes the place of the prices that the job has now.")))
	switch unpriced := state.Unpriced(p); {
	case c.Payment == state.ByContractSum:
		return g.Group{sumField(f, "ask-sum", p.Currency, c.Sum, kit.Storing(&c.Sum)), replaces}
	case c.Payment == state.ByCostPlus:
		return g.Group{percentField(f, "ask-margin", words.T("Margin"), words.T("Added to the bids and the overheads."), &c.Margin), replaces}
	case c.Payment == state.BySales:
		return kit.Muted(words.T("Next, type the sale prices under Plots. Each starts as the sum of any prices that its works have."))
	case c.Payment == state.ByPrices && unpriced > 0:
		return g.Group{
			h.P(g.Text(words.N(unpriced, "%d work has no price yet.", "%d works have no price yet.", unpriced))),
			percentField(f, "mark-up", words.T("Mark-up on the lowest bid"), words.T("A first guess, to type over under Bids. It must also cover your overheads."), &c.MarkUp),
		}
	}
	return nil
}

func (c *paymentDialog) apply(f *Feature) {
	if c.Payment == state.ByContractSum && c.Sum == 0 && f.page.EntriesRight("ask-sum") {
		f.page.Mark("ask-sum", "", needSum())
	}
	if !f.page.EntriesRight(paymentFields...) || !f.edit(words.EditOf(words.T("How the job is paid")), func(d *state.Draft) {
		switch d.SetPayment(c.Payment); c.Payment {
		case state.ByContractSum:
			d.SetContractSum(c.Sum)
		case state.ByPrices:
			d.FillPrices(c.MarkUp)
		case state.ByCostPlus:
			d.Terms.MarginPercent = c.Margin
		}
	}) {
		return
	}
	if f.page.CloseDialog(); c.Payment == state.BySales {
		f.page.ShowFromTop(unitsID)
	}
	c.Done(true)
}
