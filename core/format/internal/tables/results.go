package tables

import (
	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// addSpan adds a start and a finish in working days and, with a calendar, the first and last dates.
func (s *Source) addSpan(t *Table, headings [4]string, span func(row int) evaluate.Span) {
	add := func(heading string, cell func(evaluate.Span) grid.Cell) {
		t.Add(heading, Whole, func(row int) grid.Cell {
			if span(row).Days() == 0 {
				return grid.Cell{}
			}
			return cell(span(row))
		})
	}
	if s.Timeline != nil {
		add(headings[0], func(span evaluate.Span) grid.Cell { return grid.DateCell(s.Timeline.Date(span.Start)) })
		add(headings[1], func(span evaluate.Span) grid.Cell { return grid.DateCell(s.Timeline.LastDate(span.Finish)) })
	}
	add(headings[2], func(span evaluate.Span) grid.Cell { return grid.NumberCell(span.Start) })
	add(headings[3], func(span evaluate.Span) grid.Cell { return grid.NumberCell(span.Finish) })
}

var spanHeadings = [4]string{"First date", "Last date", "Start day", "Finish day"}

var callHeadings = [4]string{"Call for", "Last date", "Call for day", "Finish day"}

// Schedule has a row for each work, in building order.
func (s *Source) Schedule(r *evaluate.Result) *Table {
	var rows []Bid
	for _, u := range r.Plan.Order {
		for t, work := range r.Works[u] {
			if !work.Absent() {
				rows = append(rows, Bid{u, t, work.Mode})
			}
		}
	}
	work := func(row int) *evaluate.Work { return &r.Works[rows[row].Unit][rows[row].Trade] }
	t := New("Schedule", len(rows))
	t.Add("Position", Whole, func(row int) grid.Cell { return grid.NumberCell(r.Units[rows[row].Unit].Position + 1) })
	t.Add("Unit", Text, func(row int) grid.Cell { return s.unit(rows[row].Unit) })
	t.Add("Trade", Text, func(row int) grid.Cell { return s.trade(rows[row].Trade) })
	t.Add("Mode", Whole, func(row int) grid.Cell { return grid.NumberCell(rows[row].Mode + 1) })
	t.Add("Mode name", Text, func(row int) grid.Cell {
		return grid.TextCell(s.ModeLabel(s.Units[rows[row].Unit].Works[rows[row].Trade].Modes[rows[row].Mode].Name))
	})
	s.addSpan(t, spanHeadings, func(row int) evaluate.Span { return work(row).Span })
	t.Add("Days", Whole, func(row int) grid.Cell { return grid.NumberCell(work(row).Days()) })
	t.Add("Cost", Money, func(row int) grid.Cell { return grid.NumberCell(work(row).Cost) })
	t.Add("Critical", Mark, func(row int) grid.Cell { return Tick(work(row).Critical) })
	if s.Version >= 2 {
		t.Add("Gang", Whole, func(row int) grid.Cell { return grid.NumberCell(work(row).Crew + 1) })
		t.Add("Days the unit waited", Whole, func(row int) grid.Cell { return grid.NumberCell(work(row).Wait.Days()) })
	}
	if s.Progress != nil {
		t.Add("State", Text, func(row int) grid.Cell { return grid.TextCell(states[work(row).State]) })
		t.Add("Out of sequence", Mark, func(row int) grid.Cell { return Tick(work(row).OutOfSequence) })
		t.Add("Baseline finish", Whole, func(row int) grid.Cell {
			if booking := s.Units[rows[row].Unit].Works[rows[row].Trade].Baseline; booking != nil {
				return s.Deadline(&booking.Finish)
			}
			return grid.Cell{}
		})
	}
	return s.shown(t)
}

// CrewDates has a row for each trade.
func (s *Source) CrewDates(r *evaluate.Result) *Table {
	t := New("Crew dates", len(r.Trades))
	t.Add("Trade", Text, s.trade)
	s.addSpan(t, callHeadings, func(row int) evaluate.Span { return r.Trades[row].Span })
	t.Add("Days idle", Whole, func(row int) grid.Cell { return grid.NumberCell(r.Trades[row].DaysIdle) })
	t.Add("Idle penalty", Money, func(row int) grid.Cell { return cents(r.Trades[row].IdlePenalty) })
	return s.shown(t)
}

// UnitDates has a row for each unit, in building order.
func (s *Source) UnitDates(r *evaluate.Result) *Table {
	unit := func(row int) *evaluate.Unit { return &r.Units[r.Plan.Order[row]] }
	t := New("Unit dates", len(r.Units))
	t.Add("Position", Whole, func(row int) grid.Cell { return grid.NumberCell(row + 1) })
	t.Add("Unit", Text, func(row int) grid.Cell { return s.unit(r.Plan.Order[row]) })
	s.addSpan(t, spanHeadings, func(row int) evaluate.Span { return unit(row).Span })
	t.Add("Deadline", Whole, func(row int) grid.Cell { return s.Deadline(unit(row).Deadline) })
	t.Add("Days late", Whole, func(row int) grid.Cell { return grid.NumberCell(unit(row).DaysLate) })
	t.Add("Late penalty", Money, func(row int) grid.Cell { return cents(unit(row).LatePenalty) })
	return s.shown(t)
}

// Deadline returns the last date allowed or, without a calendar, the working day.
func (s *Source) Deadline(day *int) grid.Cell { return s.day(day, (*model.Timeline).LastDate) }

// Arrival returns a working day's date or, without a calendar, its number.
func (s *Source) Arrival(day int) grid.Cell { return s.day(&day, (*model.Timeline).Date) }

func (s *Source) day(day *int, date func(*model.Timeline, int) model.Date) grid.Cell {
	if day == nil || s.Timeline == nil {
		return DayCell(day)
	}
	return grid.DateCell(date(s.Timeline, *day))
}

// CashFlow has a row for each period, after one for period 0 if there is an advance.
func (s *Source) CashFlow(r *evaluate.Result) *Table {
	periods, first := r.Periods, 1
	if r.Advance != 0 {
		periods, first = append([]evaluate.Period{{Payment: r.Advance, Balance: r.Advance}}, periods...), 0
	}
	t := New("Cash flow", len(periods))
	t.Add("Period", Whole, func(row int) grid.Cell { return grid.NumberCell(row + first) })
	s.addSpan(t, spanHeadings, func(row int) evaluate.Span { return periods[row].Days })
	add := func(heading string, amount func(*evaluate.Period) float64) {
		t.Add(heading, Money, func(row int) grid.Cell { return cents(amount(&periods[row])) })
	}
	add("Payments", func(p *evaluate.Period) float64 { return p.Payment })
	add("Retention released", func(p *evaluate.Period) float64 { return p.Retention })
	if s.Sales != nil {
		add("Sales", func(p *evaluate.Period) float64 { return p.Sales })
	}
	add("Money in", (*evaluate.Period).In)
	add("Costs", func(p *evaluate.Period) float64 { return p.Cost })
	if len(s.Payments) > 0 {
		add("Sums on dates", func(p *evaluate.Period) float64 { return p.Sums })
	}
	add("Late penalties", func(p *evaluate.Period) float64 { return p.LatePenalty })
	add("Idle penalties", func(p *evaluate.Period) float64 { return p.IdlePenalty })
	add("Interest", func(p *evaluate.Period) float64 { return p.Interest })
	add("Money out", (*evaluate.Period).Out)
	add("Balance", func(p *evaluate.Period) float64 { return p.Balance })
	if s.Terms.DebtMeasured == model.BeforeReceipts {
		add("Debt before receipts", func(p *evaluate.Period) float64 { return p.Debt })
	}
	return s.shown(t)
}
