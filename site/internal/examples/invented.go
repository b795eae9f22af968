package examples

import (
	"math"
	"time"

	"crewflow/core/model"
)

// craft is a trade with its usual bid for a unit of size 1.
type craft struct {
	trade model.Trade
	days  float64
	cost  float64
	lag   int
	// offers are the bids, against the usual one.
	offers []offer
}

type offer struct {
	name       string
	days, cost float64
}

// work returns the craft's bids for a unit of the given size, priced at the usual cost times markUp.
func (c craft) work(size, markUp float64) model.Work {
	roundToTens := func(amount float64) float64 { return math.Round(amount/10) * 10 }
	work := model.Work{LagAfter: c.lag, Price: new(roundToTens(c.cost * size * markUp))}
	for _, o := range c.offers {
		work.Modes = append(work.Modes, model.Mode{
			Name: o.name, Days: max(1, int(math.Round(c.days*size*o.days))), Cost: roundToTens(c.cost * size * o.cost),
		})
	}
	return work
}

func tradesOf(crafts []craft) []model.Trade {
	var trades []model.Trade
	for _, c := range crafts {
		trades = append(trades, c.trade)
	}
	return trades
}

// calendar returns a five-day week from the first of March 2027, with a break at each of two Christmases.
func calendar() *model.Calendar {
	c := &model.Calendar{Start: model.DateOf(time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)), Workdays: []int{1, 2, 3, 4, 5}}
	for _, year := range []int{2027, 2028} {
		for day := 24; day <= 31; day++ {
			c.Holidays = append(c.Holidays, model.DateOf(time.Date(year, time.December, day, 0, 0, 0, 0, time.UTC)))
		}
	}
	return c
}
