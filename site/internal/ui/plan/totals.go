package plan

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// totals are the figures that a plan and a baseline both have.
type totals struct {
	name     string
	money    evaluate.Breakdown
	duration int
	peakDebt float64
	// result is nil for the baseline.
	result *evaluate.Result
}

func totalsOf(name string, r *evaluate.Result) *totals {
	return &totals{name, r.Breakdown, r.Duration, r.PeakDebt, r}
}

func baselineTotals(b *model.Baseline) *totals {
	cents := evaluate.Round
	return &totals{name: words.T("Baseline"), duration: b.Duration, peakDebt: b.PeakDebt, money: evaluate.Breakdown{
		Income: cents(b.Income), DirectCost: cents(b.DirectCost), IndirectCost: cents(b.IndirectCost),
		LatePenalty: cents(b.LatePenalty), IdlePenalty: cents(b.IdlePenalty), UnitWaitCost: cents(b.UnitWaitCost),
		Discounting: cents(b.Discounting), Interest: cents(b.Interest), Payments: cents(b.Payments), Profit: cents(b.Profit),
	}}
}

// reference returns what the plan on show is measured against, or nil: once the job has started its baseline alone,
// and before that a starting plan that somebody chose, if it is another.
func (f *Feature) reference() *totals {
	if progress := f.session.Project().Progress; progress != nil && progress.Baseline != nil {
		return baselineTotals(progress.Baseline)
	}
	if start := f.session.Yardstick(); start != nil && !f.untouched() {
		return totalsOf(words.T("Starting plan"), start)
	}
	return nil
}

// before returns the plan against which changes are marked. With no Yardstick it is the plan on show, so none are.
func (f *Feature) before() *evaluate.Result {
	if start := f.session.Yardstick(); start != nil {
		return start
	}
	return f.session.Result()
}

// changed reports whether there are such changes.
func (f *Feature) changed() bool {
	return !f.session.Project().SamePlan(&f.session.Result().Plan, &f.before().Plan)
}

// untouched reports whether the plan on show is still the starting plan of a job that has not started.
func (f *Feature) untouched() bool {
	p := f.session.Project()
	return p.Progress == nil && p.SamePlan(&f.session.Result().Plan, &f.session.ComparedWith().Plan)
}
