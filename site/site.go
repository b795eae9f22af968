// Package site joins the page to the WebAssembly entry point, which cannot see the internal packages.
// It serves wasm/ alone, and makes no promise to other programs.
package site

import (
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui"
)

// The types that cross to the browser's side.
type (
	App   = ui.App
	Host  = ui.Host
	Event = ui.Event
	File  = ui.File
)

// ErrStoreFull is what a Host's store returns when it has no room.
var ErrStoreFull = state.ErrStoreFull

// NewHost returns a Host with the default locale, for the caller to complete.
func NewHost() Host { return Host{Locale: locale.British()} }

// New starts the page.
func New(host Host) (*App, error) { return ui.New(host) }
