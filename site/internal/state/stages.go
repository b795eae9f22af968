package state

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/pricing"
	"crewflow/site/internal/words"
)

// HasStages reports whether the job says at which trades a unit that is not sold is paid for.
func HasStages(p *model.Project) bool {
	return slices.ContainsFunc(p.Trades, func(t model.Trade) bool { return t.StagePercent > 0 })
}

// Sold reports whether a unit is paid for on completion, and not by stage.
func Sold(unit *model.Unit) bool { return unit.CompletionPayment != nil }

// PlotPrice returns what a unit is sold for or, if it is not sold, the sum of its works' prices.
func PlotPrice(unit *model.Unit) float64 {
	if Sold(unit) {
		return *unit.CompletionPayment
	}
	return pricing.Of(unit).Amount()
}

// keepsStages reports whether a unit's works are priced by the job's stages.
func keepsStages(p *model.Project, unit *model.Unit) bool {
	if !HasStages(p) || Sold(unit) {
		return false
	}
	for t, share := range pricing.StageShares(p, unit, pricing.Of(unit)) {
		if work := &unit.Works[t]; !work.Absent() && (work.Price == nil || evaluate.Round(*work.Price) != share) {
			return false
		}
	}
	return true
}

func (d *Draft) priceByStage(unit *model.Unit, price evaluate.Cents) {
	for t, share := range pricing.StageShares(d.Project, unit, price) {
		unit.Works[t].Price = nil
		if !unit.Works[t].Absent() {
			unit.Works[t].Price = new(share.Amount())
		}
	}
}

// Stages returns each trade's percentage: the job's own or, failing that, those that the first unit with prices has.
func Stages(p *model.Project) []float64 {
	percents := make([]float64, len(p.Trades))
	first := slices.IndexFunc(p.Units, func(u model.Unit) bool { return !Sold(&u) && pricing.Of(&u) > 0 })
	for t := range percents {
		percents[t] = p.Trades[t].StagePercent
		if HasStages(p) || first < 0 {
			continue
		}
		if work := &p.Units[first].Works[t]; work.Price != nil && !work.Absent() {
			percents[t] = math.Round(*work.Price/PlotPrice(&p.Units[first])*1e4) / 100
		}
	}
	return percents
}

// SetStages says what percentage of its price a unit earns as each trade finishes, and reprices those that are not sold.
func (d *Draft) SetStages(percents []float64) {
	for t := range d.Trades {
		d.Trades[t].StagePercent = percents[t]
	}
	d.Terms.Valuation = model.OnCompletion
	for u := range d.Units {
		if unit := &d.Units[u]; !Sold(unit) {
			d.priceByStage(unit, pricing.Of(unit))
		}
	}
}

// SetSold has units sold, or paid by the job's stages, at a price or, given 0, at the one that each has.
func (d *Draft) SetSold(units []int, sold bool, newPrice float64) {
	for _, u := range units {
		unit := &d.Units[u]
		price := pricing.Of(unit)
		if Sold(unit) {
			price += evaluate.Round(*unit.CompletionPayment)
		}
		if newPrice > 0 {
			price = evaluate.Round(newPrice)
		}
		if sold {
			unit.CompletionPayment = new(price.Amount())
			for t := range unit.Works {
				unit.Works[t].Price = nil
			}
			continue
		}
		if unit.SaleDay != nil {
			d.refuse(words.T("The sale of %s is recorded, and would be lost. Remove that record first.", d.unitName(u)))
		}
		unit.CompletionPayment = nil
		d.priceByStage(unit, price)
	}
}

// SetPlotPrice changes what a unit is sold for, or what its stages add up to.
func (d *Draft) SetPlotPrice(u int, price float64) {
	if unit := &d.Units[u]; Sold(unit) || !d.from.staged {
		unit.CompletionPayment = new(price)
	} else {
		d.priceByStage(unit, evaluate.Round(price))
	}
}

// Staged reports whether each unit is either sold or paid by stage, so that no work has a price of its own to type.
func Staged(p *model.Project) bool { return HasStages(p) && PaymentOf(p) == BySales }

// StagesAddUp reports whether percentages make a whole price.
func StagesAddUp(percents []float64) (total float64, whole bool) {
	for _, percent := range percents {
		total += percent
	}
	return total, math.Abs(total-100) < 0.005
}

// keepStages shares each unit's price out again after an edit, which may have added or removed works.
func (d *Draft) keepStages() error {
	if !d.from.staged || !HasStages(d.Project) && len(d.Trades) == len(d.from.project.Trades) {
		return nil
	}
	_, whole := StagesAddUp(Stages(d.Project))
	for u := range d.Units {
		unit := &d.Units[u]
		var price evaluate.Cents
		for t, work := range unit.Works {
			price += evaluate.Round(*cmp.Or(work.Price, new(0.0)))
			unit.Works[t].Price = nil
		}
		switch {
		case Sold(unit):
		case whole && HasStages(d.Project):
			d.priceByStage(unit, price)
		default:
			return errors.New(words.T("A stage payment falls on that trade. Change the stages under Plots first."))
		}
	}
	return nil
}
