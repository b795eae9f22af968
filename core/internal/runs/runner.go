package runs

import (
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Runner does the runs of one plan, on one goroutine.
type Runner struct {
	problem      *fast.Problem
	solution     fast.Solution
	planned, run *fast.Evaluator
	triangles    []triangle
	siteSpread   triangle
	uncertain    []int
	seed         uint64
	// asPlanned is indexed as Problem.Works, and days as Evaluator.Replay needs.
	asPlanned, days []int32
	draws           []Draw
}

// NewRunner prepares the runs of a valid plan, which need not keep what binds a solver.
func NewRunner(project *model.Project, plan model.Plan, seed uint64) *Runner {
	p := fast.New(project, fast.Rules{AnyPlan: true})
	r := &Runner{
		problem: p, solution: p.Solution(plan), planned: fast.NewEvaluator(p), run: fast.NewEvaluator(p),
		triangles: triangles(project), siteSpread: triangleOf(project.Risk),
		seed: seed, days: make([]int32, len(p.Works)+p.SiteWorks()), draws: make([]Draw, p.N),
	}
	r.planned.Evaluate(&r.solution)
	for work, bid := range r.solution.Bids {
		r.asPlanned = append(r.asPlanned, p.DaysLeft(work, bid))
	}
	for t := range p.M {
		if Uncertain(project, t) {
			r.uncertain = append(r.uncertain, t)
		}
	}
	return r
}

func (r *Runner) drawDays(run int) {
	s, n := newStream(r.seed, run), r.problem.N
	for t := range r.triangles {
		r.triangles[t].draw(&s, uniform(s.next()), r.draws)
		days, planned := r.days[t*n:][:n], r.asPlanned[t*n:][:n]
		for u, draw := range r.draws {
			days[u] = draw.Days(planned[u])
		}
	}
	for i := range r.problem.SiteWorks() {
		r.days[len(r.asPlanned)+i] = r.siteSpread.drawOne(uniform(s.next()), &s).Days(r.problem.SiteDaysLeft(i))
	}
}

// replay evaluates the days drawn, and returns the profit.
func (r *Runner) replay() (float64, error) {
	score := r.run.Replay(&r.solution, &r.planned.Schedule, r.days)
	if !score.Usable() {
		return 0, phrase.New("with this spread a run passes the limit of %s working days or the limit on money; enter a smaller spread", phrase.Number(model.MaxDays))
	}
	return score.Profit, nil
}

// Batch is what is kept of consecutive runs.
type Batch struct {
	// These have a figure for each run.
	Profits, PeakDebts, Durations []float64
	// OverLimit counts the runs whose peak debt passes the credit limit.
	OverLimit int
	// Finishes is by unit, in file order.
	Finishes []Tally
	// Gains sums, for each trade, what Probed of the runs would have earned more had it kept its days.
	Gains  []Moments
	Probed int
	// Curves has the balances of some runs.
	Curves [][]float64
}

// Moments are the sum of some figures and that of their squares.
type Moments struct{ Sum, Squares float64 }

// Batch does the runs from one number up to another, and keeps the Curves of those numbered below curves.
func (r *Runner) Batch(from, to, curves int) (*Batch, error) {
	p := r.problem
	b := &Batch{Finishes: make([]Tally, p.N), Gains: make([]Moments, p.M)}
	finishes := make([]int32, p.N*(to-from))
	for run := from; run < to; run++ {
		r.drawDays(run)
		profit, err := r.replay()
		if err != nil {
			return nil, err
		}
		b.Profits, b.PeakDebts = append(b.Profits, profit), append(b.PeakDebts, r.run.PeakDebt)
		b.Durations = append(b.Durations, float64(r.run.Duration))
		if r.run.PeakDebt > p.DebtLimit {
			b.OverLimit++
		}
		if run < curves {
			b.Curves = append(b.Curves, inUnits(r.run.Balances))
		}
		for k, u := range r.solution.Order {
			finishes[int(u)*(to-from)+run-from] = r.run.Done[k]
		}
		// A probe is a run for each trade. Spacing them keeps the time in step with works × runs.
		if run%max(1, len(r.uncertain)/2) == 0 {
			if err := r.probe(b, profit); err != nil {
				return nil, err
			}
		}
	}
	for u := range b.Finishes {
		b.Finishes[u] = tallyOf(finishes[u*(to-from):][:to-from])
	}
	return b, nil
}

// inUnits drops the cents, which no chart shows and which would be most of a worker's reply.
func inUnits(amounts []float64) []float64 {
	whole := make([]float64, len(amounts))
	for i, amount := range amounts {
		whole[i] = math.Round(amount)
	}
	return whole
}

// probe repeats the last run with each trade in turn keeping its days.
func (r *Runner) probe(b *Batch, profit float64) error {
	n := r.problem.N
	drawn := slices.Clone(r.days)
	for _, t := range r.uncertain {
		copy(r.days[t*n:][:n], r.asPlanned[t*n:])
		certain, err := r.replay()
		if err != nil {
			return err
		}
		copy(r.days[t*n:][:n], drawn[t*n:])
		gain := certain - profit
		b.Gains[t] = Moments{b.Gains[t].Sum + gain, b.Gains[t].Squares + float64(gain*gain)}
	}
	b.Probed++
	return nil
}

// Add appends the runs of another batch.
func (b *Batch) Add(next *Batch) {
	if b.Finishes == nil {
		b.Finishes, b.Gains = make([]Tally, len(next.Finishes)), make([]Moments, len(next.Gains))
	}
	b.Profits, b.PeakDebts = append(b.Profits, next.Profits...), append(b.PeakDebts, next.PeakDebts...)
	b.Durations = append(b.Durations, next.Durations...)
	b.OverLimit, b.Probed, b.Curves = b.OverLimit+next.OverLimit, b.Probed+next.Probed, append(b.Curves, next.Curves...)
	for u, tally := range next.Finishes {
		b.Finishes[u] = b.Finishes[u].merged(tally)
	}
	for t, gains := range next.Gains {
		b.Gains[t] = Moments{b.Gains[t].Sum + gains.Sum, b.Gains[t].Squares + gains.Squares}
	}
}
