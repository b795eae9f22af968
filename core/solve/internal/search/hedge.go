package search

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
)

// Temperatures, in losses of a typical move. The noise of the runs adds heat of its own.
const hedgeHot, hedgeWarm, hedgeCool, hedgeCold = 0.35, 0.1, 0.025, 0.001

// movesATurn are judged on the same runs, so that the present plan need not be run again for each.
const movesATurn = 40

// Hedger is one lane of the search for the best mean profit. It anneals as Auto does, but knows a move's worth
// only by running it against the present plan on the same draws, for as many runs as it takes to tell.
// One run counts as one evaluation.
type Hedger struct {
	*mover
	duel *duel
	// scale is the loss of a typical move, by which temperatures are set.
	scale float64
}

// NewHedger returns a lane for a job whose Objective is the mean over the same sample.
func NewHedger(j *Job, sample *runs.Sample) *Hedger {
	h := &Hedger{mover: newMover(j), duel: newDuel(j.Problem, sample, &j.Best)}
	h.board, h.plan, h.leads.Follower = h.duel, &h.duel.plan, nil
	return h
}

// Seed finds a start among the best plans without risk of some problems, each of which has its trades at another pace.
func (h *Hedger) Seed(paced []*fast.Problem) {
	from := h.Best.Clone()
	for _, p := range paced {
		aside, end := h.Aside(p, &from, 0.9/float64(len(paced)))
		if h.Anchor != nil {
			aside.Anchor = NewAnchor(p, &h.Anchor.Solution, h.Anchor.Cost)
			aside.Rescore()
		}
		NewAuto(aside).Explore()
		end()
		from = aside.Best
		if h.judge(&from); h.Over() {
			return
		}
	}
}

// judge scores a solution on the whole sample, and keeps it if it is the best.
func (h *Hedger) judge(s *fast.Solution) fast.Score {
	h.Spend(h.duel.present.Runs())
	return h.Consider(s)
}

// Explore cools the best plan until the budget ends.
func (h *Hedger) Explore() { h.anneal(hedgeHot) }

// Refine tries other firms and crews on the best plan, and then cools it gently until the budget ends.
func (h *Hedger) Refine() {
	if h.hires != nil && h.scale > 0 {
		h.tryHires(0.4)
	}
	h.anneal(hedgeWarm)
}

// Polish descends from the best plan on many runs a move. It goes back to that plan now and then, in case the noise has led it astray.
func (h *Hedger) Polish() {
	if h.hires != nil && h.scale > 0 {
		h.tryHires(0.25)
	}
	for _, until := range []float64{0.5, 0.75, 1} {
		if h.scale > 0 && h.begin(&h.Best) {
			h.cool(hedgeCool/4, hedgeCold, 32*runs.Block, until)
			h.judge(h.plan)
		}
	}
}

// anneal cools the best plan until the budget ends: first on few runs a move, and at the end on many.
func (h *Hedger) anneal(hot float64) {
	if !h.begin(&h.Best) {
		return
	}
	if h.scale == 0 {
		h.fitScale()
	}
	h.cool(hot, hedgeCool, 8*runs.Block, h.Fraction()+float64(0.65*(1-h.Fraction())))
	h.judge(h.plan)
	h.cool(hedgeCool, hedgeCold, 32*runs.Block, 1)
	h.judge(h.plan)
}

// begin puts a solution on the board, and reports whether there are moves to make and budget for them.
func (h *Hedger) begin(s *fast.Solution) bool {
	h.load(s)
	h.weigh()
	return h.duel.score.Usable() && h.focus(0, h.Problem.N) && h.Spend(1)
}

// cool anneals the board until a part of the budget is used. A move gets at most so many runs.
func (h *Hedger) cool(hot, cold float64, most int, until float64) {
	for from := h.Fraction(); !h.Over() && h.Fraction() < until; {
		temperature := h.scale * hot * power(cold/hot, (h.Fraction()-from)/(until-from))
		h.duel.turn(h.Dice)
		for range movesATurn {
			charge := h.Anchor.charge(h.plan)
			h.anyMove(0.1)
			h.settle(h.Anchor.charge(h.plan)-charge-h.Dice.Allowance(temperature), most)
		}
	}
}

// anyMove gives the arrivals a share of the moves beyond what Auto does, since they are the buffers between the trades.
func (h *Hedger) anyMove(arrivals float64) {
	if len(h.Problem.Movable) == 0 || h.Dice.Fraction() > arrivals {
		h.move()
		return
	}
	h.mover.begin()
	h.changeArrivals()
}

// settle keeps the move just made if it adds more than a floor to the mean profit, and otherwise takes it back.
func (h *Hedger) settle(floor float64, most int) {
	if h.Spend(1) && !h.idle() && h.duel.wins(floor, most, h.Spend) {
		h.keep()
	} else {
		h.undo()
	}
}

// fitScale measures the median loss of the moves that worsen the board.
func (h *Hedger) fitScale() {
	var losses []float64
	for i := 0; i < 100 && h.Spend(runs.Block); i++ {
		if h.move(); h.duel.rival.Load(h.plan).Usable() {
			if loss := -h.duel.gain(runs.Block); loss > 1e-6 {
				losses = append(losses, loss)
			}
		}
		h.undo()
	}
	if h.scale = 1; losses != nil {
		slices.Sort(losses)
		h.scale = losses[len(losses)/2]
	}
	h.duel.hopeless, h.duel.unseen = h.scale/2, h.scale/4
}
