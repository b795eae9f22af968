package bids

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/phrase"
)

// purse is the table's currency: the codes that fit every sign met so far, and the first cell that had one.
type purse struct {
	codes  []string
	signed cells.Ref
	// foreign is the currency that some costs name and the bare ones are not in, and worth that of one unit of it.
	foreign string
	worth   float64
}

// exchange returns the worth of one unit of an amount's currency in the table's, which is that of its first amount.
func (r *reader) exchange(at cells.Ref, m notation.Measure) float64 {
	if m.Currency == "" {
		return 1
	}
	named := m.Currencies()
	if slices.Contains(named, r.purse.foreign) {
		return r.purse.worth
	}
	if r.purse.codes == nil {
		r.purse.codes, r.purse.signed = named, at
	}
	if common := slices.DeleteFunc(slices.Clone(named), func(code string) bool { return !slices.Contains(r.purse.codes, code) }); len(common) > 0 {
		r.purse.codes = common
		return 1
	}
	prompt := phrase.New("The currency of %s differs from that of %s. How many %s is one %s?", at, r.purse.signed, r.purse.codes[0], named[0])
	return r.AskNumber(at, key.Rate+named[0], prompt)
}

// doubtCurrency asks about a currency that no more than half the costs name, since the rest may be in another.
// A sign on the first amount of a column alone is the accountant's habit, and holds for all.
func (r *reader) doubtCurrency(lines []*line) {
	var stray cells.Ref
	var currency, likely string
	bare, opened := 0, map[[2]int]bool{}
	for _, l := range lines {
		if !l.bid || len(l.View.Costs) == 0 {
			continue
		}
		at := l.first()
		column := [2]int{l.Section, at.Column}
		sign := cmp.Or(l.View.Costs[0].Measure.Currency, layout.CurrencyOf(at.Cell))
		if named := l.Of(heading.Currency); !cells.Empty(named.Cell) {
			at, sign = named, r.measure(named.Text).Currency
		}
		if sign == "" {
			bare++
		} else if bare--; currency == "" && opened[column] {
			// A sign is often left off the other amounts, and a code is seldom added without cause.
			if code := notation.Currencies(sign)[0]; strings.EqualFold(sign, code) {
				stray, currency = at, code
			} else if l.View.Costs[0].Measure.Currency == "" {
				stray, currency, likely = at, code, "1"
			}
		}
		opened[column] = true
	}
	if currency == "" || bare < 0 || slices.ContainsFunc(r.layout.Asides, func(at cells.Ref) bool { return slices.Contains(unitsIn(at.Text).Currencies(), currency) }) {
		return
	}
	prompt := phrase.New("%s is in %s, and other costs name no currency. What is one %s worth in theirs?", stray, currency, currency)
	q := intake.Question{Key: key.Rate + currency, Prompt: prompt, Entry: intake.NumberEntry, Likely: likely, Choices: []intake.Choice{cells.Choice("1", phrase.New("They are all in %s", currency))}}
	if worth, err := strconv.ParseFloat(r.Ask(q), 64); err != nil {
		r.Mark(stray, intake.MarkDoubt)
	} else if worth != 1 {
		r.purse.foreign, r.purse.worth = currency, worth
	}
}
