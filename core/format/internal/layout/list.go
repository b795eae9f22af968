package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// listCase is a block that may be a list of plots, among the others of its file.
type listCase struct {
	*Block
	f   *finder
	all []*Block
}

const isList = "list"

var listRules = rule.Table[listCase]{
	{Name: "it has trades or firms", Holds: func(x listCase) bool { return x.has(heading.Trade, heading.Mode) || x.matrix }},
	{Name: "it names no plots", Holds: func(x listCase) bool { return !x.has(heading.Unit, heading.Type) || x.header.main == nil }},
	{Name: "a trade's figures", Holds: func(x listCase) bool { return (x.hasCost() || x.hasDays()) && x.f.namesTrade(x.Block) }},
	{Name: "it has sale prices", Holds: func(x listCase) bool { return len(with(x.Columns, sells)) > 0 }, Verdict: isList},
	{Name: "titled as the plots, with amounts of whole houses", Holds: listCase.valuesHouses, Verdict: isList},
	{Name: "it has costs or days", Holds: func(x listCase) bool { return x.has(heading.Days, heading.Cost, heading.Rate, heading.Part) }},
	{Name: "prices of whole houses", Holds: listCase.pricesHouses, Verdict: isList},
	{Name: "prices of works", Holds: func(x listCase) bool { return x.has(heading.Price) }},
	{Name: "a count of each type", Holds: func(x listCase) bool { return x.has(heading.Type) && x.has(heading.Count) }, Verdict: isList},
	{Name: "plots and facts about them", Holds: listCase.describesPlots, Verdict: isList},
}

func (f *finder) listsPlots(b *Block, all []*Block) bool {
	return listRules.Decide(f.log, listCase{b, f, all}) == isList
}

func sells(c *Column) bool { return c.Role == heading.Sale || c.Second == heading.Sale }

func (x listCase) titled() bool {
	return slices.ContainsFunc(x.f.titlesOf(x.Block), func(text string) bool { return vocabulary.LabelOf(text).Mentions(vocabulary.Schedule) })
}

// leastPrice is less than a house sells for, and more than most trades cost in one.
const leastPrice = 80_000

func (x listCase) valuesHouses() bool {
	amounts := with(x.Columns, func(c *Column) bool { return c.Role.Money() && c.Role != heading.Rate && !c.Measure.PerQuantity })
	return x.titled() && x.has(heading.Unit) && x.has(heading.Type) && !x.hasDays() && x.median(amounts...) >= leastPrice
}

func (x listCase) pricesHouses() bool {
	prices := withRole(x.Columns, heading.Price)
	typed := x.has(heading.Unit) && x.has(heading.Type)
	besideQuotes := slices.ContainsFunc(x.all, func(b *Block) bool { return b.has(heading.Trade) })
	return len(prices) > 0 && x.has(heading.Unit) && (x.titled() || typed && (besideQuotes || x.median(prices...) >= leastPrice))
}

func (x listCase) describesPlots() bool {
	known := x.has(heading.Type, heading.Deadline, heading.Penalty, heading.Sold) || x.titled() || len(withRole(x.Columns, heading.Unit)) > 1
	unexplained := slices.ContainsFunc(x.Columns, func(c *Column) bool { return c.Role == 0 && c.numeric() })
	return x.has(heading.Unit) && (known && (x.has(heading.Type) || len(x.all) > 1 || !unexplained) || !unexplained && !x.isSummary())
}

// Names returns texts that the file's bids and programme could know their plots by: their names and headings.
func (s *Survey) Names() map[string]bool { return namesIn(slices.Concat(s.quotes, s.programme)) }

func namesIn(blocks []*Block) map[string]bool {
	names := map[string]bool{}
	for _, b := range blocks {
		names[grid.Key(b.sheetLabel)] = true
		for _, c := range b.Columns {
			names[grid.Key(c.Title)], names[grid.Key(c.Label)] = true, true
			for _, row := range b.sample() {
				if c.Role == heading.Unit || c.Role == heading.Type {
					names[grid.Key(row.At(c.Index).Text)] = true
				}
			}
		}
	}
	delete(names, "")
	return names
}

// Plots returns the rows of the file's lists of plots. The names help to find the column of house types.
func (s *Survey) Plots(names map[string]bool) (lines []Line) {
	for _, b := range s.lists {
		v := s.listView(b, names)
		if len(s.quotes)+len(s.programme) == 0 && s.log.Report.Layout == nil {
			s.log.Report.Layout = b.report(s.sheets)
		}
		if v.NameColumn(Unit) == nil {
			continue
		}
		s.markHeader(b)
		s.noteIgnored(b)
		lead, section := make([]string, len(b.Columns)), &cells.Ref{}
		for i := range b.body {
			row := &b.body[i]
			at, alone := b.lone(row)
			switch name := row.At(v.NameColumn(Unit).Index).Text; {
			case sameTexts(row, b.header.main):
			case alone && b.Width > 1 && vocabulary.LabelOf(at.Text).Is(vocabulary.Phase):
				section = &at
			case row.Filled() > 1, name != "" && len(name) < 20, v.Of[heading.Type] != nil && at.Column == v.Of[heading.Type].Index && name == "":
				lines = append(lines, v.line(row, lead, section, nil, 0))
			}
		}
	}
	return lines
}

// Heading returns the title of the section that a line of a list stands in.
func (l *Line) Heading() string { return l.section.Text }

func (f *finder) listView(b *Block, names map[string]bool) *View {
	v := &View{Block: b, all: b.Columns, own: b.Columns}
	b.views = []*View{v}
	if !b.has(heading.Type) {
		v.findTypes(names)
	}
	for _, c := range withRole(b.Columns, heading.Price, heading.Finish) {
		c.Role = map[heading.Role]heading.Role{heading.Price: heading.Sale, heading.Finish: heading.Deadline}[c.Role]
	}
	for _, role := range []heading.Role{heading.Type, heading.Count, heading.Sold, heading.Start} {
		v.Of[role] = cmp.Or(v.best(role)...)
	}
	for _, role := range []heading.Role{heading.Deadline, heading.Penalty, heading.Sale} {
		v.Of[role] = f.oneOf(v, role)
	}
	v.findGroups()
	if b.has(heading.Unit) {
		f.pickUnit(v)
		v.Of[heading.Unit] = cmp.Or(v.Of[heading.Unit], cmp.Or(v.best(heading.Unit)...)) // while a question is open
	}
	for _, c := range with(b.Columns, func(c *Column) bool { return v.Of[heading.Sale] == nil && c.numeric() && !v.Uses(c) }) {
		const leastHouse = 20_000
		if (c.Role == 0 || c.Role == heading.Sale || c.Role == heading.Cost) && b.median(c) >= leastHouse && !c.identifies() && !b.only(c, cells.IsDate) {
			v.use(c, f.log.Put(spare{Column: c, v: v}.ask(useAsSale()), ""))
		}
	}
	return v
}

// oneOf returns a list's column for a role, and asks if several are as likely.
func (f *finder) oneOf(v *View, role heading.Role) *Column {
	rivals := v.best(role)
	if len(rivals) < 2 {
		return cmp.Or(rivals...)
	}
	d := cells.Doubt{At: v.Head(rivals[0]), Key: key.List + grid.Letter(rivals[0].Index)}
	d.Prompt = phrase.New("Only one of these columns can be read: %s. Which is it?", cells.Some(rivals))
	for _, c := range rivals {
		d.Choices = append(d.Choices, cells.Choice(grid.Letter(c.Index), phrase.New("Column %s", c)))
	}
	return v.Columns[grid.ColumnOf(f.log.Put(d, ""))]
}

// findTypes takes for the house types a column that holds names from the bids, or one such as "House" beside the plots.
func (v *View) findTypes(names map[string]bool) {
	units := withRole(v.Columns, heading.Unit)
	plots := cmp.Or(with(units, func(c *Column) bool { return !groups(c) })...)
	if plots == nil {
		return
	}
	numbered := func(cell grid.Cell) bool { return strings.ContainsAny(cell.Text, "0123456789") }
	if others := with(units, func(c *Column) bool { return !groups(c) && v.only(c, numbered) }); len(others) > 0 && !v.any(plots, numbered) {
		plots = others[0]
	}
	for _, test := range []func(*Column) bool{
		func(c *Column) bool {
			return v.any(c, func(cell grid.Cell) bool { return names[grid.Key(cell.Text)] && !isFigure(cell) })
		},
		func(c *Column) bool {
			return c.Role == heading.Unit && c.Rank > heading.Loose && !v.any(c, numbered) && c.filled > 0
		},
	} {
		if found := with(v.Columns, func(c *Column) bool { return c != plots && !groups(c) && test(c) }); len(found) > 0 {
			found[0].Heading = heading.Heading{Role: heading.Type, Rank: heading.Loose}
			return
		}
	}
}

func groups(c *Column) bool {
	return vocabulary.LabelOf(c.Title).Mentions(vocabulary.Block, vocabulary.Phase)
}

// findGroups finds the blocks and phases of a list. They name its plots only where the plots' own names repeat.
func (v *View) findGroups() {
	units := with(v.Columns, func(c *Column) bool { return c.Role == heading.Unit && !groups(c) })
	if len(units) == 0 {
		return
	}
	for _, c := range with(v.Columns, func(c *Column) bool { return c.filled > 0 && groups(c) && (c.Role == heading.Unit || c.Role == 0) }) {
		if vocabulary.LabelOf(c.Title).Mentions(vocabulary.Phase) {
			v.Phase = cmp.Or(v.Phase, c)
		} else {
			v.Terrace = cmp.Or(v.Terrace, c)
		}
		if v.determines(c, units...) {
			c.Role = heading.Other
		}
	}
}
