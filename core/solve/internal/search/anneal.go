package search

import (
	"math"
	"slices"

	"crewflow/core/solve/internal/fast"
)

// annealer cools a board over order, bids and arrivals together.
type annealer struct {
	*mover
	// strict makes every accepted move pass the full evaluator, which alone sees the peak debt.
	strict bool
	// score is the board's, when strict.
	score fast.Score
	// debtPrice is what a unit of debt above the limit costs the search.
	debtPrice float64
	// peak is the best plan of this cooling.
	peak      fast.Solution
	peakScore fast.Score
}

var Stats [8][3]int

// heat is one cooling: its temperatures, and the evaluations and part of the budget that it may take.
type heat struct {
	hot, cold   float64
	evaluations int64
	until       float64
}

var strictEnv = env("STRICT", 0)

func (a *annealer) cool(start *fast.Solution, h heat) {
	if a.score = a.Consider(start); !a.score.Usable() {
		return
	}
	a.load(start)
	a.peak.Set(start)
	a.peakScore = a.score
	a.strict = a.Problem.Limited() || strictEnv > 0
	used, fraction := a.Used, a.Fraction()
	stride := int(max(20, min(h.evaluations/100, 2000)))
	for {
		progress := max(float64(a.Used-used)/float64(h.evaluations), (a.Fraction()-fraction)/(h.until-fraction))
		if !(progress < 1) || a.Over() {
			return
		}
		a.walk(h.hot*power(h.cold/h.hot, progress), stride)
		a.check()
	}
}

// check evaluates the board in full, keeps it if it is the best, and corrects its prices.
func (a *annealer) check() {
	a.score = a.Consider(&a.board.Solution)
	a.note()
	a.board.Refit(a.Evaluator)
}

func (a *annealer) note() {
	if a.score.Beats(a.peakScore) {
		a.peakScore = a.score
		a.peak.Set(&a.board.Solution)
	}
}

func (a *annealer) merit(score fast.Score) float64 { return score.Profit - float64(a.debtPrice*score.Excess) }

// walk makes moves at one temperature.
func (a *annealer) walk(temperature float64, moves int) {
	b := a.board
	rest := 0
	for ; moves > 0 && a.Spend(1); moves-- {
		rest--
		current := b.Worth
		if a.strict {
			current = a.merit(a.score)
		}
		floor := current - a.Dice.Allowance(temperature)
		kind := a.move()
		worth := b.Try(a.change)
		Stats[kind][0]++
		if !(worth >= floor) {
			a.undo()
			continue
		}
		if math.Abs(worth-b.Worth) > 1e-6 {
			Stats[kind][1]++
		} else {
			Stats[kind][2]++
		}
		if a.strict {
			score := a.Consider(&b.Solution)
			if !(a.merit(score) >= floor) {
				a.undo()
				continue
			}
			a.score = score
			a.note()
		}
		a.keep()
		if !a.strict && rest <= 0 && b.Worth > a.peakScore.Profit+1e-4 {
			a.check()
			rest = len(b.Bids) / 32
		}
	}
}

// typicalLoss returns the loss of a typical worsening move from a solution, which sets the scale of temperature.
func (a *annealer) typicalLoss(s *fast.Solution) float64 {
	a.Consider(s)
	a.load(s)
	var losses []float64
	for i := 0; i < 300 && a.Spend(1); i++ {
		a.move()
		if loss := a.board.Worth - a.board.Try(a.change); loss > 1e-6 && !math.IsInf(loss, 0) {
			losses = append(losses, loss)
		}
		a.undo()
	}
	if len(losses) == 0 {
		return 1
	}
	slices.Sort(losses)
	return losses[len(losses)/2]
}
