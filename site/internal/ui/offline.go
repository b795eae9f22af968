package ui

import g "maragu.dev/gomponents"

type offlineState struct{}

func (a *App) startOffline() {}

// OfflineStatus says whether the page works without a network.
type OfflineStatus struct{}

// Build implements Component.
func (OfflineStatus) Build(*App) g.Node { return nil }
