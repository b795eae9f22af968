package outline

import (
	"cmp"
	"slices"
	"strconv"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// mostListed bounds the tasks and the plots of a preview.
const mostListed = 2000

// sorting is what each work of a programme becomes.
type sorting struct {
	plots  []plot
	trades []*group
	// plotOf is indexed by task, and is none outside the plots.
	plotOf    []int
	siteWorks []int
}

// group is a task with its repeats.
type group struct {
	key, name string
	tasks     []int
	// inPlots is set if each of its tasks is in a plot.
	inPlots bool
	as      string
}

// sortTasks takes the likeliest way to the plots, or the one answered, and shows it in the report.
func sortTasks(n *network, log *cells.Log) *sorting {
	ways := n.ways(log.Answers)
	shown := &intake.Outline{}
	log.Report.Outline = shown
	w := ways[0]
	var values []string
	for _, each := range ways {
		shown.Ways = append(shown.Ways, intake.Choice{Value: each.value, Label: each.caption.String(), Caption: each.caption})
		values = append(values, each.value)
		if each.value == log.Answers[intake.Plots] {
			w = each
		}
	}
	if given := log.Answers[intake.Plots]; given != "" && given != w.value {
		log.Add(intake.Fault{Reason: phrase.New("the plots cannot be found by %.40q; this programme allows %s", given, cells.Quoted(values))})
	}
	shown.Way, shown.Counts = w.value, w.counts

	s := &sorting{plotOf: slices.Repeat([]int{none}, len(n.Tasks))}
	s.takePlots(n, w, log)
	groups := s.group(n, w, log.Answers)
	s.takeGroups(n, groups, log)
	s.check(w, log)
	return s
}

// takePlots passes over what has nothing in common with the other plots, such as a summary of enabling works.
func (s *sorting) takePlots(n *network, w *way, log *cells.Log) {
	times := map[string]int{}
	for _, at := range w.places {
		if at.plot != none {
			times[at.key]++
		}
	}
	works, repeated := make([]int, len(w.plots)), make([]int, len(w.plots))
	for _, at := range w.places {
		if at.plot != none {
			works[at.plot]++
			repeated[at.plot] += min(times[at.key]-1, 1)
		}
	}
	numbers := slices.Repeat([]int{none}, len(w.plots))
	for p, each := range w.plots {
		key := intake.PlotKey + strconv.Itoa(p+1)
		taken := 3*repeated[p] >= works[p] || len(w.plots) == 1 || n.Own
		if answer := log.Answers[key]; answer != "" {
			taken = answer != intake.None
		}
		if p < mostListed {
			log.Report.Outline.Plots = append(log.Report.Outline.Plots, intake.OutlinePlot{Key: key, Name: each.name, Taken: taken})
		}
		if taken {
			numbers[p] = len(s.plots)
			s.plots = append(s.plots, each)
		}
	}
	for work, at := range w.places {
		if at.plot != none {
			s.plotOf[n.works[work]] = numbers[at.plot]
		}
	}
}

func (s *sorting) group(n *network, w *way, answers map[string]string) []*group {
	type kind struct {
		key     string
		inPlots bool
	}
	var groups []*group
	found := map[kind]*group{}
	for work, at := range w.places {
		i := n.works[work]
		of := kind{at.key, s.plotOf[i] != none}
		if found[of] == nil {
			g := &group{key: intake.TaskKey + strconv.Itoa(i+1), name: at.name, inPlots: of.inPlots, as: intake.AsTrade}
			if !of.inPlots {
				g.name = n.Tasks[i].Name
			}
			if !of.inPlots || at.short {
				g.as = intake.AsSiteWork
				if answers[intake.OneOffs] == intake.None {
					g.as = intake.None
				}
			}
			found[of], groups = g, append(groups, g)
		}
		found[of].tasks = append(found[of].tasks, i)
	}
	return groups
}

func (s *sorting) takeGroups(n *network, groups []*group, log *cells.Log) {
	trades := map[string]*group{}
	for _, g := range groups {
		g.as = cmp.Or(log.Answers[g.key], g.as)
		if g.as == intake.AsTrade && g.inPlots {
			trades[g.key] = &group{name: g.name}
			s.trades = append(s.trades, trades[g.key])
		}
	}
	var left []string
	for _, g := range groups {
		trade := cmp.Or(trades[g.key], trades[g.as])
		switch {
		case trade != nil && g.inPlots:
			trade.tasks = append(trade.tasks, g.tasks...)
		case g.as == intake.AsSiteWork:
			s.siteWorks = append(s.siteWorks, g.tasks...)
		case g.as == intake.None:
			left = append(left, g.name)
		default:
			log.Add(intake.Fault{Reason: phrase.New("%.40q cannot be taken as %.40q; choose again what it is", g.name, g.as)})
		}
		if shown := log.Report.Outline; len(shown.Tasks) < mostListed {
			shown.Tasks = append(shown.Tasks, g.shown(n))
		}
	}
	slices.Sort(s.siteWorks)
	NoteNames(log, left, func(names phrase.Phrase) phrase.Phrase { return phrase.New("Left out: %s.", names) })
}

func (g *group) shown(n *network) intake.OutlineTask {
	shown := intake.OutlineTask{Key: g.key, Name: g.name, Times: len(g.tasks), LeastDays: model.MaxDays, InPlots: g.inPlots, As: g.as}
	for _, i := range g.tasks {
		shown.LeastDays, shown.MostDays = min(shown.LeastDays, n.Tasks[i].Days), max(shown.MostDays, n.Tasks[i].Days)
	}
	return shown
}

func (s *sorting) check(w *way, log *cells.Log) {
	fail := func(reason phrase.Phrase) { log.Add(intake.Fault{Reason: reason}) }
	switch {
	case len(s.trades) == 0:
		fail(phrase.New("no task is taken as a trade; choose one, or another way to find the plots"))
	case len(s.plots) > model.MaxUnits:
		fail(phrase.New("this gives %d plots, and the limit is %d", len(s.plots), model.MaxUnits))
	case len(s.trades) > model.MaxTrades:
		fail(phrase.New("this gives %d trades, and the limit is %d; join some, leave some out, or choose another way to find the plots",
			len(s.trades), model.MaxTrades))
	case len(s.siteWorks) > model.MaxSiteWorks:
		fail(phrase.New("this gives %d site works, and the limit is %d; leave some out", len(s.siteWorks), model.MaxSiteWorks))
	case w.value == byRepeats:
		log.Note(phrase.New("The programme names no plots. Tasks that repeat %d times were taken as the trades of so many plots.", len(w.plots)))
	}
}
