package plan

import (
	"errors"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// SearchControl starts and stops the search, and says how it is getting on. A copy without money has nothing to search for.
func (f *Feature) SearchControl() g.Node {
	if f.session.Project().WithoutMoney {
		return nil
	}
	return h.Div(h.Class("search"),
		h.Div(h.Class("search-buttons"),
			f.SearchButton(func() { f.optimise(f.searchOptions(f.session.Settings.Algorithm)) }),
			kit.Button{ID: "settings", Label: words.T("Search settings"), Icon: "settings", IconOnly: true, OnClick: f.showSettings}.Build(f.page),
		),
		f.SearchStatus(),
	)
}

func (f *Feature) showSettings() { f.openDialog(settingsDialog{}) }

// SearchButton calls start or, while a search runs, stops it.
func (f *Feature) SearchButton(start func()) g.Node {
	if f.session.Search() != nil {
		return kit.Button{ID: "stop", Heir: "optimise", Label: words.T("Stop"), Icon: "stop", OnClick: f.stop}.Build(f.page)
	}
	return kit.Button{ID: "optimise", Heir: "stop", Label: words.T("Optimise"), Icon: "play", Kind: kit.Primary, OnClick: start}.Build(f.page)
}

func (f *Feature) stop() {
	before, searching := f.session.Project(), f.session.Search()
	if f.session.Interrupt() && searching.Algorithm != "" && f.session.Project() == before {
		f.page.Notify(kit.Notice{Key: "search", Text: words.T("The search was stopped before it found a better plan.")})
	}
}

// SearchStatus says how the search is getting on, or how it ended.
func (f *Feature) SearchStatus() g.Node {
	var bar g.Node
	var lines []string
	algorithm := f.session.Settings.Algorithm
	if search := f.session.Search(); search != nil {
		algorithm = search.Algorithm
		bar = h.Progress(h.Aria("label", words.T("Progress of the search")), h.Max("1"), h.Value(strconv.FormatFloat(search.Progress.Fraction, 'f', 3, 64)))
		lines = append(lines, words.T("Searching…"))
	} else if outcome := f.session.Outcome(); outcome != nil && outcome.Status == solve.Feasible && outcome.Bound != nil && !f.show.HideMoney {
		lines = append(lines, words.T("No plan earns more than %s", f.show.Money(*outcome.Bound)))
	}
	if algorithm != solve.Auto && algorithm != "" {
		name, _ := method(algorithm)
		lines = append(lines, words.T("Method: %s", name))
	}
	return h.Div(h.ID("search-status"), h.Class("figure-note"), bar, g.Map(lines, func(line string) g.Node { return h.Div(g.Text(line)) }))
}

// optimise searches, and says so when the outcome is not the gain that the user hoped for.
func (f *Feature) optimise(options solve.Options) {
	f.page.Dismiss("search")
	f.page.Dismiss("failure")
	before := f.session.Result()
	repaired := len(f.session.Project().Departures(before.Plan)) > 0
	f.session.Optimise(options, func(result *solve.Result, err error) {
		if err == nil && f.session.Outcome() == result && result.Best.Feasible && f.hasAlternatives() && !f.show.HideMoney {
			f.priceAlternatives()
		}
		switch {
		case err != nil:
			f.searchFailed(result, err)
		case f.session.Outcome() != result || result.Status == solve.Infeasible:
		case f.session.Project().SamePlan(&result.Best.Plan, &before.Plan):
			f.page.Notify(kit.Notice{Key: "search", Text: words.T("The search found no better plan than this one.")})
		case before.Feasible && repaired && present.Difference(result.Best.Profit, before.Profit) < 0:
			f.page.Notify(kit.Notice{Key: "search", Text: words.T("This plan earns less than the one you had, which broke a rule.")})
		case before.Feasible && present.Difference(result.Best.Profit, before.Profit) < 0:
			f.page.Notify(kit.Notice{Key: "search", Text: words.T("This search’s plan earns less than the one you had.")})
		}
	})
}

func (f *Feature) searchOptions(algorithm solve.Algorithm) solve.Options {
	options := f.session.Settings
	options.Algorithm = algorithm
	if options.Time == 0 && options.Evaluations == 0 {
		options.Time = f.usualTime(algorithm)
	}
	// The settings outlast a project, and need not suit the next.
	if options.Timing == "" || !algorithm.ChoosesArrivals() || options.Timing == solve.Free && !f.mayHoldBack() {
		options.Timing = solve.DefaultTiming(f.session.Project(), algorithm)
	}
	return options
}

// usualTime grows with a job whose firms and gangs are to be chosen, which a browser cannot settle in the core's default.
func (f *Feature) usualTime(algorithm solve.Algorithm) time.Duration {
	const eachWork, most = 35 * time.Millisecond, 15 * time.Second
	if algorithm != solve.Auto || !f.hasAlternatives() {
		return algorithm.DefaultTime()
	}
	p := f.session.Project()
	return max(algorithm.DefaultTime(), min(time.Duration(len(p.Units)*len(p.Trades))*eachWork, most).Round(time.Second))
}

// mayHoldBack reports whether Free timing is open to the project. Cost-plus would reward stretching the job.
func (f *Feature) mayHoldBack() bool { return f.session.Project().Terms.Pricing == model.Fixed }

func (f *Feature) searchFailed(result *solve.Result, err error) {
	var refusal *solve.TooManyPlansError
	switch {
	case result != nil:
		f.page.Fail(words.T("The search stopped early. Your project is safe, with the best plan found so far, and you can search again."), err)
	case errors.As(err, &refusal):
		f.page.Notify(kit.Notice{
			Key: "failure", Kind: kit.Warning, Action: words.T("Search settings"), OnAction: f.showSettings,
			Text: words.T("This job has %s plans, too many to try in the time allowed. Choose the Automatic or the Exact method.", refusal.Plans),
		})
	default:
		f.page.Fail(words.T("The search could not run."), err)
	}
}
