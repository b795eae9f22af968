package state

import (
	"fmt"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// document is one valid, evaluated state of a project. Its project never changes once it is in use.
type document struct {
	project          *model.Project
	result, baseline *evaluate.Result
	outcome          *solve.Result
	// scenarios is filled on first use.
	scenarios []Scenario
}

// Draft is a copy of the open project, for an edit to change.
type Draft struct {
	*model.Project
	Baseline model.Plan
	// rearranged is set when units, trades or bids have changed places.
	rearranged bool
}

func newDocument(project *model.Project) (*document, error) {
	draft := Draft{Project: project.Clone(), Baseline: project.StartingPlan()}
	draft.Plan = new(project.StartingPlan())
	if draft.ComparedWith != nil {
		draft.Baseline = *draft.ComparedWith
	}
	return draft.document()
}

func (d *Draft) document() (*document, error) {
	d.ComparedWith = &d.Baseline
	err := d.Validate()
	if d.ComparedWith = nil; err != nil {
		return nil, err
	}
	result, err := evaluate.Plan(d.Project, *d.Plan)
	if err != nil {
		return nil, err
	}
	doc := &document{project: d.Project, result: result, baseline: result}
	if !d.SamePlan(d.Plan, &d.Baseline) {
		if doc.baseline, err = evaluate.Plan(d.Project, d.Baseline); err != nil {
			return nil, fmt.Errorf("starting %w", err)
		}
	}
	return doc, nil
}

// withResult returns the document with another evaluated plan.
func (d *document) withResult(result *evaluate.Result, outcome *solve.Result) *document {
	project := *d.project
	project.Plan = &result.Plan
	return &document{project: &project, result: result, baseline: d.baseline, outcome: outcome}
}

// inherit takes over from the previous document what an edit left alone: the memory of
// unchanged works, which keeps a long history small, and the search's verdict.
// It reports whether the edit changed anything.
func (d *document) inherit(previous *document) bool {
	p, q := d.project, previous.project
	for u := range min(len(p.Units), len(q.Units)) {
		if slices.EqualFunc(p.Units[u].Works, q.Units[u].Works, func(a, b model.Work) bool { return a.Equal(&b) }) {
			p.Units[u].Works = q.Units[u].Works
		}
	}
	if !p.SameProblem(q) || !p.SamePlan(p.Plan, q.Plan) {
		return true
	}
	d.outcome = previous.outcome
	return !p.Equal(q) || !p.SamePlan(&d.baseline.Plan, &previous.baseline.Plan)
}
