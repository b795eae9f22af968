package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// Gaps warns, beside the results, of input that is missing from them.
func (f *Feature) Gaps() g.Node {
	alerts := g.Group{f.missing(), f.packageAlerts()}
	if f.grid.sheet != nil {
		alerts = append(alerts, unfinishedAlert(f, f.sheet()))
	}
	alerts = append(alerts, f.page.RefusedAlert())
	if units := lateForFree(f); units > 0 && !f.show.HideMoney {
		notice := kit.Notice{Text: words.LateForFree(units), Action: words.T("Set penalties"), OnAction: func() { f.page.ShowFromTop(unitsID) }}
		alerts = append(alerts, h.Div(h.ID("penalty-alert"), notice.Build(f.page)))
	}
	complete := f.coverage().NoDays == nil && f.coverage().NoPrice == nil
	return append(alerts, yearAlert(f), f.checks(), g.Iff(complete, f.nextSteps))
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
