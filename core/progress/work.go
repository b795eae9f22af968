package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Work names what one trade does in one unit, or a site work.
type Work struct{ Unit, Trade int }

// site stands for the unit of a site work, whose index is then the Trade.
const site = -1

// SiteWork names one of the project's site works.
func SiteWork(index int) Work { return Work{site, index} }

// OnSite reports whether it is a site work.
func (w Work) OnSite() bool { return w.Unit == site }

// In returns the work as the project has it. A site work comes as a copy, with its firm as the only bid.
func (w Work) In(p *model.Project) *model.Work {
	if !w.OnSite() {
		return &p.Units[w.Unit].Works[w.Trade]
	}
	s := &p.SiteWorks[w.Trade]
	bid := model.Mode{Name: s.Firm, Days: s.Days, Cost: s.Cost}
	return &model.Work{Modes: []model.Mode{bid}, NotBefore: s.NotBefore, Actual: s.Actual, Baseline: s.Baseline}
}

// Of returns the work as the result has it. A site work comes as a copy.
func (w Work) Of(r *evaluate.Result) *evaluate.Work {
	if !w.OnSite() {
		return &r.Works[w.Unit][w.Trade]
	}
	s := &r.SiteWorks[w.Trade]
	return &evaluate.Work{Span: s.Span, Cost: s.Cost, State: s.State, Critical: s.Critical, Driver: s.Driver, By: s.By}
}

// Set gives the work a record, which may be nil, and a hold. The project's plan takes the record's bid.
func (w Work) Set(p *model.Project, actual *model.Actual, hold int) {
	if w.OnSite() {
		p.SiteWorks[w.Trade].Actual, p.SiteWorks[w.Trade].NotBefore = actual, hold
		return
	}
	work := w.In(p)
	work.Actual, work.NotBefore = actual, hold
	if actual != nil && p.Plan != nil && actual.Mode >= 0 && actual.Mode < len(work.Modes) {
		p.Plan.Modes[w.Unit][w.Trade] = actual.Mode
	}
}

// Typed holds the dates of a record and a hold as they were typed, which need not be working days. Any may be 0.
type Typed struct{ Start, Finish, Hold model.Date }

func (w Work) moments() (start, finish, hold model.Moment) {
	at := func(ofWork, ofSiteWork model.DayField) model.Moment {
		if w.OnSite() {
			return model.Moment{Field: ofSiteWork, Item: w.Trade}
		}
		return model.Moment{Field: ofWork, Unit: w.Unit, Trade: w.Trade}
	}
	return at(model.WorkStart, model.SiteWorkStart), at(model.WorkFinish, model.SiteWorkFinish), at(model.WorkHold, model.SiteWorkHold)
}

// TypedIn returns those of the work's dates that their days would not give back.
func (w Work) TypedIn(p *model.Project) Typed {
	start, finish, hold := w.moments()
	return Typed{p.TypedAt(start), p.TypedAt(finish), p.TypedAt(hold)}
}

// Keep keeps the dates from which the work's record and hold were counted.
func (w Work) Keep(p *model.Project, typed Typed) {
	start, finish, hold := w.moments()
	p.KeepDate(start, typed.Start)
	p.KeepDate(finish, typed.Finish)
	p.KeepDate(hold, typed.Hold)
}

// SaleOf returns the moment of a unit's sale.
func SaleOf(unit int) model.Moment { return model.Moment{Field: model.UnitSale, Unit: unit} }

// Fault returns a fault that names the work.
func (w Work) Fault(p *model.Project, cause phrase.Phrase) model.Fault {
	if w.OnSite() {
		return p.FaultOf(model.Place{Section: "siteWorks", Item: w.Trade + 1}, cause)
	}
	return p.FaultOf(model.Place{Unit: w.Unit + 1, Trade: w.Trade + 1}, cause)
}

// WorkAt returns the work that a fault's place names, if it names one.
func WorkAt(at model.Place) (Work, bool) {
	if at.Section == "siteWorks" {
		return SiteWork(at.Item - 1), at.Item > 0
	}
	return Work{at.Unit - 1, at.Trade - 1}, at.Unit > 0 && at.Trade > 0
}

// Works lists the site works, and then the works that are not absent, unit by unit.
func Works(p *model.Project) []Work {
	var list []Work
	for i := range p.SiteWorks {
		list = append(list, SiteWork(i))
	}
	for u, unit := range p.Units {
		for t := range unit.Works {
			if !unit.Works[t].Absent() {
				list = append(list, Work{u, t})
			}
		}
	}
	return list
}

// works lists those that pass a test: the site works, and then trade by trade, each by start.
func works(r *evaluate.Result, wanted func(*evaluate.Work) bool) []Work {
	var list []Work
	for i := range r.SiteWorks {
		if wanted(SiteWork(i).Of(r)) {
			list = append(list, SiteWork(i))
		}
	}
	byStart(r, list)
	for t := range r.Trades {
		first := len(list)
		for _, u := range r.Plan.Order {
			if work := &r.Works[u][t]; !work.Absent() && wanted(work) {
				list = append(list, Work{u, t})
			}
		}
		byStart(r, list[first:])
	}
	return list
}

func byStart(r *evaluate.Result, list []Work) {
	slices.SortStableFunc(list, func(a, b Work) int { return a.Of(r).Start - b.Of(r).Start })
}
