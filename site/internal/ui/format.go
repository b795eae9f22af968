package ui

import (
	"strings"
	"unicode"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// formats caches what is dear to work out for every figure.
type formats struct {
	currency, moneyPattern string
	calendar               *model.Calendar
	timeline               *model.Timeline
}

func (a *App) moneyPattern() string {
	f, currency := &a.formats, a.Session.Project().Currency
	if f.moneyPattern == "" || f.currency != currency {
		f.currency, f.moneyPattern = currency, a.Host.MoneyPattern(currency)
		if f.moneyPattern == "" {
			f.moneyPattern = strings.TrimSuffix("{v}\u00a0"+currency, "\u00a0")
		}
	}
	return f.moneyPattern
}

// Money writes an amount to the cent, with the project's currency.
func (a *App) Money(amount float64) string { return a.Locale.Money(a.moneyPattern(), amount, 2) }

// RoundMoney writes an amount in whole units, with the project's currency.
func (a *App) RoundMoney(amount float64) string { return a.Locale.Money(a.moneyPattern(), amount, 0) }

// signed writes a difference with its sign.
func signed(difference float64, write func(float64) string) string {
	if evaluate.Round(difference) > 0 {
		return "+" + write(difference)
	}
	return write(difference)
}

// cents writes an amount for a column whose heading gives the currency.
func (a *App) cents(amount float64) string { return a.Locale.Number(amount, 2) }

// timeline returns the project's calendar ready for look-ups, or nil.
func (a *App) timeline() *model.Timeline {
	if calendar := a.Session.Project().Calendar; calendar != a.formats.calendar {
		a.formats.calendar, a.formats.timeline = calendar, nil
		if calendar != nil {
			a.formats.timeline = calendar.Timeline()
		}
	}
	return a.formats.timeline
}

// StartDay writes a start or an arrival as a date or, with no calendar, as a day number.
func (a *App) StartDay(day int) string {
	if t := a.timeline(); t != nil {
		return a.Locale.Date(t.Date(day))
	}
	return words.DayNumber(a.Locale.Int(day))
}

// FinishDay writes a finish or a deadline as its last date or, with no calendar, as a day number.
func (a *App) FinishDay(finish int) string {
	if t := a.timeline(); t != nil {
		return a.Locale.Date(t.LastDate(finish))
	}
	return words.DayNumber(a.Locale.Int(finish))
}

// fileName returns the project's name made safe for a file, with the given ending.
func (a *App) fileName(ending string) string {
	parts := strings.FieldsFunc(a.Session.Project().Name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	name := []rune(strings.ToLower(strings.Join(parts, "-")))
	if len(name) == 0 {
		return "crewflow" + ending
	}
	return string(name[:min(len(name), 60)]) + ending
}
