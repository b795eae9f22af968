package state

import (
	"cmp"
	"errors"

	"crewflow/core/model"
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
	// dated is set by a change of calendar; see document.dated.
	dated *model.Project
}

func (d *Draft) refuse(cause string) { d.refusal = cmp.Or(d.refusal, errors.New(cause)) }

// plans returns every plan that must keep in step with the units, trades and bids.
func (d *Draft) plans() []*model.Plan {
	plans := []*model.Plan{d.Plan, &d.Start}
	for i := range d.Scenarios {
		plans = append(plans, &d.Scenarios[i].Plan)
	}
	return plans
}

// Settle has the plan and the starting plan keep a trade's package and range of crews, once the edit is made.
func (d *Draft) Settle(trade int) {
	if d.unsettled == nil {
		d.unsettled = map[int]bool{}
	}
	d.unsettled[trade] = true
}

// finish makes all that follows from the edit.
func (d *Draft) finish() (*document, error) {
	if d.refusal != nil {
		return nil, d.refusal
	}
	d.keepSpread()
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
		if !d.unsettled[t] {
			continue
		}
		if plan.Crews != nil {
			plan.Crews[t] = ruled.Crews[t]
		}
		if d.Trades[t].Award == model.AsPackage {
			for u := range plan.Modes {
				plan.Modes[u][t] = ruled.Modes[u][t]
			}
		}
	}
}
