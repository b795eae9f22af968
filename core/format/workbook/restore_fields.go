package workbook

import (
	"reflect"
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/phrase"
)

var errStruck = phrase.New("this is struck through; clear the cell, or take the line off")

// finder returns a subject's cell in a column, and false if the sheet lacks the column.
type finder func(c column) (cells.Ref, bool)

// saysNothing reports whether a cell leaves its field as it is.
// A name may be "-" or "none", and so may a list for which none differs from left out.
func saysNothing(c column, at cells.Ref) bool {
	meant := c.Subject != "" && c.Type.Kind() != reflect.Slice
	return at.Blank() || !meant && cells.Empty(at.Cell)
}

// readColumns fills a subject from its cells. An object that any cell brings about must have all that it requires.
func (r *restorer) readColumns(v *cells.Values, columns []column, subject reflect.Value, find finder) {
	var empty []func()
	for _, c := range columns {
		switch at, found := find(c); {
		case !found:
		case saysNothing(c, at):
			empty = append(empty, func() { r.require(v, c, at, subject) })
		case at.Struck:
			r.Fail(at, errStruck)
		default:
			c.edit(subject, func(value reflect.Value) { r.readCell(v, c, at, value) })
		}
	}
	for _, check := range empty {
		check()
	}
}

// require logs an empty cell that may not be so, by reading it: each kind then says what it needs.
func (r *restorer) require(v *cells.Values, c column, at cells.Ref, subject reflect.Value) {
	owner := c.owner(subject)
	switch {
	case !owner.IsValid(), c.Presence(owner) != fields.Required, c.Kind == fields.Text:
	case c.Kind == fields.Day, c.Kind == fields.Finish:
		r.Fail(at, phrase.New("the cell is empty; it needs a day"))
	default:
		r.readCell(v, c, at, reflect.New(fields.Pointee(c.Type)).Elem())
	}
}

func (r *restorer) readCell(v *cells.Values, c column, at cells.Ref, value reflect.Value) {
	switch {
	case c.Kind == fields.Weekday:
		days := workdays(at.Text)
		if days == nil {
			r.Fail(at, phrase.New("this must list the days worked, such as Mon, Tue, Wed, Thu, Fri"))
		}
		value.Set(reflect.ValueOf(days))
	case c.IsList():
		r.readItems(v, c, at, value)
	default:
		r.readSingle(v, c, at, value)
	}
}

func (r *restorer) readItems(v *cells.Values, c column, at cells.Ref, list reflect.Value) {
	if cells.Empty(at.Cell) {
		return
	}
	items := splitItems(at.Text)
	switch {
	case list.Kind() == reflect.Array && len(items) != list.Len():
		r.Fail(at, phrase.New("this must list %d values, parted by semicolons", list.Len()))
		return
	case list.Kind() == reflect.Slice && len(items) > 0:
		list.Set(reflect.MakeSlice(list.Type(), len(items), len(items)))
	}
	for i, item := range items {
		at.Cell = grid.TextCell(item)
		r.readSingle(v, c, at, list.Index(i))
	}
}

func (r *restorer) readSingle(v *cells.Values, c column, at cells.Ref, value reflect.Value) {
	switch {
	case c.Kind == fields.Flag:
		value.SetBool(ticked(at, r.Log))
	case c.format() == tables.Mark:
		if ticked(at, r.Log) {
			c.SetWord(value, c.Words[1])
		}
	case c.Kind == fields.Text:
		value.SetString(r.exact.of(c.Subject, at.Text))
	case c.Kind == fields.Word:
		c.SetWord(value, c.Words[max(0, oneOf(at, r.Log, c.Words...))])
	case c.Subject != "":
		index, _ := r.named(at, c.Subject)
		c.SetFigure(value, float64(index+1))
	default:
		if figure, ok := r.figure(v, c, at); ok {
			c.SetFigure(value, figure)
			r.noteDate(v, c, at, value)
		}
	}
}

// noteDate keeps the date from which a day was read.
func (r *restorer) noteDate(v *cells.Values, c column, at cells.Ref, day reflect.Value) {
	if (c.Kind == fields.Day || c.Kind == fields.Finish) && cells.IsDate(at.Cell) {
		r.dates[dayIn(day)], _ = v.Date(at)
	}
}

// figure reads a number of any kind as files hold it.
func (r *restorer) figure(v *cells.Values, c column, at cells.Ref) (figure float64, ok bool) {
	widen := func(whole int, ok bool) (float64, bool) { return float64(whole), ok }
	switch c.Kind {
	case fields.Day:
		return widen(v.Arrival(at, r.timeline))
	case fields.Finish:
		return widen(v.Deadline(at, r.timeline))
	case fields.Date:
		date, ok := v.Date(at)
		return float64(date), ok
	case fields.Percent:
		figure, ok = v.Percent(at)
	case fields.Number:
		figure, ok = v.Number(at)
	case fields.Money:
		if c.Least == 0 {
			return v.Money(at, 0, true)
		}
		figure, ok = v.Figure(at, phrase.New("an amount of money"), func(unit string) bool { return v.Sign(at, unit) })
	default:
		return widen(v.Whole(at, int(c.Least), int(c.Most)))
	}
	if ok && fields.Pointee(c.Type).Kind() == reflect.Int {
		at.Value, at.Kind = figure, grid.Number
		return widen(v.Whole(at, int(c.Least), int(c.Most)))
	}
	return figure, ok && v.Within(at, figure, c.Least, c.Most)
}

// named finds the unit, trade or site work in a cell.
func (r *restorer) named(at cells.Ref, subject fields.Subject) (int, bool) {
	index, found := r.indexOf[subject][at.Text]
	if !found {
		index, found = r.indexOf[subject][grid.Key(at.Text)]
	}
	switch {
	case at.Blank():
		r.Fail(at, phrase.New("the cell is empty; it needs a name"))
	case found:
	case subject == fields.AboutSiteWork:
		r.Fail(at, phrase.New("no site work has this name"))
	default:
		r.Fail(at, phrase.New("the Bids sheet has no such name; give it one name on every sheet, or delete this row"))
	}
	return index, found && !at.Blank()
}

// know lets other cells refer to a subject's items by their labels.
func (r *restorer) know(subject fields.Subject, labels []string) {
	indices := map[string]int{}
	for i, label := range slices.Backward(labels) {
		indices[grid.Key(label)], indices[numberedLabel(i)] = i, i
	}
	r.indexOf[subject] = indices
}

// readCalendar comes first, since days are given as dates. It reports whether they can be read.
// Clearing the start date takes the calendar away, with its week and its holidays.
func (r *restorer) readCalendar(terms *termSheet) bool {
	start, week := calendarColumn("start"), calendarColumn("workdays")
	if at, _ := terms.find(start); saysNothing(start, at) {
		return true
	}
	before := len(r.Report.Faults)
	r.readColumns(terms.Values, []column{start, week}, fields.Root(r.project), terms.find)
	r.readOwnSheet(calendarColumn("holidays"))
	if len(r.Report.Faults) > before || len(r.project.Calendar.Workdays) == 0 {
		return false
	}
	r.timeline = r.project.Calendar.Timeline()
	return true
}

func calendarColumn(name string) column {
	calendar := fields.Project.Field("calendar")
	return newColumn(calendar.Of.Field(name), []*fields.Field{calendar})
}

// afterCalendar leaves out what readCalendar has read.
func afterCalendar(columns []column) []column {
	return slices.DeleteFunc(columns, func(c column) bool {
		return c.Since == 1 && len(c.within) > 0 && c.within[0].Name == "calendar"
	})
}
