package solve

import (
	"math"
	"time"

	"crewflow/core/internal/fast"
)

// Evidence says how settled the outcome of a search is. It proves nothing.
type Evidence struct {
	// Starts is the number of workers that first searched on their own, and
	// Agreeing the number that so came within 0.1 % of the best profit found.
	Starts, Agreeing int
	// Quiet is how long the search went on after it had come within 0.1 % of that profit.
	Quiet time.Duration
	// Settled means that the outcome is proven, or that this was at least half of its time and most starts agree, two at the least.
	Settled bool
}

// gain is a better score, and when the run heard of it.
type gain struct {
	score fast.Score
	at    time.Time
}

func near(score, best fast.Score) bool {
	const within = 0.001
	if best.Excess > 0 {
		return score.Excess <= best.Excess*(1+within)
	}
	return score.Excess == 0 && score.Profit >= best.Profit-within*math.Abs(best.Profit)
}

func (d *driver) evidence() Evidence {
	e := Evidence{Starts: len(d.starts)}
	for _, score := range d.starts {
		if near(score, d.best.score) {
			e.Agreeing++
		}
	}
	for _, g := range d.gains {
		if near(g.score, d.best.score) {
			e.Quiet = min(time.Since(g.at), time.Since(d.searching))
			break
		}
	}
	e.Settled = d.proven || e.Agreeing > max(1, e.Starts/2) && 2*e.Quiet >= time.Since(d.searching)
	return e
}
