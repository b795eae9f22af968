package bids

import (
	"fmt"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
)

// fillNames gives each row of a block the name at its head, and drops headings and remarks that hold no value.
//
// A blank may also be a name that was forgotten, so it asks when the table does not otherwise use blocks.
func (r *reader) fillNames(lines []line) []line {
	doubt, doubted := r.doubtfulBlank(lines)
	if doubted {
		r.Ask(intake.Question{
			Key:     intake.BlankNames,
			Text:    fmt.Sprintf("The name in %s is blank, though rows like it have theirs. Fill it in, or say what a blank means.", doubt.Place()),
			Choices: []intake.Choice{{Value: "above", Label: "A blank name is the same as the one above it"}},
		})
	}
	var above [2]string
	var remarks, inherited []int
	kept := lines[:0]
	for i, l := range lines {
		given := l.names
		for n := range l.names {
			if l.names[n] == "" {
				l.names[n] = above[n]
			}
		}
		switch {
		case l.bid || given[0] != "" && given[1] != "":
			if given != l.names {
				inherited = append(inherited, l.Number)
			}
		case given == [2]string{}:
			if !r.holdsValue(&l) {
				remarks = append(remarks, l.Number)
				continue
			}
		case i+1 < len(lines) && heads(given, lines[i+1].names):
			// A heading's values belong to the unit or trade that it names.
			above, l.names = l.names, given
			kept = append(kept, l)
			continue
		case given[0] != "" && !r.holdsValue(&l), l.names[0] == "":
			remarks = append(remarks, l.Number)
			continue
		case given[0] != "":
			l.names = given
			kept = append(kept, l)
			continue
		}
		above = l.names
		kept = append(kept, l)
	}
	r.noteRows(remarksNote, remarks)
	r.noteRows("A blank unit or trade was taken from the row above: %s.", inherited)
	return kept
}

const remarksNote = "Left out, as they hold no bid: %s."

// dropRemarks drops the rows whose unit or trade has no bid anywhere, such as "Prepared by" and a name.
func (r *reader) dropRemarks(lines []line) []line {
	known := [2]map[string]bool{{"": true}, {"": true}}
	stands := func(l line) bool { return l.bid || r.at(l.Row, intake.Mode).Text == NoWork }
	if !slices.ContainsFunc(lines, func(l line) bool { return !stands(l) }) {
		return lines
	}
	for _, l := range lines {
		if stands(l) {
			known[0][grid.Key(l.names[0])], known[1][grid.Key(l.names[1])] = true, true
		}
	}
	var remarks []int
	lines = slices.DeleteFunc(lines, func(l line) bool {
		remark := !known[0][grid.Key(l.names[0])] || !known[1][grid.Key(l.names[1])]
		if remark {
			remarks = append(remarks, l.Number)
		}
		return remark
	})
	r.noteRows(remarksNote, remarks)
	return lines
}

// heads reports whether a row with one name is the heading of the next row, which leaves that name out.
func heads(names, next [2]string) bool {
	return names[0] != "" && next[0] == "" || names[1] != "" && next[1] == ""
}

func (r *reader) holdsValue(l *line) bool {
	for field, column := range r.columns {
		if !isName(field) && !cells.Empty(l.At(column)) {
			return true
		}
	}
	return false
}

// doubtfulBlank finds a blank name that is the exception in its column: most rows repeat the name
// above them, and this one is not between two equal names; or most rows that start a new unit
// name their trade, and this one does not.
func (r *reader) doubtfulBlank(lines []line) (cells.Ref, bool) {
	for n, field := range nameFields {
		var blanks, repeats, namedStarts, blankStarts int
		var edge, start, pending *grid.Row
		var above [2]string
		for _, l := range lines {
			name, starts := l.names[n], n == 1 && l.names[0] != "" && l.names[0] != above[0]
			switch {
			case name == "" && l.bid && above[n] != "":
				blanks++
				if pending == nil {
					pending = l.Row
				}
				if starts {
					if blankStarts++; start == nil {
						start = l.Row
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
			if l.names[0] != "" {
				above[0] = l.names[0]
			}
		}
		if edge == nil {
			edge = pending
		}
		if edge != nil && repeats > blanks {
			return r.at(edge, field), true
		}
		if start != nil && namedStarts > blankStarts {
			return r.at(start, field), true
		}
	}
	return cells.Ref{}, false
}
