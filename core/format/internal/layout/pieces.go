package layout

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// setApart finds the lists of plots and the programme among the blocks, and returns them. The rest may hold the bids.
func (s *Survey) setApart(all []*Block) []*Block {
	if s.Exact {
		return nil
	}
	shown := keep(all, func(b *Block) bool { return !b.Sheet.Hidden && len(b.body) > 0 })
	timed := keep(all, (*Block).whole)
	if len(timed) == 0 {
		for _, b := range shown {
			s.guessFigures(b, shown)
		}
	}
	chosen := s.log.Answers[string(intake.Cost)] != "" && s.log.Answers[string(intake.Cost)] != intake.None
	if chosen && len(shown) == 1 {
		return nil
	}
	s.findUnheadedLists(shown)
	s.lists = keep(shown, func(b *Block) bool { return s.listsPlots(b, shown) })
	figures := keep(shown, func(b *Block) bool {
		named := b.names() > 0 || b.has(heading.Mode) || !b.form.names[Trade].Blank()
		return !slices.Contains(s.lists, b) && named && b.hasFigures()
	})
	days := keep(figures, func(b *Block) bool {
		return b.hasDays() && (!b.hasCost() || s.AsProgramme && len(figures) == 1) && !b.isSummary()
	})
	costs := keep(figures, func(b *Block) bool { return b.hasCost() && !b.hasDays() })
	switch timed = keep(timed, func(b *Block) bool { return !slices.Contains(s.lists, b) }); {
	case s.AsProgramme && len(days) > 0 && len(costs) == 0:
		s.programme = days
	case len(timed) > 0:
		costs = keep(costs, func(b *Block) bool { return b.names() == 1 && timed[0].names() == 1 && !b.isSummary() })
		if len(costs) > 0 || slices.ContainsFunc(timed, (*Block).leavesDaysBlank) {
			s.programme = days
		}
		if len(s.programme) == 0 && !s.Timed {
			costs = nil
		}
	case mirror(days, costs):
		costs = nil
	case len(costs) == 0 && len(days) == 1 && len(days[0].couldBeCost()) > 0 && s.log.Answers[string(intake.Cost)] == "":
		// It is asked which column is the cost.
	default:
		s.programme = days
	}
	for _, b := range costs {
		b.untimed = true
	}
	return slices.Concat(s.programme, s.lists)
}

// mirror reports whether some days belong to single bids, whose costs stand in tables of the same shape.
func mirror(days, costs []*Block) bool {
	if len(days) == 0 || len(costs) == 0 {
		return false
	}
	first := days[0]
	if first.has(heading.Mode) || first.matrix && first.names() == 2 {
		return true
	}
	alike := keep(costs, func(b *Block) bool {
		return b.has(heading.Cost) && b.names() == first.names() && b.matrix == first.matrix && !b.has(heading.Mode)
	})
	return len(alike) == len(days) && (len(days) > 1 || first.matrix && sameTexts(first.header.main, alike[0].header.main))
}

func (b *Block) leavesDaysBlank() bool {
	return slices.ContainsFunc(withRole(b.Columns, heading.Days), func(days *Column) bool {
		return slices.ContainsFunc(withRole(b.Columns, heading.Cost, heading.Price), func(c *Column) bool { return c.figures > days.figures })
	})
}

// couldBeCost returns the columns that are not understood and hold more than a count would.
func (b *Block) couldBeCost() []*Column {
	return with(b.Columns, func(c *Column) bool {
		return c.Role == 0 && c.numeric() && !c.identifies() && (b.median(c) >= leastAmount || b.signed(c))
	})
}

// A figure is taken for days up to mostDays, and for money from leastAmount.
const (
	mostDays    = 150
	leastAmount = 100
)

func (b *Block) median(columns ...*Column) float64 {
	var values []float64
	for _, c := range columns {
		b.compare(func(x []float64) { values = append(values, x[0]) }, c)
	}
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// bareFigures are figures under bare names, of which no heading says what they are.
type bareFigures struct {
	*Block
	f       *finder
	columns []*Column
	// besideQuotes is set when another block has costs.
	besideQuotes bool
}

const (
	bareCosts = "costs"
	bareDays  = "days"
)

var bareRules = rule.Table[bareFigures]{
	{Name: "facts about plots", Holds: func(x bareFigures) bool { return !x.ofWorks() }},
	{Name: "in a currency", Holds: func(x bareFigures) bool { return slices.ContainsFunc(x.columns, x.signed) }, Verdict: bareCosts},
	{Name: "too large for days", Holds: func(x bareFigures) bool { return x.median(x.columns...) > 2*mostDays }, Verdict: bareCosts},
	{Name: "said to be the programme", Holds: func(x bareFigures) bool { return x.f.AsProgramme }, Verdict: bareDays},
	{Name: "small beside the quotes", Holds: func(x bareFigures) bool { return x.besideQuotes && x.small() }, Verdict: bareDays},
	{Name: "small, in a file named as the programme", Holds: bareFigures.namedAsDays, Verdict: bareDays},
	{Name: "small, and no firm's", Holds: bareFigures.small, Verdict: bareDays, Asks: bareFigures.ask},
	{Name: "either", Holds: rule.Otherwise[bareFigures], Asks: bareFigures.ask},
}

// ofWorks reports whether something ties the figures to trades.
func (x bareFigures) ofWorks() bool {
	trades := with(x.columns, func(c *Column) bool { return x.f.isTrade(c.Title) })
	alone := !x.besideQuotes && len(withRole(x.Columns, heading.Unit, heading.Type)) == 1
	amounts := x.median(x.columns...) > 2*mostDays && (len(x.columns) > 1 || x.has(heading.Type))
	return x.has(heading.Trade) || 2*len(trades) >= len(x.columns) || x.f.namesTrade(x.Block) || alone && amounts || x.f.AsProgramme && len(x.columns) > 1 && alone
}

func (x bareFigures) small() bool {
	return x.median(x.columns...) <= mostDays && !x.has(heading.Mode) && x.names() < 2 && !x.f.namesTrade(x.Block)
}

func (x bareFigures) namedAsDays() bool {
	return x.small() && heading.Read(x.f.File).Role == heading.Days
}

func (x bareFigures) ask() cells.Doubt {
	return cells.Doubt{
		At: x.Head(x.columns[0]), Key: key.Figures, Prompt: phrase.New("Nothing says what the figures under %s are.", cells.Some(x.columns)),
		Choices: []intake.Choice{cells.Choice(bareCosts, phrase.New("Costs")), cells.Choice(bareDays, phrase.New("Working days"))},
	}
}

// guessFigures says what the figures of a block are, where it has neither days nor costs by its headings.
func (f *finder) guessFigures(b *Block, all []*Block) {
	days, cost := f.log.Answers[string(intake.Days)], f.log.Answers[string(intake.Cost)]
	headed := b.has(heading.Days, heading.Output, heading.Price, heading.Rate) || b.has(heading.Cost) && !b.onlyTotals()
	if headed || days != "" && days != intake.None || cost != "" || b.names() == 0 && !b.has(heading.Mode) && !f.nameCorner(b) {
		return
	}
	if b.header.main == nil && b.has(heading.Trade) {
		b.Columns[1].Heading = heading.Heading{Role: heading.Days, Rank: heading.Loose}
		f.log.Note(phrase.New("The figures under %s were taken for working days.", b.Columns[1]))
		return
	}
	columns := with(b.bare(false), func(c *Column) bool { return !c.identifies() })
	if len(columns) == 0 {
		return
	}
	// Beside firms, plots and trades, bare headings can only name the parts of a price.
	parts := len(columns) > 1 && b.median(columns...) > 2*mostDays
	if b.names() == 2 && !parts && (b.has(heading.Mode) || len(columns) == 1 && !isCompany(grid.TextCell(columns[0].Title))) {
		return
	}
	priced := slices.ContainsFunc(all, func(other *Block) bool { return other != b && other.hasCost() && !f.listsPlots(other, all) })
	switch bareRules.Decide(f.log, bareFigures{b, f, columns, priced}) {
	case bareCosts:
		b.nameColumns(columns, heading.Heading{Role: heading.Cost})
	case bareDays:
		// Only the file's name is left to say that they are weeks.
		period := heading.Read(f.File).Measure.Time
		b.nameColumns(columns, heading.Heading{Role: heading.Days, Measure: notation.Measure{Time: period}})
		if period <= notation.Day {
			f.log.Note(phrase.New("The figures under %s were taken for working days.", cells.Some(columns)))
		}
	}
}

// nameCorner says what stands under the blank corner of a matrix, if trades run down it or across.
func (f *finder) nameCorner(b *Block) bool {
	// With no header at all, only a programme of trades and days is plain enough.
	plain := f.AsProgramme && len(b.Columns) == 2 && b.Columns[1].numeric() && b.median(b.Columns[1]) <= mostDays
	if b.header.main == nil && !plain || b.Columns[0].Title != "" {
		return false
	}
	if b.any(b.Columns[0], func(cell grid.Cell) bool { return f.isTrade(cell.Text) }) {
		b.Columns[0].Heading = heading.Heading{Role: heading.Trade, Rank: heading.Loose}
	} else if slices.ContainsFunc(b.Columns, func(c *Column) bool { return f.isTrade(c.Title) }) {
		b.Columns[0].Heading = heading.Heading{Role: heading.Unit, Rank: heading.Loose}
	}
	return b.names() > 0
}

// onlyTotals reports whether every column headed as a cost sums up others or picks one of them.
func (b *Block) onlyTotals() bool {
	return !slices.ContainsFunc(withRole(b.Columns, heading.Cost), func(c *Column) bool { return !vocabulary.LabelOf(c.Title).Is(vocabulary.Total) })
}

func (f *finder) isTrade(text string) bool { return isTrade(text) || holds(f.Known.Trades, text) }

// namesTrade reports whether something outside a block's columns says whose work it holds.
func (f *finder) namesTrade(b *Block) bool {
	if !b.form.names[Trade].Blank() || !b.form.names[Bidder].Blank() || b.hasSections() {
		return true
	}
	return slices.ContainsFunc(f.titlesOf(b), func(text string) bool {
		trade, _ := f.tradeIn(text)
		return trade != ""
	})
}

// titlesOf returns the texts that speak for a whole block, nearest first.
func (f *finder) titlesOf(b *Block) []string {
	if f.manySheets && !vocabulary.LabelOf(b.sheetLabel).Is(vocabulary.Generic) && b.sheetLabel != "" {
		return []string{b.caption.Text, b.sheetLabel}
	}
	return []string{b.caption.Text, b.sheetLabel, f.File}
}
