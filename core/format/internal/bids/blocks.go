package bids

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// fillNames gives each row of a block the name at its head, and drops headings and remarks that hold no value.
//
// A blank may also be a name that was forgotten, so it asks when the table does not otherwise use blocks.
func (r *reader) fillNames(lines []*line) []*line {
	if doubt, doubted := r.doubtfulBlank(lines); doubted {
		prompt := phrase.New("The name in %s is blank, though rows like it have theirs. Fill it in, or say what a blank means.", doubt.Place())
		r.Doubt(doubt, intake.BlankNames, prompt, cells.Choice("above", phrase.New("A blank name is the same as the one above it")))
	}
	var above [2]string
	var previous *line
	kept := make([]*line, 0, len(lines))
	for i, l := range lines {
		if previous != nil && previous.View.Sheet != l.View.Sheet {
			above = [2]string{}
		}
		given, written := [2]string(l.Names[:2]), l.written()
		for n := range given {
			l.Names[n] = cmp.Or(l.Names[n], above[n])
		}
		r.fillBidder(l, previous, given)
		next := i + 1
		for next < len(lines) && lines[next].Row == l.Row {
			next++
		}
		switch {
		case l.bid || given[0] != "" && given[1] != "" && (l.Filled() > 1 || !l.View.SideBySide()):
			if given != [2]string(l.Names[:2]) {
				r.tell(l, inherited)
			}
		case written[0] == "" && written[1] == "":
			if !l.holdsValue() && (!l.View.SideBySide() || l.Filled() == 1) {
				r.dropRemark(l)
				continue
			}
		case next < len(lines) && heads(given, [2]string(lines[next].Names[:2])):
			// A heading's values belong to the unit or trade that it names.
			above, l.Names[0], l.Names[1] = [2]string(l.Names[:2]), given[0], given[1]
			kept = append(kept, l)
			continue
		case given[0] != "" && !l.holdsValue(), l.Names[0] == "":
			r.dropRemark(l)
			continue
		case given[0] != "":
			l.Names[0], l.Names[1] = given[0], given[1]
			kept = append(kept, l)
			continue
		}
		above, previous = [2]string(l.Names[:2]), l
		kept = append(kept, l)
	}
	return kept
}

// fillBidder carries a bidder down a block of its bids, which it heads if its column comes before the name that changes.
func (r *reader) fillBidder(l, previous *line, given [2]string) {
	column := l.View.NameColumn(layout.Bidder)
	if column == nil || previous == nil || r.exported || previous.View.NameColumn(layout.Bidder) != column {
		return
	}
	inBlock := false
	for n := range given {
		if c := l.View.NameColumn(n); c != nil && given[n] != "" {
			if c.Index < column.Index && given[n] != previous.Names[n] {
				inBlock = false
				break
			}
			inBlock = inBlock || c.Index > column.Index
		}
	}
	if name := l.Names[layout.Bidder]; grid.IsDitto(name) || name == "" && inBlock && previous.Section == l.Section {
		l.Names[layout.Bidder] = previous.Names[layout.Bidder]
	}
}

// dropRemark keeps a row's text to be read as a footnote.
func (r *reader) dropRemark(l *line) {
	r.tell(l, asRemark)
	r.layout.Asides = append(r.layout.Asides, l.quote())
}

// dropRemarks drops the rows whose unit or trade has no bid anywhere, such as "Prepared by" and a name.
func (r *reader) dropRemarks(lines []*line) []*line {
	known := [2]map[string]bool{{"": true}, {"": true}}
	stands := func(l *line) bool { return l.bid || l.Names[layout.Bidder] == NoWork }
	if !slices.ContainsFunc(lines, func(l *line) bool { return !stands(l) }) {
		return lines
	}
	for _, l := range lines {
		if stands(l) {
			known[0][grid.Key(l.Names[0])], known[1][grid.Key(l.Names[1])] = true, true
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool {
		remark := !known[0][grid.Key(l.Names[0])] || !known[1][grid.Key(l.Names[1])]
		if remark {
			r.dropRemark(l)
		}
		return remark
	})
}

// heads reports whether a row with one name is the heading of the next row, which leaves that name out.
func heads(names, next [2]string) bool {
	return names[0] != "" && next[0] == "" || names[1] != "" && next[1] == ""
}

func (l *line) holdsValue() bool {
	return slices.ContainsFunc(statedRoles, func(role heading.Role) bool { return !cells.Empty(l.Of(role).Cell) })
}

// doubtfulBlank finds a blank name that is the exception in its column: most rows repeat the name
// above them, and this one is not between two equal names; or most rows that start a new unit
// name their trade, and this one does not.
func (r *reader) doubtfulBlank(lines []*line) (cells.Ref, bool) {
	for n := range 2 {
		var blanks, repeats, namedStarts, blankStarts int
		var edge, start, pending *line
		var above [2]string
		for i, l := range lines {
			if i > 0 && lines[i-1].Row == l.Row || r.label(l.Names[layout.Bidder]).Is(vocabulary.Summary, vocabulary.Benchmark) {
				continue
			}
			name, starts := l.Names[n], n == 1 && l.Names[0] != "" && l.Names[0] != above[0]
			switch {
			case name == "" && l.bid && above[n] != "":
				blanks++
				if pending == nil {
					pending = l
				}
				if starts {
					if blankStarts++; start == nil {
						start = l
					}
				}
			case name != "":
				if name == above[n] && !starts {
					repeats++
				} else if edge == nil && name != above[n] {
					edge = pending
				}
				if pending = nil; starts {
					namedStarts++
				}
				above[n] = name
			}
			if l.Names[0] != "" {
				above[0] = l.Names[0]
			}
		}
		if edge == nil {
			edge = pending
		}
		if edge != nil && repeats > blanks {
			return edge.At(edge.View.NameColumn(n)), true
		}
		if start != nil && namedStarts > blankStarts {
			return start.At(start.View.NameColumn(n)), true
		}
	}
	return cells.Ref{}, false
}
