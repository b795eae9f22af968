package ui

import (
	"errors"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// SearchControl starts and stops the search, and says how it is getting on.
type SearchControl struct{}

// Build implements Component.
func (SearchControl) Build(a *App) g.Node {
	return h.Div(h.Class("search"),
		h.Div(h.Class("search-buttons"),
			searchButton(a, a.optimise),
			Button{ID: "settings", Label: words.SearchSettings, Icon: "settings", IconOnly: true, OnClick: func() { a.OpenDialog(SettingsDialog{}) }}.Build(a),
		),
		searchStatus(a),
	)
}

func searchButton(a *App, start func()) g.Node {
	if a.Session.Search() != nil {
		return Button{ID: "stop", Heir: "optimise", Label: words.Stop, Icon: "stop", OnClick: a.Session.Stop}.Build(a)
	}
	return Button{ID: "optimise", Heir: "stop", Label: words.Optimise, Icon: "play", Kind: Primary, OnClick: start}.Build(a)
}

func searchStatus(a *App) g.Node {
	var status g.Node
	if search := a.Session.Search(); search != nil {
		status = g.Group{
			h.Progress(h.Aria("label", words.SearchProgress), h.Max("1"), h.Value(strconv.FormatFloat(search.Progress.Fraction, 'f', 3, 64))),
			g.If(search.Options.Algorithm != solve.Auto && search.Options.Algorithm != "", g.Text(methodName(search.Options.Algorithm)+": ")),
			g.Text(a.tried(search.Progress.Evaluations, search.Progress.Elapsed)),
		}
	} else if outcome := a.Session.Outcome(); outcome != nil {
		status = g.Text(a.tried(outcome.Evaluations, outcome.Elapsed))
		if outcome.Bound != nil && outcome.Status == solve.Feasible {
			status = g.Group{status, h.Div(g.Text(words.Bound(a.Money(*outcome.Bound))))}
		}
	} else if algorithm := a.Session.Settings.Algorithm; algorithm != solve.Auto {
		status = g.Text(words.Algorithm + ": " + methodName(algorithm))
	}
	return h.Div(h.ID("search-status"), h.Class("figure-note"), status)
}

func (a *App) tried(plans int64, elapsed time.Duration) string {
	if plans == 0 && elapsed == 0 {
		return words.Searching
	}
	return words.Tried(a.Locale.Number(float64(plans), 0), a.Locale.Number(elapsed.Seconds(), 1))
}

func methodName(algorithm solve.Algorithm) string {
	name, _ := words.Method(string(algorithm))
	return name
}

// optimise searches with the user's settings, and says so when the outcome is not the gain they hoped for.
func (a *App) optimise() {
	a.Dismiss("search")
	a.Dismiss("failure")
	a.Dismiss("early-calls")
	before, typed, epoch := a.Session.Result(), a.typedArrivals(), a.Session.Epoch()
	a.Session.Optimise(a.searchOptions(a.Session.Settings.Algorithm), func(result *solve.Result, err error) {
		if now := a.Session.Result(); a.Session.Epoch() == epoch && len(now.Trades) == len(typed) {
			a.warnOfEarlyCalls(typed, now)
		}
		switch {
		case err != nil:
			a.searchFailed(result, err)
		case a.Session.Outcome() != result || result.Status == solve.Infeasible:
		case state.SamePlan(&result.Best.Plan, &before.Plan):
			a.Notify(Notice{Key: "search", Text: words.SearchNoBetter})
		case before.Feasible && difference(result.Best.Profit, before.Profit) < 0:
			a.Notify(Notice{Key: "search", Text: words.SearchWorse})
		}
	})
}

func (a *App) searchOptions(algorithm solve.Algorithm) solve.Options {
	options := a.Session.Settings
	if options.Algorithm = algorithm; !algorithm.ChoosesArrivals() {
		options.Timing = solve.Earliest
	}
	return options
}

func (a *App) searchFailed(result *solve.Result, err error) {
	var refusal *solve.TooManyPlansError
	switch {
	case result != nil:
		a.fail(words.SearchCutShort, err)
	case errors.As(err, &refusal):
		a.Notify(Notice{Key: "failure", Kind: Warning, Text: words.TooManyPlans(refusal.Plans), Action: words.SearchSettings, OnAction: func() { a.OpenDialog(SettingsDialog{}) }})
	default:
		a.fail(words.SearchFailed, err)
	}
}
