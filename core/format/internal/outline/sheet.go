package outline

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/notation"
	"crewflow/core/phrase"
)

// table reads the rows of a sheet as tasks.
type table struct {
	*cells.Values
	*header
	sheet *grid.Sheet
	// rows has one entry for each task.
	rows      []*grid.Row
	programme Programme
}

// Read makes a project of a sheet for which Is holds, and closes the log.
func Read(sheet *grid.Sheet, log *cells.Log, options intake.Options) *intake.Report {
	t := &table{Values: cells.NewValues(log), header: findHeader(sheet), sheet: sheet}
	if t.header == nil {
		return log.Refuse(phrase.New("a programme needs columns for each task's name and duration"))
	}
	if len(sheet.Rows) > MaxTasks || t.countLinks() > maxLinks {
		return log.Refuse(ErrTooLarge)
	}
	log.Show(sheet)
	t.chooseCost()
	t.findRows()
	for i := range t.rows {
		for _, r := range []role{daysColumn, costColumn, startColumn, finishColumn} {
			t.Observe(t.at(i, r))
		}
	}
	t.Settle(t.measure(costColumn))
	t.programme.Tasks = make([]Task, len(t.rows))
	t.readNames()
	t.readLevels()
	t.readDays()
	t.readCosts()
	t.readDates()
	t.readLinks()
	t.noteUnread()
	if !log.Clean() {
		return log.Close(nil)
	}
	return Import(&t.programme, log, options)
}

func (t *table) heading(column int) string { return t.sheet.Rows[t.row].At(column).Text }

// at returns a task's cell, which is blank if the table has no such column.
func (t *table) at(task int, r role) cells.Ref {
	at := cells.Ref{Sheet: t.sheet.Name, Row: t.rows[task].Number, Column: t.columns[r]}
	if !t.has(r) {
		return at
	}
	at.Cell, at.Heading = t.rows[task].At(at.Column), t.heading(at.Column)
	if (r == startColumn || r == finishColumn) && at.Kind == grid.Text {
		at.Text = aroundDate.ReplaceAllString(at.Text, "")
	}
	if r == daysColumn && at.Kind == grid.Text {
		at.Text = strings.TrimRight(at.Text, "?* ")
	}
	return at
}

// aroundDate finds the weekday that Project puts before a date, and Primavera's marks for actual and constrained ones.
var aroundDate = regexp.MustCompile(`(?i)^(?:mo|di|mi|do|fr|sa|so|lun|mar|mer|mié|jue|jeu|vie|ven|sáb|sam|dom|dim|pon|wto|śro|czw|pią|sob|nie)\.?,? (?:\b|$)|(?: A|\*)$`)

// measure is what a heading says in brackets, as in "Duration (h)".
func (t *table) measure(r role) notation.Measure {
	if !t.has(r) {
		return notation.Measure{}
	}
	_, unit, _ := strings.Cut(strings.TrimPrefix(t.heading(t.columns[r]), "(*)"), "(")
	return notation.MeasureOf(strings.TrimSuffix(unit, ")"))
}

func (t *table) chooseCost() {
	if len(t.costs) < 2 {
		return
	}
	var choices []intake.Choice
	for _, column := range t.costs {
		choices = append(choices, cells.Choice(grid.Letter(column), phrase.Text(t.heading(column))))
	}
	at := cells.Ref{Sheet: t.sheet.Name, Row: t.sheet.Rows[t.row].Number, Column: t.costs[0]}
	t.columns[costColumn] = grid.ColumnOf(t.Doubt(at, key.Outline+"cost", phrase.New("Which column holds the cost of each task?"), choices...))
}

// findRows passes over the heading where a printed programme repeats it, totals, and lines of text.
func (t *table) findRows() {
	top := &t.sheet.Rows[t.row]
	t.MarkRow(t.sheet.Name, top, intake.MarkHeading)
	for i := t.row + 1; i < len(t.sheet.Rows); i++ {
		row := &t.sheet.Rows[i]
		name := row.At(t.columns[nameColumn]).Text
		first := row.Cells[slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return !cell.Blank() })].Text
		switch {
		case name == t.heading(t.columns[nameColumn]):
			t.MarkRow(t.sheet.Name, row, intake.MarkHeading)
		case grid.IsTotal(first):
			t.MarkRow(t.sheet.Name, row, intake.MarkTotal)
		default:
			t.rows = append(t.rows, row)
		}
	}
}

var allocation = regexp.MustCompile(`\s*\[[^\]]*\]`)

func (t *table) readNames() {
	for i := range t.rows {
		task := &t.programme.Tasks[i]
		task.ID, task.Name, task.Plot = t.at(i, idColumn).Text, grid.Unguard(t.at(i, nameColumn).Text), t.at(i, plotColumn).Text
		if _, err := strconv.Atoi(task.ID); task.Name == "" && err != nil {
			task.Name = task.ID // Primavera names a summary in the column of IDs
		}
		task.Gang = allocation.ReplaceAllString(t.at(i, resourcesColumn).Text, "")
		task.Firm = FirmOf(task.Gang)
		t.Mark(t.at(i, nameColumn), intake.MarkTrade)
		t.Mark(t.at(i, plotColumn), intake.MarkUnit)
		t.Mark(t.at(i, resourcesColumn), intake.MarkBidder)
		for _, r := range []role{idColumn, levelColumn, wbsColumn, predecessorsColumn, successorsColumn, startColumn} {
			t.Mark(t.at(i, r), intake.MarkOther)
		}
	}
}

var gangNumber = regexp.MustCompile(`(?i)[ ,-]+(?:gang|crew|team|kolonne|cuadrilla|ekipa|ploeg) ?\d+$`)

// FirmOf returns a resource's name without the number of its gang.
func FirmOf(resource string) string { return gangNumber.ReplaceAllString(resource, "") }

// readCosts leaves a summary only what it has beyond the tasks under it.
func (t *table) readCosts() {
	tasks, headed := t.programme.Tasks, t.measure(costColumn)
	for i := range tasks {
		at := t.at(i, costColumn)
		if cells.Empty(at.Cell) {
			continue
		}
		if cost, ok := t.Money(at, headed.Power, false); ok && cost > 0 {
			tasks[i].Cost = &cost
		}
		if !t.isSummary(i) {
			t.Mark(at, intake.MarkCost)
		}
	}
	n := network{Programme: &t.programme}
	n.nest()
	below := make([]float64, len(tasks))
	for i, task := range slices.Backward(tasks) {
		total := below[i]
		if task.Cost != nil {
			total = max(total, *task.Cost)
		}
		if n.summary[i] && total-below[i] < 1 {
			tasks[i].Cost = nil
		}
		if n.parent[i] != none {
			below[n.parent[i]] += total
		}
	}
	if codes := slices.Concat(t.Currencies(), headed.Currencies()); len(codes) > 0 {
		t.programme.Currency = codes[0]
	}
}

func (t *table) noteUnread() {
	var unread []string
	for column, cell := range t.sheet.Rows[t.row].Cells {
		if !cell.Blank() && !slices.Contains(t.columns[idColumn:plainColumn], column) {
			unread = append(unread, cell.Text)
		}
	}
	NoteNames(t.Log, unread, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: the columns %s.", names)
	})
}
