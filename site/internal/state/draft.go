package state

import (
	"cmp"
	"errors"

	"crewflow/core/model"
	"crewflow/core/progress"
)

// Draft is a copy of the open project, for an edit to change.
type Draft struct {
	*model.Project
	// Start is the starting plan, from which gains are measured.
	Start model.Plan

	// from is the document that the draft was copied from.
	from *document
	// refusal is why the edit cannot be made.
	refusal error
	// rearranged is set when units, trades or bids have changed places.
	rearranged bool
	// unsettled holds the trades whose rules or bidders have changed under the plans.
	unsettled map[int]bool
	// counted is the calendar in which the days are counted, once that has changed.
	counted *model.Calendar
	pending pending
	// remarks tell of what the edit did that was not asked for.
	remarks []string
}

func (d *Draft) fail(err error) { d.refusal = cmp.Or(d.refusal, err) }

func (d *Draft) refuse(cause string) { d.fail(errors.New(cause)) }

// whole returns the project with the starting plan among its plans, so that a change to them all reaches that too.
func (d *Draft) whole() *model.Project {
	d.ComparedWith = &d.Start
	return d.Project
}

// plans returns every plan that must keep in step with the units, trades and bids.
func (d *Draft) plans() []*model.Plan { return d.whole().Plans() }

// Settle has the plan and the starting plan keep a team's package and range of crews, once the edit is made.
func (d *Draft) Settle(trade int) {
	if d.unsettled == nil {
		d.unsettled = map[int]bool{}
	}
	d.unsettled[d.Lead(trade)] = true
}

// finish makes all that follows from the edit.
func (d *Draft) finish() (*document, error) {
	if d.refusal != nil {
		return nil, d.refusal
	}
	if !d.rearranged {
		progress.FollowNames(d.Project, d.from.project)
	}
	d.FollowProgramme()
	d.keepSpread()
	if err := d.keepStages(); err != nil {
		return nil, err
	}
	if len(d.unsettled) > 0 {
		if err := d.Validate(); err != nil {
			return nil, err
		}
		d.settle(d.Plan)
		d.settle(&d.Start)
	}
	return d.document()
}

func (d *Draft) settle(plan *model.Plan) {
	ruled := d.ObeyRules(*plan)
	for t := range d.Trades {
		if !d.unsettled[d.Lead(t)] {
			continue
		}
		if plan.Crews != nil {
			plan.Crews[t] = ruled.Crews[t]
		}
		if d.Packaged(t) {
			for u := range plan.Modes {
				plan.Modes[u][t] = ruled.Modes[u][t]
			}
		}
	}
}
