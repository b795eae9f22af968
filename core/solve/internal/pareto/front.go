// Package pareto keeps the plans that no other beats in both profit and duration, or in both profit and peak debt.
package pareto

import (
	"math"
	"slices"
	"sort"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/search"
)

// Point is a plan on a Front. Cost is its duration in days or its peak debt in cents, and Profit is in cents.
type Point struct {
	Cost, Profit float64
	Solution     fast.Solution
}

// Front keeps the plans that no other beats in both cost and profit.
type Front struct {
	// ByDebt makes the cost the peak debt, and not the duration.
	ByDebt bool
	// Points rise in cost and in profit.
	Points []Point
	// Most, unless 0, bounds their number: past it, the one that adds least goes.
	Most int
}

// Watch has the front see each plan of a search that keeps the limits of a problem.
func (f *Front) Watch(st *search.State, limits *fast.Problem) {
	st.Watch = func(s *fast.Solution, score fast.Score) {
		e := st.Evaluator
		if !score.Usable() || e.PeakDebt > limits.DebtLimit || limits.MaxDuration > 0 && int(e.Duration) > limits.MaxDuration {
			return
		}
		cost := float64(e.Duration)
		if f.ByDebt {
			cost = math.Round(100 * e.PeakDebt)
		}
		f.Offer(Point{cost, math.Round(100 * score.Profit), *s})
	}
}

// Within returns the index of the best point that costs no more than a limit, or -1.
func (f *Front) Within(limit float64) int {
	return sort.Search(len(f.Points), func(i int) bool { return f.Points[i].Cost > limit }) - 1
}

// Offer keeps a copy of a point unless another is as good, and drops those that it beats.
func (f *Front) Offer(p Point) {
	from := f.Within(p.Cost)
	if from >= 0 && f.Points[from].Profit >= p.Profit {
		return
	}
	if from < 0 || f.Points[from].Cost < p.Cost {
		from++
	}
	to := from
	for to < len(f.Points) && f.Points[to].Profit <= p.Profit {
		to++
	}
	p.Solution = p.Solution.Clone()
	f.Points = slices.Replace(f.Points, from, to, p)
	if f.Most > 0 {
		f.Thin(f.Most)
	}
}

// Thin drops the points that add least until so many are left. The two ends stay.
func (f *Front) Thin(most int) {
	for len(f.Points) > max(2, most) {
		least, area := 0, math.Inf(1)
		for i := 1; i < len(f.Points)-1; i++ {
			if adds := (f.Points[i+1].Cost - f.Points[i].Cost) * (f.Points[i].Profit - f.Points[i-1].Profit); adds < area {
				least, area = i, adds
			}
		}
		f.Points = slices.Delete(f.Points, least, least+1)
	}
}

// Capped returns the problem in which a plan that costs more than a limit has an excess.
func (f *Front) Capped(p *fast.Problem, limit float64) *fast.Problem {
	capped := *p
	if f.ByDebt {
		capped.Terms.CreditLimit, capped.DebtLimit = new(limit/100), limit/100+0.00499
	} else {
		capped.MaxDuration = max(1, int(limit))
	}
	return &capped
}

// Spread walks a few moves from one point after another, until the state's budget ends. It must be watched.
// That carries what was found for one limit to its neighbours, and fills the gaps between them.
func (f *Front) Spread(st *search.State) {
	draft, from := move.NewDraft(st), st.Best.Clone()
	draft.Weigh()
	for len(f.Points) > 0 && st.Spend(1) {
		from.Set(&f.Points[st.Dice.Below(len(f.Points))].Solution)
		st.Evaluator.Evaluate(&from)
		draft.Load(&from)
		if !draft.Focus(move.Scope{To: st.Problem.N}) {
			return
		}
		for i := 0; i < 50 && st.Spend(1); i++ {
			draft.Make(draft.Draw())
			st.Consider(draft.Plan)
			draft.Undo()
		}
	}
}
