package state

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

// Scenario is a kept plan, evaluated with today's bids and terms.
type Scenario struct {
	Name string
	// Result is nil when the plan cannot be evaluated, as when it has grown past the limits.
	Result *evaluate.Result
}

// Scenarios returns the project's scenarios.
func (s *Session) Scenarios() []Scenario {
	doc := s.current
	for _, kept := range doc.project.Scenarios[len(doc.scenarios):] {
		result, _ := evaluate.Plan(doc.project, kept.Plan)
		doc.scenarios = append(doc.scenarios, Scenario{kept.Name, result})
	}
	return doc.scenarios
}

// WithEachBid returns, for each bid of a work, the plan on show with that bid. One past the limits is nil.
func (s *Session) WithEachBid(unit, trade int) []*evaluate.Result {
	shown := s.Result()
	plan := shown.Plan.Clone()
	results := make([]*evaluate.Result, len(s.Project().Units[unit].Works[trade].Modes))
	for bid := range results {
		if plan.Modes[unit][trade] = bid; bid == shown.Plan.Modes[unit][trade] {
			results[bid] = shown
		} else {
			results[bid], _ = evaluate.Plan(s.Project(), plan)
		}
	}
	return results
}

// Trial is a search whose plan is kept as a scenario.
type Trial struct {
	Name    string
	Options solve.Options
}

// Try runs the trials in turn, each from the starting plan, and leaves the project's plan alone.
// A scenario of the same name is replaced. Stop, an edit or an error ends the series; failed gets the error.
func (s *Session) Try(trials []Trial, failed func(*solve.Result, error)) {
	if len(trials) == 0 {
		return
	}
	start, trial := s.current.start.Plan, trials[0]
	Start(s, Work[*solve.Result]{
		Run: func(ctx context.Context, project *model.Project, workers Workers) (*solve.Result, error) {
			from := *project
			from.Plan = &start
			result, err := s.env.Solve(ctx, &from, workers.Options(trial.Options))
			return result, cmp.Or(ctx.Err(), err)
		},
		Done: func(result *solve.Result, err error) {
			if err == nil {
				err = s.Change(words.T("keeping a scenario"), func(d *Draft) {
					d.putScenario(model.Scenario{Name: trial.Name, Plan: result.Best.Plan.Clone()})
				})
			}
			if err == nil {
				s.Try(trials[1:], failed)
			} else if !errors.Is(err, context.Canceled) {
				failed(result, err)
			}
		},
	}).Algorithm = trial.Options.Algorithm
}

func (d *Draft) putScenario(scenario model.Scenario) {
	if i := slices.IndexFunc(d.Scenarios, func(s model.Scenario) bool { return s.Name == scenario.Name }); i >= 0 {
		d.Scenarios[i] = scenario
	} else {
		d.Scenarios = append(d.Scenarios, scenario)
	}
}
