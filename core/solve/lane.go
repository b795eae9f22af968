package solve

import (
	"context"
	"math"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/solve/internal/proof"
	"crewflow/core/solve/internal/search"
)

// setup tells a lane, one of the parallel searches of a run, what the run is.
type setup struct {
	Rules       fast.Rules
	MinGain     float64
	Seed        uint64
	Lane, Lanes int
	Paper       PaperSettings
	// Against is set for a frontier.
	Against Against
}

// step is what a round does: a part of Auto or Exact, or the whole of another Algorithm.
type step string

const (
	getReady step = "ready"
	explore  step = "explore"
	refine   step = "refine"
	prove    step = "prove"
	replan   step = "replan"
	// seed and polish are for the Expected profit, and the last two are for a frontier.
	seed   step = "seed"
	polish step = "polish"
	capped step = "capped"
	spread step = "spread"
)

// task is one round's work for a lane.
type task struct {
	Step   step
	Budget search.Budget
	// Shared are other lanes' plans, the best of all first.
	Shared []fast.Solution
	// Keep is for replan, which starts from the one plan shared.
	Keep decision
	// Limit is for capped: the most that a point may cost.
	Limit float64
}

// report is how a task stands, or how it ended.
type report struct {
	// Best is left out of an update that has no better plan to give.
	Best        *fast.Solution
	Score       fast.Score
	Evaluations int64
	// Finished means that the lane has been through its whole share of the plans.
	Finished bool
	Bound    *float64
	// Points are those of a frontier that the task met.
	Points []search.Point
}

// lane does tasks one at a time, here or behind a Remote.
type lane interface {
	do(ctx context.Context, t task, update func(report)) (report, error)
}

type localLane struct {
	job   *search.Job
	auto  *search.Auto
	setup setup
	// hedger takes the place of auto for the Expected profit, and needs the project.
	hedger  *search.Hedger
	project *model.Project
	// front is nil but for a frontier.
	front *search.Front
}

// newJob returns a job at the project's starting plan, made to keep the rules.
func newJob(project *model.Project, p *fast.Problem, s setup) *search.Job {
	job := search.NewJob(p, p.Solution(project.ObeyRules(project.StartingPlan())), s.Seed, s.Lane, s.Lanes)
	if s.MinGain > 0 {
		job.Anchor = search.NewAnchor(p, &job.Best, s.MinGain)
	}
	if s.Rules.Runs {
		job.Objective = runs.NewPlayer(p, runs.NewSample(project, s.Seed), &job.Best)
		job.Rescore()
	}
	return job
}

func newLocalLane(project *model.Project, p *fast.Problem, s setup) *localLane {
	job := newJob(project, p, s)
	l := &localLane{job: job, auto: search.NewAuto(job), setup: s, project: project}
	if player, ok := job.Objective.(*runs.Player); ok {
		l.hedger = search.NewHedger(job, player.Sample)
	}
	if s.Against != "" {
		l.front = newFront(p, s.Against)
		l.front.Watch(job, p)
	}
	return l
}

func (l *localLane) do(ctx context.Context, t task, update func(report)) (report, error) {
	job := l.job
	if t.Step == replan {
		job = search.NewJob(job.Problem.Without(t.Keep.Trade, t.Keep.Bidder), t.Shared[0], l.setup.Seed, 0, 1)
		job.Begin(t.Budget, func() bool { return ctx.Err() == nil })
		search.NewAuto(job).Adapt()
		return report{Best: &job.Best, Score: job.Score, Evaluations: job.Used}, nil
	}
	told := job.Score
	job.Begin(t.Budget, func() bool {
		news := report{Evaluations: job.Used}
		if job.Score.Beats(told) {
			told, news.Score, news.Best = job.Score, job.Score, new(job.Best.Clone())
		}
		update(news)
		return ctx.Err() == nil
	})
	var r report
	switch {
	case l.hedger != nil:
		l.hedge(t)
	case t.Step == capped || t.Step == spread:
		l.trace(t)
	default:
		r = l.search(t)
	}
	if l.front != nil {
		r.Points, l.front.Points = l.front.Points, nil
	}
	r.Best, r.Score, r.Evaluations = new(job.Best.Clone()), job.Score, job.Used
	return r, nil
}

func (l *localLane) search(t task) (r report) {
	job := l.job
	for i := range t.Shared {
		job.Splice(&t.Shared[i])
	}
	switch t.Step {
	case getReady, replan, seed, polish, capped, spread:
	case explore:
		l.auto.Explore()
	case refine:
		l.auto.Refine()
	case prove:
		var bound float64
		if bound, r.Finished = proof.Prove(job); math.Abs(bound) < model.MaxFigure {
			r.Bound = &bound
		}
	case step(SASA):
		search.SASA(job, search.Cooling(l.setup.Paper.Orders), search.Cooling(l.setup.Paper.Modes))
	case step(SAGS):
		search.SAGS(job, search.Cooling(l.setup.Paper.Orders), search.Genetics(l.setup.Paper.Genetics))
	case step(Exhaustive):
		r.Finished = search.Exhaustive(job)
	case step(Random):
		search.Random(job)
	}
	return r
}
