package expected

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/runs"
	"crewflow/core/solve/internal/lineup"
)

// candidate is another way to staff a team, the arrival that suits it, and what the two gain by themselves.
type candidate struct {
	lineup.Staffing
	arrival int32
	gain    float64
}

// tryLineups staffs one team of the best plan in another way, mends the plan to suit, and keeps it if it is then better.
// A single move seldom gains from other firms or crews, since the arrivals and the order no longer fit.
func (e *Search) tryLineups(until float64) {
	// Workers take the most promising in turn. Those further down the list are hopeless.
	const mostTries = 5
	trial, stride := e.Best.Clone(), min(e.Workers, 2)
	for again := true; again && e.Fraction() < until && e.mount(&e.Best); {
		candidates, score := e.candidates(), e.Score
		again = false
		for i := e.Index % stride; i < min(len(candidates), mostTries*stride) && !again && e.Fraction() < until; i += stride {
			trial.Set(&e.Best)
			candidates[i].Apply(&trial)
			trial.Arrivals[candidates[i].Lead()] = candidates[i].arrival
			if e.mount(&trial) {
				e.mend()
			}
			again = e.Score != score
		}
	}
}

// candidates rates each staffing that is within a crew of the draft's, on a few runs.
func (e *Search) candidates() (all []candidate) {
	p, present := e.Problem, e.Plan.Clone()
	own := lineup.Key(p, &present)
	for _, options := range e.Staffings {
		t := options[0].Lead()
		arrivals := []int32{present.Arrivals[t]}
		if slices.Contains(p.Movable, int32(t)) {
			// A faster trade should come later than this one does, and a slower one sooner.
			start, step := e.paired.Start(t), p.Work(t, p.Trades[t].Open[0]).MaxDays
			arrivals = append(arrivals, 0, max(0, start-step), start+step, start+3*step)
		}
		for _, option := range options {
			if !option.Near(&present) {
				continue
			}
			best := candidate{Staffing: option, gain: math.Inf(-1)}
			option.Apply(e.Plan)
			for i := 0; i < len(arrivals) && lineup.Key(p, e.Plan) != own && e.Spend(2*runs.Block); i++ {
				e.Plan.Arrivals[t] = arrivals[i]
				if e.paired.rival.Load(e.Plan).Usable() {
					if gain := e.paired.gain(2 * runs.Block); gain > best.gain {
						best.arrival, best.gain = arrivals[i], gain
					}
				}
			}
			e.Plan.Set(&present)
			if !math.IsInf(best.gain, 0) {
				all = append(all, best)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.gain, a.gain) })
	return all
}

// mend descends from the draft for as long as it is catching up with the best plan. Other teams may be staffed anew too.
func (e *Search) mend() {
	behind, best := e.Score.Profit-e.judge(e.Plan).Profit, lineup.Key(e.Problem, &e.Best)
	for moves := 200; !e.Over(); moves += moves / 2 {
		for i := range moves {
			if i%movesATurn == 0 {
				e.paired.turn(e.Dice)
			}
			charge := e.Anchor.Charge(e.Plan)
			e.anyMove(0.4)
			if e.Restaffed() && lineup.Key(e.Problem, e.Plan) == best {
				e.Undo() // that would be to give up
				continue
			}
			e.decide(e.Anchor.Charge(e.Plan)-charge, 6*runs.Block)
		}
		lead := e.Score.Profit - e.judge(e.Plan).Profit
		near := lead < 1.5*e.scale && moves < 400 // it gets two more goes, however it fared
		if lead <= 0 || lead > 2*(behind-lead) && !near {
			return
		}
		behind = lead
	}
}
