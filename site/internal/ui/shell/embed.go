package shell

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/resultjson"
	"crewflow/core/format/sharelink"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// embedState is the state of the compact view.
type embedState struct {
	// inWidget is false in a plain iframe, where no one listens.
	inWidget bool
	readonly bool
	// view names the view that stands in place of the charts, if one does.
	view string
	// open is false until a project has been opened; the session's first project is never shown unasked.
	open bool
	// fault is about the project or the search, and badView about the chart asked for.
	fault, badView *kit.Notice
	// link opens the plan linkFor in the full page; it is empty when the project is too large.
	link    string
	linkFor *evaluate.Result
}

func (a *App) startEmbed() {
	a.charts.Compact, a.risk.Embedded = true, true
	address, fragment, _ := strings.Cut(a.host.Address(), "#")
	if strings.HasPrefix(fragment, "widget=") {
		a.embed.inWidget = true
		a.page.Listen("widget", a.answerWidget)
		return
	}

	_, query, _ := strings.Cut(address, "?")
	settings := map[string]string{}
	for pair := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(pair, "=")
		settings[name] = value
	}
	_, a.embed.readonly = settings["readonly"]
	_, a.hideMoney = settings["hide-money"]
	_, autorun := settings["autorun"]
	a.embedView(settings["view"])
	project, err := a.session.Project(), error(nil)
	if fragment != "" {
		project, _, err = sharelink.Decode(fragment)
	}
	_ = a.embedOpen(project, err, autorun) // the view shows the cause
}

// embedViews are what the compact view can show in place of the charts.
var embedViews = []string{"look-ahead", "cost-value", "risk", "frontier"}

// embedView shows the named chart or view; no name leaves the one on show.
func (a *App) embedView(name string) {
	if name == "" {
		return
	}
	a.embed.badView = nil
	switch {
	case slices.Contains(embedViews, name):
		a.embed.view = name
	case a.charts.Show(name):
		a.embed.view = ""
	default:
		views := strings.Join(append(charts.Kinds(), embedViews...), ", ")
		a.embed.badView = a.embedFault(words.T("This view has a wrong setting."), errors.New(words.T("view must be one of %s, not %.40q", views, name)))
	}
}

// embedOpen shows a project, or else why it could not be read.
func (a *App) embedOpen(project *model.Project, err error, autorun bool) error {
	if err == nil {
		err = a.session.Add(project)
	}
	if err != nil {
		a.embed.fault = a.embedFault(words.T("The project could not be opened."), err)
		return err
	}
	a.embed.open, a.embed.fault, a.embed.linkFor = true, nil, nil
	if autorun && !project.WithoutMoney {
		a.embedOptimise(a.session.Settings, func([]byte, error) { a.autorunFrontier() })
	}
	return nil
}

// autorunFrontier fills that view, unless something else has happened since the search began.
func (a *App) autorunFrontier() {
	if a.embed.view == "frontier" && a.session.Search() == nil && a.session.Outcome() != nil {
		a.searchForWidget(widgetRequest{Method: "frontier", Options: "{}"}, func([]byte, error) {})
	}
}

// embedFault fires the widget's error event, and returns the notice to show.
func (a *App) embedFault(what string, err error) *kit.Notice {
	a.fireWidgetEvent("error", widgetError{words.Explain(err)})
	return &kit.Notice{Kind: kit.Failure, Text: what, Details: strings.Split(words.Explain(err), "\n")}
}

// embedOptimise searches and fires the widget's events. done, which may be nil, gets the result object.
func (a *App) embedOptimise(options solve.Options, done func([]byte, error)) {
	a.embed.fault = nil
	options.OnProgress = a.reportWidgetProgress
	a.session.Optimise(options, func(result *solve.Result, err error) {
		var object []byte
		if err == nil {
			object, err = resultjson.Search(result)
		}
		switch {
		case err == nil:
			a.fireWidgetEvent("result", json.RawMessage(object))
		case result == nil:
			a.embed.fault = a.embedFault(words.T("The search could not run."), err)
		default:
			a.embed.fault = a.embedFault(words.T("The search stopped early. Your project is safe, with the best plan found so far, and you can search again."), err)
		}
		if done != nil {
			done(object, err)
		}
	})
}

// fullPageLink returns the address that opens the plan on show. Packing a project takes time,
// so while a search runs the link stays as it was.
func (a *App) fullPageLink() string {
	e := &a.embed
	if result := a.session.Result(); e.linkFor == nil || (e.linkFor != result && a.session.Search() == nil) {
		e.link, e.linkFor = "", result
		if fragment, err := sharelink.Encode(a.session.Snapshot()); err == nil {
			page := a.host.Address()
			if end := strings.IndexAny(page, "?#"); end >= 0 {
				page = page[:end]
			}
			if folder, ok := strings.CutSuffix(page, "/page.html"); ok {
				page = folder + "/index.html"
			}
			e.link = page + "#" + fragment
		}
	}
	return e.link
}
