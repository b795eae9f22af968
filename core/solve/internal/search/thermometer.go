package search

import "math"

// thermometer learns which temperatures take which share of worsening moves. That share means the same on
// any job, whereas losses can differ by a factor of thousands between its kinds of move.
type thermometer struct {
	// scale is the loss of a typical move. The marks lie half an octave apart, around it.
	scale float64
	marks [2 * marksBelow]struct{ tried, taken float64 }
}

const marksBelow = 48

// record notes how many of the moves tried at a temperature were worse and yet taken.
func (m *thermometer) record(temperature float64, tried, taken int) {
	if i := int(math.Round(2*logarithm(temperature/m.scale)/math.Ln2)) + marksBelow; i > 0 && i < len(m.marks)-1 {
		m.marks[i].tried += float64(tried)
		m.marks[i].taken += float64(taken)
	}
}

// at returns the temperature that takes a share of the moves. Where many moves lose too much ever to be
// taken, a large share is out of reach, so the temperature may rise only so steeply from that of a small one.
func (m *thermometer) at(share float64) float64 {
	const small = 0.03
	if share <= small {
		return m.read(share)
	}
	return min(m.read(share), m.read(small)*share/small*math.Sqrt(share/small))
}

// read goes a step further past the marks seen so far. With none at all it returns that share of the scale.
func (m *thermometer) read(share float64) float64 {
	hotter, hotterShare := 0.0, 0.0
	for i := len(m.marks) - 2; i > 0; i-- {
		if m.marks[i].tried == 0 {
			continue
		}
		// Neighbours make up for a mark with few moves.
		above, mark, below := m.marks[i+1], m.marks[i], m.marks[i-1]
		seen := (above.taken + 2*mark.taken + below.taken + 0.5) / (above.tried + 2*mark.tried + below.tried)
		temperature := math.Ldexp(m.scale*power(2, float64(i%2)/2), (i-i%2-marksBelow)/2)
		switch {
		case seen > share:
			hotter, hotterShare = temperature, seen
		case hotter == 0:
			return 1.5 * temperature
		default:
			return hotter * power(temperature/hotter, logarithm(hotterShare/share)/logarithm(hotterShare/seen))
		}
	}
	if hotter == 0 {
		return m.scale * share
	}
	return hotter / 1.5
}
