package records

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

func (r *reader) sale(row *grid.Row, u int) {
	at, given := r.cell(row, finished)
	unit := &r.project.Units[u]
	switch {
	case r.project.Sales == nil || unit.CompletionPayment == nil:
		r.Fail(cells.Ref{Row: row.Number, Column: -1}, phrase.New("this plot is not for sale"))
	case !given || r.has(row, daysLeft, holdUntil, cost):
		r.Fail(at, phrase.New("a sale has only the date of its completion, under Finished"))
	default:
		if day, ok := r.Arrival(at, r.timeline); ok && (unit.SaleDay == nil || *unit.SaleDay != day) {
			r.update.Sales = append(r.update.Sales, progress.Sale{Unit: u, Day: &day, Typed: r.dayOff(row, finished)})
		}
	}
}

// dayOff returns a row's date if it is not a working day, and otherwise 0.
func (r *reader) dayOff(row *grid.Row, f field) model.Date {
	at, given := r.cell(row, f)
	if !given || !r.Clean() || r.timeline == nil || !cells.IsDate(at.Cell) {
		return 0
	}
	if date, _ := r.Date(at); r.timeline.Date(r.timeline.Day(date)) != date {
		return date
	}
	return 0
}

// entry keeps from an earlier record whatever the row does not give.
func (r *reader) entry(row *grid.Row, w progress.Work, planned *evaluate.Work) progress.Entry {
	entry, work := progress.Entry{Work: w}, w.In(r.project).Clone()
	begun := r.has(row, started, finished, daysLeft, cost)
	if at, given := r.cell(row, holdUntil); given {
		day, ok := r.Arrival(at, r.timeline)
		if ok && day != work.NotBefore && (begun || work.Actual != nil) {
			r.Fail(at, phrase.New("only a work that has not begun can be held"))
		}
		if !begun || day != work.NotBefore {
			entry.HoldUntil, entry.Typed.Hold = &day, r.dayOff(row, holdUntil)
			return entry
		}
	}
	actual := model.Actual{Mode: planned.Mode, Crew: planned.Crew}
	if work.Actual != nil {
		actual = *work.Actual
	}
	startAt, hasStart := r.cell(row, started)
	if hasStart {
		actual.Start, _ = r.Arrival(startAt, r.timeline)
	} else if work.Actual == nil {
		r.Fail(startAt, phrase.New("the work has no record yet, so it needs the date on which it started"))
	}
	r.end(row, &actual, planned.State == evaluate.Done)
	entry.Typed = progress.Typed{Start: r.dayOff(row, started), Finish: r.dayOff(row, finished)}
	if entry.Typed.Start != 0 {
		r.count(startAt, entry.Typed, &actual)
	}
	if !w.OnSite() {
		r.crew(row, &actual, &work)
	}
	if at, given := r.cell(row, cost); given {
		amount, _ := r.Money(at, 0, false)
		actual.Cost = &amount
	}
	entry.Actual = &actual
	return entry
}

func (r *reader) end(row *grid.Row, actual *model.Actual, wasDone bool) {
	finishAt, hasFinish := r.cell(row, finished)
	leftAt, hasLeft := r.cell(row, daysLeft)
	// Beside a finish, the days left that the sheet came with say nothing.
	if hasFinish && (leftAt.Text == "0" || leftAt.Text == grid.NumberCell(actual.RemainingDays).Text) {
		hasLeft = false
	}
	switch {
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

// count accepts a work begun on a day that is not worked, and notes how it was counted.
func (r *reader) count(startAt cells.Ref, typed progress.Typed, actual *model.Actual) {
	switch {
	case typed.Finish != 0:
		span := progress.Count(r.timeline, typed.Start, typed.Finish)
		actual.Start, actual.Finish = span.Start, span.Finish
	case actual.UnderWay() && actual.Start == r.update.Day:
		actual.Start = progress.CountStart(r.timeline, typed.Start, r.update.Day)
	}
	r.Note(phrase.New("%s is not a working day, so it counts as %s.", startAt, r.timeline.Date(actual.Start)))
}

func (r *reader) crew(row *grid.Row, actual *model.Actual, work *model.Work) {
	if at, given := r.cell(row, gang); given {
		number, _ := r.Whole(at, 1, model.MaxCrews)
		actual.Crew = number - 1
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
