package worker

import (
	"slices"

	"crewflow/core/model"
)

// Variant is a project with one decision forced or one limit eased. The zero value is the project as it is.
type Variant struct {
	// Index is that of the team's lead, the plant or the tie.
	Index int
	// Bidder, when set, takes the team's open works.
	Bidder *model.Bidder
	// Each of these, unless 0, is the new figure of the team, the plant, the tie or the sales.
	Crews, WorksAtOnce, Back int
	EveryDays                float64
}

// Of returns the variant of a project, with which it shares most of its memory. Its plan may need ObeyRules.
func (v *Variant) Of(project *model.Project) *model.Project {
	p := *project
	p.Trades, p.Plant, p.Ties = slices.Clone(p.Trades), slices.Clone(p.Plant), slices.Clone(p.Ties)
	switch {
	case v.Bidder != nil && v.Bidder.Name != "":
		p.Trades[v.Index].OrderedFrom = v.Bidder.Name
	case v.Bidder != nil: // an order needs a name, but one pin decides a package as well
		for id, work := range project.TeamWorks(v.Index) {
			if work.Open() {
				p.Units = slices.Clone(p.Units)
				p.Units[id.Unit].Works = slices.Clone(p.Units[id.Unit].Works)
				p.Units[id.Unit].Works[id.Trade].PinnedMode = &work.BidsOf(*v.Bidder)[0]
				break
			}
		}
	case v.Crews != 0:
		lead := &p.Trades[v.Index]
		lead.MinCrews, lead.MaxCrews, lead.PinnedCrews = v.Crews, v.Crews, 0
	case v.WorksAtOnce != 0:
		p.Plant[v.Index].WorksAtOnce = v.WorksAtOnce
	case v.Back != 0:
		p.Ties[v.Index].Back = v.Back
	case v.EveryDays != 0:
		p.Sales = new(*p.Sales)
		p.Sales.EveryDays = v.EveryDays
	}
	return &p
}
