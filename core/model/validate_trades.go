package model

import "crewflow/core/phrase"

func (c *checker) trades() {
	for t := range c.project.Trades {
		trade, at := &c.project.Trades[t], Place{Trade: t + 1}
		c.money(at, "idleCostPerDay", trade.IdleCostPerDay)
		c.money(at, "crewCost", trade.CrewCost)
		c.money(at, "unitWaitCostPerDay", trade.UnitWaitCostPerDay)
		c.day(at, "notBefore", trade.NotBefore)
		least, most := trade.CrewRange()
		c.whole(at, "minCrews", least, 1, MaxCrews)
		if trade.MaxCrews != 0 {
			c.whole(at, "maxCrews", most, 1, MaxCrews)
		}
		if most > 0 && most < least {
			c.fail(at, "maxCrews", phrase.New("maxCrews, %d, must not be below minCrews, %d", most, least))
		}
		if trade.PacePercent != 0 {
			c.whole(at, "pacePercent", trade.PacePercent, 10, MaxPercent)
		}
		if trade.Award != ByWork && trade.Award != AsPackage {
			c.fail(at, "award", phrase.New(`award must be "work" or "package", not %.40q`, trade.Award))
		}
		c.links(at, trade.After.List())
		c.risk(at, trade.Risk)
		c.whole(at, "pinnedCrews", trade.PinnedCrews, 0, MaxCrews)
		c.within(at, "stagePercent", trade.StagePercent, 0, 100)
		c.money(at, "crewBudget", trade.CrewBudget)
		if trade.Continuous && trade.Outdoor {
			c.fail(at, "continuous", phrase.New("a continuous trade cannot be outdoor, since weather would stop it"))
		}
		if trade.SameCrewsAs != 0 && c.trade(at, "sameCrewsAs", trade.SameCrewsAs-1) {
			c.follower(at, trade)
		}
	}
}

// follower checks a trade that has a lead.
func (c *checker) follower(at Place, trade *Trade) {
	lead, label := &c.project.Trades[trade.SameCrewsAs-1], c.project.tradeLabel(trade.SameCrewsAs-1)
	switch {
	case trade.SameCrewsAs >= at.Trade:
		c.fail(at, "sameCrewsAs", phrase.New("it can share the crews only of an earlier trade, and %s is not one", label))
	case lead.SameCrewsAs != 0:
		c.fail(at, "sameCrewsAs", phrase.New("%s has no crews of its own to share; name the trade whose crews it uses", label))
	case trade.Continuous || lead.Continuous:
		c.fail(at, "sameCrewsAs", phrase.New("it shares the crews of %s, so neither can be continuous", label))
	}
	for _, own := range []struct {
		field string
		set   bool
	}{
		{"minCrews", trade.MinCrews != 0}, {"maxCrews", trade.MaxCrews != 0}, {"pinnedCrews", trade.PinnedCrews != 0},
		{"crewCost", trade.CrewCost != 0}, {"idleCostPerDay", trade.IdleCostPerDay != 0},
		{"award", trade.Award != ByWork}, {"orderedFrom", trade.OrderedFrom != ""},
	} {
		if own.set {
			c.fail(at, own.field, phrase.New("%s belongs to %s, whose firm and crews it shares", own.field, label))
		}
	}
}

func (c *checker) links(at Place, links []Link) {
	if !c.count(at, "after", len(links), MaxLinks) {
		return
	}
	for _, link := range links {
		switch own := at.Trade - 1; {
		case link.Trade < 0 || link.Trade >= len(c.project.Trades):
			c.fail(at, "after", phrase.New("after links to trade %d, but trades are numbered from 1 to %d", link.Trade+1, len(c.project.Trades)))
		case link.Trade == own:
			c.fail(at, "after", phrase.New("after links the trade to itself; it can follow only an earlier trade"))
		case link.Trade > own:
			c.fail(at, "after", phrase.New("after links to %s, which comes later; a trade can follow only an earlier trade", c.project.tradeLabel(link.Trade)))
		}
		c.whole(at, "lag", link.Lag, -MaxDays, MaxDays)
	}
}

func (c *checker) risk(at Place, r Risk) {
	c.within(at, "fasterPercent", r.FasterPercent, 0, 90)
	c.within(at, "slowerPercent", r.SlowerPercent, 0, MaxPercent)
	c.within(at, "sharedPercent", r.SharedPercent, 0, 100)
}
