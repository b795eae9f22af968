package risk

import (
	"cmp"
	"context"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

const hedgeID = "risk-plan"

// rivals are the runs, on the same draws, of the plan that the user had and of the best plan for each objective.
type rivals struct{ before, onPaper, onAverage *solve.Outlook }

// findRivals searches for both objectives. When it is stopped, it sets the plans so far side by side.
func findRivals(ctx context.Context, project *model.Project, options solve.Options, progress func(float64)) (*rivals, error) {
	const firstPart = 1.0 / (1 + longer)
	first := options
	first.Time, first.Evaluations = options.Time/longer, options.Evaluations/longer
	first.OnProgress = func(p solve.Progress) { progress(firstPart * p.Fraction) }
	onPaper, err := solve.Run(ctx, project, first)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	best := *project
	best.Plan = &onPaper.Best.Plan
	options.Objective, options.OnProgress = solve.Expected, func(p solve.Progress) { progress(firstPart + (1-firstPart)*p.Fraction) }
	onAverage, err := solve.Run(ctx, &best, options)
	if err != nil {
		return nil, err
	}
	if other := onAverage.Best; other.Feasible && other.Profit > onPaper.Best.Profit {
		// The longer search has also beaten the first on paper, so that one goes on from there.
		best.Plan, first.OnProgress = &other.Plan, nil
		if onPaper, err = solve.Run(ctx, &best, first); err != nil {
			return nil, err
		}
		best.Plan = &onPaper.Best.Plan
	}
	r := &rivals{onAverage: onAverage.Risk}
	same := solve.RiskOptions{Runs: r.onAverage.Runs, Seed: options.Seed, Remotes: options.Remotes, Bands: true}
	if r.onPaper, err = solve.Risk(context.WithoutCancel(ctx), &best, same); err == nil {
		r.before, err = solve.Risk(context.WithoutCancel(ctx), project, same)
	}
	return r, err
}

func (f *Feature) hedge() {
	options := f.searchOptions()
	f.page.Dismiss("failure")
	state.Start(f.session, state.Work[*rivals]{
		Purpose: hedgeID,
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (*rivals, error) {
			return findRivals(ctx, project, workers.Options(options), workers.Advance)
		},
		Done: func(r *rivals, err error) {
			f.report(words.T("The search could not run."), err)
			if err == nil {
				f.rivals = found(r, f.session.Project())
			}
		},
	})
}

// rivalsCard sets the plan that is best if all goes to plan beside the one that is best on average.
type rivalsCard struct{}

func (c rivalsCard) Build(f *Feature) g.Node {
	if f.Embedded || f.show.HideMoney {
		return nil
	}
	card := kit.Card{
		ID: "risk-rivals", Title: words.T("Plan for it"),
		Lead:    words.T("The plan that earns most on paper has no slack, so it is the first to break. Another may earn more on average."),
		Actions: f.starter(kit.Button{ID: hedgeID, Label: words.T("Find the best plan on average"), OnClick: f.hedge}),
	}
	if r := f.rivals.of(f.session.Project()); r != nil {
		onPaper, onAverage := words.T("Best on paper"), words.T("Best on average")
		card.Body = h.Div(h.Class("stack"),
			h.P(h.ID("risk-verdict"), h.Class("risk-answer"), g.Text(c.verdict(f, r))),
			c.table(f, r, onPaper, onAverage),
			f.differences("risk-differences", onPaper, onAverage, r.onPaper.Planned, r.onAverage.Planned),
		)
	}
	return card.Build(f.page)
}

func (rivalsCard) verdict(f *Feature, r *rivals) string {
	gain := r.onAverage.Profit.Round(r.onAverage.Profit.Mean, r.onAverage.Runs) - r.onPaper.Profit.Round(r.onPaper.Profit.Mean, r.onPaper.Runs)
	givenUp := present.Difference(r.onPaper.Planned.Profit, r.onAverage.Planned.Profit)
	switch {
	case !r.onAverage.Planned.Feasible:
		return words.T("No plan found keeps the credit limit.")
	case gain <= 0:
		return words.T("No plan was found that earns more on average than the one that is best on paper.")
	case math.Round(givenUp) <= 0:
		return words.T("Planning for delays earns about %s more on average, and gives up nothing on paper.", f.show.RoundMoney(gain))
	default:
		return words.T("Planning for delays earns about %s more on average, and %s less if all goes to plan.", f.show.RoundMoney(gain), f.show.RoundMoney(givenUp))
	}
}

func (rivalsCard) table(f *Feature, r *rivals, onPaper, onAverage string) g.Node {
	plans := []rival{{onPaper, "risk-use-paper", r.onPaper.Planned}, {onAverage, "risk-use-average", r.onAverage.Planned}}
	outlooks := []*solve.Outlook{r.onPaper, r.onAverage}
	const roomForThree = 640
	if p := f.session.Project(); f.page.Width() > roomForThree && !p.SamePlan(&r.before.Planned.Plan, &r.onPaper.Planned.Plan) {
		plans, outlooks = append(plans, rival{words.T("The plan you had"), "risk-use-before", r.before.Planned}), append(outlooks, r.before)
	}
	row := func(label string, of func(*solve.Outlook) string) comparedRow {
		return comparedRow{label, func(i int) string { return of(outlooks[i]) }}
	}
	rows := []comparedRow{
		row(words.T("If all goes to plan"), func(o *solve.Outlook) string { return f.show.RoundMoney(o.Planned.Profit) }),
		row(words.T("On average"), func(o *solve.Outlook) string { return f.money(o, o.Profit, o.Profit.Mean) }),
		row(words.T("In a bad case (one run in ten is worse)"), func(o *solve.Outlook) string { return f.money(o, o.Profit, o.Profit.P10) }),
		row(words.T("Chance of a loss"), func(o *solve.Outlook) string { return f.chance(o.LossPercent) }),
		row(words.T("Finish, four times in five"), func(o *solve.Outlook) string { return f.safeFinish(o.Duration) }),
	}
	if f.session.Project().Terms.CreditLimit != nil {
		rows = append(rows, row(words.T("Chance of passing the credit limit"), func(o *solve.Outlook) string { return f.chance(o.OverLimitPercent) }))
	}
	return f.sideBySide("risk-plans", plans, rows)
}

// rival is a column of a comparison. id is that of the button that adopts it, if it has one.
type rival struct {
	name, id string
	result   *evaluate.Result
}
