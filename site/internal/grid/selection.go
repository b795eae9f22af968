package grid

import (
	"cmp"
	"maps"
	"slices"
)

func (s *Sheet) clamp(p Point) Point {
	return Point{max(0, min(p.Row, s.Rows()-1)), max(0, min(p.Column, len(s.columns)-1))}
}

// Select makes a cell the active one or, when extending, the far corner of the selection.
func (s *Sheet) Select(p Point, extend bool) {
	s.Corner, s.home = s.clamp(p), -1
	if !extend {
		s.Active = s.Corner
	}
}

// Move steps as an arrow key does.
func (s *Sheet) Move(rows, columns int, extend bool) {
	from := s.Active
	if extend {
		from = s.Corner
	}
	s.Select(Point{from.Row + rows, from.Column + columns}, extend)
}

func (s *Sheet) tabTarget(step int) int { return s.Active.Row*len(s.columns) + s.Active.Column + step }

// CanTab reports whether there is a cell that way, or the sheet ends.
func (s *Sheet) CanTab(step int) bool {
	return s.tabTarget(step) >= 0 && s.tabTarget(step) < s.Rows()*len(s.columns)
}

// Tab steps along the row and on to the next.
func (s *Sheet) Tab(step int) {
	width, next := len(s.columns), s.tabTarget(step)
	home := s.home
	if home < 0 {
		home = s.Active.Column
	}
	row := s.Active.Row
	if s.Select(Point{next / width, next % width}, false); s.Active.Row == row {
		s.home = home
	}
}

// Return steps to the next row as Enter does: under the cell where a run of Tabs began.
func (s *Sheet) Return(step int) {
	column := s.Active.Column
	if s.home >= 0 {
		column = s.home
	}
	s.Select(Point{s.Active.Row + step, column}, false)
}

// Selection returns the first and last selected cells.
func (s *Sheet) Selection() (first, last Point) {
	a, b := s.Active, s.Corner
	return Point{min(a.Row, b.Row), min(a.Column, b.Column)}, Point{max(a.Row, b.Row), max(a.Column, b.Column)}
}

// Selected reports whether a cell is in the selection.
func (s *Sheet) Selected(p Point) bool {
	first, last := s.Selection()
	return p.Row >= first.Row && p.Row <= last.Row && p.Column >= first.Column && p.Column <= last.Column
}

// Unfinished counts the cells whose text has not reached the project.
func (s *Sheet) Unfinished() int { return len(s.pending) }

// SelectUnfinished goes to the first such cell, showing whatever hides it.
func (s *Sheet) SelectUnfinished() {
	if len(s.pending) == 0 {
		return
	}
	cell := slices.MinFunc(slices.Collect(maps.Keys(s.pending)), func(a, b Cell) int {
		return cmp.Or(a.Unit-b.Unit, a.Trade-b.Trade, a.Bid-b.Bid, int(a.Field-b.Field))
	})
	s.Unit, s.Trade = All, All
	s.ShowNames, s.ShowPrices = s.ShowNames || cell.Field == Name, s.ShowPrices || cell.Field == Price
	s.Refresh()
	s.Select(Point{cell.Unit*s.tradesShown() + cell.Trade, slices.Index(s.columns, cell.Column)}, false)
}
