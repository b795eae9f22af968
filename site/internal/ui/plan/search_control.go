package plan

import (
	"errors"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// SearchControl starts and stops the search, and says how it is getting on.
func (f *Feature) SearchControl() g.Node {
	return h.Div(h.Class("search"),
		h.Div(h.Class("search-buttons"),
			f.SearchButton(f.optimise),
			kit.Button{ID: "settings", Label: words.SearchSettings, Icon: "settings", IconOnly: true, OnClick: func() { f.openDialog(settingsDialog{}) }}.Build(f.page),
		),
		f.SearchStatus(),
	)
}

// SearchButton calls start or, while a search runs, stops it.
func (f *Feature) SearchButton(start func()) g.Node {
	if f.session.Search() != nil {
		return kit.Button{ID: "stop", Heir: "optimise", Label: words.Stop, Icon: "stop", OnClick: f.session.Stop}.Build(f.page)
	}
	return kit.Button{ID: "optimise", Heir: "stop", Label: words.Optimise, Icon: "play", Kind: kit.Primary, OnClick: start}.Build(f.page)
}

// SearchStatus says how the search is getting on, or how it ended.
func (f *Feature) SearchStatus() g.Node {
	var status g.Node
	if search := f.session.Search(); search != nil {
		status = g.Group{
			h.Progress(h.Aria("label", words.SearchProgress), h.Max("1"), h.Value(strconv.FormatFloat(search.Progress.Fraction, 'f', 3, 64))),
			g.If(search.Options.Algorithm != solve.Auto && search.Options.Algorithm != "", g.Text(methodName(search.Options.Algorithm)+": ")),
			g.Text(f.tried(search.Progress.Evaluations, search.Progress.Elapsed)),
		}
	} else if outcome := f.session.Outcome(); outcome != nil {
		status = g.Text(f.tried(outcome.Evaluations, outcome.Elapsed))
		if outcome.Bound != nil && outcome.Status == solve.Feasible {
			status = g.Group{status, h.Div(g.Text(words.Bound(f.show.Money(*outcome.Bound))))}
		}
	} else if algorithm := f.session.Settings.Algorithm; algorithm != solve.Auto {
		status = g.Text(words.Algorithm + ": " + methodName(algorithm))
	}
	return h.Div(h.ID("search-status"), h.Class("figure-note"), status)
}

func (f *Feature) tried(plans int64, elapsed time.Duration) string {
	if plans == 0 && elapsed == 0 {
		return words.Searching
	}
	return words.Tried(f.page.Locale.Number(float64(plans), 0), f.page.Locale.Number(elapsed.Seconds(), 1))
}

func methodName(algorithm solve.Algorithm) string {
	name, _ := words.Method(string(algorithm))
	return name
}

// optimise searches with the user's settings, and says so when the outcome is not the gain they hoped for.
func (f *Feature) optimise() {
	f.page.Dismiss("search")
	f.page.Dismiss("failure")
	f.page.Dismiss("early-calls")
	before, typed, epoch := f.session.Result(), f.typedArrivals(), f.session.Epoch()
	f.session.Optimise(f.searchOptions(f.session.Settings.Algorithm), func(result *solve.Result, err error) {
		if now := f.session.Result(); f.session.Epoch() == epoch && len(now.Trades) == len(typed) {
			f.warnOfEarlyCalls(typed, now)
		}
		switch {
		case err != nil:
			f.searchFailed(result, err)
		case f.session.Outcome() != result || result.Status == solve.Infeasible:
		case f.session.Project().SamePlan(&result.Best.Plan, &before.Plan):
			f.page.Notify(kit.Notice{Key: "search", Text: words.SearchNoBetter})
		case before.Feasible && present.Difference(result.Best.Profit, before.Profit) < 0:
			f.page.Notify(kit.Notice{Key: "search", Text: words.SearchWorse})
		}
	})
}

func (f *Feature) searchOptions(algorithm solve.Algorithm) solve.Options {
	options := f.session.Settings
	if options.Algorithm = algorithm; !algorithm.ChoosesArrivals() {
		options.Timing = solve.Earliest
	}
	return options
}

func (f *Feature) searchFailed(result *solve.Result, err error) {
	var refusal *solve.TooManyPlansError
	switch {
	case result != nil:
		f.page.Fail(words.SearchCutShort, err)
	case errors.As(err, &refusal):
		f.page.Notify(kit.Notice{Key: "failure", Kind: kit.Warning, Text: words.TooManyPlans(refusal.Plans), Action: words.SearchSettings, OnAction: func() { f.openDialog(settingsDialog{}) }})
	default:
		f.page.Fail(words.SearchFailed, err)
	}
}
