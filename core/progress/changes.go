package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// ChangeKind says why a cost or a price is not the baseline's.
type ChangeKind int

// The kinds of change, with what Index counts in for each.
const (
	// Varied is a variation, by its index.
	Varied ChangeKind = iota
	// Recosted is one Work whose record gives another cost, or a site work with one.
	Recosted
	// Relet is works of a team that went to another firm, by its lead.
	Relet
	// Rebid is works of a team whose bids were changed, added or removed, by its lead.
	Rebid
	// Recrewed is the cost of bringing a team's crews to site, by its lead.
	Recrewed
	// Rehired is a hire, by its index.
	Rehired
)

// Change is one named part of the Costs and Income among a forecast's Causes.
type Change struct {
	Kind  ChangeKind
	Index int
	Work  Work
	// From and To are the firms of works that were Relet.
	From, To string
	// Cost and Income are what it adds to each.
	Cost, Income evaluate.Cents
}

// Gain returns what it adds to the profit, before what its days and its timing do.
func (c Change) Gain() evaluate.Cents { return c.Income - c.Cost }

// incomeOf returns what a variation earns.
func incomeOf(p *model.Project, v *model.Variation) float64 {
	switch {
	case !v.Approved:
		return 0
	case p.Terms.Pricing == model.CostPlus:
		return v.Cost * (1 + p.Terms.MarginPercent/100)
	}
	return v.Price
}

// Changes names each variation and each changed cost since the baseline: the variations, and then the rest by size.
func Changes(p *model.Project, r *evaluate.Result) []Change {
	if !HasBaseline(p) {
		return nil
	}
	var variations []Change
	varied := map[Work]float64{}
	for i := range p.Variations {
		v := &p.Variations[i]
		c := Change{Kind: Varied, Index: i, Work: Work{v.Unit, v.Trade}}
		c.Cost, c.Income = evaluate.Round(v.Cost-v.BookedCost), evaluate.Round(incomeOf(p, v)-v.BookedPrice)
		varied[c.Work] += v.Cost - v.BookedCost
		if c.Cost != 0 || c.Income != 0 || v.BookedCost == 0 && v.BookedPrice == 0 && v.Days != 0 {
			variations = append(variations, c)
		}
	}
	var sums changeSums
	budgets := crewBudgets(p)
	for t := range p.Trades {
		sums.add(Change{Kind: Recrewed, Index: p.Lead(t)}, r.Trades[t].CrewCost-budgets[t])
		for u := range p.Units {
			sums.work(p, r, Work{u, t}, varied[Work{u, t}])
		}
	}
	for i := range p.SiteWorks {
		sums.work(p, r, SiteWork(i), 0)
	}
	for i, hire := range p.Hires {
		sums.add(Change{Kind: Rehired, Index: i}, r.Hires[i].Cost-hire.Budget)
	}
	return append(variations, sums.rounded()...)
}

// changeSums adds up costs by what changed them.
type changeSums struct {
	order []Change
	costs map[Change]float64
}

func (s *changeSums) add(c Change, cost float64) {
	if s.costs == nil {
		s.costs = map[Change]float64{}
	}
	if _, known := s.costs[c]; !known {
		s.order = append(s.order, c)
	}
	s.costs[c] += cost
}

func (s *changeSums) work(p *model.Project, r *evaluate.Result, w Work, varied float64) {
	source, work := w.In(p), w.Of(r)
	more := work.Cost - varied
	if source.Baseline != nil {
		more -= source.Baseline.Cost
	}
	switch {
	case evaluate.Round(more) == 0:
	case w.OnSite() || source.Actual != nil && source.Actual.Cost != nil:
		s.add(Change{Kind: Recosted, Work: w}, more)
	case source.Baseline != nil && !work.Absent() && source.Baseline.Bidder != source.Modes[work.Mode].Name:
		s.add(Change{Kind: Relet, Index: p.Lead(w.Trade), From: source.Baseline.Bidder, To: source.Modes[work.Mode].Name}, more)
	default:
		s.add(Change{Kind: Rebid, Index: p.Lead(w.Trade)}, more)
	}
}

func (s *changeSums) rounded() (changes []Change) {
	for _, c := range s.order {
		if c.Cost = evaluate.Round(s.costs[c]); c.Cost != 0 {
			changes = append(changes, c)
		}
	}
	slices.SortStableFunc(changes, func(a, b Change) int { return int(max(b.Cost, -b.Cost) - max(a.Cost, -a.Cost)) })
	return changes
}
