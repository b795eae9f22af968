package workbook

import (
	"cmp"
	"math"
	"reflect"
	"strconv"

	"crewflow/core/format/internal/fields"
	"crewflow/core/model"
)

// Spreadsheets keep 15 significant digits, and a computed amount can have 17.
// The hidden sheet holds such amounts in full, by their path in the project.
const (
	aboutDigits fields.Subject = "Digits"
	// aboutNumber is what some saved workbooks have instead: the amounts by their place in numberedAmounts.
	aboutNumber fields.Subject = "Number"
)

// asKept returns an amount as a spreadsheet saves it.
func asKept(amount float64) float64 {
	kept, _ := strconv.ParseFloat(strconv.FormatFloat(amount, 'g', 15, 64), 64)
	return kept
}

func (l *labeller) keepDigits(p *model.Project) {
	fields.Read(p, func(_ *fields.Field, value reflect.Value, path []byte) {
		if value.CanFloat() && asKept(value.Float()) != value.Float() {
			l.keep(aboutDigits, string(path), strconv.FormatFloat(value.Float(), 'f', -1, 64))
		}
	})
}

// restoreDigits touches only amounts that are still the same to the digits kept, so no edit is undone.
func (e exactNames) restoreDigits(p *model.Project) {
	restore := func(key exactKey, amount *float64) {
		if text, found := e[key]; found && amount != nil {
			full, err := strconv.ParseFloat(text, 64)
			if err == nil && math.Abs(full-*amount) <= math.Abs(full)*1e-14 {
				*amount = full
			}
		}
	}
	fields.Change(p, func(_ *fields.Field, value reflect.Value, path []byte) {
		if amount, is := reflect.TypeAssert[*float64](value.Addr()); is {
			restore(exactKey{aboutDigits, string(path)}, amount)
		}
	})
	for place, amount := range numberedAmounts(p) {
		restore(exactKey{aboutNumber, strconv.Itoa(place)}, amount)
	}
}

// numberedAmounts is fixed by the workbooks that count on it, and takes no further field.
func numberedAmounts(p *model.Project) []*float64 {
	t := &p.Terms
	first := []*float64{
		&t.MarginPercent, &t.PeriodsPerYear, &t.IndirectCostPerDay, &t.DiscountPercentPerYear, &t.LoanPercentPerYear,
		&t.RetentionPercent, &t.AdvancePercent, t.CreditLimit,
	}
	second := []*float64{&t.RetentionEarlyPercent, &t.ContractSum}
	addRisk := func(r *model.Risk) { second = append(second, &r.FasterPercent, &r.SlowerPercent, &r.SharedPercent) }
	addRisk(&p.Risk)
	for i := range p.Trades {
		trade := &p.Trades[i]
		first, second = append(first, &trade.IdleCostPerDay), append(second, &trade.CrewCost, &trade.UnitWaitCostPerDay)
		addRisk(&trade.Risk)
	}
	for u := range p.Units {
		first, second = append(first, &p.Units[u].LatePenaltyPerDay), append(second, p.Units[u].CompletionPayment)
		for _, work := range p.Units[u].Works {
			first = append(first, work.Price)
			for k := range work.Modes {
				first = append(first, &work.Modes[k].Cost)
			}
			second = append(second, cmp.Or(work.Actual, &model.Actual{}).Cost, &cmp.Or(work.Baseline, &model.Booking{}).Cost)
		}
	}
	if p.Progress != nil && p.Progress.Baseline != nil {
		for _, figure := range p.Progress.Baseline.Figures() {
			second = append(second, figure.Amount)
		}
	}
	return append(first, second...)
}
