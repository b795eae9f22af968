// Package search holds the algorithms, one a file. Each only steps: its Job keeps the budget and the best plan.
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

// reportInterval is the longest wait between the reports of a run, all lanes together.
// They come sooner at first, when better plans do.
const reportInterval = 50 * time.Millisecond

// Objective scores a solution by something other than its profit as planned.
type Objective interface {
	Evaluate(*fast.Solution) fast.Score
}

// Job is one lane's share of a run.
type Job struct {
	Problem   *fast.Problem
	Evaluator *fast.Evaluator
	Dice      *Dice
	// Lane numbers this job among the Lanes of its run.
	Lane, Lanes int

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

// NewJob returns a job whose best plan is the start.
func NewJob(p *fast.Problem, start fast.Solution, seed uint64, lane, lanes int) *Job {
	j := &Job{Problem: p, Evaluator: fast.NewEvaluator(p), Dice: NewDice(seed, lane), Lane: lane, Lanes: lanes, Best: start.Clone()}
	j.created = time.Now()
	j.Rescore()
	return j
}

// Rescore scores the best plan afresh.
func (j *Job) Rescore() { j.Score = j.charged(&j.Best) }

// Judge scores a solution by the objective, and leaves its schedule in the Evaluator.
func (j *Job) Judge(s *fast.Solution) fast.Score {
	score := j.Evaluator.Evaluate(s)
	if j.Objective != nil && score.Usable() {
		return j.Objective.Evaluate(s)
	}
	return score
}

func (j *Job) charged(s *fast.Solution) fast.Score {
	score := j.Judge(s)
	score.Profit -= j.Anchor.charge(s)
	return score
}

// Begin starts a budget. Spend calls report now and then, and ends the budget when it returns false.
func (j *Job) Begin(budget Budget, report func() bool) {
	j.budget, j.report = budget, report
	j.began, j.elapsed = time.Now(), 0
	j.Used, j.nextCheck, j.over = 0, 0, false
}

// Spend takes evaluations from the budget. It returns false, now and from then on, when they are not to be had.
func (j *Job) Spend(evaluations int) bool {
	if j.Used += int64(evaluations); j.Used > j.nextCheck {
		return j.check(int64(evaluations))
	}
	return true
}

// check polls the clock, because a busy loop in WebAssembly starves timers.
func (j *Job) check(wanted int64) bool {
	now := time.Now()
	j.elapsed = now.Sub(j.began)
	limit := j.budget.Evaluations
	if limit == 0 {
		limit = math.MaxInt64
	}
	j.over = j.over || j.Used > limit || j.budget.Time > 0 && j.elapsed >= j.budget.Time
	if !j.over && now.After(j.reportDue) {
		j.reportDue = now.Add(min(now.Sub(j.created)/8+2*time.Millisecond, reportInterval*time.Duration(min(j.Lanes, 8))))
		j.over = !j.report()
	}
	if j.over {
		j.Used, j.nextCheck = j.Used-wanted, -1
		return false
	}
	const worksPerCheck = 30000
	j.nextCheck = min(limit, j.Used+int64(worksPerCheck/(len(j.Problem.Works)+20)))
	return true
}

// Over reports whether the budget has ended.
func (j *Job) Over() bool { return j.over }

// Fraction returns the part of the budget used.
func (j *Job) Fraction() float64 {
	fraction := 0.0
	if j.budget.Evaluations > 0 {
		fraction = float64(j.Used) / float64(j.budget.Evaluations)
	}
	if j.budget.Time > 0 {
		fraction = max(fraction, float64(j.elapsed)/float64(j.budget.Time))
	}
	return fraction
}

// Consider evaluates a solution, keeps it if it is the best so far, and returns its score.
func (j *Job) Consider(s *fast.Solution) fast.Score {
	score := j.charged(s)
	if j.Watch != nil {
		j.Watch(s, score)
	}
	if score.Beats(j.Score) {
		j.Score = score
		j.Best.Set(s)
	}
	return score
}

// shuffleOrder puts the units that are not pinned in random order.
func (j *Job) shuffleOrder(s *fast.Solution) {
	slots := j.Problem.Slots
	for i := len(slots) - 1; i > 0; i-- {
		a, b := slots[i], slots[j.Dice.Below(i+1)]
		s.Order[a], s.Order[b] = s.Order[b], s.Order[a]
	}
}

// drawBids picks every open bid at random, within the packages as they are let.
func (j *Job) drawBids(bids []uint8) {
	for _, work := range j.Problem.Choices {
		from, to := j.Problem.Works[work].Rivals(bids[work])
		bids[work] = from + uint8(j.Dice.Below(int(to-from)))
	}
}

// otherBid returns a random bid for an open work, other than the one given unless that has no rival.
func (j *Job) otherBid(work int, than uint8) uint8 {
	from, to := j.Problem.Works[work].Rivals(than)
	if to-from < 2 {
		return than
	}
	return from + uint8(j.Dice.Other(int(to-from), int(than-from)))
}
