package words

import (
	"strconv"
	"strings"
)

// What changed from the starting plan.
const (
	WhatChanged    = "What changed"
	WhatChangedWhy = "This plan against the starting plan."
	ProfitChange   = "Change in profit"
	NoCrewHeld     = "Every crew starts as early as it can."
	DearBidsRepaid = "The dearer bids are repaid only because the contract is cost-plus. For a lump sum, choose a fixed price under Terms and optimise again."
	BackToStart    = "Back to the starting plan"
	MakeStart      = "Measure from this plan"
)

// List joins names, and counts those past the most to be given.
func List(names []string, most int) string {
	separator := either(strings.Contains(strings.Join(names, ""), ","), "; ", ", ")
	if len(names) > most {
		return strings.Join(names[:most], separator) + " " + AndMore(len(names)-most)
	}
	return strings.Join(names, separator)
}

// NewOrder gives the building order.
func NewOrder(units string) string { return "Build in this order: " + units + "." }

// NewBid names the bid that a work goes to, beside the figures of the one that it had.
func NewBid(work, bid string, days int, cost string, oldDays int, oldCost string) string {
	return work + ": take " + bid + ", " + Days(days) + " for " + cost + " instead of " + strconv.Itoa(oldDays) + " for " + oldCost + "."
}

// NewBids counts the works that go to another bid.
func NewBids(faster, slower, sameTime int) string {
	var parts []string
	for _, kind := range []struct {
		works int
		bid   string
	}{{faster, "a faster bid"}, {slower, "a slower bid"}, {sameTime, "another bid that is as fast"}} {
		if kind.works > 0 {
			parts = append(parts, kind.bid+" for "+count(kind.works, "work", "works"))
		}
	}
	return "Take " + strings.Join(parts, ", and ") + "."
}

// CrewsHeld names the trades that are called later than they could start.
func CrewsHeld(trades string) string {
	return "Call these crews later than they could start: " + trades + "."
}

func either(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}

// LateEffect words a change in late penalties.
func LateEffect(daysBefore, daysAfter int) func(amount string, better bool) string {
	return func(amount string, better bool) string {
		return "Late penalties " + either(better, "fall", "rise") + " by " + amount + ": " +
			either(daysAfter == 0, "every deadline is met.", "units are "+Days(daysAfter)+" late in all, against "+strconv.Itoa(daysBefore)+".")
	}
}

// IdleEffect words a change in what waiting crews are paid.
func IdleEffect(daysBefore, daysAfter int) func(amount string, better bool) string {
	return func(amount string, better bool) string {
		return "Waiting crews cost " + amount + either(better, " less", " more") + ": " +
			either(daysAfter == 0, "no crew waits.", "they wait "+Days(daysAfter)+" in all, against "+strconv.Itoa(daysBefore)+".")
	}
}

// OverheadEffect words a change in site overheads.
func OverheadEffect(daysLonger int) func(amount string, better bool) string {
	return func(amount string, better bool) string {
		return "The job ends " + Days(max(daysLonger, -daysLonger)) + either(better, " sooner, which saves ", " later, which adds ") + amount + " of overheads."
	}
}

// BidEffect words a change in direct cost.
func BidEffect(amount string, better bool) string {
	return "The chosen bids cost " + amount + either(better, " less.", " more.")
}

// IncomeEffect words a change in income.
func IncomeEffect(costPlus bool) func(amount string, better bool) string {
	return func(amount string, better bool) string {
		return "The client pays " + amount + either(better, " more", " less") + either(costPlus, ", since the contract is cost-plus.", ".")
	}
}

// InterestEffect words a change in interest.
func InterestEffect(amount string, better bool) string {
	return "Borrowing costs " + amount + either(better, " less", " more") + " in interest."
}

// DiscountEffect words a change in discounting.
func DiscountEffect(amount string, better bool) string {
	return "Discounting to today’s money takes " + amount + either(better, " less.", " more.")
}

// DebtChange words a change in the credit that the job needs.
func DebtChange(before, after string, better bool) string {
	return "The job needs " + either(better, "less", "more") + " credit: " + after + " at the peak, against " + before + "."
}

// NowWithinLimit gives the reason for a plan that may earn less than the starting plan.
func NowWithinLimit(before, after string) string {
	return "This plan keeps within the credit limit, and the starting plan does not: " + after + " at the peak, against " + before + "."
}
