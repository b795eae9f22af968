package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// pricesDialog stands between a project with unpriced works and fixed pricing.
type pricesDialog struct{ MarkUp float64 }

func (f *Feature) showPrices() {
	f.page.ForgetEntries("mark-up")
	f.openDialog(&pricesDialog{MarkUp: f.session.Project().Terms.MarginPercent})
}

func (c *pricesDialog) Build(f *Feature) g.Node {
	return kit.Dialog{
		Title: words.NeedPrices,
		Body: g.Group{
			h.P(g.Text(words.UnpricedWorks(state.Unpriced(f.session.Project())))),
			kit.NumberField{
				Field: kit.Field{ID: "mark-up", Label: words.MarkUp, Unit: words.Percent, Help: words.MarkUpHelp},
				Rule:  entry.Margin, Value: c.MarkUp, Set: kit.Storing(&c.MarkUp),
			}.Build(f.page),
		},
		Actions: g.Group{
			kit.Button{Label: words.TypePrices, OnClick: func() {
				f.sheet().ShowPrices = true
				f.page.Show(bidsID)
			}}.Build(f.page),
			kit.Button{ID: "fill-prices", Label: words.FillPrices, Kind: kit.Primary, OnClick: func() {
				if f.page.EntriesRight("mark-up") && f.edit(words.EditOf(words.Pricing), func(d *state.Draft) {
					d.FillPrices(c.MarkUp)
					d.Terms.Pricing = model.Fixed
				}) {
					f.page.CloseDialog()
				}
			}}.Build(f.page),
		},
	}.Build(f.page)
}
