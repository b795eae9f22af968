package job

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tradesState says which trade is open for editing.
type tradesState struct {
	project string
	open    int
}

func (f *Feature) openTrade() int {
	if f.trades.project != f.session.ID() {
		return -1
	}
	return f.trades.open
}

func (f *Feature) setOpenTrade(trade int) { f.trades = tradesState{f.session.ID(), trade} }

// tradesView lists the trades, one of which may be open, beside their network.
type tradesView struct{}

func (c tradesView) Build(f *Feature) g.Node {
	var rows g.Group
	for t := range f.session.Project().Trades {
		rows = append(rows, c.row(f, t))
	}
	return kit.Card{
		Title: words.T("Trades"), Lead: words.T("Open a trade to say what it follows, how many gangs it can bring and what waiting costs."),
		Actions: kit.Button{ID: "add-trade", Label: words.T("Add a trade"), Icon: "plus", OnClick: func() { c.add(f) }}.Build(f.page),
		Body:    h.Div(h.Class("trades-layout"), h.Div(h.ID("trades"), h.Class("summaries"), rows), network{}.Build(f)),
	}.Build(f.page)
}

func (tradesView) add(f *Feature) {
	if !f.edit(words.T("adding"), (*state.Draft).AddTrade) {
		return
	}
	last := len(f.session.Project().Trades) - 1
	f.setOpenTrade(last)
	f.page.Command("select", kit.IndexedID("trade-name", last))
	f.page.Notify(kit.Notice{
		Key: "hint", Text: words.T("The new trade has placeholder figures."), Action: words.T("Enter its bids"), OnAction: func() { f.showBids(grid.ByType, last) },
	})
}

func (c tradesView) row(f *Feature, t int) g.Node {
	open := f.openTrade() == t
	_, uncovered := f.uncovered()[t]
	var editor g.Node
	if open {
		editor = tradeEditor{t}.Build(f)
	}
	return h.Div(h.ID(kit.IndexedID("trade-row", t)),
		h.Button(h.Type("button"), h.ID(kit.IndexedID("open-trade", t)), h.Class("summary-row"), kit.AriaBool("expanded", open),
			f.page.OnClick(func() {
				if f.setOpenTrade(t); open {
					f.setOpenTrade(-1)
				}
			}),
			f.show.TradeSwatch(t),
			h.Span(h.Class("summary-text"), h.Strong(g.Text(f.show.TradeName(t))), h.Span(h.Class("help"), g.Text(c.summary(f, t)))),
			g.If(uncovered, kit.Badge("warn", "alert", words.T("No firm"))),
			kit.Icon("chevron"),
		),
		editor,
	)
}

func (tradesView) summary(f *Feature, t int) string {
	p := f.session.Project()
	trade := &p.Trades[t]
	var finished, started []int
	for _, link := range p.Links(t) {
		if link.StartStart {
			started = append(started, link.Trade)
		} else {
			finished = append(finished, link.Trade)
		}
	}
	var parts []string
	add := func(holds bool, text string) {
		if holds {
			parts = append(parts, text)
		}
	}
	least, most := trade.CrewRange()
	add(finished != nil, words.T("after %s", listOf(finished, f.show.TradeName)))
	add(started != nil, words.T("beside %s", listOf(started, f.show.TradeName)))
	add(least == most, words.N(most, "%d gang", "%d gangs", most))
	add(least < most, words.N(most, "%d to %d gang", "%d to %d gangs", least, most))
	add(trade.Award == model.AsPackage, words.T("one firm"))
	add(trade.Continuous, words.T("never waits"))
	add(trade.NotBefore > 0, words.T("not before %s", f.show.StartDay(trade.NotBefore)))
	return strings.Join(parts, " · ")
}
