// Package records reads what was built from cells pasted out of a sheet, as docs/running-the-site.md describes.
package records

import (
	"maps"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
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
	remark
)

// headings are in English, German, French, Spanish and Polish, as grid.Words has them.
var headings = [...]string{
	unit:      "plot|unit|house|building|haus|einheit|gebäude|parzelle|grundstück|lot|maison|parcela|vivienda|unidad|działka|budynek|dom|obiekt",
	trade:     "trade|work|activity|gewerk|corps d état|oficio|gremio|branża|robota|roboty",
	started:   "started|start|start date|actual start|begonnen|beginn|ist beginn|début|inicio|iniciado|empezado|rozpoczęto|początek|rozpoczęcie",
	finished:  "finished|finish|finish date|actual finish|end|completed|beendet|fertig|ende|ist ende|fin|terminado|zakończono|koniec|zakończenie",
	daysLeft:  "days left|remaining days|days remaining|resttage|verbleibende tage|jours restants|días restantes|pozostało dni|pozostałe dni",
	holdUntil: "hold until|not before|nicht vor|pas avant|no antes de|nie wcześniej niż",
	firm:      "firm|bidder|subcontractor|firma|entreprise|empresa|wykonawca",
	gang:      "gang|crew|kolonne|équipe|cuadrilla|brygada",
	cost:      "cost|actual cost|kosten|ist kosten|coût|coste|costo|koszt",
	remark:    "note|notes|remark|remarks|comment|comments|bemerkung|remarque|nota|notas|uwagi",
}

// Read returns an entry for each row that says something of a valid project's work, for an update to the given status day.
// There are none while the report has a fault or an open question; answers is as in intake.Options. The report has no Project.
func Read(text string, p *model.Project, day int, answers map[string]string) ([]progress.Entry, *intake.Report) {
	log := &cells.Log{Answers: answers}
	if len(text) > model.MaxFileBytes {
		return nil, log.Refuse(intake.ErrTooLarge)
	}
	separator, text := delimited.Declared(strings.TrimPrefix(text, "\uFEFF"))
	if separator == 0 {
		separator = separatorOf(text)
	}
	sheet, err := delimited.Split(text, separator, grid.MaxCells)
	if err != nil {
		return nil, log.Refuse(err)
	}
	if len(sheet.Rows) < 2 {
		return nil, log.Refuse(phrase.New("paste a row of headings, and under it a row for each work"))
	}
	r := newReader(p, day, log)
	if r.readHeader(&sheet); !log.Clean() {
		return nil, log.Close(nil)
	}
	entries := r.readRows(sheet.Rows[1:])
	if !log.Clean() {
		return nil, log.Close(nil)
	}
	if len(entries) == 0 {
		return nil, log.Refuse(phrase.New("no row has a start, a finish, days left or a hold"))
	}
	return entries, log.Close(nil)
}

// separatorOf looks at the headings, which hold no decimal comma.
func separatorOf(text string) byte {
	header, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	for _, separator := range []byte(delimited.Separators) {
		if strings.IndexByte(header, separator) >= 0 {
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
	var unknown []cells.Ref
	for column := range width {
		at := cells.Ref{Cell: r.header.At(column), Row: r.header.Number, Column: column}
		heading := strings.Join(grid.Words(grid.Tidy(at.Text)), " ")
		f := field(slices.IndexFunc(headings[:], func(list string) bool { return slices.Contains(strings.Split(list, "|"), heading) }))
		_, twice := r.columns[f]
		switch {
		case f == remark, f < 0 && !filled[column]:
		case f < 0:
			unknown = append(unknown, at)
		case twice:
			r.Fail(at, phrase.New("column %s says the same; keep one of them", grid.Letter(r.columns[f])))
		default:
			r.columns[f] = column
		}
	}
	if have := slices.Collect(maps.Keys(r.columns)); !slices.Contains(have, unit) || !slices.Contains(have, trade) {
		r.Fail(cells.Ref{Row: r.header.Number, Column: -1}, phrase.New("the first row must have the headings Plot and Trade, and some of Started, Finished, Days left and Hold until"))
		return
	}
	for _, at := range unknown {
		r.Fail(at, phrase.New("this heading is not known; rename the column, head it Notes to have it passed over, or leave it out"))
	}
}
