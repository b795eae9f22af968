// Package fast holds a project compiled to flat arrays, and the one dispatcher that schedules it for searches and risk runs.
//
// New compiles every rule into a few forms: links and ties into edges, crews and plant into pools of free days, days off into
// tables of worked days, and every hold into a release day. An Evaluator then takes any Problem: its Schedule places the
// works and its ledger settles the money. The packages below this one are shortcuts, each for the features that it names.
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
	// AnyPlan is for evaluating a plan as it is and not for searching. Nothing then binds it, and there is room for runs.
	AnyPlan bool
}

// Never is later than any day.
const Never = math.MaxInt32

// Bid is a mode that the solver may choose, with the work's variations. The zero Bid stands for an absent work.
type Bid struct {
	Days int32
	// Lag, Release and Begun are the work's, kept here so that scheduling reads one record.
	// Release is the first day that every hold and the status day allow, or a begun work's start.
	Lag, Release int32
	Begun        bool
	// Value is what the client pays.
	Cost, Value float64
}

// Margin returns the bid's value less its cost.
func (b *Bid) Margin() float64 { return b.Value - b.Cost }

// Open reports whether the work is present and has not begun.
func (b *Bid) Open() bool { return b.Days > 0 && !b.Begun }

// Work lists the bids that a solver may choose. An absent work has the zero Bid alone.
type Work struct {
	Bids []Bid
	// modes gives the model's number for each bid.
	modes []int8
	// ends gives, in a package, where each bidder's bids end.
	ends             []uint8
	MinDays, MaxDays int32
	// Choice means that the work has several bids or, in a package, several of one bidder.
	Choice bool
	// UnderWay, crew and Since are those of a begun work; see Cell.
	UnderWay bool
	crew     uint8
	Since    int32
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

// Alike reports whether two works of a trade can take each other's bid by its number.
func (w *Work) Alike(other *Work) bool {
	return len(w.Bids) == len(other.Bids) && slices.Equal(w.ends, other.ends)
}

// Link makes each work of a trade follow that of an earlier trade in the same unit.
type Link struct {
	Trade, Lag int32
	FromStart  bool
}

// Trade is a trade's part of a Problem. Its crews, their costs and its bidders are those of its team.
type Trade struct {
	Links []Link
	// Open lists the units whose work is present and not begun.
	Open []int32
	// Team lists the trades that share its firm and crews, their lead first.
	Team               []int32
	MinCrews, MaxCrews uint8
	// Bidders are those that can win the team's package; none when it is not one.
	Bidders    []model.Bidder
	Continuous bool
	// IdleRate and WaitRate are what a crew and a unit cost for each day that they wait.
	IdleRate, WaitRate float64
	// CrewCost brings one crew to site, and CrewValue is what the client pays for that.
	CrewCost, CrewValue float64

	// ties lead to the trades that follow it, and follows holds the Back of each tie that it follows.
	ties    []model.Tie
	follows []int
	// plant indexes the project's.
	plant    []int32
	workdays workdays
	begun    bool
}

// Lead returns the first trade of its team.
func (t *Trade) Lead() int32 { return t.Team[0] }

// Clause is a deadline and its penalty per day.
type Clause struct {
	Deadline int32
	Rate     float64
}

// Binds reports whether lateness costs anything.
func (c Clause) Binds() bool { return c.Deadline != Never }

// Problem is a valid project with all that binds a solver applied. It is read-only, so searches can share it.
type Problem struct {
	Rules
	// N units and M trades.
	N, M int
	// Works is indexed by trade*N + unit.
	Works  []Work
	Trades []Trade
	// Choices are the works with Choice set.
	Choices []int32
	// Packages are the leads of the teams with several bidders, and Crewed of those with several counts of crews.
	Packages, Crewed []int32
	// Movable are the trades whose arrival the solver picks; none under earliest timing, or when waiting cannot pay.
	Movable []int32
	Ordering
	// Today is the status day, and Horizon a day that no schedule within the limits passes.
	Today, Horizon int32

	Terms model.Terms
	// Payments holds each unit's on completion.
	Payments []float64
	// OverheadValue is what the client pays for a day of indirect cost.
	OverheadValue float64
	// DebtLimit is infinite when there is no credit limit.
	DebtLimit float64

	features   model.Features
	overtaking bool
	// bids holds every work's Bids, from first[work] on.
	bids  []Bid
	first []int32
	// begun lists the begun works by their starts, and recorded is where they leave the crews and the plant.
	begun    []int32
	recorded standing
	// clauses are by unit.
	clauses    []Clause
	byPosition bool
	// dayOver is the Excess of each day past MaxDuration.
	dayOver float64
	site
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

// HasLineups reports whether there are bidders or numbers of crews to choose.
func (p *Problem) HasLineups() bool { return len(p.Packages)+len(p.Crewed) > 0 }

// Recorded returns the day on which its begun works leave each of a trade's crews free.
func (p *Problem) Recorded(trade int) []int32 { return p.recorded.free[p.Trades[trade].Lead()][:] }
