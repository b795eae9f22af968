// Package job has the views that set a job up: its bids, units, trades, site, terms and calendar.
package job

import (
	g "maragu.dev/gomponents"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

const (
	bidsID   = "bids"
	unitsID  = "units"
	tradesID = "trades"
	siteID   = "site"
	termsID  = "terms"
)

// Links lead to other features.
type Links struct {
	// ChooseBid lets the user choose or pin the bid for a work.
	ChooseBid func(unit, trade int)
	// Import offers pasted text to the importer, and reports whether it took it.
	Import func(text string) bool
	// ImportFile opens the importer.
	ImportFile func()
	// Sheets reaches the module that knows the public holidays.
	Sheets func() sheets.Client
}

// Feature holds how the user is looking at the job. None of that is stored or undone.
type Feature struct {
	page    *kit.Page
	session *state.Session
	show    *present.Figures
	links   Links

	grid          gridState
	guidance      guidance
	found         findings
	selection     selection
	tradesPart    tradesPart
	firstQuestion kit.Component
	door          doorState
}

// New returns the feature.
func New(page *kit.Page, session *state.Session, show *present.Figures, links Links) *Feature {
	return &Feature{page: page, session: session, show: show, links: links}
}

// Views returns the feature's tabs.
func (f *Feature) Views() []kit.View {
	return []kit.View{
		{ID: bidsID, Label: words.T("Bids"), Content: kit.With(f, bidsView{})},
		{ID: unitsID, Label: words.T("Plots"), Content: kit.With(f, unitsView{})},
		{ID: tradesID, Label: words.T("Trades"), Content: kit.With(f, tradesView{})},
		{ID: siteID, Label: words.T("Site"), Content: kit.With(f, siteView{})},
		{ID: termsID, Label: words.T("Terms"), Content: kit.With(f, termsView{})},
	}
}

func (f *Feature) openDialog(dialog kit.Part[*Feature]) { f.page.OpenDialog(kit.With(f, dialog)) }

// edit makes a change that has no field to be marked in; a refusal becomes a notice.
func (f *Feature) edit(label string, change func(*state.Draft)) bool {
	return f.page.Accepted(f.session.Change(label, change))
}

// gone closes a dialog whose subject was deleted, here or in another tab.
func (f *Feature) gone() g.Node {
	f.page.CloseDialog()
	return kit.Notices{}.Build(f.page)
}
