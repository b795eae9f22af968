package model

import "crewflow/core/phrase"

// mostNotes bounds each list that changes no figure: it is a few entries for every work of the largest job.
const mostNotes = 5 * MaxUnits * MaxTrades

// notes checks the lists that change no figure.
func (c *checker) notes() {
	p := c.project
	each(c, "programme", p.Programme, mostNotes, func(at Place, line *StandardDays) {
		c.trade(at, "trade", line.Trade)
		c.whole(at, "days", line.Days, 1, MaxDays)
		if line.Unit != 0 {
			c.unit(at, "unit", line.Unit-1)
		}
	})
	each(c, "paces", p.Paces, mostNotes, func(at Place, pace *FirmPace) { c.whole(at, "percent", pace.Percent, 10, MaxPercent) })
	each(c, "forecasts", p.Forecasts, mostNotes, func(at Place, forecast *Forecast) {
		c.day(at, "statusDay", forecast.StatusDay)
		c.figures(at, &forecast.Figures)
	})
	each(c, "baselineCash", p.BaselineCash, mostNotes, func(at Place, balance *Balance) {
		c.day(at, "day", balance.Day)
		c.within(at, "amount", balance.Amount, -MaxFigure, MaxFigure)
	})
	each(c, "handedOut", p.HandedOut, mostNotes, func(at Place, call *Call) {
		c.day(at, "start", call.Start)
		c.day(at, "finish", call.Finish)
		c.day(at, "statusDay", call.StatusDay)
	})
	each(c, "dates", p.Dates, mostNotes, c.typedDate)
}

func (c *checker) typedDate(at Place, typed *TypedDate) {
	of := typed.Field.owner()
	if of < 0 {
		c.fail(at, "field", phrase.New("%.40q is not a day that stands for a date", typed.Field))
		return
	}
	size := c.project.extent(of)
	c.whole(at, "unit", typed.Unit+1, 1, size.Unit)
	c.whole(at, "trade", typed.Trade+1, 1, size.Trade)
	c.whole(at, "item", typed.Item+1, 1, size.Item)
	if !typed.Date.inRange() {
		c.fail(at, "date", phrase.New("its dates must be in the years 1900 to 2999"))
	}
}
