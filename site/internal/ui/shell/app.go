// Package shell is the frame of the page: the top bar, the tabs, the list of projects and the embedded view.
// It is the only package that knows the features, and features.go is where it joins them.
package shell

import (
	"errors"
	"time"

	"crewflow/core/solve"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/charts"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/job"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/plan"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/ui/progress"
	"crewflow/site/internal/ui/risk"
	"crewflow/site/internal/words"
)

// App is the running page.
type App struct {
	host    Host
	page    *kit.Page
	session *state.Session
	show    *present.Figures

	charts   *charts.Panel
	files    *files.Feature
	job      *job.Feature
	plan     *plan.Feature
	progress *progress.Feature
	risk     *risk.Feature
	nav      navigation

	theme, title string
	hideMoney    bool
	visit        welcomeState
	// language is the one in use, or on its way.
	language string
	// progressDue means that a repaint for a search's progress is on its way.
	progressDue bool
	embed       embedState
	offline     offlineState
}

// New starts the page on the project last used, or on the case study.
func New(host Host) (*App, error) {
	if host.Embedded {
		host.Store = nil
	}
	a := &App{host: host, language: words.Match(host.Language).Code}
	a.page = kit.NewPage(kit.Host{
		Locale: new(locale.Locale), Repaint: host.Repaint, Download: host.Download, Epoch: func() int { return a.session.Epoch() },
	})
	err := errors.New(words.T("Something went wrong inside Crewflow. Your project is as it was.")) // unless start returns
	catalogue, notLoaded := host.catalogue(a.language)
	a.page.Quietly(func() {
		a.speak(a.language, catalogue, notLoaded)
		err = a.start()
	})
	if err != nil {
		return nil, err
	}
	return a, nil
}

func (a *App) start() (err error) {
	a.session, err = state.NewSession(state.Environment{
		Store: a.host.Store, Now: time.Now, Post: a.post, Report: a.reportIncident, Searchers: a.host.Searchers, Solve: solve.Run,
		Remark: func(remarks []string) {
			a.page.Notify(kit.Notice{Key: "remarks", Kind: kit.Warning, Text: remarks[0], Details: remarks[1:]})
		},
	}, examples.CaseStudy())
	if err != nil {
		return err
	}
	a.show = present.New(a.session, a.page.Locale, a.host.MoneyPattern)
	a.startFeatures()
	a.offerShareSheet()
	a.page.Show(plan.OverviewID)
	if a.host.Embedded {
		a.startEmbed()
		return nil
	}
	a.startWorkspace()
	a.files.Start()
	a.startOffline()
	return nil
}

// Render builds the page. The frame must be shown before the next event is dispatched.
func (a *App) Render() kit.Frame {
	if a.host.Embedded {
		return a.page.Render(kit.With(a, embedView{}), helpID)
	}
	return a.page.Render(kit.With(a, fullPage{}), helpID)
}

// Dispatch runs a handler of the frame on show; see kit.Page.Dispatch.
func (a *App) Dispatch(handler int, event kit.Event) (prevent, urgent bool) {
	return a.page.Dispatch(handler, event)
}

// Signal delivers a message from the page's scripts.
func (a *App) Signal(name, detail string) { a.page.Signal(name, detail) }

// OpenFile delivers the files that the user picked or dropped.
func (a *App) OpenFile(picked ...files.File) {
	if !a.host.Embedded {
		a.page.Do(func() { a.files.Open(picked) })
	}
}

// Session returns the open project's session, for tests.
func (a *App) Session() *state.Session { return a.session }

// Do runs a change under the page's lock, for tests.
func (a *App) Do(change func(*kit.Page)) { a.page.Do(func() { change(a.page) }) }

func (a *App) openDialog(dialog kit.Part[*App]) { a.page.OpenDialog(kit.With(a, dialog)) }

// Painting progress at every frame would take a core from the workers. A small job ends before firstProgress.
const (
	firstProgress    = 400 * time.Millisecond
	progressInterval = 200 * time.Millisecond
)

// post is Do for the news of a search. Its end is painted at once, and its progress now and then.
func (a *App) post(change func()) {
	running := false
	a.page.Quietly(func() {
		search := a.session.Task()
		change()
		if running = search != nil && search == a.session.Task(); running && !a.progressDue {
			a.progressDue = true
			time.AfterFunc(max(progressInterval, firstProgress-search.Progress.Elapsed), func() { a.page.Do(func() { a.progressDue = false }) })
		}
	})
	if !running {
		a.host.Repaint()
	}
}
