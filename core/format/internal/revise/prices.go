package revise

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/key"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/pricing"
)

// takesSales reports whether a list's sale prices are to be read. It asks where the job is paid in another way.
func (j *Job) takesSales(plots []Plot) bool {
	if !slices.ContainsFunc(plots, func(plot Plot) bool { return plot.Sale != nil }) {
		return false
	}
	earns := j.Terms.Pricing == model.CostPlus || j.Terms.ContractSum > 0 ||
		slices.ContainsFunc(j.Units, func(unit model.Unit) bool { return pricing.Of(&unit) > 0 })
	if !j.isNew() && earns && !sells(j.Project) {
		prompt := phrase.New("The list has sale prices, and the project is not paid by sales.")
		read := cells.Choice("read", phrase.New("Sell the plots at these prices"))
		if j.log.Doubt(cells.Ref{Column: -1}, key.Sales, prompt, read, cells.Choice("ignore", phrase.New("Leave the sale prices out"))) != "read" {
			return false
		}
	}
	j.Terms.Pricing, j.Terms.ContractSum = model.Fixed, 0
	return true
}

// sells reports whether a job's income is a price for each unit, paid on its sale or by stage.
func sells(p *model.Project) bool {
	return staged(p) || slices.ContainsFunc(p.Units, func(unit model.Unit) bool { return unit.CompletionPayment != nil })
}

func staged(p *model.Project) bool {
	return slices.ContainsFunc(p.Trades, func(trade model.Trade) bool { return trade.StagePercent > 0 })
}

func (j *Job) sell(u int, price float64) {
	unit := &j.Units[u]
	if staged(j.Project) && unit.CompletionPayment == nil && pricing.Of(unit) > 0 {
		j.restaged[unit.Name] = evaluate.Round(price)
		return
	}
	if unit.CompletionPayment == nil {
		for t := range unit.Works {
			unit.Works[t].Price = nil
		}
	}
	unit.CompletionPayment = &price
}

func (j *Job) stage(unit *model.Unit, price evaluate.Cents) {
	for t, share := range pricing.StageShares(j.Project, unit, price) {
		if !unit.Works[t].Absent() {
			unit.Works[t].Price = new(share.Amount())
		}
	}
}

func (j *Job) recordSale(u int, day *Day) {
	if j.Units[u].CompletionPayment == nil {
		j.log.Note(phrase.New("A date of sale was left out where a plot has no sale price."))
		return
	}
	if j.Sales == nil {
		const atOnce = 0.01
		j.Sales = &model.Sales{EveryDays: atOnce}
		j.log.Note(phrase.New("Plots with no date of sale are sold as they are finished, until you give a rate of sales."))
	}
	j.Units[u].SaleDay = new(day.Number)
	j.keepDate(model.UnitSale, u, day)
}

// SpreadsPrices reports whether the works' prices follow from the job's terms, so that a table needs none.
func (j *Job) SpreadsPrices() bool {
	return !j.priced && (pricing.ByContractSum(j.old) && j.Terms.ContractSum > 0 || sells(j.old) || sells(j.Project))
}

// settlePrices keeps the job paid as it was, now that its works may be others.
func (j *Job) settlePrices() {
	switch {
	case j.Terms.Pricing != model.Fixed:
	case j.SpreadsPrices() && j.Terms.ContractSum > 0 && pricing.ByContractSum(j.old):
		if !j.sameCosts() {
			pricing.Spread(j.Project, true)
			j.log.Note(phrase.New("The contract sum of %s stays, and was shared among the works again.", phrase.Number(j.Terms.ContractSum)))
		}
	case j.SpreadsPrices():
		j.settleSales()
	case pricing.ByContractSum(j.old) && !pricing.ByContractSum(j.Project):
		j.log.Note(phrase.New("The table's prices take the place of the contract sum of %s.", phrase.Number(j.Terms.ContractSum)))
		j.Terms.ContractSum = 0
	}
}

func (j *Job) sameCosts() bool {
	return pricing.ByContractSum(j.Project) && slices.EqualFunc(j.Units, j.old.Units, func(a, b model.Unit) bool {
		return slices.EqualFunc(a.Works, b.Works, func(a, b model.Work) bool { return pricing.LowestBid(&a) == pricing.LowestBid(&b) })
	})
}

// settleSales keeps the price of each unit that is paid by stage. A new unit is sold as those of its type are, or awaits its price.
func (j *Job) settleSales() {
	usual := map[string]*float64{}
	for _, unit := range j.old.Units {
		if was, seen := usual[unit.Type]; unit.CompletionPayment != nil && seen && *was != *unit.CompletionPayment {
			usual[unit.Type] = new(0.0)
		} else if unit.CompletionPayment != nil {
			usual[unit.Type] = unit.CompletionPayment
		}
	}
	for u, was := range j.units {
		switch unit := &j.Units[u]; {
		case unit.CompletionPayment != nil:
		case was >= 0 && staged(j.Project):
			j.stage(unit, cmp.Or(j.restaged[unit.Name], pricing.Of(&j.old.Units[was])))
		case pricing.Of(unit) == 0 && unit.Type != "" && usual[unit.Type] != nil:
			unit.CompletionPayment = new(*usual[unit.Type])
		case pricing.Of(unit) == 0:
			unit.CompletionPayment = new(0.0)
		}
	}
}
