package job

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tradeFields are the controls that a trade has both in its row of the table and in its dialog.
// Those of its gangs are missing when it shares another trade's.
type tradeFields struct {
	Trade int
	InRow bool
}

func (c tradeFields) field(f *Feature, id, label, help string) kit.Field {
	id = kit.IndexedID(id, c.Trade)
	if c.InRow {
		return kit.RowField(id, label, f.show.TradeName(c.Trade))
	}
	return kit.Field{ID: "one-" + id, Label: label, Help: help}
}

func (c tradeFields) trade(f *Feature) *model.Trade { return &f.session.Project().Trades[c.Trade] }

func (c tradeFields) ownGangs(f *Feature) bool { return f.session.Project().Lead(c.Trade) == c.Trade }

func (c tradeFields) name(f *Feature) g.Node {
	field := c.field(f, "trade-name", words.T("Name"), "")
	field.Text = c.trade(f).Name
	field.Commit = state.Setter(f.session, words.T("Name"), func(d *state.Draft, text string) { d.Trades[c.Trade].Name = text })
	return field.Build(f.page)
}

// lead offers the earlier trades that have gangs of their own.
func (c tradeFields) lead(f *Feature) g.Node {
	if c.Trade == 0 {
		return nil
	}
	p, label := f.session.Project(), words.T("Same firm and gangs as…")
	leads, names := []int{c.Trade}, []string{words.None}
	for t := range c.Trade {
		if p.Lead(t) == t {
			leads, names = append(leads, t), append(names, f.show.TradeName(t))
		}
	}
	field := c.field(f, "lead", label, words.T("For a second fix, or a second lift."))
	return selectField(f, field, names, slices.Index(leads, p.Lead(c.Trade)), func(i int) {
		f.edit(words.EditOf(label), func(d *state.Draft) { d.SetLead(c.Trade, leads[i]) })
	})
}

func (c tradeFields) outdoors(f *Feature) g.Node {
	label := words.T("Outdoors")
	field := c.field(f, "outdoor", label, words.T("It loses the calendar’s days of bad weather."))
	return checkField(f, field, c.trade(f).Outdoor, func(on bool) {
		f.edit(words.EditOf(label), func(d *state.Draft) { d.Trades[c.Trade].Outdoor = on })
	})
}

// gangs is one end of the range of gangs. It pushes the other along, so that they can be chosen in any order.
func (c tradeFields) gangs(f *Feature, field kit.Field, count int, span func(n int) (least, most int)) g.Node {
	if !c.ownGangs(f) {
		return nil
	}
	counts := kit.ListNames(model.MaxCrews, func(i int) string { return f.page.Locale.Int(i + 1) })
	return selectField(f, field, counts, count-1, func(i int) {
		least, most := span(i + 1)
		f.edit(words.EditOf(field.Label), func(d *state.Draft) { d.SetCrewRange(c.Trade, least, most) })
	})
}

func (c tradeFields) mostGangs(f *Feature) g.Node {
	least, most := c.trade(f).CrewRange()
	field := c.field(f, "most-crews", words.T("Most gangs"), words.T("Optimise picks how many."))
	return c.gangs(f, field, most, func(n int) (int, int) { return min(n, least), n })
}

func (c tradeFields) leastGangs(f *Feature) g.Node {
	least, most := c.trade(f).CrewRange()
	field := c.field(f, "least-crews", words.T("Fewest gangs"), "")
	return c.gangs(f, field, least, func(n int) (int, int) { return n, max(n, most) })
}

func (c tradeFields) crewCost(f *Feature) g.Node {
	if !c.ownGangs(f) {
		return nil
	}
	field := c.field(f, "crew-cost", words.T("Cost to bring a gang in"), words.T("Paid once for each gang."))
	return f.money(field, c.trade(f).CrewCost, func(d *state.Draft, v float64) { d.Trades[c.Trade].CrewCost = v })
}

func (c tradeFields) idleCost(f *Feature) g.Node {
	if !c.ownGangs(f) {
		return nil
	}
	field := c.field(f, "idle-cost", words.T("Cost of an idle gang"), words.T("While it waits between plots."))
	if !c.InRow {
		field.Unit = words.PerDay(f.session.Project().Currency)
	}
	return f.money(field, c.trade(f).IdleCostPerDay, func(d *state.Draft, v float64) { d.Trades[c.Trade].IdleCostPerDay = v })
}
