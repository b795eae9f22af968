package plan

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// settled says whether to search longer, and offers to. Evidence is never worded as a proof.
func (f *Feature) settled() g.Node {
	outcome := f.session.Outcome()
	if outcome == nil || outcome.Status != solve.Feasible || f.session.Search() != nil {
		return nil
	}
	text := words.T("A longer search may well earn more.")
	if outcome.Evidence.Settled && f.betterAlternative() == nil {
		text = words.T("A longer search is unlikely to earn much more.")
	}
	return h.Div(h.ID("settled"), h.Class("remark"), kit.Muted(text), f.searchLonger(outcome))
}

// searchLonger goes on from the plan on show, down another path.
func (f *Feature) searchLonger(last *solve.Result) g.Node {
	const factor, least, most = 3, 10 * time.Second, 10 * time.Minute
	options := f.searchOptions(f.session.Settings.Algorithm)
	options.Time, options.Seed = min(max(factor*last.Elapsed, least), most).Round(time.Second), last.Seed+1
	if options.Algorithm.ChoosesArrivals() {
		options.Timing = last.Timing
	}
	return kit.Button{
		ID: "search-longer", Heir: "stop", Label: words.T("Search longer (%d s)", int(options.Time.Seconds())), OnClick: func() { f.optimise(options) },
	}.Build(f.page)
}
