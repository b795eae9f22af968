package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// pendingKey is that under which the session keeps the exceptions.
const pendingKey = "update"

// pending is the update being entered, with the job as it would leave it.
type pending struct {
	exceptions
	// text is the exceptions as they are kept, and base the result from which the rest was worked out.
	text string
	base *evaluate.Result

	project *model.Project
	result  *evaluate.Result
	// err is set when an edit elsewhere has made an exception impossible. The preview is then of the job as it stands.
	err error
}

// chosenDay is the status date that the user went to. With no exception to keep it, it lasts for the day.
type chosenDay struct {
	project   string
	from, day int
	today     model.Date
}

// update returns the pending update, up to date with the project and the clock.
func (f *Feature) update() *pending {
	p, r, text := f.session.Project(), f.session.Result(), f.session.Pending(pendingKey)
	if u := f.pending; u != nil && u.base == r && u.text == text && (u.count() > 0 || u.Day == f.proposedDay()) {
		return u
	}
	u := &pending{exceptions: decodeExceptions(text, p), text: text, base: r}
	if u.count() == 0 {
		u.Day = f.proposedDay()
	}
	u.project, u.result, u.err = u.update(p).Apply(p, r)
	if u.err != nil {
		u.project, u.result = p, r
	}
	f.pending = u
	return u
}

func (f *Feature) choose(day int) {
	f.chosen = chosenDay{f.session.ID(), f.session.Result().StatusDay, day, f.links.Today()}
}

// proposedDay is today when the job is being kept up to date, and otherwise a week on.
func (f *Feature) proposedDay() int {
	p, status, today := f.session.Project(), f.session.Result().StatusDay, f.links.Today()
	if f.chosen == (chosenDay{f.session.ID(), status, f.chosen.day, today}) {
		return f.chosen.day
	}
	if timeline := f.show.Timeline(); timeline != nil && today >= p.Calendar.Start {
		if day := timeline.Day(today); day >= status && day <= progress.WeeksOn(p, status, progress.MaxWeeks) {
			return day
		}
	}
	if status >= lastEvent(f.session.Result()) {
		return status
	}
	return weekAfter(p, status)
}

// lastEvent is the day after the last work or sale.
func lastEvent(r *evaluate.Result) int {
	last := r.Duration
	for _, sale := range r.Sales {
		last = max(last, sale.Day+1)
	}
	return last
}

func weekAfter(p *model.Project, day int) int { return progress.WeeksOn(p, day, 1) }

// weekBefore steps back at least a day, which a week does not after a shutdown.
func weekBefore(p *model.Project, day int) int {
	return max(0, min(day-1, progress.WeeksOn(p, day, -1)))
}

// keep makes other exceptions the pending ones, as one step of the history.
func (f *Feature) keep(x exceptions) error {
	f.choose(x.Day)
	f.page.Dismiss("progress") // it speaks of the last update
	text := x.encode(f.session.Project())
	return f.session.Change(words.T("an exception of the update"), func(d *state.Draft) { d.SetPending(pendingKey, text) })
}

// moveTo cannot be refused: each exception keeps its days, and is seen from the other date.
func (f *Feature) moveTo(day int) error {
	x := f.update().exceptions
	x.Day = day
	return f.keep(x)
}

// enter adds to the pending update, unless what is added is impossible.
func (f *Feature) enter(more progress.Update) error {
	u, p := f.update(), f.session.Project()
	if _, _, err := more.Apply(p, u.base); err != nil {
		return err
	}
	x := u.exceptions
	x.Day = more.Day
	return f.keep(x.with(p, more))
}

func (f *Feature) enterWork(entry progress.Entry) error {
	return f.enter(progress.Update{Day: f.update().Day, Entries: []progress.Entry{entry}})
}

func (f *Feature) enterSale(sale progress.Sale) error {
	return f.enter(progress.Update{Day: f.update().Day, Sales: []progress.Sale{sale}})
}

// works lists those that were due, and any other that has an exception. Site works come first.
func (u *pending) works() []progress.Work {
	list := progress.Due(u.base, u.Day)
	for _, e := range u.Works {
		if !slices.Contains(list, e.work) {
			list = append(list, e.work)
		}
	}
	slices.SortStableFunc(list, func(a, b progress.Work) int { return column(a) - column(b) })
	return list
}

// column orders works by trade, after the site works.
func column(w progress.Work) int {
	if w.OnSite() {
		return -1
	}
	return w.Trade
}

// sales lists the units whose sale was due, and any other that has an exception.
func (u *pending) sales() []int {
	units := progress.SalesDue(u.base, u.Day)
	for _, sale := range u.Sales {
		if !slices.Contains(units, sale.Unit.Index) {
			units = append(units, sale.Unit.Index)
		}
	}
	return units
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
