// Package search holds what the algorithms share. Each of those only steps: its State keeps the budget, the dice and the best plan.
package search

import (
	"math"
	"time"

	"crewflow/core/internal/fast"
)

// Budget limits a piece of work; a zero field sets no limit.
type Budget struct {
	Time        time.Duration
	Evaluations int64
}

// reportInterval is the longest wait between the reports of a run, all workers together.
// They come sooner at first, when better plans do.
const reportInterval = 50 * time.Millisecond

// Objective scores a solution by something other than its profit as planned.
type Objective interface {
	Evaluate(*fast.Solution) fast.Score
	// Runs returns the evaluations that this takes.
	Runs() int
}

// State is one worker's part in a search.
type State struct {
	Problem   *fast.Problem
	Evaluator *fast.Evaluator
	Dice      *Dice
	// Index numbers this one among the Workers of its run.
	Index, Workers int

	// Objective, when set, scores plans in place of the Evaluator. Anchor, when set, charges for each change.
	// Call Rescore after setting either.
	Objective Objective
	Anchor    *Anchor
	// Watch, when set, sees each solution that is considered, while the Evaluator still holds it.
	Watch func(*fast.Solution, fast.Score)

	Best  fast.Solution
	Score fast.Score
	// Used counts evaluations since Begin.
	Used int64

	budget    Budget
	began     time.Time
	elapsed   time.Duration
	created   time.Time
	reportDue time.Time
	nextCheck int64
	over      bool
	report    func() (goOn bool)
}

// NewState returns a state whose best plan is the start.
func NewState(p *fast.Problem, start fast.Solution, seed uint64, index, workers int) *State {
	st := &State{Problem: p, Evaluator: fast.NewEvaluator(p), Dice: NewDice(seed, index), Index: index, Workers: workers, Best: start.Clone()}
	st.created = time.Now()
	st.Rescore()
	return st
}

// Rescore scores the best plan afresh.
func (st *State) Rescore() { st.Score = st.charged(&st.Best) }

// Judge scores a solution by the objective, and leaves its schedule in the Evaluator.
func (st *State) Judge(s *fast.Solution) fast.Score {
	if !st.Problem.Allows(s.Order) {
		return fast.Forbidden
	}
	score := st.Evaluator.Evaluate(s)
	if st.Objective != nil && score.Usable() {
		return st.Objective.Evaluate(s)
	}
	return score
}

// Cost returns the evaluations that it takes to judge one solution.
func (st *State) Cost() int {
	if st.Objective == nil {
		return 1
	}
	return st.Objective.Runs()
}

func (st *State) charged(s *fast.Solution) fast.Score {
	score := st.Judge(s)
	score.Profit -= st.Anchor.Charge(s)
	return score
}

// Begin starts a budget. Spend calls report now and then, and ends the budget when it returns false.
func (st *State) Begin(budget Budget, report func() bool) {
	st.budget, st.report = budget, report
	st.began, st.elapsed = time.Now(), 0
	st.Used, st.nextCheck, st.over = 0, 0, false
}

// Spend takes evaluations from the budget. It returns false, now and from then on, when they are not to be had.
func (st *State) Spend(evaluations int) bool {
	st.Used += int64(evaluations)
	if st.Used > st.nextCheck {
		return st.check(int64(evaluations))
	}
	return true
}

// check polls the clock, because a busy loop in WebAssembly starves timers.
func (st *State) check(wanted int64) bool {
	now := time.Now()
	st.elapsed = now.Sub(st.began)
	limit := st.budget.Evaluations
	if limit == 0 {
		limit = math.MaxInt64
	}
	st.over = st.over || st.Used > limit || st.budget.Time > 0 && st.elapsed >= st.budget.Time
	if !st.over && now.After(st.reportDue) {
		st.reportDue = now.Add(min(now.Sub(st.created)/8+2*time.Millisecond, reportInterval*time.Duration(min(st.Workers, 8))))
		st.over = !st.report()
	}
	if st.over {
		st.Used, st.nextCheck = st.Used-wanted, -1
		return false
	}
	const worksPerCheck = 30000
	st.nextCheck = min(limit, st.Used+int64(worksPerCheck/(len(st.Problem.Works)+20)))
	return true
}

// Over reports whether the budget has ended.
func (st *State) Over() bool { return st.over }

// Fraction returns the part of the budget used.
func (st *State) Fraction() float64 {
	fraction := 0.0
	if st.budget.Evaluations > 0 {
		fraction = float64(st.Used) / float64(st.budget.Evaluations)
	}
	if st.budget.Time > 0 {
		fraction = max(fraction, float64(st.elapsed)/float64(st.budget.Time))
	}
	return fraction
}

// Consider evaluates a solution, keeps it if it is the best so far, and returns its score.
func (st *State) Consider(s *fast.Solution) fast.Score {
	score := st.charged(s)
	if st.Watch != nil {
		st.Watch(s, score)
	}
	if score.Beats(st.Score) {
		st.Score = score
		st.Best.Set(s)
	}
	return score
}

// OtherBid returns a random bid for an open work, other than the one given unless that has no rival.
func (st *State) OtherBid(work int, than uint8) uint8 {
	from, to := st.Problem.Works[work].Rivals(than)
	if to-from < 2 {
		return than
	}
	return from + uint8(st.Dice.Other(int(to-from), int(than-from)))
}
