// Package progress has the views with which a site is run: the weekly update, the board, the forecast, re-planning,
// and handing out the work. The rules are in core/progress.
package progress

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/explain"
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

// Feature holds the update being entered, the changes on offer, and how the work is handed out. None of that is stored or undone.
type Feature struct {
	page    *kit.Page
	session *state.Session
	show    *present.Figures
	links   Links

	pending *pending
	replan  replanning
	handout handout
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
	if p.Progress == nil {
		return []kit.View{{ID: UpdateID, Label: words.T("Start the job"), Content: kit.With(f, startView{})}, handOut}
	}
	views := []kit.View{
		{ID: UpdateID, Label: words.T("Update"), Content: kit.With(f, updateView{})},
		{ID: "site-board", Label: words.T("Board"), Content: kit.With(f, boardView{})},
		{ID: forecastID, Label: words.T("Forecast"), Content: kit.With(f, forecastView{})},
	}
	if !p.WithoutMoney {
		views = append(views, kit.View{ID: replanID, Label: words.T("Re-plan"), Content: kit.With(f, replanView{})})
	}
	return append(views, handOut)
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
	lines := strings.Split(words.Explain(err), "\n")
	return h.Div(h.ID(id), kit.Notice{Kind: kit.Failure, Text: words.T("This cannot be recorded."), Details: lines}.Build(f.page))
}

// firmName names a firm; an unnamed one goes by its trade.
func (f *Feature) firmName(firm progress.Firm) string {
	if firm.Name == "" {
		return f.show.TradeName(firm.Trade) + ", " + explain.FirmName(firm.Bidder)
	}
	return firm.Name
}

// lastDay writes the last day worked before a finish, without its year.
func (f *Feature) lastDay(finish int) string {
	if f.show.Timeline() == nil {
		return f.show.ShortDay(finish)
	}
	return f.show.ShortDay(finish - 1)
}

// days writes a span as the records have it.
func (f *Feature) days(start, finish int) string {
	return between(f.show.ShortDay(start), f.lastDay(finish))
}

// daysOnSite is days for a firm, which would take the number of a finish for one more day on site.
func (f *Feature) daysOnSite(start, finish int) string {
	return between(f.show.ShortDay(start), f.show.ShortDay(finish-1))
}

// between joins two days, so that the line may break only between them.
func between(first, last string) string {
	return strings.ReplaceAll(first+" –", " ", "\u00a0") + " " + strings.ReplaceAll(last, " ", "\u00a0")
}

// shift says by how many working days a date has moved.
func shift(days int) string {
	switch {
	case days > 0:
		return words.N(days, "%d day later", "%d days later", days)
	case days < 0:
		return words.N(days, "%d day sooner", "%d days sooner", -days)
	}
	return words.T("no change")
}

func toned(tone, text string) g.Node { return h.Span(h.Class(tone), g.Text(text)) }

func shifted(days int) g.Node { return toned(present.Tone(float64(-days)), shift(days)) }

// gained writes a change in profit with its sign, and in a colour unless money is hidden.
func (f *Feature) gained(amount float64, write func(float64) string) g.Node {
	if f.show.HideMoney {
		return toned("muted", present.Masked)
	}
	if amount == 0 {
		// A bare zero beside "Profit" would read as the profit itself.
		return toned("muted", words.T("no change"))
	}
	return toned(present.Tone(amount), present.Signed(amount, write))
}

// figure is a labelled value in a list of class site-figures.
func figure(id, label string, value g.Node, notes ...g.Node) g.Node {
	return h.Div(h.Dt(g.Text(label)), h.Dd(h.ID(id), h.Class("site-figure"), value), g.Map(notes, func(note g.Node) g.Node { return h.Dd(note) }))
}
