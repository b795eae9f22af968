// Package fast holds the project as flat arrays, and the evaluators that guide the search.
//
// Throughout the solver, a product is wrapped in float64() where a sum follows. That forbids a
// fused multiply-add, so that a seed gives the same plan on every processor.
package fast

import (
	"math"
	"slices"

	"crewflow/core/model"
)

// Bid is a mode that the solver may choose. The zero Bid stands for an absent work.
type Bid struct {
	Days int32
	// Lag is the work's, kept here so that scheduling reads one record.
	Lag int32
	// CostRate and ValueRate are per day.
	CostRate, ValueRate float64
}

// Value returns what the client pays for the work under this bid.
func (b *Bid) Value() float64 { return float64(b.ValueRate * float64(b.Days)) }

// Work lists the bids left open by pins. An absent work has the zero Bid alone.
type Work struct {
	Bids []Bid
	// firstMode is the model's number for Bids[0].
	firstMode        int
	MinDays, MaxDays int32
	// Richest is the bid with the most value over cost.
	Richest uint8
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return w.MaxDays == 0 }

// Trade is a crew.
type Trade struct {
	IdleRate   float64
	Continuous bool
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

// Problem is a valid project with its pins applied. It is read-only, so searches can share it.
type Problem struct {
	// N units and M trades.
	N, M int
	// Works is indexed by trade*N + unit.
	Works  []Work
	Trades []Trade
	// Slots are the positions not pinned; Choices are the works with more than one bid.
	Slots, Choices []int32
	// Movable are the trades whose arrival the solver picks; none under earliest timing, or when waiting cannot pay.
	Movable []int32
	// Horizon is a day that no schedule within the limits passes.
	Horizon int32

	Terms model.Terms
	// OverheadValue is what the client pays for a day of indirect cost.
	OverheadValue float64
	// DebtLimit is infinite when there is no credit limit.
	DebtLimit float64

	clauses    []Clause
	byPosition bool
}

// New prepares a valid project; flexible lets the solver pick arrivals.
func New(project *model.Project, flexible bool) *Problem {
	n, m := len(project.Units), len(project.Trades)
	p := &Problem{N: n, M: m, Works: make([]Work, n*m), Terms: project.Terms, DebtLimit: math.Inf(1)}
	markup := 1 + p.Terms.MarginPercent/100
	if p.Terms.Pricing == model.CostPlus {
		p.OverheadValue = p.Terms.IndirectCostPerDay * markup
	}
	if limit := p.Terms.CreditLimit; limit != nil {
		// Just inside the plain evaluator's half cent, so that it accepts whatever the search does.
		p.DebtLimit = *limit + 0.00499
	}
	for _, trade := range project.Trades {
		p.Trades = append(p.Trades, Trade{trade.IdleCostPerDay, trade.Continuous})
	}
	flexible = flexible && p.WaitingCanPay()
	horizon := 0
	for t, trade := range project.Trades {
		visits, longestLag := 0, 0
		for u := range project.Units {
			source, work := &project.Units[u].Works[t], &p.Works[t*n+u]
			*work = newWork(source, p.Terms.Pricing, markup)
			if len(work.Bids) > 1 {
				p.Choices = append(p.Choices, int32(t*n+u))
			}
			if !work.Absent() {
				visits, longestLag = visits+1, max(longestLag, source.LagAfter)
				horizon = min(horizon+int(work.MaxDays), model.MaxDays)
			}
		}
		horizon = min(horizon+longestLag, model.MaxDays)
		// The first trade never waits, and neither does one with a single work.
		if flexible && t > 0 && visits > 1 && !trade.Continuous {
			p.Movable = append(p.Movable, int32(t))
		}
	}
	p.Horizon = int32(horizon)
	p.addUnits(project.Units)
	return p
}

func newWork(source *model.Work, pricing model.Pricing, markup float64) Work {
	if source.Absent() {
		return Work{Bids: []Bid{{}}, firstMode: model.NoMode}
	}
	w, modes := Work{MinDays: never}, source.Modes
	if pin := source.PinnedMode; pin != nil {
		w.firstMode, modes = *pin, modes[*pin:*pin+1]
	}
	richest := math.Inf(-1)
	for k, mode := range modes {
		value := mode.Cost * markup
		if pricing == model.Fixed {
			value = *source.Price
		}
		if value-mode.Cost > richest {
			richest, w.Richest = value-mode.Cost, uint8(k)
		}
		days := int32(mode.Days)
		w.Bids = append(w.Bids, Bid{days, int32(source.LagAfter), mode.Cost / float64(days), value / float64(days)})
		w.MinDays, w.MaxDays = min(w.MinDays, days), max(w.MaxDays, days)
	}
	return w
}

func (p *Problem) addUnits(units []model.Unit) {
	p.byPosition = p.Terms.DeadlinesFollow == model.FollowPosition
	pinned := make([]bool, p.N)
	for _, unit := range units {
		clause := Clause{Deadline: never}
		if unit.Deadline != nil && unit.LatePenaltyPerDay > 0 {
			clause = Clause{int32(*unit.Deadline), unit.LatePenaltyPerDay}
		}
		p.clauses = append(p.clauses, clause)
		if unit.PinnedPosition != nil {
			pinned[*unit.PinnedPosition] = true
		}
	}
	for k := range pinned {
		if !pinned[k] {
			p.Slots = append(p.Slots, int32(k))
		}
	}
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

// Limited reports whether there is a credit limit.
func (p *Problem) Limited() bool { return p.Terms.CreditLimit != nil }

// WaitingCanPay reports whether anything can be gained by doing a work later. If not, days
// act on profit only through overheads and lateness, and the earliest starts are the best.
func (p *Problem) WaitingCanPay() bool {
	terms := &p.Terms
	return p.Limited() || terms.DiscountPercentPerYear > 0 || terms.LoanPercentPerYear > 0 || p.OverheadValue > terms.IndirectCostPerDay ||
		slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.IdleRate > 0 })
}

// Periods returns the number of periods in which a project of that duration has work.
func (p *Problem) Periods(duration int32) int {
	return (int(duration) + p.Terms.PeriodDays - 1) / p.Terms.PeriodDays
}
