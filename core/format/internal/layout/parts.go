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

// sideBySide is some groups of columns that could be rival bids, or the parts of one price.
type sideBySide struct {
	*Block
	groups [][]*Column
}

const (
	asParts   = "parts"
	asBidders = "bidders"
)

var groupRules = rule.Table[sideBySide]{
	{Name: "not just amounts for one work", Holds: func(s sideBySide) bool { return !s.amountsOnly() }},
	{Name: "stages of payment, and their sum", Holds: func(s sideBySide) bool { return s.instalments() > 0 && s.summed() }, Verdict: asParts},
	{Name: "stages of payment", Holds: func(s sideBySide) bool { return s.instalments() == len(s.groups) }, Verdict: asParts, Asks: sideBySide.ask},
	{Name: "a column holds their sum", Holds: sideBySide.totalled, Verdict: asParts, Asks: sideBySide.ask},
	{Name: "named as works are, and not firms", Holds: sideBySide.works, Verdict: asParts, Asks: sideBySide.ask},
	{Name: "grades of one firm's work", Holds: sideBySide.graded},
	{Name: "each row names its firm", Holds: sideBySide.besideFirms, Asks: sideBySide.ask},
	{Name: "some are stages of payment", Holds: func(s sideBySide) bool { return s.instalments() > 0 }, Asks: sideBySide.ask},
	{Name: "too unlike to be rivals", Holds: sideBySide.unlike, Asks: sideBySide.ask},
}

func (s sideBySide) amounts() []*Column {
	return with(slices.Concat(s.groups...), func(c *Column) bool { return c.Role.Money() })
}

// amountsOnly reports whether each group is one amount, in rows that already name a plot and a trade.
func (s sideBySide) amountsOnly() bool {
	if len(s.groups) < 2 || s.firmsAcross || slices.ContainsFunc(s.groups, func(group []*Column) bool { return len(group) > 1 || !group[0].Role.Money() }) {
		return false
	}
	traded := s.has(heading.Trade) || s.hasSections() || !s.form.names[Trade].Blank()
	return traded && (s.has(heading.Unit, heading.Type) || s.instalments() > 0)
}

func isInstalment(c *Column) bool {
	return vocabulary.LabelOf(c.Title).Is(vocabulary.Instalment) || c.Label != "" && vocabulary.LabelOf(c.Label).Is(vocabulary.Instalment)
}

func (s sideBySide) instalments() int { return len(with(s.amounts(), isInstalment)) }

func (s sideBySide) summed() bool {
	amounts := s.amounts()
	return slices.ContainsFunc(s.Columns, func(c *Column) bool {
		return c.numeric() && !slices.Contains(amounts, c) &&
			s.always(func(x []float64) bool { return closeTo(x[0], sum(x[1:])) }, append([]*Column{c}, amounts...)...)
	})
}

func (s sideBySide) totalled() bool { return (s.besideFirms() || s.unlike()) && s.summed() }

func (s sideBySide) works() bool {
	return s.has(heading.Trade) && !slices.ContainsFunc(s.amounts(), func(c *Column) bool { return !isTrade(c.Label) })
}

func (s sideBySide) graded() bool {
	return !slices.ContainsFunc(s.amounts(), func(c *Column) bool {
		return !vocabulary.LabelOf(c.Label).Mentions(vocabulary.Grade, vocabulary.Firm)
	})
}

func (s sideBySide) besideFirms() bool {
	firms := slices.ContainsFunc(withRole(s.Columns, heading.Mode), func(c *Column) bool { return c.Rank > heading.Guess && c.filled > 0 })
	return firms || !s.form.names[Bidder].Blank() && (s.unlike() || s.amounts()[0].Role == heading.Part)
}

func (s sideBySide) unlike() bool {
	const leastRows = 3
	rows := s.compare(func([]float64) {}, s.amounts()...)
	named := s.has(heading.Mode) || !s.form.names[Bidder].Blank()
	return (named || rows >= leastRows) && s.always(func(x []float64) bool { return slices.Max(x) > 1.9*slices.Min(x) && slices.Min(x) > 0 }, s.amounts()...)
}

func (s sideBySide) ask() cells.Doubt {
	return cells.Doubt{
		At: s.Head(s.amounts()[0]), Key: key.Across, Prompt: phrase.New("What are the amounts under %s?", cells.Some(s.amounts())),
		Choices: []intake.Choice{
			cells.Choice(asParts, phrase.New("Parts of one price: add them up")),
			cells.Choice(asBidders, phrase.New("Alternatives: one of them is chosen")),
		},
	}
}

// addUp makes parts of the groups, and of any other stage of payment beside them.
func (b *Block) addUp(groups [][]*Column) {
	parts := slices.Concat(groups...)
	stage := func(c *Column) bool { return c.numeric() && isInstalment(c) && b.median(c) > 20 }
	for _, c := range with(b.Columns, func(c *Column) bool { return slices.Contains(parts, c) || stage(c) }) {
		c.Heading = heading.Heading{Role: heading.Part, Rank: heading.Synonym, Measure: c.Measure, Partial: true}
		c.across = [acrossLevels]string{}
	}
	b.matrix = false
}

// sumsUp reports whether a cost that stands outside the groups is only their total, or of the size of one of them.
func (b *Block) sumsUp(c *Column, groups [][]*Column) bool {
	first := cmp.Or(with(groups[0], func(c *Column) bool { return c.Role.Money() })...)
	return first == nil || c.figures == 0 || b.median(c) > b.median(first)/2 || vocabulary.LabelOf(c.Title).Mentions(vocabulary.Total)
}
