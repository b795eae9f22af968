package outline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// deepestPlots is the last level of an outline at which plots are sought.
const deepestPlots = 6

// The values of the ways that have no level.
const (
	byColumn     = "column"
	underTrades  = "under-trades"
	inNames      = "names"
	endOfNames   = "names-end"
	byRepeats    = "repeats"
	wholeAsOne   = "one"
	outlineLevel = "level-"
)

// way is one way to find the plots in a programme.
type way struct {
	value   string
	caption phrase.Phrase
	plots   []plot
	// places has one entry for each of the network's works.
	places []place
	// counts are those that repeats allow.
	counts []int
}

type plot struct {
	name string
	// task is the plot's summary, or none.
	task int
}

// place is where a work goes: the key is equal for the works of one trade.
type place struct {
	plot      int
	name, key string
	// short marks a work that repeats too seldom, or too often, to be a trade unless the user says so.
	short bool
}

// ways returns those that find any repeat, the likeliest first, and then the whole programme as one plot.
func (n *network) ways(answers map[string]string) []*way {
	found := []*way{n.named(byColumn, phrase.New("A column names them"), func(i int) (string, string) {
		return n.Tasks[i].Plot, n.Tasks[i].Name
	})}
	paths := n.paths()
	for level := range deepestPlots {
		found = append(found, n.atLevel(level, paths))
	}
	if n.Own && len(found[1].plots) > 0 {
		return found[1:2]
	}
	found = append(found,
		n.named(underTrades, phrase.New("They stand under each trade"), func(i int) (string, string) {
			if n.parent[i] == none {
				return "", ""
			}
			trade := n.Tasks[n.parent[i]].Name
			return without(n.Tasks[i].Name, trade), trade
		}),
		n.named(inNames, phrase.New("They are part of each task's name"), func(i int) (string, string) { return splitName(n.Tasks[i].Name) }),
		n.repeats(answers),
	)
	if slices.ContainsFunc(n.works, func(i int) bool {
		return !plotInName.MatchString(n.Tasks[i].Name) && separator.MatchString(n.Tasks[i].Name)
	}) {
		found = append(found, n.named(endOfNames, phrase.New("They end each task's name"), func(i int) (string, string) {
			name := n.Tasks[i].Name
			if all := separator.FindAllStringIndex(name, -1); all != nil {
				return name[all[len(all)-1][1]:], name[:all[len(all)-1][0]]
			}
			return "", name
		}))
	}
	scores := map[*way]float64{}
	for _, w := range found {
		scores[w] = w.score()
	}
	found = slices.DeleteFunc(found, func(w *way) bool { return scores[w] == 0 })
	slices.SortStableFunc(found, func(a, b *way) int { return cmp.Compare(scores[b], scores[a]) })

	one := n.named(wholeAsOne, phrase.New("It is the programme of one plot"), func(i int) (string, string) {
		return intake.EachPlot, n.Tasks[i].Name
	})
	if len(found) > 0 && found[0].mayBeChance(len(n.works)) {
		return slices.Insert(found, 0, one)
	}
	return append(found, one)
}

// mayBeChance allows for the programme of one house, with two tasks of one name, or with "Lift 1" and "Lift 2".
func (w *way) mayBeChance(works int) bool {
	if w.value == byRepeats {
		return 4*w.covered() < works
	}
	if w.plots[0].task != none || w.value == byColumn || plotInName.MatchString(w.plots[0].name) {
		return false
	}
	oneName := !slices.ContainsFunc(w.places, func(at place) bool { return at.name != w.places[0].name })
	return oneName || 2*w.covered() < works
}

// covered counts the works that repeat from plot to plot.
func (w *way) covered() (works int) {
	times := map[string]int{}
	for _, at := range w.places {
		if at.plot != none && !at.short {
			times[at.key]++
		}
	}
	for _, count := range times {
		if count > 1 {
			works += count
		}
	}
	return works
}

// score is the number of works that repeat, weighted. A programme read by plots covers as many as the same read by trades,
// so the names decide, and plots that have none count for least.
func (w *way) score() float64 {
	covered := float64(w.covered())
	switch {
	case len(w.plots) < 2:
		return 0
	case w.value == byRepeats:
		return 0.5 * covered
	}
	var plots, trades []string
	for _, p := range w.plots {
		plots = append(plots, p.name)
	}
	seen := map[string]bool{}
	for _, at := range w.places {
		if at.plot != none && !seen[at.key] {
			seen[at.key], trades = true, append(trades, at.name)
		}
	}
	weight := 1 + 0.2*(likePlots(plots)-likePlots(trades))
	if w.value == underTrades {
		weight -= 0.05
	}
	// Of blocks and their floors the floors are the plots, but of plots and their stages the plots: the grid is full.
	filled := covered / float64(len(plots)*len(trades))
	return covered * (weight + 0.05*filled + 0.01/float64(len(trades)))
}

// likePlots rates some names from 1, if all are those of plots, to -1, if all are those of trades.
func likePlots(names []string) (rating float64) {
	const enough = 100
	names = names[:min(len(names), enough)]
	for _, name := range names {
		switch label := vocabulary.LabelOf(name); {
		case label.Mentions(vocabulary.Trade) || label.Mentions(vocabulary.Stages...):
			rating--
		case plotInName.MatchString(name):
			rating++
		case strings.ContainsFunc(name, unicode.IsDigit):
			rating += 0.5
		}
	}
	return rating / float64(len(names))
}

// put places a work. The second of one name in a plot is another trade.
func (w *way) put(plot int, name string, visits map[place]int) {
	at := place{plot: plot, key: grid.Key(name)}
	visits[at]++
	if visit := visits[at]; visit > 1 && plot != none {
		at.key += "\x00" + strconv.Itoa(visit)
	}
	at.name = name
	w.places = append(w.places, at)
}

// named finds plots by the name that split gives each work's plot and trade. A work with no plot is a one-off.
func (n *network) named(value string, caption phrase.Phrase, split func(task int) (plot, trade string)) *way {
	w := &way{value: value, caption: caption}
	numbers, visits := map[string]int{"": none}, map[place]int{}
	for _, i := range n.works {
		name, trade := split(i)
		if name == "" {
			trade = n.Tasks[i].Name
		}
		key := grid.Key(name)
		if _, known := numbers[key]; !known {
			numbers[key] = len(w.plots)
			w.plots = append(w.plots, plot{name, none})
		}
		w.put(numbers[key], trade, visits)
	}
	return w
}

// paths returns the outermost summaries above each task, from the top.
func (n *network) paths() [][]int {
	paths := make([][]int, len(n.Tasks))
	for i, above := range n.parent {
		if above == none {
			continue
		}
		paths[i] = paths[above]
		if len(paths[i]) < deepestPlots {
			paths[i] = append(slices.Clip(paths[i]), above)
		}
	}
	return paths
}

// atLevel takes the summaries at one level of the outline for plots.
func (n *network) atLevel(level int, paths [][]int) *way {
	w := &way{value: outlineLevel + strconv.Itoa(level+1)}
	numbers, visits, alike := map[int]int{}, map[place]int{}, map[string]int{}
	for _, i := range n.works {
		if len(paths[i]) <= level || n.Tasks[i].OneOff {
			w.put(none, n.Tasks[i].Name, visits)
			continue
		}
		summary := paths[i][level]
		name := n.Tasks[summary].Name
		if _, known := numbers[summary]; !known {
			numbers[summary] = len(w.plots)
			w.plots = append(w.plots, plot{name, summary})
			alike[grid.Key(name)]++
		}
		if n.Own {
			name = ""
		}
		w.put(numbers[summary], without(n.Tasks[i].Name, name), visits)
	}
	for p, each := range w.plots {
		if above := n.parent[each.task]; alike[grid.Key(each.name)] > 1 && above != none {
			w.plots[p].name = n.Tasks[above].Name + " " + each.name
		}
	}
	if len(w.plots) > 0 {
		w.caption = phrase.New("They are summaries, such as %.40q", w.plots[len(w.plots)-1].name)
	}
	return w
}
