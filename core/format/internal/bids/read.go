// Package bids reads a bid table from a sheet of cells.
package bids

import (
	"fmt"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// NoWork is the mode that says, on a row without days and cost, that the unit has no such work.
const NoWork = "(no work)"

// Settings say how to read a table.
type Settings struct {
	// Calendar gives dates their meaning; it may be nil.
	Calendar *model.Calendar
	// Exact is for Crewflow's own sheet, where names are as written and the caller knows their order.
	Exact bool
	// Claimed, if set, reports whether the caller reads the column under a heading.
	Claimed func(heading string) bool
}

// Table is what a bid table holds.
type Table struct {
	*Layout
	Units  []model.Unit
	Trades []model.Trade
	// Rows gives the row of each bid, by unit, trade and mode.
	Rows [][][]*grid.Row
	// Currencies are those that the table's signs can stand for.
	Currencies []string
}

type reader struct {
	*cells.Values
	*Layout
	Settings
	timeline *model.Timeline
	// scales holds the power of ten in which a column gives money.
	scales map[intake.Field]int

	units, trades roster
	works         map[[2]int]*work
	latest        *work
}

// roster numbers units or trades as they first appear, and gathers what rows say of each.
type roster struct {
	names   []string
	numbers map[string]int
	values  map[valueKey]*agreed
}

type valueKey struct {
	number int
	field  intake.Field
}

type work struct {
	modes      []model.Mode
	rows       []*grid.Row
	price, lag agreed
	// first is the first row that names the work; unbid are those that give it no days and cost.
	first    *grid.Row
	unbid    []int
	declared bool
}

// Read returns the table in a sheet, or nil if it has none. The table is whole only if the log stays clean.
func Read(sheet *grid.Sheet, log *cells.Log, settings Settings) *Table {
	if len(sheet.Rows) == 0 {
		log.Add(intake.Fault{Sheet: sheet.Name, Cause: "there is no table: every cell is empty"})
		return nil
	}
	r := reader{Values: cells.NewValues(log), Layout: &Layout{sheet: sheet}, Settings: settings, scales: map[intake.Field]int{}, works: map[[2]int]*work{}}
	if settings.Calendar != nil {
		r.timeline = settings.Calendar.Timeline()
	}
	r.findHeader(log)
	mapped := r.mapColumns(log)
	log.Report.Layout = r.report()
	if !mapped {
		return nil
	}
	r.noteIgnored()
	r.readMeasures()
	lines := r.lines()
	r.checkWidths(lines)
	lines = r.dropRemarks(r.fillNames(lines))
	if !slices.ContainsFunc(lines, func(l line) bool { return l.bid }) {
		log.Add(intake.Fault{Sheet: sheet.Name, Cause: "the table has a header but no bids"})
		return nil
	}
	figures := slices.DeleteFunc(intake.Fields(), func(field intake.Field) bool { return isName(field) || !r.has(field) })
	for _, l := range lines {
		for _, field := range figures {
			r.Observe(r.at(l.Row, field))
		}
	}
	r.Settle()
	for i := range lines {
		if !r.readLine(&lines[i]) {
			return nil
		}
	}
	return r.table()
}

func (r *reader) noteIgnored() {
	var ignored []string
	for _, column := range r.Report.Layout.Columns {
		if column.Field == "" && len(column.Samples) > 0 && (r.Claimed == nil || !r.Claimed(column.Heading)) {
			ignored = append(ignored, r.describe(grid.ColumnOf(column.Letter)))
		}
	}
	if len(ignored) > 0 {
		r.Notef("Columns not read: %s.", cells.Some(ignored))
	}
	var above []int
	for _, row := range r.sheet.Rows[:len(r.sheet.Rows)-len(r.body)] {
		if row.Number < r.header.Number || r.header.Number == 0 {
			above = append(above, row.Number)
		}
	}
	r.noteRows("Left out above the table: %s.", above)
}

func (r *reader) name(text string) string {
	if r.Exact {
		return text
	}
	return grid.Unguard(text)
}

// enrol returns the number of a unit or trade, or -1 for a blank name.
func (r *reader) enrol(list *roster, text string) int {
	if text == "" {
		return -1
	}
	name := r.name(text)
	number, known := list.numbers[name]
	if known {
		return number
	}
	if list.numbers == nil {
		list.numbers, list.values = map[string]int{}, map[valueKey]*agreed{}
	}
	// The leading line end keeps keys apart from names, which are trimmed.
	key := "\n" + grid.Key(name)
	if number, known = list.numbers[key]; known {
		r.Notef("%.40q was read as %.40q.", name, list.names[number])
	} else {
		number = len(list.names)
		list.names = append(list.names, name)
	}
	list.numbers[name], list.numbers[key] = number, number
	return number
}

func (list *roster) value(number int, field intake.Field) *agreed {
	key := valueKey{number, field}
	if list.values[key] == nil {
		list.values[key] = &agreed{}
	}
	return list.values[key]
}

// readLine returns false when the table is past a limit.
func (r *reader) readLine(l *line) bool {
	u, t := r.enrol(&r.units, l.names[0]), r.enrol(&r.trades, l.names[1])
	if u >= model.MaxUnits {
		r.Failf(r.at(l.Row, intake.Unit), "the table is past the limit of 1,000 units")
		return false
	}
	if t >= model.MaxTrades {
		r.Failf(r.at(l.Row, intake.Trade), "the table is past the limit of 50 trades")
		return false
	}
	for n, field := range nameFields {
		if at := r.at(l.Row, field); l.bid && l.names[n] == "" {
			r.Failf(at, "the cell is empty; it needs the name of the %s", field)
		} else if at.Kind == grid.Broken || !r.Exact && grid.IsError(at.Text) {
			r.Failf(at, "the formula has no result; the cell needs the name of the %s", field)
		}
	}
	if u >= 0 {
		r.state(r.units.value(u, intake.Deadline), l, intake.Deadline)
		r.state(r.units.value(u, intake.Penalty), l, intake.Penalty)
	}
	if t >= 0 {
		r.state(r.trades.value(t, intake.Idle), l, intake.Idle)
	}
	if u < 0 || t < 0 {
		r.refuseStrays(l, u < 0, t < 0)
		return true
	}
	w := r.works[[2]int{u, t}]
	if w == nil {
		w = &work{first: l.Row}
		r.works[[2]int{u, t}] = w
	}
	for _, field := range []intake.Field{intake.Cost, intake.Price} {
		if at := r.at(l.Row, field); at.Merged && w != r.latest {
			r.Failf(at, "one amount is merged over several works and would count for each; give each work its own")
		}
	}
	r.latest = w
	r.state(&w.price, l, intake.Price)
	r.state(&w.lag, l, intake.Lag)
	r.readBid(w, l)
	return true
}

// refuseStrays logs the values of a heading that it cannot own, such as a lag beside a unit's name.
func (r *reader) refuseStrays(l *line, noUnit, noTrade bool) {
	for _, field := range []intake.Field{intake.Lag, intake.Deadline, intake.Penalty, intake.Idle, intake.Price} {
		owned := field == intake.Idle && !noTrade || (field == intake.Deadline || field == intake.Penalty) && !noUnit
		if at := r.at(l.Row, field); !l.bid && !owned && !cells.Empty(at.Cell) {
			r.Failf(at, "the row does not say which unit and trade this belongs to")
		}
	}
}

// state adds what a row says in an optional column.
func (r *reader) state(to *agreed, l *line, field intake.Field) {
	at := r.at(l.Row, field)
	if cells.Empty(at.Cell) {
		return
	}
	var value float64
	var days int
	var ok bool
	switch field {
	case intake.Deadline:
		days, ok = r.Deadline(at, r.timeline)
	case intake.Lag:
		days, ok = r.Whole(at, -model.MaxDays, model.MaxDays)
	default:
		value, ok = r.Money(at, r.scales[field], isRate(field))
	}
	if ok {
		to.add(value+float64(days), at)
	}
}

func (r *reader) readBid(w *work, l *line) {
	mode := r.at(l.Row, intake.Mode)
	if !l.bid {
		if mode.Text == NoWork {
			w.declared = true
		} else {
			w.unbid = append(w.unbid, l.Number)
		}
		return
	}
	days, daysOK := r.Whole(r.at(l.Row, intake.Days), 1, model.MaxDays)
	cost, costOK := r.Money(r.at(l.Row, intake.Cost), r.scales[intake.Cost], false)
	bid := model.Mode{Name: r.name(mode.Text), Days: days, Cost: cost}
	if len(w.modes) > model.MaxModes {
		return
	}
	if len(w.modes) == model.MaxModes {
		r.Failf(r.at(l.Row, intake.Trade), "%s is past the limit of 20 modes a work", workLabel(l.names[0], l.names[1]))
	}
	twin := slices.IndexFunc(w.modes, func(other model.Mode) bool { return other == bid || bid.Name != "" && other.Name == bid.Name })
	if twin >= 0 && daysOK && costOK && !r.Exact {
		r.Notef("Row %d repeats the bid in row %d; both were kept as modes.", l.Number, w.rows[twin].Number)
	}
	w.modes, w.rows = append(w.modes, bid), append(w.rows, l.Row)
}

func workLabel(unit, trade string) string { return fmt.Sprintf("%.40q in %.40q", trade, unit) }
