package progress

import (
	"errors"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// recordDialog gives all that can be said of one work. Nothing changes until it is saved, so dates may be entered in any order.
type recordDialog struct {
	// project and result are the job on the status day of the record, and planned is what was expected before.
	project         *model.Project
	result, planned *evaluate.Result
	save            func(progress.Entry) error
	// pick lets the user choose the work.
	pick bool

	work  progress.Work
	state evaluate.State
	// actual has both a finish and days left; the state says which counts.
	actual model.Actual
	hold   int
	err    error
}

var recordFields = []string{
	"record-start", "record-start-date", "record-finish", "record-finish-date", "record-hold", "record-hold-date", "record-left", "record-gang", "record-cost",
}

// correct changes a work's record at once, and leaves the status date alone.
func (f *Feature) correct(w progress.Work) {
	r := f.session.Result()
	save := func(e progress.Entry) error {
		return f.record(words.T("the record of %s", f.show.WorkName(w.Unit, w.Trade)), progress.Update{Day: r.StatusDay, Entries: []progress.Entry{e}})
	}
	f.openDialog((&recordDialog{project: f.session.Project(), result: r, planned: r, save: save}).turnTo(f, w))
}

func (f *Feature) pendingDialog(w progress.Work) *recordDialog {
	u := f.update()
	return (&recordDialog{project: u.project, result: u.result, planned: u.base, save: func(e progress.Entry) error { return f.enter(e) }}).turnTo(f, w)
}

func (f *Feature) enterInDetail(w progress.Work) { f.openDialog(f.pendingDialog(w)) }

// enterAnother starts at the open work that is due soonest.
func (f *Feature) enterAnother() {
	r := f.update().result
	var soonest *progress.Work
	for _, w := range progress.Due(r, r.Duration) {
		if w.Of(r).State == evaluate.Open && (soonest == nil || w.Of(r).Start < soonest.Of(r).Start) {
			soonest = &w
		}
	}
	if soonest == nil {
		soonest = &progress.Work{}
	}
	dialog := f.pendingDialog(*soonest)
	dialog.pick = true
	f.openDialog(dialog)
}

func (c *recordDialog) turnTo(f *Feature, w progress.Work) *recordDialog {
	f.page.ForgetEntries(recordFields...)
	c.work, c.state, c.hold, c.err = w, w.Of(c.result).State, w.In(c.project).NotBefore, nil
	if c.canBegin() {
		planned := w.Of(c.planned).Span
		c.actual = *likely(c.project, c.result, w, planned, evaluate.UnderWay)
		c.actual.Finish = likely(c.project, c.result, w, planned, evaluate.Done).Finish
	}
	return c
}

func (c *recordDialog) canBegin() bool {
	return c.result.StatusDay > 0 && !c.work.Of(c.result).Absent()
}

func (c *recordDialog) Build(f *Feature) g.Node {
	dialog := kit.Dialog{Title: f.show.WorkName(c.work.Unit, c.work.Trade)}
	body := g.Group{g.Iff(c.pick, func() g.Node { return c.picker(f) })}
	if c.work.Of(c.result).Absent() {
		dialog.Body = append(body, kit.Muted(words.T("This plot has no such work.")))
		return dialog.Build(f.page)
	}
	states := []evaluate.State{evaluate.Done, evaluate.UnderWay, evaluate.Open}
	choice := kit.Muted(words.T("No day has been worked yet. Move the status date on to record a start."))
	if c.canBegin() {
		choice = kit.Segmented{
			ID: "record-state", Label: dialog.Title, Options: kit.ListNames(len(states), func(i int) string { return stateName(states[i]) }),
			Selected: slices.Index(states, c.state), OnChange: func(i int) {
				f.page.ForgetEntries(recordFields...)
				c.state, c.err = states[i], nil
			},
		}.Build(f.page)
	}
	save := kit.Button{ID: "record-save", Label: words.T("Save"), Kind: kit.Primary, OnClick: func() { c.send(f) }}
	if c.state == evaluate.Open && c.work.In(c.project).Actual != nil && c.work.Of(c.planned).State != evaluate.Open {
		save.Label = words.T("Remove the record")
	}
	dialog.Body = append(body, c.facts(f), choice, c.fields(f), f.failure("record-fault", c.err))
	dialog.Actions = g.Group{kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page), save.Build(f.page)}
	return dialog.Build(f.page)
}

func (c *recordDialog) picker(f *Feature) g.Node {
	return kit.Fields(
		kit.Select{
			ID: "record-unit", Label: words.T("Plot"), Options: kit.ListNames(len(c.project.Units), f.show.UnitName), Selected: c.work.Unit,
			OnChange: func(u int) { c.turnTo(f, progress.Work{Unit: u, Trade: c.work.Trade}) },
		}.Build(f.page),
		kit.Select{
			ID: "record-trade", Label: words.T("Trade"), Options: kit.ListNames(len(c.project.Trades), f.show.TradeName), Selected: c.work.Trade,
			OnChange: func(t int) { c.turnTo(f, progress.Work{Unit: c.work.Unit, Trade: t}) },
		}.Build(f.page),
	)
}

func (c *recordDialog) facts(f *Feature) g.Node {
	pair := func(label, value string) g.Node { return h.Div(h.Dt(g.Text(label)), h.Dd(g.Text(value))) }
	work := c.work.Of(c.result)
	facts := g.Group{pair(words.T("Status date"), f.show.ShortDay(c.result.StatusDay))}
	if booked := c.work.In(c.project).Baseline; booked != nil {
		facts = append(facts, pair(words.T("Baseline"), f.days(booked.Start, booked.Finish)))
	}
	if work.State != evaluate.Done {
		facts = append(facts, pair(words.T("Forecast"), f.days(work.Start, work.Finish)))
	}
	return g.Group{
		h.Dl(h.Class("pairs"), facts),
		g.If(work.OutOfSequence, kit.Notice{Kind: kit.Warning, Text: words.T("It began out of sequence, before the work that it follows allowed. What comes after it still waits for that work.")}.Build(f.page)),
	}
}

func (c *recordDialog) fields(f *Feature) g.Node {
	if c.state == evaluate.Open {
		hold := present.DayField{
			Field: kit.Field{ID: "record-hold", Label: words.T("Hold until"), Help: words.T("It will not start before this day. Leave it empty for no hold.")},
			Set: func(day *int) error {
				if c.hold = 0; day != nil {
					c.hold = *day
				}
				return nil
			},
		}
		if c.hold > 0 {
			hold.Day = &c.hold
		}
		return kit.Fields(hold.Build(f.page, f.show))
	}
	day := func(id, label string, value *int, isFinish bool) g.Node {
		return present.DayField{Field: kit.Field{ID: id, Label: label}, Day: value, IsFinish: isFinish, Set: func(day *int) error {
			if day == nil {
				return errors.New(words.T("Give the day."))
			}
			*value = *day
			return nil
		}}.Build(f.page, f.show)
	}
	count := func(id, label string, value *int, from, most int) g.Node {
		return kit.NumberField{Field: kit.Field{ID: id, Label: label}, Rule: entry.Count(most), Value: float64(*value + from), Set: func(n float64) error {
			*value = int(n) - from
			return nil
		}}.Build(f.page)
	}
	a, w := &c.actual, c.work
	return kit.Fields(
		day("record-start", words.T("Started"), &a.Start, false),
		g.Iff(c.state == evaluate.Done, func() g.Node { return day("record-finish", words.T("Finished"), &a.Finish, true) }),
		g.Iff(c.state == evaluate.UnderWay, func() g.Node { return count("record-left", words.T("Days left"), &a.RemainingDays, 0, model.MaxDays) }),
		kit.Select{
			ID: "record-firm", Label: words.T("Firm"), Selected: a.Mode, OnChange: func(mode int) { a.Mode = mode },
			Options: kit.ListNames(len(w.In(c.project).Modes), func(mode int) string { return f.show.BidName(w.Unit, w.Trade, mode) }),
		}.Build(f.page),
		count("record-gang", words.T("Gang"), &a.Crew, 1, model.MaxCrews),
		g.Iff(!f.show.HideMoney, func() g.Node { return c.cost(f) }),
	)
}

func (c *recordDialog) cost(f *Feature) g.Node {
	a := &c.actual
	field := kit.NumberField{
		Field: kit.Field{
			ID: "record-cost", Label: words.T("Cost"), Unit: c.project.Currency, Placeholder: f.show.Cents(c.work.In(c.project).Modes[a.Mode].Cost),
			Help: words.T("Leave it empty if it is as bid."),
		},
		Rule: entry.Money, Empty: a.Cost == nil,
		Set:   func(cost float64) error { a.Cost = &cost; return nil },
		Clear: func() error { a.Cost = nil; return nil },
	}
	if a.Cost != nil {
		field.Value = *a.Cost
	}
	return field.Build(f.page)
}

func (c *recordDialog) send(f *Feature) {
	if !f.page.EntriesRight(recordFields...) {
		return
	}
	actual := c.actual
	said := progress.Entry{Work: c.work, Actual: &actual}
	switch c.state {
	case evaluate.Open:
		said.Actual, said.HoldUntil = nil, new(c.hold)
	case evaluate.UnderWay:
		actual.Finish = 0
	case evaluate.Done:
		actual.RemainingDays = 0
	}
	if c.err = c.save(said); c.err == nil {
		f.page.CloseDialog()
	}
}
