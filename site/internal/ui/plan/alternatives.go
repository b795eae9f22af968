package plan

import (
	"context"
	"errors"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// alternativesTime is the least that the re-planning of all alternatives gets.
const alternativesTime = 4 * time.Second

// The purposes of the two tasks, which run in turn.
const pricing, easing = "price-alternatives", "price-limits"

// alternatives is what another firm, or a gang more or fewer, would cost after re-planning, and what easing a limit would earn.
type alternatives struct {
	// basis is the plan for which they were asked. They lapse with it.
	basis *evaluate.Result
	list  []solve.Alternative
	// eased comes later, and makes them whole.
	eased []solve.Relaxation
	whole bool
}

// hasAlternatives reports whether the project leaves a choice of firm or of gangs, or has a limit to ease.
func (f *Feature) hasAlternatives() bool {
	p := f.session.Project()
	limited := len(p.Plant)+len(p.Ties) > 0 || p.Sales != nil
	return !p.WithoutMoney && (limited || slices.ContainsFunc(p.Trades, func(t model.Trade) bool {
		least, most := t.CrewRange()
		return t.Award == model.AsPackage || least < most
	}))
}

// priceAlternatives works in the background, and holds nothing up.
func (f *Feature) priceAlternatives() {
	basis, options := f.session.Result(), f.searchOptions(solve.Auto)
	if options.Evaluations == 0 {
		options.Time = max(options.Time, alternativesTime)
	}
	priced := &alternatives{basis: basis}
	price(f, pricing, solve.Alternatives, options, func(list []solve.Alternative) {
		priced.list, f.alternatives = list, priced
		options.Time /= 2
		price(f, easing, solve.Relaxations, options, func(eased []solve.Relaxation) { priced.eased, priced.whole = eased, true })
	})
}

// pricer re-plans around a plan.
type pricer[T any] func(context.Context, *model.Project, model.Plan, solve.Options) (T, error)

func price[T any](f *Feature, purpose string, run pricer[T], options solve.Options, done func(T)) {
	state.Start(f.session, state.Work[T]{
		Purpose: purpose, Quiet: true,
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (T, error) {
			options := workers.Options(options)
			options.OnProgress = nil // nothing shows it
			return run(ctx, project, *project.Plan, options)
		},
		Done: func(answer T, err error) {
			if err == nil {
				done(answer)
			} else if !errors.Is(err, context.Canceled) {
				f.page.Fail(words.T("The alternatives could not be priced."), err)
			}
		},
	})
}

func (f *Feature) alternativesHold() bool {
	return f.alternatives != nil && f.alternatives.basis == f.session.Result() && !f.show.HideMoney
}

// alternativesFor returns those of a trade, of the given kinds.
func (f *Feature) alternativesFor(trade int, kinds ...solve.AlternativeKind) (found []solve.Alternative) {
	if !f.alternativesHold() {
		return nil
	}
	for _, a := range f.alternatives.list {
		if a.Trade == trade && slices.Contains(kinds, a.Kind) {
			found = append(found, a)
		}
	}
	return found
}

// betterAlternative returns the one that earns most, if re-planning has found any that beats the plan on show.
func (f *Feature) betterAlternative() (best *solve.Alternative) {
	if !f.alternativesHold() {
		return nil
	}
	for i, a := range f.alternatives.list {
		if a.Best.Feasible && a.Loss <= -1 && (best == nil || a.Loss < best.Loss) {
			best = &f.alternatives.list[i]
		}
	}
	return best
}

func (f *Feature) take(a *solve.Alternative) bool {
	return f.edit(words.T("the change of plan"), func(d *state.Draft) { *d.Plan = a.Best.Plan.Clone() })
}

func alternativeName(a solve.Alternative) string {
	if a.Kind == solve.OtherFirm {
		return explain.FirmName(a.Bidder)
	}
	return gangs(a.Crews)
}

// alternativeNotes stand under a decision in the table.
func (f *Feature) alternativeNotes(trade int, kinds ...solve.AlternativeKind) g.Node {
	return g.Map(f.alternativesFor(trade, kinds...), func(a solve.Alternative) g.Node {
		text := words.T("or %s: %s", alternativeName(a), present.Signed(-a.Loss, f.show.RoundMoney))
		if !a.Best.Feasible {
			text = words.T("or %s: over the credit limit", alternativeName(a))
		}
		return h.Span(h.Class("help alternative"), g.Text(text))
	})
}

// alternativesStatus explains the notes, or offers to work them out.
func (f *Feature) alternativesStatus() g.Node {
	var content g.Node
	switch better := f.betterAlternative(); {
	case !f.hasAlternatives() || f.show.HideMoney || f.session.Search() != nil:
		return nil
	case f.session.Running(pricing) != nil:
		content = kit.Muted(words.T("Pricing the runner-up firms, and one gang more or fewer…"))
	case !f.alternativesHold():
		content = g.Group{
			kit.Muted(words.T("What would the runner-up firm, or one gang more or fewer, cost once the rest is planned around it?")),
			kit.Button{ID: "price-alternatives", Label: words.T("Price the alternatives"), OnClick: f.priceAlternatives}.Build(f.page),
		}
	case len(f.alternatives.list) == 0:
		content = kit.Muted(words.T("The bids, pins and records leave no other firm or number of gangs."))
	case better != nil:
		content = g.Group{
			h.P(g.Text(words.T("Each “or” gives the change in profit once the rest is planned around it. One of them earns %s more than this plan.", f.show.RoundMoney(-better.Loss)))),
			kit.Button{ID: "take-better", Heir: "stop", Label: words.T("Take it and optimise"), OnClick: func() {
				if f.take(better) {
					f.optimise(f.searchOptions(f.session.Settings.Algorithm))
				}
			}}.Build(f.page),
		}
	default:
		content = kit.Muted(words.T("Each “or” gives the change in profit once the rest is planned around it, as far as a short search could tell. Tap the trade to take one."))
	}
	return h.Div(h.ID("alternatives"), h.Class("remark"), h.Role("status"), content)
}

// alternativeOffers lets the user take a re-planned alternative whole.
func (f *Feature) alternativeOffers(trade int) g.Node {
	offers := f.alternativesFor(trade, solve.OtherFirm, solve.OneCrewMore, solve.OneCrewFewer)
	if len(offers) == 0 {
		return nil
	}
	return h.Div(h.H3(g.Text(words.T("With the rest planned around it"))), h.Ul(h.Class("offers"), g.Map(offers, func(a solve.Alternative) g.Node {
		return h.Li(h.Span(g.Text(alternativeName(a))), f.effect(f.session.Result(), a.Best), kit.Button{
			ID: "take-" + string(a.Kind), Label: words.T("Take"), Name: words.Of(words.T("Take"), alternativeName(a)),
			OnClick: func() { f.take(&a) },
		}.Build(f.page))
	})))
}
