package ui

import g "maragu.dev/gomponents"

type pending struct{}

func (pending) Build(*App) g.Node { return nil }

type (
	PlanView       = pending
	MoneyView      = pending
	CompareView    = pending
	BidsView       = pending
	UnitsView      = pending
	TradesView     = pending
	TermsView      = pending
	HelpView       = pending
	SettingsDialog = pending
	Overview       = ChartPanel
)

func (a *App) showProjects() {}

func (a *App) showWork(_, _ int) {}
