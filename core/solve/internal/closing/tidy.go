package closing

import (
	"cmp"
	"slices"

	"crewflow/core/internal/fast"
)

// tidy takes back changes, towards the anchor, until none can go at a loss of its Cost or less.
func (c *closer) tidy() {
	c.changed = true
	for pass := 0; c.changed && c.triesLeft > 0; pass++ {
		c.changed = false
		c.trial.Set(&c.anchor.Solution)
		if c.tryBack() {
			return
		}
		// Sorting twins can make for more moved units, so it comes only where those are free, and cannot go on for ever.
		c.twinsBack(c.anchor.Cost == 0 && pass < 4)
		c.orderBack()
		c.tradesBack()
		c.bidsBack()
	}
}

// tryBack takes the trial if it loses nothing or, with fewer changes, no more than one must earn.
func (c *closer) tryBack() bool {
	score := c.judge()
	allowed := score
	if c.anchor.Cost > 0 && c.anchor.Changes(&c.trial) < c.anchor.Changes(&c.plan) {
		allowed.Profit += c.anchor.Cost
	}
	if c.score.Beats(allowed) || c.yardstick && score.Beats(c.score) {
		c.trial.Set(&c.plan)
		return false
	}
	c.plan.Set(&c.trial)
	c.score, c.changed = score, true
	return true
}

// twinsBack puts identical units back in their first order, as far as their deadlines and release days allow.
func (c *closer) twinsBack(always bool) {
	p, diff := c.Problem, c.anchor.Diff
	for i := 0; p.HasTwins && i < len(p.Slots); i++ {
		for _, k := range p.Slots[i+1:] {
			u, v := c.plan.Order[p.Slots[i]], c.plan.Order[k]
			if diff.Place(u) < diff.Place(v) || !p.Twins(u, v) || c.triesLeft <= 0 {
				continue
			}
			p.SwapTwins(&c.trial, int(p.Slots[i]), int(k))
			if always || c.nearer() {
				c.tryBack()
			}
		}
	}
}

// orderBack takes back each moved block: to its place among those that have not moved, or else to its first position.
func (c *closer) orderBack() {
	p, diff, order := c.Problem, c.anchor.Diff, c.trial.Order
	for _, u := range p.Heads(c.anchor.Order) {
		if c.triesLeft <= 0 {
			return
		}
		if moved := diff.Moved(order); moved[u] {
			heads := p.Heads(order)
			diff.TakeBack(heads, u, moved)
			p.Arrange(order, heads) // judging it refuses one that is not allowed
			if c.nearer() && c.tryBack() {
				continue
			}
		}
		for _, swap := range []bool{false, true} {
			_, _, ok := p.Move(order, p.Slot(slices.Index(order, u)), p.Slot(diff.Place(u)), swap)
			if ok && c.nearer() && c.tryBack() {
				break
			}
		}
	}
}

// nearer reports whether the trial is nearer the anchor than the plan is, and drops it if not.
// Nearer is fewer moved blocks or, among as many, units less far from their first positions.
func (c *closer) nearer() bool {
	diff := c.anchor.Diff
	distance := func(s *fast.Solution) (sum int) {
		for k, u := range s.Order {
			off := k - diff.Place(u)
			sum += off * off
		}
		return sum
	}
	if cmp.Or(diff.Count(c.trial.Order)-diff.Count(c.plan.Order), distance(&c.trial)-distance(&c.plan)) < 0 {
		return true
	}
	c.trial.Set(&c.plan)
	c.triesLeft--
	if !c.Spend(1) {
		c.triesLeft = 0
	}
	return false
}

func (c *closer) tradesBack() {
	a, p := c.anchor, c.Problem
	for t := range p.M {
		if c.plan.Crews[t] != a.Crews[t] {
			c.trial.Crews[t] = a.Crews[t]
			c.tryBack()
		}
		if int(p.Trades[t].Lead()) == t && a.Relet(&c.plan, t) {
			for _, member := range p.Trades[t].Team {
				copy(c.trial.Bids[int(member)*p.N:][:p.N], a.Bids[int(member)*p.N:])
			}
			c.tryBack()
		}
		if c.plan.Arrivals[t] != a.Arrivals[t] {
			c.trial.Arrivals[t] = a.Arrivals[t]
			c.tryBack()
		}
	}
}

func (c *closer) bidsBack() {
	for _, work := range c.Problem.Choices {
		if c.triesLeft > 0 && c.plan.Bids[work] != c.anchor.Bids[work] && !c.anchor.Relet(&c.plan, int(work)/c.Problem.N) {
			c.trial.Bids[work] = c.anchor.Bids[work]
			c.tryBack()
		}
	}
}
