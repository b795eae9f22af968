package kit

import (
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/words"
)

// NoticeKind says how grave a notice is.
type NoticeKind int

// The kinds of notice. The first two go by themselves, unless they have an action or details.
const (
	Info NoticeKind = iota
	Success
	Warning
	Failure
)

const (
	noticeLifetime = 7 * time.Second
	mostNotices    = 3
)

// Notice is a message to the user.
type Notice struct {
	// Key, when given, makes the notice replace an earlier one with the same key.
	Key     string
	Kind    NoticeKind
	Text    string
	Details []string
	// Action labels a button that dismisses the notice and calls OnAction.
	Action   string
	OnAction func()

	expiry *time.Timer
	// seen means that it has stood on the page itself, so a dialog that opens later is not about it.
	seen bool
}

// Notify shows a notice.
func (p *Page) Notify(n Notice) {
	if n.Key == "" {
		n.Key = n.Text
	}
	p.Dismiss(n.Key)
	if n.Kind <= Success && n.Action == "" && len(n.Details) == 0 {
		n.expiry = time.AfterFunc(noticeLifetime, func() { p.Do(func() { p.Dismiss(n.Key) }) })
	}
	if p.notices = append(p.notices, n); len(p.notices) > mostNotices {
		p.Dismiss(p.notices[0].Key)
	}
}

// Dismiss removes the notice with the given key.
func (p *Page) Dismiss(key string) {
	p.notices = slices.DeleteFunc(p.notices, func(n Notice) bool {
		if n.Key == key && n.expiry != nil {
			n.expiry.Stop()
		}
		return n.Key == key
	})
}

// DismissAll removes every notice.
func (p *Page) DismissAll() {
	for len(p.notices) > 0 {
		p.Dismiss(p.notices[0].Key)
	}
}

// Fail shows what could not be done and, line by line, why.
func (p *Page) Fail(what string, err error) {
	p.Notify(Notice{Key: "failure", Kind: Failure, Text: what, Details: strings.Split(words.Explain(err), "\n")})
}

// Notices shows the current notices.
type Notices struct{}

// Build implements Component.
func (Notices) Build(p *Page) g.Node {
	var shown []Notice
	for i, n := range p.notices {
		if p.dialog == nil {
			p.notices[i].seen = true
		}
		if p.dialog == nil || !n.seen {
			shown = append(shown, n)
		}
	}
	return h.Div(h.ID("notices"), h.Class("notices"), h.Aria("live", "polite"),
		g.Map(shown, func(n Notice) g.Node {
			dismiss := func() { p.Dismiss(n.Key) }
			act := func() {
				dismiss()
				n.OnAction()
			}
			return n.WithActions(g.Group{
				g.If(n.Action != "", Button{Label: n.Action, OnClick: act}.Build(p)),
				Button{Label: words.T("Dismiss"), Icon: "close", Kind: Quiet, IconOnly: true, OnClick: dismiss}.Build(p),
			})
		}),
	)
}

// Build shows the notice in place, for as long as its cause lasts.
func (n Notice) Build(p *Page) g.Node {
	return n.WithActions(g.If(n.Action != "", Button{Label: n.Action, OnClick: n.OnAction}.Build(p)))
}

// WithActions is Build with other buttons.
func (n Notice) WithActions(buttons g.Node) g.Node {
	tone := [...]string{"info", "good", "warn", "bad"}[n.Kind]
	return h.Div(h.Class("notice "+tone), g.If(n.Kind >= Warning, h.Role("alert")),
		Icon([...]string{"info", "check", "alert", "alert"}[n.Kind]),
		h.Div(h.Class("notice-text"),
			h.P(g.Text(n.Text)),
			g.If(len(n.Details) > 0, h.Ul(h.TabIndex("0"), g.Map(n.Details, func(line string) g.Node { return h.Li(g.Text(line)) }))),
		),
		buttons,
	)
}

// Showing reports whether a notice is on show. One with no key of its own has its text as its key.
func (p *Page) Showing(key string) bool {
	return slices.ContainsFunc(p.notices, func(n Notice) bool { return n.Key == key })
}
