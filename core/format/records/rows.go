package records

import (
	"errors"
	"slices"
	"strconv"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

type reader struct {
	*cells.Values
	project  *model.Project
	timeline *model.Timeline
	day      int
	header   *grid.Row
	columns  map[field]int
	// units and trades find an index by the grid.Key of its label.
	units, trades map[string]int
}

func newReader(p *model.Project, day int, log *cells.Log) *reader {
	r := &reader{
		Values: cells.NewValues(log), project: p, day: day, columns: map[field]int{},
		units: index(grid.Labels(grid.UnitNames(p), "Unit")), trades: index(grid.Labels(grid.TradeNames(p), "Trade")),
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

func (r *reader) readRows(rows []grid.Row) []progress.Entry {
	for i := range rows {
		for _, f := range []field{started, finished, holdUntil, cost} {
			if at, given := r.cell(&rows[i], f); given {
				r.Observe(at)
			}
		}
	}
	r.Settle()
	plan, err := evaluate.Plan(r.project, r.project.StartingPlan())
	if err != nil {
		r.Refuse(err)
		return nil
	}
	var entries []progress.Entry
	rowOf := map[progress.Work]int{}
	for i := range rows {
		row := &rows[i]
		if !r.has(row, started, finished, daysLeft, holdUntil, cost) {
			continue
		}
		w, ok := r.work(row)
		if first := rowOf[w]; ok && first != 0 {
			r.Fail(cells.Ref{Row: row.Number, Column: -1}, phrase.New("row %d has the same work; keep one of them", first))
		} else if ok {
			rowOf[w], entries = row.Number, append(entries, r.entry(row, w, w.Of(plan)))
		}
	}
	if codes := r.Currencies(); codes != nil && len(r.project.Currency) == 3 && !slices.Contains(codes, r.project.Currency) {
		r.Fail(cells.Ref{Row: r.header.Number, Column: r.columns[cost]}, phrase.New("the costs are in %s, and the project is in %s", codes[0], r.project.Currency))
	}
	if r.Clean() {
		r.check(progress.Update{Day: r.day, Entries: entries}, plan, rowOf)
	}
	return entries
}

// check gives each impossible record's fault its row.
func (r *reader) check(update progress.Update, plan *evaluate.Result, rowOf map[progress.Work]int) {
	_, _, err := update.Apply(r.project, plan)
	faults, ok := errors.AsType[model.Faults](err)
	if err != nil && !ok {
		r.Refuse(err)
	}
	for _, fault := range faults {
		r.Fail(cells.Ref{Row: rowOf[progress.Work{Unit: fault.Place.Unit - 1, Trade: fault.Place.Trade - 1}], Column: -1}, fault.Tell())
	}
}

func (r *reader) work(row *grid.Row) (w progress.Work, ok bool) {
	unitAt, _ := r.cell(row, unit)
	tradeAt, _ := r.cell(row, trade)
	u, hasUnit := r.units[key(unitAt)]
	t, hasTrade := r.trades[key(tradeAt)]
	switch w = (progress.Work{Unit: u, Trade: t}); {
	case unitAt.Blank() || tradeAt.Blank():
		r.Fail(cells.Ref{Row: row.Number, Column: -1}, phrase.New("the row needs both a plot and a trade"))
	case !hasUnit:
		r.Fail(unitAt, phrase.New("the job has no plot of this name"))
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

// entry keeps from an earlier record whatever the row does not give.
func (r *reader) entry(row *grid.Row, w progress.Work, planned *evaluate.Work) progress.Entry {
	entry, work := progress.Entry{Work: w}, w.In(r.project).Clone()
	if at, given := r.cell(row, holdUntil); given {
		if day, _ := r.Arrival(at, r.timeline); r.has(row, started, finished, daysLeft, cost) || work.Actual != nil {
			r.Fail(at, phrase.New("only a work that has not begun can be held"))
		} else {
			entry.HoldUntil = &day
		}
		return entry
	}
	actual := model.Actual{Mode: planned.Mode, Crew: planned.Crew}
	if work.Actual != nil {
		actual = *work.Actual
	}
	if at, given := r.cell(row, started); given {
		actual.Start, _ = r.Arrival(at, r.timeline)
	} else if work.Actual == nil {
		r.Fail(at, phrase.New("the work has no record yet, so it needs the date on which it started"))
	}
	r.end(row, &actual, planned.State == evaluate.Done)
	r.details(row, &actual, &work)
	entry.Actual = &actual
	return entry
}

func (r *reader) end(row *grid.Row, actual *model.Actual, wasDone bool) {
	finishAt, hasFinish := r.cell(row, finished)
	leftAt, hasLeft := r.cell(row, daysLeft)
	switch hasLeft = hasLeft && (leftAt.Text != "0" || !hasFinish); {
	case hasFinish && hasLeft:
		r.Fail(leftAt, phrase.New("the row has both a finish and days left; give one of them"))
	case hasFinish:
		actual.Finish, _ = r.Deadline(finishAt, r.timeline)
		actual.RemainingDays = 0
	case hasLeft:
		actual.RemainingDays, _ = r.Whole(leftAt, 1, model.MaxDays)
		actual.Finish = 0
	case !wasDone:
		r.Fail(finishAt, phrase.New("the work needs the date on which it finished, or the days left"))
	}
}

func (r *reader) details(row *grid.Row, actual *model.Actual, work *model.Work) {
	if at, given := r.cell(row, gang); given {
		number, _ := r.Whole(at, 1, model.MaxCrews)
		actual.Crew = number - 1
	}
	if at, given := r.cell(row, cost); given {
		amount, _ := r.Money(at, 0, false)
		actual.Cost = &amount
	}
	at, given := r.cell(row, firm)
	named := func(bid model.Mode) bool { return grid.Key(grid.Tidy(bid.Name)) == key(at) }
	if !given || named(work.Modes[actual.Mode]) {
		return
	}
	switch actual.Mode = slices.IndexFunc(work.Modes, named); {
	case actual.Mode < 0:
		r.Fail(at, phrase.New("this firm has no bid for the work; add its bid first"))
	case slices.ContainsFunc(work.Modes[actual.Mode+1:], named):
		r.Fail(at, phrase.New("this firm has several bids for the work; record it on the page, where you can pick one"))
	}
}
