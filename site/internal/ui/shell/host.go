package shell

import (
	"crewflow/core/solve"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
)

// Host is what the page needs from the browser. None of its functions may call back into the App.
type Host struct {
	// Embedded asks for the compact view, which never touches Store.
	Embedded bool
	Store    state.Store
	// LocaleOf returns how the user writes numbers and dates in a language. MoneyPattern follows the latest call.
	LocaleOf func(language string) locale.Locale
	// Language is the one to start in; empty is English.
	Language string
	// Catalogue fetches a language's translations. It blocks, so no handler may call it.
	Catalogue func(language string) ([]byte, error)
	// MoneyPattern returns how the locale writes an amount of a currency, or "" when it does not know the currency.
	// The amount is {v}, or {w} in a currency that has no decimals.
	MoneyPattern func(currency string) string
	// Repaint asks for Render to be called before the next frame.
	Repaint func()
	// Download hands the user a file.
	Download func(name, mime string, data []byte)
	// Address returns the page's address.
	Address func() string
	// Searchers returns that many workers for a search to run in; zero asks for as many as suit the device.
	Searchers func(count int) []solve.Remote
	// Remote returns the one worker of a kind, starting it on first use.
	Remote func(kind string) solve.Remote
}
