package files

import (
	"slices"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// printedCrews tells when and where each crew is needed. It shows no money, so that it can hang in the site office.
type printedCrews struct{}

func (printedCrews) Build(f *Feature) g.Node {
	result := f.session.Result()
	table := kit.PrintedTable{
		Title:   words.CallCrews,
		Columns: kit.Headings(2, words.Trade, words.PrintFirstIn, words.CallOn, words.LastDay, words.PrintWorked, words.DaysIdle),
	}
	for t, trade := range result.Trades {
		row := kit.Texts("", words.None, words.None, words.None, f.show.CountOrNone(trade.Days()-trade.DaysIdle), f.show.CountOrNone(trade.DaysIdle))
		row[0] = h.Span(h.Class("print-named"), present.TradeSwatch(t), g.Text(f.show.TradeName(t)))
		if first := slices.IndexFunc(result.Plan.Order, func(u int) bool { return !result.Works[u][t].Absent() }); first >= 0 {
			row[1] = g.Text(f.show.UnitName(result.Plan.Order[first]))
			row[2], row[3] = h.Strong(g.Text(f.show.StartDay(trade.Start))), g.Text(f.show.FinishDay(trade.Finish))
		}
		table.Rows = append(table.Rows, row)
	}
	return h.Section(h.Class("print-crews"), table.Build(f.page))
}

// printedBids lists the chosen bids trade by trade, as they are signed.
type printedBids struct{}

func (printedBids) Build(f *Feature) g.Node {
	project, result := f.session.Project(), f.session.Result()
	var tables g.Group
	for t := range project.Trades {
		table := kit.PrintedTable{
			Title:   f.show.TradeName(t),
			Sign:    present.TradeSwatch(t),
			Columns: kit.Headings(2, words.Unit, words.Bid, words.Start, words.Finish, words.DaysColumn, words.Cost),
		}
		days, cost := 0, 0.0
		for _, u := range result.Plan.Order {
			if work := result.Works[u][t]; !work.Absent() {
				days, cost = days+work.Days(), cost+work.Cost
				table.Rows = append(table.Rows, kit.Texts(f.show.UnitName(u), f.show.ChosenBid(u, t),
					f.show.StartDay(work.Start), f.show.FinishDay(work.Finish), f.page.Locale.Int(work.Days()), f.show.Money(work.Cost)))
			}
		}
		if days > 0 {
			table.Total = kit.Texts(words.PrintTotal, "", "", "", f.page.Locale.Int(days), f.show.Money(cost))
			tables = append(tables, table.Blocks(f.longestUnitName()))
		}
	}
	return h.Section(h.Class("print-bids"), f.show.PrintHeading(words.PrintBids(f.show.Money(result.Breakdown.DirectCost.Amount()))), h.Div(tables))
}

func (f *Feature) longestUnitName() (letters int) {
	for _, unit := range f.session.Project().Units {
		letters = max(letters, utf8.RuneCountInString(unit.Name))
	}
	return letters
}
