package progress

import (
	"cmp"
	"encoding/json"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// exceptions are what the user has said of the week and not yet recorded. They are kept with the project, and outlast
// its edits: so they hold days and not days left, find their works by name, and give way to what is recorded later.
type exceptions struct {
	// From is the job's status day when they were entered, and Day the update's.
	From, Day int
	// Calendar is the one in which the days count.
	Calendar *model.Calendar
	Works    []exception
	Sales    []saleException
}

// exception says that a work is as Now and not as the job had it, Was.
type exception struct {
	work        progress.Work
	OnSite      bool
	Unit, Trade place
	Was, Now    facts
	Typed       progress.Typed
}

// facts are all that a site says of a work, whatever the status day.
type facts struct {
	Begun bool
	Days  evaluate.Span
	Bid   place
	Crew  int
	Cost  *float64
	Hold  int
}

type saleException struct {
	Unit     place
	Was, Now *int
	Typed    model.Date
}

// place finds an item of a list again after it was moved or renamed.
type place struct {
	Index, Of int
	Name      string
}

func placeIn(names []string, index int) place { return place{index, len(names), names[index]} }

func (at *place) find(names []string) bool {
	index := slices.Index(names, at.Name)
	inList := at.Index >= 0 && at.Index < len(names)
	if inList && (names[at.Index] == at.Name || index < 0 && len(names) == at.Of) {
		index = at.Index
	}
	if index >= 0 {
		*at = placeIn(names, index)
	}
	return index >= 0
}

func namesOf[T any](list []T, name func(T) string) []string {
	names := make([]string, len(list))
	for i, item := range list {
		names[i] = name(item)
	}
	return names
}

func unitNames(p *model.Project) []string {
	return namesOf(p.Units, func(u model.Unit) string { return u.Name })
}

// tradeNames lists what a Work's Trade counts in.
func tradeNames(p *model.Project, onSite bool) []string {
	if onSite {
		return namesOf(p.SiteWorks, func(s model.SiteWork) string { return s.Name })
	}
	return namesOf(p.Trades, func(t model.Trade) string { return t.Name })
}

func bidNames(work *model.Work) []string {
	return namesOf(work.Modes, func(bid model.Mode) string { return bid.Name })
}

func factsOf(work *model.Work, actual *model.Actual, statusDay int) facts {
	if actual == nil {
		return facts{Hold: work.NotBefore}
	}
	return facts{true, progress.SpanOf(actual, statusDay), placeIn(bidNames(work), actual.Mode), actual.Crew, actual.Cost, work.NotBefore}
}

// over returns the facts to record, given the job's present ones. Any that has changed since the exception stands.
func (e *exception) over(job facts) facts {
	was, now := e.Was, e.Now
	if job.Begun != was.Begun {
		now = job
	}
	if job.Days.Start != was.Days.Start {
		now.Days.Start = job.Days.Start
	}
	if job.Days.Finish != was.Days.Finish {
		now.Days.Finish = job.Days.Finish
	}
	if job.Bid != was.Bid {
		now.Bid = job.Bid
	}
	if job.Crew != was.Crew {
		now.Crew = job.Crew
	}
	if !same(job.Cost, was.Cost) {
		now.Cost = job.Cost
	}
	if now.Hold = e.Now.Hold; job.Hold != was.Hold {
		now.Hold = job.Hold
	}
	return now
}

func same[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// update returns the exceptions as an update of the job.
func (x exceptions) update(p *model.Project) progress.Update {
	update := progress.Update{Day: x.Day}
	for _, e := range x.Works {
		work := e.work.In(p)
		now := e.over(factsOf(work, work.Actual, p.StatusDay()))
		entry := progress.Entry{Work: e.work, HoldUntil: &now.Hold, Typed: e.Typed}
		if now.Begun {
			entry.Actual = progress.Record(model.Actual{Mode: now.Bid.Index, Crew: now.Crew, Cost: now.Cost}, now.Days, x.Day)
		}
		update.Entries = append(update.Entries, entry)
	}
	for _, sale := range x.Sales {
		day := p.Units[sale.Unit.Index].SaleDay
		if same(day, sale.Was) {
			day = sale.Now
		}
		update.Sales = append(update.Sales, progress.Sale{Unit: sale.Unit.Index, Day: day, Typed: sale.Typed})
	}
	return update
}

// with adds the entries and sales of a valid update to the same day. A hold stays unless an entry gives another.
func (x exceptions) with(p *model.Project, more progress.Update) exceptions {
	before := map[progress.Work]progress.Entry{}
	for _, entry := range x.update(p).Entries {
		before[entry.Work] = entry
	}
	units := unitNames(p)
	for _, entry := range more.Entries {
		w, work := entry.Work, entry.In(p)
		e := exception{work: w, OnSite: w.OnSite(), Trade: placeIn(tradeNames(p, w.OnSite()), w.Trade)}
		if !e.OnSite {
			e.Unit = placeIn(units, w.Unit)
		}
		e.Was, e.Now = factsOf(work, work.Actual, p.StatusDay()), factsOf(work, entry.Actual, x.Day)
		e.Now.Hold = *cmp.Or(entry.HoldUntil, before[w].HoldUntil, &e.Now.Hold)
		now, was := entry.Typed, before[w].Typed
		e.Typed = progress.Typed{Start: cmp.Or(now.Start, was.Start), Finish: cmp.Or(now.Finish, was.Finish), Hold: cmp.Or(now.Hold, was.Hold)}
		x.Works = append(x.without(w).Works, e)
	}
	for _, sale := range more.Sales {
		x.Sales = append(x.withoutSale(sale.Unit).Sales, saleException{placeIn(units, sale.Unit), p.Units[sale.Unit].SaleDay, sale.Day, sale.Typed})
	}
	return x
}

func (x exceptions) without(w progress.Work) exceptions {
	x.Works = slices.DeleteFunc(slices.Clone(x.Works), func(e exception) bool { return e.work == w })
	return x
}

func (x exceptions) withoutSale(unit int) exceptions {
	x.Sales = slices.DeleteFunc(slices.Clone(x.Sales), func(e saleException) bool { return e.Unit.Index == unit })
	return x
}

func (x exceptions) count() int { return len(x.Works) + len(x.Sales) }

func (x exceptions) has(w progress.Work) bool {
	return slices.ContainsFunc(x.Works, func(e exception) bool { return e.work == w })
}

func (x exceptions) hasSale(unit int) bool {
	return slices.ContainsFunc(x.Sales, func(e saleException) bool { return e.Unit.Index == unit })
}

func (x exceptions) encode(p *model.Project) string {
	if x.count() == 0 {
		return ""
	}
	x.From, x.Calendar = p.StatusDay(), p.Calendar
	text, _ := json.Marshal(x) // it holds only numbers and text
	return string(text)
}

// decodeExceptions reads them for the project as it is now. Those of a work that has gone go with it.
func decodeExceptions(text string, p *model.Project) exceptions {
	var stored exceptions
	if json.Unmarshal([]byte(text), &stored) != nil {
		return exceptions{}
	}
	dates := redater{}
	if stored.Calendar != nil && p.Calendar != nil {
		dates = redater{stored.Calendar.Timeline(), p.Calendar.Timeline()}
	}
	x, units := exceptions{Day: dates.day(stored.Day)}, unitNames(p)
	if dates.day(stored.From) != p.StatusDay() {
		x.Day = max(x.Day, p.StatusDay()) // a merge has moved the job on
	}
	for _, e := range stored.Works {
		if e.find(p, units) {
			dates.facts(&e.Was)
			dates.facts(&e.Now)
			x.Works = append(x.Works, e)
		}
	}
	for _, sale := range stored.Sales {
		if sale.Unit.find(units) && forSale(p, sale.Unit.Index) {
			x.Sales = append(x.Sales, saleException{sale.Unit, dates.optional(sale.Was), dates.optional(sale.Now), sale.Typed})
		}
	}
	return x
}

func (e *exception) find(p *model.Project, units []string) bool {
	if !e.Trade.find(tradeNames(p, e.OnSite)) || !e.OnSite && !e.Unit.find(units) {
		return false
	}
	e.work = progress.Work{Unit: e.Unit.Index, Trade: e.Trade.Index}
	if e.OnSite {
		e.work = progress.SiteWork(e.Trade.Index)
	}
	bids := bidNames(e.work.In(p))
	for _, said := range []*facts{&e.Was, &e.Now} {
		if said.Begun && !said.Bid.find(bids) && len(bids) > 0 {
			said.Bid = placeIn(bids, max(0, p.Plan.Modes[e.Unit.Index][e.Trade.Index]))
		}
	}
	return len(bids) > 0
}

// redater keeps days at their dates from one calendar to another. The zero value leaves them alone.
type redater struct{ from, to *model.Timeline }

func (r redater) day(day int) int {
	if r.from == nil {
		return day
	}
	return r.to.Day(r.from.Date(day))
}

func (r redater) optional(day *int) *int {
	if day == nil {
		return nil
	}
	return new(r.day(*day))
}

func (r redater) facts(said *facts) {
	if said.Hold > 0 {
		said.Hold = r.day(said.Hold)
	}
	if said.Begun && r.from != nil {
		said.Days = progress.Count(r.to, r.from.Date(said.Days.Start), r.from.LastDate(said.Days.Finish))
	}
}
