package search

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
)

// construct offers the job plans built by rule. On the largest projects they are most of what a short search can do.
func construct(j *Job) {
	p, s := j.Problem, j.Best.Clone()
	orderByDeadline(p, &s)
	j.rate(&s)
	for t := range p.M {
		setPace(p, &s, t, 0)
	}
	j.rate(&s)
	if isFlowShop(p) {
		newShortener(j, s.Bids).construct(s.Order)
		j.rate(&s)
	}
	// Trades gain most from keeping in step, so each tries one pace for all its works.
	for t := 0; t < 2*p.M && len(p.Choices) > 0 && j.Fraction() < 0.1; t++ {
		for _, pace := range []float64{0, 0.25, 0.5, 0.75, 1} {
			s.Set(&j.Best)
			setPace(p, &s, t%p.M, pace)
			j.rate(&s)
		}
	}
}

// setPace gives each work of a trade the bid nearest to a pace, from 0 for its fastest to 1 for its slowest. A package keeps its bidder.
func setPace(p *fast.Problem, s *fast.Solution, t int, pace float64) {
	setRichest(p, s, t)
	for c := t * p.N; c < (t+1)*p.N; c++ {
		work := &p.Works[c]
		wanted := work.MinDays + int32(pace*float64(work.MaxDays-work.MinDays))
		off := func(k uint8) int32 { return max(work.Bids[k].Days-wanted, wanted-work.Bids[k].Days) }
		for k, to := work.Rivals(s.Bids[c]); k < to; k++ {
			if off(k) < off(s.Bids[c]) {
				s.Bids[c] = k
			}
		}
	}
}

// setRichest gives each work of a trade the bid that earns most by itself. A package keeps its bidder.
func setRichest(p *fast.Problem, s *fast.Solution, t int) {
	for c := t * p.N; c < (t+1)*p.N; c++ {
		s.Bids[c] = p.Works[c].Richest(s.Bids[c])
	}
}

func orderByDeadline(p *fast.Problem, s *fast.Solution) {
	units := freeUnits(p, s)
	slices.SortStableFunc(units, func(u, v int32) int { return cmp.Compare(p.Clause(u, 0).Deadline, p.Clause(v, 0).Deadline) })
	placeFreeUnits(p, s, units)
}

// freeUnits lists, in order, the units that are not pinned.
func freeUnits(p *fast.Problem, s *fast.Solution) []int32 {
	units := make([]int32, len(p.Slots))
	for i, slot := range p.Slots {
		units[i] = s.Order[slot]
	}
	return units
}

func placeFreeUnits(p *fast.Problem, s *fast.Solution, units []int32) {
	for i, slot := range p.Slots {
		s.Order[slot] = units[i]
	}
}
