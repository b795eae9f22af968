package outline

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// repeats finds plots that have no name: the first task of each series is in the first plot, and so on.
func (n *network) repeats(answers map[string]string) *way {
	w := &way{value: byRepeats, caption: phrase.New("Tasks of one name repeat"), places: make([]place, len(n.works))}
	all := n.series()
	covered := map[int]int{}
	for _, series := range all {
		if len(series) > 1 {
			covered[len(series)] += len(series)
		}
	}
	w.counts = slices.Sorted(maps.Keys(covered))
	if len(w.counts) == 0 {
		return w
	}
	count := slices.MaxFunc(w.counts, func(a, b int) int { return cmp.Or(covered[a]-covered[b], a-b) })
	if chosen, err := strconv.Atoi(answers[intake.PlotCount]); err == nil && covered[chosen] > 0 {
		count = chosen
	}
	for p := range count {
		w.plots = append(w.plots, plot{cmp.Or(answers[intake.PlotName], "Plot") + " " + strconv.Itoa(p+1), none})
	}
	openings := openings(all, count)
	for s, series := range all {
		plots, short := make([]int, len(series)), len(series) != count
		for k := range series {
			plots[k] = k
		}
		if listed := listedIn(series, openings); short && listed != nil {
			plots, short = listed, false
		}
		for k, work := range series {
			w.places[work] = place{plots[k], n.Tasks[n.works[work]].Name, strconv.Itoa(s), short}
			if len(series) > count || len(series) == 1 {
				w.places[work].plot = none
			}
		}
	}
	return w
}

// series returns the works of each name. Where some in a row follow one another, that chain is a series,
// and the rest only share its name: the "Pour" of the foundations is not that of the floors.
func (n *network) series() [][]int {
	var keys []string
	named := map[string][]int{}
	for work, i := range n.works {
		key := grid.Key(n.Tasks[i].Name)
		if named[key] == nil {
			keys = append(keys, key)
		}
		named[key] = append(named[key], work)
	}
	var all [][]int
	for _, key := range keys {
		var chains [][]int
		for k, work := range named[key] {
			follows := func(link Link) bool { return link.After == n.works[named[key][k-1]] }
			if k == 0 || !slices.ContainsFunc(n.Tasks[n.works[work]].Links, follows) {
				chains = append(chains, nil)
			}
			chains[len(chains)-1] = append(chains[len(chains)-1], work)
		}
		// Several chains are the rounds of several gangs.
		if long := slices.DeleteFunc(slices.Clone(chains), func(chain []int) bool { return len(chain) == 1 }); len(long) != 1 {
			chains = [][]int{named[key]}
		}
		all = append(all, chains...)
	}
	return all
}

// openings returns where each plot begins in a programme that lists plot after plot, or nil in any other.
func openings(all [][]int, count int) []int {
	var first []int
	for _, series := range all {
		if len(series) != count {
			continue
		}
		if first == nil {
			first = series
		} else if listedIn(series, first) == nil {
			return nil
		}
	}
	return first
}

// listedIn returns the plot among whose tasks each of a series stands, or nil unless each has one of its own.
func listedIn(series, openings []int) []int {
	var plots []int
	for _, work := range series {
		after, _ := slices.BinarySearch(openings, work+1)
		if after == 0 || len(plots) > 0 && plots[len(plots)-1] == after-1 {
			return nil
		}
		plots = append(plots, after-1)
	}
	return plots
}
