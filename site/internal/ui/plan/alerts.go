package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// LimitAlert explains a plan that needs more credit than there is.
func (f *Feature) LimitAlert() g.Node {
	result, outcome := f.session.Result(), f.session.Outcome()
	if result.Feasible || f.session.Search() != nil {
		return nil
	}
	limit, debt := f.show.Money(*f.session.Project().Terms.CreditLimit), f.show.Money(result.PeakDebt)
	notice := kit.Notice{Kind: kit.Warning, Text: words.T("This plan needs %s of credit, and the limit is %s. Optimise looks for a plan that stays within it.", debt, limit)}
	if outcome == nil {
		return h.Div(h.ID("limit-alert"), notice.Build(f.page))
	}
	notice.Text = words.T("The search found no plan that stays within the credit limit of %s, but has not proved that there is none. The lowest peak debt that it found is this plan’s: %s.", limit, debt)
	if outcome.Proven {
		notice.Text = words.T("It is proven that no plan stays within the credit limit of %s, with your pins and search settings. The lowest peak debt found is this plan’s: %s.", limit, debt)
	}
	notice.Details = []string{words.T("Raise the limit, ask for an advance or earlier payment, or remove any pins.")}
	var actions g.Group
	if outcome.TryFree && !f.charts.Compact {
		notice.Details = append(notice.Details, words.T("Holding trades back may also bring the debt down."))
		actions = append(actions, kit.Button{ID: "try-free", Heir: "stop", Label: words.T("Try holding trades back"), OnClick: func() {
			f.session.Settings.Algorithm, f.session.Settings.Timing = solve.Auto, solve.Free
			f.optimise(f.searchOptions(solve.Auto))
		}}.Build(f.page))
	}
	if !outcome.Proven && !f.charts.Compact {
		actions = append(actions, f.searchLonger(outcome))
	}
	return h.Div(h.ID("limit-alert"), h.Class("question"), notice.WithActions(h.Div(h.Class("row"), actions)))
}
