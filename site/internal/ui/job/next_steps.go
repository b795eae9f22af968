package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// guidance holds the ids of the project whose next steps are on show, and of the one for which the user has closed them.
type guidance struct{ shown, closed string }

// nextSteps leads from bare bids to a job worth optimising. It appears when time costs nothing, since the
// search would then take the cheapest bids however long they take, and stays until each step is done.
func (f *Feature) nextSteps() g.Node {
	p, id := f.session.Project(), f.session.ID()
	penalties := slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Deadline != nil && u.LatePenaltyPerDay > 0 })
	if p.Terms.IndirectCostPerDay == 0 && !penalties {
		f.guidance.shown = id
	}
	if f.guidance.shown != id || f.guidance.closed == id || p.Progress != nil {
		return nil
	}
	var steps g.Group
	// A step leads to a view and, if it names one, to the field to fill in, which may lie far down.
	step := func(needed bool, id, text, action, view, field string) {
		if needed {
			button := kit.Button{ID: "step-" + id, Label: action, OnClick: func() {
				f.page.ShowFromTop(view)
				if field != "" {
					f.page.Command("select", field)
				}
			}}
			steps = append(steps, h.Li(h.Span(g.Text(text)), button.Build(f.page)))
		}
	}
	oneGang := !slices.ContainsFunc(p.Trades, func(t model.Trade) bool {
		_, most := t.CrewRange()
		return most > 1
	})
	step(p.Terms.IndirectCostPerDay == 0, "overheads", words.T("A day on site costs nothing yet, so the search has little reason to hurry."), words.T("Give the overheads"), "terms", "overheads")
	step(oneGang, "gangs", words.T("Every trade has a single gang."), words.T("Allow more gangs"), tradesID, "")
	step(p.Calendar == nil, "calendar", words.T("The plan has day numbers, and no dates."), words.T("Set the start date"), "terms", "use-calendar")
	step(!penalties, "deadlines", words.T("No plot has a deadline with a penalty."), words.T("Set deadlines"), unitsID, "")
	if steps == nil {
		return nil
	}
	return kit.Card{
		ID: "next-steps", Title: words.T("Tell Crewflow more, for a plan that you can sign"), Body: h.Ul(h.Class("offers steps"), steps),
		Actions: kit.Button{
			ID: "close-steps", Label: words.T("Dismiss"), Icon: "close", Kind: kit.Quiet, IconOnly: true, OnClick: func() { f.guidance.closed = id },
		}.Build(f.page),
	}.Build(f.page)
}
