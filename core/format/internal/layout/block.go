package layout

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/phrase"
)

// Block is a header and the rows under it. A sheet may have several, one under another.
type Block struct {
	Sheet   *grid.Sheet
	Columns []*Column
	// HeaderRow and Width, the header's count of cells, are 0 when the block has no header.
	HeaderRow, Width int
	header           header
	// above holds the rows between the header and the block before it, and caption the title among them.
	above, body []grid.Row
	caption     cells.Ref
	// below holds the fields of a form that stand under the table.
	below []grid.Row
	// sheetLabel is the sheet's name, without a word such as "Cost" that says what its figures are.
	sheetLabel string
	// matrix marks figures under bare names; captionRead, that the caption said what they are.
	matrix, captionRead bool
	// firmsAcross is set when the block says that its columns are firms.
	firmsAcross bool
	// besideCosts is set when another block is titled as costs, so that one titled as prices holds the client's.
	besideCosts bool
	// untimed marks quotes that need no days, since a programme gives them or none of the others have any.
	untimed bool
	form    form
	views   []*View
}

// Cell returns a cell of the block with its place.
func (b *Block) Cell(row *grid.Row, column int) cells.Ref {
	at := cells.Ref{Cell: row.At(column), Sheet: b.Sheet.Name, Row: row.Number, Column: column}
	if column >= 0 && column < len(b.Columns) {
		at.Heading = b.Columns[column].Title
	}
	return at
}

// Comments returns the notes that are pinned to some cells, each as if it stood in its cell.
func (b *Block) Comments(refs []cells.Ref) (comments []cells.Ref) {
	for _, at := range refs {
		if text := b.Sheet.Comments[grid.Place{Row: at.Row, Column: at.Column}]; text != "" {
			at.Cell = grid.TextCell(text)
			comments = append(comments, at)
		}
	}
	return comments
}

// Head returns the place of a column's heading.
func (b *Block) Head(c *Column) cells.Ref {
	return cells.Ref{Cell: grid.TextCell(c.Title), Sheet: b.Sheet.Name, Row: c.Row, Column: c.Index}
}

// lone returns the only cell of a row, if it holds a text. "Bidder:" and a name count as one.
func (b *Block) lone(row *grid.Row) (cells.Ref, bool) {
	if row.Filled() == 2 {
		at := b.Aside(row)
		name, _ := declared(at.Text)
		return at, name != nowhere && strings.HasSuffix(row.At(at.Column).Text, ":")
	}
	if row.Filled() != 1 {
		return cells.Ref{}, false
	}
	at := b.Cell(row, slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return !cell.Blank() }))
	return at, !isFigure(at.Cell)
}

// blocksOf splits a sheet at its headers.
func (f *finder) blocksOf(sheet *grid.Sheet) (blocks []*Block) {
	rows := sheet.Rows
	mains := f.headerRows(sheet)
	if len(mains) == 0 {
		first := max(0, slices.IndexFunc(rows, func(row grid.Row) bool { return row.Filled() >= 4 }))
		if f.log.Answers[intake.Header] == intake.None {
			first = 0
		}
		blocks = []*Block{{Sheet: sheet, above: rows[:first], body: rows[first:]}}
	}
	floor := 0
	for _, main := range mains {
		if main < floor {
			continue
		}
		h, top, end := headerAt(rows, main, floor)
		b := &Block{Sheet: sheet, header: h, HeaderRow: h.main.Number, Columns: h.columns(sheet), above: rows[floor:top], body: rows[end:]}
		b.Width = len(b.Columns)
		if len(blocks) > 0 {
			b.above = b.opening(b.above)
			blocks[len(blocks)-1].body = rows[floor : top-len(b.above)]
		}
		for i := range b.above {
			// The nearest title is the caption, unless one says outright what it names.
			if at, isCaption := b.lone(&b.above[i]); isCaption && at.Text != "" && telling(at.Text) >= telling(b.caption.Text) {
				b.caption, b.caption.Heading = at, ""
			}
		}
		blocks, floor = append(blocks, b), end
	}
	// Between two tables a field could belong to either.
	if len(blocks) == 1 && !f.Exact {
		blocks[0].partFoot()
	}
	for i, b := range blocks {
		b.sheetLabel = sheet.Name
		b.survey()
		if i > 0 && blocks[i-1].isFields() {
			b.takeFields(blocks[i-1])
		}
		b.readForm()
	}
	return blocks
}

// opening returns those of the rows since the last header that belong to this one: the fields of a form, or a caption.
func (b *Block) opening(rows []grid.Row) []grid.Row {
	first := len(rows)
	for i := len(rows) - 1; i >= max(0, len(rows)-formDepth) && (isField(&rows[i]) || !slices.ContainsFunc(rows[i].Cells, isFigure)); i-- {
		if _, isCaption := b.lone(&rows[i]); isField(&rows[i]) || isCaption && i == len(rows)-1 {
			first = i
		}
	}
	return rows[first:]
}

// telling says how surely a title names a trade or a bidder.
func telling(text string) int {
	if name, _ := declared(text); name != nowhere {
		return 2
	}
	if isTrade(text) {
		return 1
	}
	return 0
}

// mostBlocks bounds the headers of one sheet, as each brings its own views.
const mostBlocks = 2000

// headerRows returns the index of the main row of each header.
func (f *finder) headerRows(sheet *grid.Sheet) (mains []int) {
	rows := sheet.Rows
	if answer := f.log.Answers[intake.Header]; answer == intake.None {
		return nil
	} else if answer != "" {
		number, _ := strconv.Atoi(answer)
		if chosen := slices.IndexFunc(rows, func(row grid.Row) bool { return row.Number == number }); chosen >= 0 {
			return []int{chosen}
		}
		if !f.manySheets {
			f.log.Add(intake.Fault{Sheet: sheet.Name, Reason: phrase.New("row %.20s cannot be the header: it is blank or not there", answer)})
		}
	}
	sure := false
	for i := 0; i < len(rows) && len(mains) < mostBlocks && (len(mains) > 0 || i < HeaderDepth); i++ {
		if len(mains) > 0 && f.Exact {
			break
		}
		points := headerScore(rows, i, len(mains) == 0, sure)
		// A section's name right under a header borrows that header's score.
		if points == 0 || sure && mains[len(mains)-1] == i-1 || leadsToHeader(rows, i) {
			continue
		}
		for adjoins(rows, i+1) && !slices.ContainsFunc(rows[i+1].Cells, isFigure) && (score(rows, i+1) > points || rows[i].At(0).Blank() && !rows[i+1].At(0).Blank() && score(rows, i+1) >= coreWeight) {
			i++
			points = score(rows, i)
		}
		// The third row of a header may be the first to have headings.
		if points < Likely && adjoins(rows, i+1) && adjoins(rows, i+2) && !slices.ContainsFunc(slices.Concat(rows[i+1].Cells, rows[i+2].Cells), isFigure) && score(rows, i+2) > Likely {
			i += 2
			points = score(rows, i)
		}
		if len(mains) > 0 && continuesTable(rows, mains[len(mains)-1], i) {
			continue
		}
		mains, sure = append(mains, i), sure || points >= Likely+coreWeight
	}
	if len(mains) > 0 {
		return mains
	}
	// With unknown headings, the header is the first wide row, unless that already holds figures.
	first := slices.IndexFunc(rows, func(row grid.Row) bool { return row.Filled() >= 3 && !isField(&row) })
	if first > 0 && adjoins(rows, first) && rows[first-1].At(0).Blank() && rows[first-1].Filled() == 2 {
		first-- // a matrix of two columns, with a blank corner
	}
	if first < 0 {
		first = slices.IndexFunc(rows, func(row grid.Row) bool { return row.Filled() == 2 && !isField(&row) })
	}
	if first = max(0, first); slices.ContainsFunc(rows[first].Cells, isFigure) {
		return nil
	}
	return []int{first}
}

// headerScore is 0 for a row that is no header. A matrix has one known heading, and so counts only until a sure header is met.
func headerScore(rows []grid.Row, i int, first, sure bool) int {
	row := &rows[i]
	// Most rows are bids, which a glance at their numbers shows.
	if sure && !first && slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { return len(cell.Text) > 0 && strings.Trim(cell.Text, "0123456789") == "" }) {
		return 0
	}
	figures := slices.ContainsFunc(row.Cells, isFigure)
	if row.Filled() < 2 || !first && (figures && sure || slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { return !cell.Blank() && Lacks(cell) })) {
		return 0
	}
	corner := row.Cells[slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return !cell.Blank() })]
	named := heading.Read(title(corner))
	opens := named.Rank > heading.Guess && named.Role.Names() && !strings.HasSuffix(corner.Text, ":")
	if figures && !opens && !first {
		return 0
	}
	points := score(rows, i)
	switch {
	case points >= Likely+coreWeight, points >= Likely && !figures:
		return points
	case opens && !sure && slices.ContainsFunc(rows[i+1:min(len(rows), i+4)], func(next grid.Row) bool { return slices.ContainsFunc(next.Cells, isFigure) }):
		if row.Filled() > 2 || points > coreWeight || i+1 < len(rows) && rows[i+1].Filled() == 2 {
			return points
		}
	}
	return 0
}

// continuesTable reports whether a header only repeats the one before it, as at the top of a printed page.
func continuesTable(rows []grid.Row, last, next int) bool {
	return sameTexts(&rows[last], &rows[next]) && !repeats(&rows[next]) && rows[next-1].Filled() > 1 && !isField(&rows[next-1]) && adjoins(rows, next)
}

func sameTexts(a, b *grid.Row) bool {
	for index := range max(len(a.Cells), len(b.Cells)) {
		if x, y := a.At(index).Text, b.At(index).Text; x != y && (len(x) != len(y) || grid.Key(x) != grid.Key(y)) {
			return false
		}
	}
	return true
}
