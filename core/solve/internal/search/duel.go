package search

import (
	"math"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
)

// duel is the Hedger's board: it sets the plan as moved against the one last committed, run by run.
type duel struct {
	// Board is nil. A mover only changes the plan, so the methods that price one are left out.
	fast.Board
	plan           fast.Solution
	present, rival *runs.Player
	// score and rivalScore are theirs if all goes to plan.
	score, rivalScore fast.Score
	// first is the run with which a duel starts.
	first int
	// hopeless is a shortfall that needs no third run to confirm it.
	hopeless float64
	// unseen is a spread that a few runs are not trusted to rule out. A faster bid costs the
	// same in nearly every run and saves much in a few, so without it none would ever be taken.
	unseen float64
}

func newDuel(p *fast.Problem, sample *runs.Sample, like *fast.Solution) *duel {
	return &duel{plan: like.Clone(), present: runs.NewPlayer(p, sample, like), rival: runs.NewPlayer(p, sample, like)}
}

func (d *duel) Choose(work int, bid uint8) { d.plan.Bids[work] = bid }

func (d *duel) Load(s *fast.Solution, _ *fast.Evaluator) {
	d.plan.Set(s)
	d.score = d.present.Load(s)
}

func (d *duel) Start(trade int) int32 { return d.present.Planned.Start(trade) }

func (d *duel) Commit(fast.Change) { d.present, d.rival, d.score = d.rival, d.present, d.rivalScore }

// turn moves on to other runs, so that the plan is not fitted to a few.
func (d *duel) turn(dice *Dice) { d.first = runs.Block * dice.Below(d.present.Runs()/runs.Block) }

// gain returns the loaded rival's mean gain in so many runs.
func (d *duel) gain(count int) (mean float64) {
	for i := range count {
		run := (d.first + i) % d.present.Runs()
		mean += d.rival.Profit(run) - d.present.Profit(run)
	}
	return mean / float64(count)
}

// wins reports whether the plan as moved gains more than a floor on average. It stops as soon as the
// runs leave little doubt, which for most moves is after a few, and otherwise goes by the mean of most runs.
func (d *duel) wins(floor float64, most int, spend func(int) bool) bool {
	if d.rivalScore = d.rival.Load(&d.plan); d.rivalScore.Excess != d.score.Excess {
		return d.rivalScore.Excess < d.score.Excess
	}
	most = min(most, d.present.Runs())
	sum, squares, same := 0.0, 0.0, true
	for count := 1; ; count++ {
		run, cost := (d.first+count-1)%d.present.Runs(), 2
		if d.present.Knows(run) {
			cost = 1
		}
		if !spend(cost) {
			return false
		}
		margin := d.rival.Profit(run) - d.present.Profit(run) - floor
		sum, squares, same = sum+margin, squares+float64(margin*margin), same && margin == -floor
		if count == most {
			return sum > 0
		}
		if count == 3 && same {
			return floor < 0 // the move changes nothing
		}
		if count < 3 && sum < -d.hopeless {
			return false
		}
		if count < 3 {
			continue
		}
		// doubt is the standard error of the sum.
		n := float64(count)
		doubt := math.Sqrt(max(0, squares-sum*sum/n)*n/(n-1) + float64(d.unseen*d.unseen*min(n, 2*runs.Block)))
		if sum <= -float64(rejectAt*doubt) {
			return false
		}
		if count >= 2*runs.Block && sum > float64(acceptAt*doubt) {
			return true
		}
	}
}

// In standard errors. Most moves are bad, and a good one that is turned down will come again.
const rejectAt, acceptAt = 1, 2.5
