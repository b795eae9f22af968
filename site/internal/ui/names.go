package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

func (a *App) unitName(unit int) string {
	return words.NameOr(a.Session.Project().Units[unit].Name, words.Unit, unit)
}

func (a *App) tradeName(trade int) string {
	return words.NameOr(a.Session.Project().Trades[trade].Name, words.Trade, trade)
}

func (a *App) workName(unit, trade int) string {
	return words.WorkName(a.unitName(unit), a.tradeName(trade))
}

func (a *App) bidName(unit, trade, bid int) string {
	return words.NameOr(a.Session.Project().Units[unit].Works[trade].Modes[bid].Name, words.Bid, bid)
}

// listNames returns the first names given, then a name for each index below count.
func listNames(count int, name func(int) string, first ...string) []string {
	for i := range count {
		first = append(first, name(i))
	}
	return first
}

// tradeLabel is a trade's name beside its colour.
func (a *App) tradeLabel(trade int) g.Node {
	return h.Span(h.Class("with-mark"), tradeSwatch(trade), h.Span(g.Text(a.tradeName(trade))))
}

// indexedID returns an element's id for an item of a list, which counts from 1 as the page does.
func indexedID(stem string, indices ...int) string {
	for _, index := range indices {
		stem += "-" + strconv.Itoa(index+1)
	}
	return stem
}
