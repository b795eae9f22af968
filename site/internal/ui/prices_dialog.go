package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// PricesDialog stands between a project with unpriced works and fixed pricing.
type PricesDialog struct{ MarkUp float64 }

func (a *App) showPrices() {
	a.forgetEntries("mark-up")
	a.OpenDialog(&PricesDialog{MarkUp: a.Session.Project().Terms.MarginPercent})
}

// Build implements Component.
func (c *PricesDialog) Build(a *App) g.Node {
	return Dialog{
		Title: words.NeedPrices,
		Body: g.Group{
			h.P(g.Text(words.UnpricedWorks(state.Unpriced(a.Session.Project())))),
			NumberField{
				Field: Field{ID: "mark-up", Label: words.MarkUp, Unit: words.Percent, Help: words.MarkUpHelp},
				Rule:  entry.Margin, Value: c.MarkUp, Set: storing(&c.MarkUp),
			}.Build(a),
		},
		Actions: g.Group{
			Button{Label: words.TypePrices, OnClick: func() {
				a.sheet().ShowPrices = true
				a.show(bidsView)
			}}.Build(a),
			Button{ID: "fill-prices", Label: words.FillPrices, Kind: Primary, OnClick: func() {
				if a.entriesRight("mark-up") && a.edit(words.EditOf(words.Pricing), func(d *state.Draft) {
					d.FillPrices(c.MarkUp)
					d.Terms.Pricing = model.Fixed
				}) {
					a.CloseDialog()
				}
			}}.Build(a),
		},
	}.Build(a)
}
