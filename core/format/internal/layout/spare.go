package layout

import (
	"math"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
)

// Uses reports whether the view reads a column.
func (v *View) Uses(c *Column) bool {
	return c == v.Terrace || c == v.Phase || slices.Contains(v.Of[:], c) ||
		slices.Contains(v.Costs, c) || slices.Contains(v.Discounts, c) || slices.Contains(v.Blocks, c) || slices.Contains(v.Checks, c)
}

// accountForColumns asks about each column that is not read and could change a figure.
func (f *finder) accountForColumns(v *View) {
	byQuantity := v.Of[heading.Output] != nil || len(v.Checks) > 0 || slices.ContainsFunc(v.Costs, func(c *Column) bool { return c.Measure.PerQuantity })
	if q := v.Of[heading.Quantity]; q != nil && !byQuantity && v.mayCount(q) {
		v.Of[heading.Quantity] = nil
	}
	for _, c := range v.all {
		if c.figures == 0 && !v.only(c, cells.IsDate) || v.Uses(c) || f.Claimed(c.Title) {
			continue
		}
		v.use(c, spareRules.Decide(f.log, v.weigh(c)))
	}
}

// use reads a spare column as the verdict says.
func (v *View) use(c *Column, verdict string) {
	switch verdict {
	case "", ignore:
	case asCost:
		c.Measure = c.Measure.Over(notation.Measure{Power: v.Costs[0].Measure.Power})
		if len(v.Costs) == 1 {
			c.earlier = v.Costs[0]
		}
		v.Costs, v.Checks = []*Column{c}, nil
	case add:
		v.Costs, v.Checks = append(v.Costs, c), nil
	case less:
		v.Discounts = append(v.Discounts, c)
	default:
		role := heading.Of(intake.Field(verdict))
		if c.earlier = v.Of[role]; c.earlier != nil {
			c.Measure = c.Measure.Over(c.earlier.Measure)
		}
		c.Measure.Unknown, v.Of[role] = "", c
	}
}

// holdsMoney reports whether a column's figures are amounts, however small beside the cost: they have a currency,
// or are too large for a count or a score and neither number the rows nor measure the units.
func (v *View) holdsMoney(c *Column) bool {
	const least = 100
	if v.signed(c) {
		return true
	}
	sparse := 2*c.figures <= v.Costs[0].figures
	return v.mostly(func(x []float64) bool { return x[0] == 0 || math.Abs(x[0]) >= least }, c) &&
		(c.Role == heading.Part || sparse && !v.Varies(c) || !v.countsRows(c) && !v.ofUnit(c))
}

// signed reports whether a column's heading or cells say that it holds money.
func (b *Block) signed(c *Column) bool {
	return c.Role == heading.Cost || c.Measure.Currency != "" || b.any(c, func(cell grid.Cell) bool { return CurrencyOf(cell) != "" })
}

// ofUnit reports whether a column has one value for each unit.
func (v *View) ofUnit(c *Column) bool {
	return v.NameColumn(Unit) != nil && v.determines(c, v.NameColumn(Unit))
}

func (v *View) mayBeDeadline(c *Column) bool {
	unknown := c.Rank == heading.Guess && (c.Role == heading.Days && c.numeric() || v.only(c, cells.IsDate))
	return (c.Role == heading.Finish || unknown) && v.ofUnit(c)
}

// mayCount reports whether a column could say how many of each house are built: a small whole number
// for each of units that have names, as types do, and not numbers.
func (v *View) mayCount(c *Column) bool {
	const most = 200
	unit := v.NameColumn(Unit)
	vague := c.Role == 0 || c.Role == heading.Quantity && c.Rank > heading.Loose || c.Role == heading.Other && c.Rank == heading.Loose
	if unit == nil || !vague || v.Of[heading.Count] != nil || v.any(unit, func(cell grid.Cell) bool { return len(cell.Text) < 3 || strings.ContainsAny(cell.Text, "0123456789") }) {
		return false
	}
	last, numbering := 0.0, true
	small := v.only(c, func(cell grid.Cell) bool {
		value, _ := Estimate(cell)
		numbering, last = numbering && (value == last || value == last+1), value
		return value >= 1 && value <= most && value == math.Trunc(value)
	})
	return small && !numbering && v.determines(c, unit)
}

// partsFit reports whether the parts together stay within the cost, and are more of it than an extra would be.
func (v *View) partsFit() bool {
	return v.mostly(func(x []float64) bool { return sum(x[1:]) <= x[0] && sum(x[1:]) > x[0]/5 }, append(v.Costs[:1:1], withRole(v.all, heading.Part)...)...)
}

// addsUp reports whether a column is the cost and the parts together.
func (v *View) addsUp(total *Column) bool {
	parts := withRole(v.all, heading.Part)
	return len(parts) > 0 && v.mostly(func(x []float64) bool { return closeTo(x[0], sum(x[1:])) }, slices.Concat([]*Column{total}, v.Costs, parts)...)
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

func (v *View) runningTotal(c, cost *Column) bool {
	last := 0.0
	return v.mostly(func(x []float64) bool {
		runs := Near(x[0], last+x[1])
		last = x[0]
		return runs
	}, c, cost)
}

// countsRows reports whether a column only numbers things: it goes up in small steps, or never changes.
func (v *View) countsRows(c *Column) bool {
	last := 0.0
	return !v.Varies(c) || v.mostly(func(x []float64) bool {
		step := x[0] - last
		last = x[0]
		return step == 1 || step == 10
	}, c)
}
