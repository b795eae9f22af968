package layout

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/heading"
	"crewflow/core/phrase"
)

// pickCost finds the columns that make the cost: a total, or else the rates and the parts.
func (f *finder) pickCost(v *View) {
	quantity := v.Of[heading.Quantity]
	for _, c := range withRole(v.all, heading.Cost, heading.Part, heading.Rate) {
		perUnit := c.Measure.PerPlot && quantity != nil && v.Of[heading.Count] == nil && !v.determines(quantity, cmp.Or(v.Of[heading.Unit], quantity))
		if c.Role == heading.Rate && c.Measure.Per == 0 || perUnit && !c.chosen {
			c.Measure.PerQuantity = true
		}
		if c.Role == heading.Cost && c.Measure.PerQuantity && !c.chosen {
			c.Role = heading.Rate
		}
	}
	v.keepNet()
	if total := v.extension(); total != nil {
		v.Costs = []*Column{total}
		return
	}
	known := func(c *Column) bool { return c.figures > 0 && (c.Rank > heading.Guess || c.Label == "") }
	parts := with(withRole(v.all, heading.Part), known)
	rates := with(withRole(v.all, heading.Rate), known)
	if whole := with(rates, func(c *Column) bool { return !c.Partial }); len(whole) > 0 {
		rates = whole[:1]
	}
	f.pick(v, heading.Cost)
	if total := v.Of[heading.Cost]; total != nil && total.filled == 0 && len(parts) > 0 {
		v.Of[heading.Cost] = nil // the total was never filled in
	}
	if v.Of[heading.Cost] != nil {
		v.Costs, v.Of[heading.Cost] = []*Column{v.Of[heading.Cost]}, nil
		v.findChecks(parts, rates)
		return
	}
	switch prices := v.best(heading.Price); {
	case f.blocked:
	case len(rates) > 0 && (quantity != nil || rates[0].Measure.Per != 0):
		if v.Costs = rates; rates[0].Partial {
			v.Costs = append(rates, parts...)
		}
	case len(parts) > 0:
		v.Costs = parts
	case len(prices) == 1 && (v.differsByBid(prices[0]) || f.parted && v.HasDays() || f.isQuote(v)):
		prices[0].Role, v.Costs = heading.Cost, prices
	case len(prices) > 0 && !v.matrix:
		prompt := phrase.New("The table has a price but no cost. Cost is what you pay for a work, and price is what the client pays you. Which column is the cost?")
		if c := f.askColumn(v, intake.Cost, prompt, prices, prices[0]); c != nil {
			v.Costs = []*Column{c}
		}
	case len(rates) > 0:
		v.Costs = rates // which is refused with its cause
	}
}

// isQuote reports whether a table with only a price is a firm's quote, and so no list of what the client pays.
func (f *finder) isQuote(v *View) bool {
	firm := v.Of[heading.Mode] != nil || !v.form.names[Bidder].Blank()
	piece := f.parted || f.Several || f.Timed || v.Of[heading.Unit] == nil || f.namesTrade(v.Block)
	return !v.HasDays() && (v.untimed || v.hasFormDays()) && (firm || piece && !v.besideCosts)
}

// extension returns the column that is the quantity times a column headed as the cost, which is then only a rate.
func (v *View) extension() *Column {
	quantity := v.Of[heading.Quantity]
	if quantity == nil || v.mostly(func(x []float64) bool { return x[0] == 1 }, quantity) {
		return nil
	}
	for _, rate := range with(withRole(v.all, heading.Cost, heading.Price), func(c *Column) bool { return !c.chosen }) {
		for _, total := range with(withRole(v.all, heading.Cost, 0), func(c *Column) bool { return c != rate && c.numeric() }) {
			if v.mostly(func(x []float64) bool { return x[2] != 0 && closeTo(x[2], x[0]*x[1]) }, quantity, rate, total) {
				rate.Role, rate.Measure.PerQuantity, total.Role, v.Checks = heading.Rate, true, heading.Cost, []*Column{rate}
				return total
			}
		}
	}
	return nil
}

// findChecks keeps the parts or rates that mostly add up to the cost.
func (v *View) findChecks(parts, rates []*Column) {
	for _, terms := range [][]*Column{parts, rates, slices.Concat(parts, rates)} {
		columns := append([]*Column{v.Costs[0], cmp.Or(v.Of[heading.Quantity], v.Costs[0])}, terms...)
		adds := func(x []float64) bool {
			sum := 0.0
			for i, c := range terms {
				if c.Measure.PerQuantity {
					x[i+2] *= x[1]
				}
				sum += x[i+2]
			}
			return closeTo(x[0], sum)
		}
		usable := !slices.ContainsFunc(terms, func(c *Column) bool {
			return c.Measure.Per != 0 || c.Measure.PerQuantity && v.Of[heading.Quantity] == nil
		})
		if len(terms) > 0 && usable && v.mostly(adds, columns...) {
			v.Checks = terms
			return
		}
	}
}

// differsByBid reports whether a column differs between the bidders for one work, as the client's price cannot.
func (v *View) differsByBid(c *Column) bool {
	keys := with([]*Column{v.Of[heading.Unit], v.Of[heading.Type], v.Of[heading.Trade]}, func(c *Column) bool { return c != nil })
	return v.Of[heading.Mode] != nil && len(keys) > 0 && !v.determines(c, keys...)
}
