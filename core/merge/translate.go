package merge

import (
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/progress"
)

// translation is what their copy says, in our units, trades, bids and days.
type translation struct {
	ours, theirs *model.Project
	// from and to are their calendar and ours, or nil unless both have one.
	from, to *model.Timeline

	statusDay int
	// works and sales have an entry for all that both copies hold.
	works  map[progress.Work]statement
	sales  map[int]progress.Sale
	notes  []phrase.Phrase
	faults model.Faults
}

// statement is what a copy says of one work.
type statement struct {
	actual *model.Actual
	hold   int
	typed  progress.Typed
}

func translate(ours, theirs *model.Project) *translation {
	x := &translation{ours: ours, theirs: theirs, works: map[progress.Work]statement{}, sales: map[int]progress.Sale{}}
	if ours.Calendar != nil && theirs.Calendar != nil {
		x.from, x.to = theirs.Calendar.Timeline(), ours.Calendar.Timeline()
	}
	if theirs.StatusDay() > 0 {
		x.statusDay = x.day(theirs.StatusDay())
	}
	units := pair(unitNames(ours), unitNames(theirs), x.renamed)
	trades := pair(tradeNames(ours), tradeNames(theirs), x.renamed)
	siteWorks := pair(siteWorkNames(ours), siteWorkNames(theirs), x.renamed)
	for _, w := range progress.Works(theirs) {
		if w.OnSite() {
			x.work(w, progress.SiteWork(siteWorks[w.Trade]), siteWorks[w.Trade] != unmatched)
			continue
		}
		at := progress.Work{Unit: units[w.Unit], Trade: trades[w.Trade]}
		x.work(w, at, at.Unit != unmatched && at.Trade != unmatched && !at.In(ours).Absent())
	}
	for u, at := range units {
		x.sale(u, at)
	}
	return x
}

func (x *translation) renamed(ours, theirs string) {
	note := phrase.New("What the other copy calls %.80q is taken to be %.80q.", theirs, ours)
	if !slices.ContainsFunc(x.notes, func(n phrase.Phrase) bool { return n.String() == note.String() }) {
		x.notes = append(x.notes, note)
	}
}

// day keeps a day's date, whatever holidays the copies differ in.
func (x *translation) day(day int) int {
	if x.from == nil {
		return day
	}
	return x.to.Day(x.from.Date(day))
}

func (x *translation) refuse(w progress.Work, cause phrase.Phrase) {
	x.faults = append(x.faults, w.Fault(x.theirs, cause))
}

// work takes their work w, which is our work at if it is shared.
func (x *translation) work(w, at progress.Work, shared bool) {
	source := w.In(x.theirs)
	if !shared {
		if source.Actual != nil {
			x.refuse(w, phrase.New("the other copy has a record of it, and this job has no such work"))
		}
		return
	}
	said := statement{typed: w.TypedIn(x.theirs)}
	if source.NotBefore > 0 {
		said.hold = x.day(source.NotBefore)
	}
	if source.Actual != nil {
		said.actual = x.record(w, source, at.In(x.ours))
	}
	x.works[at] = said
}

func (x *translation) record(w progress.Work, theirs, ours *model.Work) *model.Actual {
	actual := *theirs.Actual
	if x.ours.WithoutMoney {
		actual.Cost = nil
	}
	if !w.OnSite() {
		actual.Mode = x.bid(theirs, ours)
	}
	if actual.Mode == unmatched {
		bidder := theirs.Bidder(theirs.Actual.Mode).Tell()
		x.refuse(w, phrase.New("the other copy records %s, which has no bid for it in this job", bidder))
	}
	if x.from == nil {
		return &actual
	}
	first, last := x.from.Date(actual.Start), x.from.LastDate(actual.Finish)
	if first < x.ours.Calendar.Start {
		x.refuse(w, phrase.New("the other copy records its start on %s, before this job starts", first))
	}
	if actual.UnderWay() {
		actual.Start = progress.CountStart(x.to, first, x.statusDay)
	} else {
		span := progress.Count(x.to, first, last)
		actual.Start, actual.Finish = span.Start, span.Finish
	}
	return &actual
}

// bid finds our bid for their record: at the same place, or else the firm's with the same days, or else its first.
func (x *translation) bid(theirs, ours *model.Work) int {
	mode := theirs.Actual.Mode
	bid := theirs.Modes[mode]
	sameFirm := func(other model.Mode) bool { return key(other.Name) == key(bid.Name) }
	if mode < len(ours.Modes) && sameFirm(ours.Modes[mode]) {
		return mode
	}
	if i := slices.IndexFunc(ours.Modes, func(m model.Mode) bool { return sameFirm(m) && m.Days == bid.Days }); i >= 0 {
		return i
	}
	if i := slices.IndexFunc(ours.Modes, sameFirm); i >= 0 {
		return i
	}
	firm := func(m model.Mode) string { return m.Name }
	return pair(names(ours.Modes, firm), names(theirs.Modes, firm), x.renamed)[mode]
}

func (x *translation) sale(unit, at int) {
	day := x.theirs.Units[unit].SaleDay
	forSale := at != unmatched && x.ours.Sales != nil && x.ours.Units[at].CompletionPayment != nil
	switch {
	case forSale && day == nil:
		x.sales[at] = progress.Sale{}
	case forSale:
		x.sales[at] = progress.Sale{Day: new(x.day(*day)), Typed: x.theirs.TypedAt(progress.SaleOf(unit))}
	case day != nil:
		cause := phrase.New("the other copy records its sale, and in this job it is not for sale")
		x.faults = append(x.faults, x.theirs.FaultOf(model.Place{Unit: unit + 1, Field: "saleDay"}, cause))
	}
}
