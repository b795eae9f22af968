package fast

import "slices"

// Prices make profit a sum over works.
//
// Interest multiplies a negative balance by 1 + rate and leaves a positive one, so it always gives
// the smaller of the two. Fix in advance the periods that charge it, and the last balance becomes
// linear in the money that moves. That figure is never below the true profit, and equals it for a
// plan that is in debt in just those periods.
type Prices struct {
	p       *Problem
	inDebt  []bool
	through int
	// Days[d] is the worth of one unit of money a day over days [0, d).
	Days []Flow
	// overheads is the same for indirect cost, which is never paid late.
	overheads []float64
	// weight[h] is the worth of money that moves in period h+1, and share[h] that of the
	// contract's total value, through advance and retention, when work takes h periods.
	weight, share []float64
}

// NewPrices returns prices that Fit must still fill.
func NewPrices(p *Problem) *Prices { return &Prices{p: p} }

// Horizon returns the last day that has a price.
func (w *Prices) Horizon() int32 { return int32(len(w.Days) - 1) }

// Fits reports whether the prices charge interest in just the periods in which these balances do.
func (w *Prices) Fits(balances []float64) bool {
	if w.p.Terms.LoanPercentPerYear == 0 {
		return w.Days != nil
	}
	for h, balance := range balances {
		if w.charges(h) != (balance < 0) {
			return false
		}
	}
	return w.Days != nil
}

// charges continues past the known periods as the last of them does.
func (w *Prices) charges(h int) bool {
	return len(w.inDebt) > 0 && w.inDebt[min(h, len(w.inDebt)-1)]
}

// Refit fits the prices to the solution last evaluated, and reports whether they needed it.
func (w *Prices) Refit(e *Evaluator) bool {
	if w.Fits(e.Balances) && w.Horizon() >= min(w.p.Horizon, e.Duration+e.Duration/2) {
		return false
	}
	// Pricing every day that a plan could reach would make this the slowest step of a large search.
	w.Fit(e.Balances, min(w.p.Horizon, 2*e.Duration+200))
	return true
}

// Fit prices the profit, for days up to the horizon, with interest where the balances are negative.
func (w *Prices) Fit(balances []float64, horizon int32) { w.FitBalance(balances, horizon, Never) }

// FitBalance is Fit for the balance after the given number of periods; later money is worth nothing.
func (w *Prices) FitBalance(balances []float64, horizon int32, through int) {
	terms := &w.p.Terms
	w.through, w.inDebt = through, w.inDebt[:0]
	for _, balance := range balances {
		w.inDebt = append(w.inDebt, balance < 0)
	}
	worked := w.p.Periods(horizon)
	w.weight = append(w.weight[:0], 1)
	for h := range worked + terms.SettlingPeriods() {
		weight := w.weight[h]
		if w.charges(h) {
			weight /= 1 + terms.LoanRate()
		}
		w.weight = append(w.weight, weight)
	}

	retention, advance, growth := terms.RetentionPercent/100, terms.AdvancePercent/100, 1+terms.DiscountRate()
	discount, early := 1.0, terms.RetentionEarlyPercent/100
	held := 1 - early
	for range terms.RetentionDelay() {
		held /= growth
	}
	w.Days = append(slices.Grow(w.Days[:0], int(horizon)+1), Flow{})
	w.overheads = append(slices.Grow(w.overheads[:0], int(horizon)+1), 0)
	w.share = append(w.share[:0], 0)
	for h := range worked {
		discount /= growth
		release := float64(early*w.worth(h+terms.PaymentDelayPeriods)) + float64(held*w.worth(h+terms.PaymentDelayPeriods+terms.RetentionDelay()))
		w.share = append(w.share, advance+float64(retention*release*discount))
		day := Flow{
			Cost:    float64(w.worth(h+terms.CostDelayPeriods) * discount),
			Value:   float64(w.worth(h+terms.PaymentDelayPeriods) * discount * (1 - retention - advance)),
			Penalty: w.worth(h + terms.PenaltyDelayPeriods),
		}
		sum, overhead := w.Days[len(w.Days)-1], float64(w.worth(h)*discount)
		for range min(w.p.starts[h+1], horizon) - w.p.starts[h] {
			sum = Flow{sum.Cost + day.Cost, sum.Value + day.Value, sum.Penalty + day.Penalty}
			w.Days, w.overheads = append(w.Days, sum), append(w.overheads, w.overheads[len(w.overheads)-1]+overhead)
		}
	}
}

func (w *Prices) worth(h int) float64 {
	if h >= w.through {
		return 0
	}
	return w.weight[h]
}

// Rates are a work's money by the day.
type Rates struct{ Cost, Value float64 }

// Rates spreads the bid's money over its days.
func (b *Bid) Rates() Rates {
	days := float64(max(1, b.Days))
	return Rates{b.Cost / days, b.Value / days}
}

// Earn returns what the rates earn between two of the Days, apart from their Share.
func (r Rates) Earn(from, to *Flow) float64 {
	return float64(r.Value*(to.Value-from.Value)) - float64(r.Cost*(to.Cost-from.Cost))
}

// Penalty returns the cost of a penalty of 1 a day over days [0, day).
func (w *Prices) Penalty(day int32) float64 { return w.Days[day].Penalty }

// Lateness returns the cost of finishing a unit on a day.
func (w *Prices) Lateness(clause Clause, finish int32) float64 {
	if finish <= clause.Deadline {
		return 0
	}
	return float64(clause.Rate * (w.Days[finish].Penalty - w.Days[clause.Deadline].Penalty))
}

// Share returns the worth, per unit of contract value, of advance and retention. It never rises with the duration.
func (w *Prices) Share(duration int32) float64 { return w.share[w.p.Periods(duration)] }

// Overhead returns what the indirect cost of a duration earns, given the Share.
func (w *Prices) Overhead(duration int32, share float64) float64 {
	earned := w.Days[duration].Value + float64(share*float64(duration))
	return float64(w.p.OverheadValue*earned) - float64(w.p.Terms.IndirectCostPerDay*w.overheads[duration])
}

// Scale returns the factor from a sum of prices to the balance. It never falls with the duration.
func (w *Prices) Scale(duration int32) float64 {
	return 1 / w.weight[min(w.through, w.p.Periods(duration)+w.p.Terms.SettlingPeriods())]
}
