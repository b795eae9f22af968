package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/rule"
	"crewflow/core/phrase"
)

// findUnheadedLists looks for a list of plots whose headings do not say so: one column has house types, and another tells its rows apart.
func (s *Survey) findUnheadedLists(blocks []*Block) {
	names := namesIn(keep(blocks, func(b *Block) bool { return b.hasCost() && b.hasFigures() }))
	named := func(cell grid.Cell) bool {
		return names[grid.Key(cell.Text)] && !strings.ContainsAny(cell.Text, "0123456789")
	}
	for _, b := range blocks {
		if b.has(heading.Unit, heading.Count, heading.Trade, heading.Mode, heading.Cost, heading.Days) || b.matrix {
			continue
		}
		types := cmp.Or(append(withRole(b.Columns, heading.Type), with(b.Columns, func(c *Column) bool { return b.only(c, named) })...)...)
		vague := with(b.Columns, func(c *Column) bool {
			return c != types && c.filled > 0 && (c.Role == 0 || c.Role == heading.Other && c.Rank == heading.Loose)
		})
		if types == nil || len(vague) == 0 || !b.determines(types, vague[0]) {
			continue
		}
		switch unheadedRules.Decide(s.log, unheaded{b, types, vague[0]}) {
		case isList:
			types.Heading, vague[0].Heading = heading.Heading{Role: heading.Type}, heading.Heading{Role: heading.Unit, Rank: heading.Loose}
		case key.Count:
			vague[0].Heading = heading.Heading{Role: heading.Count, Rank: heading.Loose}
		}
	}
}

// unheaded is a column of house types, and one beside it whose heading says little.
type unheaded struct {
	*Block
	types, other *Column
}

var unheadedRules = rule.Table[unheaded]{
	{Name: `"No." after each type`, Holds: unheaded.counts, Verdict: key.Count},
	{Name: "a fact about each type", Holds: func(u unheaded) bool { return u.determines(u.other, u.types) && u.other.Index > u.types.Index }},
	{Name: `"No." before the types`, Holds: func(u unheaded) bool { return u.types.Role == heading.Type && u.other.Role != 0 }, Verdict: isList},
	{Name: "names beside the bids' types", Holds: rule.Otherwise[unheaded], Verdict: isList, Asks: unheaded.ask},
}

func (u unheaded) counts() bool {
	headed := u.types.Role == heading.Type && slices.Contains([]string{"no", "nr", "number"}, strings.Join(grid.Words(u.other.Title), " "))
	return headed && u.other.numeric() && u.other.Index > u.types.Index && u.determines(u.other, u.types)
}

func (u unheaded) ask() cells.Doubt {
	return cells.Doubt{
		At: u.Head(u.other), Key: key.List + grid.Letter(u.other.Index),
		Prompt:  phrase.New("Column %s has house types. Does %s head the plots?", u.types, u.Head(u.other)),
		Choices: []intake.Choice{cells.Choice(isList, phrase.New("Yes")), leaveOut()},
	}
}
