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
	"crewflow/core/phrase"
)

// settleRoles checks each heading against what its column holds and what the other columns are.
func (b *Block) settleRoles() {
	b.settleUnits()
	for _, c := range b.Columns {
		b.settleRole(c)
	}
	for _, needed := range []heading.Role{heading.Trade, heading.Days} {
		lacking := !b.has(needed)
		for _, c := range b.Columns {
			if c.Second != needed || !lacking {
				continue
			}
			// Lots that are words are trades.
			spare := c.Role != heading.Unit || len(withRole(b.Columns, heading.Unit, heading.Type)) > 1 ||
				!b.hasSections() && !slices.ContainsFunc(b.sample(), func(row grid.Row) bool {
					text := row.At(c.Index).Text
					return row.Filled() > 1 && text != "" && (len(text) < 4 || strings.ContainsAny(text, "0123456789")) && !grid.MentionsTotal(text)
				})
			// A deadline that differs from trade to trade is the time that each takes.
			if c.Role == heading.Deadline {
				spare = c.numeric() && !b.any(c, func(cell grid.Cell) bool { return cell.Kind == grid.Date || notation.LooksSerial(cell.Value) })
			}
			if spare {
				c.Role, c.Rank = needed, min(c.Rank, heading.Loose)
			}
		}
	}
	b.findTrades()
	b.nameBareColumns()
}

// findTrades takes a column such as "Item", "Phase" or "Cost code" for the trades, if it names some and no heading does.
func (b *Block) findTrades() {
	if b.has(heading.Trade) || b.hasSections() {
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

func (b *Block) settleRole(c *Column) {
	unknown := func() {
		c.Heading, c.across[2] = heading.Heading{Label: c.Title}, c.Title
	}
	switch {
	case (c.Role == 0 || c.Role == heading.Days) && b.only(c, isPeriod):
		c.Role, c.Rank = heading.Measure, heading.Loose
	case c.Measure.Tax != 0 && c.filled > 0 && c.figures == 0 && c.Rank < heading.Exact && c.Label == "" && len(withRole(b.Columns, heading.Cost)) > 0:
		c.Role, c.Rank = heading.Tax, heading.Loose
	case c.Role == heading.Status && c.numeric() && b.any(c, func(cell grid.Cell) bool { return len(cell.Text) > 1 }):
		c.Role = heading.Other // as in "Valid (days)"
	case c.Role == 0 && b.only(c, isCurrency):
		c.Role, c.Rank = heading.Currency, heading.Loose
	case c.Role == heading.Quantity && c.Rank > heading.Loose && !b.has(heading.Unit, heading.Rate, heading.Output) && b.has(heading.Type) && b.has(heading.Trade) &&
		b.determines(c, withRole(b.Columns, heading.Type)[0]):
		c.Role = heading.Count
	case c.Partial && c.Label != "" && slices.ContainsFunc(b.Columns, func(other *Column) bool {
		return other.Role == heading.Days && len(other.Label) > len(c.Label) && strings.HasPrefix(c.Title, other.Label)
	}):
		// As in "Ash Plant cost", beside "Ash Plant days".
		c.Label = c.Title[:strings.LastIndex(c.Title, " ")]
		c.Role, c.Partial, c.across[2] = heading.Cost, false, c.Label
	case c.Role == heading.Mode && c.numeric() && b.holdsAmounts(c):
		if c.Label == "" || slices.ContainsFunc(b.Columns, func(other *Column) bool {
			return other.Role == heading.Days && labelKey(other.Label) == labelKey(c.Label)
		}) {
			c.Role, c.Rank = heading.Cost, min(c.Rank, heading.Loose) // as "Bid" over money
		} else {
			unknown()
		}
	case c.Role.Names() && c.Rank == heading.Guess && c.numeric() && b.has(heading.Unit, heading.Trade) && (c.Role != heading.Mode || b.holdsAmounts(c)):
		unknown() // as "Plot 1" across a matrix
	case c.Second == heading.Output && c.numeric() && b.has(heading.Quantity):
		c.Role = heading.Output
	case c.Role == heading.Trade && c.numeric() && len(withRole(b.Columns, heading.Trade)) > 1 && c.Rank == heading.Loose:
		c.Role = heading.Other // a trade's number, or the size of a gang
		if c.Second == heading.Sequence {
			c.Role = heading.Sequence
		} else if b.effort() {
			c.Role = heading.Crew
		}
	case c.Role == heading.Count && b.has(heading.Rate) && !b.has(heading.Quantity):
		c.Role = heading.Quantity
	case c.Role == heading.Withdrawn, c.Role == heading.Status:
	case c.filled > 0 && c.figures == 0 && (c.Role == heading.Part || c.Role == heading.Count || c.Role == heading.Revised || c.Role == heading.Discount):
		c.Role = heading.Note
	case c.filled > 0 && c.figures == 0 && c.Rank == heading.Guess && c.Role > heading.Currency && c.Role < heading.Status:
		unknown()
	}
	// Words in brackets are a name where another column has the same heading with other words.
	if c.Measure.Unknown != "" && c.Label == "" {
		front, name, _ := strings.Cut(c.Title, "(")
		if len(name) == len("2)") && isFigure(grid.TextCell(name[:1])) || slices.ContainsFunc(b.Columns, func(other *Column) bool {
			return other != c && strings.HasPrefix(other.Title, front+"(") && other.Title != c.Title && (other.Measure.Unknown != "" || other.across[2] != "")
		}) {
			c.across[2], c.Measure.Unknown = strings.TrimSuffix(name, ")"), ""
		}
	}
}

func (b *Block) effort() bool {
	return slices.ContainsFunc(b.Columns, func(c *Column) bool { return c.Measure.Effort })
}

// holdsAmounts tells money from the numbers of bids.
func (b *Block) holdsAmounts(c *Column) bool {
	if c.Label == "" && slices.ContainsFunc(b.Columns, func(other *Column) bool { return other.Role == heading.Cost && other.Title != c.Title }) {
		return false
	}
	return b.any(c, func(cell grid.Cell) bool {
		value, _ := Estimate(cell)
		return value > 20 || value != math.Trunc(value)
	})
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
