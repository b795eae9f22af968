// Package evaluate turns a plan into its schedule, cash flow and profit.
//
// It is written to be read beside docs/model.md, and every figure shown to a user comes from it.
// Products are wrapped in float64() where a sum follows: that forbids a fused multiply-add,
// so that every platform gives the same bits.
package evaluate

import (
	"errors"
	"fmt"
	"math"

	"crewflow/core/model"
)

// Result is everything that follows from a plan. Money is unrounded, except in Breakdown.
type Result struct {
	Plan model.Plan
	// Profit is the last balance.
	Profit float64
	// Duration is the latest finish of any work.
	Duration    int
	LatePenalty float64
	IdlePenalty float64
	Interest    float64
	PeakDebt    float64
	// Feasible reports whether PeakDebt is within the credit limit.
	Feasible bool
	// Advance is the opening balance.
	Advance   float64
	Breakdown Breakdown
	// Works is indexed by unit, in file order, then by trade.
	Works [][]Work
	// Units is in file order.
	Units  []Unit
	Trades []Trade
	// Periods starts with period 1.
	Periods []Period
}

// Span is the working days from Start up to, and not including, Finish.
type Span struct{ Start, Finish int }

// Days returns the span's length.
func (s Span) Days() int { return s.Finish - s.Start }

// Work is one scheduled work. An absent work has model.NoMode and is otherwise zero.
type Work struct {
	Span
	Mode int
	Cost float64
	// Critical means that the project would end later if the work took a day longer.
	Critical bool
}

// Absent reports whether the unit has no such work.
func (w *Work) Absent() bool { return w.Mode == model.NoMode }

// Unit is how one unit fares. Its span is empty when it has no work.
type Unit struct {
	Span
	Position int
	// Deadline is the one that binds the unit in this plan, or nil.
	Deadline    *int
	DaysLate    int
	LatePenalty float64
}

// Trade is how one crew fares. Start is the day to call it; the span is empty when it has no work.
type Trade struct {
	Span
	// Waits are the gaps between its consecutive works.
	Waits       []Span
	DaysIdle    int
	IdlePenalty float64
}

// Period is the money that moves in one billing period, as it enters the balance:
// the previous balance + In() - Out() = Balance.
type Period struct {
	// Cost, Payment and Retention (its release) are discounted.
	Cost, Payment, Retention float64
	LatePenalty, IdlePenalty float64
	Interest                 float64
	Balance                  float64
}

// In returns the money received.
func (p *Period) In() float64 { return p.Payment + p.Retention }

// Out returns the money paid, interest included.
func (p *Period) Out() float64 { return p.Cost + p.LatePenalty + p.IdlePenalty + p.Interest }

// debtTolerance lets a limit typed as the peak debt shown, to the cent, admit that plan.
const debtTolerance = 0.005

// Plan evaluates a plan for a valid project. It fails when the plan does not
// fit the project, or runs past model.MaxDays or the range of exact money.
func Plan(project *model.Project, plan model.Plan) (*Result, error) {
	if err := project.ValidatePlan(plan); err != nil {
		return nil, err
	}
	r := &Result{Plan: plan.Clone()}
	r.schedule(project)
	if r.Duration > model.MaxDays {
		return nil, fmt.Errorf("plan: the schedule takes %d working days; the limit is 100,000", r.Duration)
	}
	r.summariseUnits(project)
	r.summariseTrades(project)
	r.markCritical(project)
	earned := r.accrue(project)
	r.settle(&project.Terms, earned)
	if size := max(math.Abs(r.Profit), r.PeakDebt, earned.totalValue, earned.directCost); !(size < model.MaxFigure) {
		return nil, errors.New("plan: its figures are too large to compute; check the costs, the penalties and loanPercentPerYear")
	}
	limit := project.Terms.CreditLimit
	r.Feasible = limit == nil || r.PeakDebt <= *limit+debtTolerance
	r.breakDown(&project.Terms, earned)
	return r, nil
}
