package state

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// plans returns every plan that must keep in step with the units, trades and bids.
func (d *Draft) plans() []*model.Plan {
	plans := []*model.Plan{d.Plan, &d.Baseline}
	for i := range d.Scenarios {
		plans = append(plans, &d.Scenarios[i].Plan)
	}
	return plans
}

// ArrangeUnits reorders, copies or deletes units. Plans keep their building order, with copies last,
// except that a plan which simply follows an unpinned list goes on following it.
func (d *Draft) ArrangeUnits(a Arrangement) {
	d.rearranged = true
	pinned := slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.PinnedPosition != nil })
	pinnedOrder := reorder(d.ObeyPins(*d.Plan).Order, a)
	for _, plan := range d.plans() {
		if pinned || !slices.IsSorted(plan.Order) {
			plan.Order = reorder(plan.Order, a)
		} else {
			plan.Order = unchanged(len(a))
		}
		plan.Modes = arrange(plan.Modes, a)
		*plan = plan.Clone()
	}
	d.Units = arrange(d.Units, a)
	for u := range d.Units {
		if unit := &d.Units[u]; a.isCopy(u) {
			*unit = unit.Clone()
			unit.Name, unit.PinnedPosition = words.CopyOf(unit.Name), nil
			for t := range unit.Works {
				unit.Works[t].PinnedMode = nil // nobody has signed for the copy
			}
		} else if unit.PinnedPosition != nil {
			unit.PinnedPosition = new(slices.Index(pinnedOrder, u))
		}
	}
}

func reorder(order []int, a Arrangement) []int {
	var arranged []int
	for _, u := range order {
		if at := a.find(u); at >= 0 {
			arranged = append(arranged, at)
		}
	}
	for u := range a {
		if a.isCopy(u) {
			arranged = append(arranged, u)
		}
	}
	return arranged
}

// AddUnit adds a unit with the bids of the last one, the next number and no deadline.
func (d *Draft) AddUnit() {
	last := len(d.Units) - 1
	d.ArrangeUnits(Doubled(len(d.Units), last))
	added := &d.Units[last+1]
	added.Name, added.Deadline = words.Numbered(words.Unit, last+2), nil
	name := d.Units[last].Name
	stem := strings.TrimRight(name, "0123456789")
	if number, err := strconv.Atoi(name[len(stem):]); err == nil {
		added.Name = stem + strconv.Itoa(number+1)
	}
}

// ArrangeTrades reorders, copies or deletes trades, with their works.
func (d *Draft) ArrangeTrades(a Arrangement) {
	d.rearranged = true
	d.Trades = arrange(d.Trades, a)
	for t := range d.Trades {
		if a.isCopy(t) {
			d.Trades[t].Name = words.CopyOf(d.Trades[t].Name)
		}
	}
	for u := range d.Units {
		d.Units[u].Works = arrange(d.Units[u].Works, a)
		d.Units[u] = d.Units[u].Clone()
	}
	for _, plan := range d.plans() {
		for u := range plan.Modes {
			plan.Modes[u] = arrange(plan.Modes[u], a)
		}
		if plan.Arrivals != nil {
			plan.Arrivals = arrange(plan.Arrivals, a)
		}
	}
}

// AddTrade adds a last trade, with a placeholder bid in every unit.
func (d *Draft) AddTrade() {
	t := len(d.Trades)
	d.Trades = append(d.Trades, model.Trade{Name: words.Numbered(words.Trade, t+1)})
	for u := range d.Units {
		d.Units[u].Works = append(d.Units[u].Works, placeholderWork(d.Terms.Pricing))
	}
	for _, plan := range d.plans() {
		for u := range plan.Modes {
			plan.Modes[u] = append(plan.Modes[u], 0)
		}
		if plan.Arrivals != nil {
			plan.Arrivals = append(plan.Arrivals, 0)
		}
	}
}

// ArrangeBids reorders, copies or deletes a work's bids. Plans and the pin stay with their
// bid; a plan whose bid is deleted takes the first.
func (d *Draft) ArrangeBids(unit, trade int, a Arrangement) {
	d.rearranged = true
	work := &d.Units[unit].Works[trade]
	work.Modes = arrange(work.Modes, a)
	if pin := work.PinnedMode; pin != nil {
		if *pin = a.find(*pin); *pin < 0 {
			work.PinnedMode = nil
		}
	}
	for _, plan := range d.plans() {
		plan.Modes[unit][trade] = a.find(plan.Modes[unit][trade])
	}
	d.fitPlans(unit, trade)
}

// AddBid gives a work one more bid.
func (d *Draft) AddBid(unit, trade int, bid model.Mode) {
	work := &d.Units[unit].Works[trade]
	work.Modes = append(work.Modes, bid)
	d.fitPlans(unit, trade)
}

// AddPlaceholderBid gives a work a bid to type over, and a price if it needs one.
func (d *Draft) AddPlaceholderBid(unit, trade int) {
	placeholder := placeholderWork(d.Terms.Pricing)
	if work := &d.Units[unit].Works[trade]; work.Price == nil {
		work.Price = placeholder.Price
	}
	d.AddBid(unit, trade, placeholder.Modes[0])
}

func (d *Draft) fitPlans(unit, trade int) {
	count := len(d.Units[unit].Works[trade].Modes)
	for _, plan := range d.plans() {
		if mode := &plan.Modes[unit][trade]; count == 0 {
			*mode = model.NoMode
		} else if *mode < 0 || *mode >= count {
			*mode = 0
		}
	}
}

// BidCopy says whose bids to copy where.
type BidCopy struct {
	From       int
	To, Trades []int
	// MoneyPercent scales costs and prices, and DaysPercent durations; 100 copies them as they are.
	MoneyPercent, DaysPercent float64
}

// CopyBids replaces the bids, prices and lags of works. Their pins go, since the pinned bids do.
func (d *Draft) CopyBids(c BidCopy) {
	d.rearranged = true
	scale := func(amount float64) float64 {
		if c.MoneyPercent == 100 {
			return amount
		}
		return evaluate.Round(amount * c.MoneyPercent / 100).Amount()
	}
	source := d.Units[c.From].Clone()
	for _, u := range c.To {
		works := source.Clone().Works
		for _, t := range c.Trades {
			work := works[t]
			for k := range work.Modes {
				bid := &work.Modes[k]
				bid.Cost, bid.Days = scale(bid.Cost), max(1, int(math.Round(float64(bid.Days)*c.DaysPercent/100)))
			}
			if work.PinnedMode = nil; work.Price != nil {
				*work.Price = scale(*work.Price)
			}
			d.Units[u].Works[t] = work
			d.fitPlans(u, t)
		}
	}
}

// Unpriced counts the works that fixed pricing would still need a price for.
func Unpriced(p *model.Project) int {
	count := 0
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			if work.Price == nil && !work.Absent() {
				count++
			}
		}
	}
	return count
}

// FillPrices prices each work that has no price at its chosen bid plus a mark-up.
func (d *Draft) FillPrices(markUpPercent float64) {
	for u, unit := range d.Units {
		for t := range unit.Works {
			if work := &unit.Works[t]; work.Price == nil && !work.Absent() {
				work.Price = new(evaluate.Round(work.Modes[d.Plan.Modes[u][t]].Cost * (1 + markUpPercent/100)).Amount())
			}
		}
	}
}
