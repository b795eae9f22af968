package model

import (
	"slices"

	"crewflow/core/phrase"
)

func (c *checker) plan(section string, plan *Plan) {
	c.order(Place{Section: section}, plan.Order)
	c.modes(Place{Section: section}, plan.Modes)
	trades := len(c.project.Trades)
	c.perTrade(section, "arrivals", plan.Arrivals, 0, MaxDays, func() phrase.Phrase {
		return phrase.New("arrivals must have one day for each of the %d trades, not %d", trades, len(plan.Arrivals))
	})
	c.perTrade(section, "crews", plan.Crews, 1, MaxCrews, func() phrase.Phrase {
		return phrase.New("crews must have one count for each of the %d trades, not %d", trades, len(plan.Crews))
	})
}

func (c *checker) perTrade(section, field string, values []int, least, most int, wrongLength func() phrase.Phrase) {
	if values != nil && len(values) != len(c.project.Trades) {
		c.fail(Place{Section: section}, field, wrongLength())
		return
	}
	for t, value := range values {
		c.whole(Place{Section: section, Trade: t + 1}, field, value, least, most)
	}
}

func (c *checker) order(at Place, order []int) {
	p := c.project
	seen := make([]bool, len(p.Units))
	for _, u := range order {
		if u < 0 || u >= len(seen) {
			c.fail(at, "order", phrase.New("order lists unit %d, but units are numbered from 1 to %d", u+1, len(seen)))
			return
		}
		if seen[u] {
			c.fail(at, "order", phrase.New("order lists %s (number %d) twice; it must list each unit once", p.unitLabel(u), u+1))
			return
		}
		seen[u] = true
	}
	if u := slices.Index(seen, false); u >= 0 {
		c.fail(at, "order", phrase.New("order leaves out %s (number %d); it must list each unit once", p.unitLabel(u), u+1))
	}
}

func (c *checker) modes(at Place, modes [][]int) {
	p := c.project
	if len(modes) != len(p.Units) {
		c.fail(at, "modes", phrase.New("modes must have one row for each of the %d units, not %d", len(p.Units), len(modes)))
		return
	}
	for u, row := range modes {
		at.Unit, at.Trade = u+1, 0
		if len(row) != len(p.Trades) {
			c.fail(at, "modes", phrase.New("modes must have one entry for each of the %d trades, not %d", len(p.Trades), len(row)))
			continue
		}
		for t, mode := range row {
			at.Trade = t + 1
			switch count := len(p.Units[u].Works[t].Modes); {
			case count == 0 && mode != NoMode:
				c.fail(at, "modes", phrase.New("the unit has no such work, so its mode must be 0, not %d", mode+1))
			case count > 0 && (mode < 0 || mode >= count):
				c.fail(at, "modes", phrase.New("mode must be from 1 to %d, not %d", count, mode+1))
			}
		}
	}
}
