package grid

import (
	"math"
	"slices"
)

// MaxColumns is the width of a spreadsheet.
const MaxColumns = 16_384

// Book is an open workbook of any format.
type Book struct {
	// Tabs lists the worksheets, in order. There is at least one.
	Tabs []Tab
}

// Tab is a worksheet that may not yet be read.
type Tab struct {
	Name   string
	Hidden bool
	// Load returns up to most rows that are not blank.
	Load func(most int) (*Sheet, error)
}

// Read returns a whole sheet. A merged cell's value is repeated down its first column.
func (*Book) Read(tab Tab) (*Sheet, error) { return tab.Load(math.MaxInt) }

// Peek returns up to most rows that are not blank. A sheet that is cut short may lack its merges.
func (*Book) Peek(tab Tab, most int) (*Sheet, error) { return tab.Load(most) }

// Room is how many more cells a file may take, in memory or in work.
type Room int

// Take uses some room up.
func (r *Room) Take(cells int) error {
	if cells > int(*r) {
		return ErrTooManyCells
	}
	*r -= Room(cells)
	return nil
}

// Put sets a cell of a row, which grows to hold it.
func (r *Room) Put(row *Row, column int, cell Cell) error {
	added := max(0, column+1-len(row.Cells))
	if err := r.Take(max(1, added)); err != nil {
		return err
	}
	row.Cells = append(row.Cells, make([]Cell, added)...)
	row.Cells[column] = cell
	return nil
}

// Strike marks a cell by whether it has text that is struck through, and text that is not.
func (c *Cell) Strike(struck, clear bool) {
	c.Struck = struck && !c.Blank()
	c.PartlyStruck = c.Struck && clear
}

// Finish makes a sheet what its reader sees, once Rows and Merges are set. Only the columns of hidden count.
func (s *Sheet) Finish(hidden []Area, room *Room) error {
	// Merges of a sound file do not overlap, so they visit no more cells than it may hold.
	visits := Room(MaxCells)
	for _, area := range s.Merges {
		if err := s.uncover(area, &visits); err != nil {
			return err
		}
	}
	width := 0
	for i := range s.Rows {
		row := &s.Rows[i]
		for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1].Blank() {
			row.Cells = row.Cells[:len(row.Cells)-1]
		}
		width = max(width, len(row.Cells))
	}
	s.Rows = slices.DeleteFunc(s.Rows, func(row Row) bool { return len(row.Cells) == 0 })
	for _, area := range s.Merges {
		if err := s.repeatDown(area, room); err != nil {
			return err
		}
	}
	slices.SortFunc(hidden, func(a, b Area) int { return a.Left - b.Left })
	next := 0
	for _, span := range hidden {
		for next = max(next, span.Left); next <= span.Right && next < width; next++ {
			s.HiddenColumns = append(s.HiddenColumns, next)
		}
	}
	return nil
}

// within returns the filled rows of an area, and its first cell.
func (s *Sheet) within(area Area) (rows []Row, face Cell) {
	byNumber := func(row Row, number int) int { return row.Number - number }
	first, found := slices.BinarySearchFunc(s.Rows, area.Top, byNumber)
	count, _ := slices.BinarySearchFunc(s.Rows[first:], area.Bottom+1, byNumber)
	if found {
		face = s.Rows[first].At(area.Left)
	}
	return s.Rows[first : first+count], face
}

// uncover takes out what lies under a merge: some programs keep it, and nobody sees it.
func (s *Sheet) uncover(area Area, visits *Room) error {
	rows, face := s.within(area)
	for _, row := range rows {
		end := min(area.Right+1, len(row.Cells))
		if err := visits.Take(max(1, end-area.Left)); err != nil {
			return err
		}
		for column := area.Left; column < end; column++ {
			cell := row.Cells[column]
			if cell.Blank() || row.Number == area.Top && column == area.Left {
				continue
			}
			if cell.Text != face.Text {
				s.Covered = append(s.Covered, Covered{Cell: cell, Row: row.Number, Column: column})
			}
			row.Cells[column] = Cell{}
		}
	}
	return nil
}

// repeatDown does not repeat across columns, which would turn a title into a row of data.
func (s *Sheet) repeatDown(area Area, room *Room) error {
	rows, face := s.within(area)
	face.Merged = true
	for i := 1; i < len(rows) && !face.Blank(); i++ {
		if err := room.Put(&rows[i], area.Left, face); err != nil {
			return err
		}
	}
	return nil
}
