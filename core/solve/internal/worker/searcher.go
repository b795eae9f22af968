package worker

import (
	"context"
	"math"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/solve/internal/anneal"
	"crewflow/core/solve/internal/closing"
	"crewflow/core/solve/internal/exhaustive"
	"crewflow/core/solve/internal/expected"
	"crewflow/core/solve/internal/paper"
	"crewflow/core/solve/internal/pareto"
	"crewflow/core/solve/internal/proof"
	"crewflow/core/solve/internal/search"
)

// searcher is what a worker keeps from one round of a search to the next.
type searcher struct {
	problem  *Problem
	setup    Setup
	state    *search.State
	annealer *anneal.Annealer
	// expected takes the place of the annealer for the expected profit.
	expected *expected.Search
	// front is nil but for a frontier.
	front *pareto.Front
}

func newState(p *Problem, s Setup) *search.State {
	state := search.NewState(p.compiled, p.Start, s.Seed, s.Index, s.Workers)
	if s.MinGain > 0 {
		state.Anchor = search.NewAnchor(p.compiled, &p.Start, s.MinGain)
	}
	if s.Rules.Runs {
		state.Objective = runs.NewPlayer(p.compiled, runs.NewSample(p.project, s.Seed), &state.Best)
		state.Rescore()
	}
	return state
}

func newSearcher(p *Problem, setup Setup) *searcher {
	state := newState(p, setup)
	s := &searcher{problem: p, setup: setup, state: state, annealer: anneal.New(state)}
	if player, ok := state.Objective.(*runs.Player); ok {
		s.expected = expected.New(state, player.Sample)
	}
	if setup.Front != nil {
		s.front = new(*setup.Front)
		s.front.Watch(state, p.compiled)
		state.Consider(&p.Start)
	}
	return s
}

func (s *searcher) round(ctx context.Context, budget search.Budget, round *Search, update func(Report)) Report {
	state, told := s.state, s.state.Score
	state.Begin(budget, func() bool {
		news := Report{Evaluations: state.Used}
		if state.Score.Beats(told) {
			told, news.Score, news.Best = state.Score, state.Score, new(state.Best.Clone())
		}
		update(news)
		return ctx.Err() == nil
	})
	var r Report
	switch {
	case round.Step == Load:
		s.consider(round.Shared)
	case round.Step == Spread:
		s.consider(round.Shared)
		s.front.Spread(state)
	case round.Step == Capped:
		s.capped(round)
	case s.expected != nil:
		s.consider(round.Shared[:min(1, len(round.Shared))])
		s.searchExpected(round.Step)
	default:
		for i := range round.Shared {
			anneal.Splice(state, &round.Shared[i])
		}
		r = s.search(round.Step)
	}
	if s.front != nil {
		r.Points, s.front.Points = s.front.Points, nil
	}
	r.Best, r.Score, r.Evaluations = new(state.Best.Clone()), state.Score, state.Used
	return r
}

func (s *searcher) consider(solutions []fast.Solution) {
	for i := range solutions {
		s.state.Consider(&solutions[i])
	}
}

func (s *searcher) search(step Step) (r Report) {
	switch step {
	case Explore:
		s.annealer.Explore()
	case Refine:
		s.annealer.Refine()
	case Prove:
		var bound float64
		bound, r.Finished = proof.Prove(s.state)
		if math.Abs(bound) < model.MaxFigure {
			r.Bound = &bound
		}
	case SASA:
		paper.SASA(s.state, s.setup.Orders, s.setup.Modes)
	case SAGS:
		paper.SAGS(s.state, s.setup.Orders, s.setup.Genetics)
	case Exhaustive:
		r.Finished = exhaustive.Run(s.state)
	case Random:
		paper.Random(s.state)
	default:
	}
	return r
}

func (s *searcher) searchExpected(step Step) {
	switch step {
	case Seed:
		// The job as planned comes first, so that the outcome is no worse than its best plan. Then workers differ in pace.
		paced := []*fast.Problem{s.state.Problem}
		for _, share := range [][]float64{{0.55, 0.75}, {0.65, 0.85}}[s.setup.Index%2] {
			paced = append(paced, fast.New(runs.Slowed(s.problem.project, share), s.setup.Rules))
		}
		s.expected.Seed(paced)
	case Explore:
		s.expected.Explore()
	case Refine:
		s.expected.Refine()
	case Polish:
		s.expected.Polish()
	default:
	}
}

// capped seeks the best plan within a limit, from the points on either side of it.
func (s *searcher) capped(round *Search) {
	aside, end := s.state.Aside(s.front.Capped(s.state.Problem, round.Limit), &round.Shared[0], 1)
	s.front.Watch(aside, s.state.Problem)
	aside.Consider(&round.Shared[1])
	anneal.New(aside).Explore()
	end()
	s.state.Consider(&aside.Best)
}

func (s *searcher) finish(budget search.Budget, f *Finish, heartbeat func() bool) Report {
	s.state.Begin(budget, heartbeat)
	closed, checked := closing.Run(s.state, &s.problem.Start, &f.Best, s.setup.MinGain, f.KeepScore)
	return Report{Best: &closed, Finished: checked}
}
