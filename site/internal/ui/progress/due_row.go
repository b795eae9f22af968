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

// dueRow is one work of the weekly update. The commonest exceptions need no dialog.
type dueRow struct{ progress.Work }

func stateName(state evaluate.State) string {
	switch state {
	case evaluate.Done:
		return words.T("Done")
	case evaluate.UnderWay:
		return words.T("Under way")
	}
	return words.T("Not begun")
}

func (c dueRow) id(stem string) string { return kit.IndexedID(stem, c.Unit, c.Trade) }

func (c dueRow) Build(f *Feature) g.Node {
	u := f.update()
	name, planned, now := f.show.WorkName(c.Unit, c.Trade), c.Of(u.base), c.Of(u.result)
	var note g.Node
	switch {
	case u.has(c.Work):
		note = h.Span(h.Class("due-note"), g.Text(words.T("Now %s", f.days(now.Start, now.Finish))))
	case now.Span != planned.Span && u.Day >= u.statusDay:
		note = h.Span(h.Class("due-note"), g.Text(words.T("Held up by earlier work: %s", f.days(now.Start, now.Finish))))
	}
	return h.Li(h.ID(c.id("due")), g.If(u.has(c.Work), h.Class("entered")),
		h.Div(h.Class("due-work with-mark"), f.show.TradeSwatch(c.Trade), h.Div(
			h.Strong(g.Text(name)),
			h.Span(h.Class("help"), g.Text(f.show.BidName(c.Unit, c.Trade, now.Mode)+" · "+f.days(planned.Start, planned.Finish))),
			note, g.If(now.OutOfSequence, kit.Badge("warn", "alert", words.T("Out of sequence"))),
		)),
		c.states(f, u, name),
		c.finish(f, u, name),
		h.Div(h.Class("due-tools"),
			g.If(u.has(c.Work), kit.Button{
				ID: c.id("due-reset"), Heir: c.id("due-edit"), Label: words.T("As planned: %s", name), Icon: "undo", Kind: kit.Quiet, IconOnly: true,
				OnClick: func() { f.takeBack(c.Work) },
			}.Build(f.page)),
			kit.Button{
				ID: c.id("due-edit"), Label: words.T("Dates, gang, cost or hold: %s", name), Icon: "edit", Kind: kit.Quiet, IconOnly: true,
				OnClick: func() { f.enterInDetail(c.Work) },
			}.Build(f.page),
		),
	)
}

func (c dueRow) states(f *Feature, u *pending, name string) g.Node {
	states, now := []evaluate.State{evaluate.Done, evaluate.UnderWay, evaluate.Open}, c.Of(u.result).State
	if c.Of(u.base).State != evaluate.Open && now != evaluate.Open {
		states = states[:2] // an earlier record is removed in the dialog, and not by a slip of the finger
	}
	return kit.Segmented{
		ID: c.id("due-state"), Label: name, Options: kit.ListNames(len(states), func(i int) string { return stateName(states[i]) }),
		Selected: slices.Index(states, now),
		OnChange: func(i int) {
			if states[i] != now {
				f.refused(f.enter(progress.Entry{Work: c.Work, Actual: likely(u.project, u.result, c.Work, c.Of(u.base).Span, states[i])}))
			}
		},
	}.Build(f.page)
}

// finish moves a begun work's last day, which may take it across the status date.
func (c dueRow) finish(f *Feature, u *pending, name string) g.Node {
	now, actual := c.Of(u.result), c.In(u.project).Actual
	if actual == nil {
		return h.Div(h.Class("stepper"))
	}
	finishOn := func(day int) error {
		return f.enter(progress.Entry{Work: c.Work, Actual: progress.Record(*actual, evaluate.Span{Start: now.Start, Finish: day}, u.Day)})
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
			Field: kit.Field{ID: c.id("due-left"), Label: words.T("Days left: %s", name), HideLabel: true, Unit: words.N(left, "day left", "days left")},
			Rule:  entry.Duration, Value: float64(left), Set: func(days float64) error { return finishOn(u.Day + int(days)) },
		}.Build(f.page)
	}
	return h.Div(h.Class("stepper"),
		step("due-less", words.T("A day sooner: %s", name), "minus", now.Finish-1), middle,
		step("due-more", words.T("A day later: %s", name), "plus", now.Finish+1),
	)
}
