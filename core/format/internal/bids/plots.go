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
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/revise"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// plot is a unit of the project. The table's units may be house types, or stand for several plots.
type plot struct {
	name, kind string
	// sources are the table's units whose bids it takes.
	sources []source
}

// source is one of the table's units, and the number of plots that share each of its amounts.
type source struct {
	unit, shares int
	// ownDays is set when the days are those of one plot all the same.
	ownDays bool
	// usual marks a house type, which gives way to the plot's own bids.
	usual bool
}

// plots returns the project's units.
func (r *reader) plots() []plot {
	plots := r.knownPlots()
	if plots == nil {
		plots = r.ownPlots()
	}
	if len(plots) > model.MaxUnits {
		r.Add(intake.Fault{Reason: phrase.New("the table is past the limit of 1,000 units")})
		return nil
	}
	return plots
}

// knownPlots returns those of the job's plots that the bids are for, if they are for house types or for all plots.
func (r *reader) knownPlots() (plots []plot) {
	if r.exported || len(r.Plots) == 0 || len(r.units.names) == 0 || r.recounts() {
		return nil
	}
	index, used := grid.NewIndex(r.units.names), map[int]bool{}
	own := make([]int, len(r.Plots))
	counts := map[int]int{}
	for i, known := range r.Plots {
		own[i] = index.Find(known.Name)
		if u := index.Find(known.Type); known.Type != "" && u >= 0 && (own[i] < 0 || known.Name == known.Type) {
			counts[u]++
		}
	}
	general := !slices.ContainsFunc(r.units.names, func(name string) bool { return !r.label(name).Is(vocabulary.AllPlots, vocabulary.EachPlot) })
	forTypes := revise.Typed(r.Plots) && (len(counts) > 0 || r.layout.ByType && (r.untimed || r.Listed)) || r.Listed && len(counts) > 0
	if !general && !forTypes {
		return nil
	}
	r.byType = true
	shared := slices.ContainsFunc(r.units.names, func(name string) bool { return r.label(name).Is(vocabulary.AllPlots, vocabulary.EachPlot) })
	for i, known := range r.Plots {
		p := plot{name: known.Name, kind: known.Type}
		if own[i] >= 0 {
			p.sources, used[own[i]] = []source{{unit: own[i], shares: 1}}, true
		}
		if u := index.Find(known.Type); known.Type != "" && u >= 0 && u != own[i] {
			p.sources, used[u] = append(p.sources, r.ofType(u, counts[u])), true
		}
		if len(p.sources) > 0 || shared {
			plots = append(plots, p)
		}
	}
	if len(plots) == 0 {
		first := r.units.first[0]
		r.Fail(first.At(first.View.NameColumn(layout.Unit)), phrase.New("no plot of the job is of this house type, or of any other in the table"))
		return []plot{}
	}
	return r.shareOut(plots, used)
}

// recounts reports whether the table says how many of each type are built, and the job's plots are only such a count.
func (r *reader) recounts() bool {
	named := func(known revise.Plot) bool { return known.Type != "" && strings.HasPrefix(known.Name, known.Type) }
	return r.layout.Views[0].Of[heading.Count] != nil && !r.Listed && !slices.ContainsFunc(r.Plots, func(known revise.Plot) bool { return !named(known) })
}

// ofType returns what each of so many plots takes from the bids for their type.
func (r *reader) ofType(u, count int) source {
	from := source{unit: u, shares: 1, usual: true}
	first := r.units.first[u]
	v := first.View
	// Beside a count, a total may be that of all its houses.
	quantity, _ := layout.Estimate(first.Of(heading.Quantity).Cell)
	totalled := len(v.Costs) == 1 && v.Of[heading.Count] != nil && !v.Costs[0].Measure.PerPlot && r.label(v.Costs[0].Title).Mentions(vocabulary.Total)
	extended := len(v.Costs) > 0 && quantity == float64(count) && (len(v.Checks) > 0 || first.usesQuantity())
	if count == 1 || !totalled && !extended {
		return from
	}
	likely := "each"
	if extended || r.growsWithCounts() {
		likely = "together"
	}
	at := v.Head(v.Costs[0])
	d := cells.Doubt{At: at, Key: key.CountedCosts, Prompt: phrase.New("What are the amounts under %s for?", at)}
	d.Choices = []intake.Choice{
		cells.Choice("each", phrase.New("Each of the plots")), cells.Choice("together", phrase.New("All of them together: share them out equally")),
	}
	if r.Put(d, likely) == "together" {
		from.shares, from.ownDays = count, true
	}
	return from
}

// growsWithCounts reports whether the types' amounts for the first trade are closer together once divided by their counts.
func (r *reader) growsWithCounts() bool {
	var whole, each []float64
	for u := range r.units.names {
		w, counts := r.works[[2]int{u, 0}], r.units.values[valueKey{u, heading.Count}]
		if w != nil && len(w.offers) > 0 && counts != nil && counts.last > 0 {
			whole, each = append(whole, w.offers[0].Cost), append(each, w.offers[0].Cost/counts.last)
		}
	}
	return len(whole) > 1 && slices.Max(each)*slices.Min(whole) < slices.Max(whole)*slices.Min(each)
}

func orOne(value *float64) float64 { return max(1, orZero(value)) }

// copies returns the plots of a type that is built several times.
func (r *reader) copies(u, count int) (plots []plot) {
	kind, from := r.units.names[u], r.ofType(u, count)
	for _, name := range numbered(kind, count) {
		plots = append(plots, plot{name: name, kind: kind, sources: []source{from}})
	}
	return plots
}

// numbered names so many plots of a type.
func numbered(kind string, count int) (names []string) {
	if count == 1 {
		return []string{kind}
	}
	for i := range count {
		names = append(names, fmt.Sprint(kind, " ", i+1))
	}
	return names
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
			plots = append(plots, r.copies(u, int(orOne(r.settle(r.units.values[valueKey{u, heading.Count}], intake.Field(key.Count), name))))...)
			continue
		}
		kind := first.Of(heading.Type).Name()
		if r.layout.ByType || r.untimed && first.View.NameColumn(layout.Unit) == nil && name != intake.EachPlot && !strings.ContainsAny(name, "0123456789") {
			kind = name
		}
		names := r.several(name, kind != "" && !r.layout.ByType)
		if len(names) == 1 && kind != name && !r.Timed && !r.untimed && r.Answers[intake.Types] != intake.Yes {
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
	if v := r.layout.Views[0]; r.layout.ByType && !counted && !r.Later() {
		at := v.Head(cmp.Or(v.Of[heading.Type], v.Columns[0]))
		prompt := phrase.New("The bids are for house types (%s), and nothing says how many of each are built. Add a column \"No. off\" or a list of plots, or build one of each.", at.Place())
		r.Doubt(at, key.OneOfEach, prompt, cells.Choice(intake.Yes, phrase.New("Build one of each")))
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
	return (len(r.units.names) > 1 || r.byType) && r.label(r.units.names[u]).Is(vocabulary.AllPlots, vocabulary.EachPlot)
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
				plots[i].sources = append(plots[i].sources, source{unit: u, shares: shares, ownDays: r.daysPerPlot(u)})
			}
		}
	}
	if len(unused) > 0 {
		r.Note(phrase.New("No plot is of these types, so their bids were left out: %s.", cells.Quoted(unused)))
	}
	return plots
}

func (r *reader) daysPerPlot(u int) bool {
	days := r.units.first[u].timed().View.Of[heading.Days]
	return days != nil && days.Measure.PerPlot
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
	if others[1] == 0 && r.byType {
		likely = "" // nothing shows what one plot costs
	}
	if others[1] > 0 && own[1] > 0 && own[0]/own[1] > 0.75*float64(plots)*others[0]/others[1] {
		likely = "shared"
	}
	first := r.units.first[u]
	at := first.At(first.View.NameColumn(layout.Unit))
	at.Text = r.units.names[u]
	d := cells.Doubt{At: at, Key: key.AllPlots, Prompt: phrase.New("%s stands for several plots. What are its days and costs for?", at)}
	if at.Column < 0 && at.Text == layout.AllPlots {
		d.Prompt = phrase.New("The table names no plots or house types. What are its figures for?")
	}
	d.Choices = []intake.Choice{
		cells.Choice("each", phrase.New("Each of the plots")), cells.Choice("shared", phrase.New("All of them together: share them out equally")),
		cells.Choice("unit", phrase.New("One unit of that name")),
	}
	switch r.Put(d, likely) {
	case "shared":
		return plots
	case "unit":
		return 0
	}
	return 1
}
