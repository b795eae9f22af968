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
			a.page.Notify(kit.Notice{Kind: kit.Success, Text: words.T("Ready offline: Crewflow now works on this device with no network.")})
		}
		a.offline.status = status
	})
	a.page.Listen("update", func(string) {
		if a.offline.update {
			return // the user has been asked; the footer keeps the offer
		}
		a.offline.update = true
		text := words.T("A new version of Crewflow is ready. Your projects stay as they are.")
		if a.session.Saving() != state.Saved {
			text = words.T("A new version of Crewflow is ready. Save your project to a file before you reload.")
		}
		a.page.Notify(kit.Notice{Key: "update", Text: text, Action: words.T("Reload to update"), OnAction: a.update})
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
		status = kit.Badge("good", "check", words.T("Ready offline"))
	case "file":
		status = kit.Badge("good", "check", words.T("Runs from this device, with no network"))
	case "saving":
		status = g.Text(words.T("Downloading for offline use…"))
	case "insecure":
		status = g.Text(words.T("Offline use needs an https:// address."))
	case "unavailable":
		status = g.Text(words.T("This browser window keeps no offline copy."))
	case "failed":
		status = g.Text(words.T("Not ready offline: the download did not finish."))
		action = kit.Button{ID: "offline-retry", Label: words.T("Try again"), OnClick: func() { a.page.Command("check-offline", "") }}.Build(a.page)
	}
	if a.offline.update && !a.page.Showing("update") {
		action = kit.Button{ID: "update", Label: words.T("Reload to update"), OnClick: a.update}.Build(a.page)
	}
	return h.Div(h.Class("row"),
		h.Span(h.ID("offline"), h.Class("muted"), h.Role("status"), h.Data("status", a.offline.status), status),
		action,
	)
}
