package state

import (
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/pricing"
)

// Payment is how a job is paid, as the page asks it.
type Payment int

// The answers. All but the last are fixed pricing.
const (
	ByContractSum Payment = iota
	ByPrices
	BySales
	ByCostPlus
)

// PaymentOf returns how a job is paid. A contract sum that the prices do not add up to, as after they were edited in a file, does not count.
func PaymentOf(p *model.Project) Payment {
	byPlot := !slices.ContainsFunc(p.Units, func(unit model.Unit) bool {
		onlySold := Sold(&unit) && pricing.Of(&unit) == 0
		return !onlySold && !keepsStages(p, &unit)
	})
	switch {
	case p.Terms.Pricing == model.CostPlus:
		return ByCostPlus
	case pricing.ByContractSum(p):
		return ByContractSum
	case byPlot:
		return BySales
	}
	return ByPrices
}

// NeedsPrice reports whether the user must price each of a unit's works.
func (d *Draft) NeedsPrice(unit int) bool {
	return d.Terms.Pricing == model.Fixed && d.Units[unit].CompletionPayment == nil && !d.from.spread && !d.from.staged
}

// SetPayment changes how the job is paid, and drops what only the old way had. A unit's sale price starts as the sum of its
// works' prices. ByContractSum needs SetContractSum next, and ByPrices may need FillPrices.
func (d *Draft) SetPayment(payment Payment) {
	was := PaymentOf(d.Project)
	d.Terms.Pricing, d.Terms.ContractSum = model.Fixed, 0
	for t := range d.Trades {
		d.Trades[t].StagePercent = 0
	}
	if payment != BySales && (was == BySales || payment != ByPrices) {
		d.DeleteSales()
	}
	if payment == ByCostPlus {
		d.Terms.Pricing, d.Terms.Valuation = model.CostPlus, model.OnProgress
	}
	for u := range d.Units {
		unit := &d.Units[u]
		if payment == BySales {
			price := pricing.Of(unit)
			if unit.CompletionPayment != nil {
				price += evaluate.Round(*unit.CompletionPayment)
			}
			unit.CompletionPayment = new(price.Amount())
			for t := range unit.Works {
				unit.Works[t].Price = nil
			}
		} else if was == BySales || payment != ByPrices {
			unit.CompletionPayment = nil
		}
	}
	if was == ByContractSum && payment == BySales {
		d.evenOutSales()
	}
}

// evenOutSales drops the odd cents by which shares of a contract sum differ within a house type, so that it has one sale price.
func (d *Draft) evenOutSales() {
	for _, kind := range HouseTypes(d.Project) {
		usual := *kind.SalePrice(d.Project)
		for _, u := range kind.Units {
			if price := d.Units[u].CompletionPayment; math.Abs(*price-usual) < 1 {
				*price = usual
			}
		}
	}
}

// SetContractSum prices every work at its share of the sum. Later edits keep the sum spread.
func (d *Draft) SetContractSum(sum float64) {
	d.Terms.ContractSum = sum
	pricing.Spread(d.Project, false)
}

// keepSpread shares the contract sum out again when an edit has changed the costs.
func (d *Draft) keepSpread() {
	before := d.from.project
	if !d.from.spread || d.Terms.Pricing != model.Fixed || d.Terms.ContractSum != before.Terms.ContractSum {
		return
	}
	sameCosts := slices.EqualFunc(d.Units, before.Units, func(a, b model.Unit) bool {
		return slices.EqualFunc(a.Works, b.Works, func(a, b model.Work) bool {
			return pricing.LowestBid(&a) == pricing.LowestBid(&b) && sameAmount(a.Price, b.Price)
		})
	})
	if !sameCosts {
		pricing.Spread(d.Project, true)
	}
}

func sameAmount(a, b *float64) bool { return a == b || a != nil && b != nil && *a == *b }

// Unpriced counts the works that have no price.
func Unpriced(p *model.Project) int {
	count := 0
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			if work.Price == nil && !work.Absent() {
				count++
			}
		}
	}
	return count
}

// FillPrices prices each work that has no price at its lowest bid plus a mark-up.
func (d *Draft) FillPrices(markUpPercent float64) {
	for _, unit := range d.Units {
		for t := range unit.Works {
			if work := &unit.Works[t]; work.Price == nil && !work.Absent() {
				work.Price = new(evaluate.Round(pricing.LowestBid(work) * (1 + markUpPercent/100)).Amount())
			}
		}
	}
}
