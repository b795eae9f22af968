package grid

import (
	"maps"
	"slices"

	"crewflow/site/internal/state"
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
	to := s.clamp(Point{from.Row + rows, from.Column + columns})
	for rows == 0 && to != from && s.At(to) == s.At(from) { // across a firm's name
		from, to = to, s.clamp(Point{to.Row, to.Column + columns})
	}
	s.Select(to, extend)
}

func (s *Sheet) tabTarget(step int) (Point, bool) {
	width := len(s.columns)
	for next := s.Active.Row*width + s.Active.Column + step; next >= 0 && next < s.Rows()*width; next += step {
		if p := (Point{next / width, next % width}); s.At(p) != s.At(s.Active) {
			return p, true
		}
	}
	return s.Active, false
}

// CanTab reports whether there is a cell that way, or the sheet ends.
func (s *Sheet) CanTab(step int) bool {
	_, found := s.tabTarget(step)
	return found
}

// Tab steps along the row and on to the next.
func (s *Sheet) Tab(step int) {
	next, _ := s.tabTarget(step)
	home := s.home
	if home < 0 {
		home = s.Active.Column
	}
	row := s.Active.Row
	if s.Select(next, false); s.Active.Row == row {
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
	if s.Row(p.Row).Heading() && (!s.Row(first.Row).Heading() || first == last) {
		return s.At(p) == s.At(first)
	}
	return p.Row >= first.Row && p.Row <= last.Row && p.Column >= first.Column && p.Column <= last.Column
}

// Unfinished counts the cells whose text has not reached the project.
func (s *Sheet) Unfinished() int { return len(s.pending) }

// SelectUnfinished goes to the first such cell, showing whatever hides it.
func (s *Sheet) SelectUnfinished() {
	if len(s.pending) == 0 {
		return
	}
	cell := slices.MinFunc(slices.Collect(maps.Keys(s.pending)), Cell.compare)
	if s.Unit = All; cell.OfType || cell.Heading() {
		s.Unit = ByType
	}
	s.Trade, s.ShowPrices, s.Lags = All, s.ShowPrices || cell.Field == Price, new(s.ShowsLags() || cell.Field == Lag)
	s.Refresh()
	row := cell.Trade*(1+len(s.lines)) + 1 + slices.IndexFunc(s.lines, func(line state.HouseType) bool { return line.Units[0] == cell.Unit })
	if cell.Heading() {
		cell.Field = Days
	}
	s.Select(Point{row, slices.Index(s.columns, cell.Column)}, false)
}
