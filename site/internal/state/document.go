package state

import (
	"maps"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve"
)

// document is one valid, evaluated state of a project. Its project never changes once it is in use.
type document struct {
	project       *model.Project
	result, start *evaluate.Result
	outcome       *solve.Result
	// spread is set when the prices are shares of a contract sum.
	spread bool
	// staged is set when they are percentages of each unit's price.
	staged  bool
	pending pending
	// byHand is set when the edit that led here was a choice of plan.
	byHand bool
	// startChosen and scenarios are filled on first use.
	startChosen *bool
	scenarios   []Scenario
}

func newDocument(project *model.Project) (*document, error) {
	draft := Draft{Project: project.Clone(), Start: project.StartingPlan()}
	draft.Plan = new(project.StartingPlan())
	if draft.ComparedWith != nil {
		draft.Start = *draft.ComparedWith
	}
	doc, err := draft.document()
	if err == nil {
		keepOwnDays(doc.project)
	}
	return doc, err
}

func (d *Draft) document() (*document, error) {
	d.ComparedWith = &d.Start // so that it is validated with the rest
	result, err := evaluate.Plan(d.Project, *d.Plan)
	d.ComparedWith = nil
	if err != nil {
		return nil, err
	}
	doc := &document{project: d.Project, result: result, start: result, pending: d.pending, spread: PaymentOf(d.Project) == ByContractSum}
	doc.staged = Staged(d.Project)
	if !d.SamePlan(d.Plan, &d.Start) {
		if doc.start, err = evaluate.Plan(d.Project, d.Start); err != nil {
			return nil, phrase.New("in the starting plan, %s", phrase.Of(err))
		}
	}
	return doc, nil
}

// withResult returns the document with another evaluated plan.
func (d *document) withResult(result *evaluate.Result, outcome *solve.Result) *document {
	project := *d.project
	project.Plan = &result.Plan
	return &document{project: &project, result: result, start: d.start, outcome: outcome, spread: d.spread, staged: d.staged, pending: d.pending}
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
	return !p.Equal(q) || !maps.Equal(d.pending, previous.pending) || !p.SamePlan(&d.start.Plan, &previous.start.Plan)
}

// keepOwnDays stops a bid from following the programme when its days were changed elsewhere, as in a workbook.
func keepOwnDays(p *model.Project) {
	if len(p.Programme) == 0 {
		return
	}
	followed := p.Clone()
	followed.FollowProgramme()
	for u, unit := range p.Units {
		for t, work := range unit.Works {
			for k := range work.Modes {
				work.Modes[k].Standard = work.Modes[k].Standard && work.Modes[k] == followed.Units[u].Works[t].Modes[k]
			}
		}
	}
}
