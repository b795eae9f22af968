package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// itemForm holds a copy of one entry of a project's list, such as a hire, while it is edited.
type itemForm interface {
	kit.Part[*Feature]
	// Check marks the fields that are still to be answered.
	Check(f *Feature)
	Save(d *state.Draft)
}

// itemFields are the ids of every form's fields that can refuse an entry.
var itemFields = kit.ListNames(max(model.MaxTrades, state.MostStandIns), func(i int) string { return kit.IndexedID("item-number", i) },
	"item-name", "item-days", "item-count", "item-amount", "item-price", "item-lag", "item-from", "item-to", "item-trade-1", stagesTotalID)

// itemDialog frames a form. Nothing changes until it is saved.
type itemDialog struct {
	Title string
	Form  itemForm
	// Delete is nil for a new entry.
	Delete func(*state.Draft)
	Wide   bool
	// Saved, when given, follows the change.
	Saved func()

	// epoch is that in which the form's indexes hold.
	epoch int
}

func (f *Feature) openItem(c *itemDialog) {
	c.epoch = f.session.Epoch()
	f.page.ForgetEntries(itemFields...)
	f.openDialog(c)
}

// stale reports whether an undo or another tab has changed the job since the form was opened.
func (c *itemDialog) stale(f *Feature) bool { return c.epoch != f.session.Epoch() }

func (c *itemDialog) Build(f *Feature) g.Node {
	if c.stale(f) {
		return f.gone()
	}
	apply := func(label string, change func(*state.Draft)) {
		if c.stale(f) || !f.edit(label, change) {
			return
		}
		f.page.CloseDialog()
		if c.Saved != nil {
			c.Saved()
		}
	}
	save := func() {
		c.Form.Check(f)
		if f.page.EntriesRight(itemFields...) {
			apply(words.EditOf(c.Title), c.Form.Save)
		}
	}
	return kit.Dialog{Title: c.Title, Wide: c.Wide, Body: c.Form.Build(f), Actions: g.Group{
		g.If(c.Delete != nil, kit.Button{
			ID: "delete-item", Label: words.T("Delete"), Kind: kit.Danger, Class: "apart",
			OnClick: func() { apply(words.T("deleting"), c.Delete) },
		}.Build(f.page)),
		okCancel(f, "save-item", words.T("Done"), save),
	}}.Build(f.page)
}

// slot is the place of an entry in its list. That of a new one is the list's length.
type slot[T any] struct {
	Index int
	Value T
}

// slotIn copies an entry or, at the end of the list, starts a fresh one.
func slotIn[T any](list []T, index int, fresh T) slot[T] {
	if index < len(list) {
		fresh = list[index]
	}
	return slot[T]{index, fresh}
}

func (s slot[T]) putIn(list *[]T) {
	*list = slices.Replace(*list, s.Index, min(s.Index+1, len(*list)), s.Value)
}

// ifStored returns how to delete an entry, or nil for one that is not in a list of this length yet.
func ifStored(index, length int, remove func(*state.Draft)) func(*state.Draft) {
	if index < length {
		return remove
	}
	return nil
}

// require marks a field that has not been answered, unless it has refused an entry already.
func (f *Feature) require(id string, answered bool, cause string) {
	if _, refused := f.page.Refusal(id); !answered && !refused {
		f.page.Mark(id, "", cause)
	}
}

func nameField(f *Feature, example string, name *string) g.Node {
	return kit.Field{
		ID: "item-name", Label: words.T("Name"), Placeholder: example, Text: *name, Commit: kit.StoringName(name), Attributes: h.AutoFocus(),
	}.Build(f.page)
}

// dayEntry is a day in a form: a date when the job has a calendar, and otherwise a number.
type dayEntry struct {
	Date *model.Date
	Day  int
}

// dayEntryAt reads a day that the project has.
func dayEntryAt(p *model.Project, m model.Moment, day int) dayEntry {
	if p.Calendar != nil {
		if date, dated := p.DateAt(m); dated {
			return dayEntry{Date: &date}
		}
	}
	return dayEntry{Day: day}
}

func (e *dayEntry) field(f *Feature, field kit.Field) g.Node {
	if f.session.Project().Calendar == nil {
		field.Unit = words.T("day number")
		return countField(f, field, entry.Day, &e.Day)
	}
	return dateField(f, field, &e.Date)
}

// save sets the day at a moment.
func (e *dayEntry) save(d *state.Draft, m model.Moment, day *int) {
	*day = e.Day
	d.ForgetDate(m)
	if e.Date != nil {
		d.SetDate(m, *e.Date)
	}
}

// dateField is a form's field for a date, which is nil while the field is empty.
func dateField(f *Feature, field kit.Field, date **model.Date) g.Node {
	return kit.DateField{
		Field: field, Date: *date,
		Set:   func(d model.Date) error { return kit.Storing(date)(&d) },
		Clear: func() error { return kit.Storing(date)(nil) },
	}.Build(f.page)
}

// ticks offers some items, of which any may be chosen. It keeps the chosen in order, and never changes the list in place.
type ticks struct {
	ID, Legend string
	Count      int
	Name       func(int) string
	Chosen     *[]int
	// Barred are left out.
	Barred []int
}

func (c ticks) Build(f *Feature) g.Node {
	pager := kit.Pager{ID: c.ID, Total: c.Count, Size: 60}
	first, end := pager.Span(f.page)
	var boxes g.Group
	for i := first; i < end; i++ {
		if slices.Contains(c.Barred, i) {
			continue
		}
		boxes = append(boxes, kit.Check{
			ID: kit.IndexedID(c.ID, i), Label: c.Name(i), Checked: slices.Contains(*c.Chosen, i),
			OnChange: func(on bool) { *c.Chosen = toggled(*c.Chosen, i, on) },
		}.Build(f.page))
	}
	return g.If(boxes != nil || first > 0, h.FieldSet(h.Legend(g.Text(c.Legend)), h.Div(h.Class("targets"), boxes), pager.Build(f.page)))
}

// toggled returns a sorted copy of a set with or without an item. It is never nil.
func toggled(set []int, item int, in bool) []int {
	set = slices.DeleteFunc(append([]int{}, set...), func(i int) bool { return i == item })
	if in {
		set = append(set, item)
	}
	slices.Sort(set)
	return set
}
