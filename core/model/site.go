package model

import (
	"math"
	"slices"
)

// Tie makes a trade, in each block, follow trade After in the block Back places earlier.
type Tie struct {
	Trade, After int
	// Back is 0 for the unit's own block, and looks ahead when negative. For those, After is an earlier trade.
	Back       int
	StartStart bool
	Lag        int
}

// Block returns the block that the tie follows from one of so many. Before the first there is none; past the last, the last stands in.
func (t Tie) Block(from, blocks int) (block int, applies bool) {
	return min(from-t.Back, blocks-1), from >= t.Back
}

// Plant is a crane, hoist or telehandler that serves so many works of its trades at a time.
type Plant struct {
	Name        string
	Trades      []int
	WorksAtOnce int
}

// SiteWork is a one-off work, such as a road. No plan changes it.
type SiteWork struct {
	Name        string
	Days        int
	Cost, Price float64
	Firm        string
	NotBefore   int
	// After lists the earlier site works that it follows.
	After []int
	// Until it finishes it holds BeforeUnits for BeforeTrade. Nil means all; an empty BeforeUnits holds none.
	BeforeUnits []int
	BeforeTrade *int
	// Actual is nil until it has begun. Its Mode and Crew are 0.
	Actual   *Actual
	Baseline *Booking
}

// Holds reports whether a work must wait for the site work's finish.
func (w *SiteWork) Holds(unit, trade int) bool {
	return (w.BeforeTrade == nil || *w.BeforeTrade == trade) && (w.BeforeUnits == nil || slices.Contains(w.BeforeUnits, unit))
}

// Hire is on hire in each unit from the start of trade From to the finish of trade To.
type Hire struct {
	Name       string
	From, To   int
	CostPerDay float64
	FreeDays   int
	// Budget is what the baseline had for it.
	Budget float64
}

// Payment is a sum paid on a day, such as for land.
type Payment struct {
	Name   string
	Amount float64
	Day    int
}

// Sales is how fast the market buys: one buyer every so many working days.
type Sales struct {
	// EveryDays counts to two decimals.
	EveryDays  float64
	Opens      int
	NoticeDays int
}

// Buyer returns the day on which the k-th buyer comes, from 0.
func (s *Sales) Buyer(k int) int { return s.Opens + k*int(math.RoundToEven(100*s.EveryDays))/100 }

// Variation is a change to one work, whichever firm does it. Each figure may be negative.
type Variation struct {
	Name        string
	Unit, Trade int
	Days        int
	Cost, Price float64
	Approved    bool
	// BookedCost and BookedPrice are what the baseline holds of its cost and of what it earns.
	BookedCost, BookedPrice float64
}

// WorkID names what one trade does in one unit.
type WorkID struct{ Unit, Trade int }

// Varied is what its variations add to a work.
type Varied struct {
	Days int
	Cost float64
	// Price is that of the approved ones, and Unapproved the cost of the others.
	Price, Unapproved float64
}

// Varied sums the variations of each work that has any.
func (p *Project) Varied() map[WorkID]Varied {
	sums := map[WorkID]Varied{}
	for _, v := range p.Variations {
		work := WorkID{v.Unit, v.Trade}
		sum := sums[work]
		sum.Days += v.Days
		sum.Cost += v.Cost
		if v.Approved {
			sum.Price += v.Price
		} else {
			sum.Unapproved += v.Cost
		}
		sums[work] = sum
	}
	return sums
}
