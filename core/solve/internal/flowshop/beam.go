package flowshop

import (
	"cmp"
	"slices"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/shop"
	"crewflow/core/solve/internal/search"
)

// HasDeadlines reports whether the problem is a flow shop of single crews in which units have deadlines and may go anywhere.
func HasDeadlines(p *fast.Problem) bool {
	several := slices.ContainsFunc(p.Trades, func(t fast.Trade) bool { return t.MaxCrews > 1 })
	if !shop.Allows(p) || several || p.ByPosition() || len(p.Slots) < max(3, p.N) {
		return false
	}
	for u := range int32(p.N) {
		if !p.Clause(u, 0).Binds() {
			return false
		}
	}
	return ablation.Beam.On()
}

// beam builds orders from the front, keeping the most promising beginnings of each length. Promise is
// little lateness and, while much is left to place, little earliness and idle time (Fernandez-Viagas et al. 2018).
type beam struct {
	*search.State
	days []int32 // by unit*M + trade
	// meanRate turns idle days into money.
	meanRate, meanDays float64
}

// guide weighs earliness and idle time against lateness.
type guide struct{ early, idle float64 }

// ahead is how long after the last unit placed the others are taken to finish, in mean works for each of them.
const ahead = 0.04

// beginning is an order's first units: those of a shorter one, and one more.
type beginning struct {
	promise, late, early, idle float64
	parent, unit               int32
}

// level holds the beginnings of one length, with each one's units and the days on which its trades are free.
type level struct {
	beginnings []beginning
	free       []int32
	placed     []bool
}

// Beams offers the state orders from ever wider beams, until that part of the budget is used.
// No guide suits every job, so the narrow beams look for one.
func Beams(st *search.State, until float64) {
	p, s := st.Problem, st.Best.Clone()
	b := beam{State: st, days: make([]int32, len(p.Works))}
	for c, bid := range s.Bids {
		b.days[c%p.N*p.M+c/p.N] = p.Works[c].Bids[bid].Days
		b.meanDays += float64(p.Works[c].Bids[bid].Days) / float64(len(p.Works))
	}
	for u := range int32(p.N) {
		b.meanRate += p.Clause(u, 0).Rate / float64(p.N)
	}
	best, spread := guide{1, 3}, 10.0
	for width, tries := 4, 32; width*p.N <= 1<<19; width, tries = 4*width, max(2, tries/2) {
		centre, score := best, fast.Score{Excess: 1}
		for try := range tries {
			g := centre
			if try > 0 {
				vary := func(weight float64) float64 { return weight * search.Power(spread*spread, st.Dice.Fraction()) / spread }
				g = guide{vary(g.early), vary(g.idle)}
			}
			if st.Fraction() > until || !b.build(s.Order, width, g) {
				return
			}
			if found := st.Consider(&s); found.Beats(score) {
				best, score = g, found
			}
		}
		spread = search.Power(spread, 0.6)
	}
}

// build fills an order, and reports whether the budget allowed that.
func (b *beam) build(order []int32, width int, g guide) bool {
	n, m := b.Problem.N, b.Problem.M
	now, next := level{[]beginning{{}}, make([]int32, m), make([]bool, n)}, level{}
	history := make([][][2]int32, n)
	for k := range n {
		if !b.Spend(1 + 3*len(now.beginnings)*(n-k)/n) {
			return false
		}
		next.beginnings, next.free, next.placed = b.extend(&now, next.beginnings[:0], k, width, g), next.free[:0], next.placed[:0]
		for i, c := range next.beginnings {
			next.free, next.placed = append(next.free, now.free[int(c.parent)*m:][:m]...), append(next.placed, now.placed[int(c.parent)*n:][:n]...)
			shop.PassOn(next.free[i*m:], next.free[i*m:], b.days[int(c.unit)*m:][:m])
			next.placed[i*n+int(c.unit)], history[k] = true, append(history[k], [2]int32{c.parent, c.unit})
		}
		now, next = next, now
	}
	for k, at := n-1, int32(0); k >= 0; k-- {
		at, order[k] = history[k][at][0], history[k][at][1]
	}
	return true
}

// extend returns the most promising beginnings with a unit at position k, the best first.
func (b *beam) extend(now *level, found []beginning, k, width int, g guide) []beginning {
	n, m := b.Problem.N, b.Problem.M
	left := float64(n-1-k) / float64(n-1)
	// Idle time counts most in the early trades at first, and alike in all by the end (Liu and Reeves 2001).
	weights, after := make([]float64, m), make([]int32, m)
	for t := range weights {
		weights[t] = b.meanRate * float64(m) / (float64(m) - float64(left*float64(m-1-t)))
	}
	cut, worst := func() {
		slices.SortFunc(found, func(a, b beginning) int {
			return cmp.Or(cmp.Compare(a.promise, b.promise), int(a.parent-b.parent), int(a.unit-b.unit))
		})
		found = found[:min(width, len(found))]
	}, 1e300
	for i, parent := range now.beginnings {
		free := now.free[i*m:][:m]
		// Without what the other units already owe, a late one would be put off for ever.
		day, owed, owing := free[m-1]+int32(ahead*b.meanDays*float64(n-k)), 0.0, 0.0
		for u, placed := range now.placed[i*n:][:n] {
			if clause := b.Problem.Clause(int32(u), k); !placed && day > clause.Deadline {
				owed, owing = owed+float64(clause.Rate*float64(day-clause.Deadline)), owing+clause.Rate
			}
		}
		for u, placed := range now.placed[i*n:][:n] {
			if placed {
				continue
			}
			days, clause, c := b.days[u*m:][:m], b.Problem.Clause(int32(u), k), parent
			over := float64(clause.Rate * float64(shop.PassOn(free, after, days)-clause.Deadline))
			for t, length := range days {
				c.idle += float64(weights[t] * float64(after[t]-length-free[t]))
			}
			c.parent, c.unit = int32(i), int32(u)
			if over > 0 {
				c.late += over
			} else {
				c.early -= over
			}
			delay := after[m-1] - free[m-1]
			others := owed + float64(owing*float64(delay))
			if day > clause.Deadline {
				others -= float64(clause.Rate * float64(day+delay-clause.Deadline))
			}
			c.promise = c.late + others + float64(left*(float64(g.early*c.early)+float64(g.idle*c.idle)))
			if c.promise < worst {
				found = append(found, c)
				if len(found) == 2*width {
					cut()
					worst = found[width-1].promise
				}
			}
		}
	}
	cut()
	return found
}
