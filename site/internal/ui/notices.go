package ui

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
}

// Notify shows a notice.
func (a *App) Notify(n Notice) {
	if n.Key == "" {
		n.Key = n.Text
	}
	a.Dismiss(n.Key)
	if n.Kind <= Success && n.Action == "" && len(n.Details) == 0 {
		n.expiry = time.AfterFunc(noticeLifetime, func() { a.Do(func() { a.Dismiss(n.Key) }) })
	}
	if a.notices = append(a.notices, n); len(a.notices) > mostNotices {
		a.Dismiss(a.notices[0].Key)
	}
}

// Dismiss removes the notice with the given key.
func (a *App) Dismiss(key string) {
	a.notices = slices.DeleteFunc(a.notices, func(n Notice) bool {
		if n.Key == key && n.expiry != nil {
			n.expiry.Stop()
		}
		return n.Key == key
	})
}

// fail shows what could not be done and, line by line, why.
func (a *App) fail(what string, err error) {
	a.Notify(Notice{Key: "failure", Kind: Failure, Text: what, Details: strings.Split(err.Error(), "\n")})
}

// Notices shows the current notices.
type Notices struct{}

// Build implements Component.
func (Notices) Build(a *App) g.Node {
	return h.Div(h.ID("notices"), h.Class("notices"), h.Aria("live", "polite"),
		g.Map(a.notices, func(n Notice) g.Node {
			dismiss := func() { a.Dismiss(n.Key) }
			act := func() {
				dismiss()
				n.OnAction()
			}
			return n.build(g.Group{
				g.If(n.Action != "", Button{Label: n.Action, OnClick: act}.Build(a)),
				Button{Label: words.Dismiss, Icon: "close", Kind: Quiet, IconOnly: true, OnClick: dismiss}.Build(a),
			})
		}),
	)
}

// Build shows the notice in place, for as long as its cause lasts.
func (n Notice) Build(a *App) g.Node {
	return n.build(g.If(n.Action != "", Button{Label: n.Action, OnClick: n.OnAction}.Build(a)))
}

func (n Notice) build(buttons g.Node) g.Node {
	tone := [...]string{"info", "good", "warn", "bad"}[n.Kind]
	return h.Div(h.Class("notice "+tone), g.If(n.Kind >= Warning, h.Role("alert")),
		icon([...]string{"info", "check", "alert", "alert"}[n.Kind]),
		h.Div(h.Class("notice-text"),
			h.P(g.Text(n.Text)),
			g.If(len(n.Details) > 0, h.Ul(h.TabIndex("0"), g.Map(n.Details, func(line string) g.Node { return h.Li(g.Text(line)) }))),
		),
		buttons,
	)
}
