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
	if p.Terms.IndirectCostPerDay == 0 && !hasPenalties(p) {
		f.guidance.shown = id
	}
	if f.guidance.shown != id || f.guidance.closed == id || p.Progress != nil {
		return nil
	}
	steps := stepList(f.overheadsStep(words.T("A day on site costs nothing yet, so the search has little reason to hurry.")),
		f.gangsStep(), f.calendarStep(), f.deadlinesStep(), f.landStep())
	if steps == nil {
		return nil
	}
	return kit.Card{
		ID: "next-steps", Title: words.T("Tell Crewflow more, for a plan that you can sign"), Body: steps,
		Actions: kit.Button{
			ID: "close-steps", Label: words.T("Dismiss"), Icon: "close", Kind: kit.Quiet, IconOnly: true, OnClick: func() { f.guidance.closed = id },
		}.Build(f.page),
	}.Build(f.page)
}

// Omissions lists what a job that is about to start lacks for a forecast: dates, and a cost of delay.
func (f *Feature) Omissions() g.Node {
	if f.show.HideMoney {
		return stepList(f.calendarStep())
	}
	return stepList(f.calendarStep(), f.overheadsStep(words.T("A day on site costs nothing yet, so a delay will seem free.")), f.deadlinesStep())
}

// stepList leaves out the steps that are done, which are nil.
func stepList(steps ...g.Node) g.Node {
	if steps = slices.DeleteFunc(steps, func(step g.Node) bool { return step == nil }); len(steps) == 0 {
		return nil
	}
	return h.Ul(h.Class("offers steps"), g.Group(steps))
}

func (f *Feature) step(needed bool, id, text, action string, lead func()) g.Node {
	if !needed {
		return nil
	}
	return h.Li(h.Span(g.Text(text)), kit.Button{ID: "step-" + id, Label: action, OnClick: lead}.Build(f.page))
}

// showTerm turns to a field of the terms, which may lie far down.
func (f *Feature) showTerm(field string) {
	f.page.ShowFromTop(termsID)
	f.page.Command("select", field)
}

func (f *Feature) overheadsStep(why string) g.Node {
	return f.step(f.session.Project().Terms.IndirectCostPerDay == 0, "overheads", why, words.T("Give the overheads"), func() { f.showTerm("overheads") })
}

func (f *Feature) gangsStep() g.Node {
	oneGang := !slices.ContainsFunc(f.session.Project().Trades, func(t model.Trade) bool {
		_, most := t.CrewRange()
		return most > 1
	})
	return f.step(oneGang, "gangs", words.T("Every trade has a single gang."), words.T("Allow more gangs"), func() { f.showTrades(gangsPart) })
}

func (f *Feature) calendarStep() g.Node {
	return f.step(f.session.Project().Calendar == nil, "calendar", words.T("The plan has day numbers, and no dates."), words.T("Set the start date"), func() {
		calendarForm{}.use(f, true)
		f.showTerm("start-date")
	})
}

func (f *Feature) deadlinesStep() g.Node {
	p := f.session.Project()
	return f.step(!hasPenalties(p) && forSale(p) == 0, "deadlines", words.T("No plot has a deadline with a penalty."), words.T("Set deadlines"), func() { f.page.ShowFromTop(unitsID) })
}

func (f *Feature) landStep() g.Node {
	p := f.session.Project()
	return f.step(forSale(p) > 0 && len(p.Payments)+len(p.SiteWorks) == 0, "land",
		words.T("The profit has no land or roads in it yet."), words.T("Add them"), func() { f.page.ShowFromTop(siteID) })
}

func hasPenalties(p *model.Project) bool {
	return slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Deadline != nil && u.LatePenaltyPerDay > 0 })
}
