// Package records reads what was built from a progress sheet, or cells pasted out of one, as docs/running-the-site.md describes.
package records

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/spreadsheet"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

type field int

const (
	unit field = iota
	trade
	started
	finished
	daysLeft
	holdUntil
	firm
	gang
	cost
	statusDate
	job
	// passedOver columns are for people alone.
	passedOver
)

// headings are in English, German, French, Spanish and Polish, as grid.Words has them.
var headings = [...]string{
	unit:       "plot|unit|house|building|haus|einheit|gebäude|parzelle|grundstück|lot|maison|parcela|vivienda|unidad|działka|budynek|dom|obiekt",
	trade:      "trade|work|activity|gewerk|corps d état|oficio|gremio|branża|robota|roboty",
	started:    "started|start|start date|actual start|begonnen|beginn|ist beginn|début|inicio|iniciado|empezado|rozpoczęto|początek|rozpoczęcie",
	finished:   "finished|finish|finish date|actual finish|end|completed|beendet|fertig|ende|ist ende|fin|terminado|zakończono|koniec|zakończenie",
	daysLeft:   "days left|remaining days|days remaining|resttage|verbleibende tage|jours restants|días restantes|pozostało dni|pozostałe dni",
	holdUntil:  "hold until|not before|nicht vor|pas avant|no antes de|nie wcześniej niż",
	firm:       "firm|bidder|subcontractor|firma|entreprise|empresa|wykonawca",
	gang:       "gang|crew|kolonne|équipe|cuadrilla|brygada",
	cost:       "cost|actual cost|kosten|ist kosten|coût|coste|costo|koszt",
	statusDate: "status date|stichtag|date d état|fecha de estado|data stanu",
	job:        "job",
	passedOver: "planned start|planned finish|note|notes|remark|remarks|comment|comments|bemerkung|remarque|nota|notas|uwagi",
}

// saleWords stand for the trade in the row of a sale.
var saleWords = []string{strings.ToLower(tables.SaleLabel), "verkauf", "vente", "venta", "sprzedaż"}

// Read returns an entry for each row that says something of a valid project's work, for an update to the given status day.
// There are none while the report has a fault or an open question; answers is as in intake.Options. The report has no Project.
func Read(text string, p *model.Project, day int, answers map[string]string) ([]progress.Entry, *intake.Report) {
	update, report := ReadUpdate([]byte(text), p, day, answers)
	return update.Entries, report
}

// ReadUpdate is Read for text or a workbook, with the sales too. A sheet that has a status date may move the update's day.
func ReadUpdate(data []byte, p *model.Project, day int, answers map[string]string) (progress.Update, *intake.Report) {
	r := newReader(p, day, &cells.Log{Answers: answers})
	r.read(data)
	switch {
	case !r.Clean():
		return progress.Update{}, r.Close(nil)
	case r.update.Day < min(day, p.StatusDay()):
		return progress.Update{}, r.Refuse(phrase.New("the sheet's status date is before the job's, so it would take back later records"))
	case r.update.Entries == nil && r.update.Sales == nil:
		return progress.Update{}, r.Refuse(phrase.New("no row has a start, a finish, days left or a hold"))
	}
	return r.update, r.Close(nil)
}

// ReadCopy returns, as the report's Project, a copy of a valid project that says what the sheet does, for package merge.
// Unlike an update it takes nothing as planned: a work of which the sheet says nothing stays as it was.
func ReadCopy(data []byte, p *model.Project, answers map[string]string) *intake.Report {
	r := newReader(p, p.StatusDay(), &cells.Log{Answers: answers})
	r.movesDay = true
	if r.read(data); !r.Clean() {
		return r.Close(nil)
	}
	theirs, day := p.Clone(), r.update.Day
	if theirs.Progress == nil && day > 0 {
		theirs.Progress = &model.Progress{}
	}
	if theirs.Progress != nil {
		theirs.Progress.StatusDay = day
	}
	for _, w := range progress.Works(p) {
		w.Set(theirs, progress.Carry(w.In(theirs).Actual, p.StatusDay(), day), w.In(p).NotBefore)
	}
	for _, entry := range r.update.Entries {
		entry.Set(theirs, entry.Actual, *cmp.Or(entry.HoldUntil, &entry.In(p).NotBefore))
		entry.Keep(theirs, entry.Typed)
	}
	for _, sale := range r.update.Sales {
		theirs.Units[sale.Unit].SaleDay = sale.Day
		theirs.KeepDate(progress.SaleOf(sale.Unit), sale.Typed)
	}
	return r.Close(theirs)
}

// Is reports whether text or a workbook opens with the headings of a progress sheet, and not those of bids.
func Is(data []byte) bool {
	const largest = 2 << 20 // a sheet of every work is well within this, and a larger file is not worth opening twice
	if len(data) > largest {
		return false
	}
	sheet, err := load(data, &cells.Log{}, headerDepth)
	if err != nil || headerOf(sheet) < 0 {
		return false
	}
	const unknown = -1
	has := fieldsOf(&sheet.Rows[headerOf(sheet)])
	return has[statusDate] || has[daysLeft] && !has[unknown]
}

func (r *reader) read(data []byte) {
	sheet, err := load(data, r.Log, grid.MaxCells)
	switch {
	case err != nil:
		r.Refuse(err)
	case !r.Clean():
	case len(sheet.Rows) < 2:
		r.Refuse(phrase.New("paste a row of headings, and under it a row for each work"))
	case headerOf(sheet) < 0:
		r.Fail(cells.Ref{Row: sheet.Rows[0].Number, Column: -1},
			phrase.New("the first row must have the headings Plot and Trade, and some of Started, Finished, Days left and Hold until"))
	default:
		sheet.Rows = sheet.Rows[headerOf(sheet):]
		if r.readHeader(sheet); r.Clean() {
			r.readRows(sheet.Rows[1:])
		}
	}
}

// load returns up to so many rows of text, or of a workbook's first sheet.
func load(data []byte, log *cells.Log, most int) (*grid.Sheet, error) {
	if len(data) > model.MaxFileBytes {
		return nil, intake.ErrTooLarge
	}
	if kind, _ := intake.KindOf(data); kind == intake.Workbook {
		book, err := spreadsheet.Open(data)
		if err != nil {
			return nil, err
		}
		return book.Peek(book.Tabs[0], most)
	}
	text, err := delimited.Decode(data, log)
	if err != nil {
		return nil, err
	}
	separator, text := delimited.Declared(text)
	if separator == 0 {
		separator = separatorOf(text)
	}
	sheet, err := delimited.Split(text, separator, most)
	return &sheet, err
}

// fieldOf is -1 for a heading that is not known.
func fieldOf(cell grid.Cell) field {
	heading := strings.Join(grid.Words(grid.Tidy(cell.Text)), " ")
	return field(slices.IndexFunc(headings[:], func(list string) bool { return slices.Contains(strings.Split(list, "|"), heading) }))
}

// headerDepth is how far down the headings are sought, under any titles.
const headerDepth = 10

// headerOf returns the index of the row that has the headings of the plot and the trade, or -1.
func headerOf(sheet *grid.Sheet) int {
	return slices.IndexFunc(sheet.Rows[:min(len(sheet.Rows), headerDepth)], func(row grid.Row) bool {
		has := fieldsOf(&row)
		return has[unit] && has[trade]
	})
}

func fieldsOf(row *grid.Row) map[field]bool {
	has := map[field]bool{}
	for _, cell := range row.Cells {
		if !cell.Blank() {
			has[fieldOf(cell)] = true
		}
	}
	return has
}

// separatorOf takes the one that shows the headings.
func separatorOf(text string) byte {
	for _, separator := range []byte(delimited.Separators) {
		// The rows before a fault still count; the real split reports it.
		if sheet, _ := delimited.Split(text, separator, headerDepth); headerOf(&sheet) >= 0 {
			return separator
		}
	}
	return '\t'
}

func (r *reader) readHeader(sheet *grid.Sheet) {
	r.header = &sheet.Rows[0]
	width, filled := len(r.header.Cells), map[int]bool{}
	for _, row := range sheet.Rows[1:] {
		for column, cell := range row.Cells {
			if !cell.Blank() {
				width, filled[column] = max(width, column+1), true
			}
		}
	}
	for column := range width {
		at := cells.Ref{Cell: r.header.At(column), Row: r.header.Number, Column: column}
		f := fieldOf(at.Cell)
		_, twice := r.columns[f]
		switch {
		case f == passedOver, f < 0 && !filled[column]:
		case f < 0:
			r.Fail(at, phrase.New("this heading is not known; rename the column, head it Notes to have it passed over, or leave it out"))
		case twice:
			r.Fail(at, phrase.New("column %s says the same; keep one of them", grid.Letter(r.columns[f])))
		default:
			r.columns[f] = column
		}
	}
}
