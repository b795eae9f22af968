package present

import (
	"cmp"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/site/internal/words"
)

// Masked stands for an amount while money is hidden.
const Masked = "•••"

// Money writes an amount to the cent, if the currency has any, with the project's currency.
func (f *Figures) Money(amount float64) string { return f.write(f.moneyPattern(), amount, 2) }

// RoundMoney writes an amount in whole units, with the project's currency.
func (f *Figures) RoundMoney(amount float64) string { return f.write(f.moneyPattern(), amount, 0) }

// Cents writes an amount for a column whose heading gives the currency.
func (f *Figures) Cents(amount float64) string { return f.write("{v}", amount, 2) }

// write is the one place where an amount becomes text.
func (f *Figures) write(pattern string, amount float64, decimals int) string {
	if f.HideMoney {
		return Masked
	}
	if f.moneyPattern(); f.whole {
		decimals = 0
	}
	return f.locale.Money(pattern, amount, decimals)
}

func (f *Figures) moneyPattern() string {
	currency, language := f.source.Project().Currency, words.Current().Code
	if f.currency != currency || f.language != language {
		pattern := cmp.Or(f.patternOf(currency), strings.TrimSuffix("{v}\u00a0"+currency, "\u00a0"))
		f.currency, f.language, f.pattern = currency, language, strings.Replace(pattern, "{w}", "{v}", 1)
		f.whole = !strings.Contains(pattern, "{v}")
	}
	return f.pattern
}

// Signed writes a difference with its sign.
func Signed(difference float64, write func(float64) string) string {
	text := write(difference)
	if evaluate.Round(difference) > 0 && text != Masked {
		return "+" + text
	}
	return text
}

// Difference subtracts amounts as they are shown, to the cent.
func Difference(now, before float64) float64 {
	return (evaluate.Round(now) - evaluate.Round(before)).Amount()
}

// Tone colours a difference in profit.
func Tone(difference float64) string {
	switch {
	case difference > 0:
		return "good"
	case difference < 0:
		return "bad"
	}
	return "muted"
}

// ProfitPart is a line of the profit's breakdown. What is paid is negative.
type ProfitPart struct {
	Label  string
	Amount evaluate.Cents
}

// ProfitParts returns the lines that add up to the profit.
func ProfitParts(b evaluate.Breakdown) []ProfitPart {
	return []ProfitPart{
		{words.T("Income"), b.Income}, {words.T("Direct cost"), -b.DirectCost}, {words.T("Overheads"), -b.IndirectCost},
		{words.T("Late handovers"), -b.LatePenalty}, {words.T("Idle gangs"), b.UnitWaitCost - b.IdlePenalty}, {words.T("Waiting plots"), -b.UnitWaitCost},
		{words.T("Land and other sums"), -b.Payments}, {words.T("Discounting"), -b.Discounting}, {words.T("Interest"), -b.Interest},
	}
}
