package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// settleRoles checks each heading against what its column holds and what the other columns are.
func (b *Block) settleRoles() {
	b.settleUnits()
	for _, c := range b.Columns {
		b.settleRole(c)
		b.settleBrackets(c)
	}
	for _, needed := range []heading.Role{heading.Trade, heading.Days} {
		if b.has(needed) {
			continue
		}
		for _, c := range with(b.Columns, func(c *Column) bool { return c.Second == needed }) {
			if secondRules.Decide(nil, headed{c, b}) == second {
				c.Role, c.Rank = needed, min(c.Rank, heading.Loose)
			}
		}
	}
	b.findTrades()
	b.findPlots()
	b.findSalePrice()
	b.findPricePerPlot()
	b.nameBareColumns()
}

// findTrades takes a column such as "Item", "Phase" or "Cost code" for the trades, if it names some and no heading does.
func (b *Block) findTrades() {
	trades := withRole(b.Columns, heading.Trade)
	if len(trades) == 1 && trades[0].Rank == heading.Guess && b.any(trades[0], func(cell grid.Cell) bool { return isTrade(cell.Text) }) {
		trades[0].Rank = heading.Loose // as under "Build stage"
	}
	if len(trades) > 0 || b.hasSections() {
		return
	}
	for _, role := range []heading.Role{heading.Description, heading.Unit, heading.Sequence, heading.Other, 0} {
		for _, c := range withRole(b.Columns, role) {
			spare := c.Title != "" && (role != heading.Unit || c.Rank <= heading.Loose && len(withRole(b.Columns, heading.Unit, heading.Type)) > 1)
			if spare && b.any(c, func(cell grid.Cell) bool { return isTrade(cell.Text) }) {
				c.Heading, c.across[2] = heading.Heading{Role: heading.Trade, Rank: heading.Loose}, ""
				return
			}
		}
	}
}

// findPlots takes a column such as "Description" for the plots, if it holds nothing else and no heading names them.
func (b *Block) findPlots() {
	plot := func(cell grid.Cell) bool { return namesUnit(cell.Text) || grid.IsTotal(cell.Text) }
	for _, c := range withRole(b.Columns, heading.Description) {
		if !b.has(heading.Unit, heading.Type) && b.only(c, plot) {
			c.Heading = heading.Heading{Role: heading.Unit, Rank: heading.Loose}
		}
	}
}

func (b *Block) has(roles ...heading.Role) bool { return len(withRole(b.Columns, roles...)) > 0 }

func (b *Block) hasSections() bool {
	return slices.ContainsFunc(b.sample(), func(row grid.Row) bool { return row.Filled() == 1 && isTrade(row.At(0).Text) }) || isTrade(b.sheetLabel)
}

func isTrade(text string) bool {
	label := vocabulary.LabelOf(text)
	return label.Is(vocabulary.Stages...) || label.Is(vocabulary.Trade)
}

// settleUnits tells a column of plots from their count, and from units of measure.
func (b *Block) settleUnits() {
	types := withRole(b.Columns, heading.Type)
	for _, c := range withRole(b.Columns, heading.Plots) {
		c.Role = heading.Unit
		if len(types) > 0 && c.figures == c.filled && b.determines(c, types[0]) && !b.any(c, func(cell grid.Cell) bool { return strings.ContainsAny(cell.Text, ",. ") }) {
			c.Role = heading.Count
		}
	}
	for _, c := range withRole(b.Columns, heading.Unit) {
		measures := c.Second == heading.Measure || b.has(heading.Quantity)
		if measures && len(withRole(b.Columns, heading.Unit, heading.Type)) > 1 && b.holdsMeasures(c) {
			c.Role = heading.Measure
		}
		if len(withRole(b.Columns, heading.Unit, heading.Type)) > 1 && b.any(c, isPeriod) {
			c.Role = heading.Measure
		}
		if c.Second == heading.Quantity && c.numeric() && len(withRole(b.Columns, heading.Unit)) > 1 {
			c.Role, c.Rank = heading.Quantity, heading.Loose
		}
	}
}

func isPeriod(cell grid.Cell) bool {
	m := notation.MeasureOf(cell.Text)
	return len(cell.Text) > 1 && m.Time != 0 && m == notation.Measure{Time: m.Time, Effort: m.Effort} && !isFigure(cell)
}

func isCurrency(cell grid.Cell) bool {
	return len(cell.Text) > 1 && notation.Currencies(strings.ToLower(cell.Text)) != nil
}

// only reports whether a column has cells, and all pass a test.
func (b *Block) only(c *Column, test func(grid.Cell) bool) bool {
	return c.filled > 0 && !b.any(c, func(cell grid.Cell) bool { return !test(cell) })
}

func (b *Block) effort() bool {
	return slices.ContainsFunc(b.Columns, func(c *Column) bool { return c.Measure.Effort })
}

// holdsAmounts tells money from the numbers of bids. Beside a cost, those under a plain "Bid" must be of its size.
func (b *Block) holdsAmounts(c *Column) bool {
	costs := with(b.Columns, func(other *Column) bool { return other.Role == heading.Cost && other.Title != c.Title })
	if c.Label == "" && len(costs) > 0 {
		ratios := b.ratios(c, costs[0])
		sized := len(ratios) > 0 && ratios[0] > 0.6 && ratios[len(ratios)-1] < 1.6 && b.median(c) >= leastAmount
		return b.signed(c) || sized && c.Rank < heading.Exact || c.Revised && b.median(c) > 20
	}
	return b.any(c, func(cell grid.Cell) bool {
		value, _ := Estimate(cell)
		return value > 20 || value != math.Trunc(value)
	})
}

// findSalePrice tells the price of a whole house, said again on each of its rows, from that of a work.
func (b *Block) findSalePrice() {
	units, trades, costs := withRole(b.Columns, heading.Unit, heading.Type), withRole(b.Columns, heading.Trade), withRole(b.Columns, heading.Cost)
	for _, c := range with(b.Columns, func(c *Column) bool { return sells(c) && len(units) > 0 && len(trades) > 0 && c.numeric() }) {
		dear := len(costs) > 0 && b.mostly(func(x []float64) bool { return x[0] > 3*x[1] }, c, costs[0])
		if b.determines(c, units...) && (dear || !b.determines(trades[0], units...)) {
			c.Role = heading.Sale
		}
	}
}

// findPricePerPlot finds by arithmetic a price, a count of plots and their product, of which the price is the bid.
func (b *Block) findPricePerPlot() {
	types := withRole(b.Columns, heading.Type)
	if len(types) == 0 || b.has(heading.Unit) {
		return
	}
	counts := with(withRole(b.Columns, 0, heading.Other, heading.Count, heading.Quantity), func(c *Column) bool {
		return c.numeric() && !c.Measure.Quantity && b.median(c) <= model.MaxUnits && b.determines(c, types[0]) &&
			b.any(c, func(cell grid.Cell) bool { return cell.Text != "1" })
	})
	amounts := with(withRole(b.Columns, heading.Cost, heading.Price, heading.Rate), (*Column).numeric)
	for _, count := range counts[:min(len(counts), 3)] {
		for _, each := range amounts[:min(len(amounts), 3)] {
			for _, total := range amounts[:min(len(amounts), 3)] {
				// A quantity times a rate is the cost of one work.
				counted := count.Role != heading.Quantity && each.Role != heading.Rate || each.Measure.PerPlot ||
					heading.Read(count.Title).Role == heading.Count || b.countsHouses(count, types[0])
				switch {
				case each == total || !b.always(func(x []float64) bool { return closeTo(x[2], x[0]*x[1]) }, count, each, total):
				case !counted:
					count.Role, count.Rank = heading.Quantity, max(count.Rank, heading.Loose)
				default:
					count.Heading = heading.Heading{Role: heading.Count, Rank: heading.Loose}
					each.Role, each.Rank, each.Measure.PerPlot, total.Role = heading.Cost, heading.Synonym, true, heading.Other
					return
				}
			}
		}
	}
}

// applyAnswers gives columns the roles that the user chose.
func (f *finder) applyAnswers(b *Block) bool {
	ok := true
	for _, field := range intake.Fields() {
		answer, role := f.log.Answers[string(field)], heading.Of(field)
		if answer == "" {
			continue
		}
		chosen := b.columnNamed(answer)
		switch {
		case answer == intake.None:
			chosen = nil
		case chosen == nil:
			f.log.Add(intake.Fault{Sheet: b.Sheet.Name, Reason: phrase.New("there is no column %.40q for %q", answer, field.Heading())})
			ok = false
		case chosen.chosen:
			f.log.Add(intake.Fault{Sheet: b.Sheet.Name, Reason: phrase.New("column %s cannot be both %q and %q", chosen, chosen.Role.Field().Heading(), field.Heading())})
			ok = false
		}
		// Where bidders stand side by side, the choice holds for each of them.
		var alike []*Column
		if chosen != nil && role > heading.Trade {
			alike = with(b.Columns, func(c *Column) bool {
				return c.Title != "" && c.affix() == chosen.affix() && (c.across != chosen.across || c == chosen) && (c.Role != 0 || c.Title == chosen.Title)
			})
		}
		for _, c := range withRole(b.Columns, role) {
			if c != chosen && !c.chosen {
				c.Role = heading.Other
			}
		}
		if len(alike) > 1 {
			for _, c := range alike {
				c.Role, c.Rank = role, heading.Exact
				if c.Title == c.Label && !b.matrix {
					c.Label, c.across[2] = "", ""
				}
			}
			continue
		}
		if chosen != nil && !chosen.chosen {
			if chosen.Role != role && !chosen.Role.Money() && chosen.Role != 0 {
				chosen.Measure.Time = 0
			}
			if chosen.Label != "" {
				chosen.Measure = notation.MeasureOf(chosen.Title).Over(chosen.Measure)
			}
			chosen.Role, chosen.Rank, chosen.chosen, chosen.across = role, heading.Exact, true, [acrossLevels]string{}
			chosen.Measure.Unknown, chosen.Measure.Tax, chosen.Revised, chosen.Partial = "", 0, false, false
		}
	}
	return ok
}

// columnNamed takes capitals for a letter, and anything else for a heading first.
func (b *Block) columnNamed(name string) *Column {
	var lettered *Column
	if index := grid.ColumnOf(name); index >= 0 && index < len(b.Columns) && (b.Columns[index].filled > 0 || b.Columns[index].Title != "") {
		lettered = b.Columns[index]
	}
	if lettered != nil && name == strings.ToUpper(name) {
		return lettered
	}
	return cmp.Or(append(with(b.Columns, func(c *Column) bool { return grid.Key(c.Title) == grid.Key(name) }), lettered)...)
}

// countsHouses reports whether a quantity is small, and the same for a type in several trades, as no measure of work is.
func (b *Block) countsHouses(quantity, kind *Column) bool {
	const most = 40
	trades := withRole(b.Columns, heading.Trade)
	return len(trades) > 0 && !b.determines(trades[0], kind) && b.median(quantity) <= most && !b.has(heading.Measure)
}
