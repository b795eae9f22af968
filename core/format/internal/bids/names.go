package bids

import (
	"fmt"
	"regexp"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/phrase"
)

// shortDate is how a spreadsheet shows a name such as 1-2 that it took for a date.
var shortDate = regexp.MustCompile(`^((\d\d?-\pL{3}|\pL{3}-\d\d?)(-\d\d)?|\d\d?[/.]\d\d?[/.]20\d\d|20\d\d-\d\d-\d\d)$`)

// doubtDatedNames asks about a name that a spreadsheet seems to have turned into a date.
func (r *reader) doubtDatedNames(l *line) {
	for name := range l.Names {
		at := l.At(l.View.NameColumn(name))
		written := at.Kind == grid.Text && len(at.Text) <= len("01/02/2027") && len(at.Text) >= len("1-Feb") && strings.ContainsAny(at.Text, "-/.") &&
			shortDate.MatchString(at.Text) && (undated(at.Cell) || cells.IsDate(at.Cell))
		if !r.exported && (at.Kind == grid.Date || written) {
			r.confirm(at, key.DatedNames, phrase.New("%s is a date where a name belongs: the spreadsheet may have changed one such as 1-2. Correct it, or confirm it.", at))
		}
	}
}

// checkNumberedNames refuses a flat such as 1.10 that a spreadsheet holds as the number 1.1, where there is a flat 1.1 as well.
func (r *reader) checkNumberedNames(lines []*line) {
	type bid struct {
		view  *layout.View
		place string
		names [3]string
	}
	seen, previous, unit := map[bid]bool{}, "", ""
	for _, l := range lines {
		name := l.Names[layout.Unit]
		if name != unit {
			previous, unit = unit, name
		}
		floor, flat, _ := strings.Cut(name, ".")
		if !l.bid || len(flat) != 1 || r.exported || strings.Trim(floor+flat, "0123456789") != "" {
			continue
		}
		at, b := l.At(l.View.NameColumn(layout.Unit)), bid{l.View, l.Place, l.Names}
		follows := previous == fmt.Sprint(floor, ".", int(flat[0]-'0')*10-1)
		if seen[b] && strings.HasPrefix(previous, floor+".") && (follows || at.Kind == grid.Number && l.Names[layout.Bidder] != "" && len(l.View.Details) == 0) {
			r.Fail(at, phrase.New("%s comes twice, and may have been %s0; format the column as text and type the name again", name, name))
			return
		}
		seen[b] = true
	}
}
