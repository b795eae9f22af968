// Package risk is the view of how sure the profit is, of the plan that suits that, and of what speed or a smaller loan would cost.
package risk

import (
	"context"
	"errors"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// Feature holds the latest runs and searches, and how the user is looking at them. None of that is stored or undone.
type Feature struct {
	// Embedded leaves out the controls that change the project.
	Embedded bool

	page    *kit.Page
	session *state.Session
	show    *present.Figures
	charts  *charts.Panel

	// tried is the last project for which runs were started, so that runs that were stopped or failed do not start again unasked.
	tried *model.Project

	outlook   finding[*solve.Outlook]
	rivals    finding[*rivals]
	frontiers map[solve.Against]*finding[*solve.TradeOff]

	section, chart  int
	typing, byTrade bool
	against         solve.Against
	// chosen is a point of the frontier on show, and included the last of the user's plans that it was held against.
	chosen   int
	included *evaluate.Result
}

// finding is an answer, which holds for as long as the project is the same but for its plan.
type finding[T any] struct {
	answer T
	// seen is the last project that was set against the one asked about, and holds says how that came out.
	asked, seen *model.Project
	holds       bool
}

func found[T any](answer T, project *model.Project) finding[T] {
	return finding[T]{answer, project, project, true}
}

// of returns the answer if it holds for a project, and otherwise nil.
func (f *finding[T]) of(project *model.Project) (answer T) {
	if f.asked != nil && f.seen != project {
		f.seen, f.holds = project, f.asked.SameProblem(project)
	}
	if f.holds {
		return f.answer
	}
	return answer
}

// New returns the feature.
func New(page *kit.Page, session *state.Session, show *present.Figures, charts *charts.Panel) *Feature {
	return &Feature{
		page: page, session: session, show: show, charts: charts, against: solve.AgainstDuration,
		frontiers: map[solve.Against]*finding[*solve.TradeOff]{solve.AgainstDuration: {}, solve.AgainstPeakDebt: {}},
	}
}

// Views returns the feature's one tab or, when Embedded, a view for each of its two parts.
func (f *Feature) Views() []kit.View {
	if f.Embedded {
		return []kit.View{
			{ID: "risk", Label: words.T("Risk"), Content: kit.With(f, outlookView{})},
			{ID: "frontier", Label: words.T("Trade-offs"), Content: kit.With(f, frontierView{})},
		}
	}
	return []kit.View{{ID: "risk", Label: words.T("Risk"), Content: kit.With(f, tab{})}}
}

type tab struct{}

func (tab) Build(f *Feature) g.Node {
	var body g.Node
	if f.section == 0 {
		body = g.Group{spreadForm{}.Build(f), outlookView{}.Build(f)}
	} else {
		body = frontierView{}.Build(f)
	}
	return h.Div(h.Class("stack"),
		h.Div(kit.Segmented{
			ID: "risk-part", Label: words.T("Question"), Options: []string{words.T("How sure is it?"), words.T("Sooner, or less debt?")},
			Selected: f.section, OnChange: func(i int) { f.section = i },
		}.Build(f.page)),
		body,
	)
}

// Risk runs the project's plan on the page's workers, and shows the outcome. Session.Stop ends the runs early.
func (f *Feature) Risk(options solve.RiskOptions, done func(*solve.Outlook, error)) {
	f.page.Dismiss("failure")
	state.Start(f.session, state.Work[*solve.Outlook]{
		Purpose: runID,
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (*solve.Outlook, error) {
			options.Bands = true
			return solve.Risk(ctx, project, workers.RiskOptions(options))
		},
		Done: func(outlook *solve.Outlook, err error) {
			if outlook != nil {
				f.outlook = found(outlook, f.session.Project())
			}
			done(outlook, err)
		},
	})
	f.tried = f.session.Project()
}

// Frontier searches on the page's workers, and shows the outcome. Session.Stop ends the search early.
func (f *Feature) Frontier(against solve.Against, options solve.Options, done func(*solve.TradeOff, error)) {
	f.page.Dismiss("failure")
	state.Start(f.session, state.Work[*solve.TradeOff]{
		Purpose: traceID,
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (*solve.TradeOff, error) {
			return solve.Frontier(ctx, project, against, workers.Options(options))
		},
		Done: func(frontier *solve.TradeOff, err error) {
			if frontier != nil {
				*f.frontiers[frontier.Against] = found(frontier, f.session.Project())
				f.showFrontier(frontier.Against)
			}
			done(frontier, err)
		},
	})
}

// starter is a button that becomes Stop, with a bar of progress, while its work is being done.
func (f *Feature) starter(button kit.Button) g.Node {
	task := f.session.Running(button.ID)
	if task == nil {
		button.Icon, button.Heir = "play", button.ID+"-stop"
		return button.Build(f.page)
	}
	return h.Div(h.Class("risk-busy"),
		h.Progress(h.Aria("label", button.Label), h.Max("1"), h.Value(strconv.FormatFloat(task.Progress.Fraction, 'f', 3, 64))),
		kit.Button{ID: button.ID + "-stop", Heir: button.ID, Label: words.T("Stop"), Icon: "stop", OnClick: func() { f.session.Interrupt() }}.Build(f.page),
	)
}

// report says why work failed. A stop is no failure.
func (f *Feature) report(what string, err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		f.page.Fail(what, err)
	}
}

// longer is how many times as long as a plain search this feature's searches take.
const longer = 5

// searchOptions are the user's settings, as far as they suit a search of this feature's.
func (f *Feature) searchOptions() solve.Options {
	settings := f.session.Settings
	options := solve.Options{Timing: settings.Timing, Seed: settings.Seed, Workers: settings.Workers}
	if options.Timing == solve.Free && f.session.Project().Terms.Pricing != model.Fixed {
		options.Timing = ""
	}
	options.Time, options.Evaluations = longer*settings.Time, longer*settings.Evaluations
	return options
}

// inHand reports whether a result's plan is the one on show.
func (f *Feature) inHand(r *evaluate.Result) bool {
	return f.session.Project().SamePlan(&r.Plan, &f.session.Result().Plan)
}

// adoptButton makes a plan the project's, as one step that can be undone.
func (f *Feature) adoptButton(plan rival) g.Node {
	r := plan.result
	button := kit.Button{ID: plan.id, Label: words.T("Use this plan"), Name: words.T("Use this plan: %s", plan.name), OnClick: func() {
		f.page.Accepted(f.session.ChoosePlan(words.T("choice of plan"), func(d *state.Draft) error {
			d.Plan = new(r.Plan.Clone())
			return nil
		}))
	}}
	if f.inHand(r) {
		button.Label, button.Name, button.Icon, button.Disabled = words.T("In use"), "", "check", true
	}
	return button.Build(f.page)
}

// chartOptions fit a chart to the width of a card; the style sheet takes up what is left over.
func (f *Feature) chartOptions(title string, height int) chart.Options {
	const widestPage, phone, margins, phoneMargins = 1440, 640, 90, 50
	width := min(f.page.Width(), widestPage) - margins
	if f.page.Width() <= phone {
		width = f.page.Width() - phoneMargins
	}
	return f.charts.Options(chart.Options{Width: width, Height: height, Dark: f.charts.Dark(), Title: title})
}
