package tables

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
)

// Bid is a row of the bid table. An absent work has one too, with model.NoMode, so that every trade appears in order.
type Bid struct{ Unit, Trade, Mode int }

// Bids returns the bid table with the columns that belong to works, and what each row stands for.
func (s *Source) Bids() (*Table, []Bid) {
	var rows []Bid
	for u, unit := range s.Units {
		for t, work := range unit.Works {
			if work.Absent() {
				rows = append(rows, Bid{u, t, model.NoMode})
			}
			for k := range work.Modes {
				rows = append(rows, Bid{u, t, k})
			}
		}
	}
	work := func(row int) *model.Work { return &s.Units[rows[row].Unit].Works[rows[row].Trade] }
	ofMode := func(absent string, cell func(model.Mode) grid.Cell) func(int) grid.Cell {
		return func(row int) grid.Cell {
			if rows[row].Mode == model.NoMode {
				return grid.TextCell(absent)
			}
			return cell(work(row).Modes[rows[row].Mode])
		}
	}
	t := New("Bids", len(rows))
	t.Add(intake.Unit.Heading(), Text, func(row int) grid.Cell { return s.unit(rows[row].Unit) })
	t.Add(intake.Trade.Heading(), Text, func(row int) grid.Cell { return s.trade(rows[row].Trade) })
	t.Add(intake.Mode.Heading(), Text, ofMode(bids.NoWork, func(m model.Mode) grid.Cell { return grid.TextCell(s.ModeLabel(m.Name)) }))
	t.Add(intake.Days.Heading(), Whole, ofMode("", func(m model.Mode) grid.Cell { return grid.NumberCell(m.Days) }))
	t.Add(intake.Cost.Heading(), Money, ofMode("", func(m model.Mode) grid.Cell { return grid.NumberCell(m.Cost) }))
	t.Add(intake.Price.Heading(), Money, func(row int) grid.Cell { return grid.OptionalCell(work(row).Price) })
	t.Add(intake.Lag.Heading(), Whole, func(row int) grid.Cell { return grid.NumberCell(work(row).LagAfter) })
	return t, rows
}

// WholeBids returns the bid table with every column. Deadlines are working days, so that it opens without a calendar.
func (s *Source) WholeBids() *Table {
	t, rows := s.Bids()
	cost := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Heading == intake.Cost.Heading() })
	for i, row := range rows {
		if row.Mode != model.NoMode && s.Units[row.Unit].Works[row.Trade].Modes[row.Mode].Unpriced {
			t.Rows[i][cost] = grid.TextCell(bids.NoPrice)
		}
	}
	t.Add(intake.Deadline.Heading(), Whole, func(row int) grid.Cell { return DayCell(s.Units[rows[row].Unit].Deadline) })
	t.Add(intake.Penalty.Heading(), Money, func(row int) grid.Cell { return grid.NumberCell(s.Units[rows[row].Unit].LatePenaltyPerDay) })
	t.Add(intake.Idle.Heading(), Money, func(row int) grid.Cell { return grid.NumberCell(s.Trades[rows[row].Trade].IdleCostPerDay) })
	return t
}

// DayCell returns a working day, marked as one if it would be read back as a spreadsheet's date.
func DayCell(day *int) grid.Cell {
	cell := grid.OptionalCell(day)
	if notation.LooksSerial(cell.Value) {
		return grid.TextCell(cell.Text + " d")
	}
	return cell
}

// Template returns a small invented bid table that shows every column.
func Template() *Table {
	work := func(price float64, lag int, modes ...model.Mode) model.Work {
		return model.Work{Price: &price, LagAfter: lag, Modes: modes}
	}
	bid := func(name string, days int, cost float64) model.Mode {
		return model.Mode{Name: name, Days: days, Cost: cost}
	}
	return NewSource(&model.Project{
		Trades: []model.Trade{{Name: "Foundations", IdleCostPerDay: 200}, {Name: "Walls", IdleCostPerDay: 300}, {Name: "Roof", IdleCostPerDay: 150}},
		Units: []model.Unit{
			{Name: "House 1", Deadline: new(50), LatePenaltyPerDay: 250, Works: []model.Work{
				work(16000, 3, bid("Bid A", 10, 12000), bid("Bid B", 7, 14500)),
				work(39000, -2, bid("Bid A", 25, 31000), bid("Bid B", 20, 35000)),
				work(18000, 0, bid("Bid A", 8, 15000)),
			}},
			{Name: "House 2", Deadline: new(75), LatePenaltyPerDay: 250, Works: []model.Work{
				work(17500, 3, bid("Bid A", 12, 13500), bid("Bid B", 9, 15800)),
				work(42000, -2, bid("Bid A", 28, 34000), bid("Bid B", 22, 38500)),
				work(19500, 0, bid("Bid A", 9, 16200)),
			}},
		},
	}).WholeBids()
}
