package ui

import (
	"math"
	"time"

	g "maragu.dev/gomponents"

	"crewflow/core/solve"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// SettingsDialog chooses how the next search runs.
type SettingsDialog struct{}

// Build implements Component.
func (SettingsDialog) Build(a *App) g.Node {
	settings := &a.Session.Settings
	methods := g.Map(solve.Algorithms(), func(algorithm solve.Algorithm) g.Node {
		name, description := words.Method(string(algorithm))
		return Check{
			ID: "algorithm-" + string(algorithm), Group: "algorithm", Label: name, Help: description, Checked: algorithm == settings.Algorithm,
			OnChange: func(bool) { settings.Algorithm = algorithm },
		}.Build(a)
	})
	timing := muted(words.TimingFixed)
	if settings.Algorithm.ChoosesArrivals() {
		timing = Check{
			ID: "flexible", Label: words.TimingFlexible, Help: words.TimingHelp, Checked: settings.Timing == solve.Flexible,
			OnChange: func(flexible bool) {
				if settings.Timing = solve.Earliest; flexible {
					settings.Timing = solve.Flexible
				}
			},
		}.Build(a)
	}
	setTime := func(seconds float64) error {
		return storing(&settings.Time)(time.Duration(math.Round(seconds*1000)) * time.Millisecond)
	}
	return Dialog{
		Title: words.SearchSettings, Wide: true,
		Body: g.Group{
			choices(words.Algorithm, false, methods),
			timing,
			fields(
				NumberField{
					Field: Field{
						ID: "search-time", Label: words.SearchTime, Unit: words.Seconds, Help: words.SearchTimeHelp,
						Placeholder: a.Locale.Exact(settings.Algorithm.DefaultTime().Seconds(), 0),
					},
					Rule: entry.Rule{Least: 0.1, Most: 3600}, Value: settings.Time.Seconds(), Empty: settings.Time == 0,
					Set: setTime, Clear: func() error { return setTime(0) },
				}.Build(a),
				NumberField{
					Field: Field{ID: "seed", Label: words.Seed, Help: words.SeedHelp},
					Rule:  entry.Rule{Most: 1e15, Whole: true}, Value: float64(settings.Seed),
					Set: func(seed float64) error { return storing(&settings.Seed)(uint64(seed)) },
				}.Build(a),
			),
		},
		Actions: g.Group{
			Button{Label: words.DefaultSettings, OnClick: func() {
				*settings = state.DefaultSettings()
				a.forgetEntries("search-time", "seed")
			}}.Build(a),
			Button{ID: "settings-done", Label: words.Done, Kind: Primary, OnClick: func() {
				if a.entriesRight("search-time", "seed") {
					a.CloseDialog()
				}
			}}.Build(a),
		},
	}.Build(a)
}
