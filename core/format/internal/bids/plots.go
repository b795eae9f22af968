package bids

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// plot is a unit of the project. The table's units may be house types, or stand for several plots.
type plot struct {
	name, kind string
	// sources are the table's units whose bids it takes.
	sources []source
	// listed is its number in the list of plots, or -1.
	listed int
}

// source is one of the table's units, and the number of plots that share each of its amounts.
type source struct {
	unit, shares int
	// ownDays is set when the days are those of one plot all the same.
	ownDays bool
}

// plots returns the project's units, and what a list of them says.
func (r *reader) plots() ([]plot, *roster) {
	list := &roster{}
	plots := r.listedPlots(list)
	if plots == nil {
		plots = r.ownPlots()
	}
	if len(plots) > model.MaxUnits {
		r.Add(intake.Fault{Reason: phrase.New("the table is past the limit of 1,000 units")})
		return nil, list
	}
	for i := range plots {
		plots[i].listed = list.find(plots[i].name)
	}
	return plots, list
}

// listedPlots reads the list of plots. It returns them if the bids are for the types that it gives.
func (r *reader) listedPlots(list *roster) (plots []plot) {
	lines := r.layout.Plots
	if len(lines) == 0 {
		return nil
	}
	v := lines[0].View
	byType := v.Of[heading.Type] != nil && (r.layout.ByType || slices.ContainsFunc(lines, func(l layout.Line) bool {
		return r.units.find(l.Of(heading.Type).Text) >= 0 && r.units.find(l.Names[layout.Unit]) < 0
	}))
	if !byType && v.Of[heading.Deadline] == nil && v.Of[heading.Penalty] == nil {
		return nil
	}
	if at := v.Head(v.NameColumn(layout.Unit)); !byType {
		read := cells.Choice("read", phrase.New("Read it"))
		if r.Doubt(at, "plot-list", phrase.New("The list at %s has deadlines or penalties. Is it to be read with the bids?", at.Place()), read, cells.Choice("ignore", phrase.New("Leave it out"))) != "read" {
			return nil
		}
	}
	used := map[int]bool{}
	for _, listed := range lines {
		l := &line{Line: listed}
		if l.Names[layout.Unit] == "" || r.label(l.Names[layout.Unit]).Mentions(vocabulary.Total) || len(list.names) > model.MaxUnits {
			continue
		}
		kind, count := l.Of(heading.Type), len(list.names)
		number := r.enrol(list, l.unitName(), l)
		r.stateOfUnit(list, number, l)
		r.Mark(l.At(l.View.NameColumn(layout.Unit)), intake.MarkUnit)
		if !byType {
			continue
		}
		r.Mark(kind, intake.MarkOther)
		u := r.units.find(kind.Text)
		switch used[u] = true; {
		case u < 0:
			r.Fail(kind, phrase.New("no bid is for this house type"))
		case number < count:
			r.Fail(l.At(l.View.NameColumn(layout.Unit)), phrase.New("the list has this plot twice"))
		case l.View.Of[heading.Unit] == nil:
			plots = append(plots, r.copies(u, int(orOne(r.settle(list.values[valueKey{number, heading.Count}], "count", kind.Text))))...)
		default:
			for _, name := range r.several(list.names[number], true) {
				plots = append(plots, plot{name: name, kind: r.units.names[u], sources: []source{{unit: u, shares: 1}}})
			}
		}
	}
	if byType {
		plots = r.shareOut(plots, used)
	}
	return plots
}

func orOne(value *float64) float64 { return max(1, orZero(value)) }

// copies returns the plots of a type that is built several times.
func (r *reader) copies(u, count int) (plots []plot) {
	name := r.units.names[u]
	from := source{unit: u, shares: 1}
	// Beside a count, a total may be that of all its houses.
	if v := r.units.first[u].View; count > 1 && v.Of[heading.Count] != nil && len(v.Costs) == 1 && !v.Costs[0].Measure.PerPlot && r.label(v.Costs[0].Title).Mentions(vocabulary.Total) {
		at := v.Head(v.Costs[0])
		together := cells.Choice("together", phrase.New("All of them together: share them out equally"))
		if r.Doubt(at, "counted-costs", phrase.New("What are the amounts under %s for?", at), cells.Choice("each", phrase.New("Each of the plots")), together) == "together" {
			from.shares, from.ownDays = count, true
		}
	}
	for i := range count {
		plots = append(plots, plot{name: name, kind: name, sources: []source{from}})
		if count > 1 {
			plots[i].name = fmt.Sprint(name, " ", i+1)
		}
	}
	return plots
}

// ownPlots takes the plots from the bids' own rows.
func (r *reader) ownPlots() (plots []plot) {
	used, numbers := map[int]bool{}, map[string]int{}
	counted := r.layout.Views[0].Of[heading.Count] != nil && !r.exported && r.countsPlots()
	for u, name := range r.units.names {
		first := r.units.first[u]
		if r.isAllPlots(u) || len(plots) > model.MaxUnits {
			continue
		}
		used[u] = true
		if counted {
			plots = append(plots, r.copies(u, int(orOne(r.settle(r.units.values[valueKey{u, heading.Count}], "count", name))))...)
			continue
		}
		kind := first.Of(heading.Type).Text
		names := r.several(name, kind != "" && !r.layout.ByType)
		if len(names) == 1 && !r.layout.ByType && r.Answers[intake.Types] != intake.Yes {
			kind = ""
		}
		if times := timesInName.FindStringSubmatch(name); times != nil && !r.exported {
			count, _ := strconv.Atoi(times[2] + times[3])
			for names = nil; len(names) < count; {
				names = append(names, fmt.Sprint(times[1], " ", len(names)+1))
			}
		}
		shares := 1
		if len(names) > 1 && kind == "" {
			if shares = r.askShares(u, len(names)); shares == 0 {
				names, shares = []string{name}, 1
			}
		}
		for _, name := range names {
			if _, known := numbers[grid.Key(name)]; !known {
				numbers[grid.Key(name)], plots = len(plots), append(plots, plot{name: name})
			}
			p := &plots[numbers[grid.Key(name)]]
			p.kind, p.sources = cmp.Or(p.kind, kind), append(p.sources, source{unit: u, shares: shares})
		}
	}
	if v := r.layout.Views[0]; r.layout.ByType && !counted {
		at := v.Head(v.Of[heading.Type])
		prompt := phrase.New("The bids are for house types (%s), and nothing says how many of each are built. Add a column \"No. off\" or a list of plots, or build one of each.", at.Place())
		r.Doubt(at, "one-of-each", prompt, cells.Choice(intake.Yes, phrase.New("Build one of each")))
	}
	return r.shareOut(plots, used)
}

// timesInName finds the count in "Ashby (x4)" and "Ashby (4 no.)".
var timesInName = regexp.MustCompile(`^(.*\pL) \(?(?:[x×] ?([2-9]|[1-9]\d)|([2-9]|[1-9]\d) ?(?:[x×]|(?i:no|nr|off)\.?))\)?$`)

// countsPlots reports whether the column of counts is one of houses: the same in all rows of each.
func (r *reader) countsPlots() bool {
	several := false
	for u := range r.units.names {
		if counts := r.units.values[valueKey{u, heading.Count}]; counts != nil && len(counts.distinct) > 0 {
			if len(counts.distinct) > 1 && !r.layout.ByType {
				return false
			}
			several = several || counts.last > 1
		}
	}
	return several || r.layout.ByType
}

func (r *reader) isAllPlots(u int) bool {
	return len(r.units.names) > 1 && r.label(r.units.names[u]).Is(vocabulary.AllPlots, vocabulary.EachPlot)
}

// shareOut gives every plot the bids that are for all of them, and says which types no plot has.
func (r *reader) shareOut(plots []plot, used map[int]bool) []plot {
	var unused []string
	count := len(plots)
	for u, name := range r.units.names {
		switch {
		case used[u]:
		case !r.isAllPlots(u):
			unused = append(unused, name)
		default:
			shares := 1
			if !r.label(name).Is(vocabulary.EachPlot) {
				shares = r.askShares(u, count)
			}
			if shares == 0 {
				plots = append(plots, plot{name: name, sources: []source{{unit: u, shares: 1}}})
			}
			for i := 0; i < count && shares > 0; i++ {
				plots[i].sources = append(plots[i].sources, source{unit: u, shares: shares})
			}
		}
	}
	if len(unused) > 0 {
		r.Note(phrase.New("No plot is of these types, so their bids were left out: %s.", cells.Quoted(unused)))
	}
	return plots
}

// askShares returns by how much the figures of a row for several plots are divided, or 0 if it is one unit after all.
func (r *reader) askShares(u, plots int) int {
	var own, others [2]float64
	for key, w := range r.works {
		sum := &others
		if key[0] == u {
			sum = &own
		}
		for _, o := range w.offers {
			sum[0], sum[1] = sum[0]+o.Cost, sum[1]+1
		}
	}
	likely := "each"
	if others[1] > 0 && own[1] > 0 && own[0]/own[1] > 0.75*float64(plots)*others[0]/others[1] {
		likely = "shared"
	}
	first := r.units.first[u]
	at := first.At(first.View.NameColumn(layout.Unit))
	at.Text = r.units.names[u]
	switch r.Doubt(at, "all-plots", phrase.New("%s stands for several plots. What are its days and costs for?", at), cells.Offer(likely,
		cells.Choice("each", phrase.New("Each of the plots")), cells.Choice("shared", phrase.New("All of them together: share them out equally")), cells.Choice("unit", phrase.New("One unit of that name")),
	)...) {
	case "shared":
		return plots
	case "unit":
		return 0
	}
	return 1
}

// several returns the plots of a list such as "Plots 1, 3, 5-7", or else the name alone. Unless a list is
// expected, it takes a plural to make one, since "1-2" may well be the name of a unit.
func (r *reader) several(name string, expected bool) []string {
	at := strings.IndexAny(name, "0123456789")
	if at < 0 || r.exported {
		return []string{name}
	}
	word := strings.TrimSpace(name[:at])
	plural := heading.Read(word).Role == heading.Plots
	// "Plot 4-7" is a list where another unit is "Plot 3".
	single := r.singleWord()
	expected = expected || single != nil && *single == word
	if !plural && (!expected || word != "" && heading.Read(word).Role != heading.Unit || !strings.ContainsAny(name, ",;&") && !r.listsPlots() && (single == nil || word == "")) {
		return []string{name}
	}
	if plural && single != nil {
		word = *single
	} else if plural {
		word = strings.TrimSuffix(word, "s")
	}
	var names []string
	for item := range strings.FieldsFuncSeq(listWords.Replace(name[at:]), func(c rune) bool { return strings.ContainsRune(",;&+", c) }) {
		from, to, isRange := strings.Cut(item, "-")
		first, err := strconv.Atoi(strings.TrimSpace(from))
		last := first
		if isRange && err == nil {
			last, err = strconv.Atoi(strings.TrimSpace(to))
		}
		if err != nil || last < first || last-first+len(names) > model.MaxUnits {
			return []string{name}
		}
		for number := range last - first + 1 {
			names = append(names, strings.TrimSpace(fmt.Sprint(word, " ", first+number)))
		}
	}
	return names
}

var listWords = strings.NewReplacer(" and ", ",", " und ", ",", " et ", ",", " y ", ",", " i ", ",", " to ", "-", " thru ", "-", " bis ", "-", " à ", "-", " a ", "-", " do ", "-", "–", "-")

// singleWord returns the word before the number in the first unit that has one plain number, or nil.
func (r *reader) singleWord() *string {
	for _, name := range r.units.names {
		if word := strings.TrimRight(name, "0123456789"); word != name && !strings.ContainsAny(word, "0123456789") {
			return new(strings.TrimSpace(word))
		}
	}
	return nil
}

// listsPlots reports whether the units' column is headed in the plural, as a column of lists is.
func (r *reader) listsPlots() bool {
	v := r.layout.Views[0]
	if len(r.layout.Plots) > 0 {
		v = r.layout.Plots[0].View
	}
	return v.Of[heading.Unit] != nil && heading.Read(v.Of[heading.Unit].Title).Role == heading.Plots
}
