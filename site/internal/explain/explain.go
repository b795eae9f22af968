// Package explain says in plain sentences how one plan differs from another.
package explain

import (
	"slices"
	"strings"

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

// Decisions lists the choices that differ.
func (c Comparison) Decisions() []string {
	return slices.DeleteFunc(slices.Concat([]string{c.firms(), c.crews(), c.order()}, c.bids(), []string{c.calls()}), func(s string) bool { return s == "" })
}

func (c Comparison) unit(u int) string {
	return words.NameOr(c.Project.Units[u].Name, words.T("Plot"), u)
}

func (c Comparison) trade(t int) string {
	return words.NameOr(c.Project.Trades[t].Name, words.T("Trade"), t)
}

// newFirm returns the firm to which the open works of a trade's package have gone from other hands.
func (c Comparison) newFirm(t int) (firm model.Bidder, changed bool) {
	if !c.Project.Packaged(c.Project.Lead(t)) {
		return firm, false
	}
	first := true
	for id, work := range c.Project.TeamWorks(c.Project.Lead(t)) {
		if !work.Open() {
			continue
		}
		after := work.Bidder(c.After.Work(id).Mode)
		if !first && after != firm {
			return firm, false
		}
		firm, first = after, false
		changed = changed || after != work.Bidder(c.Before.Work(id).Mode)
	}
	return firm, changed
}

func (c Comparison) firms() string {
	var trades []string
	for _, t := range c.Project.Leads() {
		if firm, changed := c.newFirm(t); changed {
			trades = append(trades, c.trade(t)+" ("+FirmName(firm)+")")
		}
	}
	if trades == nil {
		return ""
	}
	return words.T("Sign another firm for: %s.", words.List(trades, namesListed))
}

// FirmName returns a bidder's name, or a stand-in for an unnamed one.
func FirmName(firm model.Bidder) string {
	if firm.Number > 0 {
		return words.T("Bid %d", firm.Number)
	}
	return firm.Name
}

func (c Comparison) crews() string {
	var trades []string
	for _, t := range c.Project.Leads() {
		if before, after := c.Project.Crews(&c.Before.Plan, t), c.Project.Crews(&c.After.Plan, t); before != after {
			trades = append(trades, words.T("%s (%d instead of %d)", c.trade(t), after, before))
		}
	}
	if trades == nil {
		return ""
	}
	return words.T("Change the number of gangs for: %s.", words.List(trades, namesListed))
}

func (c Comparison) order() string {
	if slices.Equal(c.Before.Plan.Order, c.After.Plan.Order) {
		return ""
	}
	var names []string
	for _, u := range c.After.Plan.Order {
		names = append(names, c.unit(u))
	}
	return words.T("Build in this order: %s.", words.List(names, namesListed))
}

// bids names each bid that has changed outside a new package or, when there are many, counts them.
func (c Comparison) bids() []string {
	var named []string
	var faster, slower, asFast int
	for t := range c.Project.Trades {
		if _, changed := c.newFirm(t); changed {
			continue
		}
		for _, u := range c.After.Plan.Order {
			before, after := &c.Before.Works[u][t], &c.After.Works[u][t]
			days, was := after.Days()-after.DaysOff, before.Days()-before.DaysOff
			switch {
			case after.Mode == before.Mode:
				continue
			case days < was:
				faster++
			case days > was:
				slower++
			default:
				asFast++
			}
			if len(named) <= bidsNamed {
				firm := FirmName(c.Project.Units[u].Works[t].Bidder(after.Mode))
				named = append(named, words.N(days, "%s: take %s, %d day for %s instead of %d for %s.", "%s: take %s, %d days for %s instead of %d for %s.",
					words.WorkName(c.unit(u), c.trade(t)), firm, days, c.Money(after.Cost), was, c.Money(before.Cost)))
			}
		}
	}
	if len(named) <= bidsNamed {
		return named
	}
	var counted []string
	if faster > 0 {
		counted = append(counted, words.N(faster, "Take a faster bid for %d work.", "Take a faster bid for %d works.", faster))
	}
	if slower > 0 {
		counted = append(counted, words.N(slower, "Take a slower bid for %d work.", "Take a slower bid for %d works.", slower))
	}
	if asFast > 0 {
		counted = append(counted, words.N(asFast, "Take another bid that is as fast for %d work.", "Take another bid that is as fast for %d works.", asFast))
	}
	return []string{strings.Join(counted, " ")}
}

// calls names the trades that are told to stay away although they could start.
func (c Comparison) calls() string {
	var held []string
	changed := false
	for t := range c.After.Trades {
		changed = changed || c.After.Plan.Arrival(t) != c.Before.Plan.Arrival(t)
		if slices.ContainsFunc(c.After.Works, func(works []evaluate.Work) bool { return works[t].Driver == evaluate.ByArrival }) {
			held = append(held, c.trade(t))
		}
	}
	switch {
	case !changed:
		return ""
	case len(held) == 0:
		return words.T("Every trade starts as early as it can.")
	}
	return words.T("Call these trades later than they could start: %s.", words.List(held, namesListed))
}
