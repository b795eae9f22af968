// Package pricing shares a contract sum, or the price of a unit that is paid by stage, among the works.
package pricing

import (
	"math"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Of returns the sum of a unit's works' prices.
func Of(unit *model.Unit) (total evaluate.Cents) {
	for t := range unit.Works {
		if work := &unit.Works[t]; work.Price != nil && !work.Absent() {
			total += evaluate.Round(*work.Price)
		}
	}
	return total
}

// ByContractSum reports whether a job has a contract sum that its prices add up to. They may not, once edited in a file.
func ByContractSum(p *model.Project) bool {
	var total evaluate.Cents
	for u := range p.Units {
		total += Of(&p.Units[u])
	}
	return p.Terms.Pricing == model.Fixed && p.Terms.ContractSum > 0 && total == evaluate.Round(p.Terms.ContractSum)
}

// Spread shares the contract sum among the works in proportion to their lowest bids, which no plan changes.
// With keepBegun, works that have begun keep the price at which they were valued, and the others share the rest.
func Spread(p *model.Project, keepBegun bool) {
	left := evaluate.Round(p.Terms.ContractSum)
	var works []*model.Work
	var total float64
	for _, unit := range p.Units {
		for t := range unit.Works {
			switch work := &unit.Works[t]; {
			case work.Absent():
				work.Price = nil
			case keepBegun && work.Actual != nil && work.Price != nil:
				left -= evaluate.Round(*work.Price)
			default:
				works, total = append(works, work), total+LowestBid(work)
			}
		}
	}
	if keepBegun && len(works) == 0 && left != 0 {
		Spread(p, false)
		return
	}
	// Rounding the running total loses no cent, and leaves each price within one of its exact share.
	var running float64
	var given evaluate.Cents
	for i, work := range works {
		running += LowestBid(work)
		share := float64(i+1) / float64(len(works))
		if total > 0 {
			share = running / total
		}
		upTo := evaluate.Cents(math.Round(float64(left) * share))
		work.Price, given = new((upTo - given).Amount()), upTo
	}
}

// LowestBid returns the least that a work can cost, or -1 if it is absent.
func LowestBid(work *model.Work) float64 {
	lowest := -1.0
	for k, bid := range work.Modes {
		if k == 0 || bid.Cost < lowest {
			lowest = bid.Cost
		}
	}
	return lowest
}

// StageShares divides a price among a unit's works, to the cent. A stage that the unit lacks is paid with its next work,
// or else with its last.
func StageShares(p *model.Project, unit *model.Unit, price evaluate.Cents) []evaluate.Cents {
	shares := make([]evaluate.Cents, len(p.Trades))
	var percent float64
	var given evaluate.Cents
	last := 0
	for t := range p.Trades {
		percent += p.Trades[t].StagePercent
		if !unit.Works[t].Absent() {
			upTo := evaluate.Cents(math.Round(float64(price) * percent / 100))
			shares[t], given, last = upTo-given, upTo, t
		}
	}
	shares[last] += price - given
	return shares
}
