// Package modeltest finds the fields of a project by reflection, so that a test fails when
// its code drops one that was added later. It serves Crewflow's own tests, and makes no promise to other programs.
package modeltest

import (
	"fmt"
	"reflect"
	"strconv"

	"crewflow/core/model"
)

// Full returns a valid project of three units and three trades in which every field is set somewhere.
func Full() *model.Project {
	p := new(model.Project)
	count := 0
	fill(reflect.ValueOf(p).Elem(), &count)
	makeValid(p)
	return p
}

const size = 3

// fill gives neighbouring fields different values, so that a mix-up shows too.
func fill(v reflect.Value, count *int) {
	*count++
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), count)
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), size, size))
		}
		for i := range v.Len() {
			fill(v.Index(i), count)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.IsExported() {
				fill(value, count)
			}
		}
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int:
		v.SetInt(int64(1 + *count%7))
	case reflect.Float64:
		v.SetFloat(1.25 + float64(*count%37))
	case reflect.String:
		v.SetString("Text " + strconv.Itoa(*count))
	default:
		panic(fmt.Sprintf("modeltest cannot fill a %s", v.Type()))
	}
}

// makeValid overwrites the fields whose values have rules.
func makeValid(p *model.Project) {
	p.Currency = "EUR"
	p.Terms.Pricing, p.Terms.DeadlinesFollow = model.Fixed, model.FollowPosition
	p.Terms.Billing, p.Terms.Valuation = model.CalendarMonths, model.OnCompletion
	p.Terms.DebtMeasured = model.BeforeReceipts
	for i, c := range []*model.Calendar{p.Calendar, p.CalendarAside} {
		c.Start, c.Workdays, c.Holidays = model.Date(20878+i), []int{1, 2, 4 + i}, []model.Date{20879, 20885, model.Date(20900 + i)}
		c.DaysOff = []model.DaysOff{{Trade: 2, From: 20970, To: 20980}, {Trade: 1, From: 20990, To: model.Date(20995 + i)}}
	}
	p.Progress.StatusDay = 30
	for t := range p.Trades {
		trade := &p.Trades[t]
		trade.MinCrews, trade.MaxCrews, trade.PacePercent, trade.Award = 2, 4, 110+t, model.AsPackage
	}
	p.Trades[0].After = model.Follow()
	p.Trades[2].After = model.Follow(model.Link{Trade: 0, StartStart: true, Lag: 2}, model.Link{Trade: 1, Lag: -1})
	makeTeams(p)
	makeSite(p)
	for u := range p.Units {
		p.Units[u].PinnedPosition = nil
		for t := range p.Units[u].Works {
			work := &p.Units[u].Works[t]
			*work.PinnedMode = 1
			for k := range work.Modes {
				work.Modes[k].Name = fmt.Sprintf("Firm %d%c", p.Lead(t)+1, 'A'+k)
			}
			work.Baseline.Finish += work.Baseline.Start
			switch work.Actual.Mode = 1; {
			case u > 0 || t == 2:
				work.Actual = nil
			case t == 0:
				work.Actual.Finish, work.Actual.RemainingDays = 20, 0
			default:
				work.Actual.Finish = 0
			}
		}
	}
	p.Units[2].PinnedPosition = new(1)
	p.FollowProgramme()
	for i, plan := range p.Plans() {
		plan.Crews[2] = plan.Crews[1]
		plan.Order = []int{i % size, (i + 2) % size, (i + 1) % size}
		for _, row := range plan.Modes {
			for t := range row {
				row[t] %= size
			}
		}
	}
}

// makeTeams leaves the first trade continuous, and has the last share the crews of the second.
func makeTeams(p *model.Project) {
	first, lead, follower := &p.Trades[0], &p.Trades[1], &p.Trades[2]
	first.SameCrewsAs, first.Outdoor, first.OrderedFrom, first.PinnedCrews = 0, false, "", 0
	lead.SameCrewsAs, lead.Continuous, lead.OrderedFrom, lead.PinnedCrews = 0, false, "Firm 2B", 3
	follower.SameCrewsAs, follower.Continuous, follower.OrderedFrom, follower.PinnedCrews = 2, false, "", 0
	follower.MinCrews, follower.MaxCrews, follower.CrewCost, follower.IdleCostPerDay, follower.Award = 0, 0, 0, 0, model.ByWork
}

// makeSite points the project's lists at units and trades that it has.
func makeSite(p *model.Project) {
	for i := range size {
		tie := &p.Ties[i]
		tie.Trade, tie.After, tie.Back = 2-i%2, i/2*2, i
		p.Plant[i].Trades = []int{1, 2}[i/2:]
		p.Hires[i].From, p.Hires[i].To = i/2, 2
		p.Variations[i].Unit, p.Variations[i].Trade = i, (i+1)%size
		p.Programme[i].Trade, p.Programme[i].Unit = i, i
		p.Paces[i].Percent += 100
		p.Units[i].Phase = 2

		work := &p.SiteWorks[i]
		work.After, work.BeforeUnits, *work.BeforeTrade = []int{0, 1}[:i], []int{i % 2, 2}, i
		work.Baseline.Crew, work.Baseline.Finish = 0, work.Baseline.Start+work.Days
		work.Actual.Mode, work.Actual.Crew = 0, 0
	}
	p.SiteWorks[0].After, p.SiteWorks[2].Actual = nil, nil
	p.SiteWorks[0].Actual.Finish, p.SiteWorks[0].Actual.RemainingDays, p.SiteWorks[1].Actual.Finish = 20, 0, 0
	p.Dates = []model.TypedDate{
		{Moment: model.Moment{Field: model.WorkHold, Unit: 1, Trade: 1}, Date: 20883},
		{Moment: model.Moment{Field: model.PaymentDate, Item: 1}, Date: 20890},
	}
}
