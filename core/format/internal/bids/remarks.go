package bids

import (
	"regexp"
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// footnoteMarks tie a cell to the footnote that opens with the same.
const footnoteMarks = "*†‡"

// remarks returns the free text about a bid: in its row, under its bidder, in comments on its cells and in footnotes to its names.
func (r *reader) remarks(l *line) []cells.Ref {
	refs := l.View.Facts(true)
	for _, c := range l.View.Remarks {
		refs = append(refs, l.At(c))
	}
	if len(l.View.Sheet.Comments) > 0 {
		// A comment on a heading such as "Cost" is read as a title.
		refs = append(refs, l.View.Comments(slices.DeleteFunc(l.seenCells(), func(at cells.Ref) bool { return at.Row == l.View.HeaderRow && at.Text != l.Names[layout.Bidder] }))...)
	}
	for _, name := range l.Names {
		if mark := name[len(strings.TrimRight(name, footnoteMarks)):]; mark != "" {
			refs = append(refs, r.footnotes[mark])
		}
	}
	return slices.DeleteFunc(refs, func(at cells.Ref) bool { return at.Blank() })
}

// findFootnotes files the asides that open with a mark.
func (r *reader) findFootnotes() {
	r.footnotes = map[string]cells.Ref{}
	for _, at := range r.layout.Asides {
		r.footnotes[strings.TrimSuffix(at.Text, strings.TrimLeft(at.Text, footnoteMarks))] = at
	}
}

// readRemarks asks about a remark that gives a bid's figures another unit, or changes its cost.
func (r *reader) readRemarks(lines []*line) {
	units := map[string]notation.Measure{}
	for _, l := range lines {
		if !l.bid {
			continue
		}
		for _, at := range r.remarks(l) {
			m := cached(units, at.Text, unitsIn)
			bare := r.measure(at.Text).Unknown == ""
			foreign := bare && m.Currency != "" && l.View.Of[heading.Currency] == nil && (at.Row != l.Number || l.View.Varies(l.View.Columns[at.Column]))
			timed := m.Time > notation.Day || m.Effort && m.Time != 0 || m.Per != 0 || m.PerQuantity && !l.usesQuantity()
			switch {
			case at.Heading == "" && slices.Contains(r.layout.Notes, at) && speaksOfFigures(at.Text): // read as a title
			case m.Power > 0, m.Tax == notation.Gross, foreign, timed && (bare || len(grid.Words(at.Text)) < 5 || speaksOfFigures(at.Text)):
				r.doubtWord(at, at.Text)
			case r.label(at.Text).Mentions(vocabulary.Change, vocabulary.Discount) && m.Tax == 0 && amountInText.MatchString(at.Text):
				prompt := phrase.New("%s may change what the bid costs. If it does, work it into the figures first.", at)
				r.Doubt(at, key.Remarks, prompt, cells.Choice("ignore", phrase.New("Take the figures as written")))
			}
		}
	}
}

// amountInText finds a percentage, a number beside a currency's sign, or one of hundreds that is no year.
var amountInText = regexp.MustCompile(`\d ?[%\p{Sc}]|\p{Sc} ?\d|(^|[^\d/.-])(\d{3}|[13-9]\d{3}|2[1-9]\d\d|\d{5,}|\d+[.,]\d{3})($|[^\d/-])`)

// withdrawnBy returns the title or footnote that says that a line's bid is withdrawn: it names the bidder, or heads the bidder's sheet.
func (r *reader) withdrawnBy(l *line, withdrawals []cells.Ref) (cells.Ref, bool) {
	if len(withdrawals) == 0 {
		return cells.Ref{}, false
	}
	// People shorten "Oakmere Roofing Ltd" to its first word.
	name := grid.Words(l.Names[layout.Bidder])
	if len(name) > 1 && len(name[0]) > 3 && r.label(name[0]).Whole == nil {
		name = name[:1]
	}
	for _, at := range withdrawals {
		words := grid.Words(at.Text)
		heads := at.Sheet == l.View.Sheet.Name && at.Row < l.View.HeaderRow && len(words) < 6 && l.View.NameColumn(layout.Bidder) == nil && !l.View.SideBySide()
		if len(name) > 0 && (heads || strings.Contains(" "+strings.Join(words, " ")+" ", " "+strings.Join(name, " ")+" ")) {
			return at, true
		}
	}
	return cells.Ref{}, false
}
