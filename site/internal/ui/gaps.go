package ui

import (
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Gaps warns, beside the results, of input that is missing from them.
type Gaps struct{}

// Build implements Component.
func (Gaps) Build(a *App) g.Node {
	var alerts g.Group
	alert := func(id, text, action string, view viewID) {
		notice := Notice{Text: text, Action: action, OnAction: func() { a.showFromTop(view) }}
		alerts = append(alerts, h.Div(h.ID(id), notice.Build(a)))
	}
	if works := state.Placeholders(a.Session.Project()); works > 0 {
		alert("placeholder-alert", words.Placeholders(works), words.EnterBids, bidsView)
	}
	if a.workspace.grid.sheet != nil {
		alerts = append(alerts, unfinishedAlert(a, a.sheet()))
	}
	alerts = append(alerts, refusedAlert(a))
	if units := lateForFree(a); units > 0 {
		alert("penalty-alert", words.LateForFree(units), words.SetPenalties, unitsView)
	}
	return append(alerts, MovedDeadlines{}.Build(a), yearAlert(a))
}

// refusedAlert names an entry that a form refused, since the figures still rest on the value before it.
func refusedAlert(a *App) g.Node {
	entries := a.wrongEntries()
	for _, id := range slices.Sorted(maps.Keys(entries)) {
		wrong := entries[id]
		if wrong.label == "" {
			continue
		}
		show := func() {
			a.show(wrong.view)
			a.Command("focus", id)
		}
		return h.Div(h.ID("refused-alert"), Notice{Text: words.Refused(wrong.label)}.build(g.Group{
			Button{ID: "show-refused", Label: words.ShowFirst, OnClick: show}.Build(a),
			Button{ID: "drop-refused", Label: words.DropRefused, Icon: "close", Kind: Quiet, IconOnly: true, OnClick: func() { a.forgetEntries(id) }}.Build(a),
		}))
	}
	return nil
}

// lateForFree counts the units that miss a deadline at no cost, which the search has no reason to prevent.
func lateForFree(a *App) int {
	units := 0
	for _, unit := range a.Session.Result().Units {
		if unit.DaysLate > 0 && unit.LatePenalty == 0 {
			units++
		}
	}
	return units
}
