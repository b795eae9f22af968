package outline

import (
	"slices"
	"strings"
	"sync"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
)

// role is what a column of a programme holds.
type role int

const (
	unknown role = iota
	idColumn
	nameColumn
	daysColumn
	levelColumn
	wbsColumn
	predecessorsColumn
	successorsColumn
	startColumn
	finishColumn
	costColumn
	resourcesColumn
	plotColumn
	// plainColumn changes nothing, though a bid table's reader might think so.
	plainColumn
	roles
)

// headings are those of Project, Primavera and Powerproject in their languages. Of two with one role the earlier is taken.
var headings = [roles]string{
	idColumn: "activity id, task id, id, line, line no, row, no, nr, n, number, unique task id, vorgangsnummer, vorgangs id, " +
		"id de actividad, identyfikator, lp",
	nameColumn: "task name, activity name, name, task, activity, activity description, description, vorgangsname, vorgang, " +
		"nombre de tarea, nombre de la tarea, nombre de actividad, nombre, nom de la tâche, nom, nazwa zadania, nazwa, taaknaam, naam",
	daysColumn: "duration, original duration, planned duration, orig dur, dur, days, working days, at completion duration, " +
		"dauer, duración, duración original, durée, czas trwania, duur",
	levelColumn: "outline level, level, gliederungsebene, nivel de esquema, niveau hiérarchique, poziom konspektu, overzichtsniveau",
	wbsColumn:   "wbs, outline number, wbs code, wbs path, psp code, gliederungsnummer, edt, número de esquema, spp, numer konspektu",
	predecessorsColumn: "predecessor details, predecessors, predecessor, depends on, vorgänger, predecesoras, prédécesseurs, " +
		"poprzedniki, voorafgaande taken",
	successorsColumn: "successor details, successors, successor, nachfolger, sucesoras, successeurs, następniki, opvolgende taken", //nolint:misspell // French
	startColumn:      "start, start date, planned start, early start, anfang, comienzo, inicio, début, rozpoczęcie, begindatum",
	finishColumn:     "finish, finish date, planned finish, early finish, end, end date, ende, fertig stellen, fin, zakończenie, einddatum",
	costColumn: "cost, total cost, budgeted total cost, planned total cost, fixed cost, baseline cost, kosten, feste kosten, " +
		"costo, coste, coût, koszt",
	resourcesColumn: "resource names, resources, resource, primary resource, allocated resources, permanent resources, " +
		"ressourcennamen, nombres de los recursos, noms ressources, nazwy zasobów, resourcenamen",
	plainColumn: "task mode, indicators, complete, activity type, activity status, remaining duration, actual duration, " +
		"total float, free float, total slack, free slack, calendar, critical, milestone, summary, active, work, unique id, " +
		"wbs name, notes, actual cost, remaining cost, cost variance, vorgangsmodus, modo de tarea, mode tâche, tryb zadania",
}

type meaning struct {
	role role
	rank int
}

var meanings = sync.OnceValue(func() map[string]meaning {
	all := map[string]meaning{}
	for r, terms := range headings {
		for rank, term := range strings.Split(terms, ", ") {
			all[term] = meaning{role(r), rank}
		}
	}
	delete(all, "")
	return all
})

// meaningOf reads a heading such as "Original Duration(d)" or "(*)Start".
func meaningOf(text string) meaning {
	if text == "#" {
		text = "no"
	}
	text, _, _ = strings.Cut(strings.TrimPrefix(text, "(*)"), "(")
	return meanings()[strings.Join(grid.Words(text), " ")]
}

// header is the row that heads a programme.
type header struct {
	// row is an index into the sheet's rows.
	row int
	// columns holds the column of each role, or none.
	columns [roles]int
	// costs are the columns that could hold a task's cost, the likeliest first.
	costs []int
	// bids is set if a column belongs to a table of bids.
	bids bool
}

func (h *header) has(r role) bool { return h.columns[r] != none }

// findHeader returns the first row that heads a task's name and its days or dates.
func findHeader(sheet *grid.Sheet) *header {
	const depth = 30
	for row := range min(len(sheet.Rows), depth) {
		if h := readHeader(sheet, row); h.has(nameColumn) && (h.has(daysColumn) || h.has(startColumn) && h.has(finishColumn)) {
			h.settleLevel(sheet)
			return h
		}
	}
	return nil
}

// settleLevel takes a column headed "Level" for the floor if a task of one name stands on several.
func (h *header) settleLevel(sheet *grid.Sheet) {
	if !h.has(levelColumn) || !strings.EqualFold(sheet.Rows[h.row].At(h.columns[levelColumn]).Text, "level") {
		return
	}
	levels, floors := map[string]string{}, 0
	for _, row := range sheet.Rows[h.row+1:] {
		name, level := row.At(h.columns[nameColumn]).Text, row.At(h.columns[levelColumn]).Text
		if other, known := levels[name]; known && other != level {
			floors++
		}
		levels[name] = level
	}
	if floors > 0 && 4*floors >= len(sheet.Rows)-h.row-1 {
		h.columns[plotColumn], h.columns[levelColumn] = max(h.columns[plotColumn], h.columns[levelColumn]), none
	}
}

func readHeader(sheet *grid.Sheet, row int) *header {
	h := &header{row: row}
	var ranks [roles]int
	for r := range h.columns {
		h.columns[r] = none
	}
	for column, cell := range sheet.Rows[row].Cells {
		m := meaningOf(cell.Text)
		if m.role == unknown && !cell.Blank() {
			m = h.borrowed(cell.Text)
		}
		if m.role == costColumn {
			h.costs = append(h.costs, column)
		}
		if !h.has(m.role) || m.rank < ranks[m.role] {
			h.columns[m.role], ranks[m.role] = column, m.rank
		}
	}
	if best := slices.Index(h.costs, h.columns[costColumn]); best > 0 {
		h.costs[0], h.costs[best] = h.costs[best], h.costs[0]
	}
	return h
}

// borrowed reads a heading that planners' programs do not write as the reader of bid tables would.
func (h *header) borrowed(text string) meaning {
	const last = 100
	read := heading.Read(text)
	switch read.Role {
	case heading.Unit:
		if read.Rank > heading.Guess {
			return meaning{plotColumn, last - int(read.Rank)}
		}
	case heading.Cost, heading.Part:
		return meaning{costColumn, last}
	case heading.Mode, heading.Price, heading.Type, heading.Plots, heading.Deadline, heading.Penalty, heading.Idle, heading.Lag, heading.Rate:
		h.bids = h.bids || read.Rank > heading.Guess
	default:
	}
	return meaning{}
}

// Is reports whether a sheet is a planner's programme: tasks that are nested, linked by their numbers, or numbered and dated.
func Is(sheet *grid.Sheet) bool {
	h := findHeader(sheet)
	if h == nil || h.bids {
		return false
	}
	linked, indented := false, false
	rows := sheet.Rows[h.row+1:]
	for i := range rows {
		for _, r := range []role{predecessorsColumn, successorsColumn} {
			linked = linked || h.has(r) && opensWithID(rows[i].At(h.columns[r]).Text)
		}
		indented = indented || h.indent(&rows[i]) > h.indent(&rows[0])+1
	}
	if h.has(plotColumn) {
		return linked && h.has(idColumn)
	}
	if h.has(levelColumn) && strings.EqualFold(sheet.Rows[h.row].At(h.columns[levelColumn]).Text, "level") && !h.has(idColumn) {
		return linked // it may yet be the floor of a table of bids
	}
	nested := h.has(wbsColumn) || h.has(levelColumn)
	numbered := h.has(idColumn) && strings.EqualFold(sheet.Rows[h.row].At(h.columns[idColumn]).Text, "activity id")
	return linked || nested || indented || numbered || h.has(startColumn) && h.has(finishColumn) && h.has(daysColumn)
}

// indent is that of a row's name or, as Primavera has it, of its ID.
func (h *header) indent(row *grid.Row) int {
	indent := int(row.At(h.columns[nameColumn]).Indent)
	if h.has(idColumn) && strings.Trim(row.At(h.columns[idColumn]).Text, "0123456789") != "" {
		indent += int(row.At(h.columns[idColumn]).Indent)
	}
	return indent
}
