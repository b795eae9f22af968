package worker

import (
	"slices"

	"crewflow/core/model"
)

// Variant is a project with one decision forced.
type Variant struct {
	Trade int
	// Bidder, when set, takes the trade's open works.
	Bidder *model.Bidder
	// Crews, unless 0, is the trade's number of crews.
	Crews int
}

// Of returns the variant of a project, with which it shares most of its memory.
func (v *Variant) Of(project *model.Project) *model.Project {
	p := *project
	p.Plan, p.Trades = new(project.StartingPlan()), slices.Clone(project.Trades)
	if v.Bidder != nil {
		p.Let(p.Plan, v.Trade, *v.Bidder)
	}
	if v.Crews > 0 {
		p.Trades[v.Trade].MinCrews, p.Trades[v.Trade].MaxCrews = v.Crews, v.Crews
	}
	return &p
}
