package job

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// columnDialog enters a column for many units at once: filled down from one value, or pasted from a spreadsheet.
type columnDialog struct {
	pastedColumn
	Pasting bool
	// MonthFirst is the user's answer when pasted dates can be read both ways.
	MonthFirst *bool

	// These fill down from First to Last. Days rise by Step for each unit.
	Last, Step int
	Day        *int
	Date       *model.Date
	Typed      model.Date
	Amount     *float64
	Type       typePicker
}

var columnFields = []string{"fill-day", "fill-day-date", "fill-step", "fill-amount", newTypeID}

func (f *Feature) showColumn(column unitColumn, first int, pasted string) {
	c := &columnDialog{pastedColumn: pastedColumn{column, first, pasted}, Pasting: pasted != "", Last: len(f.session.Project().Units) - 1}
	c.startFrom(f)
	f.openDialog(c)
}

// startFrom offers the first unit's own value to fill down.
func (c *columnDialog) startFrom(f *Feature) {
	f.page.ForgetEntries(columnFields...)
	unit := f.session.Project().Units[c.First]
	c.Day, c.Amount, c.Type = unit.Deadline, unit.CompletionPayment, typePicker{Name: unit.Type}
	if c.Column == releaseColumn {
		c.Day = &unit.NotBefore
	}
	c.Date = nil
	if c.Column == penaltyColumn {
		c.Amount = &unit.LatePenaltyPerDay
	}
}

func (c *columnDialog) Build(f *Feature) g.Node {
	count, columns := len(f.session.Project().Units), f.unitColumns(true)
	c.First = min(c.First, count-1)
	c.Last = max(c.First, min(c.Last, count-1))
	c.Pasting = c.Pasting || c.Column == nameColumn
	way, form := 0, c.fillForm
	if c.Pasting {
		way, form = 1, c.pasteForm
	}
	units := kit.ListNames(count, f.show.UnitName)
	values, err := c.values(f)
	return kit.Dialog{
		Title: words.T("Fill or paste"),
		Body: g.Group{
			kit.Fields(kit.Select{
				ID: "fill-what", Label: words.T("Column"), Options: kit.ListNames(len(columns), func(i int) string { return f.columnTitle(columns[i]) }), Selected: slices.Index(columns, c.Column),
				OnChange: func(i int) {
					c.Column = columns[i]
					c.startFrom(f)
				},
			}.Build(f.page), kit.Select{ID: "fill-first", Label: words.T("From"), Options: units, Selected: c.First, OnChange: func(u int) { c.First = u }}.Build(f.page)),
			g.If(c.Column != nameColumn, kit.Segmented{
				ID: "fill-way", Label: words.T("Fill or paste"), Options: []string{words.T("Fill down"), words.T("Paste a column")}, Selected: way,
				OnChange: func(way int) { c.Pasting = way == 1 },
			}.Build(f.page)),
			form(f, units),
			c.preview(f, values, err),
		},
		Actions: okCancel(f, "fill-apply", words.T("Fill in"), func() { c.apply(f) }),
	}.Build(f.page)
}

func (c *columnDialog) fillForm(f *Feature, units []string) g.Node {
	fields := g.Group{kit.Select{ID: "fill-last", Label: words.T("Down to"), Options: units, Selected: c.Last, OnChange: func(u int) { c.Last = u }}.Build(f.page)}
	setDay := func(day *int) error {
		c.Day, c.Date = day, nil
		if c.Typed != 0 && f.show.Timeline() != nil {
			c.Date = new(c.Typed)
		}
		return nil
	}
	switch title := f.columnTitle(c.Column); {
	case c.Column.holdsDays():
		fields = append(fields,
			present.DayField{Field: kit.Field{ID: "fill-day", Label: title}, Day: c.Day, Typed: &c.Typed, Set: setDay, IsFinish: c.Column == deadlineColumn}.Build(f.page, f.show),
			countField(f, kit.Field{ID: "fill-step", Label: words.T("Each next plot later by"), Unit: words.T("working days")}, entry.Day, &c.Step))
	case c.Column.holdsMoney():
		fields = append(fields, kit.NumberField{
			Field: kit.Field{ID: "fill-amount", Label: title}, Rule: entry.Money, Value: *cmp.Or(c.Amount, new(0.0)), Empty: c.Amount == nil,
			Set: func(amount float64) error { return kit.Storing(&c.Amount)(&amount) },
		}.Build(f.page))
	default:
		fields = append(fields, c.Type.Build(f))
	}
	return kit.Fields(fields)
}

func (c *columnDialog) pasteForm(f *Feature, _ []string) g.Node {
	order := func(id, label string, monthFirst bool) g.Node {
		return kit.Check{
			ID: id, Group: "date-order", Label: label, Checked: c.MonthFirst != nil && *c.MonthFirst == monthFirst, OnChange: func(bool) { c.MonthFirst = &monthFirst },
		}.Build(f.page)
	}
	return g.Group{
		textArea(f, "fill-text", words.T("One line for each plot; an empty line changes nothing"), 5, &c.Text),
		g.If(len(c.dateOrders(f)) > 1, kit.Choices(words.T("These dates can be read two ways. Which comes first?"), false,
			order("day-first", words.T("The day"), false), order("month-first", words.T("The month"), true))),
	}
}

// values returns what would be entered: nothing while a question is open.
func (c *columnDialog) values(f *Feature) ([]unitValue, error) {
	if c.Pasting {
		if orders := c.dateOrders(f); len(orders) == 1 {
			return c.read(f, orders[0])
		} else if c.MonthFirst == nil {
			return nil, nil
		}
		return c.read(f, *c.MonthFirst)
	}
	var values []unitValue
	for u := c.First; u <= c.Last; u++ {
		switch {
		case c.Column == typeColumn:
			values = append(values, unitValue{Unit: u, Text: c.Type.Name})
		case c.Column.holdsDays() && c.Day != nil:
			values = append(values, c.dayOf(f, u))
		case c.Column.holdsMoney() && c.Amount != nil:
			values = append(values, unitValue{Unit: u, Number: *c.Amount})
		}
	}
	return values, nil
}

// dayOf returns a unit's day when filling down. Those that have the typed day keep the typed date.
func (c *columnDialog) dayOf(f *Feature, u int) unitValue {
	value := unitValue{Unit: u, Number: min(model.MaxDays+1, float64(*c.Day)+float64(u-c.First)*float64(c.Step))}
	if int(value.Number) == *c.Day {
		value.Date = c.Date
	}
	return value
}

// preview shows the first values and the last, as they were understood.
func (c *columnDialog) preview(f *Feature, values []unitValue, err error) g.Node {
	if err != nil {
		return kit.FieldError("fill-text", err.Error())
	}
	var lines g.Group
	for i, value := range values {
		if i < 2 || i == len(values)-1 {
			lines = append(lines, h.Li(g.Text(words.Of(f.show.UnitName(value.Unit), f.valueText(c.Column, value)))))
		} else if i == 2 {
			lines = append(lines, h.Li(g.Text("…")))
		}
	}
	return g.If(lines != nil, h.Ul(h.ID("fill-preview"), h.Class("fill-preview"), lines))
}

func (c *columnDialog) apply(f *Feature) {
	values, err := c.values(f)
	switch {
	case !c.Pasting && (!f.page.EntriesRight(columnFields...) || !c.Type.ready(f)):
	case err != nil:
		f.page.Command("focus", "fill-text")
	case len(values) == 0:
		f.page.Notify(kit.Notice{Key: "failure", Kind: kit.Warning, Text: words.T("Something above is still to be answered.")})
	case f.edit(words.EditOf(f.columnTitle(c.Column)), func(d *state.Draft) { setColumn(d, c.Column, values) }):
		f.page.CloseDialog()
	}
}
