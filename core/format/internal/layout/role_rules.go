package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
)

// headed is a column whose heading is held against its cells and its neighbours.
type headed struct {
	*Column
	b *Block
}

// unknown is the verdict on a heading that only seemed to be understood. The others are the names of roles.
const unknown = "unknown"

// roleRules are all certain.
var roleRules = rule.Table[headed]{
	{Name: `as "Bidder 2 name"`, Holds: headed.namesBidder, Verdict: "mode"},
	{Name: "a planner's resource for each work", Holds: headed.resources, Verdict: "mode"},
	{Name: "a week of a bar chart", Holds: headed.bar, Verdict: "other"},
	{Name: "it holds units of time", Holds: headed.periods, Verdict: "measure"},
	{Name: "it says whether tax is included", Holds: headed.taxWords, Verdict: "tax"},
	{Name: `a status with figures, as in "Valid (days)"`, Holds: headed.numericStatus, Verdict: "other"},
	{Name: "it holds currencies", Holds: func(h headed) bool { return h.Role == 0 && h.b.only(h.Column, isCurrency) }, Verdict: "currency"},
	{Name: "a quantity for each house type", Holds: headed.countsTypes, Verdict: "count"},
	{Name: `money under "Bid"`, Holds: headed.bidAmounts, Verdict: "cost"},
	{Name: "money under a firm's name", Holds: headed.amountsAsNames, Verdict: unknown},
	{Name: `figures under a name such as "Plot 1"`, Holds: headed.nameAcross, Verdict: unknown},
	{Name: `figures under a house type such as "Terrace"`, Holds: headed.typeAcross, Verdict: unknown},
	{Name: "an output beside a quantity", Holds: headed.output, Verdict: "output"},
	{Name: "a stage's number", Holds: func(h headed) bool { return h.tradeNumbers() && h.Second == heading.Sequence }, Verdict: "sequence"},
	{Name: "the size of a gang", Holds: func(h headed) bool { return h.tradeNumbers() && h.b.effort() }, Verdict: "crew"},
	{Name: "a trade's number", Holds: headed.tradeNumbers, Verdict: "other"},
	{Name: "a count beside a rate", Holds: headed.rateCount, Verdict: "quantity"},
	{Name: "words where figures belong", Holds: headed.wordsForFigures, Verdict: "note"},
	{Name: "words under a guessed heading", Holds: headed.wordsUnderGuess, Verdict: unknown},
}

func (b *Block) settleRole(c *Column) {
	b.findFirmNamedLikePart(c)
	switch verdict := roleRules.Decide(nil, headed{c, b}); verdict {
	case "":
	case unknown:
		c.Heading, c.across[2] = heading.Heading{Label: c.Title}, c.Title
	case "cost":
		c.Role, c.Rank = heading.Cost, min(c.Rank, heading.Loose)
	case "measure", "tax", "currency":
		c.Role, c.Rank = heading.Of(intake.Field(verdict)), heading.Loose
	default:
		c.Role = heading.Of(intake.Field(verdict))
	}
}

// findFirmNamedLikePart reads "Ash Plant cost", beside "Ash Plant days", as that firm's whole cost.
func (b *Block) findFirmNamedLikePart(c *Column) {
	names := func(other *Column) bool {
		return other.Role == heading.Days && len(other.Label) > len(c.Label) && strings.HasPrefix(c.Title, other.Label)
	}
	if space := strings.LastIndex(c.Title, " "); c.Partial && c.Label != "" && space > 0 && slices.ContainsFunc(b.Columns, names) {
		c.Label = c.Title[:space]
		c.Role, c.Partial, c.across[2] = heading.Cost, false, c.Label
	}
}

// settleBrackets takes words in brackets for a name where another column has the same heading with other words.
func (b *Block) settleBrackets(c *Column) {
	if c.Measure.Unknown == "" || c.Label != "" {
		return
	}
	front, name, _ := strings.Cut(c.Title, "(")
	sibling := func(other *Column) bool {
		return strings.HasPrefix(other.Title, front+"(") && other.Title != c.Title && (other.Measure.Unknown != "" || other.across[2] != "")
	}
	if len(name) == len("2)") && isFigure(grid.TextCell(name[:1])) || slices.ContainsFunc(b.Columns, sibling) {
		c.across[2], c.Measure.Unknown = strings.TrimSuffix(name, ")"), ""
	}
}

func (h headed) words() bool { return h.filled > 0 && h.figures == 0 }

func (h headed) namesBidder() bool {
	return h.Role == heading.Other && h.words() && grid.Key(h.affix()) == "name" && heading.Read(h.Label).Role == heading.Mode
}

func (h headed) resources() bool {
	names := withRole(h.b.Columns, heading.Unit, heading.Type, heading.Trade)
	return h.words() && vocabulary.LabelOf(h.Title).Is(vocabulary.Resource) && !h.b.has(heading.Mode) && h.b.determines(h.Column, names...)
}

// bar reports whether a numbered or dated column has only marks, or a week's days, beside a programme's durations.
func (h headed) bar() bool {
	const week = 7
	numbered := h.Title != "" && strings.Trim(h.Title, "0123456789") == "" || cells.IsDate(grid.TextCell(h.Title)) ||
		h.Role == heading.Days && isFigure(grid.TextCell(h.Label)) && isMoment(h.Column)
	if !numbered || h.b.hasCost() {
		return false
	}
	days := with(h.b.Columns, func(c *Column) bool { return c.Role == heading.Days && c.Label == "" })
	more := func(cell grid.Cell) bool {
		value, _ := Estimate(cell)
		return value > week || utf8.RuneCountInString(cell.Text) > 1
	}
	return len(days) == 1 && h.figures < days[0].figures && !h.b.any(h.Column, more)
}

func (h headed) periods() bool {
	return (h.Role == 0 || h.Role == heading.Days) && h.b.only(h.Column, isPeriod)
}

func (h headed) taxWords() bool {
	return h.Measure.Tax != 0 && h.words() && h.Rank < heading.Exact && h.Label == "" && h.b.has(heading.Cost)
}

func (h headed) numericStatus() bool {
	figures := func(cell grid.Cell) bool { return len(cell.Text) > 1 }
	return h.Role == heading.Status && (h.numeric() && h.b.any(h.Column, figures) || h.b.only(h.Column, cells.IsDate))
}

func (h headed) countsTypes() bool {
	if h.Role != heading.Quantity || h.Rank <= heading.Loose || h.b.has(heading.Unit, heading.Rate, heading.Output) {
		return false
	}
	types := withRole(h.b.Columns, heading.Type)
	return len(types) > 0 && (h.b.has(heading.Trade) || len(h.b.Columns) == 2) && h.b.determines(h.Column, types[0])
}

func (h headed) amountsAsNames() bool {
	return h.Role == heading.Mode && h.numeric() && h.b.holdsAmounts(h.Column)
}

func (h headed) bidAmounts() bool {
	ownDays := func(other *Column) bool {
		return other.Role == heading.Days && labelKey(other.Label) == labelKey(h.Label)
	}
	return h.amountsAsNames() && (h.Label == "" || slices.ContainsFunc(h.b.Columns, ownDays))
}

func (h headed) nameAcross() bool {
	return h.Role.Names() && h.Role != heading.Mode && h.Rank == heading.Guess && h.numeric() && h.b.has(heading.Unit, heading.Trade)
}

// typeAcross reports whether a column of plots has one figure for each trade, of the size of those under a bare name.
func (h headed) typeAcross() bool {
	sides := withRole(h.b.Columns, heading.Trade, heading.Mode)
	if h.Role != heading.Unit || !h.numeric() || len(sides) == 0 || h.Index < sides[0].Index || h.b.has(heading.Days, heading.Cost, heading.Price) {
		return false
	}
	alike := func(c *Column) bool {
		near := func(x []float64) bool { return x[0] < 4*x[1] && x[1] < 4*x[0] }
		return c != h.Column && c.Index > sides[0].Index && h.b.mostly(near, h.Column, c)
	}
	return h.b.determines(h.Column, sides...) && (h.filled == 1 || h.b.Varies(h.Column) || h.Rank == heading.Loose) &&
		slices.ContainsFunc(withRole(h.b.Columns, 0, heading.Unit), alike)
}

func (h headed) output() bool {
	return h.Second == heading.Output && h.numeric() && h.b.has(heading.Quantity)
}

func (h headed) tradeNumbers() bool {
	return h.Role == heading.Trade && h.numeric() && h.Rank == heading.Loose && len(withRole(h.b.Columns, heading.Trade)) > 1
}

func (h headed) rateCount() bool {
	return h.Role == heading.Count && h.b.has(heading.Rate) && !h.b.has(heading.Quantity)
}

func (h headed) wordsForFigures() bool {
	return h.words() && slices.Contains([]heading.Role{heading.Part, heading.Count, heading.Revised, heading.Discount}, h.Role)
}

func (h headed) wordsUnderGuess() bool {
	return h.words() && h.Rank == heading.Guess && h.Role > heading.Currency && h.Role < heading.Withdrawn
}

const second = "second"

// secondRules say whether a heading takes its second meaning, which the table lacks. They are all certain.
var secondRules = rule.Table[headed]{
	{Name: "a deadline that is a number of days", Holds: headed.termInDays, Verdict: second},
	{Name: "any other deadline", Holds: func(h headed) bool { return h.Role == heading.Deadline }},
	{Name: "no unit", Holds: func(h headed) bool { return h.Role != heading.Unit }, Verdict: second},
	{Name: "numbered lots beside house types", Holds: headed.lotsOfTypes},
	{Name: "another column has the units", Holds: func(h headed) bool { return len(withRole(h.b.Columns, heading.Unit, heading.Type)) > 1 }, Verdict: second},
	{Name: "lots that are words", Holds: headed.wordyLots, Verdict: second},
}

func (h headed) termInDays() bool {
	date := func(cell grid.Cell) bool { return cell.Kind == grid.Date || notation.LooksSerial(cell.Value) }
	return h.Role == heading.Deadline && h.numeric() && !h.b.any(h.Column, date)
}

func (h headed) lotsOfTypes() bool {
	numbered := func(cell grid.Cell) bool {
		return len(cell.Text) < 5 || namesUnit(cell.Text) || grid.MentionsTotal(cell.Text)
	}
	types := withRole(h.b.Columns, heading.Type)
	return len(types) > 0 && h.b.only(h.Column, numbered) && h.b.determines(types[0], h.Column)
}

func (h headed) wordyLots() bool {
	return !h.b.hasSections() && !slices.ContainsFunc(h.b.sample(), func(row grid.Row) bool {
		text := row.At(h.Index).Text
		return row.Filled() > 1 && text != "" && (len(text) < 4 || strings.ContainsAny(text, "0123456789")) && !grid.MentionsTotal(text)
	})
}
