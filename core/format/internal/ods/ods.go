// Package ods reads the cells of an OpenDocument spreadsheet, into the same grid as package xlsx.
package ods

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

const (
	contentPart  = "content.xml"
	stylesPart   = "styles.xml"
	manifestPart = "meta-inf/manifest.xml"
	// spareCells is how many cells a file may hold beyond one for each byte of its content.
	// A few bytes can ask for a cell a million times over, and no table needs that.
	spareCells = 100_000
)

// Is reports whether an archive is an OpenDocument file.
func Is(parts *archive.Archive) bool {
	return parts.Has(manifestPart) && (parts.Has(contentPart) || parts.Has("encrypted-package"))
}

// Open reads every sheet, since they share one part.
func Open(parts *archive.Archive) (*grid.Book, error) {
	var manifest struct {
		Locks []struct{} `xml:"file-entry>encryption-data"`
	}
	if parts.Decode(manifestPart, &manifest) == nil && len(manifest.Locks) > 0 {
		return nil, phrase.New("this workbook has a password; save a copy without one")
	}
	limit := min(grid.MaxCells, spareCells+parts.Size(contentPart))
	r := &reader{styles: newStyles(), room: grid.Room(limit)}
	var err error
	if parts.Has(stylesPart) {
		err = parts.Stream(stylesPart, r.read)
	}
	if err == nil {
		err = parts.Stream(contentPart, r.read)
	}
	switch {
	case errors.Is(err, grid.ErrTooManyCells) && limit < grid.MaxCells:
		err = phrase.New("a filled row or cell is repeated far past any table; delete the rows and columns beyond the table, and save it again")
	case err != nil:
		err = archive.Damaged(err)
	case len(r.tabs) == 0:
		err = phrase.New("this OpenDocument file is not a spreadsheet; save the bids as .ods, .xlsx or CSV")
	default:
		return &grid.Book{Tabs: r.tabs}, nil
	}
	if r.sheet != nil {
		err = phrase.New("sheet %.40q: %s", r.sheet.Name, err)
	}
	return nil, err
}

type reader struct {
	styles
	tabs                    []grid.Tab
	room                    grid.Room
	inSpreadsheet, from1904 bool
	table
}

// table is the sheet being read.
type table struct {
	sheet         *grid.Sheet
	hiddenColumns []grid.Area
	// columns holds each run of columns with its cells' style, and rows counts those read.
	columns []columnRun
	rows    int
}

type columnRun struct {
	end   int
	style string
}

func (r *reader) read(d *xml.Decoder) error {
	for depth := 0; ; {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		} else if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			var whole bool
			if whole, err = r.open(d, t); !whole {
				depth++
			}
		case xml.EndElement:
			if depth--; t.Name.Local == "table" && r.sheet != nil {
				err = r.closeTable()
			}
		}
		if err != nil {
			return err
		}
	}
}

// open reports whether it has read the element to its end.
func (r *reader) open(d *xml.Decoder, start xml.StartElement) (whole bool, err error) {
	switch name := start.Name.Local; {
	case name == "style":
		return true, errors.Join(r.room.Take(1), r.readStyle(d, start))
	case slices.Contains([]string{"number-style", "currency-style", "percentage-style", "text-style"}, name):
		return true, errors.Join(r.room.Take(1), r.readNumberStyle(d, start))
	case name == "shapes" && r.sheet != nil:
		text, err := readAside(d)
		r.addBox(text, 1, 0)
		return true, err
	case name == "shapes", name == "dde-links", name == "tracked-changes", name == "master-styles": // these may hold tables that are no sheets
		return true, archive.Skip(d)
	case name == "spreadsheet":
		r.inSpreadsheet = true
	case name == "null-date":
		r.from1904 = strings.HasPrefix(archive.Attribute(start, "date-value"), "1904")
	case name == "table" && r.inSpreadsheet && r.sheet == nil:
		hidden := r.named[styleKey{"table", archive.Attribute(start, "style-name")}].outOfView
		r.table = table{sheet: &grid.Sheet{Name: archive.Attribute(start, "name"), Hidden: hidden}}
		return false, r.room.Take(1)
	case name == "table-column" && r.sheet != nil:
		return false, r.readColumns(start)
	case name == "table-row" && r.sheet != nil:
		return true, r.readRows(d, start)
	}
	return false, nil
}

func (r *reader) closeTable() error {
	sheet := r.sheet
	if err := sheet.Finish(r.hiddenColumns, &r.room); err != nil {
		return err
	}
	r.table = table{}
	r.tabs = append(r.tabs, grid.Tab{Name: sheet.Name, Hidden: sheet.Hidden, Load: func(most int) (*grid.Sheet, error) {
		// A copy, since the caller may change it and load it again.
		loaded := *sheet
		loaded.Rows = slices.Clone(sheet.Rows[:min(most, len(sheet.Rows))])
		for i := range loaded.Rows {
			loaded.Rows[i].Cells = slices.Clone(loaded.Rows[i].Cells)
		}
		return &loaded, nil
	}})
	return nil
}

// count reads how often something is repeated, or how far it spans.
func count(start xml.StartElement, name string) int {
	text := archive.Attribute(start, name)
	if text == "" {
		return 1
	}
	n, _ := strconv.Atoi(text)
	return min(max(n, 1), math.MaxInt32)
}

func (r *reader) hidden(start xml.StartElement, family string) bool {
	visibility := archive.Attribute(start, "visibility")
	return visibility == "collapse" || visibility == "filter" || r.named[styleKey{family, archive.Attribute(start, "style-name")}].outOfView
}

func (r *reader) readColumns(start xml.StartElement) error {
	first := 0
	if len(r.columns) > 0 {
		first = r.columns[len(r.columns)-1].end
	}
	run := columnRun{first + count(start, "number-columns-repeated"), archive.Attribute(start, "default-cell-style-name")}
	if r.columns = append(r.columns, run); r.hidden(start, "table-column") {
		r.hiddenColumns = append(r.hiddenColumns, grid.Area{Left: first, Right: run.end - 1})
	}
	return r.room.Take(1)
}

// readRows reads a row and its repeats. Blank ones, which often run to the sheet's end, take no room.
func (r *reader) readRows(d *xml.Decoder, start xml.StartElement) error {
	row, merges := grid.Row{Number: r.rows + 1, Hidden: r.hidden(start, "table-row")}, len(r.sheet.Merges)
	if err := r.readCells(d, &row, archive.Attribute(start, "default-cell-style-name")); err != nil {
		return err
	}
	repeats, spans := count(start, "number-rows-repeated"), r.sheet.Merges[merges:]
	r.rows += repeats
	if len(row.Cells) == 0 {
		return nil
	}
	if err := r.room.Take((repeats - 1) * (len(row.Cells) + len(spans))); err != nil {
		return err
	}
	r.sheet.Rows = append(r.sheet.Rows, row)
	for i := 1; i < repeats; i++ {
		r.sheet.Rows = append(r.sheet.Rows, grid.Row{Number: row.Number + i, Hidden: row.Hidden, Cells: slices.Clone(row.Cells)})
		for _, span := range spans {
			r.sheet.Merges = append(r.sheet.Merges, grid.Area{Top: span.Top + i, Bottom: span.Bottom + i, Left: span.Left, Right: span.Right})
		}
	}
	return nil
}
