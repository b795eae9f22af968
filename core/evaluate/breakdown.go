package evaluate

import (
	"math"

	"crewflow/core/model"
)

// Cents is an amount in hundredths of the currency unit.
type Cents int64

// Round returns an amount to the nearest cent.
func Round(amount float64) Cents { return Cents(math.Round(amount * 100)) }

// Amount returns the value in currency units.
func (c Cents) Amount() float64 { return float64(c) / 100 }

// Breakdown explains the profit: Income less the next six fields and Payments is Profit, exactly.
type Breakdown struct {
	// Income and the two costs are undiscounted. Income includes sales,
	// and DirectCost site works, hires, variations and bringing crews to site.
	Income, DirectCost, IndirectCost Cents
	LatePenalty, IdlePenalty         Cents
	// Discounting is what discounting takes from income less what it takes from costs. It can be negative.
	Discounting Cents
	Interest    Cents
	Profit      Cents
	// UnitWaitCost is the part of IdlePenalty that is for waiting units; the rest is for waiting crews.
	UnitWaitCost Cents
	// Payments is the sums paid on dates, undiscounted.
	Payments Cents
}

func (r *Result) breakDown(terms *model.Terms, a *accruals) {
	b := Breakdown{
		Income:       Round(a.totalValue + a.totalSales),
		Payments:     Round(a.totalSums),
		DirectCost:   Round(a.directCost),
		IndirectCost: Round(a.indirectCost),
		LatePenalty:  Round(r.LatePenalty),
		IdlePenalty:  Round(r.IdlePenalty),
		UnitWaitCost: Round(r.UnitWaitCost),
		Interest:     Round(r.Interest),
		Profit:       Round(r.Profit),
	}
	// What is left is discounting and a cent or two of rounding. With no
	// discount rate, income takes those cents so that discounting stays zero.
	rest := b.Income - b.DirectCost - b.IndirectCost - b.LatePenalty - b.IdlePenalty - b.Interest - b.Payments - b.Profit
	if terms.DiscountPercentPerYear == 0 {
		b.Income -= rest
	} else {
		b.Discounting = rest
	}
	r.Breakdown = b
}
