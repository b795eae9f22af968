package state

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Yardstick returns the plan against which to show a gain: the starting plan, if somebody chose it.
// It is nil for one that only came with the job, and once the job has started, when the baseline alone counts.
func (s *Session) Yardstick() *evaluate.Result {
	doc := s.current
	if doc.project.Progress != nil {
		return nil
	}
	if doc.startChosen == nil {
		doc.startChosen = new(chosen(doc.project, &doc.start.Plan))
	}
	if !*doc.startChosen {
		return nil
	}
	return doc.start
}

// chosen reports whether a plan differs from the one that a project has before anybody chooses, in more than its rules demand.
func chosen(project *model.Project, plan *model.Plan) bool {
	bare := *project
	bare.Plan = nil
	first := bare.StartingPlan()
	ruled := bare.ObeyRules(first)
	if !slices.Equal(plan.Order, first.Order) && !slices.Equal(plan.Order, ruled.Order) {
		return true
	}
	for t := range project.Trades {
		least, _ := project.Trades[project.Lead(t)].CrewRange()
		if crews := project.Crews(plan, t); plan.Arrival(t) > 0 || crews != least && crews != project.Crews(&ruled, t) {
			return true
		}
		for u, modes := range plan.Modes {
			if modes[t] != first.Modes[u][t] && modes[t] != ruled.Modes[u][t] {
				return true
			}
		}
	}
	return false
}

// ChoosePlan is Edit for a change of plan by hand. With no other Yardstick, the next search is measured from the outcome.
func (s *Session) ChoosePlan(label string, change func(*Draft) error) error {
	before := s.Result()
	err := s.Edit(label, change)
	if err == nil && !s.Project().SamePlan(&before.Plan, s.Project().Plan) {
		s.current.byHand = true
	}
	return err
}

// measureFromHand makes a plan that was made by hand the starting plan, unless there is a Yardstick already.
func (s *Session) measureFromHand() {
	if s.current.byHand && s.Yardstick() == nil && s.Project().Progress == nil {
		doc := s.current.withResult(s.current.result, s.current.outcome)
		doc.start = doc.result
		s.turnTo(doc)
	}
}
