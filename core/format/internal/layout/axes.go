package layout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// axis is a source of names outside the columns: the sheets, the sections, or a row of headings across.
type axis struct {
	label func(*Line) string
	// labels are the distinct ones, in order.
	labels []string
	across bool
	name   int
}

func (f *finder) axes(lines []Line) (axes []*axis) {
	all := []*axis{
		{label: func(l *Line) string { return l.View.sheetLabel }},
		{label: func(l *Line) string { return l.section.Text }},
		{label: func(l *Line) string { return l.outer.Text }},
	}
	for level := range acrossLevels {
		all = append(all, &axis{label: func(l *Line) string { return l.View.across[level] }, across: true})
	}
	for _, a := range all {
		seen := map[string]bool{}
		for i := range lines {
			if label := a.label(&lines[i]); !seen[label] && label != "" {
				seen[label], a.labels = true, append(a.labels, label)
			}
		}
		if a.name = nowhere; len(a.labels) > 0 {
			axes = append(axes, a)
		}
	}
	// Where each sheet has one title, the two say the same; the sheet's name is the shorter, unless it says nothing.
	if len(all[0].labels) > 1 && len(all[0].labels) == len(all[1].labels) && paired(lines, all[0], all[1]) {
		spare := all[1]
		if vocabulary.LabelOf(all[0].labels[0]).Is(vocabulary.Generic) {
			spare = all[0]
		}
		axes = slices.DeleteFunc(axes, func(a *axis) bool { return a == spare })
	}
	return axes
}

func paired(lines []Line, a, b *axis) bool {
	seen := map[string]string{}
	for i := range lines {
		x, y := a.label(&lines[i]), b.label(&lines[i])
		if known, found := seen[x]; found && known != y {
			return false
		}
		seen[x] = y
	}
	return true
}

// declared splits a label such as "Trade: Roof" into the name that it gives and the rest.
func declared(label string) (name int, rest string) {
	front, rest, found := strings.Cut(label, ":")
	if h := heading.Read(front); found && h.Rank > heading.Guess && strings.TrimSpace(rest) != "" {
		if name, known := roleNames[h.Role]; known {
			return name, strings.TrimSpace(rest)
		}
	}
	return nowhere, strings.TrimSuffix(label, ":")
}

var roleNames = map[heading.Role]int{heading.Unit: Unit, heading.Type: Unit, heading.Trade: Trade, heading.Mode: Bidder}

// kind returns the name that the axis's labels look like, or nowhere.
func (a *axis) kind(plots []Line) int {
	var votes [nowhere + 1]int
	for _, text := range a.labels[:min(len(a.labels), 50)] {
		name, _ := declared(text)
		label, h := vocabulary.LabelOf(text), heading.Read(text)
		switch {
		case name != nowhere:
		case slices.ContainsFunc(plots, func(l Line) bool { return grid.Key(l.Of(heading.Type).Text) == grid.Key(text) }):
			name = Unit
		case isTrade(text):
			name = Trade
		case label.Is(vocabulary.Generic):
			continue
		case label.Mentions(vocabulary.Firm):
			name = Bidder
		case (h.Role == heading.Unit || h.Role == heading.Type) && (len(h.Label) <= 3 || !a.across || strings.ContainsAny(h.Label, "0123456789")), !a.across && isFigure(grid.TextCell(text)):
			name = Unit
		default:
			continue
		}
		votes[name]++
	}
	if best := slices.Max(votes[:]); best > 0 {
		return slices.Index(votes[:], best)
	}
	return nowhere
}

// nameLines decides which axis gives which name.
func (f *finder) nameLines(table *Table) bool {
	v, lines := table.Views[0], table.Lines
	var missing []int
	for _, name := range []int{Trade, Unit, Bidder} {
		if slices.ContainsFunc(table.Views, func(v *View) bool { return v.NameColumn(name) == nil && (len(v.Costs) > 0 || name != Bidder) }) {
			missing = append(missing, name)
		}
	}
	axes := f.axes(lines)
	give := func(a *axis, name int) {
		a.name, missing = name, slices.DeleteFunc(missing, func(other int) bool { return other == name })
	}
	varied := slices.DeleteFunc(slices.Clone(axes), func(a *axis) bool { return len(a.labels) < 2 && (!a.across || len(v.views) < 2) })
	for _, a := range varied {
		if kind := a.kind(table.Plots); slices.Contains(missing, kind) {
			give(a, kind)
		} else if kind == Unit && repeatsWorks(lines, a) {
			give(a, place)
		} else if kind != nowhere && !a.across {
			a.name = -1 // it only orders the rows, which have that name themselves
		}
	}
	// One label for the whole table counts only if it surely is such a name.
	for _, a := range axes {
		name, _ := declared(a.labels[0])
		if kind := a.kind(table.Plots); len(a.labels) == 1 && slices.Contains(missing, kind) && (kind == Trade || name == Unit) && a.name == nowhere {
			give(a, kind)
		}
	}
	open := slices.DeleteFunc(varied, func(a *axis) bool { return a.name != nowhere })
	for i, a := range open {
		if len(missing) > 0 && (missing[0] != Bidder || a.across || repeatsWorks(lines, a) || a == axes[0] && v.Sheet != lines[len(lines)-1].View.Sheet) {
			give(a, f.askAxis(a, axes, lines, missing, len(open)-i))
		} else if a.across && v.Of[heading.Mode] != nil && !slices.Contains(v.own, v.Of[heading.Mode]) {
			give(a, Bidder)
		}
	}
	for _, a := range axes {
		if a.across && a.name == nowhere && slices.Contains(missing, Bidder) {
			give(a, Bidder)
		}
	}
	if missing = slices.DeleteFunc(missing, func(name int) bool { return name == Bidder }); len(missing) > 0 {
		return f.askName(table, missing)
	}
	f.applyAxes(table, axes)
	return true
}

// askAxis picks the name for labels that the vocabulary does not know, and asks if more than one would do.
func (f *finder) askAxis(a *axis, axes []*axis, lines []Line, missing []int, axesLeft int) int {
	needed := slices.DeleteFunc(slices.Clone(missing), func(name int) bool { return name == Bidder })
	rivalry := slices.Contains(missing, Bidder) && rivals(lines, a, axes)
	likely := missing[0]
	if slices.Contains(missing, Bidder) && (len(needed) == 0 || rivalry && (a.across || axesLeft > len(needed))) {
		likely = Bidder
	}
	// Bidders give about the same figures, and trades do not.
	sure := len(missing) == 1 || len(needed) == 1 && axesLeft == 1 && !rivalry || len(needed) == 1 && axesLeft == 2 && !rivalry && rivals(lines, axes[len(axes)-1], axes)
	if sure {
		return likely
	}
	values := []string{"units", "trades", "bidders"}
	captions := []phrase.Phrase{phrase.New("Units"), phrase.New("Trades"), phrase.New("Bidders")}
	var choices []intake.Choice
	for _, name := range missing {
		choices = append(choices, cells.Choice(values[name], captions[name]))
	}
	key := "down"
	if a.across {
		key = "across"
	}
	at := cells.Ref{Sheet: lines[0].View.Sheet.Name, Row: lines[0].View.HeaderRow, Column: -1}
	answer := f.log.Doubt(at, key, phrase.New("What are these the names of: %s?", cells.Quoted(a.labels)), cells.Offer(values[likely], choices...)...)
	if name := slices.Index(values, answer); slices.Contains(missing, name) {
		return name
	}
	return missing[0]
}

// rivals reports whether the costs that differ only in an axis's label are about as close as bids for one work are.
func rivals(lines []Line, a *axis, axes []*axis) bool {
	spans := map[string][3]float64{}
	for i := range lines {
		l := &lines[i]
		if len(l.View.Costs) == 0 {
			continue
		}
		key := strings.Join(l.Names[:], "\n")
		for _, other := range axes {
			if other != a && len(other.labels) > 1 {
				key += "\n" + other.label(l)
			}
		}
		if a.across {
			key += strconv.Itoa(l.Number)
		}
		if cost, _ := Estimate(l.At(l.View.Costs[0]).Cell); cost > 0 {
			span := spans[key]
			spans[key] = [3]float64{min(cmp.Or(span[0], cost), cost), max(span[1], cost), span[2] + 1}
		}
	}
	var works, alike int
	for _, span := range spans {
		if span[2] > 1 {
			works++
		}
		if span[2] > 1 && span[1] < 1.5*span[0] {
			alike++
		}
	}
	return works > 0 && alike*5 >= works*4
}

// repeatsWorks reports whether the same names come under more than one of an axis's labels.
func repeatsWorks(lines []Line, a *axis) bool {
	seen := map[[4]string]string{}
	for i := range lines {
		l := &lines[i]
		key, label := [4]string{l.Names[Unit], l.Names[Trade], l.Names[Bidder], strings.Join(l.View.across[:], "\n")}, a.label(l)
		if a.across {
			key[3] = ""
		}
		if key[Unit]+key[Trade] == "" || grid.MentionsTotal(key[Unit]) || grid.MentionsTotal(key[Trade]) || len(l.View.Costs) == 0 {
			continue
		}
		if known, found := seen[key]; found && known != label {
			return true
		}
		seen[key] = label
	}
	return false
}

// askName offers a spare column of text for a name that the table lacks, or else refuses the table.
func (f *finder) askName(table *Table, missing []int) bool {
	v := table.Views[0]
	fields := []intake.Field{intake.Unit, intake.Trade}
	slices.Sort(missing)
	spare := with(v.all, func(c *Column) bool {
		return c.filled > 0 && !v.Uses(c) && (c.Role <= heading.Description || c.Role == heading.Other && c.Rank == heading.Loose) && (!c.numeric() || c.Index == 0)
	})
	if field := fields[missing[0]]; len(missing) == 1 && len(spare) > 0 && f.log.Answers[string(field)] == "" {
		likely := append(withRole(spare, heading.Of(field)), spare[0])[0]
		c := spare[0]
		// The corner of a matrix is often blank.
		if len(spare) > 1 || c.Title != "" || v.HeaderRow == 0 {
			c = f.askColumn(v, field, phrase.New("No column is headed %q. Which is it?", field.Heading()), spare, likely)
		}
		if c == nil {
			return false
		}
		for _, v := range table.Views {
			v.Of[heading.Of(field)] = c
			isIt := func(other *Column) bool { return other == c }
			v.Details, v.Remarks = slices.DeleteFunc(v.Details, isIt), slices.DeleteFunc(v.Remarks, isIt)
		}
		for i := range table.Lines {
			table.Lines[i].Names[missing[0]] = table.Lines[i].At(c).Text
		}
		return f.nameLines(table)
	}
	f.refuse(v, fields[missing[0]:missing[len(missing)-1]+1])
	return false
}

func (f *finder) applyAxes(table *Table, axes []*axis) {
	marks := []intake.Mark{intake.MarkUnit, intake.MarkTrade, intake.MarkBidder, intake.MarkUnit}
	for _, a := range axes {
		if a.name < 0 || a.name == nowhere {
			continue
		}
		cleaned := map[string]string{}
		for _, label := range a.labels {
			_, cleaned[label] = declared(label)
		}
		for i := range table.Lines {
			l := &table.Lines[i]
			switch label := cleaned[a.label(l)]; {
			case a.name == place:
				l.Place = strings.TrimSpace(label + " " + l.Place)
			case l.View.NameColumn(a.name) == nil:
				l.Names[a.name] = label
			case a.across && a.name == Bidder && l.Names[Bidder] != "" && !slices.Contains(l.View.own, l.View.Of[heading.Mode]):
				l.Names[Bidder] = strings.TrimSpace(l.Names[Bidder] + " " + label)
			}
			if a.label(l) == l.outer.Text {
				f.log.Mark(*l.outer, marks[a.name])
			}
			if a.label(l) == l.section.Text {
				f.log.Mark(*l.section, marks[a.name])
				l.View.captionRead = l.View.captionRead || l.section == &l.View.caption
			}
		}
		for _, v := range table.Views {
			for _, at := range v.Heads() {
				if a.across && cleaned[title(at.Cell)] != "" {
					f.log.Mark(at, marks[a.name])
				}
			}
		}
	}
}
