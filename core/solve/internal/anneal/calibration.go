package anneal

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// calibration learns which temperatures take which share of worsening moves. That share means the same on
// any job, whereas losses can differ by a factor of thousands between its kinds of move.
type calibration struct {
	// scale is the loss of a typical move. The marks lie half an octave apart, around it.
	scale float64
	marks [2 * marksBelow]struct{ tried, taken float64 }
}

const marksBelow = 48

// mark notes how many of the moves tried at a temperature were worse and yet taken.
func (c *calibration) mark(temperature float64, tried, taken int) {
	if i := int(math.Round(2*search.Logarithm(temperature/c.scale)/math.Ln2)) + marksBelow; i > 0 && i < len(c.marks)-1 {
		c.marks[i].tried += float64(tried)
		c.marks[i].taken += float64(taken)
	}
}

// at returns the temperature that takes a share of the moves. Where many moves lose too much ever to be
// taken, a large share is out of reach, so the temperature may rise only so steeply from that of a small one.
func (c *calibration) at(share float64) float64 {
	const small = 0.03
	if share <= small {
		return c.read(share)
	}
	return min(c.read(share), c.read(small)*share/small*math.Sqrt(share/small))
}

// read goes a step further past the marks seen so far. With none at all it returns that share of the scale.
func (c *calibration) read(share float64) float64 {
	hotter, hotterShare := 0.0, 0.0
	for i := len(c.marks) - 2; i > 0; i-- {
		if c.marks[i].tried == 0 {
			continue
		}
		// Neighbours make up for a mark with few moves.
		above, mark, below := c.marks[i+1], c.marks[i], c.marks[i-1]
		seen := (above.taken + 2*mark.taken + below.taken + 0.5) / (above.tried + 2*mark.tried + below.tried)
		temperature := math.Ldexp(c.scale*search.Power(2, float64(i%2)/2), (i-i%2-marksBelow)/2)
		switch {
		case seen > share:
			hotter, hotterShare = temperature, seen
		case hotter == 0:
			return 1.5 * temperature
		default:
			return hotter * search.Power(temperature/hotter, search.Logarithm(hotterShare/share)/search.Logarithm(hotterShare/seen))
		}
	}
	if hotter == 0 {
		return c.scale * share
	}
	return hotter / 1.5
}

// calibrate sets the temperatures from the moves around a solution.
func (a *Annealer) calibrate(s *fast.Solution) {
	if a.races() {
		a.fitRace(s)
		return
	}
	var losses []float64
	a.sampleLosses(s, func(loss float64) { losses = append(losses, loss) })
	a.scale = quantile(losses, 2, 1)
	if a.recipe.byScale {
		return
	}
	// A quick cooling of some positions gives the first marks.
	a.marks, a.measuring = calibration{}.marks, true
	p := a.Problem
	width := min(p.N, 24)
	from := (p.N - width) / 2
	a.cool(s, heat{a.scale, a.scale / 2000, float64(min(6000, 40*width*p.M)), a.Fraction() + 0.2, from, from + width, 0})
	a.measuring = false
}

// sampleLosses visits some random moves that worsen a solution, while the draft holds each.
func (a *Annealer) sampleLosses(s *fast.Solution, visit func(loss float64)) {
	a.Weigh()
	if !a.mount(s) || !a.Focus(a.everywhere()) {
		return
	}
	noise := 1e-9 * (1 + math.Abs(a.Incremental.Worth()))
	for i := 0; i < 300 && a.Spend(1); i++ {
		a.Make(a.Draw())
		if loss := a.Incremental.Worth() - a.Try(fast.Hopeless); loss > noise && !math.IsInf(loss, 0) {
			visit(loss)
		}
		a.Undo()
	}
}

// quantile returns the value that one in so many lie below, or a stand-in when there are none.
func quantile(values []float64, oneIn int, standIn float64) float64 {
	if len(values) == 0 {
		return standIn
	}
	slices.Sort(values)
	return values[len(values)/oneIn]
}
