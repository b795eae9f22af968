package fast

// inRow reports whether evaluateRow may stand in for the general rule: trades in a row, with one crew each.
func (p *Problem) inRow() bool { return p.Only(chainFeatures) && !p.AnyPlan && p.Timing != Free }

// evaluateRow is Evaluate for trades in a row. Placing and booking each work in one pass saves a quarter of the time.
func (e *Evaluator) evaluateRow(s *Solution) Score {
	for t := range e.Cells {
		free := s.Arrivals[t]
		if e.p.Trades[t].Continuous || free > 0 {
			e.link(t, 0, e.p.N)
			gapless := e.gapless(s, t)
			if free = min(free, gapless); e.p.Trades[t].Continuous {
				free = gapless
			}
		}
		e.arrivals[t] = min(free, s.Arrivals[t])
		if !e.placeAndBook(s, t, free) {
			clear(e.ledger.buckets)
			return e.tooLong(e.p.M - t)
		}
	}
	return e.total(s, e.p.closing)
}

func (e *Evaluator) placeAndBook(s *Solution, t int, free int32) bool {
	p, l := e.p, &e.ledger
	first, chosen, cells := p.first[t*p.N:][:p.N], s.Bids[t*p.N:][:p.N], e.Cells[t][:len(s.Order)]
	before, idleRate, since := e.Cells[max(0, t-1)][:len(cells)], p.Trades[t].IdleRate, int32(0)
	for k, u := range s.Order {
		index, linked := first[u]+int32(chosen[u]), int32(0)
		if t > 0 {
			linked = max(0, before[k].pass)
		}
		c, bid := &cells[k], &p.bids[index]
		if c.Linked, c.bid = linked, index; bid.Days == 0 {
			c.keep(bid, nil)
			continue
		}
		start := max(free, linked)
		if free = start + bid.Days; free > p.Horizon {
			return false
		}
		c.Start, c.Finish, c.pass, c.Since = start, free, free+bid.Lag, since
		l.addRates(start, bid.CostRate, bid.ValueRate)
		l.addRates(free, -bid.CostRate, -bid.ValueRate)
		if since < start && since > 0 && idleRate > 0 {
			l.addPenalty(since, start, idleRate)
		}
		since = free
	}
	return true
}
