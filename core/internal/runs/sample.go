package runs

import (
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

// Sample is a fixed set of runs on which a search compares plans. It is read-only, so searches can share it.
//
// Two things make a difference between plans stand out sooner than in independent runs. A draw belongs to a place in
// the order and not to a unit, so swapping like units changes little. And in each Block of runs, a trade's
// common factors come one from each equal share of their range.
type Sample struct {
	// draws is indexed by run, then by trade*N + position, and then has the site works.
	draws [][]Draw
}

// Block is the number of runs whose common factors cover their range.
const Block = 8

// NewSample draws as many runs as a search of that project can afford. They are none of a Runner's with the same seed.
func NewSample(project *model.Project, seed uint64) *Sample {
	const mostBlocks, leastBlocks, mostDraws = 64, 4, 200_000
	n, spreads := len(project.Units), triangles(project)
	works := n * len(spreads)
	blocks := max(leastBlocks, min(mostBlocks, mostDraws/works/Block))
	sample, s := &Sample{make([][]Draw, blocks*Block)}, newStream(seed, -1)
	for run := range sample.draws {
		sample.draws[run] = make([]Draw, works+len(project.SiteWorks))
	}
	for t := range spreads {
		// Each block has its own finer part of the shares, so that all together cover the range more finely still.
		for block, fine := range s.shuffled(blocks) {
			for i, share := range s.shuffled(Block) {
				common := (float64(share*blocks+fine) + 0.5) / float64(blocks*Block)
				spreads[t].draw(&s, common, sample.draws[block*Block+i][t*n:][:n])
			}
		}
	}
	site := triangleOf(project.Risk)
	for i := range project.SiteWorks {
		for run, share := range s.shuffled(len(sample.draws)) {
			sample.draws[run][works+i] = site.drawOne((float64(share)+0.5)/float64(len(sample.draws)), &s)
		}
	}
	return sample
}

func (s *stream) shuffled(count int) []int {
	list := make([]int, count)
	for i := range list {
		k := int(s.next() % uint64(i+1))
		list[i], list[k] = list[k], i
	}
	return list
}

// Player runs one solution at a time on a Sample.
type Player struct {
	// Planned holds the solution's own schedule.
	Planned *fast.Evaluator
	Sample  *Sample

	problem   *fast.Problem
	run       *fast.Evaluator
	solution  fast.Solution
	asPlanned []int32 // indexed as the draws
	days      []int32
	// profits holds those of the runs that are known.
	profits []float64
	known   []bool
}

// NewPlayer returns a player for one goroutine. The problem's rules must have Runs.
func NewPlayer(p *fast.Problem, sample *Sample, like *fast.Solution) *Player {
	return &Player{
		Planned: fast.NewEvaluator(p), problem: p, Sample: sample, run: fast.NewEvaluator(p), solution: like.Clone(),
		asPlanned: make([]int32, len(p.Works)), days: make([]int32, len(p.Works)+p.SiteWorks()),
		profits: make([]float64, len(sample.draws)), known: make([]bool, len(sample.draws)),
	}
}

// Runs returns the size of the sample.
func (y *Player) Runs() int { return len(y.profits) }

// Load takes a copy of a solution, and returns its score if all goes to plan.
func (y *Player) Load(s *fast.Solution) fast.Score {
	p := y.problem
	y.solution.Set(s)
	clear(y.known)
	for first := 0; first < len(p.Works); first += p.N {
		for k, u := range s.Order {
			y.asPlanned[first+k] = p.DaysLeft(first+int(u), s.Bids[first+int(u)])
		}
	}
	return y.Planned.Evaluate(s)
}

// Knows reports whether Profit has the run's figure at hand.
func (y *Player) Knows(run int) bool { return y.known[run] }

// Profit returns that of the loaded solution, which must be usable, in one run.
func (y *Player) Profit(run int) float64 {
	if y.known[run] {
		return y.profits[run]
	}
	n, order := y.problem.N, y.solution.Order
	for first := 0; first < len(y.asPlanned); first += n {
		days, planned, draws := y.days[first:][:n], y.asPlanned[first:][:n], y.Sample.draws[run][first:][:n]
		for k, u := range order[:n] {
			days[u] = draws[k].Days(planned[k])
		}
	}
	for i, draw := range y.Sample.draws[run][len(y.asPlanned):] {
		y.days[len(y.asPlanned)+i] = draw.Days(y.problem.SiteDaysLeft(i))
	}
	score := y.run.Replay(&y.solution, &y.Planned.Schedule, y.days)
	if !score.Usable() {
		score.Profit = -model.MaxFigure
	}
	y.profits[run], y.known[run] = score.Profit, true
	return score.Profit
}

// Evaluate scores a solution by its mean profit. The limits bind the plan, not its runs.
func (y *Player) Evaluate(s *fast.Solution) fast.Score {
	score := y.Load(s)
	if score.Usable() {
		score.Profit = 0
		for run := range y.profits {
			score.Profit += y.Profit(run)
		}
		score.Profit /= float64(y.Runs())
	}
	return score
}

// Slowed returns the project with each trade at the pace below which a given share of its factors lie.
// Its best plan without risk is a good start for one with it: the slower pace leaves room between the trades.
func Slowed(project *model.Project, share float64) *model.Project {
	slowed := *project
	slowed.Trades = slices.Clone(project.Trades)
	for t, spread := range triangles(project) {
		pace := slowed.Trades[t].Days(model.Mode{Days: 100})
		slowed.Trades[t].PacePercent = max(10, min(1000, (pace*int(spread.factor(share))+one/2)/one))
	}
	return &slowed
}
