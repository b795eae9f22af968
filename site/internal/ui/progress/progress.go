// Package progress has the views with which a site is run: the weekly update, the board, the forecast, re-planning,
// orders and variations, cost and value, and handing out the work. The rules are in core/progress.
package progress

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
	"crewflow/site/sheets"
)

// UpdateID is the view on which a started job opens.
const UpdateID = "update"

const (
	forecastID = "forecast"
	replanID   = "re-plan"
)

// Links lead to what the feature does not own.
type Links struct {
	// Charts shows the plan, with its baseline and status date.
	Charts kit.Component
	// Sheets reads pasted records and writes files.
	Sheets func() sheets.Client
	Today  func() model.Date
	// Omissions names what a job should be given before it starts, with the way to each.
	Omissions func() g.Node
}

// Feature holds what is worked out for the views, and the choices in them that are neither stored nor undone.
type Feature struct {
	page    *kit.Page
	session *state.Session
	show    *present.Figures
	links   Links

	pending *pending
	chosen  chosenDay
	// typedStatus is the status date as it was last typed.
	typedStatus model.Date
	reporting   reporting
	start       starting
	replan      replanning
	handout     handout
	// paces are those on offer for the result pacesOf.
	paces   []paceOffer
	pacesOf *evaluate.Result
}

// New returns the feature.
func New(page *kit.Page, session *state.Session, show *present.Figures, links Links) *Feature {
	return &Feature{page: page, session: session, show: show, links: links, handout: handout{weeks: 4}}
}

// Views returns the feature's tabs. Work can be handed out before the job has started.
func (f *Feature) Views() []kit.View {
	p := f.session.Project()
	handOut := kit.View{ID: "hand-out", Label: words.T("Hand out"), Content: kit.With(f, handOutView{})}
	orders := kit.View{ID: "orders", Label: words.T("Orders"), Content: kit.With(f, ordersView{})}
	if p.Progress == nil {
		views := []kit.View{{ID: UpdateID, Label: words.T("Start the job"), Content: kit.With(f, startView{})}}
		ordered := slices.ContainsFunc(p.Trades, func(t model.Trade) bool { return t.OrderedFrom != "" })
		if !p.WithoutMoney && (ordered || len(p.Withdrawn)+len(p.Variations) > 0) {
			views = append(views, orders)
		}
		return append(views, handOut)
	}
	views := []kit.View{
		{ID: UpdateID, Label: words.T("Update"), Content: kit.With(f, updateView{})},
		{ID: "site-board", Label: words.T("Board"), Content: kit.With(f, boardView{})},
		{ID: forecastID, Label: words.T("Forecast"), Content: kit.With(f, forecastView{})},
	}
	if p.WithoutMoney {
		return append(views, handOut)
	}
	return append(views,
		kit.View{ID: replanID, Label: words.T("Re-plan"), Content: kit.With(f, replanView{})}, orders, handOut,
		kit.View{ID: "cost-value", Label: words.T("Cost and value"), Content: kit.With(f, costValueView{})},
	)
}

func (f *Feature) cancel() g.Node {
	return kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page)
}

func (f *Feature) openDialog(dialog kit.Part[*Feature]) { f.page.OpenDialog(kit.With(f, dialog)) }

// record makes an update one step of the history.
func (f *Feature) record(label string, update progress.Update) error {
	next, _, err := update.Apply(f.session.Project(), f.session.Result())
	if err != nil {
		return err
	}
	return f.session.Change(label, func(d *state.Draft) { d.Project = next })
}

func (f *Feature) done(text string) {
	f.page.Notify(kit.Notice{Key: "progress", Kind: kit.Success, Text: text})
}

func (f *Feature) failure(id string, err error) g.Node {
	if err == nil {
		return nil
	}
	return h.Div(h.ID(id), kit.Notice{Kind: kit.Failure, Text: words.T("This cannot be recorded."), Details: lines(err)}.Build(f.page))
}

func lines(err error) []string { return strings.Split(words.Explain(err), "\n") }
