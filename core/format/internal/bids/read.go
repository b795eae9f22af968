// Package bids reads the values of a bid table, once package layout has unfolded it to lines.
//
// It sets aside what is no bid (rows.go, sums.go, nobid.go), reads days and money with their units
// (days.go, money.go, asides.go), tells alternatives from parts and second visits (repeats.go), and
// puts the works together for each plot (table.go, plots.go). What it cannot account for, it asks.
package bids

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/revise"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// NoWork is the mode that says, on a row without days and cost, that the unit has no such work.
const NoWork = "(no work)"

// NoPrice stands in place of the cost of a bid that still waits for one.
const NoPrice = "(no price yet)"

// Settings say how to read a table.
type Settings struct {
	// Calendar gives dates their meaning; it may be nil.
	Calendar *model.Calendar
	// Trades are those of the job that the table goes into, in their order, and Plots its plots.
	Trades []string
	Plots  []revise.Plot
	// Listed is set when the plots come with the table, from a list.
	Listed bool
	// Timed is set when a programme can give the days that a bid lacks.
	Timed bool
	// Exact is for Crewflow's own sheet, where names are as written and the caller knows their order.
	Exact bool
	// Claimed, if set, reports whether the caller reads the column under a heading.
	Claimed func(heading string) bool
}

type reader struct {
	*cells.Values
	Settings
	layout   *layout.Table
	timeline *model.Timeline
	// exported marks a table as Crewflow writes it, whose every row is a bid however odd.
	exported bool
	// daysOnly marks a programme, and untimed a table in which no row has days.
	daysOnly, untimed bool
	// overall holds the columns of days that turned out to be for all plots together.
	overall map[*layout.Column]bool
	// byType is set once the bids have gone to the job's plots by their types.
	byType bool
	// titles holds what the titles and footnotes of each sheet say, and statedPer what they say of penalties and idle costs.
	titles    map[scope]statedUnits
	statedPer [heading.Roles]notation.Period
	footnotes map[string]cells.Ref
	purse     purse
	measures  map[string]notation.Measure
	labels    map[string]vocabulary.Label
	// left gathers rows under the note that will tell of them.
	left [reasons][]cells.Ref

	units, trades roster
	works         map[[2]int]*work
	latest        *work
	spans         [][2]offer
}

// line is a line of the table, and what has been found out about it.
type line struct {
	layout.Line
	// bid is false for a line with neither days nor cost: a heading, or a work that the unit lacks.
	bid bool
	// refused marks a line that says "no bid" or was withdrawn.
	refused bool
	// heads marks a total that stands above its rows.
	heads bool
	// cost and days are estimates, for checking totals.
	cost, days float64
}

// Read returns the table in Crewflow's own sheet, or nil if it has none. The table is whole only if the log stays clean.
func Read(sheet *grid.Sheet, log *cells.Log, settings Settings) *Table {
	survey := layout.Open([]*grid.Sheet{sheet}, log, layout.Settings{Exact: settings.Exact, Claimed: settings.Claimed})
	if survey == nil {
		return nil
	}
	return ReadQuotes(survey.Quotes(), log, settings)
}

// ReadQuotes returns the bids of a table, or nil if it is nil or has none.
func ReadQuotes(found *layout.Table, log *cells.Log, settings Settings) *Table {
	if found == nil {
		return nil
	}
	r := newReader(found, log, settings)
	if !r.read() {
		return nil
	}
	return r.table()
}

func newReader(found *layout.Table, log *cells.Log, settings Settings) *reader {
	r := &reader{
		Values: cells.NewValues(log), Settings: settings, layout: found, overall: map[*layout.Column]bool{},
		works: map[[2]int]*work{}, measures: map[string]notation.Measure{}, labels: map[string]vocabulary.Label{}, titles: map[scope]statedUnits{},
	}
	if settings.Calendar != nil {
		r.timeline = settings.Calendar.Timeline()
	}
	r.untimed = !slices.ContainsFunc(found.Views, (*layout.View).HasDays)
	return r
}

// read gathers the works, and reports whether there are any and the table is within the limits.
func (r *reader) read() bool {
	r.exported = r.Exact || isExport(r.layout)
	r.units.exact, r.trades.exact = r.exported, r.exported
	lines := r.dropLabelled(r.lines())
	r.checkWidths(lines)
	lines = r.dropRemarks(r.fillNames(r.dropSums(lines)))
	lines = r.dropSummaries(r.joinDays(lines))
	r.findFootnotes()
	r.dropNoBids(lines)
	if !slices.ContainsFunc(lines, func(l *line) bool { return l.bid }) {
		r.Add(intake.Fault{Sheet: r.layout.Views[0].Sheet.Name, Reason: phrase.New("the table has a header but no bids")})
		return false
	}
	for _, l := range lines {
		l.Days = cmp.Or(l.Days, l.View.FormDays())
	}
	r.readAsides(lines)
	r.observe(lines)
	r.doubtPeriods(lines)
	r.checkNumberedNames(lines)
	r.findVisits(lines)
	return !slices.ContainsFunc(lines, func(l *line) bool { return !r.readLine(l) })
}

// isExport reports whether the table has Crewflow's columns, and repeats on every row what a person would give once.
func isExport(table *layout.Table) bool {
	v := table.Views[0]
	for i, field := range intake.Fields() {
		if len(table.Views) > 1 || i >= len(v.Columns) || v.Columns[i].Title != field.Heading() {
			return false
		}
	}
	return !slices.ContainsFunc(table.Lines, func(l layout.Line) bool {
		return l.Of(heading.Lag).Blank() || l.Of(heading.Penalty).Blank() || l.Of(heading.Idle).Blank()
	})
}

// observe lets every figure bear on how the table writes numbers and dates.
func (r *reader) observe(lines []*line) {
	roles := []heading.Role{heading.Price, heading.Lag, heading.Deadline, heading.Penalty, heading.Idle, heading.Sale}
	for _, l := range lines {
		if l.bid {
			for _, at := range slices.Concat(l.dayCells(), l.costCells()) {
				r.Observe(at)
			}
			if l.usesQuantity() {
				r.Observe(l.Of(heading.Quantity))
			}
		}
		for _, role := range roles {
			if l.View.Of[role] != nil {
				r.Observe(l.Of(role))
			}
		}
	}
	headed := []notation.Measure{r.stated(&lines[0].Line).money}
	for _, c := range r.layout.Views[0].Costs {
		headed = append(headed, c.Measure)
	}
	r.Settle(headed...)
}

// mostCached bounds what is remembered of texts, which in a real table are few.
const mostCached = 10_000

func cached[T any](known map[string]T, text string, find func(string) T) T {
	value, found := known[text]
	if !found {
		if value = find(text); len(known) < mostCached {
			known[text] = value
		}
	}
	return value
}

func (r *reader) measure(text string) notation.Measure {
	return cached(r.measures, text, notation.MeasureOf)
}

// label finds nothing in a name that Crewflow wrote or guarded.
func (r *reader) label(text string) vocabulary.Label {
	if text == "" || r.exported || text[0] == '\'' {
		return vocabulary.Label{}
	}
	return cached(r.labels, text, vocabulary.LabelOf)
}
