// Package site joins the page to the WebAssembly entry point, which cannot see the internal packages.
// It serves wasm/ alone, and makes no promise to other programs.
package site

import (
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/files"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/shell"
)

type (
	// App is the running page.
	App = shell.App
	// Host is what the page needs from the browser.
	Host = shell.Host
	// Locale is a way of writing numbers and dates.
	Locale = locale.Locale
	// Event is something that the user did.
	Event = kit.Event
	// File is a file that the user picked or dropped.
	File = files.File
)

// Saving says whether the work is safe in a Host's store.
type Saving = state.Saving

// The states of saving.
const (
	Saved        = state.Saved
	StoreFull    = state.StoreFull
	StoreBlocked = state.StoreBlocked
)

// DefaultLocale returns the locale to fall back on.
func DefaultLocale() Locale { return locale.British() }

// New starts the page.
func New(host Host) (*App, error) { return shell.New(host) }
