package layout

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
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
	if len(bare) == 0 || costed || b.firmsAcross {
		return
	}
	figures := heading.Heading{Role: heading.Cost}
	if timed {
		if len(bare) < 2 || b.besideParts(bare) || b.names() == 2 && b.has(heading.Mode) && !slices.ContainsFunc(bare, isInstalment) {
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

// besideParts reports whether some bare columns stand beside parts of a cost, and are not much larger than those.
func (b *Block) besideParts(bare []*Column) bool {
	parts := withRole(b.Columns, heading.Part)
	among := slices.ContainsFunc(bare, func(c *Column) bool { return c.Role == heading.Part })
	return len(parts) > 0 && !among && b.median(bare...) < 5*b.median(parts...)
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

// ordered is a cost, such as "Order value", beside bare columns that may be the firms' prices.
type ordered struct {
	*Block
	cost  *Column
	firms []*Column
}

var orderRules = rule.Table[ordered]{
	{Name: "no orders have been placed", Holds: func(o ordered) bool { return o.cost.figures == 0 && o.median(o.firms...) >= leastAmount }, Verdict: asBidders},
	{Name: "not of the cost's size", Holds: func(o ordered) bool { return !o.alike() }},
	{Name: "it repeats the price that was chosen", Holds: ordered.repeatsOne, Verdict: asBidders},
	{Name: "no column names a firm", Holds: func(o ordered) bool { return !o.has(heading.Mode) }, Verdict: asBidders, Asks: ordered.ask},
}

// findFirmsBesideOrders reads the firms' own prices, where a table also has the value of the order.
func (f *finder) findFirmsBesideOrders(b *Block) {
	costs := withRole(b.Columns, heading.Cost)
	if f.Exact || b.matrix || len(costs) != 1 || costs[0].chosen || costs[0].Label != "" {
		return
	}
	firms := with(b.bare(true), func(c *Column) bool { return !c.identifies() && !isInstalment(c) })
	if len(firms) < 2 {
		return
	}
	switch orderRules.Decide(f.log, ordered{b, costs[0], firms}) {
	case asBidders:
		b.nameColumns(firms, heading.Heading{Role: heading.Cost})
	case ignore:
		for _, c := range firms {
			c.Role = heading.Other
		}
	}
}

func (o ordered) alike() bool {
	near := func(x []float64) bool { return x[1] == 0 || x[0] < 1.6*x[1] && x[1] < 1.6*x[0] }
	return len(with(o.firms, func(c *Column) bool { return c.figures == 0 || o.mostly(near, o.cost, c) })) == len(o.firms)
}

func (o ordered) repeatsOne() bool {
	rows, repeated := 0, 0
	for _, row := range o.sample() {
		if cost, given := Estimate(row.At(o.cost.Index)); given {
			rows++
			if slices.ContainsFunc(o.firms, func(c *Column) bool { price, _ := Estimate(row.At(c.Index)); return price == cost }) {
				repeated++
			}
		}
	}
	return 2*repeated > rows
}

func (o ordered) ask() cells.Doubt {
	return cells.Doubt{
		At: o.Head(o.firms[0]), Key: key.Across, Prompt: phrase.New("What are the amounts under %s?", cells.Some(o.firms)),
		Choices: []intake.Choice{cells.Choice(asBidders, phrase.New("Firms' prices: read them, and not column %s", o.cost)), leaveOut()},
	}
}

// bare returns the columns of figures whose headings are only names. A trade or a firm may have a
// name that reads as a heading, such as "Scaffold" or "Price & Sons".
func (b *Block) bare(timed bool) []*Column {
	plain := with(b.Columns, func(c *Column) bool {
		return c.Title != "" && (c.Role == 0 && (c.numeric() || c.filled == 0 && b.any(c, Lacks)) || c.numeric() && !c.Role.Names() && (c.Label == "" || c.Partial) && isTrade(c.Title))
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
