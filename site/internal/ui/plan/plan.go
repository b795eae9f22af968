// Package plan has the views in which a plan is chosen, the key figures above them, and the control of the search.
package plan

import (
	g "maragu.dev/gomponents"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// The ids of the views to which something leads.
const (
	OverviewID = "overview"
	compareID  = "compare"
)

// Links lead to other features.
type Links struct {
	// EditBids lets the user change the bids for a work.
	EditBids func(unit, trade int)
	// Gaps warns of input that is missing from the results.
	Gaps func() g.Node
	// Welcome says how to start, or returns nil for someone who has.
	Welcome func() g.Node
}

// Feature holds how the user is looking at the plan. None of that is stored or undone.
type Feature struct {
	page    *kit.Page
	session *state.Session
	show    *present.Figures
	charts  *charts.Panel
	links   Links

	alternatives *alternatives
}

// New returns the feature.
func New(page *kit.Page, session *state.Session, show *present.Figures, charts *charts.Panel, links Links) *Feature {
	return &Feature{page: page, session: session, show: show, charts: charts, links: links}
}

// Views returns the feature's tabs.
func (f *Feature) Views() []kit.View {
	views := []kit.View{
		{ID: OverviewID, Label: words.T("Overview"), Content: kit.With(f, overview{})},
		{ID: "plan", Label: words.T("Plan"), Content: kit.With(f, planView{})},
	}
	if f.show.HideMoney {
		return views
	}
	return append(views,
		kit.View{ID: "money", Label: words.T("Money"), Content: kit.With(f, moneyView{})},
		kit.View{ID: compareID, Label: words.T("Compare"), Content: kit.With(f, compareView{})},
	)
}

func (f *Feature) openDialog(dialog kit.Part[*Feature]) { f.page.OpenDialog(kit.With(f, dialog)) }

// edit makes a change that has no field to be marked in; a refusal becomes a notice.
func (f *Feature) edit(label string, change func(*state.Draft)) bool {
	return f.page.Accepted(f.session.ChoosePlan(label, func(d *state.Draft) error {
		change(d)
		return nil
	}))
}
