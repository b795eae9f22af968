package expected

import (
	"math"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/solve/internal/search"
)

// comparison is a paired comparison: it sets the plan as moved against the one last committed, run by run.
type comparison struct {
	// Incremental is nil. Moves only change the plan, so the methods that price one are left out.
	fast.Incremental
	plan           fast.Solution
	present, rival *runs.Player
	// score and rivalScore are theirs if all goes to plan.
	score, rivalScore fast.Score
	// first is the run with which a comparison starts.
	first int
	// hopeless is a shortfall that needs no third run to confirm it.
	hopeless float64
	// unseen is a spread that a few runs are not trusted to rule out. A faster bid costs the
	// same in nearly every run and saves much in a few, so without it none would ever be taken.
	unseen float64
}

func newComparison(p *fast.Problem, sample *runs.Sample, like *fast.Solution) *comparison {
	return &comparison{plan: like.Clone(), present: runs.NewPlayer(p, sample, like), rival: runs.NewPlayer(p, sample, like)}
}

func (c *comparison) Plan() *fast.Solution { return &c.plan }

func (c *comparison) Choose(work int, bid uint8) { c.plan.Bids[work] = bid }

func (c *comparison) Load(s *fast.Solution, _ *fast.Evaluator) {
	c.plan.Set(s)
	c.score = c.present.Load(s)
}

func (c *comparison) Start(trade int) int32 { return c.present.Planned.Start(trade) }

func (c *comparison) Commit(fast.Change) {
	c.present, c.rival, c.score = c.rival, c.present, c.rivalScore
}

// turn moves on to other runs, so that the plan is not fitted to a few.
func (c *comparison) turn(dice *search.Dice) {
	c.first = runs.Block * dice.Below(c.present.Runs()/runs.Block)
}

// gain returns the loaded rival's mean gain in so many runs.
func (c *comparison) gain(count int) (mean float64) {
	for i := range count {
		run := (c.first + i) % c.present.Runs()
		mean += c.rival.Profit(run) - c.present.Profit(run)
	}
	return mean / float64(count)
}

// wins reports whether the plan as moved gains more than a floor on average. It stops as soon as the
// runs leave little doubt, which for most moves is after a few, and otherwise goes by the mean of most runs.
func (c *comparison) wins(floor float64, most int, spend func(int) bool) bool {
	c.rivalScore = c.rival.Load(&c.plan)
	if c.rivalScore.Excess != c.score.Excess {
		return c.rivalScore.Excess < c.score.Excess
	}
	most = min(most, c.present.Runs())
	sum, squares, same := 0.0, 0.0, true
	for count := 1; ; count++ {
		run, cost := (c.first+count-1)%c.present.Runs(), 2
		if c.present.Knows(run) {
			cost = 1
		}
		if !spend(cost) {
			return false
		}
		margin := c.rival.Profit(run) - c.present.Profit(run) - floor
		sum, squares, same = sum+margin, squares+float64(margin*margin), same && margin == -floor
		if count == most {
			return sum > 0
		}
		if count == 3 && same {
			return floor < 0 // the move changes nothing
		}
		if count < 3 && sum < -c.hopeless {
			return false
		}
		if count < 3 {
			continue
		}
		// doubt is the standard error of the sum.
		n := float64(count)
		doubt := math.Sqrt(max(0, squares-sum*sum/n)*n/(n-1) + float64(c.unseen*c.unseen*min(n, 2*runs.Block)))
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
