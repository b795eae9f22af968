package files

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const outlineTasksID = "outline-tasks"

// outlinePart shows how a programme's tasks were sorted into plots, trades and site works, and lets the user correct that.
type outlinePart struct {
	*intake.Outline
	// answers are the preview's, and read reads the file again with them.
	answers map[string]string
	read    func()
}

func (c outlinePart) Build(f *Feature) g.Node {
	if c.Outline == nil {
		return nil
	}
	return g.Group{
		importPart("outline-plots-part", words.T("Plots"), kit.Fields(c.way(f), c.count(f)), c.plots(f)),
		importPart("outline-trades", words.T("Trades and site works"), c.choices(f), c.tasks(f)),
	}
}

func (c outlinePart) answer(key, value string) {
	c.answers[key] = value
	c.read()
}

// regroup changes what the plots are, after which the corrections of single plots and tasks no longer apply.
func (c outlinePart) regroup(key, value string) {
	maps.DeleteFunc(c.answers, func(key, _ string) bool {
		return strings.HasPrefix(key, intake.PlotKey) || strings.HasPrefix(key, intake.TaskKey)
	})
	c.answer(key, value)
}

func (c outlinePart) way(f *Feature) g.Node {
	if len(c.Ways) < 2 {
		return nil
	}
	return kit.Select{
		ID: "outline-way", Label: words.T("How to find the plots"),
		Options:  kit.ListNames(len(c.Ways), func(i int) string { return words.Say(c.Ways[i].Caption) }),
		Selected: slices.IndexFunc(c.Ways, func(way intake.Choice) bool { return way.Value == c.Way }),
		OnChange: func(i int) { c.regroup(intake.Plots, c.Ways[i].Value) },
	}.Build(f.page)
}

func (c outlinePart) count(f *Feature) g.Node {
	if len(c.Counts) == 0 {
		return nil
	}
	return g.Group{
		g.If(len(c.Counts) > 1, kit.Select{
			ID: "outline-count", Label: words.T("How many"),
			Options:  kit.ListNames(len(c.Counts), func(i int) string { return f.page.Locale.Int(c.Counts[i]) }),
			Selected: slices.Index(c.Counts, len(c.Plots)),
			OnChange: func(i int) { c.regroup(intake.PlotCount, strconv.Itoa(c.Counts[i])) },
		}.Build(f.page)),
		kit.Field{
			ID: "outline-name", Label: words.T("Plots are called"), Text: cmp.Or(c.answers[intake.PlotName], words.T("Plot")),
			Commit: func(name string) error {
				c.answer(intake.PlotName, strings.TrimSpace(name))
				return nil
			},
		}.Build(f.page),
	}
}

func (c outlinePart) plots(f *Feature) g.Node {
	if len(c.Plots) == 1 && c.Plots[0].Taken {
		return g.If(len(c.Ways) == 1, kit.Muted(words.Say(c.Ways[0].Caption)))
	}
	pager := kit.Pager{ID: "outline-plot-list", Total: len(c.Plots), Size: 60}
	first, end := pager.Span(f.page)
	return g.Group{
		h.Div(h.Class("outline-plots"), h.Role("group"), h.Aria("label", words.T("Plots")), g.Map(c.Plots[first:end], func(plot intake.OutlinePlot) g.Node {
			return kit.Check{ID: plot.Key, Label: plot.Name, Checked: plot.Taken, OnChange: func(taken bool) {
				// The plot's tasks join other groups, so joins that name them would dangle.
				maps.DeleteFunc(c.answers, func(key, _ string) bool { return strings.HasPrefix(key, intake.TaskKey) })
				c.answer(plot.Key, yesOrNone(taken))
			}}.Build(f.page)
		})),
		pager.Build(f.page),
	}
}

func yesOrNone(yes bool) string {
	if yes {
		return intake.Yes
	}
	return intake.None
}

// tasks lists those that repeat first, since they make the job.
func (c outlinePart) tasks(f *Feature) g.Node {
	tasks := slices.Clone(c.Tasks)
	slices.SortStableFunc(tasks, func(a, b intake.OutlineTask) int { return b.Times - a.Times })
	return kit.Table{
		ID: outlineTasksID, Label: words.T("Trades and site works"), Rows: len(tasks), Class: "outline-tasks",
		Columns: []kit.Column{
			{Title: words.T("Task")}, {Title: words.T("Times"), Numeric: true}, {Title: words.T("Days"), Numeric: true}, {Title: words.T("Take as")},
		},
		Row: func(i int) []g.Node {
			task := tasks[i]
			days := f.page.Locale.Int(task.LeastDays)
			if task.MostDays > task.LeastDays {
				days += "–" + f.page.Locale.Int(task.MostDays)
			}
			return append(kit.Texts(task.Name, f.page.Locale.Int(task.Times), days), c.use(f, task))
		},
	}.Build(f.page)
}

func (c outlinePart) use(f *Feature, task intake.OutlineTask) g.Node {
	values, labels := []string{intake.AsSiteWork, intake.None}, []string{words.T("Site work"), words.T("Leave out")}
	if task.InPlots {
		values, labels = slices.Insert(values, 0, intake.AsTrade), slices.Insert(labels, 0, words.T("Trade"))
	}
	for _, other := range c.Tasks {
		if task.InPlots && other.As == intake.AsTrade && other.Key != task.Key && len(values) < 2*model.MaxTrades {
			values, labels = append(values, other.Key), append(labels, words.T("Part of %s", other.Name))
		}
	}
	return kit.Select{
		ID: task.Key, Label: words.Of(words.T("Take as"), task.Name), HideLabel: true, Options: labels, Selected: slices.Index(values, task.As),
		OnChange: func(i int) {
			// What was part of this task goes where it goes.
			for key, value := range c.answers {
				if value == task.Key && values[i] != intake.AsTrade {
					c.answers[key] = values[i]
				}
			}
			c.answer(task.Key, values[i])
		},
	}.Build(f.page)
}

func (c outlinePart) choices(f *Feature) g.Node {
	check := func(key, label, help string) g.Node {
		return kit.Check{
			ID: key, Label: label, Help: help, Checked: c.answers[key] != intake.None, OnChange: func(yes bool) { c.answer(key, yesOrNone(yes)) },
		}.Build(f.page)
	}
	oneOffs := c.answers[intake.OneOffs] != "" || slices.ContainsFunc(c.Tasks, func(task intake.OutlineTask) bool { return task.As == intake.AsSiteWork })
	return g.Group{
		g.If(oneOffs, check(intake.OneOffs, words.T("Take the tasks that are no trade as site works"), words.T("Untick it to pick out only what repeats."))),
		g.If(c.Timed, check(intake.KeepDates, words.T("Keep the programme’s dates"),
			words.T("Untick it to let each work start as soon as its links and its gang allow, so that Optimise can bring it forward."))),
	}
}
