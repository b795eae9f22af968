package model

import (
	"slices"

	"crewflow/core/phrase"
)

// each checks the entries of one of the project's lists.
func each[T any](c *checker, list string, entries []T, most int, check func(Place, *T)) {
	if !c.count(Place{}, list, len(entries), most) {
		return
	}
	for i := range entries {
		check(Place{Section: list, Item: i + 1}, &entries[i])
	}
}

// trade and unit report whether an index names one.
func (c *checker) trade(at Place, field string, t int) bool {
	count := len(c.project.Trades)
	if t < 0 || t >= count {
		c.fail(at, field, phrase.New("%s names trade %d, but trades are numbered from 1 to %d", field, t+1, count))
	}
	return t >= 0 && t < count
}

func (c *checker) unit(at Place, field string, u int) bool {
	count := len(c.project.Units)
	if u < 0 || u >= count {
		c.fail(at, field, phrase.New("%s names unit %d, but units are numbered from 1 to %d", field, u+1, count))
	}
	return u >= 0 && u < count
}

// site checks what ties units, firms and money to one another.
func (c *checker) site() {
	p := c.project
	each(c, "ties", p.Ties, MaxTies, c.tie)
	each(c, "plant", p.Plant, MaxPlant, c.plant)
	each(c, "siteWorks", p.SiteWorks, MaxSiteWorks, c.siteWork)
	each(c, "withdrawn", p.Withdrawn, MaxWithdrawn, func(at Place, name *string) {
		if *name == "" {
			c.fail(at, "withdrawn", phrase.New("a withdrawn bidder needs a name"))
		}
	})
	each(c, "hires", p.Hires, MaxHires, func(at Place, hire *Hire) {
		c.trade(at, "from", hire.From)
		c.trade(at, "to", hire.To)
		c.money(at, "costPerDay", hire.CostPerDay)
		c.day(at, "freeDays", hire.FreeDays)
		c.money(at, "budget", hire.Budget)
	})
	each(c, "payments", p.Payments, MaxPayments, func(at Place, payment *Payment) {
		c.money(at, "amount", payment.Amount)
		c.day(at, "day", payment.Day)
	})
	if sales, at := p.Sales, (Place{Section: "sales"}); sales != nil {
		c.fixedOnly(at, "sales")
		c.within(at, "everyDays", sales.EveryDays, 0.01, MaxDays)
		c.day(at, "opens", sales.Opens)
		c.day(at, "noticeDays", sales.NoticeDays)
	}
	c.variations()
}

func (c *checker) tie(at Place, tie *Tie) {
	c.whole(at, "back", tie.Back, -MaxUnits, MaxUnits)
	c.whole(at, "lag", tie.Lag, -MaxDays, MaxDays)
	if !c.trade(at, "trade", tie.Trade) || !c.trade(at, "after", tie.After) || tie.After < tie.Trade {
		return
	}
	trade, after := c.project.tradeLabel(tie.Trade), c.project.tradeLabel(tie.After)
	if tie.Back <= 0 {
		c.fail(at, "after", phrase.New("in its own block or a later one, %s can follow only an earlier trade, and %s is not one", trade, after))
	} else if c.project.Trades[tie.Trade].Continuous {
		c.fail(at, "after", phrase.New("%s is continuous, so it can be tied only to an earlier trade, and %s is not one", trade, after))
	}
}

func (c *checker) plant(at Place, plant *Plant) {
	c.whole(at, "worksAtOnce", plant.WorksAtOnce, 1, MaxUnits)
	if !c.count(at, "trades", len(plant.Trades), MaxTrades) {
		return
	}
	for i, t := range plant.Trades {
		switch {
		case !c.trade(at, "trades", t):
		case slices.Contains(plant.Trades[:i], t):
			c.fail(at, "trades", phrase.New("it lists %s twice", c.project.tradeLabel(t)))
		case c.project.Trades[t].Continuous:
			c.fail(at, "trades", phrase.New("%s is continuous, so it cannot wait for plant", c.project.tradeLabel(t)))
		}
	}
}

func (c *checker) siteWork(at Place, work *SiteWork) {
	c.whole(at, "days", work.Days, 1, MaxDays)
	c.money(at, "cost", work.Cost)
	c.money(at, "price", work.Price)
	c.day(at, "notBefore", work.NotBefore)
	c.records(at, work.Actual, work.Baseline, 1)
	if work.Actual != nil && work.Actual.Crew != 0 || work.Baseline != nil && work.Baseline.Crew != 0 {
		c.fail(at, "crew", phrase.New("a site work has one crew"))
	}
	if c.count(at, "after", len(work.After), MaxSiteWorks) {
		for _, earlier := range work.After {
			if earlier < 0 || earlier >= at.Item-1 {
				c.fail(at, "after", phrase.New("it can follow only an earlier site work, and number %d is not one", earlier+1))
			}
		}
	}
	if c.count(at, "beforeUnits", len(work.BeforeUnits), MaxUnits) {
		for _, u := range work.BeforeUnits {
			c.unit(at, "beforeUnits", u)
		}
	}
	if work.BeforeTrade != nil {
		c.trade(at, "beforeTrade", *work.BeforeTrade)
	}
}

// halfCent is the most by which a sum of amounts may seem to be below 0.
const halfCent = 0.005

func (c *checker) variations() {
	p := c.project
	if len(p.Variations) == 0 {
		return
	}
	unchecked := p.Varied()
	each(c, "variations", p.Variations, MaxVariations, func(at Place, v *Variation) {
		c.whole(at, "days", v.Days, -MaxDays, MaxDays)
		c.within(at, "cost", v.Cost, -MaxMoney, MaxMoney)
		c.within(at, "price", v.Price, -MaxMoney, MaxMoney)
		c.within(at, "bookedCost", v.BookedCost, -MaxFigure, MaxFigure)
		c.within(at, "bookedPrice", v.BookedPrice, -MaxFigure, MaxFigure)
		if !c.unit(at, "unit", v.Unit) || !c.trade(at, "trade", v.Trade) {
			return
		}
		at.Unit, at.Trade = v.Unit+1, v.Trade+1
		work, id := &p.Units[v.Unit].Works[v.Trade], WorkID{v.Unit, v.Trade}
		if work.Absent() {
			c.fail(at, "trade", phrase.New("the unit has no such work to vary"))
			return
		}
		c.varied(at, work, unchecked[id])
		delete(unchecked, id)
	})
}

func (c *checker) varied(at Place, work *Work, sum Varied) {
	below := func(amount *float64, change float64) bool { return amount != nil && *amount+change < -halfCent }
	if k := slices.IndexFunc(work.Modes, func(bid Mode) bool { return below(&bid.Cost, sum.Cost) }); k >= 0 {
		c.fail(at, "cost", phrase.New("the work's variations take the cost of %s below 0", work.Bidder(k).Tell()))
	} else if work.Actual != nil && below(work.Actual.Cost, sum.Cost) {
		c.fail(at, "cost", phrase.New("the work's variations take its recorded cost below 0"))
	}
	if below(work.Price, sum.Price) || work.Price == nil && sum.Price < -halfCent {
		c.fail(at, "price", phrase.New("the work's variations take its price below 0"))
	}
}
