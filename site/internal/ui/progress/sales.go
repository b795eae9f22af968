package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

func forSale(p *model.Project, unit int) bool {
	return p.Sales != nil && p.Units[unit].CompletionPayment != nil
}

// saleDay returns the day on which a unit is paid for, if it is for sale.
func saleDay(r *evaluate.Result, unit int) (day int, sells bool) {
	i := slices.IndexFunc(r.Sales, func(sale evaluate.Sale) bool { return sale.Unit == unit })
	if i < 0 {
		return 0, false
	}
	return r.Sales[i].Day, true
}

func (f *Feature) saleName(unit int) string { return words.T("Sale of %s", f.show.UnitName(unit)) }

// saleRow is one sale of the weekly update.
type saleRow struct{ unit int }

func (c saleRow) Build(f *Feature) g.Node {
	u, name := f.update(), f.saleName(c.unit)
	planned, _ := saleDay(u.base, c.unit)
	now, _ := saleDay(u.result, c.unit)
	sold, selected := now < u.Day, 1
	if sold {
		selected = 0
	}
	state := kit.Segmented{
		ID: kit.IndexedID("sale-state", c.unit), Label: name, Options: []string{words.T("Completed"), words.T("Not yet")},
		Selected: selected, OnChange: func(i int) {
			if i != selected {
				f.refused(f.enterSale(c.turned(u, sold)))
			}
		},
	}
	return dueItem{
		id: func(stem string) string { return kit.IndexedID(stem+"-sale", c.unit) }, name: name, mark: sign(""),
		help: f.show.ShortDay(planned), entered: u.hasSale(c.unit),
		note:     g.If(now != planned, toned("due-note", words.T("Now %s", f.show.ShortDay(now)))),
		controls: g.Group{state.Build(f.page), h.Div(h.Class("stepper"))},
		editing:  words.T("Date: %s", name),
		edit:     func() { f.openSale(&saleDialog{project: u.project, result: u.result, save: f.enterSale}, c.unit) },
		reset:    func() { f.refused(f.keep(f.update().withoutSale(c.unit))) },
	}.Build(f)
}

// turned returns the opposite of what the row says. A plot that is not finished cannot be paid for, so its sale is only agreed.
func (c saleRow) turned(u *pending, sold bool) progress.Sale {
	if sold {
		return progress.Sale{Unit: c.unit}
	}
	planned, _ := saleDay(u.base, c.unit)
	return progress.Sale{Unit: c.unit, Day: new(max(0, min(planned, u.Day-1)))}
}

// saleDialog takes the day of a sale, past or agreed.
type saleDialog struct {
	project *model.Project
	result  *evaluate.Result
	save    func(progress.Sale) error
	// pick lets the user choose the plot.
	pick bool

	sale progress.Sale
	err  error
}

// enterAnotherSale starts at the unsold plot that is to sell soonest.
func (f *Feature) enterAnotherSale() {
	u := f.update()
	unsold := slices.IndexFunc(u.result.Sales, func(s evaluate.Sale) bool { return u.project.Units[s.Unit].SaleDay == nil })
	f.openSale(&saleDialog{project: u.project, result: u.result, save: f.enterSale, pick: true}, u.result.Sales[max(0, unsold)].Unit)
}

// correctSale changes a sale at once, and leaves the status date alone.
func (f *Feature) correctSale(unit int) {
	r := f.session.Result()
	save := func(sale progress.Sale) error {
		return f.record(words.T("the record of %s", f.saleName(unit)), progress.Update{Day: r.StatusDay, Sales: []progress.Sale{sale}})
	}
	f.openSale(&saleDialog{project: f.session.Project(), result: r, save: save}, unit)
}

func (f *Feature) openSale(dialog *saleDialog, unit int) {
	dialog.turnTo(f, unit)
	f.openDialog(dialog)
}

func (c *saleDialog) turnTo(f *Feature, unit int) {
	f.page.ForgetEntries("sale-day", "sale-day-date")
	c.sale, c.err = progress.Sale{Unit: unit, Day: c.project.Units[unit].SaleDay, Typed: c.project.TypedAt(progress.SaleOf(unit))}, nil
}

func (c *saleDialog) Build(f *Feature) g.Node {
	unit := c.sale.Unit
	expected, _ := saleDay(c.result, unit)
	handover := c.result.Units[unit].Finish
	day := present.DayField{
		Field: kit.Field{ID: "sale-day", Label: words.T("Completion of the sale"), Help: words.T("The day on which the buyer paid, or is to pay. Leave it empty if there is no buyer yet.")},
		Day:   c.sale.Day, Set: kit.Storing(&c.sale.Day), Typed: &c.sale.Typed,
	}
	early := c.sale.Day != nil && *c.sale.Day < handover-1
	save := kit.Button{ID: "sale-save", Label: words.T("Save"), Kind: kit.Primary, OnClick: func() { c.send(f) }}
	return kit.Dialog{
		Title: f.saleName(unit),
		Body: g.Group{
			h.Dl(h.Class("pairs"), pair(words.T("Handover"), f.show.FinishDay(handover)), pair(words.T("Forecast"), f.show.StartDay(expected))),
			kit.Fields(g.Iff(c.pick, func() g.Node { return c.picker(f) }), day.Build(f.page, f.show)),
			g.If(early, kit.Notice{Text: words.T("The plot is not finished by then, so the money counts on the day of its handover.")}.Build(f.page)),
			f.failure("sale-fault", c.err),
		},
		Actions: g.Group{f.cancel(), save.Build(f.page)},
	}.Build(f.page)
}

func (c *saleDialog) picker(f *Feature) g.Node {
	var units []int
	for _, sale := range c.result.Sales {
		units = append(units, sale.Unit)
	}
	slices.Sort(units)
	return kit.Select{
		ID: "sale-unit", Label: words.T("Plot"), Options: namesOf(units, f.show.UnitName),
		Selected: slices.Index(units, c.sale.Unit), OnChange: func(i int) { c.turnTo(f, units[i]) },
	}.Build(f.page)
}

func (c *saleDialog) send(f *Feature) {
	if !f.page.EntriesRight("sale-day", "sale-day-date") {
		return
	}
	if c.err = c.save(c.sale); c.err == nil {
		f.page.CloseDialog()
	}
}
