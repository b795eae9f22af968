// Package grid is the spreadsheet of bids, without its looks: a row a work, a selection, and what typing,
// pasting and filling do to the project.
package grid

import (
	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
)

// Field is what a column holds.
type Field int

// The fields. The last three come once for each bid.
const (
	Price Field = iota
	Lag
	Days
	Cost
	Name
)

// Column is a field and, for a bid's fields, which bid.
type Column struct {
	Field Field
	Bid   int
}

// OfBid reports whether the column belongs to a bid rather than to the work.
func (c Column) OfBid() bool { return c.Field >= Days }

// Work names a row.
type Work struct{ Unit, Trade int }

// Cell names a value, whichever rows and columns are on show.
type Cell struct {
	Work
	Column
}

// Point is a place among the rows and columns on show.
type Point struct{ Row, Column int }

// Pending is text that is not in the project, because it is wrong or waits for its neighbour.
type Pending struct {
	Text, Cause string
	// Waiting means that nothing is wrong with the text itself.
	Waiting bool
}

// All is the filter that shows every unit or every trade.
const All = -1

// Sheet is the grid's state. Call Refresh before using it after the project or the filters have changed.
type Sheet struct {
	// Unit and Trade filter the rows.
	Unit, Trade           int
	ShowNames, ShowPrices bool
	// Active is the cell being typed in. The selection reaches from it to Corner.
	Active, Corner Point

	session *state.Session
	locale  *locale.Locale
	columns []Column
	pending map[Cell]Pending
	epoch   int
	project string
	// home is the column where a run of Tabs began, and where Enter returns to; -1 outside such a run.
	home int
	// typedUnit is the unit that text last went into, or All.
	typedUnit int
}

// New returns a sheet over the session's open project, whichever that is.
func New(session *state.Session, l *locale.Locale) *Sheet {
	s := &Sheet{session: session, locale: l}
	s.Refresh()
	return s
}

// Refresh fits the columns, the filters and the selection to the project.
func (s *Sheet) Refresh() {
	p := s.session.Project()
	if s.project != s.session.ID() {
		*s = Sheet{session: s.session, locale: s.locale, project: s.session.ID(), Unit: All, Trade: All, home: -1}
		s.Active.Column = len(s.layout(0))
		s.Corner = s.Active
	}
	if s.pending == nil || s.epoch != s.session.Epoch() {
		s.pending, s.epoch, s.typedUnit = map[Cell]Pending{}, s.session.Epoch(), All
	}
	if s.Unit >= len(p.Units) {
		s.Unit = All
	}
	if s.Trade >= len(p.Trades) {
		s.Trade = All
	}
	bids := 0
	for row := range s.Rows() {
		bids = max(bids, len(s.work(s.Row(row)).Modes))
	}
	for cell := range s.pending {
		bids = max(bids, cell.Bid)
	}
	s.columns = s.layout(min(bids+1, model.MaxModes)) // one more, to type a new bid in
	s.Active, s.Corner = s.clamp(s.Active), s.clamp(s.Corner)
}

func (s *Sheet) layout(bids int) []Column {
	var columns []Column
	if s.ShowPrices || s.session.Project().Terms.Pricing == model.Fixed {
		columns = append(columns, Column{Field: Price})
	}
	columns = append(columns, Column{Field: Lag})
	for bid := range bids {
		columns = append(columns, Column{Days, bid}, Column{Cost, bid})
		if s.ShowNames {
			columns = append(columns, Column{Name, bid})
		}
	}
	return columns
}

// Columns returns the columns on show.
func (s *Sheet) Columns() []Column { return s.columns }

func (s *Sheet) tradesShown() int {
	if s.Trade != All {
		return 1
	}
	return len(s.session.Project().Trades)
}

// Rows counts the rows that pass the filters.
func (s *Sheet) Rows() int {
	if s.Unit != All {
		return s.tradesShown()
	}
	return len(s.session.Project().Units) * s.tradesShown()
}

// Row returns the work in a row.
func (s *Sheet) Row(row int) Work {
	return Work{max(s.Unit, 0) + row/s.tradesShown(), max(s.Trade, 0) + row%s.tradesShown()}
}

// At returns the cell at a point.
func (s *Sheet) At(p Point) Cell { return Cell{s.Row(p.Row), s.columns[p.Column]} }

func (s *Sheet) work(w Work) *model.Work { return &s.session.Project().Units[w.Unit].Works[w.Trade] }

// Source returns the unit whose bids the user most likely wants to copy. After the last
// Enter the selection is already in the next unit, so the one last typed in comes first.
func (s *Sheet) Source() int {
	if s.typedUnit != All && s.Unit == All {
		return s.typedUnit
	}
	return s.Row(s.Active.Row).Unit
}

// Pending returns the text in a cell that has not reached the project.
func (s *Sheet) Pending(cell Cell) (Pending, bool) {
	pending, ok := s.pending[cell]
	return pending, ok
}

// Text returns what a cell shows.
func (s *Sheet) Text(cell Cell) string {
	return s.text(cell, func(v float64) string { return s.locale.Exact(v, 2) })
}

func (s *Sheet) text(cell Cell, write func(float64) string) string {
	if pending, ok := s.pending[cell]; ok {
		return pending.Text
	}
	work := s.work(cell.Work)
	switch {
	case cell.Field == Price && work.Price != nil:
		return write(*work.Price)
	case cell.Field == Lag && work.LagAfter != 0:
		return write(float64(work.LagAfter))
	case !cell.OfBid() || cell.Bid >= len(work.Modes):
		return ""
	case cell.Field == Days:
		return write(float64(work.Modes[cell.Bid].Days))
	case cell.Field == Cost:
		return write(work.Modes[cell.Bid].Cost)
	}
	return work.Modes[cell.Bid].Name
}
