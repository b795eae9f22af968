package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// tradesPart is one of the things that the Trades tab shows.
type tradesPart int

const (
	gangsPart tradesPart = iota
	daysPart
	tiesPart
)

// tradesView shows the table of trades, their standard days, or their ties.
type tradesView struct{}

func (tradesView) Build(f *Feature) g.Node {
	parts := []kit.Part[*Feature]{gangsPart: tradesCard{}, daysPart: programmeCard{}, tiesPart: tiesCard{}}
	return h.Div(h.Class("stack"),
		h.Div(h.Class("parts"), kit.Segmented{
			ID: "trades-part", Label: words.T("Trades"), Selected: int(f.tradesPart),
			Options:  []string{words.T("Order and gangs"), words.T("Standard days"), words.T("Between plots")},
			OnChange: func(i int) { f.tradesPart = tradesPart(i) },
		}.Build(f.page)),
		parts[f.tradesPart].Build(f),
	)
}

func (f *Feature) showTrades(part tradesPart) {
	f.tradesPart = part
	f.page.ShowFromTop(tradesID)
}
