package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// dueItem is the frame of a row of the weekly update.
type dueItem struct {
	id                   func(stem string) string
	name, help           string
	mark, note, controls g.Node
	// entered marks a row with an exception, which reset takes back.
	entered     bool
	editing     string
	edit, reset func()
}

func (c dueItem) Build(f *Feature) g.Node {
	reset := kit.Button{
		ID: c.id("due-reset"), Heir: c.id("due-edit"), Label: words.T("As planned: %s", c.name),
		Icon: "undo", Kind: kit.Quiet, IconOnly: true, OnClick: c.reset,
	}
	edit := kit.Button{ID: c.id("due-edit"), Label: c.editing, Icon: "edit", Kind: kit.Quiet, IconOnly: true, OnClick: c.edit}
	return h.Li(h.ID(c.id("due")), g.If(c.entered, h.Class("entered")),
		h.Div(h.Class("due-work with-mark"), c.mark, h.Div(h.Strong(g.Text(c.name)), toned("help", c.help), c.note)),
		c.controls,
		h.Div(h.Class("due-tools"), g.If(c.entered, reset.Build(f.page)), edit.Build(f.page)),
	)
}

// dueRow is one work of the weekly update. The commonest exceptions need no dialog.
type dueRow struct{ progress.Work }

func (c dueRow) id(stem string) string { return workID(stem, c.Work) }

func (c dueRow) Build(f *Feature) g.Node {
	u := f.update()
	name, planned, now := f.workName(c.Work), c.Of(u.base), c.Of(u.result)
	var note string
	switch hold := c.In(u.project).NotBefore; {
	case now.State == evaluate.Open && hold >= u.Day && u.has(c.Work):
		note = words.T("On hold until %s", f.show.ShortDay(hold))
	case u.has(c.Work):
		note = words.T("Now %s", f.days(now.Start, now.Finish))
	case now.Span != planned.Span && u.Day >= u.base.StatusDay:
		note = words.T("Held up by earlier work: %s", f.days(now.Start, now.Finish))
	}
	return dueItem{
		id: c.id, name: name, mark: f.swatch(c.Work), entered: u.has(c.Work),
		help:     dotted(f.bidName(c.Work, now.Mode), f.days(planned.Start, planned.Finish)),
		note:     g.Group{toned("due-note", note), g.If(now.OutOfSequence, kit.Badge("warn", "alert", words.T("Out of sequence")))},
		controls: g.Group{c.states(f, u, name), c.finish(f, u, name)},
		editing:  words.T("Dates, gang, cost or hold: %s", name),
		edit:     func() { f.enterInDetail(c.Work) },
		reset:    func() { f.refused(f.keep(f.update().without(c.Work))) },
	}.Build(f)
}

func (c dueRow) states(f *Feature, u *pending, name string) g.Node {
	states, now := allStates, c.Of(u.result).State
	if c.Of(u.base).State != evaluate.Open && now != evaluate.Open {
		states = states[:2] // an earlier record is removed in the dialog, and not by a slip of the finger
	}
	return kit.Segmented{
		ID: c.id("due-state"), Label: name, Options: namesOf(states, stateName), Selected: slices.Index(states, now),
		OnChange: func(i int) {
			if states[i] != now {
				actual := likely(u.project, u.result, c.Work, c.Of(u.base).Span, states[i])
				f.refused(f.enterWork(progress.Entry{Work: c.Work, Actual: actual}))
			}
		},
	}.Build(f.page)
}

var allStates = []evaluate.State{evaluate.Done, evaluate.UnderWay, evaluate.Open}

// finish moves a begun work's last day, which may take it across the status date.
func (c dueRow) finish(f *Feature, u *pending, name string) g.Node {
	now, actual := c.Of(u.result), c.In(u.project).Actual
	if actual == nil {
		return h.Div(h.Class("stepper"))
	}
	finishOn := func(day int) error {
		record := progress.Record(*actual, evaluate.Span{Start: now.Start, Finish: day}, u.Day)
		return f.enterWork(progress.Entry{Work: c.Work, Actual: record})
	}
	step := func(id, label, icon string, day int) g.Node {
		return kit.Button{ID: c.id(id), Label: label, Icon: icon, IconOnly: true, Disabled: day <= now.Start, OnClick: func() {
			f.page.ForgetEntries(c.id("due-left"))
			f.refused(finishOn(day))
		}}.Build(f.page)
	}
	middle := h.Span(g.Text(words.T("ended %s", f.lastDay(now.Finish))))
	if left := actual.RemainingDays; left > 0 {
		middle = kit.NumberField{
			Field: kit.Field{
				ID: c.id("due-left"), Label: words.T("Days left: %s", name), HideLabel: true, Unit: words.N(left, "day left", "days left"),
			},
			Rule: entry.Duration, Value: float64(left), Set: func(days float64) error { return finishOn(u.Day + int(days)) },
		}.Build(f.page)
	}
	return h.Div(h.Class("stepper"),
		step("due-less", words.T("A day sooner: %s", name), "minus", now.Finish-1), middle,
		step("due-more", words.T("A day later: %s", name), "plus", now.Finish+1),
	)
}
