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
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/rule"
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
		if a.gather(lines); len(a.labels) > 0 {
			axes = append(axes, a)
		}
	}
	// "Bidder 2" gives way to the firm's name above or below it.
	named := slices.Clone(axes)
	axes = slices.DeleteFunc(axes, func(a *axis) bool {
		return a.across && numbersBidders(a) && slices.ContainsFunc(named, func(other *axis) bool {
			return other.across && !numbersBidders(other) && len(other.labels) == len(a.labels) && paired(lines, a, other)
		})
	})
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

func (a *axis) gather(lines []Line) {
	seen := map[string]bool{}
	for i := range lines {
		if label := a.label(&lines[i]); !seen[label] && label != "" {
			seen[label], a.labels = true, append(a.labels, label)
		}
	}
	a.name = nowhere
}

func numbersBidders(a *axis) bool {
	return !slices.ContainsFunc(a.labels, func(text string) bool { return len(labelKey(text)) > 2 })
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

// label is one of an axis's labels.
type label struct {
	text   string
	across bool
	f      *finder
}

var axisNames = []string{Unit: "units", Trade: "trades", Bidder: asBidders}

func declares(name int) func(label) bool {
	return func(l label) bool { found, _ := declared(l.text); return found == name }
}

// labelRules are all certain; each label has one vote.
var labelRules = rule.Table[label]{
	{Name: `as "Plot: 4"`, Holds: declares(Unit), Verdict: axisNames[Unit]},
	{Name: `as "Trade: Roof"`, Holds: declares(Trade), Verdict: axisNames[Trade]},
	{Name: `as "Bidder: Ash"`, Holds: declares(Bidder), Verdict: axisNames[Bidder]},
	{Name: "one of the job's house types", Holds: func(l label) bool { return holds(l.f.Known.Types, l.text) }, Verdict: axisNames[Unit]},
	{Name: "a trade", Holds: func(l label) bool { return l.f.isTrade(l.text) }, Verdict: axisNames[Trade]},
	{Name: "it says nothing", Holds: func(l label) bool { return vocabulary.LabelOf(l.text).Is(vocabulary.Generic) }},
	{Name: "a firm", Holds: label.firm, Verdict: axisNames[Bidder]},
	{Name: "a plot", Holds: label.plot, Verdict: axisNames[Unit]},
}

func (l label) firm() bool {
	return vocabulary.LabelOf(l.text).Mentions(vocabulary.Firm) || holds(l.f.Known.Bidders, l.text)
}

func (l label) plot() bool {
	h := heading.Read(l.text)
	numbered := len(h.Label) <= 3 || !l.across || strings.ContainsAny(h.Label, "0123456789")
	return (h.Role == heading.Unit || h.Role == heading.Type) && numbered || !l.across && isFigure(grid.TextCell(l.text)) || holds(l.f.Known.Plots, l.text)
}

// kind returns the name that an axis's labels look like, or nowhere.
func (f *finder) kind(a *axis) int {
	var votes [Bidder + 1]int
	for _, text := range a.labels[:min(len(a.labels), 50)] {
		if name := slices.Index(axisNames, labelRules.Decide(nil, label{text, a.across, f})); name >= 0 {
			votes[name]++
		}
	}
	if best := slices.Max(votes[:]); best > 0 {
		return slices.Index(votes[:], best)
	}
	return nowhere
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
	values := axisNames
	captions := []phrase.Phrase{phrase.New("Units"), phrase.New("Trades"), phrase.New("Bidders")}
	var choices []intake.Choice
	for _, name := range missing {
		choices = append(choices, cells.Choice(values[name], captions[name]))
	}
	asked := key.Down
	if f.daysOnly {
		asked = key.DaysAcross
	} else if a.across {
		asked = key.Across
	}
	at := cells.Ref{Sheet: lines[0].View.Sheet.Name, Row: lines[0].View.HeaderRow, Column: -1}
	answer := f.log.Doubt(at, asked, phrase.New("What are these the names of: %s?", cells.Quoted(a.labels)), cells.Offer(values[likely], choices...)...)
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

var nameMarks = []intake.Mark{intake.MarkUnit, intake.MarkTrade, intake.MarkBidder, intake.MarkUnit}

func (f *finder) applyAxes(table *Table, axes []*axis) {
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
				f.log.Mark(*l.outer, nameMarks[a.name])
			}
			if a.label(l) == l.section.Text {
				f.log.Mark(*l.section, nameMarks[a.name])
				l.View.captionRead = l.View.captionRead || l.section == &l.View.caption
			}
		}
		for _, v := range table.Views {
			for _, at := range v.Heads() {
				if a.across && cleaned[title(at.Cell)] != "" {
					f.log.Mark(at, nameMarks[a.name])
				}
			}
		}
	}
}
