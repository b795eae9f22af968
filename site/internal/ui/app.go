// Package ui is the page: components that build HTML from the state, and handlers that change the state.
//
// A component is a struct whose fields are its props. The whole page is built anew for each
// frame that needs it, and the script in site/assets/js/page.js patches the document to match.
package ui

import (
	"context"
	"fmt"
	"sync"
	"time"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/examples"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Component is a part of the page.
type Component interface {
	Build(a *App) g.Node
}

// App is the running page. Handlers and Build methods run under its lock; other goroutines go through Do.
type App struct {
	Host    Host
	Session *state.Session
	Locale  *locale.Locale

	lock      sync.Mutex
	renderer  renderer
	listeners map[string]func(detail string)
	formats   formats
	width     int
	dialog    Component
	notices   []Notice
	workspace workspace
	// progressDue means that a repaint for a search's progress is on its way.
	progressDue bool

	charts  chartState
	files   filesState
	embed   embedState
	offline offlineState
}

// New starts the page on the project last used, or on the case study.
func New(host Host) (*App, error) {
	a := &App{Host: host, Locale: &host.Locale, listeners: map[string]func(string){}, width: 1024}
	if host.Embedded {
		a.Host.Store = nil
	}
	a.lock.Lock()
	defer a.lock.Unlock()
	var err error
	a.Session, err = state.NewSession(state.Environment{
		Store: a.Host.Store, Now: time.Now, Post: a.post, Report: a.reportIncident, Solve: a.solve,
	}, examples.CaseStudy())
	if err != nil {
		return nil, err
	}
	a.Listen("resize", func(width string) { a.width = atoi(width) })
	a.startCharts()
	if host.Embedded {
		a.startEmbed()
	} else {
		a.startWorkspace()
		a.startFiles()
		a.startOffline()
	}
	return a, nil
}

func (a *App) solve(ctx context.Context, project *model.Project, options solve.Options) (*solve.Result, error) {
	options.Remotes = a.Host.Searchers(options.Workers)
	return solve.Run(ctx, project, options)
}

// Do changes the state from outside a handler, and repaints.
func (a *App) Do(change func()) {
	a.guarded(change)
	a.Host.Repaint()
}

// Painting progress at every frame would take a core from the workers. A small job ends before firstProgress.
const (
	firstProgress    = 400 * time.Millisecond
	progressInterval = 200 * time.Millisecond
)

// post is Do for the news of a search. Its end is painted at once, and its progress now and then.
func (a *App) post(change func()) {
	running := false
	a.guarded(func() {
		search := a.Session.Search()
		change()
		if running = search != nil && search == a.Session.Search(); running && !a.progressDue {
			a.progressDue = true
			time.AfterFunc(max(progressInterval, firstProgress-search.Progress.Elapsed), func() { a.Do(func() { a.progressDue = false }) })
		}
	})
	if !running {
		a.Host.Repaint()
	}
}

// guarded runs under the lock. A panic becomes a notice, because it would otherwise end the page and its history.
func (a *App) guarded(run func()) {
	a.lock.Lock()
	defer a.lock.Unlock()
	defer func() {
		if cause := recover(); cause != nil {
			a.Notify(Notice{Key: "crash", Kind: Failure, Text: words.Crashed, Details: []string{fmt.Sprint(cause)}})
		}
	}()
	run()
}

// Listen names the function that answers crewflowPage.signal(name, detail).
func (a *App) Listen(name string, listener func(detail string)) { a.listeners[name] = listener }

// Signal delivers a message from the page's scripts.
func (a *App) Signal(name, detail string) {
	a.Do(func() {
		if listener := a.listeners[name]; listener != nil {
			listener(detail)
		}
	})
}

// OpenFile delivers a file that the user picked or dropped.
func (a *App) OpenFile(file File) {
	if !a.Host.Embedded {
		a.Do(func() { a.openFile(file) })
	}
}

// Width returns the width of the page in CSS pixels.
func (a *App) Width() int { return a.width }

func (a *App) root() g.Node {
	if a.Host.Embedded {
		return EmbedView{}.Build(a)
	}
	return g.Group{Shell{}.Build(a), PrintSheet{}.Build(a)}
}
