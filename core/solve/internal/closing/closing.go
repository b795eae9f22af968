// Package closing ends every search. It takes back the changes that earn too little, and makes each single change that earns enough.
package closing

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// wholeUpTo is the number of units up to which every single change is tried, however long that takes.
const wholeUpTo = 60

// mostWorks bounds, in works evaluated, each part that is not promised, so that it adds little to the search of a large job.
const mostWorks = 5_000_000

// mostPasses is far more than follow a search with any budget to speak of.
const mostPasses = 200

type closer struct {
	*search.State
	anchor *search.Anchor
	// trial equals plan between tries.
	plan, trial fast.Solution
	score       fast.Score
	// triesLeft is that of the part under way, which is one of the other two.
	triesLeft, tidyTries, singleTries int
	changed                           bool
	yardstick                         bool
	// found is the best single change of those tried since the last was made.
	found      fast.Solution
	foundScore fast.Score
	pending    bool
}

// Run returns a solution near the best in which each change from the start earns more than minGain, and no
// further single change would. It ends early when the state's budget does, and reports whether the first still holds.
// A yardstick only loses the changes that earn exactly nothing, so that its score stays the algorithm's own.
func Run(st *search.State, start, best *fast.Solution, minGain float64, yardstick bool) (fast.Solution, bool) {
	c := &closer{
		State: st, anchor: search.NewAnchor(st.Problem, start, minGain), yardstick: yardstick,
		plan: best.Clone(), trial: best.Clone(), found: best.Clone(),
	}
	bounded := mostWorks / len(st.Problem.Works) / st.Cost()
	c.tidyTries, c.singleTries = bounded, bounded
	if minGain > 0 {
		c.tidyTries = math.MaxInt
	}
	if st.Problem.N <= wholeUpTo && st.Objective == nil {
		c.singleTries = math.MaxInt
	}
	checked := c.close(best)
	closed, score := c.plan.Clone(), c.charged()
	// The best single change to the start is the least that a user can expect, and the search may have gone another way.
	if minGain > 0 && !st.Over() && c.anchor.Changes(&closed) > 0 && c.adopt(start) {
		c.singleTries = c.within(c.singleTries, c.trySingles)
		if c.changed && c.charged().Beats(score) && c.close(&c.plan) {
			return c.plan, true
		}
	}
	return closed, checked
}

// close takes changes back and makes single ones by turns, and reports whether the last taking back came to its end.
func (c *closer) close(from *fast.Solution) bool {
	for pass := 0; c.adopt(from); pass++ {
		c.tidyTries = c.within(c.tidyTries, c.tidy)
		if c.yardstick || c.Over() || pass == mostPasses {
			return !c.Over()
		}
		c.adopt(&c.plan)
		c.singleTries = c.within(c.singleTries, c.trySingles)
		if !c.changed {
			break
		}
		from = &c.plan
	}
	return true
}

func (c *closer) charged() fast.Score {
	return fast.Score{Excess: c.score.Excess, Profit: c.score.Profit - c.anchor.Charge(&c.plan)}
}

func (c *closer) within(tries int, part func()) (left int) {
	c.triesLeft, c.changed = tries, false
	part()
	return c.triesLeft
}

// adopt makes a solution the plan, with its arrivals as a user will see them, and reports whether it is usable.
func (c *closer) adopt(s *fast.Solution) bool {
	c.plan.Set(s)
	c.Evaluator.DropIdleArrivals(&c.plan, fast.Ints(c.anchor.Arrivals))
	c.trial.Set(&c.plan)
	c.score = c.Judge(&c.plan)
	c.foundScore = fast.Score{Excess: c.score.Excess, Profit: c.score.Profit + max(c.anchor.Cost, 0.001)}
	return c.score.Usable()
}

// judge scores the trial, while there are tries and budget.
func (c *closer) judge() fast.Score {
	if c.triesLeft <= 0 || !c.Spend(c.Cost()) {
		c.triesLeft = 0
		return fast.Forbidden
	}
	c.triesLeft--
	return c.Judge(&c.trial)
}

// trySingles tries each other firm, each crew more or fewer, and each block in each other place.
// Where changes are free it makes the best of each kind as it goes, and otherwise only the best of all.
func (c *closer) trySingles() {
	p := c.Problem
	for _, t := range p.Packages {
		for bidder := range p.Trades[t].Bidders {
			p.Let(&c.trial, int(t), bidder)
			c.trySingle()
		}
		c.takeIfFree()
	}
	for _, t := range p.Crewed {
		for _, crews := range []uint8{c.plan.Crews[t] - 1, c.plan.Crews[t] + 1} {
			if crews >= p.Trades[t].MinCrews && crews <= p.Trades[t].MaxCrews {
				c.trial.Crews[t] = crews
				c.trySingle()
			}
		}
		c.takeIfFree()
	}
	for _, head := range p.Heads(c.plan.Order) {
		c.tryPlaces(p.Slot(slices.Index(c.plan.Order, head)))
		c.takeIfFree()
	}
	for _, work := range p.Choices {
		for bid, to := p.Works[work].Rivals(c.plan.Bids[work]); bid < to && c.triesLeft > 0; bid++ {
			if bid != c.plan.Bids[work] {
				c.trial.Bids[work] = bid
				c.trySingle()
			}
		}
		c.takeIfFree()
	}
	if !c.Over() {
		c.take()
	}
}

func (c *closer) tryPlaces(slot int) {
	p := c.Problem
	for other, to := p.Zone(slot); other < to && c.triesLeft > 0; other++ {
		if !p.Leads[c.plan.Order[p.Slots[other]]] {
			continue
		}
		if _, _, ok := p.Move(c.trial.Order, slot, other, false); ok {
			c.trySingle()
		}
	}
}

func (c *closer) trySingle() {
	if score := c.judge(); score.Beats(c.foundScore) {
		c.found.Set(&c.trial)
		c.foundScore, c.pending = score, true
	}
	c.trial.Set(&c.plan)
}

func (c *closer) takeIfFree() {
	if c.anchor.Cost == 0 {
		c.take()
	}
}

func (c *closer) take() {
	if c.pending {
		c.adopt(&c.found)
		c.changed, c.pending = true, false
	}
}
