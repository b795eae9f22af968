package plan

import (
	"math"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// settingsDialog chooses how the next search runs. What only a student of the search needs is behind a door.
type settingsDialog struct{}

func (c settingsDialog) Build(f *Feature) g.Node {
	settings := &f.session.Settings
	timingChosen := settings.Timing != "" && settings.Timing != solve.DefaultTiming(f.session.Project(), settings.Algorithm)
	setTime := func(seconds float64) error {
		return kit.Storing(&settings.Time)(time.Duration(math.Round(seconds*1000)) * time.Millisecond)
	}
	return kit.Dialog{
		Title: words.T("Search settings"),
		Body: g.Group{
			kit.NumberField{
				Field: kit.Field{
					ID: "search-time", Label: words.T("Time to search"), Unit: words.T("seconds"), Help: words.T("Large jobs gain from more."),
					Placeholder: f.page.Locale.Exact(f.usualTime(settings.Algorithm).Seconds(), 0),
				},
				Rule: entry.Rule{Least: 0.1, Most: 3600}, Value: settings.Time.Seconds(), Empty: settings.Time == 0,
				Set: setTime, Clear: func() error { return setTime(0) },
			}.Build(f.page),
			g.If(timingChosen && !f.charts.Advanced, c.timing(f)),
			h.Button(h.Type("button"), h.ID("advanced"), h.Class("door"), kit.AriaBool("expanded", f.charts.Advanced),
				f.page.OnClick(func() { f.charts.Advanced = !f.charts.Advanced }), kit.Icon("right"), g.Text(words.T("Advanced"))),
			g.Iff(f.charts.Advanced, func() g.Node { return c.advanced(f) }),
		},
		Actions: g.Group{
			kit.Button{Label: words.T("Reset"), OnClick: func() {
				*settings = state.DefaultSettings()
				f.page.ForgetEntries("search-time", "seed")
			}}.Build(f.page),
			kit.Button{ID: "settings-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: func() {
				if f.page.EntriesRight("search-time", "seed") {
					f.page.CloseDialog()
				}
			}}.Build(f.page),
		},
	}.Build(f.page)
}

func (settingsDialog) timing(f *Feature) g.Node {
	settings := &f.session.Settings
	if !settings.Algorithm.ChoosesArrivals() {
		return kit.Muted(words.T("This method always starts every work as early as possible."))
	}
	chosen := f.searchOptions(settings.Algorithm).Timing
	option := func(timing solve.Timing, label, help string) g.Node {
		return kit.Check{
			ID: "timing-" + string(timing), Group: "timing", Label: label, Help: help, Checked: chosen == timing,
			OnChange: func(bool) { settings.Timing = timing },
		}.Build(f.page)
	}
	return kit.Choices(words.T("When to call each trade"), false,
		option(solve.Earliest, words.T("As early as possible"), words.T("Gangs may then be paid to wait.")),
		option(solve.Flexible, words.T("Later, if it still finishes on the same day"), words.T("Saves waiting, and delays nothing.")),
		g.If(f.mayHoldBack(), option(solve.Free, words.T("Whenever pays best"), words.T("May hold a trade back, to save interest or keep within the credit limit."))),
	)
}

func (c settingsDialog) advanced(f *Feature) g.Node {
	settings := &f.session.Settings
	methods := g.Map(solve.Algorithms(), func(algorithm solve.Algorithm) g.Node {
		name, description := method(algorithm)
		return kit.Check{
			ID: "algorithm-" + string(algorithm), Group: "algorithm", Label: name, Help: description, Checked: algorithm == settings.Algorithm,
			OnChange: func(bool) { settings.Algorithm = algorithm },
		}.Build(f.page)
	})
	var last g.Node
	if outcome := f.session.Outcome(); outcome != nil {
		text := words.T("Plans tried by the last search: %s, in %s s.",
			f.page.Locale.Number(float64(outcome.Evaluations), 0), f.page.Locale.Number(outcome.Elapsed.Seconds(), 1))
		if evidence := outcome.Evidence; evidence.Starts > 1 && outcome.Status == solve.Feasible {
			text += " " + words.T("Separate starts that came as close: %d of %d.", evidence.Agreeing, evidence.Starts)
		}
		last = h.P(h.ID("last-search"), h.Class("muted"), g.Text(text))
	}
	return g.Group{
		c.timing(f),
		kit.Choices(words.T("Method"), false, methods),
		kit.NumberField{
			Field: kit.Field{ID: "seed", Label: words.T("Seed"), Help: words.T("Another number sends the search down another path.")},
			Rule:  entry.Rule{Most: 1e15, Whole: true}, Value: float64(settings.Seed),
			Set: func(seed float64) error { return kit.Storing(&settings.Seed)(uint64(seed)) },
		}.Build(f.page),
		last,
		h.Div(h.Class("field"),
			kit.Button{ID: "try-methods", Label: words.T("Compare the methods"), Disabled: f.session.Search() != nil, OnClick: f.tryMethods}.Build(f.page),
			h.P(h.Class("help"), g.Text(words.T("Runs Crewflow’s own search and the paper’s from the starting plan, and keeps each result under Compare."))),
		),
	}
}

func (f *Feature) tryMethods() {
	var trials []state.Trial
	for _, algorithm := range []solve.Algorithm{solve.Auto, solve.SASA, solve.SAGS, solve.Random} {
		name, _ := method(algorithm)
		trials = append(trials, state.Trial{Name: name, Options: f.searchOptions(algorithm)})
	}
	f.page.Show(compareID)
	f.session.Try(trials, f.searchFailed)
}

func method(algorithm solve.Algorithm) (name, description string) {
	switch algorithm {
	case solve.Exact:
		return words.T("Exact"), words.T("Tries to prove that no plan is better. For small jobs.")
	case solve.SASA:
		return "SA+SA", words.T("From the paper: annealing for the order, and again for the bids.")
	case solve.SAGS:
		return "SA+GS", words.T("From the paper: annealing for the order, a genetic search for the bids.")
	case solve.Exhaustive:
		return words.T("Exhaustive"), words.T("Tries every plan. For tiny jobs only.")
	case solve.Random:
		return words.T("Random"), words.T("Tries plans at random, as a yardstick.")
	}
	return words.T("Automatic"), words.T("The best plan in the least time. Use this one.")
}
