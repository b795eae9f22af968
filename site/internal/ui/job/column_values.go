package job

import (
	"cmp"
	"errors"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// unitValue is one unit's entry in a column: a text, a day or an amount, as the column has it.
type unitValue struct {
	Unit   int
	Text   string
	Number float64
	// Date, when given, is the one that was typed for the day, and may be no working day.
	Date *model.Date
}

// setColumn enters values as one edit.
func setColumn(d *state.Draft, column unitColumn, values []unitValue) {
	types := map[int]string{}
	for _, value := range values {
		switch unit := &d.Units[value.Unit]; column {
		case nameColumn:
			unit.Name = value.Text
		case typeColumn:
			types[value.Unit] = value.Text
		case releaseColumn, deadlineColumn:
			d.SetDay(column.moment(value.Unit), new(int(value.Number)))
			if value.Date != nil {
				d.SetDate(column.moment(value.Unit), *value.Date)
			}
		case penaltyColumn:
			unit.LatePenaltyPerDay = value.Number
		case saleColumn:
			d.SetPlotPrice(value.Unit, value.Number)
		}
	}
	if len(types) > 0 {
		d.SetTypes(types)
	}
}

func (f *Feature) valueText(column unitColumn, value unitValue) string {
	switch {
	case value.Date != nil:
		return f.page.Locale.Date(*value.Date)
	case column == releaseColumn:
		return f.show.StartDay(int(value.Number))
	case column == deadlineColumn:
		return f.show.FinishDay(int(value.Number))
	case column.holdsMoney():
		return f.show.Money(value.Number)
	}
	return cmp.Or(value.Text, words.None)
}

// pastedColumn is lines of text for the units from First on. An empty line leaves its unit alone.
type pastedColumn struct {
	Column unitColumn
	First  int
	Text   string
}

func (c pastedColumn) lines() []string {
	return strings.Split(strings.TrimRight(strings.ReplaceAll(c.Text, "\r\n", "\n"), " \t\n"), "\n")
}

// dateOrders returns the orders of day and month, as values of monthFirst, that the dates leave open.
func (c pastedColumn) dateOrders(f *Feature) []bool {
	var dayFirst, monthFirst, differ bool
	for _, line := range c.lines() {
		one, oneOK := entry.ReadDate(f.page.Locale, line, false)
		other, otherOK := entry.ReadDate(f.page.Locale, line, true)
		dayFirst, monthFirst, differ = dayFirst || oneOK && !otherOK, monthFirst || otherOK && !oneOK, differ || oneOK && otherOK && one != other
	}
	if differ && !dayFirst && !monthFirst && c.Column.holdsDays() && f.show.Timeline() != nil {
		return []bool{false, true}
	}
	return []bool{monthFirst && !dayFirst}
}

// read returns the values, or an error that names the first line that is wrong.
func (c pastedColumn) read(f *Feature, monthFirst bool) ([]unitValue, error) {
	lines, room := c.lines(), len(f.session.Project().Units)-c.First
	if len(lines) > room {
		return nil, errors.New(words.T("There are more lines (%d) than plots from %s on (%d). Leave out any heading, or add the plots first.", len(lines), f.show.UnitName(c.First), room))
	}
	var values []unitValue
	for i, line := range lines {
		value := unitValue{Unit: c.First + i, Text: strings.TrimSpace(line)}
		if value.Text == "" {
			continue
		}
		var err error
		if value.Number, err = c.number(f, value.Text, monthFirst); err != nil {
			return nil, errors.New(words.T("Line %d, “%.40s”, for %s: %s", i+1, value.Text, f.show.UnitName(value.Unit), err.Error()))
		}
		if date, ok := entry.ReadDate(f.page.Locale, value.Text, monthFirst); ok && c.Column.holdsDays() && f.show.Timeline() != nil {
			value.Date = &date
		}
		values = append(values, value)
	}
	return values, nil
}

func (c pastedColumn) number(f *Feature, text string, monthFirst bool) (float64, error) {
	l, timeline := f.page.Locale, f.show.Timeline()
	switch {
	case strings.Contains(text, "\t"):
		return 0, errors.New(words.T("Paste one column at a time."))
	case c.Column.holdsMoney():
		return entry.Money.Read(l, text)
	case !c.Column.holdsDays():
		return 0, nil
	case timeline == nil:
		return entry.Day.Read(l, text)
	}
	date, ok := entry.ReadDate(l, text, monthFirst)
	switch start := f.session.Project().Calendar.Start; {
	case !ok:
		return 0, errors.New(words.T("Give a date such as %s, written like the others.", start.String()))
	case c.Column == releaseColumn:
		return float64(timeline.Day(date)), nil
	case date < start:
		return 0, errors.New(words.BeforeStart(l.Date(start)))
	}
	return float64(timeline.Finish(date)), nil
}
