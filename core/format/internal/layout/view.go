package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/vocabulary"
)

// View is one way to read a row as a bid. A plain table has one, and bidders side by side have one each.
type View struct {
	*Block
	// Of gives the column of each role, or nil.
	Of [heading.Roles]*Column
	// Costs add up to the cost, and Discounts come off it.
	Costs, Discounts []*Column
	// Checks should add up to the cost too.
	Checks []*Column
	// Details tell a bidder's rows for one work apart, and Remarks hold free text.
	Details, Remarks []*Column
	// Versions number the revisions of a bid.
	Versions []*Column
	// Rivals name bids as the Mode column does.
	Rivals []*Column
	// SharedDays is set when the days are those of every bid in the row.
	SharedDays bool
	// Blocks are the columns that lead a unit's name, as "A" does in "A 1".
	Blocks []*Column
	// Terrace and Phase group the plots of a list.
	Terrace, Phase *Column
	// own are the columns of this view alone, and all those with the shared ones.
	own, all []*Column
	across   [acrossLevels]string
	// given holds the names that a form or the file's name gives to every line.
	given    [3]string
	formDays *Line
}

// HasDays reports whether the view gives a duration, in any way.
func (v *View) HasDays() bool {
	return v.Of[heading.Days] != nil || v.Of[heading.Output] != nil || v.Of[heading.Start] != nil
}

func perBid(c *Column) bool {
	return c.Role.Money() || c.Role == heading.Days || c.Role == heading.Output || c.Role == heading.Start || c.Role == heading.Finish
}

// split divides the columns into groups that stand side by side, or returns none for a plain table.
func (b *Block) split() (groups [][]*Column) {
	b.dropSummaries()
	for _, levels := range [][]int{{2}, {1, 2, 3}, {0, 1, 2, 3}} {
		if groups = b.groupsBy(levels); len(groups) > 1 && alike(groups) && !b.costsApart(groups) {
			return groups
		}
	}
	// Groups with no name each open with the same heading, as in Bidder, Days, Cost, Bidder, Days, Cost.
	groups = nil
	counts := map[string]int{}
	unnumbered := func(c *Column) string {
		if c.Role == heading.Mode {
			return grid.Key(c.affix())
		}
		return grid.Key(c.Title)
	}
	for _, c := range b.Columns {
		counts[unnumbered(c)]++
	}
	for _, c := range with(b.Columns, func(c *Column) bool { return counts[unnumbered(c)] > 1 && (perBid(c) || c.Role == heading.Mode) }) {
		if len(groups) == 0 || c.Role == groups[0][0].Role {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	if len(groups) > 1 && len(groups[0]) > 1 && alike(groups) {
		return groups
	}
	return nil
}

// costsApart reports whether the groups are only several lengths of time beside one cost, such as a duration and a warranty.
func (b *Block) costsApart(groups [][]*Column) bool {
	return !b.matrix && b.has(heading.Cost) && !slices.ContainsFunc(groups[0], func(c *Column) bool { return c.Role.Money() })
}

// dropSummaries sets aside the columns that stand under "Total", "Lowest" or "Budget".
func (b *Block) dropSummaries() {
	for _, c := range b.Columns {
		for _, name := range c.across {
			if label := vocabulary.LabelOf(name); name != "" && !c.chosen && label.Is(vocabulary.Total, vocabulary.Summary, vocabulary.Benchmark) {
				c.Role = heading.Other
			}
		}
	}
}

func (b *Block) groupsBy(levels []int) (groups [][]*Column) {
	numbers := map[[acrossLevels]string]int{}
	var plain []*Column
	for _, c := range b.Columns {
		var key [acrossLevels]string
		for _, level := range levels {
			key[level] = labelKey(c.across[level])
		}
		if c.Role == 0 || c.Role == heading.Other {
			key[2] = "" // its heading is not a name
		}
		if key == [acrossLevels]string{} {
			plain = append(plain, c)
			continue
		}
		if _, known := numbers[key]; !known {
			numbers[key], groups = len(groups), append(groups, nil)
		}
		groups[numbers[key]] = append(groups[numbers[key]], c)
	}
	groups = slices.DeleteFunc(groups, func(group []*Column) bool {
		return !slices.ContainsFunc(group, func(c *Column) bool {
			return c.Role.Money() || c.Role == heading.Days || c.Role == heading.Lag && b.matrix
		})
	})
	// The first group may have no name, as in Days, Cost, Days 2, Cost 2.
	if len(groups) > 0 && !b.matrix {
		first := with(plain, func(c *Column) bool {
			return len(withRole(groups[0], c.Role)) > 0 && c.Role != 0 && c.Rank > heading.Loose-1
		})
		numbered := strings.HasSuffix(groups[0][0].across[2], "2")
		// Where each row names its bidder, a second cost with no days or name of its own is no second bid.
		if numbered && len(first) > 0 && len(withRole(plain, heading.Mode)) > 0 && len(withRole(groups[0], heading.Days, heading.Mode)) == 0 {
			return nil
		}
		if len(first) >= len(groups[0]) && (numbered || len(first) > 1 && len(withRole(first, heading.Days)) > 0 && !groups[0][0].Revised) {
			groups = slices.Insert(groups, 0, first)
		}
	}
	return groups
}

// labelKey makes "Bidder 2" and "2" one name.
func labelKey(label string) string {
	if h := heading.Read(label); label != "" && h.Role == heading.Mode && h.Label != "" {
		label = h.Label
	}
	return grid.Key(label)
}

// alike reports whether each group has the figures of the first, and none has a column twice.
func alike(groups [][]*Column) bool {
	shape := func(group []*Column) (days int, money bool) {
		return len(withRole(group, heading.Days)), slices.ContainsFunc(group, func(c *Column) bool { return c.Role.Money() })
	}
	days, money := shape(groups[0])
	return !slices.ContainsFunc(groups, func(group []*Column) bool {
		d, m := shape(group)
		seen := map[string]heading.Role{}
		for _, c := range with(group, perBid) {
			if seen[c.Title] == c.Role {
				return true
			}
			seen[c.Title] = c.Role
		}
		return (d > 0) != (days > 0) || m != money
	})
}

// makeViews picks each view's columns. It returns false if a question keeps it from doing so.
func (f *finder) makeViews(b *Block) bool {
	f.findFirmsBesideOrders(b)
	groups := b.split()
	if !f.Exact && !f.daysOnly && groupRules.Decide(f.log, sideBySide{b, groups}) == asParts {
		b.addUp(groups)
		groups = nil
	}
	if f.Exact || slices.ContainsFunc(b.Columns, func(c *Column) bool { return c.chosen && perBid(c) && c.Role != heading.Price }) && !b.sharesChosenDays(groups) {
		groups = nil
	}
	if groups == nil {
		b.views = []*View{{Block: b, all: b.Columns, own: b.Columns}}
		if days, costs := withRole(b.Columns, heading.Days), withRole(b.Columns, heading.Cost, heading.Price); len(days) == 1 && len(costs) == 1 && days[0].Label == costs[0].Label && !b.matrix {
			b.views[0].across[2] = days[0].Label
			days[0].Rank, costs[0].Rank = max(days[0].Rank, heading.Loose), max(costs[0].Rank, heading.Loose)
		}
		for _, c := range b.Columns {
			if b.matrix && perBid(c) || b.matrix && c.Role == heading.Lag {
				b.views[0].across, c.Rank = c.across, max(c.Rank, heading.Loose)
			}
		}
		return f.resolve(b.views[0])
	}
	grouped := map[*Column]bool{}
	for _, c := range slices.Concat(groups...) {
		grouped[c] = true
	}
	shared := with(b.Columns, func(c *Column) bool { return !grouped[c] })
	for _, c := range withRole(shared, heading.Cost, heading.Part, heading.Rate) {
		if c.Role == heading.Cost && c.Label == "" && b.sumsUp(c, groups) {
			c.Role = heading.Other // a total across the row
		} else if c.Role == heading.Cost {
			c.Role = 0
		}
	}
	ok := true
	for _, group := range groups {
		v := &View{Block: b, own: group, across: cmp.Or(append(with(group, perBid), group[0])...).across}
		for _, c := range group {
			if c.Role != 0 {
				c.Rank = max(c.Rank, heading.Loose)
			}
			if c.Role == heading.Price && len(withRole(group, heading.Cost)) == 0 && !b.matrix {
				c.Role = heading.Cost // a bidder's price is the builder's cost
			}
		}
		v.all = append(with(shared, func(c *Column) bool { return len(withRole(group, c.Role)) == 0 || c.Role == 0 }), group...)
		v.SharedDays = len(withRole(group, heading.Days, heading.Output, heading.Start)) == 0
		b.views, ok = append(b.views, v), f.resolve(v) && ok
	}
	return ok
}

// sharesChosenDays reports whether the only figures that the user chose are days that all groups share.
func (b *Block) sharesChosenDays(groups [][]*Column) bool {
	return len(groups) > 0 && len(withRole(groups[0], heading.Days)) == 0 && !slices.ContainsFunc(b.Columns, func(c *Column) bool { return c.chosen && c.Role == heading.Cost })
}

// SideBySide reports whether the view shares its rows with others.
func (v *View) SideBySide() bool { return len(v.views) > 1 }

// Heads returns the cells of the header over the view's own columns.
func (v *View) Heads() (refs []cells.Ref) {
	for _, row := range v.headerRows() {
		for _, c := range v.own {
			refs = append(refs, v.Cell(row, c.Index))
		}
	}
	return refs
}

// Facts returns what rows such as "Status" say of the view's bidder, or only what those such as "Notes" do.
func (v *View) Facts(notes bool) (refs []cells.Ref) {
	for _, row := range v.header.facts {
		if notes && heading.Read(row.At(v.Aside(row).Column).Text).Role != heading.Note {
			continue
		}
		for _, c := range v.own {
			refs = append(refs, v.Cell(row, c.Index))
		}
	}
	return refs
}
