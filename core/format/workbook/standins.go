package workbook

import (
	"strconv"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// A tick that says a bid's days or cost are not its own gives that figure too, as in "x (12)".
// Typing another figure into the bid then makes it the bid's own, whether or not the tick is cleared.
var standIns = map[*fields.Field]func(model.Mode) float64{
	fields.Mode.Field("standard"): func(bid model.Mode) float64 { return float64(bid.Days) },
	fields.Mode.Field("unpriced"): func(bid model.Mode) float64 { return bid.Cost },
}

func standInTick(f *fields.Field, bid model.Mode) grid.Cell {
	return grid.TextCell("x (" + strconv.FormatFloat(asKept(standIns[f](bid)), 'f', -1, 64) + ")")
}

// plainTick returns a cell of the Bids sheet without the figure, and without the tick if the figure has changed.
func plainTick(f *fields.Field, bid model.Mode, at cells.Ref) cells.Ref {
	if standIns[f] != nil && strings.HasPrefix(at.Text, "x (") {
		at.Cell = tables.Tick(at.Text == standInTick(f, bid).Text)
	}
	return at
}
