package search

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/runs"
)

// candidate is another way to staff a trade, the arrival that suits it, and what the two gain by themselves.
type candidate struct {
	hire
	arrival int32
	gain    float64
}

// tryHires staffs one trade of the best plan in another way, mends the plan to suit, and keeps it if it is then better.
// A single move seldom gains from other firms or crews, since the arrivals and the order no longer fit.
func (h *Hedger) tryHires(until float64) {
	// Lanes take the most promising in turn. Those further down the list are hopeless.
	const mostTries = 5
	trial, stride := h.Best.Clone(), min(h.Lanes, 2)
	for again := true; again && h.Fraction() < until && h.begin(&h.Best); {
		candidates, score := h.candidates(), h.Score
		again = false
		for i := h.Lane % stride; i < min(len(candidates), mostTries*stride) && !again && h.Fraction() < until; i += stride {
			trial.Set(&h.Best)
			candidates[i].apply(&trial)
			if trial.Arrivals[candidates[i].trade] = candidates[i].arrival; h.begin(&trial) {
				h.mend()
			}
			again = h.Score != score
		}
	}
}

// candidates rates each hire that is within a crew of the board's, on a few runs.
func (h *Hedger) candidates() (all []candidate) {
	p, present := h.Problem, h.plan.Clone()
	lineup := lineupOf(p, &present)
	for t, options := range h.hires {
		arrivals := []int32{present.Arrivals[t]}
		if slices.Contains(p.Movable, int32(t)) {
			// A faster trade should come later than this one does, and a slower one sooner.
			start, step := h.duel.Start(t), p.Work(t, p.Trades[t].Open[0]).MaxDays
			arrivals = append(arrivals, 0, max(0, start-step), start+step, start+3*step)
		}
		for _, option := range options {
			if option.crews > present.Crews[t]+1 || option.crews+1 < present.Crews[t] {
				continue
			}
			best := candidate{hire: option, gain: math.Inf(-1)}
			option.apply(h.plan)
			for i := 0; i < len(arrivals) && lineupOf(p, h.plan) != lineup && h.Spend(2*runs.Block); i++ {
				if h.plan.Arrivals[t] = arrivals[i]; h.duel.rival.Load(h.plan).Usable() {
					if gain := h.duel.gain(2 * runs.Block); gain > best.gain {
						best.arrival, best.gain = arrivals[i], gain
					}
				}
			}
			if h.plan.Set(&present); !math.IsInf(best.gain, 0) {
				all = append(all, best)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.gain, a.gain) })
	return all
}

// mend descends from the board for as long as it is catching up with the best plan. Other trades may change their hires too.
func (h *Hedger) mend() {
	behind, best := h.Score.Profit-h.judge(h.plan).Profit, lineupOf(h.Problem, &h.Best)
	for moves := 200; !h.Over(); moves += moves / 2 {
		for i := range moves {
			if i%movesATurn == 0 {
				h.duel.turn(h.Dice)
			}
			charge := h.Anchor.charge(h.plan)
			if h.anyMove(0.4); len(h.oldCrews) > 0 && lineupOf(h.Problem, h.plan) == best {
				h.undo() // that would be to give up
				continue
			}
			h.settle(h.Anchor.charge(h.plan)-charge, 6*runs.Block)
		}
		lead := h.Score.Profit - h.judge(h.plan).Profit
		near := lead < 1.5*h.scale && moves < 400 // it gets two more goes, however it fared
		if lead <= 0 || lead > 2*(behind-lead) && !near {
			return
		}
		behind = lead
	}
}
