package layout

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// allSheets is the answer that reads several sheets as one table. No sheet can have this name.
const allSheets = "*"

// choose sorts the blocks, and reports whether there are any.
func (s *Survey) choose() bool {
	wanted := s.log.Answers[intake.Sheet]
	if wanted == allSheets || len(s.sheets) == 1 && s.sheets[0].Name == "" {
		wanted = ""
	}
	isWanted := func(sheet *grid.Sheet) bool { return wanted == "" || grid.Key(sheet.Name) == grid.Key(wanted) }
	if !slices.ContainsFunc(s.sheets, isWanted) {
		s.log.Add(intake.Fault{Reason: phrase.New("the workbook has no sheet %.40q", wanted)})
		return false
	}
	all := s.blocks()
	if !slices.ContainsFunc(all, func(b *Block) bool { return isWanted(b.Sheet) }) {
		s.log.Add(intake.Fault{Sheet: s.sheets[0].Name, Reason: phrase.New("there is no table: every cell is empty")})
		s.log.Report.Layout = &intake.Layout{Sheet: wanted, Sheets: sheetNames(s.sheets)}
		return false
	}
	apart := s.setApart(all)
	all = keep(all, func(b *Block) bool { return isWanted(b.Sheet) })
	rest := keep(all, func(b *Block) bool { return !slices.Contains(apart, b) })
	if len(apart) == 0 || slices.ContainsFunc(rest, func(b *Block) bool { return b.hasFigures() && (b.hasCost() || b.hasDays()) && !b.Sheet.Hidden }) {
		s.quotes = s.withoutCopies(s.withHidden(s.chooseSheets(s.candidates(rest), rest), rest))
	}
	s.accountForBlocks(s.sheets, all, slices.Concat(s.quotes, apart))
	return true
}

// blocks splits every sheet, and settles what each column holds.
func (s *Survey) blocks() (all []*Block) {
	s.manySheets = len(s.sheets) > 1
	for _, sheet := range s.sheets {
		if len(sheet.Rows) > 0 {
			all = append(all, s.blocksOf(sheet)...)
		}
	}
	costs := keep(all, func(b *Block) bool {
		return heading.Read(b.caption.Text).Role == heading.Cost || heading.Read(b.sheetLabel).Role == heading.Cost
	})
	for _, b := range all {
		b.besideCosts = slices.ContainsFunc(costs, func(other *Block) bool { return other != b })
		b.settleRoles()
		b.takeDaysRow()
	}
	return all
}

func keep(blocks []*Block, test func(*Block) bool) []*Block {
	return slices.DeleteFunc(slices.Clone(blocks), func(b *Block) bool { return !test(b) })
}

func (b *Block) hasDays() bool {
	return b.has(heading.Days, heading.Output) || b.hasFormDays() || slices.ContainsFunc(withRole(b.Columns, heading.Start), b.holdsDates) && b.has(heading.Finish, heading.Deadline)
}

// holdsDates is false for the numbers of weeks or days.
func (b *Block) holdsDates(c *Column) bool { return !c.numeric() || b.any(c, cells.IsDate) }

func (b *Block) hasCost() bool { return b.has(heading.Cost, heading.Part, heading.Rate, heading.Price) }

func (b *Block) hasFigures() bool {
	return slices.ContainsFunc(b.Columns, func(c *Column) bool {
		dated := c.Role == heading.Start && b.only(c, cells.IsDate) && b.has(heading.Trade)
		return dated || c.figures > 0 && (perBid(c) || c.Role == heading.Lag) && !b.only(c, func(cell grid.Cell) bool { return cell.Text == "0" })
	})
}

// whole reports whether the block has all the figures that its bids need.
func (b *Block) whole() bool { return (b.hasDays() || b.untimed) && b.hasCost() && b.hasFigures() }

// names counts the unit and trade columns that the block has.
func (b *Block) names() (count int) {
	for _, has := range []bool{b.has(heading.Unit, heading.Type), b.has(heading.Trade)} {
		if has {
			count++
		}
	}
	return count
}

func (b *Block) isSummary() bool {
	return vocabulary.LabelOf(b.Sheet.Name).Is(vocabulary.Summary, vocabulary.Total, vocabulary.Benchmark) ||
		vocabulary.LabelOf(b.caption.Text).Is(vocabulary.Summary, vocabulary.Total, vocabulary.Benchmark)
}

// candidates returns the blocks that are most like a bid table.
func (f *finder) candidates(all []*Block) []*Block {
	whole := (*Block).whole
	named := func(b *Block) bool { return b.names() > 0 && b.hasFigures() }
	found := keep(all, named)
	if len(found) == 0 {
		found = all
	}
	narrow := func(test func(*Block) bool) {
		if some := keep(found, test); len(some) > 0 {
			found = some
		}
	}
	if slices.ContainsFunc(found, func(b *Block) bool { return !b.Sheet.Hidden && whole(b) }) || !slices.ContainsFunc(found, whole) {
		narrow(func(b *Block) bool { return !b.Sheet.Hidden })
	}
	narrow(whole)
	narrow(func(b *Block) bool { return !b.isSummary() })
	if whole(found[0]) {
		narrow(func(b *Block) bool { return b.names() == 2 })
		return found
	}
	if slices.ContainsFunc(found, (*Block).hasDays) && slices.ContainsFunc(found, (*Block).hasCost) {
		return found // the days and the costs are apart
	}
	best := slices.MaxFunc(found, func(a, b *Block) int { return a.promise() - b.promise() })
	return []*Block{best}
}

// promise orders the blocks that are no bid table as they stand, to show the user the nearest.
func (b *Block) promise() int {
	return len(with(b.Columns, func(c *Column) bool { return c.Role.Field() != "" }))*HeaderDepth + min(len(b.body), HeaderDepth-1)
}

// chooseSheets asks when the sheets could be versions of one table rather than its parts.
func (f *finder) chooseSheets(found, all []*Block) []*Block {
	var names []string
	rivals := keep(all, func(b *Block) bool {
		return slices.Contains(found, b) || b.whole() && b.names() > 0 && !b.Sheet.Hidden && !b.isSummary()
	})
	for _, b := range rivals {
		if !slices.Contains(names, b.Sheet.Name) {
			names = append(names, b.Sheet.Name)
		}
	}
	if len(names) < 2 || len(rivals) == len(found) && !versions(found) {
		return found
	}
	q := intake.Question{Key: intake.Sheet, Prompt: phrase.New("Several sheets hold a bid table. Which is to be read?")}
	for _, name := range names {
		q.Choices = append(q.Choices, cells.Choice(name, phrase.Text(name)))
	}
	if len(rivals) == len(found) {
		q.Choices = append(q.Choices, cells.Choice(allSheets, phrase.New("All of them, as parts of one table")))
	} else if found[0].Sheet == found[len(found)-1].Sheet {
		q.Likely = found[0].Sheet.Name
	}
	if f.log.Ask(q) == allSheets {
		return found
	}
	return keep(found, func(b *Block) bool { return b.Sheet == found[0].Sheet })
}

// withHidden asks about a hidden sheet that is like several others which make up the table.
func (f *finder) withHidden(found, all []*Block) []*Block {
	first := found[0]
	return keep(all, func(b *Block) bool {
		if !b.Sheet.Hidden || first.Sheet.Hidden || first.Sheet == found[len(found)-1].Sheet || !b.whole() || b.names() != first.names() || b.isSummary() {
			return slices.Contains(found, b)
		}
		at := cells.Ref{Cell: grid.TextCell(b.Sheet.Name), Sheet: b.Sheet.Name, Row: b.HeaderRow}
		prompt := phrase.New("%s is hidden in the sheet. Does the bid count?", at)
		return f.log.Doubt(at, key.Hidden, prompt, cells.Choice("leave", phrase.New("Leave it out")), cells.Choice("keep", phrase.New("Read it"))) == "keep"
	})
}

// withoutCopies asks about two sheets of one trade or bidder, such as "Roof" and "Roof (2)" or "Roof old".
func (f *finder) withoutCopies(found []*Block) []*Block {
	var names []string
	for _, b := range found {
		names = append(names, b.Sheet.Name)
	}
	names = slices.Compact(names)
	for i, copied := range names {
		at := slices.IndexFunc(names, func(name string) bool {
			rest, opens := strings.CutPrefix(copied, name+" ")
			return opens && isVersion(rest)
		})
		if at < 0 || f.log.Answers[intake.Sheet] == allSheets {
			continue
		}
		pair := []string{names[at], copied}
		answer := f.log.Ask(intake.Question{
			Key: key.Copy + "@" + strconv.Itoa(i+1), Prompt: phrase.New("These sheets may be two versions of one: %s. Which is to be read?", cells.Quoted(pair)),
			Choices: []intake.Choice{cells.Choice("first", phrase.Text(pair[0])), cells.Choice("second", phrase.Text(pair[1])), cells.Choice("both", phrase.New("All of them, as parts of one table"))},
		})
		if dropped, drops := map[string]string{"first": pair[1], "second": pair[0]}[answer]; drops {
			found = keep(found, func(b *Block) bool { return b.Sheet.Name != dropped })
		}
	}
	return found
}

// versions reports whether blocks on several sheets may give the same bids twice.
func versions(blocks []*Block) bool {
	seen, overlap, versioned := map[string]*grid.Sheet{}, false, false
	for _, b := range blocks {
		if label := vocabulary.LabelOf(b.Sheet.Name); b.names() < 2 && !label.Is(vocabulary.Version) && (!isVersion(b.Sheet.Name) || !label.Mentions(vocabulary.Generic)) || !b.whole() {
			continue
		}
		columns := withRole(b.Columns, heading.Unit, heading.Type, heading.Trade, heading.Mode)
		unnamed := vocabulary.LabelOf(b.Sheet.Name).Is(vocabulary.Generic) && b.caption.Blank() && b.form.names == [3]cells.Ref{}
		named := b.has(heading.Mode) || len(withRole(b.Columns, heading.Cost)) > 1
		place := heading.Read(b.Sheet.Name).Role == heading.Unit
		versioned = versioned || isVersion(b.Sheet.Name) || unnamed && !named
		for _, row := range b.body {
			key := ""
			for _, c := range columns {
				key += grid.Key(row.At(c.Index).Text) + "\n"
			}
			if row.Filled() > len(columns) && !row.At(columns[0].Index).Blank() && !grid.MentionsTotal(key) {
				overlap = overlap || named && !place && seen[key] != nil && seen[key] != b.Sheet
				seen[key] = b.Sheet
			}
		}
	}
	return overlap || versioned
}

// isVersion reports whether a name is such as "Rev 2", "Tender (old)" or a date.
func isVersion(name string) bool {
	label := vocabulary.LabelOf(name)
	words := vocabulary.Split(name)
	dated := len(words) > 0 && slices.ContainsFunc(words, func(w vocabulary.Word) bool {
		return w.IsNumber() && (len(w.Text) == 4 && w.Text[:2] == "20" || w.Bracketed)
	})
	return dated || label.Mentions(vocabulary.Version) && !label.Mentions(vocabulary.Firm)
}

// maybeOneOf reports whether a block on a sheet that is not read looks like one more bidder's or trade's.
func (b *Block) maybeOneOf(read []*Block, sheets int) bool {
	if b.Sheet.Hidden || b.names() == 0 || !b.hasFigures() || b.whole() {
		return false // one that is whole is asked about as a sheet
	}
	first := read[0]
	return b.names() == first.names() && len(b.Columns) >= len(first.Columns)-1 && (sheets > 1 || !first.has(heading.Mode) && len(b.Columns) >= len(first.Columns))
}

// namesPlots reports whether a block has a column of plots, beside bids that are for house types.
func (b *Block) namesPlots(bids *Block) bool {
	return !b.Sheet.Hidden && !b.whole() && b.has(heading.Unit) && bids.has(heading.Type) && !bids.has(heading.Unit)
}

// accountForBlocks shows the sheets that are read, and says what is not.
func (f *finder) accountForBlocks(sheets []*grid.Sheet, all, read []*Block) {
	var used, unused []string
	for _, sheet := range sheets {
		if slices.ContainsFunc(read, func(b *Block) bool { return b.Sheet == sheet }) {
			used = append(used, sheet.Name)
			f.log.Show(sheet)
		} else if len(sheet.Rows) > 0 {
			unused = append(unused, sheet.Name)
		}
	}
	if len(used) > 1 || len(used) == 1 && len(sheets) > 1 {
		f.log.Note(phrase.New("Sheets read: %s.", cells.Quoted(used)))
	}
	if len(unused) > 0 {
		f.log.Note(phrase.New("Sheets not read: %s.", cells.Quoted(unused)))
	}
	for i, b := range all {
		if slices.Contains(read, b) || !slices.Contains(used, b.Sheet.Name) && !b.maybeOneOf(read, len(used)) && !b.namesPlots(read[0]) {
			continue
		}
		// What looked like a header above the table was a title.
		if next := i + 1; next < len(all) && all[next].Sheet == b.Sheet && !b.hasFigures() {
			first := slices.IndexFunc(b.Sheet.Rows, func(row grid.Row) bool { return row.Number >= all[next].headerRows()[0].Number })
			if i == 0 || all[i-1].Sheet != b.Sheet {
				all[next].above = b.Sheet.Rows[:first]
			}
			continue
		}
		at := cells.Ref{Sheet: b.Sheet.Name, Row: b.HeaderRow}
		if !b.isSummary() && slices.ContainsFunc(b.Columns, func(c *Column) bool { return c.figures > 0 && (c.Role < heading.Revised || len(b.Columns) > 3) }) {
			prompt := phrase.New("The table at %s has other columns than the bids, and cannot be read with them. Does it hold bids?", at.Place())
			f.log.Doubt(at, key.OtherTables, prompt, cells.Choice("ignore", phrase.New("Leave it out")))
		}
		f.log.Note(phrase.New("The table at %s was not read.", at.Place()))
	}
}
