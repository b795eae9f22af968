package model

// StripMoney returns a copy that schedules as p does and holds no amount, rate or term of payment.
func (p *Project) StripMoney() *Project {
	c := p.Clone()
	c.WithoutMoney = true
	// Starting from the defaults leaves out any term that is added later.
	c.Terms = DefaultTerms()
	c.Terms.MarginPercent, c.Terms.DeadlinesFollow = 0, p.Terms.DeadlinesFollow
	if c.Sales != nil {
		c.Terms.Pricing = Fixed // sales keep their days, and need it
	}
	for t := range c.Trades {
		trade := &c.Trades[t]
		trade.IdleCostPerDay, trade.CrewCost, trade.UnitWaitCostPerDay = 0, 0, 0
		trade.StagePercent, trade.CrewBudget = 0, 0
	}
	for u := range c.Units {
		unit := &c.Units[u]
		forSale := c.Sales != nil && unit.CompletionPayment != nil
		unit.LatePenaltyPerDay, unit.CompletionPayment = 0, nil
		if forSale {
			unit.CompletionPayment = new(0.0)
		}
		for t := range unit.Works {
			unit.Works[t].stripMoney(c.Sales != nil && !forSale)
		}
	}
	c.stripSiteMoney()
	if c.Progress != nil && c.Progress.Baseline != nil {
		c.Progress.Baseline = &Baseline{Duration: c.Progress.Baseline.Duration}
	}
	return c
}

func (p *Project) stripSiteMoney() {
	p.Payments, p.Forecasts, p.BaselineCash = nil, nil, nil
	for i := range p.SiteWorks {
		work := &p.SiteWorks[i]
		work.Cost, work.Price = 0, 0
		stripRecords(work.Actual, work.Baseline)
	}
	for i := range p.Hires {
		p.Hires[i].CostPerDay, p.Hires[i].Budget = 0, 0
	}
	for i := range p.Variations {
		v := &p.Variations[i]
		v.Cost, v.Price, v.BookedCost, v.BookedPrice = 0, 0, 0, 0
	}
}

func (w *Work) stripMoney(needsPrice bool) {
	w.Price = nil
	if needsPrice && !w.Absent() {
		w.Price = new(0.0)
	}
	for k := range w.Modes {
		w.Modes[k].Cost = 0
	}
	stripRecords(w.Actual, w.Baseline)
}

func stripRecords(actual *Actual, baseline *Booking) {
	if actual != nil {
		actual.Cost = nil
	}
	if baseline != nil {
		baseline.Cost = 0
	}
}
