package kit

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// Frame is one picture of the page.
type Frame struct {
	HTML string `json:"-"`
	// Events lists the types of event that the page listens to.
	Events []string `json:"events"`
	// Commands are to be carried out once the document is patched.
	Commands []Command `json:"commands"`
}

// Command asks the page's scripts to do something; they get it as the event crewflow:Name.
type Command struct {
	Name   string `json:"name"`
	Detail string `json:"detail"`
}

// Event is something that the user did. The JSON names are those that the page's script sends.
type Event struct {
	// Value and Checked are those of the event's target.
	Value   string `json:"value"`
	Checked bool   `json:"checked"`
	Key     string `json:"key"`
	Shift   bool   `json:"shift"`
	// Ctrl is also the Command key of a Mac.
	Ctrl bool `json:"ctrl"`
	// Detail is the text that a CustomEvent carries.
	Detail string `json:"detail"`
	// Data holds the data attributes of the target and its ancestors, up to the listener.
	Data map[string]string `json:"data"`

	prevented bool
}

// PreventDefault stops the browser from acting on the event.
func (e *Event) PreventDefault() { e.prevented = true }

type renderer struct {
	// handlers are those of the frame on show; an element names its own by index.
	handlers []func(*Event)
	events   []string
	commands []Command
	// kept and keeping hold the keys of the parts in the last frame and in this one.
	kept, keeping map[string]any
	size          int
}

// Render builds the page. The frame must be shown before the next event is dispatched.
// A view that cannot be built must not trap the user in it, so the page then turns to the refuge.
func (p *Page) Render(root Component, refuge string) Frame {
	var frame Frame
	build := func() {
		r := &p.renderer
		r.handlers, r.keeping = nil, map[string]any{}
		var html strings.Builder
		html.Grow(r.size)
		_ = root.Build(p).Render(&html) // a strings.Builder never fails
		frame = Frame{HTML: html.String(), Events: r.events, Commands: r.commands}
		r.commands, r.kept, r.size = nil, r.keeping, html.Len()
	}
	if p.Quietly(build); frame.HTML == "" {
		p.Quietly(func() {
			p.dialog, p.sheet, p.view = nil, nil, refuge
			build()
		})
	}
	return frame
}

// Dispatch runs a handler of the frame on show. It reports whether the browser's own
// action is to be prevented, and whether a command is waiting for the user's gesture.
func (p *Page) Dispatch(handler int, event Event) (prevent, urgent bool) {
	p.Do(func() {
		if handler >= 0 && handler < len(p.renderer.handlers) {
			p.renderer.handlers[handler](&event)
		}
		urgent = len(p.renderer.commands) > 0
	})
	return event.prevented, urgent
}

// On returns the attribute that makes an element answer a type of event.
func (p *Page) On(event string, handler func(*Event)) g.Node {
	r := &p.renderer
	if !slices.Contains(r.events, event) {
		r.events = append(r.events, event)
	}
	r.handlers = append(r.handlers, handler)
	return g.Attr("data-on-"+event, strconv.Itoa(len(r.handlers)-1))
}

// OnClick is On for a click whose details do not matter.
func (p *Page) OnClick(handler func()) g.Node {
	return p.On("click", func(*Event) { handler() })
}

// Command queues a command for after the next paint.
func (p *Page) Command(name, detail string) {
	p.renderer.commands = append(p.renderer.commands, Command{name, detail})
}

// Keep returns a div whose content is built only when the key, which must be comparable, has changed.
// The content must have no handlers, since they last for one frame.
func (p *Page) Keep(id string, key any, build func() g.Node) g.Node {
	key = [2]any{key, words.Current().Code}
	p.renderer.keeping[id] = key
	if last, shown := p.renderer.kept[id]; shown && last == key {
		return h.Div(h.ID(id), g.Attr("data-keep"))
	}
	return h.Div(h.ID(id), build())
}

// Piece is an element that the page's script neither parses nor patches while its markup stays the same. It suits the rows of
// a long list, of which an edit changes few. Pieces do not nest.
func Piece(tag, id string, children ...g.Node) g.Node {
	return g.Group{g.Raw("<!--piece-->"), g.El(tag, h.ID(id), g.Group(children)), g.Raw("<!--/piece-->")}
}

// Vars sets CSS variables, given as names and values in turn. The content security policy forbids a style attribute.
func Vars(pairs ...string) g.Node { return h.Data("vars", strings.Join(pairs, ";")) }

// Atoi reads a number that the page itself wrote.
func Atoi(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
