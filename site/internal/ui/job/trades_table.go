package job

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// The widths of page from which the table of trades fits, and from which its columns of costs do.
const tradesTableFrom, gangCostsFrom = 760, 1100

// tradesCard is the table of all trades.
type tradesCard struct{}

func (c tradesCard) Build(f *Feature) g.Node {
	list := c.table
	if f.page.Width() < tradesTableFrom {
		list = c.summaries
	}
	return kit.Card{
		Title:   words.T("Trades"),
		Lead:    words.T("Every stage of a plot, in order. A firm that comes back for a later stage brings the same gangs."),
		Actions: kit.Button{ID: "add-trade", Label: words.T("Add a trade"), Icon: "plus", OnClick: func() { c.add(f) }}.Build(f.page),
		Body:    g.Group{list(f), f.packageAlerts(), weatherOffer(f)},
	}.Build(f.page)
}

func (tradesCard) add(f *Feature) {
	if !f.edit(words.T("adding"), (*state.Draft).AddTrade) {
		return
	}
	last := len(f.session.Project().Trades) - 1
	if f.page.Width() < tradesTableFrom {
		f.openDialog(&tradeDialog{last})
	}
	f.page.Command("select", kit.IndexedID("trade-name", last))
	f.page.Notify(kit.Notice{
		Key: "hint", Text: words.T("The new trade has placeholder figures."),
		Action: words.T("Enter its bids"), OnAction: func() { f.showBids(grid.ByType, last) },
	})
}

// showsGangCosts brings in those columns once there is a number of gangs to choose, or a cost to show.
func showsGangCosts(f *Feature) bool {
	matter := func(t model.Trade) bool {
		_, most := t.CrewRange()
		return most > 1 || t.CrewCost > 0 || t.IdleCostPerDay > 0
	}
	return !f.show.HideMoney && f.page.Width() >= gangCostsFrom && slices.ContainsFunc(f.session.Project().Trades, matter)
}

func (c tradesCard) table(f *Feature) g.Node {
	p, costs := f.session.Project(), showsGangCosts(f)
	headings := []string{
		words.T("Name"), words.T("Follows"), words.T("Same firm and gangs as…"), words.T("Outdoors"), words.T("Most gangs"),
	}
	widths := "minmax(0,5fr) minmax(0,4fr) minmax(0,4fr) 68px 68px"
	if costs {
		headings = append(headings,
			words.WithUnit(words.T("Cost to bring a gang in"), p.Currency),
			words.WithUnit(words.T("Cost of an idle gang"), words.PerDay(p.Currency)))
		widths += " 124px 124px"
	}
	row := func(t int) []g.Node {
		fields, name := tradeFields{Trade: t, InRow: true}, f.show.TradeName(t)
		open := func() { f.openDialog(&tradeDialog{t}) }
		follows := followsText(f, t)
		cells := []g.Node{
			h.Div(h.Class("with-mark"), f.show.TradeSwatch(t), fields.name(f)),
			kit.Button{
				ID: kit.IndexedID("follows", t), Label: follows, Name: words.Of(words.Of(words.T("Follows"), name), follows),
				Kind: kit.Quiet, Class: "cell", OnClick: open,
			}.Build(f.page),
			fields.lead(f), fields.outdoors(f), fields.mostGangs(f),
		}
		if costs {
			cells = append(cells, fields.crewCost(f), fields.idleCost(f))
		}
		return append(cells, moreButton(f, kit.IndexedID("open-trade", t), name, open))
	}
	return h.Div(h.Class("dense"), kit.Vars("--columns", widths),
		kit.EditList{ID: "trades", Headings: headings, Rows: len(p.Trades), PageSize: model.MaxTrades, Row: row}.Build(f.page))
}

func moreButton(f *Feature, id, row string, open func()) g.Node {
	return kit.Button{
		ID: id, Label: words.Of(words.T("More"), row), Icon: "menu", Kind: kit.Quiet, IconOnly: true, OnClick: open,
	}.Build(f.page)
}

// followsText names what a trade follows, with any wait.
func followsText(f *Feature, t int) string {
	var parts []string
	for _, link := range f.session.Project().Links(t) {
		text := f.show.TradeName(link.Trade)
		if link.StartStart {
			text = words.T("the start of %s", text)
		}
		if link.Lag != 0 {
			text += " " + lagText(link.Lag)
		}
		parts = append(parts, text)
	}
	if parts == nil {
		return words.None
	}
	return words.List(parts, 3)
}

// summaries is the list on a narrow page: a line a trade, which opens its fields.
func (c tradesCard) summaries(f *Feature) g.Node {
	var rows g.Group
	for t := range f.session.Project().Trades {
		rows = append(rows, summaryRow{
			ID: kit.IndexedID("open-trade", t), Mark: f.show.TradeSwatch(t), Title: f.show.TradeName(t), Text: c.summary(f, t),
			Open: func() { f.openDialog(&tradeDialog{t}) },
		}.Build(f))
	}
	return h.Div(h.ID("trades"), h.Class("summaries"), rows)
}

func (tradesCard) summary(f *Feature, t int) string {
	p := f.session.Project()
	var parts []string
	if len(p.Links(t)) > 0 {
		parts = append(parts, words.T("after %s", followsText(f, t)))
	}
	switch least, most := p.Trades[t].CrewRange(); {
	case p.Lead(t) != t:
		parts = append(parts, words.T("same gangs as %s", f.show.TradeName(p.Lead(t))))
	case least == most:
		parts = append(parts, words.N(most, "%d gang", "%d gangs", most))
	default:
		parts = append(parts, words.N(most, "%d to %d gang", "%d to %d gangs", least, most))
	}
	if p.Trades[t].Outdoor {
		parts = append(parts, words.T("outdoors"))
	}
	return strings.Join(parts, " · ")
}
