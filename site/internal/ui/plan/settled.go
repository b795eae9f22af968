package plan

import (
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// settled says how far the last search's plan can be trusted, and offers a longer one. Evidence is never worded as a proof.
func (f *Feature) settled() g.Node {
	outcome := f.session.Outcome()
	if outcome == nil || outcome.Status != solve.Feasible || f.session.Search() != nil {
		return nil
	}
	evidence, seconds := outcome.Evidence, func(d time.Duration) string { return f.page.Locale.Number(d.Seconds(), 1) }
	sentences := []string{words.T("The search was still finding gains late in its %s s, so a longer one may well earn more.", seconds(outcome.Elapsed))}
	if evidence.Settled {
		sentences[0] = words.T("The search gained less than a thousandth in the last %s of its %s s.", seconds(evidence.Quiet), seconds(outcome.Elapsed))
	}
	if evidence.Starts > 1 {
		sentences = append(sentences, words.T("Separate starts that came as close: %d of %d.", evidence.Agreeing, evidence.Starts))
	}
	if evidence.Settled && f.betterAlternative() == nil {
		sentences = append(sentences, words.T("That is a good sign, but a better plan may still exist."))
	}
	return h.Div(h.ID("settled"), h.Class("remark"), kit.Muted(strings.Join(sentences, " ")), f.searchLonger(outcome))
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
