// Package progress runs a site with its plan.
//
// Start fixes the plan as the baseline. An Update moves the status day and records what was built. StandingOf, Compare,
// Paces and Gaps say where the job stands, and LookAhead and CallOffs hand out the coming work.
//
// Every function takes a valid project together with the evaluate.Result of its plan, and reads the dates and figures there.
package progress

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Work names what one trade does in one unit.
type Work struct{ Unit, Trade int }

// In returns the work as the project has it.
func (w Work) In(p *model.Project) *model.Work { return &p.Units[w.Unit].Works[w.Trade] }

// Of returns the work as the result has it.
func (w Work) Of(r *evaluate.Result) *evaluate.Work { return &r.Works[w.Unit][w.Trade] }

// Start fixes a result as the project's baseline, in place of any other. Records and the status day stay.
func Start(p *model.Project, r *evaluate.Result) {
	b := r.Breakdown
	p.Progress = &model.Progress{StatusDay: p.StatusDay(), Baseline: &model.Baseline{
		Duration: r.Duration, PeakDebt: evaluate.Round(r.PeakDebt).Amount(),
		Income: b.Income.Amount(), DirectCost: b.DirectCost.Amount(), IndirectCost: b.IndirectCost.Amount(),
		LatePenalty: b.LatePenalty.Amount(), IdlePenalty: b.IdlePenalty.Amount(), UnitWaitCost: b.UnitWaitCost.Amount(),
		Discounting: b.Discounting.Amount(), Interest: b.Interest.Amount(), Profit: b.Profit.Amount(),
	}}
	for u, works := range r.Works {
		for t, work := range works {
			source := &p.Units[u].Works[t]
			if source.Baseline = nil; !work.Absent() {
				source.Baseline = &model.Booking{
					Start: work.Start, Finish: work.Finish, Crew: work.Crew, Bidder: source.Modes[work.Mode].Name, Cost: work.Cost,
				}
			}
		}
	}
}

// Unrecorded evaluates the plan as it would stand with no records, at the pace of the bids.
// It serves as a baseline for a job whose records were kept without one.
func Unrecorded(p *model.Project, r *evaluate.Result) (*evaluate.Result, error) {
	fresh, plan := p.Clone(), r.Plan.Clone()
	fresh.Progress = nil
	for t := range fresh.Trades {
		fresh.Trades[t].PacePercent = 0
		for u := range fresh.Units {
			work := &fresh.Units[u].Works[t]
			work.Actual, work.Baseline, plan.Modes[u][t] = nil, nil, r.Works[u][t].Mode
		}
	}
	return evaluate.Plan(fresh, plan)
}

// HasBaseline reports whether Start has fixed one.
func HasBaseline(p *model.Project) bool { return p.Progress != nil && p.Progress.Baseline != nil }

// WeeksOn returns the first working day that lies some weeks after another. With no calendar a week has five.
func WeeksOn(p *model.Project, day, weeks int) int {
	if p.Calendar == nil {
		return day + 5*weeks
	}
	timeline := p.Calendar.Timeline()
	return timeline.Day(timeline.Date(day) + model.Date(7*weeks))
}
