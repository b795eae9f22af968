// Package workbook writes a project and its result as .xlsx, and reads .xlsx or .ods: its own as the
// whole project, and any other as a bid table. docs/import-export.md describes the sheets.
//
// A project is written in the version of its project file. Most columns, rows and sheets come from the tables in
// package fields; the bid table, the links and the plans are laid out by hand.
package workbook

import (
	"crewflow/core/format/internal/opening"
	"crewflow/core/phrase"
)

// Each scenario takes a column; spareColumns allows for the others.
const maxScenarios, spareColumns = 1000, 50

var errTooManyScenarios = phrase.New("the workbook is past the limit of 1,000 scenarios, or of 5,000,000 cells for them")

// Saved workbooks hold the names below, so none may change.
const (
	sheetTerms  = opening.TermsSheet
	sheetBids   = "Bids"
	sheetUnits  = "Units"
	sheetTrades = "Trades"
	sheetLinks  = "Links"
	sheetWorks  = "Works"
	sheetExact  = "Exact"

	headNumber       = "No."
	headPosition     = "Position"
	headArrival      = "Arrival"
	headChosen       = "Chosen"
	headPinned       = "Pinned"
	headBegun        = "Begun"
	headComparedWith = "Compared with"
	// headScenario is followed by the scenario's label.
	headScenario = "Scenario: "
	// headGangs is followed, for any plan but the project's own, by " in " and that plan's heading.
	headGangs = "Gangs"

	termVersion = opening.VersionTerm
)

func gangsHeading(plan string) string {
	if plan == "" {
		return headGangs
	}
	return headGangs + " in " + plan
}
