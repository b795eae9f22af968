package plan

import (
	"math"
	"time"

	g "maragu.dev/gomponents"

	"crewflow/core/solve"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// settingsDialog chooses how the next search runs.
type settingsDialog struct{}

func (settingsDialog) Build(f *Feature) g.Node {
	settings := &f.session.Settings
	methods := g.Map(solve.Algorithms(), func(algorithm solve.Algorithm) g.Node {
		name, description := words.Method(string(algorithm))
		return kit.Check{
			ID: "algorithm-" + string(algorithm), Group: "algorithm", Label: name, Help: description, Checked: algorithm == settings.Algorithm,
			OnChange: func(bool) { settings.Algorithm = algorithm },
		}.Build(f.page)
	})
	timing := kit.Muted(words.TimingFixed)
	if settings.Algorithm.ChoosesArrivals() {
		timing = kit.Check{
			ID: "flexible", Label: words.TimingFlexible, Help: words.TimingHelp, Checked: settings.Timing == solve.Flexible,
			OnChange: func(flexible bool) {
				if settings.Timing = solve.Earliest; flexible {
					settings.Timing = solve.Flexible
				}
			},
		}.Build(f.page)
	}
	setTime := func(seconds float64) error {
		return kit.Storing(&settings.Time)(time.Duration(math.Round(seconds*1000)) * time.Millisecond)
	}
	return kit.Dialog{
		Title: words.SearchSettings, Wide: true,
		Body: g.Group{
			kit.Choices(words.Algorithm, false, methods),
			timing,
			kit.Fields(
				kit.NumberField{
					Field: kit.Field{
						ID: "search-time", Label: words.SearchTime, Unit: words.Seconds, Help: words.SearchTimeHelp,
						Placeholder: f.page.Locale.Exact(settings.Algorithm.DefaultTime().Seconds(), 0),
					},
					Rule: entry.Rule{Least: 0.1, Most: 3600}, Value: settings.Time.Seconds(), Empty: settings.Time == 0,
					Set: setTime, Clear: func() error { return setTime(0) },
				}.Build(f.page),
				kit.NumberField{
					Field: kit.Field{ID: "seed", Label: words.Seed, Help: words.SeedHelp},
					Rule:  entry.Rule{Most: 1e15, Whole: true}, Value: float64(settings.Seed),
					Set: func(seed float64) error { return kit.Storing(&settings.Seed)(uint64(seed)) },
				}.Build(f.page),
			),
		},
		Actions: g.Group{
			kit.Button{Label: words.DefaultSettings, OnClick: func() {
				*settings = state.DefaultSettings()
				f.page.ForgetEntries("search-time", "seed")
			}}.Build(f.page),
			kit.Button{ID: "settings-done", Label: words.Done, Kind: kit.Primary, OnClick: func() {
				if f.page.EntriesRight("search-time", "seed") {
					f.page.CloseDialog()
				}
			}}.Build(f.page),
		},
	}.Build(f.page)
}
