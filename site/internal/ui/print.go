package ui

import g "maragu.dev/gomponents"

func (a *App) print() {}

// PrintSheet is what goes on paper.
type PrintSheet struct{}

// Build implements Component.
func (PrintSheet) Build(*App) g.Node { return nil }
