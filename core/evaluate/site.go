package evaluate

import (
	"cmp"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// recorded returns what a record fixes of a work or a site work.
func (r *Result) recorded(actual *model.Actual, bid float64) (span Span, state State, cost float64) {
	cost = *cmp.Or(actual.Cost, &bid)
	if actual.UnderWay() {
		return Span{actual.Start, r.StatusDay + actual.RemainingDays}, UnderWay, cost
	}
	return Span{actual.Start, actual.Finish}, Done, cost
}

// placeSiteWorks schedules the site works, which no plan changes.
func (r *Result) placeSiteWorks(p *model.Project) {
	for _, source := range p.SiteWorks {
		work := SiteWork{Driver: ByRecord}
		if source.Actual != nil {
			work.Span, work.State, work.Cost = r.recorded(source.Actual, source.Cost)
		} else {
			var start bound
			for _, i := range source.After {
				start.raise(bound{day: r.SiteWorks[i].Finish, driver: BySiteWork, by: i})
			}
			start.raise(bound{day: source.NotBefore, driver: ByNotBefore})
			start.raise(bound{day: r.StatusDay, driver: ByStatusDay})
			work = SiteWork{Span: Span{start.day, start.day + source.Days}, Cost: source.Cost, Driver: start.driver, By: start.by}
		}
		r.SiteWorks = append(r.SiteWorks, work)
		r.Duration = max(r.Duration, work.Finish)
	}
}

// heldBy calls visit for each work that a site work holds.
func heldBy(p *model.Project, source *model.SiteWork, order []int, visit func(model.WorkID)) {
	units, first, end := order, 0, len(p.Trades)
	if source.BeforeUnits != nil {
		units = source.BeforeUnits
	}
	if t := source.BeforeTrade; t != nil {
		first, end = *t, *t+1
	}
	for _, u := range units {
		for t := first; t < end; t++ {
			visit(model.WorkID{Unit: u, Trade: t})
		}
	}
}

// sell finds each unit for sale a buyer. Those with a day of their own have taken the first buyers.
func (r *Result) sell(p *model.Project) error {
	if p.Sales == nil {
		return nil
	}
	var agreed, unsold []int
	for _, u := range r.Plan.Order {
		switch unit := &p.Units[u]; {
		case unit.CompletionPayment == nil || r.Units[u].Days() == 0:
		case unit.SaleDay != nil:
			agreed = append(agreed, u)
		default:
			unsold = append(unsold, u)
		}
	}
	for k, u := range slices.Concat(agreed, unsold) {
		unit, lastDay := &p.Units[u], r.Units[u].Finish-1
		sale := Sale{Unit: u, Price: *unit.CompletionPayment}
		if unit.SaleDay != nil {
			sale.Day = max(lastDay, *unit.SaleDay)
		} else {
			due := max(lastDay+p.Sales.NoticeDays, p.Sales.Buyer(k))
			sale.Day, sale.Overdue = max(due, r.StatusDay), due < r.StatusDay
		}
		if sale.Day > model.MaxDays {
			at := model.Place{Section: "sales", Unit: u + 1, Field: "everyDays"}
			return model.Faults{p.FaultOf(at, phrase.New("it would be sold on day %d; the limit is 100,000", sale.Day))}
		}
		r.Sales = append(r.Sales, sale)
	}
	return nil
}

// Warnings lists where the evaluated project's plan leaves what binds a solver, and the sales that are overdue.
func (r *Result) Warnings(p *model.Project) model.Faults {
	warnings := p.Departures(r.Plan)
	for _, sale := range r.Sales {
		if sale.Overdue {
			warnings = append(warnings, p.FaultOf(model.Place{Unit: sale.Unit + 1, Field: "saleDay"},
				phrase.New("it should have been sold by now; record its sale, or lower the rate of sales")))
		}
	}
	return warnings
}
