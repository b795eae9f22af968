package fast

import (
	"slices"

	"crewflow/core/model"
)

// site is the part of a Problem that belongs to no one unit or trade.
type site struct {
	siteWorks []siteWork
	// siteDays are their spans as planned.
	siteDays []span
	// notBefore is each work's release but for them.
	notBefore []int32
	// places holds each plant's number of them.
	places []int
	hires  []hire
	// labels is by unit: equal for those of one block.
	labels []int32
	sales  *sales
	// paid is, by period, the sums paid on a day.
	paid []float64
}

// span is the days from start up to finish.
type span struct{ start, finish int32 }

// siteWork has a Bid as any work does.
type siteWork struct {
	Bid
	underWay bool
	after    []int
	// It holds these units for the trades from one up to another.
	units    []int32
	from, to int
}

type hire struct {
	from, to int
	freeDays int32
	// cost and value are by the day.
	cost, value float64
}

// sales gives its days as periods, which may lie past the horizon.
type sales struct {
	notice int32
	// buyers holds the period of each buyer in turn, after those whose day is agreed.
	buyers []int32
	// agreed is by unit: the period of its saleDay, or one of the two below.
	agreed []int32
}

const notForSale, nextBuyer = -2, -1

func (p *Problem) addSite(project *model.Project) {
	for _, tie := range project.Ties {
		after, trade := &p.Trades[tie.After], &p.Trades[tie.Trade]
		after.ties, trade.follows = append(after.ties, tie), append(trade.follows, tie.Back)
		trade.WaitRate = project.Trades[tie.Trade].UnitWaitCostPerDay
	}
	for i, plant := range project.Plant {
		p.places = append(p.places, plant.WorksAtOnce)
		for _, t := range plant.Trades {
			p.Trades[t].plant = append(p.Trades[t].plant, int32(i))
		}
	}
	for _, h := range project.Hires {
		p.hires = append(p.hires, hire{h.From, h.To, int32(h.FreeDays), h.CostPerDay, p.earned(h.CostPerDay, 0)})
	}
	firsts := map[string]int32{}
	for u, unit := range project.Units {
		if _, known := firsts[unit.Block]; !known || unit.Block == "" {
			firsts[unit.Block] = int32(u)
		}
		p.labels = append(p.labels, firsts[unit.Block])
	}
	p.addSiteWorks(project)
}

func (p *Problem) addSiteWorks(project *model.Project) {
	all := make([]int32, p.N)
	for u := range all {
		all[u] = int32(u)
	}
	for _, source := range project.SiteWorks {
		w := siteWork{after: source.After, units: all, to: p.M}
		w.Days, w.Release, w.Cost = int32(source.Days), max(p.Today, int32(source.NotBefore)), source.Cost
		if actual := source.Actual; actual != nil {
			w.Days, w.Release, w.Begun = int32(p.finishOf(actual)-actual.Start), int32(actual.Start), true
			w.underWay, w.after = actual.UnderWay(), nil
			if actual.Cost != nil {
				w.Cost = *actual.Cost
			}
		}
		w.Value = p.earned(w.Cost, source.Price)
		if source.BeforeUnits != nil {
			w.units = Narrow(source.BeforeUnits)
		}
		if t := source.BeforeTrade; t != nil {
			w.from, w.to = *t, *t+1
		}
		p.siteWorks = append(p.siteWorks, w)
	}
	days, release := make([]int32, len(p.siteWorks)), make([]int32, len(p.Works))
	for i := range days {
		days[i] = p.SiteDaysLeft(i)
	}
	p.siteDays = make([]span, len(days))
	p.placeSiteWorks(days, p.siteDays, release)
	for c, day := range release {
		for k := range p.Works[c].Bids {
			if bid := &p.Works[c].Bids[k]; bid.Open() {
				bid.Release = day
			}
		}
	}
}

// SiteWorks returns their number.
func (p *Problem) SiteWorks() int { return len(p.siteWorks) }

// SiteDaysLeft returns the planned days of a site work that a risk run stretches.
func (p *Problem) SiteDaysLeft(i int) int32 {
	return p.daysLeft(&p.siteWorks[i].Bid, p.siteWorks[i].underWay)
}

// DaysLeft does the same for a work under a bid.
func (p *Problem) DaysLeft(work int, bid uint8) int32 {
	return p.daysLeft(&p.Works[work].Bids[bid], p.Works[work].UnderWay)
}

func (p *Problem) daysLeft(bid *Bid, underWay bool) int32 {
	if underWay {
		return bid.Release + bid.Days - p.Today
	}
	return bid.Days
}

// finishAfter returns the finish of a begun work that has so many days left.
func (p *Problem) finishAfter(bid *Bid, underWay bool, left int32) int32 {
	if underWay {
		return p.Today + left
	}
	return bid.Release + bid.Days
}

// placeSiteWorks finds their spans from the days that each has left, and the release of every work that follows from those.
func (p *Problem) placeSiteWorks(days []int32, spans []span, release []int32) {
	copy(release, p.notBefore)
	for i := range p.siteWorks {
		w := &p.siteWorks[i]
		start := w.Release
		for _, earlier := range w.after {
			start = max(start, spans[earlier].finish)
		}
		finish := min(start+days[i], model.MaxDays+1)
		if w.Begun {
			finish = p.finishAfter(&w.Bid, w.underWay, days[i])
		}
		spans[i] = span{start, finish}
		for t := w.from; t < w.to; t++ {
			release := release[t*p.N:]
			for _, u := range w.units {
				release[u] = max(release[u], finish)
			}
		}
	}
}

// addSums finds the periods of the payments and the sales.
func (p *Problem) addSums(project *model.Project) {
	billing := project.Periods()
	// A sale past the limit of days makes every plan unusable.
	period := func(day int) int32 { return int32(billing.Of(min(day, model.MaxDays))) }
	for _, payment := range project.Payments {
		h := int(period(payment.Day))
		p.paid = append(p.paid, make([]float64, max(0, h+1-len(p.paid)))...)
		p.paid[h] += payment.Amount
	}
	p.lastPeriod = max(len(p.starts), len(p.paid))
	if project.Sales == nil {
		return
	}
	p.sales = &sales{notice: int32(project.Sales.NoticeDays)}
	sold, unsold := 0, 0
	for _, unit := range project.Units {
		agreed := int32(notForSale)
		switch {
		case unit.CompletionPayment == nil || !slices.ContainsFunc(unit.Works, func(w model.Work) bool { return !w.Absent() }):
		case unit.SaleDay != nil:
			agreed, sold = period(*unit.SaleDay), sold+1
		default:
			agreed, unsold = nextBuyer, unsold+1
		}
		p.sales.agreed, p.lastPeriod = append(p.sales.agreed, agreed), max(p.lastPeriod, int(agreed))
	}
	for k := range unsold {
		h := period(max(project.Sales.Buyer(sold+k), int(p.Today)))
		p.sales.buyers, p.lastPeriod = append(p.sales.buyers, h), max(p.lastPeriod, int(h))
	}
}
