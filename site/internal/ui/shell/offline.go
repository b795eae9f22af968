package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// offlineState is what site/assets/boot/offline.js has reported.
type offlineState struct {
	status string
	update bool
}

func (a *App) startOffline() {
	a.page.Listen("offline", func(status string) {
		if status == "ready" && a.offline.status == "saving" {
			a.page.Notify(kit.Notice{Kind: kit.Success, Text: words.OfflineAnnounced})
		}
		a.offline.status = status
	})
	a.page.Listen("update", func(string) {
		if a.offline.update {
			return // the user has been asked; the footer keeps the offer
		}
		a.offline.update = true
		text := words.UpdateReady
		if a.session.Saving() != state.Saved {
			text = words.UpdateUnsaved
		}
		a.page.Notify(kit.Notice{Key: "update", Text: text, Action: words.UpdateNow, OnAction: a.update})
	})
}

func (a *App) update() {
	a.session.Stop() // which stores the best plan so far
	a.page.Command("update", "")
}

// offlineStatus says whether the page works without a network.
type offlineStatus struct{}

func (offlineStatus) Build(a *App) g.Node {
	var status, action g.Node
	switch a.offline.status {
	case "ready":
		status = kit.Badge("good", "check", words.OfflineReady)
	case "file":
		status = kit.Badge("good", "check", words.OfflineFile)
	case "saving":
		status = g.Text(words.OfflineSaving)
	case "insecure":
		status = g.Text(words.OfflineInsecure)
	case "unavailable":
		status = g.Text(words.OfflineUnavailable)
	case "failed":
		status = g.Text(words.OfflineFailed)
		action = kit.Button{ID: "offline-retry", Label: words.OfflineRetry, OnClick: func() { a.page.Command("check-offline", "") }}.Build(a.page)
	}
	if a.offline.update && !a.page.Showing("update") {
		action = kit.Button{ID: "update", Label: words.UpdateNow, OnClick: a.update}.Build(a.page)
	}
	return h.Div(h.Class("row"),
		h.Span(h.ID("offline"), h.Class("muted"), h.Role("status"), h.Data("status", a.offline.status), status),
		action,
	)
}
