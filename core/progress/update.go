package progress

import (
	"errors"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Entry is what the site says of one work.
type Entry struct {
	Work
	// Actual is nil for a work that has not begun. Its RemainingDays count from the update's day.
	Actual *model.Actual
	// HoldUntil, when set, replaces the work's NotBefore.
	HoldUntil *int
}

// Update takes a job to another status day. With no entries it says that all went as planned, which changes no date and no profit.
//
// A work with no entry keeps its planned dates, unless an entry holds up a work that it follows or its crew's previous
// one: then it starts as much later as it must. It never starts sooner, since it was booked for its day.
//
// The status day and the records move in one step. Moved alone, the day would push every work that was due past itself,
// and the plan against which to report would be gone.
type Update struct {
	// Day is the new status day. An earlier one takes back what was recorded from that day on.
	Day int
	// Entries are the exceptions. Of two for one work, the later counts.
	Entries []Entry
}

// Due lists what an update to a day has to report on: the works under way, and those planned to start before it.
// For an earlier day it lists the records that would change. They come trade by trade, each by start.
func Due(r *evaluate.Result, day int) []Work {
	return works(r, func(w *evaluate.Work) bool {
		return w.Start < max(day, r.StatusDay) && w.Finish > min(day, r.StatusDay)
	})
}

// works lists the works that pass a test, trade by trade and then by start.
func works(r *evaluate.Result, wanted func(*evaluate.Work) bool) []Work {
	var list []Work
	for t := range r.Trades {
		first := len(list)
		for _, u := range r.Plan.Order {
			if work := &r.Works[u][t]; !work.Absent() && wanted(work) {
				list = append(list, Work{u, t})
			}
		}
		slices.SortStableFunc(list[first:], func(a, b Work) int { return a.Of(r).Start - b.Of(r).Start })
	}
	return list
}

// Record returns what a status day sees of a work done over a span: nil if it has not begun. The rest is taken from like.
func Record(like model.Actual, span evaluate.Span, day int) *model.Actual {
	if span.Start >= day {
		return nil
	}
	like.Start, like.Finish, like.RemainingDays = span.Start, span.Finish, 0
	if span.Finish > day {
		like.Finish, like.RemainingDays = 0, span.Finish-day
	}
	return &like
}

// Apply returns an updated copy of the project, and its result. An impossible entry gives model.Faults that name its work.
func (u Update) Apply(p *model.Project, r *evaluate.Result) (*model.Project, *evaluate.Result, error) {
	next := p.Clone()
	next.Plan = new(r.Plan.Clone())
	if next.Progress == nil {
		next.Progress = &model.Progress{}
	}
	next.Progress.StatusDay = u.Day
	for _, w := range Due(r, u.Day) {
		planned, work := w.Of(r), w.In(next)
		like := model.Actual{Mode: planned.Mode, Crew: planned.Crew}
		if work.Actual != nil {
			like = *work.Actual
		}
		work.Actual, next.Plan.Modes[w.Unit][w.Trade] = Record(like, planned.Span, u.Day), planned.Mode
	}
	entered := map[Work]bool{}
	for _, entry := range u.Entries {
		if err := entry.write(next); err != nil {
			return nil, nil, err
		}
		entered[entry.Work] = true
	}
	result, err := evaluate.Plan(next, *next.Plan)
	// A trade's linked days rest on earlier trades alone, so one pass settles them all.
	for t := 0; t < len(p.Trades) && err == nil; t++ {
		if knockOn(next, t, r, result, entered) {
			result, err = evaluate.Plan(next, *next.Plan)
		}
	}
	if err != nil {
		return nil, nil, reword(next, err)
	}
	return next, result, nil
}

func (e Entry) write(p *model.Project) error {
	if e.Unit < 0 || e.Unit >= len(p.Units) || e.Trade < 0 || e.Trade >= len(p.Trades) {
		return model.Faults{p.FaultOf(model.Place{}, phrase.New("the job has no unit %d with a trade %d", e.Unit+1, e.Trade+1))}
	}
	work := e.In(p)
	work.Actual = e.Actual
	*work = work.Clone()
	if e.HoldUntil != nil {
		work.NotBefore = *e.HoldUntil
	}
	if a := e.Actual; a != nil && a.Mode >= 0 && a.Mode < len(work.Modes) {
		p.Plan.Modes[e.Unit][e.Trade] = a.Mode
	}
	return nil
}

// knockOn puts off those of a trade's works that were taken as planned but cannot have been, and reports whether there were any.
func knockOn(p *model.Project, t int, planned, now *evaluate.Result, entered map[Work]bool) (moved bool) {
	day := p.StatusDay()
	for c, crew := range planned.Trades[t].Crews {
		free := 0
		for _, u := range crew.Units {
			w := Work{u, t}
			work, span := w.In(p), w.Of(now).Span
			assumed := work.Actual != nil && w.Of(planned).State == evaluate.Open && !entered[w]
			if delay := max(free, w.Of(now).Linked) - span.Start; assumed && delay > 0 {
				span = evaluate.Span{Start: span.Start + delay, Finish: span.Finish + delay}
				work.Actual, moved = Record(*work.Actual, span, day), true
			}
			if work.Actual == nil || work.Actual.Crew == c {
				free = max(free, span.Finish)
			}
		}
	}
	return moved
}

// reword says the model's faults in records as a site would: it knows dates, and not the file's fields and day numbers.
func reword(p *model.Project, err error) error {
	faults, ok := errors.AsType[model.Faults](err)
	if !ok {
		return err
	}
	for i, fault := range faults {
		at := fault.Place
		if at.Unit == 0 || at.Trade == 0 {
			continue
		}
		switch a := p.Units[at.Unit-1].Works[at.Trade-1].Actual; {
		case at.Field == "actual.start" && a.Start >= p.StatusDay():
			faults[i] = p.FaultOf(at, phrase.New("it must have started before the status date, which is the first day not yet worked"))
		case at.Field == "actual.finish" && a.Finish <= a.Start:
			faults[i] = p.FaultOf(at, phrase.New("it cannot have finished before it started"))
		case at.Field == "actual.finish":
			faults[i] = p.FaultOf(at, phrase.New("it must have finished before the status date; if it is still under way, give the days left"))
		}
	}
	return faults
}
