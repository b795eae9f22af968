package layout

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// couldHold returns the columns that could be the days or the cost, where no heading says which is.
func (f *finder) couldHold(v *View, field intake.Field) []*Column {
	return with(v.all, func(c *Column) bool {
		// Beside a programme, only a column that speaks of time is worth a question.
		if field == intake.Days && (f.Timed && c.Role != heading.Days || c.Role != 0 && c.Role != heading.Days || v.median(c) > model.MaxDays) {
			return false
		}
		return c.numeric() && !v.Uses(c) && (c.Role == 0 || c.Rank == heading.Guess && c.Role != heading.Other)
	})
}

// askMissing asks which of some columns is a field's. It offers one only if its cells are like that field's.
func (f *finder) askMissing(v *View, field intake.Field, columns []*Column, needless bool) *Column {
	fitting := with(columns, func(c *Column) bool {
		ofJob := func(cell grid.Cell) bool { return holds(f.Known.Types, cell.Text) }
		return v.fits(c, field) || field == intake.Unit && v.any(c, ofJob)
	})
	likely := cmp.Or(withRole(fitting, heading.Of(field))...)
	if likely == nil && len(fitting) == 1 {
		likely = fitting[0]
	}
	var none []intake.Choice
	if needless || field == intake.Cost && v.HasDays() {
		none = append(none, cells.Choice(intake.None, phrase.New("The table has none")))
	}
	return f.askColumn(v, field, phrase.New("No column is headed %q. Which is it?", field.Heading()), columns, likely, none...)
}

func (v *View) fits(c *Column, field intake.Field) bool {
	figures := !c.identifies() && (len(v.sample()) < 3 || !v.countsRows(c))
	switch field {
	case intake.Cost:
		return figures && (v.signed(c) || v.median(c) >= leastAmount)
	case intake.Days:
		// A firm's terms, such as its days of credit, are the same for all its works.
		mode := v.Of[heading.Mode]
		ofFirm := mode != nil && !v.determines(cmp.Or(v.Of[heading.Trade], mode), mode) && v.determines(c, mode)
		return figures && c.Role == heading.Days && !ofFirm && !isMoment(c)
	case intake.Trade:
		return c.Role == heading.Trade || !c.identifies() && c.figures == 0 && (c.Role == heading.Description || v.repeatsNames(c))
	default:
		return c.Role == heading.Unit || c.Title == "" || v.repeatsNames(c) || v.any(c, func(cell grid.Cell) bool { return namesUnit(cell.Text) })
	}
}

// repeatsNames reports whether most of a column's texts come more than once, as those of plots and trades do.
func (b *Block) repeatsNames(c *Column) bool {
	seen := map[string]bool{}
	for _, row := range b.sample() {
		seen[row.At(c.Index).Text] = true
	}
	delete(seen, "")
	return len(seen) > 1 && 2*len(seen) <= len(b.sample())
}

// namesUnit reports whether a text is such as "Plot 4".
func namesUnit(text string) bool {
	h := heading.Read(text)
	return h.Role == heading.Unit && h.Label != "" && (len(h.Label) <= 3 || strings.ContainsAny(h.Label, "0123456789") && !strings.Contains(h.Label, " "))
}

// isMoment reports whether a heading is such as "Week" or "Start day", and names no length of time.
func isMoment(c *Column) bool {
	words := slices.DeleteFunc(grid.Words(c.Title), func(word string) bool { return vocabulary.LabelOf(word).Is(vocabulary.Moment) })
	lasts := slices.ContainsFunc(words, func(word string) bool {
		h := heading.Read(word)
		return h.Role == heading.Days && h.Rank > heading.Loose
	})
	return vocabulary.LabelOf(c.Title).Mentions(vocabulary.Moment) && !lasts && !c.Measure.Effort && !strings.Contains(c.Title, "(")
}

// doubtMoments asks about a column that is headed as days and may say when each work starts.
func (f *finder) doubtMoments(v *View) {
	for _, c := range with(v.all, func(c *Column) bool {
		return c.Role == heading.Days && !c.chosen && !f.Exact && !v.matrix && isMoment(c)
	}) {
		if momentRules.Decide(f.log, spare{Column: c, v: v}) == ignore {
			c.Role = heading.Other
		}
	}
}

var momentRules = rule.Table[spare]{
	{Name: "another column has the days", Holds: spare.besideDays, Verdict: ignore},
	{Name: "it rises from trade to trade", Holds: spare.rises, Verdict: ignore, Asks: spare.askMoment},
	{Name: `a heading such as "Week no."`, Holds: func(s spare) bool { return len(grid.Words(s.Title)) > 1 && s.Label == "" }, Verdict: ignore, Asks: spare.askMoment},
}

func (s spare) besideDays() bool {
	return slices.ContainsFunc(withRole(s.v.all, heading.Days), func(c *Column) bool { return !isMoment(c) && c.Label == "" })
}

// rises reports whether the figures never fall within a unit, and sometimes grow.
func (s spare) rises() bool {
	unit, last, grows := s.v.NameColumn(Unit), map[string]float64{}, false
	name := ""
	for _, row := range s.v.sample() {
		if unit != nil {
			name = cmp.Or(row.At(unit.Index).Text, name)
		}
		value, given := Estimate(row.At(s.Index))
		before, known := last[name]
		if given && value < before {
			return false
		}
		if given {
			last[name], grows = value, grows || known && value > before
		}
	}
	return grows
}

func (s spare) askMoment() cells.Doubt {
	d := s.ask(useAsDays())
	d.Prompt = phrase.New("Column %s seems to say when each work starts, and not how long it takes. What is it?", s.Column)
	return d
}
