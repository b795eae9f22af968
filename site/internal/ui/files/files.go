// Package files takes a project in and out of the page: opening, importing, saving, exporting, sharing and printing.
package files

import (
	"strings"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
)

// Host is what the feature needs from the browser.
type Host struct {
	// Address returns the page's address.
	Address func() string
	// Remote returns the one worker of a kind, starting it on first use.
	Remote func(kind string) solve.Remote
	// AskHowPaid asks how the open project is paid, and then says whether the user answered.
	AskHowPaid func(done func(answered bool))
	// OfferMerge offers to take a project's progress into a kept copy of its job, and reports whether it did.
	// The button is the other way on.
	OfferMerge func(p *model.Project, otherwise kit.Button) bool
	// OpenSheet takes a filled-in progress sheet.
	OpenSheet func(file []byte)
}

// Feature holds the imports and downloads under way, and the choices for printing.
type Feature struct {
	page    *kit.Page
	session *state.Session
	show    *present.Figures
	charts  *charts.Panel
	host    Host

	// making holds the ids of the downloads being prepared.
	making map[string]bool
	// imported is the project as the last import left it.
	imported *model.Project
	// importing is the last dialog to offer the ways of bringing bids in.
	importing *importDialog
	printing  printSettings
}

// New returns the feature.
func New(page *kit.Page, session *state.Session, show *present.Figures, charts *charts.Panel, host Host) *Feature {
	f := &Feature{page: page, session: session, show: show, charts: charts, host: host, making: map[string]bool{}}
	page.Listen("prepare-print", func(string) { page.Offer(f.report()) })
	return f
}

// Start has the page take pasted text and links, beginning with the one in its address.
func (f *Feature) Start() {
	f.page.Listen("address", func(string) { f.openAddress() })
	f.page.Listen("import-text", f.importText)
	// Outside the grid, cells without a header are worth a preview too.
	f.page.Listen("paste", func(text string) {
		if f.showing(f.importing) || f.page.Dialog() == nil && !f.Pasted(text) && strings.Count(text, "\t") >= 2 {
			f.importText(text)
		}
	})
	f.openAddress()
}

func (f *Feature) openDialog(dialog kit.Part[*Feature]) { f.page.OpenDialog(kit.With(f, dialog)) }

func (f *Feature) showing(dialog kit.Part[*Feature]) bool {
	return f.page.Dialog() == kit.With(f, dialog)
}
