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
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// best returns the columns whose headings name a role most surely, and those in view before those that are not.
func (v *View) best(role heading.Role) []*Column {
	found := with(v.all, func(c *Column) bool { return c.Role == role && (c.Rank > heading.Guess || c.Label == "") })
	for _, preferred := range []func(*Column) bool{
		func(c *Column) bool { return !c.Revised },
		func(c *Column) bool { return c.filled > 0 },
		func(c *Column) bool { return role != heading.Cost || !c.identifies() },
		func(c *Column) bool { return c.Measure.Tax != notation.Gross || strings.Contains(c.Title, "(") },
		func(c *Column) bool { return c.Measure.Per == 0 || role != heading.Cost },
	} {
		if some := with(found, preferred); len(some) > 0 {
			found = some
		}
	}
	top := heading.Guess
	for _, c := range found {
		top = max(top, c.Rank)
	}
	return with(found, func(c *Column) bool { return c.Rank == top })
}

// mostChoices bounds the choices of one question.
const mostChoices = 20

// askColumn asks which of some columns is a field's, and returns nil while that is open.
func (f *finder) askColumn(v *View, field intake.Field, prompt phrase.Phrase, columns []*Column, likely *Column, others ...intake.Choice) *Column {
	q := intake.Question{Key: string(field), Prompt: prompt}
	for _, c := range columns[:min(len(columns), mostChoices)] {
		q.Choices = append(q.Choices, cells.Choice(grid.Letter(c.Index), phrase.New("Column %s", c)))
	}
	q.Choices = append(q.Choices, others...)
	// Columns under different names are no rivals: the layout was not understood, and a guess would mix the bids up.
	if likely != nil && (likely.Role == 0 || !slices.ContainsFunc(columns, func(c *Column) bool { return c.Role == likely.Role && c.Title == likely.Title && c != likely })) {
		q.Likely = grid.Letter(likely.Index)
	}
	answer := f.log.Ask(q)
	// The answer for the first view holds for the others, by its place among the choices.
	if at := slices.IndexFunc(q.Choices, func(c intake.Choice) bool { return c.Value == answer }); at >= 0 {
		f.picked[field] = at
	}
	for i, c := range columns {
		if answer != "" && i == min(f.picked[field], len(columns)-1) {
			c.Role, c.chosen = heading.Of(field), true
			for _, other := range withRole(columns, c.Role) {
				if other != c {
					other.Role = heading.Other
				}
			}
			return c
		}
	}
	for _, c := range columns {
		f.log.Mark(v.Head(c), intake.MarkDoubt)
	}
	f.blocked = true
	return nil
}

// pick gives a role its column, and asks if several are as likely.
func (f *finder) pick(v *View, role heading.Role) {
	rivals := v.best(role)
	if len(rivals) == 1 || len(rivals) > 1 && role.Field() == "" {
		v.Of[role] = rivals[0]
	} else if len(rivals) > 1 {
		likely := with(rivals, func(c *Column) bool {
			return c.Measure.Tax != notation.Gross && !v.Sheet.ColumnHidden(c.Index) && c.Measure.Time <= notation.Day && !c.Measure.Effort
		})
		v.Of[role] = f.askColumn(v, role.Field(), phrase.New("Several columns could be %q. Which is it?", role.Field().Heading()), rivals, cmp.Or(append(likely, rivals[0])...))
	}
}

func (f *finder) resolve(v *View) bool {
	f.pick(v, heading.Trade)
	f.pickMode(v)
	f.pickUnit(v)
	f.doubtBlock(v)
	f.doubtMoments(v)
	for _, role := range []heading.Role{
		heading.Type, heading.Days, heading.Lag, heading.Deadline, heading.Penalty, heading.Idle, heading.Quantity, heading.Crew,
		heading.Count, heading.Sequence, heading.Currency, heading.Measure, heading.Tax, heading.Status, heading.Withdrawn,
		heading.Sale,
	} {
		f.pick(v, role)
	}
	if days := v.Of[heading.Days]; days != nil && days.filled == 0 && !f.Exact && !v.SideBySide() {
		v.Of[heading.Days] = nil // left for the programme to fill
	}
	if v.Of[heading.Days] == nil && !f.blocked {
		f.pickDuration(v)
	}
	if f.daysOnly {
		f.pick(v, heading.Follows)
		return !f.blocked
	}
	f.pickCost(v)
	f.pick(v, heading.Price)
	for _, c := range with(v.all, func(c *Column) bool {
		return (c.filled > 0 || c.withdraws) && !slices.Contains(v.Of[:], c) && !slices.Contains(v.Blocks, c)
	}) {
		switch {
		case c.Role == heading.Other && vocabulary.LabelOf(c.Title).Is(vocabulary.Version):
			v.Versions = append(v.Versions, c)
		case c.Role == heading.Mode:
			v.Rivals = append(v.Rivals, c)
		case c.Role == heading.Description, c.Role == heading.Trade, c.Role == heading.Unit:
			v.Details = append(v.Details, c)
		case c.Role == heading.Note, c.Role == 0 && !c.numeric():
			v.Remarks = append(v.Remarks, c)
		}
	}
	return !f.blocked
}

// pickMode prefers the firm to the number of its bid.
func (f *finder) pickMode(v *View) {
	if rivals := v.best(heading.Mode); len(rivals) == 2 && rivals[0].numeric() != rivals[1].numeric() {
		v.Of[heading.Mode] = with(rivals, func(c *Column) bool { return !c.numeric() })[0]
		return
	}
	f.pick(v, heading.Mode)
	if v.Of[heading.Mode] != nil || f.blocked || f.Exact || f.log.Answers[string(intake.Mode)] != "" {
		return
	}
	if len(v.own) < len(v.all) {
		// Under "Bidder 2", a column such as "Name" says who that is.
		names := with(v.own, func(c *Column) bool {
			return c.filled > 0 && c.figures == 0 && c.Role == heading.Other && grid.Key(c.Title) == "name"
		})
		v.Of[heading.Mode] = cmp.Or(names...)
		return
	}
	// Under a heading that is not wholly known, firms show by their names.
	firms := with(v.all, func(c *Column) bool {
		vague := c.Role == 0 || c.Role == heading.Description && !v.has(heading.Trade) || c.Role == heading.Other && c.Rank <= heading.Loose
		return c.filled > 0 && c.figures == 0 && (c.Role == heading.Mode || vague && c.Title != "" && 2*c.filled > len(v.sample()) && v.any(c, isCompany))
	})
	if len(firms) == 1 {
		v.Of[heading.Mode] = firms[0]
	}
}

func isCompany(cell grid.Cell) bool {
	return vocabulary.LabelOf(cell.Text).Mentions(vocabulary.Company)
}

// pickUnit finds the column that tells units apart, or the several that do so together.
func (f *finder) pickUnit(v *View) {
	all := with(v.all, func(c *Column) bool { return c.Role == heading.Unit && c.Rank > heading.Guess && c.filled > 0 })
	rivals := v.best(heading.Unit)
	if len(rivals) == 1 && !rivals[0].chosen && v.holdsMeasures(rivals[0]) {
		others := with(all, func(c *Column) bool { return c != rivals[0] })
		if len(others) == 0 {
			rivals[0].Role = heading.Other
			return
		}
		prompt := phrase.New("Column %s seems to hold units of measure. Which column names the house, block or floor?", rivals[0])
		v.Of[heading.Unit] = f.askColumn(v, intake.Unit, prompt, append(others, rivals[0]), cmp.Or(others...))
		return
	}
	if len(all) < 2 || len(rivals) == 0 || rivals[0].chosen || f.Exact {
		f.pick(v, heading.Unit)
		return
	}
	finest := func(c *Column) bool {
		return !slices.ContainsFunc(all, func(other *Column) bool { return other != c && !v.tellsApart(c, other) })
	}
	switch fine := with(rivals, finest); {
	case len(fine) == 1:
		v.Of[heading.Unit] = fine[0]
	case len(fine) > 1:
		f.pick(v, heading.Unit)
	default:
		last := rivals[len(rivals)-1]
		parts := with(all, func(c *Column) bool {
			return c == last || !v.tellsApart(last, c) && (c.Index < last.Index || c.Rank > heading.Loose || v.numbersUnits(c))
		})
		v.Of[heading.Unit], v.Blocks = parts[len(parts)-1], parts[:len(parts)-1]
	}
}

// doubtBlock asks about an unknown column before the units, under whose values the same units come again.
func (f *finder) doubtBlock(v *View) {
	unit := v.Of[heading.Unit]
	if unit == nil || len(v.Blocks) > 0 || f.Exact {
		return
	}
	for _, c := range with(v.all, func(c *Column) bool { return c.Role == 0 && c.Index < unit.Index && c.filled > 0 && !c.numeric() }) {
		keys := with([]*Column{unit, v.Of[heading.Trade], v.Of[heading.Mode]}, func(c *Column) bool { return c != nil })
		if v.determines(c, keys...) || v.Of[heading.Trade] == nil {
			continue
		}
		prompt := phrase.New("The same units come again under different values of column %s. Are they different units?", c)
		if f.log.Doubt(v.Head(c), key.RepeatedUnits, prompt, cells.Choice("different", phrase.New("Yes")), cells.Choice("same", phrase.New("No"))) == "different" {
			v.Blocks = append(v.Blocks, c)
		}
	}
}

// tellsApart reports whether a column of units needs no help from another: no work of one name is in two of the other's places.
func (v *View) tellsApart(unit, other *Column) bool {
	if trade := v.Of[heading.Trade]; trade != nil {
		return v.determines(other, unit, trade)
	}
	return v.determines(other, unit)
}

func (v *View) numbersUnits(c *Column) bool { return c.numeric() && c.Second != heading.Quantity }

// pickDuration looks for the days in a quantity and an output, or between two dates.
func (f *finder) pickDuration(v *View) {
	start, finish := with(v.best(heading.Start), v.holdsDates), v.best(heading.Finish)
	if len(finish) == 0 && len(start) > 0 && v.Of[heading.Deadline] != nil && v.Of[heading.Deadline].Rank == heading.Loose {
		finish, v.Of[heading.Deadline] = []*Column{v.Of[heading.Deadline]}, nil
	}
	if len(start) > 0 && len(finish) > 0 {
		v.Of[heading.Start], v.Of[heading.Finish] = start[0], finish[0]
	} else if v.Of[heading.Quantity] != nil {
		f.pick(v, heading.Output)
	}
}
