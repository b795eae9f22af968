package job

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// paymentForm edits a sum on a date.
type paymentForm struct {
	slot[model.Payment]
	On dayEntry
}

func (f *Feature) openPayment(index int) {
	p := f.session.Project()
	c := &paymentForm{slot: slotIn(p.Payments, index, model.Payment{})}
	if index < len(p.Payments) {
		c.On = dayEntryAt(p, c.moment(), c.Value.Day)
	} else if p.Calendar != nil {
		c.On.Date = new(p.Calendar.Start)
	}
	f.openItem(&itemDialog{
		Title: words.T("Sum on a date"), Form: c,
		Delete: ifStored(index, len(p.Payments), func(d *state.Draft) { d.ArrangePayments(state.Without(len(d.Payments), index)) }),
	})
}

func (c *paymentForm) moment() model.Moment {
	return model.Moment{Field: model.PaymentDate, Item: c.Index}
}

func (c *paymentForm) Build(f *Feature) g.Node {
	return kit.Fields(
		nameField(f, words.T("Land"), &c.Value.Name),
		amountField(f, kit.Field{ID: "item-amount", Label: words.T("Amount")}, &c.Value.Amount),
		c.On.field(f, kit.Field{ID: "item-from", Label: words.T("You pay it on"), Help: words.T("A day before the start counts as the first day.")}),
	)
}

func (c *paymentForm) Check(f *Feature) {
	f.require("item-name", c.Value.Name != "", words.T("Type a name."))
	f.require("item-amount", c.Value.Amount > 0, words.T("Type an amount."))
	f.require("item-from", c.On.Date != nil || f.session.Project().Calendar == nil, needDate())
}

func needDate() string { return words.T("Type a whole date, in the years 1900 to 2999.") }

func (c *paymentForm) Save(d *state.Draft) {
	c.putIn(&d.Payments)
	c.On.save(d, c.moment(), &d.Payments[c.Index].Day)
}

// hireForm edits a hire.
type hireForm struct{ slot[model.Hire] }

func (f *Feature) openHire(index int) {
	p := f.session.Project()
	f.openItem(&itemDialog{
		Title: words.T("Hire"), Form: &hireForm{slotIn(p.Hires, index, model.Hire{To: len(p.Trades) - 1})},
		Delete: ifStored(index, len(p.Hires), func(d *state.Draft) { d.Hires = slices.Delete(d.Hires, index, index+1) }),
	})
}

func (c *hireForm) Build(f *Feature) g.Node {
	hire := &c.Value
	cost := kit.Field{ID: "item-amount", Label: words.T("Cost for each plot"), Unit: words.PerDay(f.session.Project().Currency)}
	free := kit.Field{
		ID: "item-days", Label: words.T("Free for the first"), Unit: words.T("working days"), Help: words.T("The days that the firm’s bid covers."),
	}
	return kit.Fields(
		nameField(f, words.T("Scaffold"), &hire.Name),
		amountField(f, cost, &hire.CostPerDay),
		tradeSelect(f, "item-first", words.T("From the start of"), &hire.From),
		tradeSelect(f, "item-last", words.T("To the finish of"), &hire.To),
		countField(f, free, entry.Day, &hire.FreeDays),
	)
}

func (c *hireForm) Check(f *Feature) {
	f.require("item-name", c.Value.Name != "", words.T("Type a name."))
	f.require("item-amount", c.Value.CostPerDay > 0 || f.show.HideMoney, words.T("Type an amount."))
}

func (c *hireForm) Save(d *state.Draft) { c.putIn(&d.Hires) }

// plantForm edits a crane, hoist or telehandler.
type plantForm struct{ slot[model.Plant] }

func (f *Feature) openPlant(index int) {
	p := f.session.Project()
	f.openItem(&itemDialog{
		Title: words.T("Plant"), Form: &plantForm{slotIn(p.Plant, index, model.Plant{WorksAtOnce: 1})}, Wide: true,
		Delete: ifStored(index, len(p.Plant), func(d *state.Draft) { d.Plant = slices.Delete(d.Plant, index, index+1) }),
	})
}

func (c *plantForm) Build(f *Feature) g.Node {
	plant := &c.Value
	cause, refused := f.page.Refusal("item-trade-1")
	return g.Group{
		kit.Fields(
			nameField(f, words.T("Crane"), &plant.Name),
			countField(f, kit.Field{ID: "item-count", Label: words.T("Works that it serves at once")},
				entry.Count(model.MaxUnits), &plant.WorksAtOnce),
		),
		ticks{
			ID: "item-trade", Legend: words.T("Trades that need it"), Count: len(f.session.Project().Trades),
			Name: f.show.TradeName, Chosen: &plant.Trades,
		}.Build(f),
		g.If(refused && len(plant.Trades) == 0, kit.FieldError("item-trade-1", cause)),
	}
}

func (c *plantForm) Check(f *Feature) {
	f.page.ForgetEntries("item-trade-1")
	f.require("item-name", c.Value.Name != "", words.T("Type a name."))
	f.require("item-trade-1", len(c.Value.Trades) > 0, words.T("Tick at least one trade."))
}

func (c *plantForm) Save(d *state.Draft) { c.putIn(&d.Plant) }

// salesForm edits the rate of sales.
type salesForm struct {
	Sales model.Sales
	Opens dayEntry
}

var salesOpening = model.Moment{Field: model.SalesOpening}

func (f *Feature) openSales() {
	p, c := f.session.Project(), &salesForm{}
	dialog := &itemDialog{Title: words.T("Sales a week"), Form: c}
	if p.Sales != nil {
		c.Sales, c.Opens, dialog.Delete = *p.Sales, dayEntryAt(p, salesOpening, p.Sales.Opens), (*state.Draft).DeleteSales
	}
	f.openItem(dialog)
	f.page.Command("select", "item-count")
}

func (c *salesForm) Build(f *Feature) g.Node {
	p := f.session.Project()
	rate := kit.NumberField{
		Field: kit.Field{ID: "item-count", Label: words.T("Sales a week"), Help: words.T("One every two weeks is %s.", f.page.Locale.Exact(0.5, 0))},
		Rule:  entry.Rule{Least: 0.01, Most: 100}, Empty: c.Sales.EveryDays == 0,
		Set: func(aWeek float64) error { return kit.Storing(&c.Sales.EveryDays)(state.EveryDays(p, aWeek)) },
	}
	if !rate.Empty {
		rate.Value = state.SalesAWeek(p, c.Sales.EveryDays)
	}
	notice := kit.Field{
		ID: "item-days", Label: words.T("Notice to complete"), Unit: words.T("working days"),
		Help: words.T("From a plot’s finish to the buyer’s money, at the least."),
	}
	return kit.Fields(
		rate.Build(f.page),
		c.Opens.field(f, kit.Field{ID: "item-from", Label: words.T("Sales open on"), Help: words.T("The first buyer can pay from then.")}),
		countField(f, notice, entry.Day, &c.Sales.NoticeDays),
	)
}

func (c *salesForm) Check(f *Feature) {
	f.require("item-count", c.Sales.EveryDays > 0, words.T("Type how many plots sell in a week."))
}

func (c *salesForm) Save(d *state.Draft) {
	d.Sales = new(c.Sales)
	c.Opens.save(d, salesOpening, &d.Sales.Opens)
}
