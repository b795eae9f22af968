package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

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
		alert("placeholder-alert", words.Placeholders(works), words.EnterBids, bidsID)
	}
	if f.grid.sheet != nil {
		alerts = append(alerts, unfinishedAlert(f, f.sheet()))
	}
	alerts = append(alerts, f.page.RefusedAlert())
	if units := lateForFree(f); units > 0 {
		alert("penalty-alert", words.LateForFree(units), words.SetPenalties, unitsID)
	}
	return append(alerts, yearAlert(f))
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
