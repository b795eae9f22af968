package model

// StripMoney returns a copy that schedules as p does and holds no amount, rate or term of payment.
func (p *Project) StripMoney() *Project {
	c := p.Clone()
	c.WithoutMoney = true
	// Starting from the defaults leaves out any term that is added later.
	c.Terms = DefaultTerms()
	c.Terms.MarginPercent, c.Terms.DeadlinesFollow = 0, p.Terms.DeadlinesFollow
	for t := range c.Trades {
		trade := &c.Trades[t]
		trade.IdleCostPerDay, trade.CrewCost, trade.UnitWaitCostPerDay = 0, 0, 0
	}
	for u := range c.Units {
		unit := &c.Units[u]
		unit.LatePenaltyPerDay, unit.CompletionPayment = 0, nil
		for t := range unit.Works {
			unit.Works[t].stripMoney()
		}
	}
	if c.Progress != nil && c.Progress.Baseline != nil {
		c.Progress.Baseline = &Baseline{Duration: c.Progress.Baseline.Duration}
	}
	return c
}

func (w *Work) stripMoney() {
	w.Price = nil
	for k := range w.Modes {
		w.Modes[k].Cost = 0
	}
	if w.Actual != nil {
		w.Actual.Cost = nil
	}
	if w.Baseline != nil {
		w.Baseline.Cost = 0
	}
}
