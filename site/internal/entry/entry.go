// Package entry checks what the user types, and says in a builder's words what is wrong with it.
package entry

import (
	"errors"
	"math"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/words"
)

// Rule says which numbers a field takes.
type Rule struct {
	Least, Most float64
	Whole       bool
}

// The rules that the limits of a project give.
var (
	Money    = Rule{Most: model.MaxMoney}
	Duration = Rule{Least: 1, Most: model.MaxDays, Whole: true}
	Day      = Rule{Most: model.MaxDays, Whole: true}
	Lag      = Rule{Least: -model.MaxDays, Most: model.MaxDays, Whole: true}
	Rate     = Rule{Most: model.MaxPercent}
	Margin   = Rule{Least: -100, Most: model.MaxPercent}
	Share    = Rule{Most: 100}
	Delay    = Rule{Most: model.MaxDelayPeriods, Whole: true}
)

// Count is the rule for a whole number from 1.
func Count(most int) Rule { return Rule{Least: 1, Most: float64(most), Whole: true} }

// Read returns the number in the text, if it keeps the rule.
func (r Rule) Read(l *locale.Locale, text string) (float64, error) {
	value, ok := l.Parse(text)
	switch {
	case !ok && r.Whole:
		return 0, errors.New(words.T("Type a whole number."))
	case !ok:
		return 0, errors.New(words.NeedNumber(l.Number(12345.5, 2)))
	case r.Whole && value != math.Trunc(value):
		return 0, errors.New(words.T("Type a whole number."))
	case value < r.Least:
		return 0, errors.New(words.AtLeast(l.Exact(r.Least, 0)))
	case value > r.Most:
		return 0, errors.New(words.AtMost(l.Exact(r.Most, 0)))
	}
	return value, nil
}

// Cause words an edit's error for showing beside the entry, where its place is plain to see.
func Cause(err error) string {
	var faults model.Faults
	if errors.As(err, &faults) {
		return words.Plainly(words.Say(faults[0].CausePhrase))
	}
	return words.Plainly(strings.TrimPrefix(words.Explain(err), "plan: "))
}
