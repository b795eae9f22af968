package search

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/fast"
)

// hire is one way to staff a whole trade. A lineup is a hire for every trade.
type hire struct {
	trade int
	crews uint8
	bids  []uint8 // by unit; nil keeps them as they are
	// load is the days of work for each crew, and margin what the trade earns by itself.
	load, margin float64
}

// hasLineups reports whether there are bidders or numbers of crews to choose.
func hasLineups(p *fast.Problem) bool { return len(p.Packages)+len(p.Crewed) > 0 }

// hires lists, per trade, each number of crews with each bidder or, outside packages, with each pace.
func hires(p *fast.Problem, like *fast.Solution) [][]hire {
	all, s := make([][]hire, p.M), like.Clone()
	for t := range p.M {
		var styles [][]uint8
		add := func() {
			if bids := s.Bids[t*p.N:][:p.N]; !slices.ContainsFunc(styles, func(known []uint8) bool { return slices.Equal(known, bids) }) {
				styles = append(styles, slices.Clone(bids))
			}
		}
		if slices.Contains(p.Packages, int32(t)) {
			for bidder := range p.Trades[t].Bidders {
				p.Let(&s, t, bidder)
				setRichest(p, &s, t)
				add()
			}
		} else {
			setRichest(p, &s, t)
			add()
			for _, pace := range []float64{0, 0.5, 1} {
				setPace(p, &s, t, pace)
				add()
			}
		}
		least, most := like.Crews[t], like.Crews[t]
		if slices.Contains(p.Crewed, int32(t)) {
			least, most = p.Trades[t].MinCrews, p.Trades[t].MaxCrews
		}
		for crews := least; crews <= most; crews++ {
			for _, bids := range styles {
				all[t] = append(all[t], newHire(p, t, crews, bids))
			}
		}
	}
	return all
}

func newHire(p *fast.Problem, t int, crews uint8, bids []uint8) hire {
	trade := &p.Trades[t]
	h := hire{trade: t, crews: crews, bids: bids, margin: float64(float64(crews) * (trade.CrewValue - trade.CrewCost))}
	for _, u := range trade.Open {
		bid := &p.Work(t, u).Bids[bids[u]]
		h.load, h.margin = h.load+float64(bid.Days)/float64(crews), h.margin+bid.Margin()
	}
	return h
}

func (h hire) apply(s *fast.Solution) {
	s.Crews[h.trade] = h.crews
	copy(s.Bids[h.trade*len(s.Order):], h.bids)
}

// balanced returns lineups whose trades keep in step: for each of at most so many loads, every trade's richest hire within it.
func balanced(all [][]hire, most int) [][]hire {
	var loads []float64
	floor := 0.0
	for _, options := range all {
		floor = max(floor, slices.MinFunc(options, func(a, b hire) int { return cmp.Compare(a.load, b.load) }).load)
		for _, h := range options {
			loads = append(loads, h.load)
		}
	}
	slices.Sort(loads)
	loads = slices.Compact(slices.DeleteFunc(loads, func(load float64) bool { return load < floor }))
	var lineups [][]hire
	for i, count := 0, min(most, len(loads)); i < count; i++ {
		load, lineup := loads[i*len(loads)/count], make([]hire, len(all))
		for t, options := range all {
			lineup[t].margin = math.Inf(-1)
			for _, h := range options {
				if h.load <= load && h.margin > lineup[t].margin {
					lineup[t] = h
				}
			}
		}
		lineups = append(lineups, lineup)
	}
	return lineups
}

// lineupOf returns a solution's crews and bidders as text, for telling lineups apart.
func lineupOf(p *fast.Problem, s *fast.Solution) string {
	key := slices.Clone(s.Crews)
	for _, t := range p.Packages {
		key = append(key, uint8(p.Bidder(s, int(t))))
	}
	return string(key)
}

// drawLineup picks every bidder and number of crews at random.
func (j *Job) drawLineup(s *fast.Solution) {
	for i := range len(j.Problem.Packages) + len(j.Problem.Crewed) {
		j.drawChoice(s, i)
	}
}

// drawChoice picks one of those at random; they count from the packages on.
func (j *Job) drawChoice(s *fast.Solution, choice int) {
	p := j.Problem
	if choice < len(p.Packages) {
		t := int(p.Packages[choice])
		p.Let(s, t, j.Dice.Below(len(p.Trades[t].Bidders)))
		return
	}
	t := p.Crewed[choice-len(p.Packages)]
	s.Crews[t] = p.Trades[t].MinCrews + uint8(j.Dice.Below(int(p.Trades[t].MaxCrews-p.Trades[t].MinCrews)+1))
}
