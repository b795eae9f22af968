package records

import (
	"errors"
	"slices"
	"strconv"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

type reader struct {
	*cells.Values
	project  *model.Project
	timeline *model.Timeline
	update   progress.Update
	// movesDay lets the sheet move the update's day on, to cover its records.
	movesDay bool
	header   *grid.Row
	columns  map[field]int
	// These find an index by the grid.Key of its label.
	units, trades, siteWorks map[string]int
}

func newReader(p *model.Project, day int, log *cells.Log) *reader {
	r := &reader{
		Values: cells.NewValues(log), project: p, update: progress.Update{Day: day}, columns: map[field]int{},
		units: index(grid.Labels(grid.UnitNames(p.Units), "Unit")), trades: index(grid.Labels(grid.TradeNames(p.Trades), "Trade")),
		siteWorks: index(grid.Labels(grid.SiteWorkNames(p), "Site work")),
	}
	if p.Calendar != nil {
		r.timeline = p.Calendar.Timeline()
	}
	return r
}

// index also finds "Plot 7" by "7", unless another name ends in that number too.
func index(labels []string) map[string]int {
	found, numbered := map[string]int{}, map[string][]int{}
	for i, label := range labels {
		found[grid.Key(label)] = i
		if parts := grid.Words(label); len(parts) == 2 {
			if _, err := strconv.Atoi(parts[1]); err == nil {
				numbered[parts[1]] = append(numbered[parts[1]], i)
			}
		}
	}
	for number, all := range numbered {
		if _, taken := found[number]; !taken && len(all) == 1 {
			found[number] = all[0]
		}
	}
	return found
}

// cell returns a row's cell for a field, and whether it holds a value.
func (r *reader) cell(row *grid.Row, f field) (cells.Ref, bool) {
	column, present := r.columns[f]
	if !present {
		return cells.Ref{Row: row.Number, Column: -1}, false
	}
	at := cells.Ref{Cell: row.At(column), Heading: r.header.At(column).Text, Row: row.Number, Column: column}
	return at, !cells.Empty(at.Cell)
}

func (r *reader) has(row *grid.Row, fields ...field) bool {
	return slices.ContainsFunc(fields, func(f field) bool {
		_, given := r.cell(row, f)
		return given
	})
}

func (r *reader) readRows(rows []grid.Row) {
	for i := range rows {
		for _, f := range []field{started, finished, holdUntil, cost, statusDate} {
			if at, given := r.cell(&rows[i], f); given {
				r.Observe(at)
			}
		}
	}
	r.Settle()
	plan, err := evaluate.Plan(r.project, r.project.StartingPlan())
	if err != nil {
		r.Refuse(err)
		return
	}
	if !r.ofThisJob(rows) {
		return
	}
	issued := r.readStatusDate(rows)
	// rowOf has the sale of a unit under the trade -1.
	rowOf := map[progress.Work]int{}
	for i := range rows {
		row := &rows[i]
		if !r.has(row, started, finished, daysLeft, holdUntil, cost) {
			continue
		}
		w, ok := r.work(row)
		switch {
		case !ok:
			continue
		case rowOf[w] != 0:
			r.Fail(cells.Ref{Row: row.Number, Column: -1}, phrase.New("row %d has the same work; keep one of them", rowOf[w]))
			continue
		case w.Trade == sale:
			r.sale(row, w.Unit)
		default:
			r.enter(r.entry(row, w, w.Of(plan)), issued)
		}
		rowOf[w] = row.Number
	}
	if codes := r.Currencies(); codes != nil && len(r.project.Currency) == 3 && !slices.Contains(codes, r.project.Currency) {
		at := cells.Ref{Row: r.header.Number, Column: r.columns[cost]}
		r.Fail(at, phrase.New("the costs are in %s, and the project is in %s", codes[0], r.project.Currency))
	}
	if r.Clean() {
		r.coverRecords()
		r.check(plan, rowOf)
	}
}

func (r *reader) ofThisJob(rows []grid.Row) bool {
	p := r.project
	for i := range rows {
		at, given := r.cell(&rows[i], job)
		if given && !p.PredatesIDs() && key(at) != grid.Key(tables.JobLabel(p)) {
			r.Fail(at, phrase.New("this sheet was made for a different job"))
			return false
		}
	}
	return true
}

// readStatusDate takes the sheet's own. It returns that day if it may have been left as it was handed out, and else nil.
func (r *reader) readStatusDate(rows []grid.Row) (issued *int) {
	var stated *int
	for i := range rows {
		at, given := r.cell(&rows[i], statusDate)
		if !given {
			continue
		}
		if day, ok := r.Arrival(at, r.timeline); ok && stated != nil && day != *stated {
			r.Fail(at, phrase.New("the sheet has two status dates; keep one of them"))
		} else if ok {
			stated = &day
		}
	}
	switch status := r.project.StatusDay(); {
	case stated == nil:
	case *stated == status:
		r.movesDay = true
	case *stated < status: // as when the sheet has been merged before
		r.update.Day = *stated
	default:
		r.update.Day, r.movesDay = *stated, false
		return nil
	}
	return stated
}

// coverRecords moves the update's day past the last day that a row says was worked.
func (r *reader) coverRecords() {
	day := r.update.Day
	for _, entry := range r.update.Entries {
		if entry.Actual != nil {
			day = max(day, entry.Actual.Start+1, entry.Actual.Finish)
		}
	}
	if !r.movesDay || day == r.update.Day {
		return
	}
	r.update.Day = day
	when := phrase.New("day %d", day)
	if r.timeline != nil {
		when = phrase.Text(r.timeline.Date(day).String())
	}
	r.Note(phrase.New("The sheet gives no later status date, so it was taken as %s, the day after its last record. Days left count from then.", when))
}

// enter passes over a row that only repeats the job, as those of a sheet do until they are filled in.
func (r *reader) enter(entry progress.Entry, issued *int) {
	was := entry.In(r.project)
	repeats := entry.HoldUntil != nil && *entry.HoldUntil == was.NotBefore
	if issued != nil && entry.Actual != nil && entry.Actual.Start < *issued {
		said := *was
		said.Actual = progress.Carry(entry.Actual, *issued, r.project.StatusDay())
		repeats = said.Equal(was) && (said.Actual.UnderWay() || said.Actual.Finish <= *issued)
	}
	if !repeats {
		r.update.Entries = append(r.update.Entries, entry)
	}
}

// check gives each impossible record's fault its row.
func (r *reader) check(plan *evaluate.Result, rowOf map[progress.Work]int) {
	_, _, err := r.update.Apply(r.project, plan)
	faults, ok := errors.AsType[model.Faults](err)
	if err != nil && !ok {
		r.Refuse(err)
	}
	for _, fault := range faults {
		w, _ := progress.WorkAt(fault.Place)
		r.Fail(cells.Ref{Row: rowOf[w], Column: -1}, fault.Tell())
	}
}

// sale stands for the trade in what a row is about.
const sale = -1

func (r *reader) work(row *grid.Row) (w progress.Work, ok bool) {
	unitAt, _ := r.cell(row, unit)
	tradeAt, _ := r.cell(row, trade)
	u, hasUnit := r.units[key(unitAt)]
	t, hasTrade := r.trades[key(tradeAt)]
	siteWork, onSite := r.siteWorks[key(tradeAt)]
	switch w = (progress.Work{Unit: u, Trade: t}); {
	case cells.Empty(unitAt.Cell) && onSite:
		return progress.SiteWork(siteWork), true
	case unitAt.Blank() || tradeAt.Blank():
		r.Fail(cells.Ref{Row: row.Number, Column: -1}, phrase.New("the row needs both a plot and a trade"))
	case !hasUnit:
		r.Fail(unitAt, phrase.New("the job has no plot of this name"))
	case !hasTrade && slices.Contains(saleWords, key(tradeAt)):
		return progress.Work{Unit: u, Trade: sale}, true
	case !hasTrade:
		r.Fail(tradeAt, phrase.New("the job has no trade of this name"))
	case w.In(r.project).Absent():
		r.Fail(tradeAt, phrase.New("%.40q has no such work", unitAt.Text))
	default:
		return w, true
	}
	return w, false
}

func key(at cells.Ref) string { return grid.Key(grid.Tidy(grid.Unguard(at.Text))) }
