package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

func varied(v model.Variation) progress.Work { return progress.Work{Unit: v.Unit, Trade: v.Trade} }

// variationsIn returns the indexes of a work's variations.
func variationsIn(p *model.Project, w progress.Work) (indexes []int) {
	for i, v := range p.Variations {
		if varied(v) == w {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (f *Feature) variationName(index int) string {
	return words.NameOr(f.session.Project().Variations[index].Name, words.T("Variation"), index)
}

func moreDays(days int) string {
	if days < 0 {
		return "−" + words.Days(-days)
	}
	return "+" + words.Days(days)
}

// variationsCard lists every variation of the job.
type variationsCard struct{}

func (variationsCard) Build(f *Feature) g.Node {
	p := f.session.Project()
	add := func() { f.addVariation(f.firstUnfinished(), true, nil) }
	card := kit.Card{
		ID: "variations", Title: words.T("Variations"),
		Lead:    words.T("A change to one work, whichever firm does it. Its cost counts at once, and its price once it is approved."),
		Actions: g.If(!f.show.HideMoney, kit.Button{ID: "variation-add", Label: words.T("Add a variation"), Icon: "plus", OnClick: add}.Build(f.page)),
	}
	pager := kit.Pager{ID: "variations", Total: len(p.Variations)}
	var items g.Group
	for i, end := pager.Span(f.page); i < end; i++ {
		items = append(items, f.variationItem(i, f.workName(varied(p.Variations[i])), nil))
	}
	card.Body = g.If(items != nil, g.Group{h.Ul(h.Class("site-list"), items), pager.Build(f.page)})
	return card.Build(f.page)
}

func (f *Feature) firstUnfinished() progress.Work {
	r := f.session.Result()
	for _, w := range progress.Due(r, r.Duration) {
		if !w.OnSite() {
			return w
		}
	}
	return progress.Work{}
}

// variationItem is a row of a list, which is in the dialog back if that is given.
func (f *Feature) variationItem(index int, where string, back kit.Component) g.Node {
	p := f.session.Project()
	v, name := p.Variations[index], f.variationName(index)
	parts := []string{where}
	if v.Days != 0 {
		parts = append(parts, moreDays(v.Days))
	}
	if v.Cost != 0 {
		parts = append(parts, words.T("cost %s", f.show.RoundMoney(v.Cost)))
	}
	if v.Price != 0 && p.Terms.Pricing == model.Fixed {
		parts = append(parts, words.T("price %s", f.show.RoundMoney(v.Price)))
	}
	status := kit.Badge("warn", "", words.T("Not approved"))
	if v.Approved {
		status = kit.Badge("good", "check", words.T("Approved"))
	}
	stem := "variation"
	if back != nil {
		stem = "work-variation"
	}
	edit := kit.Button{
		ID: kit.IndexedID(stem, index), Label: words.T("Change: %s", name), Icon: "edit", Kind: kit.Quiet, IconOnly: true,
		OnClick: func() { f.openVariation(&variationDialog{index: index, variation: v, pick: back == nil, back: back}) },
	}
	return listItem(nil, h.Strong(g.Text(name)), dotted(parts...), status, g.If(!f.show.HideMoney, edit.Build(f.page)))
}

// variationsOf lists a work's variations in its dialog, and offers to add one.
func (f *Feature) variationsOf(w progress.Work, back kit.Component) g.Node {
	if w.OnSite() {
		return nil
	}
	items := g.Map(variationsIn(f.session.Project(), w), func(i int) g.Node { return f.variationItem(i, "", back) })
	add := kit.Button{
		ID: "work-variation-add", Label: words.T("Add a variation"), Icon: "plus", Kind: kit.Quiet,
		OnClick: func() { f.addVariation(w, false, back) },
	}
	return g.Group{
		g.If(len(items) > 0, h.Ul(h.Class("site-list"), items)),
		g.If(!f.show.HideMoney, h.Div(add.Build(f.page))),
	}
}

// variationDialog adds or changes a variation. Nothing changes until it is saved.
type variationDialog struct {
	// index is past the last for a new one.
	index     int
	variation model.Variation
	// pick lets the user choose the work.
	pick bool
	// back is the dialog to return to, if any.
	back kit.Component
	err  error

	// preview is the plan with the variation previewed.
	previewed *model.Variation
	preview   *evaluate.Result
}

var variationFields = []string{"variation-name", "variation-days", "variation-cost", "variation-price"}

func (f *Feature) addVariation(w progress.Work, pick bool, back kit.Component) {
	index, variation := len(f.session.Project().Variations), model.Variation{Unit: w.Unit, Trade: w.Trade}
	f.openVariation(&variationDialog{index: index, variation: variation, pick: pick, back: back})
}

func (f *Feature) openVariation(dialog *variationDialog) {
	f.page.ForgetEntries(variationFields...)
	f.openDialog(dialog)
}

func (c *variationDialog) put(d *state.Draft) {
	if c.index < len(d.Variations) {
		d.Variations[c.index] = c.variation
	} else {
		d.Variations = append(d.Variations, c.variation)
	}
}

func (c *variationDialog) Build(f *Feature) g.Node {
	p, v := f.session.Project(), &c.variation
	name := kit.Field{ID: "variation-name", Label: words.T("Name"), Text: v.Name, Attributes: h.AutoFocus(), Commit: kit.StoringName(&v.Name)}
	approved := kit.Check{
		ID: "variation-approved", Label: words.T("Approved"), Help: words.T("Until then its cost counts, and nothing is earned for it."),
		Checked: v.Approved, OnChange: func(approved bool) { v.Approved = approved },
	}
	remove := kit.Button{ID: "variation-delete", Label: words.T("Delete"), Icon: "trash", Kind: kit.Quiet, OnClick: func() {
		c.apply(f, func(d *state.Draft) { d.Variations = slices.Delete(d.Variations, c.index, c.index+1) })
	}}
	return kit.Dialog{
		Title: words.Of(words.T("Variation"), f.workName(varied(*v))),
		Body: g.Group{
			name.Build(f.page), g.Iff(c.pick, func() g.Node { return c.picker(f) }), c.figures(f), approved.Build(f.page),
			h.Div(h.ID("variation-effect"), h.Role("status"), c.effect(f)), f.failure("variation-fault", c.err),
		},
		Actions: g.Group{
			g.If(c.index < len(p.Variations), remove.Build(f.page)),
			kit.Button{Label: words.T("Cancel"), OnClick: func() { f.page.OpenDialog(c.back) }}.Build(f.page),
			kit.Button{ID: "variation-save", Label: words.T("Save"), Kind: kit.Primary, OnClick: func() { c.save(f) }}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *variationDialog) picker(f *Feature) g.Node {
	p, v := f.session.Project(), &c.variation
	return kit.Fields(
		kit.Select{
			ID: "variation-unit", Label: words.T("Plot"), Options: kit.ListNames(len(p.Units), f.show.UnitName),
			Selected: v.Unit, OnChange: func(u int) { v.Unit = u },
		}.Build(f.page),
		kit.Select{
			ID: "variation-trade", Label: words.T("Trade"), Options: kit.ListNames(len(p.Trades), f.show.TradeName),
			Selected: v.Trade, OnChange: func(t int) { v.Trade = t },
		}.Build(f.page),
	)
}

func (c *variationDialog) figures(f *Feature) g.Node {
	p, v := f.session.Project(), &c.variation
	number := func(field kit.Field, rule entry.Rule, value float64, set func(float64) error) g.Node {
		return kit.NumberField{Field: field, Rule: rule, Value: value, Empty: value == 0, Set: set}.Build(f.page)
	}
	days := kit.Field{ID: "variation-days", Label: words.T("More days"), Help: words.T("Negative for fewer.")}
	if varied(*v).In(p).Actual != nil {
		days.Help = words.T("The work has begun, so its record gives its days.")
	}
	cost := kit.Field{ID: "variation-cost", Label: words.T("More cost"), Unit: p.Currency, Help: words.T("What you pay the firm.")}
	price := kit.Field{ID: "variation-price", Label: words.T("More price"), Unit: p.Currency, Help: words.T("What you are paid for it.")}
	signed := entry.Rule{Least: -model.MaxMoney, Most: model.MaxMoney}
	return kit.Fields(
		number(days, entry.Lag, float64(v.Days), func(n float64) error { return kit.Storing(&v.Days)(int(n)) }),
		number(cost, signed, v.Cost, kit.Storing(&v.Cost)),
		g.If(p.Terms.Pricing == model.Fixed, number(price, signed, v.Price, kit.Storing(&v.Price))),
	)
}

func (c *variationDialog) effect(f *Feature) g.Node {
	if varied(c.variation).In(f.session.Project()).Absent() {
		return kit.Muted(words.T("This plot has no such work."))
	}
	if c.previewed == nil || *c.previewed != c.variation {
		c.previewed, c.preview = new(c.variation), f.session.Preview(c.put)
	}
	return g.Iff(c.preview != nil, func() g.Node { return f.effect(f.session.Result(), c.preview) })
}

func (c *variationDialog) save(f *Feature) {
	if c.variation.Name == "" {
		f.page.Mark("variation-name", "", words.T("Type a name."))
	}
	if f.page.EntriesRight(variationFields...) {
		c.apply(f, c.put)
	}
}

func (c *variationDialog) apply(f *Feature, change func(*state.Draft)) {
	if c.err = f.session.Change(words.T("the variation"), change); c.err == nil {
		f.page.OpenDialog(c.back)
	}
}
