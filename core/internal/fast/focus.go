package fast

import "math"

// CanFocus reports whether Focus works. A continuous trade makes a late work move the earlier ones.
func (b *Network) CanFocus() bool { return b.whole < 0 }

// Focus makes Try take a time that does not grow with the job, until the next Load or Refit, one of which it must follow.
// Moves must then keep well before position end, and leave the crews alone.
//
// Works are placed up to end only. What the rest gains or loses is taken to be linear in the days on
// which the crews come free there, so the figure is then a guess.
func (b *Network) Focus(end int) {
	p := b.p
	if end >= p.N {
		return
	}
	// Delaying one more trade each time, from the last back, gives slopes that add up to that of a delay to all.
	const days = 2
	before := b.worth
	for t := p.M - 1; t >= 0; t-- {
		crews := b.delay(t, end, days)
		after := b.Try(Change{end, end, t, p.M - 1})
		if b.slopes[t] = 0; crews > 0 && !math.IsInf(after, 0) {
			b.slopes[t], before = (after-before)/float64(days*crews), after
		}
	}
	for t := range p.M {
		b.delay(t, end, -days)
	}
	duration := b.sums[p.M][p.N].done
	b.end, b.scale, b.share, b.offset = end, b.prices.Scale(duration), b.prices.Share(duration), 0
	b.offset = b.worth - b.Try(Change{end - 1, end - 1, 0, p.M - 1})
}

// delay shifts the days on which a trade's crews at work come free before a position, and returns their number.
func (b *Network) delay(t, position int, days int32) (shifted int) {
	crews := int(b.solution.Crews[t])
	for i, key := range b.kept.queues[t][position*crews:][:crews] {
		if key>>crewBits > 0 {
			b.kept.queues[t][position*crews+i] += days << crewBits
			shifted++
		}
	}
	return shifted
}

// onward returns the guess at the positions past the focus, up to a constant.
func (b *Network) onward() (sum float64) {
	for t, redone := range b.redone {
		queues, crews := b.kept.queues[t], int(b.solution.Crews[t])
		if redone {
			queues = b.spare.queues[t]
		}
		var days int32
		for _, key := range queues[b.end*crews:][:crews] {
			days += key >> crewBits
		}
		sum += float64(b.slopes[t] * float64(days))
	}
	return sum
}
