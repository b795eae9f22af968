package model

import (
	"cmp"
	"slices"
)

// DayField names one of a project's days that stands for a date.
type DayField string

// The days that stand for dates, with the indexes of a Moment that each uses.
const (
	StatusDate     DayField = "statusDay"
	BaselineEnd    DayField = "baseline.duration"
	SalesOpening   DayField = "sales.opens"
	TradeHold      DayField = "trade.notBefore"          // Trade
	TradeArrival   DayField = "trade.arrival"            // Trade, in the project's Plan
	UnitHold       DayField = "unit.notBefore"           // Unit
	UnitDeadline   DayField = "unit.deadline"            // Unit
	UnitSale       DayField = "unit.saleDay"             // Unit
	WorkHold       DayField = "work.notBefore"           // Unit, Trade
	WorkStart      DayField = "work.actual.start"        // Unit, Trade
	WorkFinish     DayField = "work.actual.finish"       // Unit, Trade
	BookedStart    DayField = "work.baseline.start"      // Unit, Trade
	BookedFinish   DayField = "work.baseline.finish"     // Unit, Trade
	PaymentDate    DayField = "payment.day"              // Item
	SiteWorkHold   DayField = "siteWork.notBefore"       // Item
	SiteWorkStart  DayField = "siteWork.actual.start"    // Item
	SiteWorkFinish DayField = "siteWork.actual.finish"   // Item
	SiteBookedFrom DayField = "siteWork.baseline.start"  // Item
	SiteBookedTo   DayField = "siteWork.baseline.finish" // Item
)

// Moment locates a day that stands for a date. The indexes that its field does not use are 0.
type Moment struct {
	Field             DayField
	Unit, Trade, Item int
}

// TypedDate is a date that its working day would not give back, such as a Saturday or one before the start.
// It counts only while it still gives that day.
type TypedDate struct {
	Moment
	Date Date
}

// dayRule says how a day stands for its date.
type dayRule struct {
	// finish means that the date is the last one worked before the day.
	finish bool
	// hold means that day 0 is no date, unless one was typed.
	hold bool
	// record means the start of a record, which may count as the working day before a date that is not worked.
	record bool
}

var (
	startRule  = dayRule{}
	finishRule = dayRule{finish: true}
	holdRule   = dayRule{hold: true}
)

func (r dayRule) day(t *Timeline, date Date) int {
	if r.finish {
		return t.Finish(date)
	}
	return t.Day(date)
}

// date is false for no date.
func (r dayRule) date(t *Timeline, day int) (Date, bool) {
	if r.finish {
		return t.LastDate(day), true
	}
	return t.Date(day), day > 0 || !r.hold
}

// datedDay points at a day of the project. It is nil where the project has none, as for a unit with no deadline.
type datedDay struct {
	day  *int
	rule dayRule
}

// dayAt finds the day of a moment whose indexes are in range.
func (p *Project) dayAt(m Moment) datedDay {
	switch m.Field {
	case StatusDate:
		return within(p.Progress, startRule, func(s *Progress) *int { return &s.StatusDay })
	case BaselineEnd:
		return within(cmp.Or(p.Progress, &Progress{}).Baseline, finishRule, func(b *Baseline) *int { return &b.Duration })
	case SalesOpening:
		return within(p.Sales, holdRule, func(s *Sales) *int { return &s.Opens })
	case TradeHold:
		return datedDay{&p.Trades[m.Trade].NotBefore, holdRule}
	case TradeArrival:
		if p.Plan != nil && p.Plan.Arrivals != nil {
			return datedDay{&p.Plan.Arrivals[m.Trade], holdRule}
		}
	case UnitHold:
		return datedDay{&p.Units[m.Unit].NotBefore, holdRule}
	case UnitDeadline:
		return datedDay{p.Units[m.Unit].Deadline, finishRule}
	case UnitSale:
		return datedDay{p.Units[m.Unit].SaleDay, startRule}
	case WorkHold:
		return datedDay{&p.Units[m.Unit].Works[m.Trade].NotBefore, holdRule}
	case WorkStart, WorkFinish:
		return p.Units[m.Unit].Works[m.Trade].Actual.end(m.Field == WorkFinish)
	case BookedStart, BookedFinish:
		return p.Units[m.Unit].Works[m.Trade].Baseline.end(m.Field == BookedFinish)
	case PaymentDate:
		return datedDay{&p.Payments[m.Item].Day, startRule}
	case SiteWorkHold:
		return datedDay{&p.SiteWorks[m.Item].NotBefore, holdRule}
	case SiteWorkStart, SiteWorkFinish:
		return p.SiteWorks[m.Item].Actual.end(m.Field == SiteWorkFinish)
	case SiteBookedFrom, SiteBookedTo:
		return p.SiteWorks[m.Item].Baseline.end(m.Field == SiteBookedTo)
	}
	return datedDay{}
}

func within[T any](owner *T, rule dayRule, day func(*T) *int) datedDay {
	if owner == nil {
		return datedDay{}
	}
	return datedDay{day(owner), rule}
}

func (a *Actual) end(finish bool) datedDay {
	switch {
	case a == nil || finish && a.UnderWay():
		return datedDay{}
	case finish:
		return datedDay{&a.Finish, finishRule}
	}
	return datedDay{&a.Start, dayRule{record: true}}
}

func (b *Booking) end(finish bool) datedDay {
	if finish {
		return within(b, finishRule, func(b *Booking) *int { return &b.Finish })
	}
	return within(b, startRule, func(b *Booking) *int { return &b.Start })
}

// owner is what a field's days belong to.
type owner int

const (
	ofProject owner = iota
	ofTrade
	ofUnit
	ofWork
	ofPayment
	ofSiteWork
)

// dayFields lists the fields by their owner.
var dayFields = [...][]DayField{
	ofProject:  {StatusDate, BaselineEnd, SalesOpening},
	ofTrade:    {TradeHold, TradeArrival},
	ofUnit:     {UnitHold, UnitDeadline, UnitSale},
	ofWork:     {WorkHold, WorkStart, WorkFinish, BookedStart, BookedFinish},
	ofPayment:  {PaymentDate},
	ofSiteWork: {SiteWorkHold, SiteWorkStart, SiteWorkFinish, SiteBookedFrom, SiteBookedTo},
}

// owner is -1 for an unknown field.
func (f DayField) owner() owner {
	return owner(slices.IndexFunc(dayFields[:], func(fields []DayField) bool { return slices.Contains(fields, f) }))
}

// extent returns the bounds of the indexes in an owner's moments.
func (p *Project) extent(of owner) Moment {
	size := Moment{Unit: 1, Trade: 1, Item: 1}
	if of == ofUnit || of == ofWork {
		size.Unit = len(p.Units)
	}
	if of == ofTrade || of == ofWork {
		size.Trade = len(p.Trades)
	}
	switch of {
	case ofPayment:
		size.Item = len(p.Payments)
	case ofSiteWork:
		size.Item = len(p.SiteWorks)
	}
	return size
}

// DateAt returns the date of a moment in a project with a calendar: the one that was typed, or else that of its day.
// It is false where there is none, as for a unit with no deadline or no hold.
func (p *Project) DateAt(m Moment) (Date, bool) {
	timeline, at := p.Calendar.Timeline(), p.dayAt(m)
	if typed := p.TypedAt(m); typed != 0 && at.standsFor(timeline, typed) {
		return typed, true
	}
	return at.date(timeline)
}

// TypedAt returns the date kept for a moment while that still counts as its day, and otherwise 0.
// Unlike DateAt it gives the start of a work done on a Saturday, which read back would fall after its finish.
func (p *Project) TypedAt(m Moment) Date {
	i := slices.IndexFunc(p.Dates, func(typed TypedDate) bool { return typed.Moment == m })
	if i < 0 || p.Calendar == nil || !p.dayAt(m).countsAs(p.Calendar.Timeline(), p.Dates[i].Date) {
		return 0
	}
	return p.Dates[i].Date
}

func (d datedDay) countsAs(t *Timeline, date Date) bool {
	return d.standsFor(t, date) || d.countsBack(t, date)
}

// countsBack reports whether a record's start is the working day before a date that is not worked.
func (d datedDay) countsBack(t *Timeline, date Date) bool {
	return d.rule.record && *d.day+1 == t.Day(date) && t.Date(*d.day+1) != date
}

func (d datedDay) standsFor(t *Timeline, date Date) bool {
	return d.day != nil && *d.day == d.rule.day(t, date)
}

func (d datedDay) date(t *Timeline) (Date, bool) {
	if d.day == nil {
		return 0, false
	}
	return d.rule.date(t, *d.day)
}

// set gives the day that of a date, and reports whether the day gives that date back.
func (d datedDay) set(t *Timeline, date Date) bool {
	*d.day = d.rule.day(t, date)
	back, ok := d.date(t)
	return ok && back == date
}

// DayAt returns the day of a moment. It is false where there is none, as for a unit with no deadline or no hold.
func (p *Project) DayAt(m Moment) (int, bool) {
	at := p.dayAt(m)
	if at.day == nil {
		return 0, false
	}
	return *at.day, *at.day > 0 || !at.rule.hold
}

// SetDay sets a moment's day, and forgets any date typed for it. Nil takes away a deadline, a sale day or a hold.
// A record, or any other owner of the day, must be there.
func (p *Project) SetDay(m Moment, day *int) {
	p.ForgetDate(m)
	switch m.Field {
	case UnitDeadline:
		p.Units[m.Unit].Deadline = clonePointer(day)
	case UnitSale:
		p.Units[m.Unit].SaleDay = clonePointer(day)
	default:
		*p.dayAt(m).day = *cmp.Or(day, new(0))
	}
}

// SetDate is SetDay from a date, in a project with a calendar. It keeps the date if the day would not give it back.
func (p *Project) SetDate(m Moment, date Date) {
	p.SetDay(m, new(0))
	if !p.dayAt(m).set(p.Calendar.Timeline(), date) {
		p.Dates = append(p.Dates, TypedDate{m, date})
	}
}

// KeepDate keeps the date from which a moment's day was counted, if the day would not give it back. The day stays,
// and a date that does not count as it is passed over.
func (p *Project) KeepDate(m Moment, date Date) {
	if date == 0 || p.Calendar == nil {
		return
	}
	timeline, at := p.Calendar.Timeline(), p.dayAt(m)
	if !at.countsAs(timeline, date) {
		return
	}
	p.ForgetDate(m)
	if own, _ := at.date(timeline); own != date {
		p.Dates = append(p.Dates, TypedDate{m, date})
	}
}

// ForgetDate drops the date that was typed for a moment, and leaves its day alone.
func (p *Project) ForgetDate(m Moment) {
	p.Dates = slices.DeleteFunc(p.Dates, func(typed TypedDate) bool { return typed.Moment == m })
}
