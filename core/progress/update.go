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
	Typed     Typed
}

// Sale is what the site says of one unit's sale.
type Sale struct {
	Unit int
	// Day is past or agreed, and nil while the unit has no buyer.
	Day *int
	// Typed is its date as it was typed, or 0.
	Typed model.Date
}

// Update takes a job to another status day. With no entries it says that all went as planned, which changes no date and no profit.
//
// A work with no entry keeps its planned dates, unless an entry holds up a work that it follows, its crew or its plant:
// then it starts as much later as it must. It never starts sooner, since it was booked for its day. A sale likewise.
//
// The status day and the records move in one step. Moved alone, the day would push every work that was due past itself,
// and the plan against which to report would be gone.
type Update struct {
	// Day is the new status day. An earlier one takes back what was recorded from that day on.
	Day int
	// Entries and Sales are the exceptions. Of two for one work or unit, the later counts.
	Entries []Entry
	Sales   []Sale
}

// Due lists what an update to a day has to report on: the works under way, and those planned to start before it.
// For an earlier day it lists the records that would change. The site works come first, then trade by trade, each by start.
func Due(r *evaluate.Result, day int) []Work {
	return works(r, func(w *evaluate.Work) bool {
		return w.Start < max(day, r.StatusDay) && w.Finish > min(day, r.StatusDay)
	})
}

// SalesDue lists the units that are paid for between the status day and another.
func SalesDue(r *evaluate.Result, day int) (units []int) {
	for _, sale := range r.Sales {
		if sale.Day >= min(day, r.StatusDay) && sale.Day < max(day, r.StatusDay) {
			units = append(units, sale.Unit)
		}
	}
	return units
}

// Apply returns an updated copy of the project, and its result. An impossible entry gives model.Faults that name its work.
func (u Update) Apply(p *model.Project, r *evaluate.Result) (*model.Project, *evaluate.Result, error) {
	next := p.Clone()
	next.Plan = new(r.Plan.Clone())
	if next.Progress == nil {
		next.Progress = &model.Progress{}
	}
	next.Progress.StatusDay = u.Day
	if u.Day != r.StatusDay {
		// They served to print the last sheets again, which are now out of date.
		next.HandedOut = slices.DeleteFunc(next.HandedOut, func(call model.Call) bool { return call.Earlier })
	}
	due := Due(r, u.Day)
	for _, w := range due {
		planned, work := w.Of(r), w.In(next)
		like := model.Actual{Mode: planned.Mode, Crew: planned.Crew}
		if work.Actual != nil {
			like = *work.Actual
		}
		w.Set(next, Record(like, planned.Span, u.Day), work.NotBefore)
	}
	entered := map[Work]bool{}
	for _, entry := range u.Entries {
		if err := entry.write(next); err != nil {
			return nil, nil, err
		}
		entered[entry.Work] = true
	}
	result, err := evaluate.Plan(next, *next.Plan)
	for knock := newKnockOn(next, r, due, entered); err == nil && knock.putOff(result); {
		result, err = evaluate.Plan(next, *next.Plan)
	}
	if err == nil && (next.Sales != nil || u.Sales != nil) {
		result, err = u.sell(next, r, result)
	}
	if err != nil {
		return nil, nil, reword(next, err)
	}
	return next, result, nil
}

func (e Entry) write(p *model.Project) error {
	inGrid := e.Unit >= 0 && e.Unit < len(p.Units) && e.Trade < len(p.Trades)
	if e.Trade < 0 || !inGrid && (!e.OnSite() || e.Trade >= len(p.SiteWorks)) {
		return model.Faults{p.FaultOf(model.Place{}, phrase.New("the job has no unit %d with a trade %d", e.Unit+1, e.Trade+1))}
	}
	said := model.Work{Actual: e.Actual, NotBefore: e.In(p).NotBefore}
	if e.HoldUntil != nil {
		said.NotBefore = *e.HoldUntil
	}
	e.Set(p, said.Clone().Actual, said.NotBefore)
	e.Keep(p, e.Typed)
	return nil
}

// sell records the sales that were due, each as late as its unit now needs, and then the exceptions.
func (u Update) sell(p *model.Project, planned, now *evaluate.Result) (*evaluate.Result, error) {
	for _, sale := range planned.Sales {
		unit := &p.Units[sale.Unit]
		if sale.Day >= u.Day && sale.Day < planned.StatusDay {
			unit.SaleDay = nil
		}
		if day := max(sale.Day, now.Units[sale.Unit].Finish-1+p.Sales.NoticeDays); unit.SaleDay == nil && day < u.Day {
			unit.SaleDay = &day
		}
	}
	for _, sale := range u.Sales {
		if sale.Unit < 0 || sale.Unit >= len(p.Units) {
			return nil, model.Faults{p.FaultOf(model.Place{}, phrase.New("the job has no unit %d", sale.Unit+1))}
		}
		p.Units[sale.Unit].SaleDay = nil
		if sale.Day != nil {
			p.Units[sale.Unit].SaleDay = new(*sale.Day)
		}
		p.KeepDate(SaleOf(sale.Unit), sale.Typed)
	}
	return evaluate.Plan(p, *p.Plan)
}

// reword says the model's faults in records as a site would: it knows dates, and not the file's fields and day numbers.
func reword(p *model.Project, err error) error {
	faults, ok := errors.AsType[model.Faults](err)
	if !ok {
		return err
	}
	for i, fault := range faults {
		at := fault.Place
		w, ofWork := WorkAt(at)
		if !ofWork {
			continue
		}
		switch a := w.In(p).Actual; {
		case at.Field == "actual.start" && a.Start >= p.StatusDay():
			faults[i] = p.FaultOf(at, phrase.New("it must have started before the status date, which is the first day not yet worked"))
		case at.Field == "actual.finish" && a.Finish <= a.Start, at.Field == "actual" && a != nil && a.Finish+a.RemainingDays == 0:
			faults[i] = p.FaultOf(at, phrase.New("it cannot have finished before it started"))
		case at.Field == "actual.finish":
			faults[i] = p.FaultOf(at, phrase.New("it must have finished before the status date; if it is still under way, give the days left"))
		}
	}
	return faults
}
