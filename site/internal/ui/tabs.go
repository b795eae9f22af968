package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

type viewID int

const (
	overviewView viewID = iota
	planView
	moneyView
	compareView
	bidsView
	unitsView
	tradesView
	termsView
	helpView
)

type view struct {
	slug, label string
	component   Component
}

func views() []view {
	return []view{
		overviewView: {"overview", words.Overview, Overview{}},
		planView:     {"plan", words.Plan, PlanView{}},
		moneyView:    {"money", words.Money, MoneyView{}},
		compareView:  {"compare", words.Compare, CompareView{}},
		bidsView:     {"bids", words.Bids, BidsView{}},
		unitsView:    {"units", words.Units, UnitsView{}},
		tradesView:   {"trades", words.Trades, TradesView{}},
		termsView:    {"terms", words.Terms, TermsView{}},
		helpView:     {"help", words.Help, HelpView{}},
	}
}

// show turns to a view, closing any dialog.
func (a *App) show(id viewID) {
	a.CloseDialog()
	a.Dismiss("hint")
	a.workspace.view = id
}

// showFromTop is show for when the user has come from further down the page, or to another project.
func (a *App) showFromTop(id viewID) {
	a.show(id)
	a.Command("top", "")
}

// Tabs switches between the views: first those of the result, then those of the job.
type Tabs struct{}

// Build implements Component.
func (Tabs) Build(a *App) g.Node {
	var tabs g.Group
	for i, view := range views() {
		id := viewID(i)
		tabs = append(tabs, h.Button(h.Type("button"), h.ID("tab-"+view.slug),
			g.If(id == a.workspace.view, h.Aria("current", "page")),
			a.OnClick(func() {
				a.show(id)
				a.Command("top", "if-hidden")
			}), g.Text(view.label)))
	}
	return h.Nav(h.Class("tabs"), h.Aria("label", words.Views), tabs)
}
