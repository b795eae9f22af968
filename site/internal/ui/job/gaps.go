package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// Gaps warns, beside the results, of input that is missing from them.
func (f *Feature) Gaps() g.Node {
	var alerts g.Group
	alert := func(id, text, action string, view string) {
		notice := kit.Notice{Text: text, Action: action, OnAction: func() { f.page.ShowFromTop(view) }}
		alerts = append(alerts, h.Div(h.ID(id), notice.Build(f.page)))
	}
	if works := state.Placeholders(f.session.Project()); works > 0 {
		alert("placeholder-alert", words.Placeholders(works), words.T("Enter bids"), bidsID)
	}
	if units := unsold(f.session.Project()); units > 0 && !f.show.HideMoney {
		alert("sale-alert", words.N(units, "%d plot has no sale price yet.", "%d plots have no sale price yet.", units), words.T("Enter the prices"), unitsID)
	}
	alerts = append(alerts, f.packageAlerts())
	if f.grid.sheet != nil {
		alerts = append(alerts, unfinishedAlert(f, f.sheet()))
	}
	alerts = append(alerts, f.page.RefusedAlert())
	if units := lateForFree(f); units > 0 && !f.show.HideMoney {
		alert("penalty-alert", words.LateForFree(units), words.T("Set penalties"), unitsID)
	}
	return append(alerts, yearAlert(f), f.checks(), f.nextSteps())
}

// unsold counts the units that are paid for on completion alone, with nothing.
func unsold(p *model.Project) int {
	units := 0
	for _, unit := range p.Units {
		if unit.CompletionPayment != nil && *unit.CompletionPayment == 0 && !slices.ContainsFunc(unit.Works, func(w model.Work) bool { return w.Price != nil }) {
			units++
		}
	}
	return units
}

// lateForFree counts the units that miss a deadline at no cost, which the search has no reason to prevent.
func lateForFree(f *Feature) int {
	units := 0
	for _, unit := range f.session.Result().Units {
		if unit.DaysLate > 0 && unit.LatePenalty == 0 {
			units++
		}
	}
	return units
}
