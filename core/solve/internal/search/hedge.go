package search

import (
	"math"
	"slices"
	"time"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
)

// Hedger is one lane of the search for the best mean profit. It anneals as Auto does, but knows a move's worth
// only by running it against the present plan on the same draws, for as many runs as it takes to tell.
// One run counts as one evaluation.
type Hedger struct {
	*mover
	duel *duel
	// scale is the loss of a typical move, by which temperatures are set.
	scale float64
	// starts are the plans that are still to be tried as the best one's rivals.
	starts []fast.Solution
}

// NewHedger returns a lane for a job whose Objective is the mean over the same sample.
func NewHedger(j *Job, sample *runs.Sample) *Hedger {
	h := &Hedger{mover: newMover(j), duel: newDuel(j.Problem, sample, &j.Best)}
	h.board, h.plan = h.duel, &h.duel.plan
	return h
}

// Aside returns a job on another problem with the same choices, which takes a share of this one's whole budget.
// Its end must be called once it is done.
func (j *Job) Aside(p *fast.Problem, start *fast.Solution, share float64) (aside *Job, end func()) {
	aside = NewJob(p, *start, j.Dice.next(), j.Lane, j.Lanes)
	budget, used := Budget{Time: time.Duration(float64(j.budget.Time) * share)}, j.Used
	if j.budget.Evaluations > 0 {
		budget.Evaluations = max(1, min(int64(float64(j.budget.Evaluations)*share), j.budget.Evaluations-used))
	}
	aside.Begin(budget, func() bool {
		j.Used = used + aside.Used
		j.over = j.over || !j.report()
		return !j.over
	})
	return aside, func() {
		j.Used = used + aside.Used
		j.check(0)
	}
}

// Seed finds starts: the best plans without risk of the problems given, each of which has its trades at another pace.
func (h *Hedger) Seed(paced []*fast.Problem) {
	from := h.Best.Clone()
	for i, p := range paced {
		aside, end := h.Aside(p, &from, 0.9/float64(len(paced)))
		if h.Anchor != nil {
			aside.Anchor = NewAnchor(p, &h.Anchor.Solution, h.Anchor.Cost)
			aside.Rescore()
		}
		NewAuto(aside).Explore()
		end()
		if from = aside.Best.Clone(); i == 0 || !h.Over() {
			h.starts = append(h.starts, from)
			h.judge(&from)
		}
	}
}

// judge scores a solution on the whole sample, and keeps it if it is the best.
func (h *Hedger) judge(s *fast.Solution) fast.Score {
	h.Spend(h.duel.present.Runs())
	return h.Consider(s)
}

// Explore gives each start a short cooling, and then tries other firms and crews on the best.
func (h *Hedger) Explore() {
	if !h.begin(&h.Best) {
		return
	}
	h.fitScale()
	share := 1.0
	if h.hires != nil {
		share = T("hshare", 0.3)
	}
	for i := range h.starts {
		if h.begin(&h.starts[i]) {
			h.cool(T("h1", 0.05), T("c1", 0.01), int(T("n1", 32)), share*float64(i+1)/float64(len(h.starts)))
			h.judge(h.plan)
		}
	}
	if h.starts = nil; h.hires != nil {
		h.tryHires()
	}
}

// Refine cools the best plan until the budget ends.
func (h *Hedger) Refine() {
	if !h.begin(&h.Best) {
		return
	}
	if h.scale == 0 {
		h.fitScale()
	}
	h.cool(T("h2", 0.05), T("c2", 0.005), int(T("n2", 64)), 0.6)
	h.judge(h.plan)
	h.cool(T("c2", 0.005), 0.001, int(T("n3", 256)), 1)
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
		for range 40 {
			charge := h.Anchor.charge(h.plan)
			h.anyMove()
			h.settle(h.Anchor.charge(h.plan)-charge-h.Dice.Allowance(temperature), most)
		}
	}
}

// anyMove makes more of the arrivals than Auto does, since they are the buffers between the trades.
func (h *Hedger) anyMove() {
	if len(h.Problem.Movable) == 0 || h.Dice.Fraction() > T("arr", 0.1) {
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
}

// tryHires staffs a trade or two of the best plan in another way, mends the plan to suit, and keeps it if it is then better.
// A single move seldom gains from other firms or crews, since the arrivals and the order no longer fit.
func (h *Hedger) tryHires() {
	for h.begin(&h.Best) {
		h.mover.begin()
		h.duel.turn(h.Dice)
		found, gain := h.Best.Clone(), math.Inf(-1)
		for i := 0; i < int(T("pick", 12)) && h.Spend(2*runs.Block); i++ {
			h.mover.begin()
			for h.hire(h.anyHire(h.plan)); h.Dice.Below(3) == 0; {
				h.hire(h.anyHire(h.plan))
			}
			if lineupOf(h.Problem, h.plan) != lineupOf(h.Problem, &h.Best) && h.duel.rival.Load(h.plan).Usable() {
				if g := h.duel.gain(2 * runs.Block); g > gain {
					gain = g
					found.Set(h.plan)
				}
			}
			h.undo()
		}
		if !h.begin(&found) {
			return
		}
		h.mend()
	}
}

// mend descends from the board for as long as it is catching up with the best plan.
func (h *Hedger) mend() {
	hires := h.hires
	defer func() { h.hires = hires }()
	h.hires = nil // or the first move would take the change back
	if !h.focus(0, h.Problem.N) {
		h.judge(h.plan)
		return
	}
	behind := math.Inf(1)
	for moves := int(T("mend", 150)); !h.Over(); moves += moves / 2 {
		for i := range moves {
			if i%40 == 0 {
				h.duel.turn(h.Dice)
			}
			charge := h.Anchor.charge(h.plan)
			if h.mover.begin(); i%2 == 0 && len(h.Problem.Movable) > 0 {
				h.changeArrivals()
			} else {
				h.move()
			}
			h.settle(h.Anchor.charge(h.plan)-charge, 4*runs.Block)
		}
		lead := h.Score.Profit - h.judge(h.plan).Profit
		if lead <= 0 || lead > T("far", 30)*h.scale || lead > 2*(behind-lead) {
			return
		}
		behind = lead
	}
}
