// Package kit holds the page's controls, and the Page that draws them and delivers their events. It knows nothing of projects.
//
// A component is a struct whose fields are its props. The whole page is built anew for each
// frame that needs it, and the script in site/assets/js/page.js patches the document to match.
package kit

import (
	"fmt"
	"sync"

	g "maragu.dev/gomponents"

	"crewflow/site/internal/locale"
	"crewflow/site/internal/words"
)

// Component is a part of the page.
type Component interface {
	Build(p *Page) g.Node
}

// Part is a component of a feature, which it needs in order to be built.
type Part[F any] interface {
	Build(feature F) g.Node
}

// With makes a Component of a feature's part. Two are equal when their parts are.
func With[F any](feature F, part Part[F]) Component { return bound[F]{feature, part} }

type bound[F any] struct {
	feature F
	part    Part[F]
}

func (b bound[F]) Build(*Page) g.Node { return b.part.Build(b.feature) }

// Host is what a Page needs from its surroundings. None of its functions may call back into the Page.
type Host struct {
	Locale *locale.Locale
	// Repaint asks for Render to be called before the next frame.
	Repaint  func()
	Download func(name, mime string, data []byte)
	// Epoch changes whenever a field's id may have come to stand for another value.
	Epoch func() int
}

// Page is the document as components see it. Handlers and Build methods run under its lock; other goroutines go through Do.
type Page struct {
	Locale *locale.Locale

	host      Host
	lock      sync.Mutex
	renderer  renderer
	listeners map[string]func(detail string)
	width     int

	view    string
	dialog  Component
	notices []Notice
	sheet   *printed
	// pages holds, for each pager, an item of the page on show.
	pages map[string]int
	// wrong holds the entries that fields refused during wrongEpoch.
	wrong      map[string]wrongEntry
	wrongEpoch int
}

// NewPage returns a page with nothing on it.
func NewPage(host Host) *Page {
	p := &Page{Locale: host.Locale, host: host, listeners: map[string]func(string){}, width: 1024}
	p.Listen("resize", func(width string) { p.width = Atoi(width) })
	return p
}

// Do changes the state from outside a handler, and repaints.
func (p *Page) Do(change func()) {
	p.Quietly(change)
	p.host.Repaint()
}

// Quietly is Do without the repaint. A panic becomes a notice, because it would otherwise end the page and its history.
func (p *Page) Quietly(change func()) {
	p.lock.Lock()
	defer p.lock.Unlock()
	defer func() {
		if cause := recover(); cause != nil {
			p.crashed(cause)
		}
	}()
	change()
}

func (p *Page) crashed(cause any) {
	p.Notify(Notice{Key: "crash", Kind: Failure, Text: words.T("Something went wrong inside Crewflow. Your project is as it was."), Details: []string{fmt.Sprint(cause)}})
}

// Go runs work in the background, where it must not touch the page or the state. What it returns is run by Do.
func (p *Page) Go(work func() (then func())) {
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				p.Do(func() { p.crashed(cause) })
			}
		}()
		p.Do(work())
	}()
}

// Listen names the function that answers crewflowPage.signal(name, detail).
func (p *Page) Listen(name string, listener func(detail string)) { p.listeners[name] = listener }

// Signal delivers a message from the page's scripts.
func (p *Page) Signal(name, detail string) {
	p.Do(func() {
		if listener := p.listeners[name]; listener != nil {
			listener(detail)
		}
	})
}

// Width returns the width of the page in CSS pixels.
func (p *Page) Width() int { return p.width }

// Download hands the user a file.
func (p *Page) Download(name, mime string, data []byte) { p.host.Download(name, mime, data) }
