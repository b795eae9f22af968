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
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), size, size))
		for i := range size {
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
	p.Calendar = &model.Calendar{Start: 20878, Workdays: []int{1, 2, 4}, Holidays: []model.Date{20879, 20885, 20900}}
	p.Progress.StatusDay = 30
	for t := range p.Trades {
		trade := &p.Trades[t]
		trade.MinCrews, trade.MaxCrews, trade.PacePercent, trade.Award = 2, 4, 110+t, model.AsPackage
	}
	p.Trades[0].After = model.Follow()
	p.Trades[2].After = model.Follow(model.Link{Trade: 0, StartStart: true, Lag: 2}, model.Link{Trade: 1, Lag: -1})
	for u := range p.Units {
		p.Units[u].PinnedPosition = nil
		for t := range p.Units[u].Works {
			work := &p.Units[u].Works[t]
			*work.PinnedMode = 1
			for k := range work.Modes {
				work.Modes[k].Name = fmt.Sprintf("Firm %d%c", t+1, 'A'+k)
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
	for i, plan := range []*model.Plan{p.Plan, p.ComparedWith, &p.Scenarios[0].Plan, &p.Scenarios[1].Plan, &p.Scenarios[2].Plan} {
		plan.Order = []int{i % size, (i + 2) % size, (i + 1) % size}
		for _, row := range plan.Modes {
			for t := range row {
				row[t] %= size
			}
		}
	}
}
