package job

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// stagesForm says whether some plots are sold or paid by stage, and what the stages are.
type stagesForm struct {
	// Units is nil when only the stages are edited.
	Units []int
	Sold  bool
	// Price, unless 0, is given to each of the units.
	Price    float64
	Percents []float64
}

const stagesTotalID = "stages-total"

func (f *Feature) askHowPlotsPay(units []int) {
	p := f.session.Project()
	c := &stagesForm{Units: units, Percents: state.Stages(p)}
	c.Sold = units != nil && !slices.ContainsFunc(units, func(u int) bool { return state.Sold(&p.Units[u]) })
	f.openItem(&itemDialog{Title: words.T("Sold or paid by stage"), Form: c, Wide: true, Saved: func() { f.selectUnits(nil) }})
}

func (c *stagesForm) Build(f *Feature) g.Node {
	option := func(id string, sold bool, label, help string) g.Node {
		return kit.Check{
			ID: id, Group: "paid", Label: label, Help: help, Checked: c.Sold == sold, OnChange: func(bool) { c.Sold = sold },
		}.Build(f.page)
	}
	price := kit.Field{ID: "item-price", Label: words.T("Price of each plot"), Placeholder: words.T("as it is")}
	return g.Group{
		g.If(c.Units != nil, g.Group{
			kit.Choices(listOf(c.Units, f.show.UnitName), false,
				option("paid-sold", true, words.T("Sold"), words.T("Nothing comes in until a plot is finished.")),
				option("paid-by-stage", false, words.T("Paid by stage"),
					words.T("As by a housing association: parts of the price, as trades finish."))),
			kit.Fields(amountField(f, price, &c.Price)),
		}),
		g.If(!c.Sold, c.stages(f)),
	}
}

func (c *stagesForm) stages(f *Feature) g.Node {
	var fields g.Group
	for t, percent := range c.Percents {
		fields = append(fields, kit.NumberField{
			Field: kit.Field{ID: kit.IndexedID("item-number", t), Label: f.show.TradeName(t), Unit: words.T("%%")},
			Rule:  entry.Share, Value: percent, Empty: percent == 0, Set: kit.Storing(&c.Percents[t]),
		}.Build(f.page))
	}
	total, whole := state.StagesAddUp(c.Percents)
	sum := words.T("The stages add up to %s %%.", f.page.Locale.Exact(math.Round(total*100)/100, 0))
	_, refused := f.page.Refusal(stagesTotalID)
	return h.FieldSet(
		h.Legend(g.Text(words.T("Paid when this trade finishes")),
			h.Span(h.Class("help"), g.Text(words.T("These stages hold for every plot that is not sold.")))),
		h.Div(h.Class("stack"), h.Div(h.Class("stage-fields"), fields),
			h.P(h.ID(stagesTotalID), h.TabIndex("-1"), h.Role("status"), g.If(refused && !whole, h.Class("error")),
				g.Text(sum), g.If(!whole, g.Text(" "+words.T("They must make 100."))))))
}

func (c *stagesForm) Check(f *Feature) {
	f.page.ForgetEntries(stagesTotalID)
	_, whole := state.StagesAddUp(c.Percents)
	f.require(stagesTotalID, whole || c.Sold, words.T("They must make 100."))
}

func (c *stagesForm) Save(d *state.Draft) {
	if !c.Sold {
		d.SetStages(c.Percents)
	}
	d.SetSold(c.Units, c.Sold, c.Price)
}

// stagesLine names the stages, where any plot is paid by them.
func stagesLine(f *Feature) g.Node {
	p := f.session.Project()
	byStage := slices.ContainsFunc(p.Units, func(u model.Unit) bool { return !state.Sold(&u) })
	if f.show.HideMoney || !byStage || !state.Staged(p) {
		return nil
	}
	var stages []string
	for t, trade := range p.Trades {
		if trade.StagePercent > 0 {
			stages = append(stages, f.show.TradeName(t)+" "+f.page.Locale.Exact(trade.StagePercent, 0)+"\u00a0"+words.T("%%"))
		}
	}
	return h.Div(h.Class("summaries"), summaryRow{
		ID: "edit-stages", Title: words.T("Stage payments"), Text: words.List(stages, 8), Open: func() { f.askHowPlotsPay(nil) },
	}.Build(f))
}
