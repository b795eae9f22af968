// Package expected is the sample-average search for the best mean profit over risk runs.
package expected

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/solve/internal/anneal"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/search"
)

// Temperatures, in losses of a typical move. The noise of the runs adds heat of its own.
const hotHeat, warmHeat, coolHeat, coldHeat = 0.35, 0.1, 0.025, 0.001

// movesATurn are judged on the same runs, so that the present plan need not be run again for each.
const movesATurn = 40

// Search is one worker's part of it. It anneals, but knows a move's worth
// only by running it against the present plan on the same draws, for as many runs as it takes to tell.
// One run counts as one evaluation.
type Search struct {
	*move.Draft
	paired *comparison
	// scale is the loss of a typical move, by which temperatures are set.
	scale float64
}

// New takes a state whose Objective is the mean over the same sample.
func New(st *search.State, sample *runs.Sample) *Search {
	paired := newComparison(st.Problem, sample, &st.Best)
	return &Search{Draft: move.NewDraftOn(st, paired), paired: paired}
}

// Seed finds a start among the best plans without risk of some problems, each of which has its trades at another pace.
func (e *Search) Seed(paced []*fast.Problem) {
	from := e.Best.Clone()
	for _, p := range paced {
		aside, end := e.Aside(p, &from, 0.9/float64(len(paced)))
		if e.Anchor != nil {
			aside.Anchor = search.NewAnchor(p, &e.Anchor.Solution, e.Anchor.Cost)
			aside.Rescore()
		}
		anneal.New(aside).Explore()
		end()
		from = aside.Best
		e.judge(&from)
		if e.Over() {
			return
		}
	}
}

// judge scores a solution on the whole sample, and keeps it if it is the best.
func (e *Search) judge(s *fast.Solution) fast.Score {
	e.Spend(e.paired.present.Runs())
	return e.Consider(s)
}

// Explore cools the best plan until the budget ends.
func (e *Search) Explore() { e.coolBest(hotHeat) }

// Refine tries other firms and crews on the best plan, and then cools it gently until the budget ends.
func (e *Search) Refine() {
	if e.Staffings != nil && e.scale > 0 {
		e.tryLineups(0.4)
	}
	e.coolBest(warmHeat)
}

// Polish descends from the best plan on many runs a move. It goes back to that plan now and then, in case the noise has led it astray.
func (e *Search) Polish() {
	if e.Staffings != nil && e.scale > 0 {
		e.tryLineups(0.25)
	}
	for _, until := range []float64{0.5, 0.75, 1} {
		if e.scale > 0 && e.mount(&e.Best) {
			e.cool(coolHeat/4, coldHeat, 32*runs.Block, until)
			e.judge(e.Plan)
		}
	}
}

// coolBest cools the best plan until the budget ends: first on few runs a move, and at the end on many.
func (e *Search) coolBest(hot float64) {
	if !e.mount(&e.Best) {
		return
	}
	if e.scale == 0 {
		e.fitScale()
	}
	e.cool(hot, coolHeat, 8*runs.Block, e.Fraction()+float64(0.65*(1-e.Fraction())))
	e.judge(e.Plan)
	e.cool(coolHeat, coldHeat, 32*runs.Block, 1)
	e.judge(e.Plan)
}

// mount makes a solution the draft, and reports whether there are moves to make and budget for them.
func (e *Search) mount(s *fast.Solution) bool {
	e.Load(s)
	e.Weigh()
	return e.paired.score.Usable() && e.Focus(move.Scope{To: e.Problem.N}) && e.Spend(1)
}

// cool anneals the draft until a part of the budget is used. A move gets at most so many runs.
func (e *Search) cool(hot, cold float64, most int, until float64) {
	for from := e.Fraction(); !e.Over() && e.Fraction() < until; {
		temperature := e.scale * hot * search.Power(cold/hot, (e.Fraction()-from)/(until-from))
		e.paired.turn(e.Dice)
		for range movesATurn {
			charge := e.Anchor.Charge(e.Plan)
			e.anyMove(0.1)
			e.decide(e.Anchor.Charge(e.Plan)-charge-e.Dice.Allowance(temperature), most)
		}
	}
}

// anyMove gives the arrivals a share of the moves beyond their usual one, since they are the buffers between the trades.
func (e *Search) anyMove(arrivals float64) {
	if len(e.Problem.Movable) == 0 || e.Dice.Fraction() > arrivals {
		e.Make(e.Draw())
		return
	}
	e.Make(move.Arrival)
}

// decide keeps the move just made if it adds more than a floor to the mean profit, and otherwise takes it back.
func (e *Search) decide(floor float64, most int) {
	if e.Spend(1) && !e.Idle() && e.paired.wins(floor, most, e.Spend) {
		e.Keep()
	} else {
		e.Undo()
	}
}

// fitScale measures the median loss of the moves that worsen the draft.
func (e *Search) fitScale() {
	var losses []float64
	for i := 0; i < 100 && e.Spend(runs.Block); i++ {
		e.Make(e.Draw())
		if e.paired.rival.Load(e.Plan).Usable() {
			if loss := -e.paired.gain(runs.Block); loss > 1e-6 {
				losses = append(losses, loss)
			}
		}
		e.Undo()
	}
	e.scale = 1
	if losses != nil {
		slices.Sort(losses)
		e.scale = losses[len(losses)/2]
	}
	e.paired.hopeless, e.paired.unseen = e.scale/2, e.scale/4
}
