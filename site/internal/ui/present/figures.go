// Package present writes the open project's money, days and names as every feature shows them.
package present

import (
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/locale"
)

// Source is the open project, for reading.
type Source interface {
	Project() *model.Project
	// Result is the plan on show.
	Result() *evaluate.Result
}

// Figures writes in the user's locale, and in the project's currency and calendar.
type Figures struct {
	// HideMoney puts a mask in place of every amount.
	HideMoney bool

	source    Source
	locale    *locale.Locale
	patternOf func(currency string) string

	// These cache what is dear to work out for every figure.
	currency, language, pattern string
	whole                       bool
	calendar                    *model.Calendar
	timeline                    *model.Timeline
}

// New takes a function that returns how the locale writes an amount of a currency, or "" when it does not know it.
// The amount is {v}, or {w} in a currency that has no decimals.
func New(source Source, locale *locale.Locale, moneyPattern func(currency string) string) *Figures {
	return &Figures{source: source, locale: locale, patternOf: moneyPattern}
}
