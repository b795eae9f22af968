package ui

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// offlineState is what site/assets/boot/offline.js has reported.
type offlineState struct {
	status string
	update bool
}

func (a *App) startOffline() {
	a.Listen("offline", func(status string) {
		if status == "ready" && a.offline.status == "saving" {
			a.Notify(Notice{Kind: Success, Text: words.OfflineAnnounced})
		}
		a.offline.status = status
	})
	a.Listen("update", func(string) {
		if a.offline.update {
			return // the user has been asked; the footer keeps the offer
		}
		a.offline.update = true
		text := words.UpdateReady
		if a.Session.Saving() != state.Saved {
			text = words.UpdateUnsaved
		}
		a.Notify(Notice{Key: "update", Text: text, Action: words.UpdateNow, OnAction: a.update})
	})
}

func (a *App) update() {
	a.Session.Stop() // which stores the best plan so far
	a.Command("update", "")
}

// OfflineStatus says whether the page works without a network.
type OfflineStatus struct{}

// Build implements Component.
func (OfflineStatus) Build(a *App) g.Node {
	var status, action g.Node
	switch a.offline.status {
	case "ready":
		status = badge("good", "check", words.OfflineReady)
	case "file":
		status = badge("good", "check", words.OfflineFile)
	case "saving":
		status = g.Text(words.OfflineSaving)
	case "insecure":
		status = g.Text(words.OfflineInsecure)
	case "unavailable":
		status = g.Text(words.OfflineUnavailable)
	case "failed":
		status = g.Text(words.OfflineFailed)
		action = Button{ID: "offline-retry", Label: words.OfflineRetry, OnClick: func() { a.Command("check-offline", "") }}.Build(a)
	}
	if a.offline.update && !slices.ContainsFunc(a.notices, func(n Notice) bool { return n.Key == "update" }) {
		action = Button{ID: "update", Label: words.UpdateNow, OnClick: a.update}.Build(a)
	}
	return h.Div(h.Class("row"),
		h.Span(h.ID("offline"), h.Class("muted"), h.Role("status"), h.Data("status", a.offline.status), status),
		action,
	)
}
