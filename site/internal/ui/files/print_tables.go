package files

import (
	"cmp"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// printedCrews tells when and where each crew is needed. It shows no money, so that it can hang in the site office.
type printedCrews struct{}

func (printedCrews) Build(f *Feature) g.Node {
	result := f.session.Result()
	table := kit.PrintedTable{
		Title: words.T("When to call each gang"),
		Columns: kit.Headings(3, words.T("Trade"), words.T("Firm"), words.T("Starts in"),
			words.T("Gang"), words.T("Call on"), words.T("Last day"), words.T("Plots"), words.T("Days idle")),
	}
	for _, team := range result.Teams {
		for number, crew := range team.Crews {
			if len(crew.Works) == 0 {
				continue
			}
			first, idle := crew.Works[0], 0
			plots := map[int]bool{}
			for _, work := range crew.Works {
				plots[work.Unit], idle = true, idle+f.show.IdleBefore(work.Unit, work.Trade)
			}
			row := kit.Texts("", f.show.Firms(result, team.Trades...), f.show.UnitName(first.Unit), f.page.Locale.Int(number+1),
				"", f.show.FinishDay(crew.Finish), f.page.Locale.Int(len(plots)), f.show.CountOrNone(idle))
			row[0], row[4] = f.printedTeam(team.Trades), h.Strong(g.Text(f.show.StartDay(crew.Start)))
			table.Rows = append(table.Rows, row)
		}
	}
	for i, work := range result.SiteWorks {
		firm, none := f.session.Project().SiteWorks[i].Firm, words.None
		row := kit.Texts(f.show.SiteWorkName(i), cmp.Or(firm, none), none, none, "", f.show.FinishDay(work.Finish), none, none)
		row[4] = h.Strong(g.Text(f.show.StartDay(work.Start)))
		table.Rows = append(table.Rows, row)
	}
	return h.Section(h.Class("print-crews"), table.Build(f.page))
}

// printedHandover lists the plots in building order, each against its deadline.
type printedHandover struct{}

func (printedHandover) Build(f *Feature) g.Node {
	result := f.session.Result()
	table := kit.PrintedTable{
		Title:   words.T("Order and handover"),
		Columns: kit.Headings(1, words.T("Plot"), words.T("Start"), words.T("Finish"), words.T("Deadline"), words.T("Days late")),
	}
	for place, u := range result.Plan.Order {
		unit := result.Units[u]
		start, finish := f.show.SpanDays(unit.Span)
		row := kit.Texts("", start, finish, f.show.DeadlineOrNone(unit.Deadline), f.show.CountOrNone(unit.DaysLate))
		row[0] = h.Span(h.Class("print-named"), h.Span(h.Class("print-place"), g.Text(f.page.Locale.Int(place+1))), g.Text(f.show.UnitName(u)))
		table.Rows = append(table.Rows, row)
	}
	return h.Section(h.Class("print-handover"), table.Blocks(f.longestUnitName()))
}

// printedBids lists the chosen bids trade by trade, as they are signed.
type printedBids struct{}

func (printedBids) Build(f *Feature) g.Node {
	project, result := f.session.Project(), f.session.Result()
	var tables g.Group
	varied := project.Varied()
	for t := range project.Trades {
		table := kit.PrintedTable{
			Title:   f.show.TradeName(t),
			Sign:    f.show.TradeSwatch(t),
			Columns: kit.Headings(2, words.T("Plot"), words.T("Bid"), words.T("Start"), words.T("Finish"), words.T("Days"), words.T("Cost")),
		}
		days, total := 0, 0.0
		for _, u := range result.Plan.Order {
			if work := result.Works[u][t]; !work.Absent() {
				cost := work.Cost - varied[model.WorkID{Unit: u, Trade: t}].Cost
				days, total = days+work.Days(), total+cost
				table.Rows = append(table.Rows, kit.Texts(f.show.UnitName(u), f.show.ChosenBid(u, t),
					f.show.StartDay(work.Start), f.show.FinishDay(work.Finish), f.page.Locale.Int(work.Days()), f.show.Money(cost)))
			}
		}
		if days > 0 {
			table.Total = kit.Texts(words.T("Trade’s total"), "", "", "", f.page.Locale.Int(days), f.show.Money(total))
			tables = append(tables, table.Blocks(f.longestUnitName()))
		}
	}
	parts, _ := f.show.CostParts(result)
	title := words.T("Bids to sign: %s in all", f.show.Money(parts[0].Amount.Amount()))
	return h.Section(h.Class("print-bids"), f.show.PrintHeading(title), f.costNote(), h.Div(tables))
}

func (f *Feature) longestUnitName() (letters int) {
	for _, unit := range f.session.Project().Units {
		letters = max(letters, utf8.RuneCountInString(unit.Name))
	}
	return letters
}
