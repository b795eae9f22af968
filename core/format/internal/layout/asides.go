package layout

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
)

// asides returns the texts above the header, a row's cells run together since a label and its value may have one each.
func (b *Block) asides() (asides []cells.Ref) {
	rows := slices.DeleteFunc(slices.Concat(b.above, b.below), func(row grid.Row) bool {
		return b.matrix && b.captionRead && row.Number == b.caption.Row || b.form.read[row.Number]
	})
	for _, row := range b.header.upper {
		if !repeats(b.header.main) {
			rows = append(rows, *row)
		}
	}
	for i := range rows {
		asides = append(asides, b.Aside(&rows[i]))
	}
	for _, c := range with(b.Columns, b.uses) {
		asides = append(asides, b.Comments([]cells.Ref{b.Head(c)})...)
	}
	if len(b.Sheet.Name) > 0 {
		asides = append(asides, cells.Ref{Cell: grid.TextCell(b.sheetLabel), Sheet: b.Sheet.Name, Row: max(1, b.HeaderRow), Column: 0})
	}
	return asides
}

// Aside returns the text of a row that is not part of the table.
func (b *Block) Aside(row *grid.Row) cells.Ref {
	var texts []string
	at := cells.Ref{Sheet: b.Sheet.Name, Row: row.Number, Column: -1}
	for index, cell := range row.Cells {
		if !cell.Blank() {
			if texts = append(texts, cell.Text); at.Column < 0 {
				at.Column = index
			}
		}
	}
	at.Text = strings.Join(texts, " ")
	return at
}

// mostNotes bounds the rows that are looked at on a sheet with no bids.
const mostNotes = 100

func notes(sheets []*grid.Sheet, blocks []*Block) (found []cells.Ref) {
	for _, b := range blocks {
		found = append(found, b.legend()...)
	}
	for _, sheet := range sheets {
		if sheet.Hidden {
			continue
		}
		for _, box := range sheet.Boxes {
			found = append(found, cells.Ref{Cell: box.Cell, Sheet: sheet.Name, Row: box.Row, Column: box.Column})
		}
		read := slices.ContainsFunc(blocks, func(b *Block) bool { return b.Sheet == sheet })
		// The title over another table is about that table.
		if read || slices.ContainsFunc(sheet.Rows, func(row grid.Row) bool { return row.Filled() > 2 && slices.ContainsFunc(row.Cells, isFigure) }) {
			continue
		}
		for i := range sheet.Rows[:min(len(sheet.Rows), mostNotes)] {
			found = append(found, (&Block{Sheet: sheet}).Aside(&sheet.Rows[i]))
		}
	}
	return found
}

// legend returns the texts beside the table: past an empty column, or among the headings with nothing under them.
func (b *Block) legend() (found []cells.Ref) {
	apart := false
	for _, c := range b.Columns {
		if b.uses(c) {
			found, apart = slices.DeleteFunc(found, func(at cells.Ref) bool { return at.Row != b.HeaderRow }), false
			continue
		}
		if (apart || c.filled == 0) && (c.Label != "" || c.Role == heading.Note) {
			found = append(found, b.Head(c))
		}
		for i := 0; apart && c.Title == "" && i < min(len(b.body), mostNotes) && len(found) < mostNotes; i++ {
			if at := b.Cell(&b.body[i], c.Index); !at.Blank() {
				found = append(found, at)
			}
		}
		apart = apart || c.Title == "" && c.filled == 0
	}
	return found
}
