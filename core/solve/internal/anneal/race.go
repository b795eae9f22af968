package anneal

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/internal/fast/line"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/search"
)

// Where trades interleave, one change moves all that follows, and a day's shift can be worth as much as another firm.
// A good plan is then partly a lucky one, which every neighbour loses against. Long coolings cope best with that.
const (
	// A race has an entry for each entryLength evaluations that the budget holds.
	entryLength, mostEntries = 25_000, 6
	// The entries take turns of so many moves, and the winner is alone from that part of the race on.
	turnLength, aloneFrom = 250, 0.7
)

// races reports whether the job is searched by race.
func (a *Annealer) races() bool { return a.Problem.Interleaved() && ablation.Race.On() }

// entry is a replica in a race. Its form is the mean of its recent merits, which says more than the last.
type entry struct {
	replica
	form   float64
	record move.Record
}

// race cools plans side by side until that part of the budget is used, and drops the worst as it goes (successive halving).
func (a *Annealer) race(replicas []replica, hot, cold, until float64) {
	var field []entry
	for _, r := range replicas {
		field = append(field, entry{r, a.merit(r.score), move.Record{}})
	}
	a.Weigh()
	for began := a.Fraction(); len(field) > 0 && a.Fraction() < until && a.Spend(1); {
		progress := (a.Fraction() - began) / (until - began)
		temperature := hot * search.Power(cold/hot, progress)
		slices.SortStableFunc(field, func(a, b entry) int { return cmp.Compare(b.form, a.form) })
		left := math.Ceil(search.Power(float64(len(replicas)), max(0, 1-progress/aloneFrom)))
		field = field[:min(len(field), int(left))]
		for i := range field {
			e := &field[i]
			a.record = e.record
			a.stay(&e.replica, a.everywhere(), temperature, turnLength)
			e.form += float64(0.35 * (a.merit(e.score) - e.form))
		}
		a.priceDebt(10 * a.scale / temperature)
	}
	a.record = nil
}

// raceLineups races the best lineups until the budget ends. Each race ends in another valley, so a long budget holds several.
func (a *Annealer) raceLineups() {
	longest := max(mostEntries*entryLength, 200*float64(len(a.Problem.Works)))
	for a.Spend(1) && a.Fraction() < 1 {
		races := max(1, math.Round(a.left()/longest))
		entries := int(max(1, min(mostEntries, a.left()/races/entryLength)))
		a.race(a.leaders(entries), a.scale, a.fine, a.Fraction()+(1-a.Fraction())/races)
	}
}

// fitRace sets a race's first temperature by the small losses among moves of the order and the lineup, and its last by those of all moves.
func (a *Annealer) fitRace(s *fast.Solution) {
	var coarse, all []float64
	a.sampleLosses(s, func(loss float64) {
		if a.Reordered() || a.Restaffed() {
			coarse = append(coarse, loss)
		}
		if !a.OnlyArrivals() || a.Problem.Slots == nil && a.Staffings == nil {
			all = append(all, loss)
		}
	})
	small := quantile(all, 6, 1)
	a.scale = 0.4 * quantile(coarse, 6, small)
	a.fine = min(a.scale/4, small/10)
}

// reheat races the best plan alone, from a share of the first temperature, until that part of the budget is used.
func (a *Annealer) reheat(share, until float64) {
	a.race([]replica{{Solution: a.Best.Clone(), score: a.Score}}, share*a.scale, a.fine/2, until)
}

// searchInOrder first searches a job as if no crew overtook, if that alone keeps it from the shortcuts.
// They are many times as fast, and a plan that is good in order is seldom much worse with overtaking.
func (a *Annealer) searchInOrder() {
	twin := a.Problem.InOrder()
	if !line.Allows(twin) && !chain.Allows(twin) || !ablation.InOrder.On() {
		return
	}
	aside, end := a.Aside(twin, &a.Best, 0.5)
	if a.Anchor != nil {
		aside.Anchor = a.Anchor
		aside.Rescore()
	}
	aside.Watch = func(s *fast.Solution, score fast.Score) {
		if score.Beats(aside.Score) {
			a.Consider(s)
		}
	}
	New(aside).Explore()
	end()
	a.usedAside, a.fractionAside = a.Used, a.Fraction()
}
