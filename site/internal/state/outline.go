package state

import (
	"slices"

	"crewflow/core/model"
	"crewflow/core/pricing"
	"crewflow/site/internal/words"
)

// Outline is what a new project asks for.
type Outline struct {
	Name, Currency string
	// UnitName is numbered to name each unit.
	UnitName string
	// Units counts those with no house type, which come after the Batches.
	Units   int
	Batches []Batch
	Trades  []string
	Pricing model.Pricing
	// ContractSum, unless 0, is spread over the works.
	ContractSum float64
	// Start is nil for a job with no dates.
	Start *model.Date
}

// Batch is so many units of one house type.
type Batch struct {
	Type  string
	Units int
	// SalePrice is nil unless the job is paid by sales.
	SalePrice *float64
}

// Project returns a project with one firm to each trade, and a placeholder bid for every work. With dates it is billed by the month.
func (o Outline) Project() *model.Project {
	p := &model.Project{Name: o.Name, Currency: o.Currency, Terms: model.DefaultTerms(), Overtaking: true}
	p.Terms.Pricing, p.Terms.DebtMeasured = o.Pricing, model.BeforeReceipts
	if o.Start != nil {
		p.Calendar, p.Terms.Billing = model.WeekdayCalendar(*o.Start), model.CalendarMonths
	}
	for _, name := range o.Trades {
		p.Trades = append(p.Trades, model.Trade{Name: name, Award: model.AsPackage})
	}
	for _, batch := range slices.Concat(o.Batches, []Batch{{Units: o.Units}}) {
		for range batch.Units {
			unit := model.Unit{Name: words.Numbered(o.UnitName, len(p.Units)+1), Type: batch.Type}
			if batch.SalePrice != nil {
				unit.CompletionPayment = new(*batch.SalePrice)
			}
			for range o.Trades {
				unit.Works = append(unit.Works, placeholderWork(o.Pricing == model.Fixed && batch.SalePrice == nil))
			}
			p.Units = append(p.Units, unit)
		}
	}
	if o.ContractSum > 0 {
		p.Terms.ContractSum = o.ContractSum
		pricing.Spread(p, false)
	}
	return p
}
