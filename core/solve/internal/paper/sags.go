package paper

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// Genetics are the parameters of the genetic search.
type Genetics struct {
	Population, Generations int
	// Selected is the share of the population chosen as parents, and Mutated the share of children open to mutation.
	Selected, Mutated float64
	// MutationChance is, for such a child, the chance that each of its bids changes.
	MutationChance float64
}

type individual struct {
	bids  []uint8
	merit float64
}

type breeder struct {
	*search.State
	Genetics
	// herd holds the population, fittest first, and after it room for as many children.
	herd    []individual
	parents []int
}

// SAGS is section 4.4 of the paper: annealing over orders, with a fresh genetic search over bids for each.
func SAGS(st *search.State, orders Cooling, genetics Genetics) {
	b := breeder{
		State: st, Genetics: genetics,
		herd:    make([]individual, 2*genetics.Population),
		parents: make([]int, max(2, int(math.Round(genetics.Selected*float64(genetics.Population))))),
	}
	for i := range b.herd {
		b.herd[i].bids = make([]uint8, len(st.Best.Bids))
	}
	annealOrders(st, orders, b.evolve)
}

func (b *breeder) evolve(s *fast.Solution) float64 {
	if len(b.Problem.Choices) == 0 {
		return rate(b.State, s)
	}
	trial := *s
	assess := func(group []individual) {
		for i := range group {
			trial.Bids = group[i].bids
			group[i].merit = rate(b.State, &trial)
		}
	}
	population, children := b.herd[:b.Population], b.herd[b.Population:]
	for i := range population {
		copy(population[i].bids, s.Bids)
		drawBids(b.State, population[i].bids)
	}
	assess(population)
	fittestFirst(population)
	for generation := 0; generation < b.Generations && !b.Over(); generation++ {
		for i := range b.parents {
			b.parents[i] = min(b.Dice.Below(b.Population), b.Dice.Below(b.Population)) // a tournament of two
		}
		for i := range children {
			b.breed(children[i].bids)
		}
		assess(children)
		fittestFirst(b.herd)
	}
	return b.herd[0].merit
}

func fittestFirst(group []individual) {
	slices.SortStableFunc(group, func(a, b individual) int { return cmp.Compare(b.merit, a.merit) })
}

// breed crosses two parents at one point. As in the paper, the genes run unit by unit.
func (b *breeder) breed(child []uint8) {
	p, first := b.Problem, b.Dice.Below(len(b.parents))
	mother, father := b.herd[b.parents[first]].bids, b.herd[b.parents[b.Dice.Other(len(b.parents), first)]].bids
	cut := b.Dice.Below(len(child))
	for t := range p.M {
		split := t*p.N + (cut-t+p.M-1)/p.M
		copy(child[t*p.N:split], mother[t*p.N:])
		copy(child[split:(t+1)*p.N], father[split:])
	}
	if b.Dice.Fraction() >= b.Mutated {
		return
	}
	for _, work := range p.Choices {
		if b.Dice.Fraction() >= b.MutationChance {
			continue
		}
		switch from, to := p.Works[work].Rivals(child[work]); {
		case to-from < 2:
		case child[work] == from || child[work] < to-1 && b.Dice.Below(2) == 0:
			child[work]++
		default:
			child[work]--
		}
	}
}
