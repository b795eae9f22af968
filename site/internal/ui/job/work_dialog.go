package job

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// workDialog edits the bids for one work.
type workDialog struct{ Unit, Trade int }

// EditBids lets the user change the bids for a work.
func (f *Feature) EditBids(unit, trade int) { f.openDialog(&workDialog{unit, trade}) }

func (c *workDialog) Build(f *Feature) g.Node {
	p := f.session.Project()
	if c.Unit >= len(p.Units) || c.Trade >= len(p.Trades) {
		return f.gone()
	}
	return kit.Dialog{Title: f.show.WorkName(c.Unit, c.Trade), Wide: true, Body: c.editor(f), Actions: g.Group{
		kit.Button{
			ID: "choose-bid", Heir: "edit-bids", Label: words.T("Choose or pin"), Disabled: p.Units[c.Unit].Works[c.Trade].Absent(),
			OnClick: func() { f.links.ChooseBid(c.Unit, c.Trade) },
		}.Build(f.page),
		kit.Button{ID: "work-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
	}}.Build(f.page)
}

func (c *workDialog) editor(f *Feature) g.Node {
	u, t := c.Unit, c.Trade
	count := len(f.session.Project().Units[u].Works[t].Modes)
	list := kit.Muted(words.T("This plot has no such work. Add a bid to give it one."))
	if count > 0 {
		list = kit.EditList{
			ID: "work-bids", Headings: []string{words.T("Firm"), words.T("Days"), words.T("Cost")}, Rows: count,
			Row: func(k int) []g.Node { return c.bidRow(f, k, count) },
		}.Build(f.page)
	}
	return g.Group{list, h.Div(kit.Button{ID: "add-bid", Label: words.T("Add a bid"), Icon: "plus", OnClick: func() {
		if f.edit(words.T("adding"), func(d *state.Draft) { d.AddPlaceholderBid(u, t) }) {
			f.page.Command("focus", kit.IndexedID("bid-name", u, t, count))
		}
	}}.Build(f.page)), kit.Fields(f.dayField(
		kit.Field{ID: kit.IndexedID("work-not-before", u, t), Label: words.T("Not before"), Help: words.T("Holds this one work, as for a delivery.")},
		model.Moment{Field: model.WorkHold, Unit: u, Trade: t},
	))}
}

func (c *workDialog) bidRow(f *Feature, k, count int) []g.Node {
	u, t, p := c.Unit, c.Trade, f.session.Project()
	bid, row := p.Units[u].Works[t].Modes[k], f.show.BidName(u, t, k)

	name := kit.RowField(kit.IndexedID("bid-name", u, t, k), words.T("Name"), row)
	name.Text, name.Placeholder = bid.Name, words.Numbered(words.T("Bid"), k+1)
	name.Commit = state.Setter(f.session, words.T("Name"), func(d *state.Draft, text string) {
		if bid.Name == "" {
			d.Units[u].Works[t].Modes[k].Name = strings.TrimSpace(text)
		} else {
			d.RenameFirm(t, bid.Name, strings.TrimSpace(text))
		}
	})
	days := kit.NumberField{
		Field: kit.RowField(kit.IndexedID("bid-days", u, t, k), words.T("Days"), row), Rule: entry.Duration, Value: float64(bid.Days),
		Set: state.Setter(f.session, words.T("Days"), func(d *state.Draft, v float64) { state.SetDays(&d.Units[u].Works[t].Modes[k], int(v)) }),
	}
	cost := f.money(kit.RowField(kit.IndexedID("bid-cost", u, t, k), words.T("Cost"), row), bid.Cost, func(d *state.Draft, v float64) { state.SetCost(&d.Units[u].Works[t].Modes[k], v) })
	actions := rowActions{
		List: "work-bids", Name: row, Index: k, Count: count, MayEmpty: true,
		Arrange: func(d *state.Draft, bids state.Arrangement) { d.ArrangeBids(u, t, bids) },
	}
	return []g.Node{name.Build(f.page), days.Build(f.page), cost, actions.Build(f)}
}
