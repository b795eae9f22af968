package state

import (
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// WaitingFor returns a site work and all those that follow it, however indirectly.
func WaitingFor(p *model.Project, item int) []int {
	waiting := []int{item}
	for i := item + 1; i < len(p.SiteWorks); i++ {
		if slices.ContainsFunc(p.SiteWorks[i].After, func(earlier int) bool { return slices.Contains(waiting, earlier) }) {
			waiting = append(waiting, i)
		}
	}
	return waiting
}

// FollowSiteWorks says which others a site work follows, of those not WaitingFor it. It moves below them if it must.
func (d *Draft) FollowSiteWorks(item int, after []int) {
	order := unchanged(len(d.SiteWorks))
	d.SiteWorks[item].After = nil
	if len(after) > 0 && slices.Max(after) > item {
		waiting := WaitingFor(d.Project, item)
		order = append(slices.DeleteFunc(order, func(i int) bool { return slices.Contains(waiting, i) }), waiting...)
		d.ArrangeSiteWorks(order)
	}
	work := &d.SiteWorks[slices.Index(order, item)]
	for _, earlier := range after {
		work.After = append(work.After, slices.Index(order, earlier))
	}
}

// DeleteSales has each plot paid for as soon as it is finished.
func (d *Draft) DeleteSales() {
	d.Sales = nil
	d.ForgetDate(model.Moment{Field: model.SalesOpening})
	for u := range d.Units {
		if d.Units[u].SaleDay != nil {
			d.refuse(words.T("The sale of %s is recorded, and would be lost. Remove that record first.", d.unitName(u)))
		}
	}
}

// DaysAWeek returns how many days a week the site works.
func DaysAWeek(p *model.Project) int {
	if p.Calendar == nil {
		return 5
	}
	return len(p.Calendar.Workdays)
}

// EveryDays turns sales a week into the working days between buyers, to the two decimals that count.
func EveryDays(p *model.Project, aWeek float64) float64 {
	return max(1, math.Round(100*float64(DaysAWeek(p))/aWeek)) / 100
}

// SalesAWeek returns the roundest rate that gives so many days between buyers, so that a typed 3 does not come back as 2.99.
func SalesAWeek(p *model.Project, everyDays float64) float64 {
	exact := float64(DaysAWeek(p)) / everyDays
	for scale := 1.0; scale <= 1000; scale *= 10 {
		if rate := math.Round(exact*scale) / scale; rate > 0 && EveryDays(p, rate) == everyDays {
			return rate
		}
	}
	return math.Round(exact*1e6) / 1e6
}

// DryRun returns the project and the plan on show as a change would leave them, or why it cannot be made.
func (s *Session) DryRun(change func(*Draft)) (*model.Project, *evaluate.Result, error) {
	draft := &Draft{Project: s.Snapshot(), Start: s.current.start.Plan.Clone(), from: s.current}
	change(draft)
	doc, err := draft.finish()
	if err != nil {
		return nil, nil, err
	}
	return doc.project, doc.result, nil
}
