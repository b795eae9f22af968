package shell

import (
	"strconv"

	g "maragu.dev/gomponents"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const hideMoneyKey = "crewflow.hide-money"

// setHideMoney lasts through a reload, so that a tablet handed to a gang does not show the prices again by itself.
func (a *App) setHideMoney(hide bool) {
	a.maskMoney(hide)
	if a.host.Store != nil {
		_ = a.host.Store.Set(hideMoneyKey, strconv.FormatBool(hide)) // failing costs only the choice at the next visit
	}
}

// maskMoney also takes down the notices, which were written while amounts could be shown.
func (a *App) maskMoney(hide bool) {
	if hide && !a.hideMoney {
		a.page.DismissAll()
	}
	a.hideMoney = hide
}

func (a *App) hideMoneySwitch() g.Node {
	return kit.Check{
		ID: "hide-money", Label: words.T("Hide money"), Help: words.T("No price, cost or profit on screen or on paper. A saved project file still holds them."),
		Checked: a.hideMoney, OnChange: a.setHideMoney,
	}.Build(a.page)
}

// moneyCurtain stands in for the views that set a job up, all of which are about its prices.
type moneyCurtain struct{}

func (moneyCurtain) Build(a *App) g.Node {
	return kit.Notice{
		Text:   words.T("Money is hidden, and the job’s set-up shows its prices."),
		Action: words.T("Show money"), OnAction: func() { a.setHideMoney(false) },
	}.Build(a.page)
}
