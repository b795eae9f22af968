package tables

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

var states = map[evaluate.State]string{evaluate.Open: "Not begun", evaluate.UnderWay: "Under way", evaluate.Done: "Done"}

// team names the trades that share a firm and its gangs.
func (s *Source) team(lead int) grid.Cell {
	var labels []string
	for _, t := range s.Team(lead) {
		labels = append(labels, s.TradeLabels[t])
	}
	return grid.TextCell(strings.Join(labels, " + "))
}

func (s *Source) firms(bidders []model.Bidder) grid.Cell {
	const shown = 20
	var names []string
	for _, bidder := range bidders {
		if name := cmp.Or(s.ModeLabel(bidder.Name), fmt.Sprint("Bid ", bidder.Number)); !slices.Contains(names, name) {
			names = append(names, name)
		}
		if len(names) > shown {
			names[shown] = "…"
			break
		}
	}
	return grid.TextCell(strings.Join(names, ", "))
}

// Awards has a row for each team, with what the plan decides for it.
func (s *Source) Awards(r *evaluate.Result) *Table {
	t := New("Awards", len(r.Teams))
	sum := func(row int, figure func(*evaluate.Trade) float64) (total float64) {
		for _, trade := range r.Teams[row].Trades {
			total += figure(&r.Trades[trade])
		}
		return total
	}
	t.Add("Trade", Text, func(row int) grid.Cell { return s.team(r.Teams[row].Trades[0]) })
	t.Add("Firms", Text, func(row int) grid.Cell {
		var bidders []model.Bidder
		for _, trade := range r.Teams[row].Trades {
			bidders = append(bidders, r.Bidders(s.Project, trade)...)
		}
		return s.firms(bidders)
	})
	t.Add("Gangs", Whole, func(row int) grid.Cell { return grid.NumberCell(r.Teams[row].PlannedCrews) })
	s.addSpan(t, callHeadings, func(row int) evaluate.Span { return r.Teams[row].Span })
	t.Add("Contract value", Money, func(row int) grid.Cell { return cents(r.Teams[row].Cost + r.Teams[row].CrewCost) })
	t.Add("Of which bringing gangs", Money, func(row int) grid.Cell { return cents(r.Teams[row].CrewCost) })
	t.Add("Days idle", Whole, func(row int) grid.Cell { return grid.NumberCell(r.Teams[row].DaysIdle) })
	t.Add("Idle penalty", Money, func(row int) grid.Cell { return cents(r.Teams[row].IdlePenalty) })
	t.Add("Days units waited", Whole, func(row int) grid.Cell {
		return grid.NumberCell(sum(row, func(trade *evaluate.Trade) float64 { return float64(trade.UnitWaitDays) }))
	})
	t.Add("Cost of waiting units", Money, func(row int) grid.Cell {
		return cents(sum(row, func(trade *evaluate.Trade) float64 { return trade.UnitWaitCost }))
	})
	return s.shown(t)
}

// GangDates has a row for each gang that has a work.
func (s *Source) GangDates(r *evaluate.Result) *Table {
	type gang struct {
		evaluate.TeamCrew
		lead, number, daysIdle int
	}
	var gangs []gang
	for _, team := range r.Teams {
		for c, crew := range team.Crews {
			if len(crew.Works) > 0 {
				gangs = append(gangs, gang{crew, team.Trades[0], c + 1, daysIdle(r, team, c)})
			}
		}
	}
	t := New("Gang dates", len(gangs))
	t.Add("Trade", Text, func(row int) grid.Cell { return s.team(gangs[row].lead) })
	t.Add("Gang", Whole, func(row int) grid.Cell { return grid.NumberCell(gangs[row].number) })
	s.addSpan(t, callHeadings, func(row int) evaluate.Span { return gangs[row].Span })
	t.Add("Works", Whole, func(row int) grid.Cell { return grid.NumberCell(len(gangs[row].Works)) })
	t.Add("Days idle", Whole, func(row int) grid.Cell { return grid.NumberCell(gangs[row].daysIdle) })
	return s.shown(t)
}

// daysIdle counts the days that a gang waits and could have worked.
func daysIdle(r *evaluate.Result, team evaluate.Team, crew int) (days int) {
	for _, t := range team.Trades {
		for _, wait := range r.Trades[t].Crews[crew].Waits {
			days += wait.Days()
			for _, off := range r.Trades[t].Off {
				days -= max(0, min(wait.Finish, off.Finish)-max(wait.Start, off.Start))
			}
		}
	}
	return days
}

// SiteWorkDates has a row for each site work.
func (s *Source) SiteWorkDates(r *evaluate.Result) *Table {
	t := New("Site work dates", len(r.SiteWorks))
	t.Add("Site work", Text, func(row int) grid.Cell { return grid.TextCell(s.SiteWorkLabels[row]) })
	t.Add("Firm", Text, func(row int) grid.Cell { return grid.TextCell(s.ModeLabel(s.SiteWorks[row].Firm)) })
	s.addSpan(t, spanHeadings, func(row int) evaluate.Span { return r.SiteWorks[row].Span })
	t.Add("Days", Whole, func(row int) grid.Cell { return grid.NumberCell(r.SiteWorks[row].Days()) })
	t.Add("Cost", Money, func(row int) grid.Cell { return cents(r.SiteWorks[row].Cost) })
	t.Add("Critical", Mark, func(row int) grid.Cell { return Tick(r.SiteWorks[row].Critical) })
	if s.Progress != nil {
		t.Add("State", Text, func(row int) grid.Cell { return grid.TextCell(states[r.SiteWorks[row].State]) })
	}
	return s.shown(t)
}

// addDay adds a working day and, with a calendar, its date.
func (s *Source) addDay(t *Table, dateHeading, dayHeading string, day func(row int) int) {
	if s.Timeline != nil {
		t.Add(dateHeading, Whole, func(row int) grid.Cell { return grid.DateCell(s.Timeline.Date(day(row))) })
	}
	t.Add(dayHeading, Whole, func(row int) grid.Cell { return grid.NumberCell(day(row)) })
}

// SaleDates has a row for each unit that is for sale, in the order of its buyers.
func (s *Source) SaleDates(r *evaluate.Result) *Table {
	lastDay := func(row int) int { return r.Units[r.Sales[row].Unit].Finish - 1 }
	t := New("Sale dates", len(r.Sales))
	t.Add("Unit", Text, func(row int) grid.Cell { return s.unit(r.Sales[row].Unit) })
	s.addDay(t, "Last date", "Last day", lastDay)
	s.addDay(t, "Paid on", "Paid on day", func(row int) int { return r.Sales[row].Day })
	t.Add("Days unsold", Whole, func(row int) grid.Cell { return grid.NumberCell(r.Sales[row].Day - lastDay(row)) })
	t.Add("Price", Money, func(row int) grid.Cell { return cents(r.Sales[row].Price) })
	t.Add("Agreed", Mark, func(row int) grid.Cell { return Tick(s.Units[r.Sales[row].Unit].SaleDay != nil) })
	return s.shown(t)
}

// PaymentDates has a row for each sum that is paid on a day, the earliest first.
func (s *Source) PaymentDates() *Table {
	payments, periods := slices.Clone(s.Payments), s.Periods()
	slices.SortStableFunc(payments, func(a, b model.Payment) int { return a.Day - b.Day })
	t := New("Payment dates", len(payments))
	t.Add("Payment", Text, func(row int) grid.Cell { return grid.TextCell(grid.Tidy(payments[row].Name)) })
	s.addDay(t, "Paid on", "Paid on day", func(row int) int { return payments[row].Day })
	t.Add("Period", Whole, func(row int) grid.Cell { return grid.NumberCell(periods.Of(payments[row].Day) + 1) })
	t.Add("Amount", Money, func(row int) grid.Cell { return cents(payments[row].Amount) })
	return s.shown(t)
}
