package bids

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// cents rounds an amount that was worked out.
func cents(amount float64) float64 { return math.Round(amount*100) / 100 }

func isMoney(m notation.Measure) bool {
	return m.Time == 0 && !m.Quantity && !m.Percent && m.Tax != notation.TaxItself
}

// amount reads money in plain units of the table's currency, without tax. The measure says what it is paid for.
func (r *reader) amount(l *layout.Line, c *layout.Column, fits func(notation.Measure) bool) (float64, notation.Measure, bool) {
	at, head := l.At(c), l.View.Head(c)
	value, m, ok := r.figure(l, c, phrase.New("an amount of money"), func(m notation.Measure) bool { return isMoney(m) && fits(m) })
	if !ok {
		return 0, m, false
	}
	if c.Measure.Percent {
		r.Fail(head, phrase.New("the heading gives a percentage; convert the column to money"))
		return 0, m, false
	}
	if named := l.Of(heading.Currency); !cells.Empty(named.Cell) {
		beside := r.measure(named.Text)
		if beside.Currency == "" {
			r.Fail(named, phrase.New("this is not a currency's sign or code"))
		}
		r.Mark(named, intake.MarkOther)
		m.Currency, m.Power, head = beside.Currency, cmp.Or(m.Power, beside.Power), named
	} else if m.Currency != c.Measure.Currency {
		head = at
	}
	if power := c.Measure.Power - int(at.Shift); power > 0 {
		r.Note(phrase.New("Amounts under %.40q were multiplied by %.0f.", c.Title, math.Pow10(power)))
	}
	if taxed := l.View.Of[heading.Tax]; taxed != nil {
		says := l.At(taxed).Text
		if r.measure(says+" VAT").Tax == notation.Gross || taxed.Measure.Tax == notation.Gross && r.label(says).Is(vocabulary.Valid) {
			m.Tax = notation.Gross
		}
	}
	m = m.Over(r.stated(l).money)
	// The scale is that of the number as shown, which its format may already have divided.
	value = cells.Scale(value, max(0, m.Power-int(at.Shift)))
	if factor := r.exchange(head, m) / r.tax(at, m); factor != 1 {
		value = cents(value * factor)
	}
	return value, m, true
}

// tax returns the factor by which tax has raised an amount.
func (r *reader) tax(at cells.Ref, m notation.Measure) float64 {
	if m.Tax != notation.Gross {
		return 1
	}
	q := intake.Question{
		Key: key.Tax, Prompt: phrase.New("%s includes tax. What percentage is to be taken off?", at), Entry: intake.NumberEntry,
		Choices: []intake.Choice{cells.Choice("0", phrase.New("Take the figures as written"))},
	}
	if m.TaxPercent > 0 {
		q.Likely = strconv.FormatFloat(m.TaxPercent, 'f', -1, 64)
		q.Choices = slices.Insert(q.Choices, 0, cells.Choice(q.Likely, phrase.Text(q.Likely+" %")))
	}
	percent, err := strconv.ParseFloat(r.Ask(q), 64)
	if err != nil {
		r.Mark(at, intake.MarkDoubt)
	}
	return 1 + percent/100
}

func anyMeasure(notation.Measure) bool { return true }

// cost reads what a bid costs: its parts added up, each times the quantity or the days that it is paid for, less any discount.
func (r *reader) cost(l *line, days int) (float64, bool) {
	v, total, ok := l.View, 0.0, true
	if len(v.Costs) == 0 {
		r.Fail(l.first(), phrase.New("the table of costs has none for %s", cells.WorkName(l.Names[layout.Unit], l.Names[layout.Trade])))
		return 0, false
	}
	given := slices.DeleteFunc(slices.Clone(v.Costs), func(c *layout.Column) bool { return layout.Lacks(l.At(c).Cell) })
	if len(given) == 0 {
		given = v.Costs[:1]
	}
	for _, c := range given {
		value, read := r.term(l, c, days, total)
		total, ok = total+value, ok && read
	}
	for _, c := range v.Discounts {
		if !layout.Lacks(l.At(c).Cell) {
			value, read := r.term(l, c, days, total)
			total, ok = total-math.Abs(value), ok && read
		}
	}
	if len(v.Costs)+len(v.Discounts) > 1 {
		total = cents(total)
		r.Note(phrase.New("The cost is worked out from: %s.", cells.Some(slices.Concat(v.Costs, v.Discounts))))
	}
	if ok && len(v.Checks) > 0 {
		total = r.checkExtension(l, total)
	}
	return total, ok && r.Within(l.first(), total, 0, model.MaxMoney)
}

// term reads one part of a cost. After the first, it may be a percentage of those so far.
func (r *reader) term(l *line, c *layout.Column, days int, sofar float64) (float64, bool) {
	at := l.At(c)
	if c != l.View.Costs[0] && (at.Kind == grid.Percent || c.Measure.Percent || strings.HasSuffix(at.Text, "%")) {
		percent, ok := r.Percent(at)
		return sofar * percent / 100, ok
	}
	value, m, ok := r.amount(&l.Line, c, anyMeasure)
	if m.PerQuantity == c.Measure.PerQuantity && m.Per == c.Measure.Per {
		at = l.View.Head(c)
	}
	if beside := r.measure(l.Of(heading.Measure).Text); c.Role == heading.Rate && l.View.Of[heading.Quantity] == nil && beside.Time+beside.Per != 0 {
		m.Per, m.PerQuantity = max(beside.Time, beside.Per), false
	} else if len(l.View.Checks) == 0 && (beside.PerQuantity || beside.Per != 0) {
		m.Per, m.PerQuantity, at = beside.Per, beside.PerQuantity, l.Of(heading.Measure)
	}
	switch {
	case !ok:
	case m.PerQuantity && l.View.Of[heading.Quantity] == nil:
		r.Fail(at, phrase.New("this is a rate, and the table has no quantity; give the cost of the whole work"))
		return 0, false
	case m.PerQuantity:
		quantity, measured := r.plain(&l.Line, heading.Quantity)
		r.Note(phrase.New("Amounts under %.40q were multiplied by the quantity.", c.Title))
		return cents(value * quantity), measured
	case (m.Per != 0 || m.Time != 0) && r.lacksDays(l):
		r.Fail(at, phrase.New("this is a cost for a length of time, and the bid has no days; give the cost of the whole work"))
		return 0, false
	case m.Per != 0 || m.Time != 0:
		times := cells.Choice("multiply", phrase.New("Multiply it by the bid's duration"))
		if r.Doubt(at, key.DayRates, phrase.New("%s is a cost for a length of time, not for the whole work.", at), times, cells.Choice("ignore", phrase.New("Take the figures as written"))) == "multiply" {
			return cents(value * float64(days) / r.workingDays(at, cmp.Or(m.Per, m.Time))), true
		}
	}
	return value, ok
}

// rate reads money for each working day, which the table may give by the week.
func (r *reader) rate(l *layout.Line, c *layout.Column) (float64, bool) {
	value, m, ok := r.amount(l, c, func(m notation.Measure) bool { return !m.PerQuantity })
	at := l.At(c)
	if period := cmp.Or(m.Per, m.Time, r.statedPer[c.Role]); ok && period > notation.Day {
		if period == cmp.Or(c.Measure.Per, c.Measure.Time) {
			at = l.View.Head(c)
		}
		value = cents(value / r.workingDays(at, period))
	}
	if ok && m.PerQuantity {
		r.Fail(l.View.Head(c), phrase.New("this must be money for each working day; convert the column"))
		return 0, false
	}
	return value, ok && r.Within(l.At(c), value, 0, model.MaxMoney)
}

// price reads what the client pays for a work, or a buyer for a unit.
func (r *reader) price(l *line, role heading.Role) (float64, bool) {
	c := l.View.Of[role]
	if c.Measure.Per != 0 || c.Measure.PerQuantity {
		r.Fail(l.View.Head(c), phrase.New("this is a rate; give the price of the whole work"))
		return 0, false
	}
	value, _, ok := r.amount(&l.Line, c, func(m notation.Measure) bool { return m.Per == 0 && !m.PerQuantity })
	return value, ok && r.Within(l.At(c), value, 0, model.MaxMoney)
}
