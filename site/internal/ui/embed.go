package ui

import g "maragu.dev/gomponents"

type embedState struct{}

func (a *App) startEmbed() {}

// EmbedView is the compact page that a widget shows.
type EmbedView struct{}

// Build implements Component.
func (EmbedView) Build(a *App) g.Node { return Shell{}.Build(a) }
