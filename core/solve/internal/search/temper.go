package search

import "slices"

// The ladder has a rung for each rungLength evaluations a work that the budget holds, within these bounds.
const rungLength, leastRungs, mostRungs = 200, 3, 12

// temper is parallel tempering: plans walk at a ladder of temperatures, and the better ones sink to the cold end.
// Lineups are so compared at equal heat, where one cooled plan would outshine every rival that is less polished.
// The ladder cools and shortens until that part of the budget is used.
func (a *Auto) temper(until float64) {
	works, field := len(a.Problem.Works), a.lineups()
	rungs := max(leastRungs, min(mostRungs, a.left()/float64(works)/rungLength))
	ladder := a.leaders(field, int(rungs), "")
	for i := 0; i < len(ladder) && len(ladder) < int(rungs); i++ {
		ladder = append(ladder, runner{Solution: ladder[i].Clone(), score: ladder[i].score})
	}
	if len(ladder) == 0 {
		return
	}
	a.weigh()
	trial, began := runner{Solution: a.Best.Clone()}, a.Fraction()
	for a.Fraction() < until && a.Spend(1) {
		progress := (a.Fraction() - began) / (until - began)
		ladder = ladder[:min(len(ladder), max(2, int(0.5+rungs*power(1.0/3, progress))))]
		hot, cold := a.at(0.15*power(0.5, progress)), a.at(0.04*power(0.5, progress))
		temperature := func(i int) float64 { return cold * power(hot/cold, float64(i)/float64(len(ladder)-1)) }
		for i := range ladder {
			a.measuring = true
			a.stay(&ladder[i], temperature(i), 2*works)
			a.measuring = false
			a.priceDebt(10 * a.scale / temperature(i))
			for range 2 {
				a.jump(&ladder[i], &trial, temperature(i), works/4)
			}
		}
		a.exchange(ladder, temperature)
	}
}

// lineups enters the best plan with its own lineup and with each balanced one.
func (a *Auto) lineups() []runner {
	base := a.Best.Clone()
	field := a.enter(nil, &base)
	for _, lineup := range a.balanced {
		field = a.enter(field, &base, lineup...)
	}
	return field
}

// exchange lets plans sink by the Metropolis rule.
func (a *Auto) exchange(ladder []runner, temperature func(rung int) float64) {
	for i := range slices.Backward(ladder[1:]) {
		lead := a.merit(ladder[i].score) - a.merit(ladder[i+1].score)
		if lead*(1/temperature(i)-1/temperature(i+1)) < a.Dice.Allowance(1) {
			ladder[i], ladder[i+1] = ladder[i+1], ladder[i]
		}
	}
}

// mount puts a runner on the board, and reports whether it can be scheduled.
func (a *Auto) mount(r *runner) bool {
	if r.score = a.Consider(&r.Solution); !r.score.Usable() {
		return false
	}
	a.score, a.peakScore = r.score, a.Score
	a.load(&r.Solution)
	return true
}

// stay lets a runner walk at one temperature.
func (a *Auto) stay(r *runner, temperature float64, moves int) {
	if !a.mount(r) || !a.focus(0, a.Problem.N) {
		return
	}
	a.walk(temperature, moves)
	if a.check(); a.score.Usable() {
		r.Set(a.plan)
		r.score = a.score
	}
}

// jump tries another lineup on a runner. The rest of the plan may adapt to it, in walks of doubling
// length, for as long as it is catching up.
func (a *Auto) jump(r, trial *runner, temperature float64, moves int) {
	before, found := a.bestRehire(r, trial)
	floor := a.merit(r.score) - a.Dice.Allowance(temperature)
	a.sameLineup = true
	defer func() { a.sameLineup = false }()
	for i := 0; found && i < 5; i++ {
		a.stay(trial, temperature, moves<<i)
		now := a.merit(trial.score)
		if trial.score.Usable() && now > floor {
			*r, *trial = *trial, *r
			return
		}
		found, before = floor-now <= 2*(now-before+temperature), now
	}
}

// bestRehire leaves in trial the best of a few other lineups for a runner, and returns its figure.
func (a *Auto) bestRehire(r, trial *runner) (best float64, found bool) {
	if !a.mount(r) {
		return 0, false
	}
	own := lineupOf(a.Problem, &r.Solution)
	for i := 0; i < 6 && a.Spend(3); i++ {
		a.moveBy(rehire)
		if worth := a.board.Try(a.change); (!found || worth > best) && lineupOf(a.Problem, a.plan) != own {
			best, found = worth, true
			trial.Set(a.plan)
		}
		a.undo()
	}
	return best - float64(a.debtPrice*r.score.Excess) - a.Anchor.charge(&trial.Solution), found
}
