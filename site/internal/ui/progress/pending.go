package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// pending is the update being entered, with the job as it would leave it.
type pending struct {
	progress.Update
	// epoch and statusDay are the session's when it was begun. It does not outlast them.
	epoch, statusDay int

	// base is the result from which the rest was worked out.
	base    *evaluate.Result
	project *model.Project
	result  *evaluate.Result
	// err is set when an edit elsewhere has made an entry impossible. The preview is then of the job as it stands.
	err error
}

// update returns the pending update, up to date with the project.
func (f *Feature) update() *pending {
	p, r := f.session.Project(), f.session.Result()
	if u := f.pending; u == nil || u.epoch != f.session.Epoch() || u.statusDay != r.StatusDay {
		f.restart(f.nextDay())
	}
	u := f.pending
	if u.base != r {
		u.base = r
		if u.project, u.result, u.err = u.Apply(p, r); u.err != nil {
			u.project, u.result = p, r
		}
	}
	return u
}

func (f *Feature) restart(day int) {
	f.pending = &pending{Update: progress.Update{Day: day}, epoch: f.session.Epoch(), statusDay: f.session.Result().StatusDay}
}

// nextDay proposes today when the job is being kept up to date, and otherwise a week on.
func (f *Feature) nextDay() int {
	p, status := f.session.Project(), f.session.Result().StatusDay
	if timeline, today := f.show.Timeline(), f.links.Today(); timeline != nil && today >= p.Calendar.Start {
		if day := timeline.Day(today); day >= status && day <= progress.WeeksOn(p, status, progress.MaxWeeks) {
			return day
		}
	}
	if status >= f.session.Result().Duration {
		return status
	}
	return weekAfter(p, status)
}

func weekAfter(p *model.Project, day int) int { return progress.WeeksOn(p, day, 1) }

// weekBefore steps back at least a day, which a week does not after a shutdown.
func weekBefore(p *model.Project, day int) int {
	return max(0, min(day-1, progress.WeeksOn(p, day, -1)))
}

// revise takes another update in place of the pending one, unless it is impossible.
func (f *Feature) revise(update progress.Update) error {
	u := f.update()
	project, result, err := update.Apply(f.session.Project(), u.base)
	if err == nil {
		u.Update, u.project, u.result, u.err = update, project, result, nil
	}
	return err
}

// moveTo keeps the last day of each work that was entered, so that its days left follow the date.
func (f *Feature) moveTo(day int) error {
	u := f.update()
	entries := slices.Clone(u.Entries)
	for i, entry := range entries {
		if a := entry.Actual; a != nil && a.UnderWay() {
			left := *a
			left.RemainingDays = max(1, u.Day+a.RemainingDays-day)
			entries[i].Actual = &left
		}
	}
	return f.revise(progress.Update{Day: day, Entries: entries})
}

func (f *Feature) enter(entries ...progress.Entry) error {
	update := f.update().Update
	update.Entries = append(without(update.Entries, entries...), entries...)
	return f.revise(update)
}

// takeBack drops a work's entry. It cannot be refused, or an impossible entry could not be removed beside another.
func (f *Feature) takeBack(w progress.Work) {
	u := f.update()
	u.Entries, u.base = without(u.Entries, progress.Entry{Work: w}), nil
}

// without returns the entries for other works than those of some more.
func without(entries []progress.Entry, more ...progress.Entry) []progress.Entry {
	gone := map[progress.Work]bool{}
	for _, entry := range more {
		gone[entry.Work] = true
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e progress.Entry) bool { return gone[e.Work] })
}

func (u *pending) has(w progress.Work) bool {
	return slices.ContainsFunc(u.Entries, func(e progress.Entry) bool { return e.Work == w })
}

// works lists those that were due, and any other that has an entry.
func (u *pending) works() []progress.Work {
	list, due := progress.Due(u.base, u.Day), map[progress.Work]bool{}
	for _, w := range list {
		due[w] = true
	}
	for _, entry := range u.Entries {
		if !due[entry.Work] {
			list = append(list, entry.Work)
		}
	}
	slices.SortStableFunc(list, func(a, b progress.Work) int { return a.Trade - b.Trade })
	return list
}

// likely returns the record that a work would most likely have in a state, as seen on a result's status day.
// An open work is taken to have started as planned or, failing that, on the last day worked.
func likely(p *model.Project, r *evaluate.Result, w progress.Work, planned evaluate.Span, state evaluate.State) *model.Actual {
	work, day := w.Of(r), r.StatusDay
	like, span := model.Actual{Mode: work.Mode, Crew: work.Crew}, work.Span
	if actual := w.In(p).Actual; actual != nil {
		like = *actual
	} else {
		span.Start = max(0, min(planned.Start, day-1))
		span.Finish = span.Start + planned.Days()
	}
	switch state {
	case evaluate.Open:
		return nil
	case evaluate.UnderWay:
		span.Finish = max(span.Finish, day+1)
	case evaluate.Done:
		span.Finish = min(span.Finish, day)
	}
	return progress.Record(like, span, day)
}
