// Package evaluate turns a plan into its schedule, cash flow and profit.
//
// Plan places the works, sums up units and trades, and settles the money period by period. Its Result says what
// happened and why, so that charts, exports and explanations need not know the rules.
//
// It is written to be read beside docs/model.md, and every figure shown to a user comes from it.
// Products are wrapped in float64() where a sum follows: that forbids a fused multiply-add,
// so that every platform gives the same bits.
package evaluate

import (
	"math"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// debtTolerance lets a limit typed as the peak debt shown, to the cent, admit that plan.
const debtTolerance = 0.005

// Plan evaluates a plan. It fails with model.Faults when the project is invalid, the plan does not fit it, its ties run
// in a circle or days off keep a trade from finishing; and with another error when the plan runs
// past model.MaxDays or the range of exact money.
func Plan(project *model.Project, plan model.Plan) (*Result, error) {
	job := *project
	job.Plan, job.ComparedWith, job.Scenarios = &plan, nil, nil // its other plans do not bear on this one
	if err := job.Validate(); err != nil {
		return nil, err
	}
	r := &Result{Plan: plan.Clone(), StatusDay: project.StatusDay()}
	roster := project.Roster()
	r.placeSiteWorks(project)
	if err := r.schedule(project, roster); err != nil {
		return nil, err
	}
	r.summariseUnits(project)
	if r.Duration > model.MaxDays {
		return nil, phrase.New("plan: the schedule takes %d working days; the limit is 100,000", r.Duration)
	}
	if err := r.sell(project); err != nil {
		return nil, err
	}
	r.summariseTeams(project, roster)
	r.markCritical(project, roster)
	earned := r.accrue(project, roster)
	r.settle(&project.Terms, earned)
	if size := max(math.Abs(r.Profit), r.PeakDebt, earned.totalValue+earned.totalSales, earned.directCost, earned.totalSums); !(size < model.MaxFigure) {
		return nil, phrase.New("plan: its figures are too large to compute; check the costs, the penalties and loanPercentPerYear")
	}
	limit := project.Terms.CreditLimit
	r.Feasible = limit == nil || r.PeakDebt <= *limit+debtTolerance
	r.breakDown(&project.Terms, earned)
	return r, nil
}
