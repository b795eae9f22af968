package layout

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
)

// keepNet finds by arithmetic the amounts that stand before a discount or after tax, and sets them aside for what is left.
func (v *View) keepNet() {
	const mostAmounts = 12
	taxes := with(v.all, func(c *Column) bool { return c.Measure.Tax == notation.TaxItself && c.numeric() })
	amounts := func() []*Column {
		return with(v.all, func(c *Column) bool {
			money := slices.Contains([]heading.Role{0, heading.Cost, heading.Price, heading.Rate, heading.Discount, heading.Revised}, c.Role)
			return c.numeric() && !slices.Contains(taxes, c) && (money || c.Label != "" && grid.IsTotal(c.Title))
		})
	}
	if all := amounts(); len(all)+len(taxes) > mostAmounts || slices.ContainsFunc(all, func(c *Column) bool { return c.chosen }) {
		return
	}
	for _, off := range slices.Concat(taxes, withRole(amounts(), heading.Discount)) {
		others := with(amounts(), func(c *Column) bool { return c != off })
		gross, net := v.differingBy(off, others)
		if net == nil {
			continue
		}
		gross.Role, off.Role = heading.Other, heading.Other
		// Beside a cost, the net amount may be the client's price.
		if net.Role != heading.Price || len(withRole(others, heading.Cost)) == 0 {
			net.Role, net.Rank, net.Revised, net.Measure.Unknown = heading.Cost, max(net.Rank, heading.Loose), false, ""
		}
	}
}

// differingBy returns two columns whose difference is a tax or a discount, as an amount or a percentage.
func (v *View) differingBy(off *Column, columns []*Column) (gross, net *Column) {
	for _, gross := range columns {
		for _, net := range with(columns, func(c *Column) bool { return c != gross && c.Role != heading.Rate }) {
			always, lowered := true, false
			v.compare(func(x []float64) {
				before, by, after := x[0], math.Abs(x[1]), x[2]
				if gross.Measure.PerQuantity {
					before *= x[3]
				}
				base, gap := before, before-after
				if off.Role != heading.Discount {
					base = after
				}
				always = always && (Near(gap, by) || Near(gap, base*by) || Near(gap, base*by/100))
				lowered = lowered || after > gap && !Near(gap, 0)
			}, gross, off, net, cmp.Or(v.Of[heading.Quantity], gross))
			if always && lowered {
				return gross, net
			}
		}
	}
	return nil, nil
}
