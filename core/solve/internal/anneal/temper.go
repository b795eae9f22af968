package anneal

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/anneal/move"
	"crewflow/core/solve/internal/lineup"
	"crewflow/core/solve/internal/search"
)

// The ladder has a rung for each rungLength evaluations a work that the budget holds, within these bounds.
const rungLength, leastRungs, mostRungs = 200, 3, 12

// temper is parallel tempering: plans walk at a ladder of temperatures, and the better ones sink to the cold end.
// Lineups are so compared at equal heat, where one cooled plan would outshine every rival that is less polished.
// The ladder cools and shortens until that part of the budget is used.
func (a *Annealer) temper(until float64) {
	works := len(a.Problem.Works)
	rungs := max(leastRungs, min(mostRungs, a.left()/float64(works)/rungLength))
	ladder := a.leaders(int(rungs))
	if len(ladder) == 0 {
		return
	}
	a.Weigh()
	trial, began := replica{Solution: a.Best.Clone()}, a.Fraction()
	for a.Fraction() < until && a.Spend(1) {
		progress := (a.Fraction() - began) / (until - began)
		ladder = ladder[:min(len(ladder), max(2, int(0.5+float64(rungs*search.Power(1.0/3, progress)))))]
		hot, cold := a.at(0.15*search.Power(0.5, progress)), a.at(0.04*search.Power(0.5, progress))
		temperature := func(i int) float64 { return cold * search.Power(hot/cold, float64(i)/float64(len(ladder)-1)) }
		for i := range ladder {
			a.measuring = true
			a.stay(&ladder[i], a.everywhere(), temperature(i), 2*works)
			a.measuring = false
			a.priceDebt(10 * a.scale / temperature(i))
			for range 2 {
				a.jump(&ladder[i], &trial, temperature(i), works/4)
			}
		}
		a.exchange(ladder, temperature)
	}
}

// exchange lets plans sink by the Metropolis rule.
func (a *Annealer) exchange(ladder []replica, temperature func(rung int) float64) {
	for i := range slices.Backward(ladder[1:]) {
		lead := a.merit(ladder[i].score) - a.merit(ladder[i+1].score)
		if lead*(1/temperature(i)-1/temperature(i+1)) < a.Dice.Allowance(1) {
			ladder[i], ladder[i+1] = ladder[i+1], ladder[i]
		}
	}
}

// stay lets a replica walk at one temperature.
func (a *Annealer) stay(r *replica, scope move.Scope, temperature float64, moves int) {
	usable := a.mount(&r.Solution)
	r.score, a.peakScore = a.score, a.Score
	if !usable || !a.Focus(scope) {
		return
	}
	a.walk(temperature, moves)
	a.check()
	if a.score.Usable() {
		r.Set(a.Plan)
		r.score = a.score
	}
}

// jump tries another lineup on a replica. The rest of the plan may adapt to it, in walks of doubling
// length, for as long as it is catching up.
func (a *Annealer) jump(r, trial *replica, temperature float64, moves int) {
	before, found := a.bestRestaffing(r, trial)
	floor := a.merit(r.score) - a.Dice.Allowance(temperature)
	for i := 0; found && i < 5; i++ {
		a.stay(trial, move.Scope{To: a.Problem.N, KeepLineup: true}, temperature, moves<<i)
		now := a.merit(trial.score)
		if trial.score.Usable() && now > floor {
			*r, *trial = *trial, *r
			return
		}
		found, before = floor-now <= 2*(now-before+temperature), now
	}
}

// bestRestaffing leaves in trial the best of a few other lineups for a replica, and returns its figure.
func (a *Annealer) bestRestaffing(r, trial *replica) (best float64, found bool) {
	if !a.mount(&r.Solution) {
		return 0, false
	}
	own := lineup.Key(a.Problem, &r.Solution)
	for i := 0; i < 6 && a.Spend(3); i++ {
		a.Make(move.Restaff)
		if worth := a.Try(fast.Hopeless); (!found || worth > best) && lineup.Key(a.Problem, a.Plan) != own {
			best, found = worth, true
			trial.Set(a.Plan)
		}
		a.Undo()
	}
	return best - float64(a.debtPrice*r.score.Excess) - a.Anchor.Charge(&trial.Solution), found
}
