// Package runs draws the days of a risk run and sums up many runs. docs/risk.md gives the rule.
//
// A run's draws follow from the seed and the run's number alone, so it does not matter who does it. Every
// operation rounds alike on every platform; see package fast for the float64() around a product.
package runs

import (
	"math"
	"slices"

	"crewflow/core/model"
)

// Draw stretches one work. Both parts are in 65,536ths.
type Draw struct {
	factor   uint32
	rounding uint16
}

const (
	fractionBits = 16
	one          = 1 << fractionBits
)

// Days returns the days that a work takes in place of those planned.
func (d Draw) Days(planned int32) int32 {
	return max(1, int32((uint64(planned)*uint64(d.factor)+uint64(d.rounding))>>fractionBits))
}

// stream is SplitMix64.
type stream uint64

func newStream(seed uint64, run int) stream {
	s := stream(seed ^ 0x5249534B52554E53) // apart from a search's dice with the same seed
	s = stream(s.next() + uint64(run))
	return stream(s.next())
}

func (s *stream) next() uint64 {
	*s += 0x9E3779B97F4A7C15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}

// chanceBits is the precision of a uniform draw: two of them and a rounding fill 64 bits.
const (
	chanceBits = 24
	chanceMask = 1<<chanceBits - 1
)

func uniform(bits uint64) float64 {
	return float64((float64(int32(bits&chanceMask)) + 0.5) / (1 << chanceBits))
}

// triangle is a trade's spread of factors, of which 1 is the likeliest.
type triangle struct {
	faster, slower float64
	shared         uint64
}

func triangles(project *model.Project) []triangle {
	all := make([]triangle, len(project.Trades))
	for t := range all {
		all[t] = triangleOf(project.RiskOf(t))
	}
	return all
}

func triangleOf(risk model.Risk) triangle {
	return triangle{risk.FasterPercent / 100, risk.SlowerPercent / 100, uint64(risk.SharedPercent / 100 * (1 << chanceBits))}
}

// factor returns the one below which a given share of all factors lie.
func (t *triangle) factor(share float64) uint32 {
	width := t.faster + t.slower
	below := float64(share * width)
	var factor float64
	if below < t.faster {
		factor = 1 - t.faster + math.Sqrt(below*t.faster)
	} else {
		factor = 1 + t.slower - math.Sqrt((width-below)*t.slower)
	}
	return uint32(int32(float64(factor*one) + 0.5))
}

// draw fills the draws of a trade's works. common is the share that gives the trade's common factor.
func (t *triangle) draw(s *stream, common float64, works []Draw) {
	shared := t.factor(common)
	for i := range works {
		bits := s.next()
		works[i] = Draw{shared, uint16(bits)}
		if bits>>fractionBits&chanceMask >= t.shared {
			works[i].factor = t.factor(uniform(bits >> (fractionBits + chanceBits)))
		}
	}
}

// drawOne returns the draw of a site work, which shares its factor with no other.
func (t *triangle) drawOne(share float64, s *stream) Draw {
	return Draw{t.factor(share), uint16(s.next())}
}

// Spreads reports whether any work or site work that is not finished can stray from its days.
func Spreads(project *model.Project) bool {
	for t := range project.Trades {
		if Uncertain(project, t) {
			return true
		}
	}
	unfinished := func(w model.SiteWork) bool { return w.Actual == nil || w.Actual.UnderWay() }
	return project.Risk.Spreads() && slices.ContainsFunc(project.SiteWorks, unfinished)
}

// Uncertain is Spreads for one trade.
func Uncertain(project *model.Project, trade int) bool {
	for u := range project.Units {
		if work := &project.Units[u].Works[trade]; work.Open() || work.Actual != nil && work.Actual.UnderWay() {
			return project.RiskOf(trade).Spreads()
		}
	}
	return false
}
