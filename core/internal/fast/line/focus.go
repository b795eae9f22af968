package line

import "math"

// Focus makes Try take a time that does not grow with the job, until the next Load or Refit, one of which it must follow.
// Moves must then keep well before position end, and leave the crews alone.
//
// Works are placed up to end only. What the rest gains or loses is taken to be linear in the days on
// which the crews come free there, so the figure is then a guess. It errs on the hopeful side, since delays use up slack and
// pass deadlines, and a search would drift to where it errs most. So each day of shift is charged half its slope, and the stiffness.
func (b *Evaluator) Focus(end int, stiffness float64) {
	if end >= b.p.N {
		return
	}
	// Delaying one more trade each time, from the last back, gives slopes that add up to that of a delay to all.
	const days = 2
	before := b.worth
	for first := b.p.M - 1; first >= 0; first-- {
		b.resume(end)
		crews := 0
		for t := b.p.M - 1; t >= first; t-- {
			crews = b.stages[t].delay(days)
		}
		after := b.finish(end)
		b.slopes[first] = 0
		if crews > 0 && !math.IsInf(after, 0) {
			b.slopes[first], before = (after-before)/float64(days*crews), after
		}
	}
	b.end, b.offset, b.stiffness = end, 0, stiffness
	copy(b.focusLoads, b.loads[end*b.p.M:])
	b.resume(end)
	b.offset = b.worth - b.total()
}

// delay shifts the days on which the crews at work come free, and returns their number.
func (s *stage) delay(days int32) (shifted int) {
	for i, day := range s.free[:s.crews] {
		if day > 0 {
			s.free[i] += days
			shifted++
		}
	}
	return shifted
}

// onward returns the guess at the positions past the focus, up to a constant.
func (b *Evaluator) onward() (sum float64) {
	for t, slope := range b.slopes {
		shift := float64(b.stages[t].load - b.focusLoads[t])
		sum += float64(slope*shift) - float64((b.stiffness+math.Abs(slope)/2)*math.Abs(shift))
	}
	return sum
}
