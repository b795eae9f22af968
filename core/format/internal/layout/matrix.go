package layout

import (
	"cmp"
	"slices"

	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/vocabulary"
)

// nameBareColumns finds what the figures under bare names are: the caption or the sheet says, or else they are the bidders' costs.
func (b *Block) nameBareColumns() {
	timed := slices.ContainsFunc(b.Columns, func(c *Column) bool {
		alone := c.Label == "" || slices.ContainsFunc(b.Columns, func(other *Column) bool { return other.Title == c.Label })
		return alone && (c.Role == heading.Days || c.Role == heading.Output || c.Role == heading.Start)
	})
	bare := b.bare(timed)
	costed := slices.ContainsFunc(b.Columns, func(c *Column) bool {
		total := !timed && vocabulary.LabelOf(c.Title).Is(vocabulary.Total)
		return (c.Role == heading.Cost || c.Role == heading.Rate) && !total && !slices.Contains(bare, c)
	})
	if costed && b.holdsOrders(bare) {
		b.nameColumns(bare, heading.Heading{Role: heading.Cost})
		return
	}
	if len(bare) == 0 || costed || b.firmsAcross {
		return
	}
	figures := heading.Heading{Role: heading.Cost}
	if timed {
		if len(bare) < 2 || b.has(heading.Part) && !slices.ContainsFunc(bare, func(c *Column) bool { return c.Role == heading.Part }) ||
			b.has(heading.Mode) && b.has(heading.Trade) && b.has(heading.Unit, heading.Type) && !slices.ContainsFunc(bare, isInstalment) {
			return
		}
	} else if figures = b.statedFigures(); figures.Role == 0 {
		return
	}
	b.nameColumns(bare, figures)
	// Each firm's column may have its own days beside it.
	if days := withRole(b.Columns, heading.Days); timed && len(days) == len(bare) {
		for i, c := range days {
			c.across[2] = cmp.Or(c.across[2], bare[i].Title)
		}
	}
}

// nameColumns says what the figures under some bare names are. Any column headed as a cost then only sums them up.
func (b *Block) nameColumns(bare []*Column, figures heading.Heading) {
	for _, c := range withRole(b.Columns, heading.Cost) {
		c.Role = heading.Other
	}
	for _, c := range bare {
		c.Heading, c.across[2] = heading.Heading{Role: figures.Role, Measure: figures.Measure, Label: c.Title}, c.Title
	}
	b.matrix = true
}

// holdsOrders reports whether the bare columns are firms' prices, of which a column such as "Order value" repeats the one chosen.
func (b *Block) holdsOrders(bare []*Column) bool {
	costs := withRole(b.Columns, heading.Cost)
	if len(bare) < 2 || len(costs) != 1 || slices.Contains(bare, costs[0]) {
		return false
	}
	return b.mostly(func(x []float64) bool {
		prices := x[1:]
		return x[0] > 0 && slices.Contains(prices, x[0]) && slices.Max(prices) < 3*slices.Min(prices)
	}, append(costs, bare...)...)
}

// bare returns the columns of figures whose headings are only names. A trade or a firm may have a
// name that reads as a heading, such as "Scaffold" or "Price & Sons".
func (b *Block) bare(timed bool) []*Column {
	plain := with(b.Columns, func(c *Column) bool {
		return c.Title != "" && (c.Role == 0 && (c.numeric() || c.filled == 0 && b.any(c, Lacks)) || c.numeric() && !c.Role.Names() && c.Label == "" && isTrade(c.Title))
	})
	labelled := with(b.Columns, func(c *Column) bool {
		return c.numeric() && c.Role != 0 && c.Label != "" && !slices.Contains(plain, c) &&
			!slices.ContainsFunc(plain, func(other *Column) bool { return other.Title == c.Label })
	})
	// Headings such as "Ash cost" and "Birk cost" are alike but for their names.
	if len(plain) == 0 && (!timed || len(labelled) < 2 || slices.ContainsFunc(labelled[1:], func(c *Column) bool { return c.affix() == labelled[0].affix() })) {
		return nil
	}
	first := append(plain, labelled...)[0]
	return with(b.Columns, func(c *Column) bool {
		odd := slices.Contains(labelled, c) || c.Role == heading.Days && c.Measure.Power > 0
		alike := func() bool {
			power := c.Measure.Power
			c.Measure.Power = 0
			defer func() { c.Measure.Power = power }()
			return b.mostly(func(x []float64) bool { return x[0] < 3*x[1] && x[1] < 3*x[0] }, c, first)
		}
		return slices.Contains(plain, c) || odd && (!timed && c.Role != heading.Other || alike())
	})
}

// statedFigures reads a caption or a sheet's name such as "Days" or "Norvik costs (£000)".
func (b *Block) statedFigures() heading.Heading {
	for _, text := range []*string{&b.caption.Text, &b.sheetLabel} {
		h := heading.Read(*text)
		if h.Role == heading.Price && !b.besideCosts {
			h.Role = heading.Cost
		}
		if h.Role == heading.Days || h.Role == heading.Cost || h.Role == heading.Price || h.Role == heading.Lag {
			*text = h.Label
			b.captionRead = text == &b.caption.Text
			return h
		}
	}
	return heading.Heading{}
}
