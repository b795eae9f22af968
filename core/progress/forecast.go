package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Standing is how far a work has come, and whether it is behind.
type Standing struct {
	State evaluate.State
	// Late marks a work under way that will finish after its baseline, or an open one that the baseline had begun by now.
	// With no baseline it marks one under way for longer than its bid, or an open one that nothing kept from starting.
	Late bool
	// Slip is the days by which it finishes after its baseline; it is negative when sooner.
	Slip int
}

// StandingOf returns the standing of a work that is not absent.
func StandingOf(p *model.Project, r *evaluate.Result, w Work) Standing {
	work, booked := w.Of(r), w.In(p).Baseline
	s := Standing{State: work.State}
	if booked != nil {
		s.Slip = work.Finish - booked.Finish
	}
	switch {
	case work.State == evaluate.Done:
	case booked != nil && work.State == evaluate.UnderWay:
		s.Late = s.Slip > 0
	case booked != nil:
		s.Late = booked.Start < r.StatusDay
	case work.State == evaluate.UnderWay:
		s.Late = work.Days() > w.In(p).Modes[work.Mode].Days
	default:
		s.Late = work.Driver == evaluate.ByStatusDay
	}
	return s
}

// Causes say what each line of the breakdown has added to the profit since the baseline; a loss is negative.
type Causes struct {
	Income, Costs, Overheads, LatePenalties evaluate.Cents
	IdleCrews, WaitingUnits                 evaluate.Cents
	Interest, Discounting                   evaluate.Cents
	// Payments are the sums paid on dates.
	Payments evaluate.Cents
	// Other is 0, unless the baseline was edited so that its own lines do not add up.
	Other evaluate.Cents
}

// Forecast sets a result against the baseline.
type Forecast struct {
	// Gain is the profit less the baseline's, and the exact sum of Causes.
	Gain   evaluate.Cents
	Causes Causes
	// Slip is the days by which the job ends later.
	Slip int
	// Handovers gives each unit's finish in the baseline, in file order: 0 for one that it did not have.
	Handovers []int
}

// Compare returns nil for a project with no baseline.
func Compare(p *model.Project, r *evaluate.Result) *Forecast {
	if !HasBaseline(p) {
		return nil
	}
	f := Since(p.Progress.Baseline, r)
	f.Handovers = make([]int, len(p.Units))
	for u, unit := range p.Units {
		for _, work := range unit.Works {
			if work.Baseline != nil {
				f.Handovers[u] = max(f.Handovers[u], work.Baseline.Finish)
			}
		}
	}
	return f
}

// Since sets a result against any earlier figures. It gives no Handovers.
func Since(was *model.Baseline, r *evaluate.Result) *Forecast {
	now := r.Breakdown
	saved := func(was float64, now evaluate.Cents) evaluate.Cents { return evaluate.Round(was) - now }
	c := Causes{
		Income: -saved(was.Income, now.Income), Costs: saved(was.DirectCost, now.DirectCost),
		Overheads: saved(was.IndirectCost, now.IndirectCost), LatePenalties: saved(was.LatePenalty, now.LatePenalty),
		WaitingUnits: saved(was.UnitWaitCost, now.UnitWaitCost), Payments: saved(was.Payments, now.Payments),
		Interest: saved(was.Interest, now.Interest), Discounting: saved(was.Discounting, now.Discounting),
	}
	c.IdleCrews = saved(was.IdlePenalty, now.IdlePenalty) - c.WaitingUnits
	gain := -saved(was.Profit, now.Profit)
	c.Other = gain - c.Income - c.Costs - c.Overheads - c.LatePenalties - c.IdleCrews - c.WaitingUnits -
		c.Payments - c.Interest - c.Discounting
	return &Forecast{Gain: gain, Causes: c, Slip: r.Duration - was.Duration}
}

// mostForecasts is ten years of weekly updates. Past it the oldest go, but for the first.
const mostForecasts = 520

// KeepForecast adds a result to the project's forecasts, in place of any for its status day or a later one.
func KeepForecast(p *model.Project, r *evaluate.Result) {
	if p.WithoutMoney {
		return
	}
	p.Forecasts = append(slices.Clip(Earlier(p)), model.Forecast{StatusDay: p.StatusDay(), Figures: figuresOf(r)})
	if extra := len(p.Forecasts) - mostForecasts; extra > 0 {
		p.Forecasts = slices.Delete(p.Forecasts, 1, 1+extra)
	}
}

// Earlier returns the forecasts kept before the status day, the earliest first.
func Earlier(p *model.Project) []model.Forecast {
	earlier := slices.DeleteFunc(slices.Clone(p.Forecasts), func(f model.Forecast) bool { return f.StatusDay >= p.StatusDay() })
	slices.SortStableFunc(earlier, func(a, b model.Forecast) int { return a.StatusDay - b.StatusDay })
	return earlier
}

// MonthAgo returns the index in Earlier of the latest forecast that is at least four weeks old, or else 0.
func MonthAgo(p *model.Project) (index int) {
	for i, kept := range Earlier(p) {
		if WeeksOn(p, kept.StatusDay, 4) <= p.StatusDay() {
			index = i
		}
	}
	return index
}
