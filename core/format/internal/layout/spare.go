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
	"crewflow/core/phrase"
)

// Uses reports whether the view reads a column.
func (v *View) Uses(c *Column) bool {
	return slices.Contains(v.Of[:], c) || slices.Contains(v.Costs, c) || slices.Contains(v.Discounts, c) || slices.Contains(v.Blocks, c) || slices.Contains(v.Checks, c)
}

// accountForColumns asks about each column that is not read and could change a figure.
func (f *finder) accountForColumns(v *View) {
	if q := v.Of[heading.Quantity]; q != nil && v.Of[heading.Output] == nil && len(v.Checks) == 0 && !slices.ContainsFunc(v.Costs, func(c *Column) bool { return c.Measure.PerQuantity }) && v.mayCount(q) {
		v.Of[heading.Quantity] = nil
	}
	for _, c := range v.all {
		if c.figures == 0 && !v.only(c, cells.IsDate) || v.Uses(c) || f.claimed(c.Title) {
			continue
		}
		ignore := cells.Choice("ignore", phrase.New("Leave it out"))
		days := cells.Choice("days", phrase.New("It is the duration to use"))
		choices := []intake.Choice{
			ignore, cells.Choice("cost", phrase.New("It is the cost to use")),
			cells.Choice("add", phrase.New("Add it to the cost")), cells.Choice("less", phrase.New("Take it off the cost")),
		}
		likely := v.suspicion(c)
		switch field := heading.Of(intake.Field(likely)).Field(); {
		case likely == "":
			continue
		case likely == "count":
			choices = []intake.Choice{ignore, cells.Choice(likely, phrase.New("It says how many of each are built"))}
			if c.Role != heading.Quantity {
				likely = "ignore"
			}
		case c.Role == heading.Days:
			choices = []intake.Choice{ignore, days}
		case likely == string(field) && field != intake.Cost:
			choices = []intake.Choice{ignore, cells.Choice(likely, phrase.New("Read it as %q", field.Heading()))}
		case c.Role == heading.Revised && v.Of[heading.Days] != nil:
			choices = append(choices, days)
		}
		prompt := phrase.New("Column %s holds figures that could change the bids. What is it?", c)
		switch answer := f.log.Doubt(v.Head(c), "column-"+grid.Letter(c.Index), prompt, cells.Offer(likely, choices...)...); answer {
		case "cost":
			c.Measure = c.Measure.Over(notation.Measure{Power: v.Costs[0].Measure.Power})
			if len(v.Costs) == 1 {
				c.earlier = v.Costs[0]
			}
			v.Costs, v.Checks = []*Column{c}, nil
		case "add":
			v.Costs, v.Checks = append(v.Costs, c), nil
		case "less":
			v.Discounts = append(v.Discounts, c)
		case "ignore":
		default:
			role := heading.Of(intake.Field(answer))
			if c.earlier = v.Of[role]; c.earlier != nil {
				c.Measure = c.Measure.Over(c.earlier.Measure)
			}
			c.Measure.Unknown, v.Of[role] = "", c
		}
	}
}

// suspicion returns the likely answer about a column of figures that is not read, or "" if it is harmless.
func (v *View) suspicion(c *Column) string {
	replaces := func(used *Column) bool {
		return used != nil && !used.chosen && (c.Revised || v.Sheet.ColumnHidden(used.Index)) && !v.Sheet.ColumnHidden(c.Index)
	}
	switch {
	case c.Role == heading.Days && replaces(v.Of[heading.Days]):
		return "days"
	case c.Role == heading.Lag, c.Role == heading.Deadline, c.Role == heading.Penalty, c.Role == heading.Idle:
		if v.Of[c.Role] == nil || replaces(v.Of[c.Role]) {
			return string(c.Role.Field())
		}
		return ""
	case v.Of[heading.Penalty] != nil && v.Of[heading.Deadline] == nil && v.mayBeDeadline(c):
		return string(intake.Deadline) // or the penalty could never fall due
	case v.Of[heading.Deadline] != nil && v.Of[heading.Penalty] == nil && c.Role == 0 && c.Measure.Per != 0 && v.ofUnit(c):
		return string(intake.Penalty)
	case v.mayCount(c):
		return "count"
	case len(v.Costs) == 0, c.Measure.Per != 0, c.Role != 0 && c.Role != heading.Cost && c.Role != heading.Part && c.Role != heading.Discount && c.Role != heading.Revised:
		return ""
	}
	cost := v.Costs[0]
	ratios := v.ratios(c, cost)
	if len(ratios) == 0 {
		if c.Role == heading.Cost && c.Measure.Tax != notation.Gross && v.compare(func([]float64) {}, c, cost) == 0 {
			return "add" // it has figures only where the cost has none
		}
		return ""
	}
	least, middle, most := ratios[0], ratios[len(ratios)/2], ratios[len(ratios)-1]
	percent := c.Measure.Percent || v.any(c, func(cell grid.Cell) bool { return cell.Kind == grid.Percent })
	switch alike := middle > 0.3 && middle < 3; {
	case c.Role == heading.Discount && (percent || middle < 0.5):
		return "less"
	case c.Role == heading.Discount:
		return "cost" // as in "After discount"
	case least > 0.9999 && most < 1.0001:
		return ""
	case alike && replaces(cost), alike && most < 1 && c.Measure.Tax == notation.Net && cost.Measure.Tax == 0 && cost.Rank < heading.Exact:
		return "cost"
	case replaces(v.Of[heading.Days]) && c.Role != heading.Part && v.mostly(func(x []float64) bool { return x[0] < 3*x[1] }, c, v.Of[heading.Days]):
		c.Role = heading.Days
		return "days"
	case c.Role == heading.Part && len(v.Checks) == 0 && (middle > 0.02 || percent || v.holdsMoney(c)):
		// Parts that are always less than the cost may well be its breakdown.
		if most < 1 && (len(withRole(v.all, heading.Part)) > 1 || cost.Rank < heading.Exact) && v.partsFit() {
			return ""
		}
		return "add"
	case c.Role == heading.Part, c.Measure.Tax == notation.Gross, v.Sheet.ColumnHidden(c.Index), cost.chosen, !c.numeric(), c.identifies():
		return ""
	case len(ratios) > 1 && most < least*1.002 && len(v.Costs) == 1, v.runningTotal(c, cost), v.Of[heading.Count] != nil && c.Role == heading.Cost:
		return "" // the cost with tax, in another currency, or summed
	case c.Role == heading.Cost && c.Rank > heading.Guess && v.addsUp(c):
		return "cost"
	case cost.Role == heading.Part && c.Role == 0 && middle > 0.01 && middle < 10 && !v.countsRows(c):
		return "add"
	case middle > 0.1 && middle < 10 && (c.Role == heading.Cost || !v.countsRows(c)), middle < 1 && v.holdsMoney(c):
		return "ignore"
	}
	return ""
}

// holdsMoney reports whether a column's figures are amounts, however small beside the cost: they have a currency,
// or are too large for a count or a score and neither number the rows nor measure the units.
func (v *View) holdsMoney(c *Column) bool {
	const least = 100
	if c.Role == heading.Cost || c.Measure.Currency != "" || v.any(c, func(cell grid.Cell) bool { return CurrencyOf(cell) != "" }) {
		return true
	}
	sparse := 2*c.figures <= v.Costs[0].figures
	return v.mostly(func(x []float64) bool { return x[0] == 0 || math.Abs(x[0]) >= least }, c) &&
		(c.Role == heading.Part || sparse && !v.Varies(c) || !v.countsRows(c) && !v.ofUnit(c))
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
