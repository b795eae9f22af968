// Package fast holds a project compiled to flat arrays, and the evaluators that guide the search and run risks.
//
// An Evaluator takes any Problem: its Schedule places the works and its ledger settles the money. A Board
// rates a move by redoing only what the move shifts, with Prices in place of the ledger.
//
// Throughout the solver, a product is wrapped in float64() where a sum follows. That forbids a
// fused multiply-add, so that a seed gives the same plan on every processor.
package fast

import (
	"math"
	"slices"

	"crewflow/core/model"
)

// Timing says which arrivals a solution may have.
type Timing uint8

// The timings, as docs/model.md gives them.
const (
	Earliest Timing = iota
	Flexible
	Free
)

// Rules are what binds a search besides the project.
type Rules struct {
	Timing    Timing
	KeepOrder bool
	// MaxDuration, unless 0, is a limit that counts as the credit limit does.
	MaxDuration int
	// Runs leaves room for the longer schedules of Evaluator.Replay.
	Runs bool
	// AnyPlan is for evaluating a plan as it is and not for searching. Pins, packages, the
	// ranges of crews and the timing then bind nothing, and there is room for runs.
	AnyPlan bool
}

// Bid is a mode that the solver may choose. The zero Bid stands for an absent work.
type Bid struct {
	Days int32
	// Lag, Release and Begun are the work's, kept here so that scheduling reads one record.
	// Release is the first day that every notBefore and the status day allow, or a begun work's start.
	Lag, Release int32
	Begun        bool
	// CostRate and ValueRate are per day.
	CostRate, ValueRate float64
}

// Value returns what the client pays for the work under this bid.
func (b *Bid) Value() float64 { return float64(b.ValueRate * float64(b.Days)) }

// Margin returns the bid's value less its cost.
func (b *Bid) Margin() float64 { return float64((b.ValueRate - b.CostRate) * float64(b.Days)) }

// Work lists the bids left open by pins and records. An absent work has the zero Bid alone.
type Work struct {
	Bids []Bid
	// modes gives the model's number for each bid.
	modes []int8
	// ends gives, in a package, where each bidder's bids end.
	ends             []uint8
	MinDays, MaxDays int32
	// Choice means that the work has several bids or, in a package, several of one bidder.
	Choice bool
	// UnderWay, crew and since are those of a begun work; see Cell.
	UnderWay bool
	crew     uint8
	since    int32
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return w.MaxDays == 0 }

// BidsOf returns the bids, to excluded, of one of a package's bidders.
func (w *Work) BidsOf(bidder int) (from, to uint8) {
	if bidder > 0 {
		from = w.ends[bidder-1]
	}
	return from, w.ends[bidder]
}

// Rivals returns the bids, to excluded, among which the work can change by itself from the one given.
func (w *Work) Rivals(bid uint8) (from, to uint8) {
	for _, to := range w.ends {
		if bid < to {
			return from, to
		}
		from = to
	}
	return 0, uint8(len(w.Bids))
}

// Richest returns the one of those that has the most value over cost.
func (w *Work) Richest(bid uint8) uint8 {
	richest, to := w.Rivals(bid)
	for k := richest + 1; k < to; k++ {
		if w.Bids[k].Margin() > w.Bids[richest].Margin()+1e-6 {
			richest = k
		}
	}
	return richest
}

// Link ties each work of a trade to that of an earlier trade in the same unit.
type Link struct {
	Trade, Lag int32
	FromStart  bool
}

// Trade is a trade's part of a Problem.
type Trade struct {
	Links []Link
	// Open lists the units whose work is present and not begun.
	Open               []int32
	MinCrews, MaxCrews uint8
	// Bidders are those that can win the trade's package; none when it is not one.
	Bidders    []model.Bidder
	Continuous bool
	// IdleRate and WaitRate are what a crew and a unit cost for each day that they wait.
	IdleRate, WaitRate float64
	// CrewCost brings one crew to site, and CrewValue is what the client pays for that.
	CrewCost, CrewValue float64

	// free is, per crew, the end of its latest begun work, or 0.
	free  [model.MaxCrews]int32
	begun bool
}

// Clause is a deadline and its penalty per day.
type Clause struct {
	Deadline int32
	Rate     float64
}

// Binds reports whether lateness costs anything.
func (c Clause) Binds() bool { return c.Deadline != never }

// never is the deadline of a unit that has none.
const never = math.MaxInt32

// Problem is a valid project with its pins and records applied. It is read-only, so searches can share it.
type Problem struct {
	Rules
	// N units and M trades.
	N, M int
	// Works is indexed by trade*N + unit.
	Works  []Work
	Trades []Trade
	// Slots are the positions whose units may move; Choices are the works with Choice set.
	Slots, Choices []int32
	// Packages are the trades with several bidders, and Crewed those with several counts of crews.
	Packages, Crewed []int32
	// Movable are the trades whose arrival the solver picks; none under earliest timing, or when waiting cannot pay.
	Movable []int32
	// Pinned marks the units with a pinned position.
	Pinned []bool
	// HasTwins means that some units are Twins.
	HasTwins bool
	// Today is the status day, and Horizon a day that no schedule within the limits passes.
	Today, Horizon int32

	Terms model.Terms
	// OverheadValue is what the client pays for a day of indirect cost.
	OverheadValue float64
	// DebtLimit is infinite when there is no credit limit.
	DebtLimit float64

	features model.Features
	// bids holds every work's Bids, from first[work] on.
	bids  []Bid
	first []int32
	// closing are the trades that can be the last to finish in a unit.
	closing []int32
	// clauses, payments on completion and kinds of twin are by unit.
	kinds        []int32
	clauses      []Clause
	payments     []float64
	byPosition   bool
	onCompletion bool
	// dayOver is the Excess of each day past MaxDuration.
	dayOver float64
	periods
}

// Work returns a trade's work in a unit.
func (p *Problem) Work(trade int, unit int32) *Work { return &p.Works[trade*p.N+int(unit)] }

// Clause returns the deadline that binds a unit built at a position.
func (p *Problem) Clause(unit int32, position int) Clause {
	if p.byPosition {
		return p.clauses[position]
	}
	return p.clauses[unit]
}

// ByPosition reports whether deadlines follow positions rather than units.
func (p *Problem) ByPosition() bool { return p.byPosition }

// Limited reports whether a plan can have an Excess: there is a credit limit or a longest duration.
func (p *Problem) Limited() bool { return p.Terms.CreditLimit != nil || p.MaxDuration > 0 }

// Only reports whether the project uses no feature but these. Every special path and proof
// asks it, and so steps aside for a feature added after it was written.
func (p *Problem) Only(allowed model.Features) bool { return p.features.Within(allowed) }

// WaitingCanPay reports whether anything might be gained by doing a work later. If not, days
// act on profit only through overheads and lateness, and the earliest starts are the best.
func (p *Problem) WaitingCanPay() bool {
	terms := &p.Terms
	return !p.Only(monotone) || terms.CreditLimit != nil || terms.DiscountPercentPerYear > 0 || terms.LoanPercentPerYear > 0 ||
		p.OverheadValue > terms.IndirectCostPerDay || slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.IdleRate > 0 })
}

// Without returns the problem in which a solver leaves one trade's bidder, or else its crews, as they are.
func (p *Problem) Without(trade int32, bidder bool) *Problem {
	rest, list := *p, &p.Crewed
	if bidder {
		list = &p.Packages
	}
	others := slices.DeleteFunc(slices.Clone(*list), func(t int32) bool { return t == trade })
	if bidder {
		rest.Packages = others
	} else {
		rest.Crewed = others
	}
	return &rest
}
