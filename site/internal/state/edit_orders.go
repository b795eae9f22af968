package state

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
)

// Order gives a firm the order for a team's open works.
func (d *Draft) Order(trade int, firm string) { d.Trades[d.Lead(trade)].OrderedFrom = firm }

// Withdraw says that a firm can take no more work. The plan keeps it until another takes over.
func (d *Draft) Withdraw(firm string) {
	if !d.HasWithdrawn(firm) {
		d.Withdrawn = append(d.Withdrawn, firm)
	}
}

// TakeOver gives open works of one team to a firm that has a bid for each and can start on a day.
// They were planned from another. When they are all of the team's open works, the firm gets the order.
func (d *Draft) TakeOver(works []progress.Work, firm model.Bidder, from, planned int, whole bool) {
	for _, w := range works {
		work := w.In(d.Project)
		work.PinnedMode = nil
		d.Plan.Modes[w.Unit][w.Trade] = work.BidsOf(firm)[0]
		switch trade := &d.Trades[w.Trade]; {
		case from > planned && whole:
			trade.NotBefore = max(trade.NotBefore, from)
		case from > planned:
			work.NotBefore = max(work.NotBefore, from)
		case from < planned && whole:
			d.callBy(w.Trade, from)
		}
	}
	if whole {
		d.Order(works[0].Trade, firm.Name)
	}
}

// callBy brings forward the days for which a trade was called or held, if they are later.
func (d *Draft) callBy(trade, day int) {
	d.Trades[trade].NotBefore = min(d.Trades[trade].NotBefore, day)
	if d.Plan.Arrivals != nil {
		d.Plan.Arrivals[trade] = min(d.Plan.Arrivals[trade], day)
	}
}

// Reported keeps the forecast of the draft's result, and has the job known by an ID from here on.
func (d *Draft) Reported(r *evaluate.Result) {
	progress.KeepForecast(d.Project, r)
	d.EnsureID()
}
