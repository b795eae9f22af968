package workbook

import (
	"math"
	"strconv"

	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// Spreadsheets keep 15 significant digits, and a computed amount can have 17. The hidden sheet
// holds such amounts in full, by their place among the project's fractional fields.
const (
	kindNumber = "Number"
	keptDigits = 15
)

// fractional lists the fields that may hold a fraction. Saved workbooks count on its order.
func fractional(p *model.Project) []*float64 {
	t := &p.Terms
	all := []*float64{
		&t.MarginPercent, &t.PeriodsPerYear, &t.IndirectCostPerDay, &t.DiscountPercentPerYear, &t.LoanPercentPerYear,
		&t.RetentionPercent, &t.AdvancePercent, t.CreditLimit,
	}
	for i := range p.Trades {
		all = append(all, &p.Trades[i].IdleCostPerDay)
	}
	for u := range p.Units {
		all = append(all, &p.Units[u].LatePenaltyPerDay)
		for _, work := range p.Units[u].Works {
			all = append(all, work.Price)
			for k := range work.Modes {
				all = append(all, &work.Modes[k].Cost)
			}
		}
	}
	return append(all, fractionalOfVersion2(p)...)
}

func fractionalOfVersion2(p *model.Project) []*float64 {
	all := []*float64{&p.Terms.RetentionEarlyPercent, &p.Terms.ContractSum}
	addRisk := func(r *model.Risk) { all = append(all, &r.FasterPercent, &r.SlowerPercent, &r.SharedPercent) }
	addRisk(&p.Risk)
	for t := range p.Trades {
		all = append(all, &p.Trades[t].CrewCost, &p.Trades[t].UnitWaitCostPerDay)
		addRisk(&p.Trades[t].Risk)
	}
	for _, unit := range p.Units {
		all = append(all, unit.CompletionPayment)
		for _, work := range unit.Works {
			var actual, booked *float64
			if work.Actual != nil {
				actual = work.Actual.Cost
			}
			if work.Baseline != nil {
				booked = &work.Baseline.Cost
			}
			all = append(all, actual, booked)
		}
	}
	if p.Progress != nil && p.Progress.Baseline != nil {
		for _, figure := range p.Progress.Baseline.Figures() {
			all = append(all, figure.Amount)
		}
	}
	return all
}

func (l *labeller) keepDigits(p *model.Project) {
	for place, value := range fractional(p) {
		if value == nil {
			continue
		}
		if kept, _ := strconv.ParseFloat(strconv.FormatFloat(*value, 'g', keptDigits, 64), 64); kept != *value {
			l.keep(kindNumber, strconv.Itoa(place), grid.NumberCell(*value).Text)
		}
	}
}

// restoreDigits touches only amounts that are still the same to the digits kept, so no edit is undone.
func (e exactNames) restoreDigits(p *model.Project) {
	for place, value := range fractional(p) {
		text, found := e[[2]string{kindNumber, strconv.Itoa(place)}]
		if !found || value == nil {
			continue
		}
		if full, err := strconv.ParseFloat(text, 64); err == nil && math.Abs(full-*value) <= math.Abs(*value)*1e-14 {
			*value = full
		}
	}
}
