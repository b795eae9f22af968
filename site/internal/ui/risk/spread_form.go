package risk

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

// presets are assumptions. In the last, one work in five takes at least half as long again as planned.
var presets = []model.Risk{
	{FasterPercent: 10, SlowerPercent: 25, SharedPercent: 50},
	{FasterPercent: 20, SlowerPercent: 60, SharedPercent: 50},
	{FasterPercent: 20, SlowerPercent: 100, SharedPercent: 50},
}

func presetNames() []string {
	return []string{words.T("Reliable"), words.T("Ordinary"), words.T("Unreliable")}
}

// spreadForm asks how far works stray from their days.
type spreadForm struct{}

func (c spreadForm) Build(f *Feature) g.Node {
	p := f.session.Project()
	set := func(d *state.Draft, risk model.Risk) { d.Risk = risk }
	chosen := slices.Index(presets, p.Risk)
	if f.typing || chosen < 0 && p.Risk != (model.Risk{}) {
		chosen = len(presets)
	}
	var fields, trades g.Node
	if chosen == len(presets) {
		fields = kit.Fields(c.fields(f, "spread", "", p.Risk, set)...)
	}
	if f.byTrade {
		trades = c.trades(f)
	}
	label, own := words.T("Set trade by trade"), 0
	for _, trade := range p.Trades {
		if trade.OwnRisk {
			own++
		}
	}
	if own > 0 {
		label = words.N(own, "%d trade has its own figures", "%d trades have their own figures", own)
	}
	return kit.Card{
		ID: "spread-form", Title: words.T("How well do the trades keep to their days?"),
		Lead: words.T("The presets are assumptions, not measurements. Use your own figures where you have them."),
		Body: h.Div(h.Class("stack"),
			h.Div(h.Class("row"),
				kit.Segmented{
					ID: "spread", Label: words.T("Reliability of the job"), Options: append(presetNames(), words.T("My own figures")), Selected: chosen,
					OnChange: func(i int) {
						if f.typing = i == len(presets); !f.typing {
							c.edit(f, func(d *state.Draft) { set(d, presets[i]) })
						}
					},
				}.Build(f.page),
				kit.Button{ID: "spread-by-trade", Label: label, Kind: kit.Quiet, Icon: "table", Pressed: new(f.byTrade), OnClick: func() { f.byTrade = !f.byTrade }}.Build(f.page),
			),
			g.If(p.Risk.Spreads(), h.P(h.ID("spread-said"), g.Text(c.say(f, p.Risk)))), fields, c.offer(f), trades,
		),
	}.Build(f.page)
}

func (spreadForm) edit(f *Feature, change func(*state.Draft)) {
	f.page.Accepted(f.session.Change(words.T("change of reliability"), change))
}

func (spreadForm) say(f *Feature, risk model.Risk) string {
	days := func(percent float64) string { return f.page.Locale.Number(20*(1+percent/100), 0) }
	return words.T("A work planned for 20 days takes from %s to %s, and most likely 20.", days(-risk.FasterPercent), days(risk.SlowerPercent))
}

func (spreadForm) headings() []string {
	return []string{words.T("At best, faster by"), words.T("At worst, slower by"), words.T("Strays with the rest of its trade")}
}

// fields are those of the job or, when a row is named, of a trade.
func (c spreadForm) fields(f *Feature, id, row string, risk model.Risk, set func(*state.Draft, model.Risk)) (fields []g.Node) {
	most := []float64{90, 1000, 100}
	for i, heading := range c.headings() {
		changed := risk
		figure := []*float64{&changed.FasterPercent, &changed.SlowerPercent, &changed.SharedPercent}[i]
		field := kit.Field{ID: id + "-" + []string{"faster", "slower", "shared"}[i], Label: heading}
		if row != "" {
			field.Label, field.HideLabel = words.T("%s: %s", row, heading), true
		} else if figure == &changed.SharedPercent {
			field.Help = words.T("The share of works that are as fast or slow as the rest of their trade: a slow gang is slow everywhere.")
		}
		field.Unit = "%"
		fields = append(fields, kit.NumberField{Field: field, Rule: entry.Rule{Most: most[i]}, Value: *figure, Set: state.Setter(f.session, heading, func(d *state.Draft, value float64) {
			*figure = value
			set(d, changed)
		})}.Build(f.page))
	}
	return fields
}

func (c spreadForm) trades(f *Feature) g.Node {
	p, reliability := f.session.Project(), words.T("Reliability")
	// A trade's choices are the job's figures, no spread, the presets and its own.
	known := append([]model.Risk{{}}, presets...)
	options := slices.Concat([]string{words.T("As the job"), words.T("Keeps its days")}, presetNames(), []string{words.T("My own figures")})
	return kit.Table{ID: "spread-trades", Label: reliability, Columns: kit.Headings(5, append([]string{words.T("Trade"), reliability}, c.headings()...)...), Rows: len(p.Trades), Row: func(t int) []g.Node {
		id, name, selected := kit.IndexedID("spread-trade", t), f.show.TradeName(t), 0
		set := func(d *state.Draft, risk model.Risk) { d.Trades[t].OwnRisk, d.Trades[t].Risk = true, risk }
		shown := options[:len(options)-1]
		if trade := p.Trades[t]; trade.OwnRisk {
			if selected = 1 + slices.Index(known, trade.Risk); selected == 0 {
				selected, shown = len(options)-1, options
			}
		}
		choice := kit.Select{ID: id, Label: words.T("Reliability of %s", name), HideLabel: true, Options: shown, Selected: selected, OnChange: func(i int) {
			c.edit(f, func(d *state.Draft) {
				if i == 0 {
					d.Trades[t].OwnRisk, d.Trades[t].Risk = false, model.Risk{}
				} else if i <= len(known) {
					set(d, known[i-1])
				}
			})
		}}
		return slices.Concat([]g.Node{f.show.TradeLabel(t), choice.Build(f.page)}, c.fields(f, id, name, p.RiskOf(t), set))
	}}.Build(f.page)
}

// offer proposes the spread that the records show.
func (c spreadForm) offer(f *Feature) g.Node {
	p := f.session.Project()
	risk, works := fromRecords(p)
	if works < leastRecords || risk == p.Risk || !risk.Spreads() {
		return nil
	}
	return kit.Notice{
		Text: words.N(works, "Your record of %d finished work suggests from %s %% faster to %s %% slower.", "Your records of %d finished works suggest from %s %% faster to %s %% slower.",
			works, f.page.Locale.Number(risk.FasterPercent, 0), f.page.Locale.Number(risk.SlowerPercent, 0)),
	}.WithActions(kit.Button{ID: "spread-from-records", Heir: "spread-3", Label: words.T("Use these figures"), OnClick: func() {
		c.edit(f, func(d *state.Draft) { d.Risk = risk })
	}}.Build(f.page))
}
