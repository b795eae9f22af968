// Package explain says in plain sentences how one plan differs from another.
package explain

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// These keep the sentences about a large job readable.
const (
	namesListed = 6
	bidsNamed   = 3
)

// Comparison is two plans of one project, and how to write their figures.
type Comparison struct {
	Project       *model.Project
	Before, After *evaluate.Result
	Money         func(float64) string
}

// Effect is one cause of a change in profit.
type Effect struct {
	Sentence string
	// Gain is negative for a loss.
	Gain evaluate.Cents
}

// Decisions lists the choices that differ.
func (c Comparison) Decisions() []string {
	return slices.DeleteFunc(slices.Concat([]string{c.order()}, c.bids(), []string{c.calls()}), func(s string) bool { return s == "" })
}

func (c Comparison) order() string {
	if slices.Equal(c.Before.Plan.Order, c.After.Plan.Order) {
		return ""
	}
	var names []string
	for _, u := range c.After.Plan.Order {
		names = append(names, words.NameOr(c.Project.Units[u].Name, words.Unit, u))
	}
	return words.NewOrder(words.List(names, namesListed))
}

func (c Comparison) bidChanges() (faster, slower, sameTime int) {
	for u, works := range c.After.Works {
		for t, after := range works {
			switch before := c.Before.Works[u][t]; {
			case after.Mode == before.Mode:
			case after.Days() < before.Days():
				faster++
			case after.Days() > before.Days():
				slower++
			default:
				sameTime++
			}
		}
	}
	return faster, slower, sameTime
}

// bids names each changed bid or, when there are many, counts them.
func (c Comparison) bids() []string {
	if faster, slower, sameTime := c.bidChanges(); faster+slower+sameTime > bidsNamed {
		return []string{words.NewBids(faster, slower, sameTime)}
	}
	var sentences []string
	for _, u := range c.After.Plan.Order {
		unit := &c.Project.Units[u]
		for t, after := range c.After.Works[u] {
			if before := c.Before.Works[u][t]; after.Mode != before.Mode {
				work := words.WorkName(words.NameOr(unit.Name, words.Unit, u), words.NameOr(c.Project.Trades[t].Name, words.Trade, t))
				bid, old := unit.Works[t].Modes[after.Mode], unit.Works[t].Modes[before.Mode]
				sentences = append(sentences, words.NewBid(work, words.NameOr(bid.Name, words.Bid, after.Mode), bid.Days, c.Money(bid.Cost), old.Days, c.Money(old.Cost)))
			}
		}
	}
	return sentences
}

// calls names the crews that are told to stay away although they could start.
func (c Comparison) calls() string {
	var held []string
	changed := false
	for t, trade := range c.After.Trades {
		arrival := c.After.Plan.Arrival(t)
		changed = changed || arrival != c.Before.Plan.Arrival(t)
		if arrival > c.earliestStart(t) && trade.Days() > 0 && trade.Start == arrival {
			held = append(held, words.NameOr(c.Project.Trades[t].Name, words.Trade, t))
		}
	}
	switch {
	case !changed:
		return ""
	case len(held) == 0:
		return words.NoCrewHeld
	}
	return words.CrewsHeld(words.List(held, namesListed))
}

// earliestStart returns the day on which a trade's first unit is ready for it.
func (c Comparison) earliestStart(trade int) int {
	for _, u := range c.After.Plan.Order {
		works := c.After.Works[u]
		if works[trade].Absent() {
			continue
		}
		for t := trade - 1; t >= 0; t-- {
			if !works[t].Absent() {
				return max(0, works[t].Finish+c.Project.Units[u].Works[t].LagAfter)
			}
		}
		break
	}
	return 0
}

// Effects lists what the change does to the money. The gains add up to the change in profit, to the cent.
func (c Comparison) Effects() []Effect {
	before, after := c.Before.Breakdown, c.After.Breakdown
	var effects []Effect
	add := func(gain evaluate.Cents, sentence func(amount string, better bool) string) {
		if gain != 0 {
			effects = append(effects, Effect{sentence(c.Money(max(gain, -gain).Amount()), gain > 0), gain})
		}
	}
	add(before.LatePenalty-after.LatePenalty, words.LateEffect(DaysLate(c.Before), DaysLate(c.After)))
	add(before.IdlePenalty-after.IdlePenalty, words.IdleEffect(DaysIdle(c.Before), DaysIdle(c.After)))
	add(before.IndirectCost-after.IndirectCost, words.OverheadEffect(c.After.Duration-c.Before.Duration))
	add(before.DirectCost-after.DirectCost, words.BidEffect)
	add(after.Income-before.Income, words.IncomeEffect(c.Project.Terms.Pricing == model.CostPlus))
	add(before.Interest-after.Interest, words.InterestEffect)
	add(before.Discounting-after.Discounting, words.DiscountEffect)
	return effects
}

// Cautions lists what the change in profit does not tell: what it does to the credit, and a gain that rests on the contract.
func (c Comparison) Cautions() []string {
	var cautions []string
	if before, after := c.Money(c.Before.PeakDebt), c.Money(c.After.PeakDebt); c.After.Feasible && !c.Before.Feasible {
		cautions = append(cautions, words.NowWithinLimit(before, after))
	} else if before != after {
		cautions = append(cautions, words.DebtChange(before, after, c.After.PeakDebt < c.Before.PeakDebt))
	}
	before, after := c.Before.Breakdown, c.After.Breakdown
	if c.Project.Terms.Pricing == model.CostPlus && after.DirectCost > before.DirectCost {
		cautions = append(cautions, words.DearBidsRepaid)
	}
	return cautions
}

// DaysLate adds up the days by which units miss their deadlines.
func DaysLate(r *evaluate.Result) int {
	days := 0
	for _, unit := range r.Units {
		days += unit.DaysLate
	}
	return days
}

// DaysIdle adds up the days that crews wait.
func DaysIdle(r *evaluate.Result) int {
	days := 0
	for _, trade := range r.Trades {
		days += trade.DaysIdle
	}
	return days
}

// BidsDiffering counts the works for which two plans choose different bids.
func BidsDiffering(a, b *evaluate.Result) int {
	faster, slower, sameTime := Comparison{Before: a, After: b}.bidChanges()
	return faster + slower + sameTime
}
