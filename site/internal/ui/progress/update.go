package progress

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// updateView is the weekly update: the works that were due, each as planned until the user says otherwise.
type updateView struct{}

const rowsOnPage = 40

func (c updateView) Build(f *Feature) g.Node {
	u := f.update()
	works := u.works()
	pager := kit.Pager{ID: "update-works", Total: len(works), Size: rowsOnPage}
	first, end := pager.Span(f.page)
	list := kit.Muted(words.T("No work is due or under way."))
	if len(works) > 0 {
		list = h.Ul(h.ID("update-works"), h.Class("due"), g.Map(works[first:end], func(w progress.Work) g.Node { return dueRow{w}.Build(f) }))
	}
	var back g.Node
	if u.Day < u.statusDay {
		back = kit.Notice{Kind: kit.Warning, Text: words.T("This date is before the job’s status date. Whatever was recorded from it on will be taken back, as shown below.")}.Build(f.page)
	}
	return g.Group{
		kit.Card{
			ID: "update", Title: words.T("Weekly update"), Lead: c.lead(f, u), Actions: c.date(f, u),
			Body: g.Group{back, f.failure("update-fault", u.err), list, pager.Build(f.page), c.others(f), c.actions(f, u)},
		}.Build(f.page),
		f.noBaseline(),
		watchList{}.Build(f),
	}
}

func (updateView) lead(f *Feature, u *pending) string {
	if u.Day > u.statusDay {
		return words.T("The works due from %s to %s. Change only what did not go as planned.", f.show.ShortDay(u.statusDay), f.lastDay(u.Day))
	}
	return words.T("The records stand at %s. Move the status date on to report the next week.", f.show.StartDay(u.statusDay))
}

func (updateView) date(f *Feature, u *pending) g.Node {
	p := f.session.Project()
	step := func(id, label, icon string, day int) g.Node {
		return kit.Button{ID: id, Label: label, Icon: icon, IconOnly: true, Disabled: day == u.Day, OnClick: func() {
			f.page.ForgetEntries("status-day", "status-day-date")
			f.refused(f.moveTo(day))
		}}.Build(f.page)
	}
	return h.Div(h.Class("status-date"),
		step("week-back", words.T("A week back"), "left", weekBefore(p, u.Day)),
		present.DayField{
			Field: kit.Field{ID: "status-day", Label: words.T("Status date"), Help: words.T("The first day not yet worked")}, Day: &u.Day,
			Set: func(day *int) error {
				if day == nil {
					return errors.New(words.T("Give the status date."))
				}
				if err := f.moveTo(*day); err != nil {
					return errors.New(words.Explain(err)) // with its place, which is not this field
				}
				return nil
			},
		}.Build(f.page, f.show),
		step("week-on", words.T("A week on"), "right", weekAfter(p, u.Day)),
	)
}

func (f *Feature) refused(err error) {
	if f.page.Dismiss("failure"); err != nil {
		f.page.Fail(words.T("This cannot be recorded."), errors.New(words.Explain(err)))
	}
}

func (updateView) others(f *Feature) g.Node {
	return h.Div(h.Class("row"),
		kit.Button{ID: "update-other", Label: words.T("Another work"), Icon: "plus", OnClick: f.enterAnother}.Build(f.page),
		kit.Button{ID: "update-paste", Label: words.T("Paste from a sheet"), Icon: "table", OnClick: func() { f.openDialog(&pasteDialog{}) }}.Build(f.page),
	)
}

// actions say what the update would do, and record it.
func (updateView) actions(f *Feature, u *pending) g.Node {
	button := kit.Button{ID: "update-record", Label: words.T("All as planned"), Icon: "check", Kind: kit.Primary, OnClick: f.recordUpdate}
	effect := g.Text(f.outlook(u.result))
	switch n := len(u.Entries); {
	case n > 0:
		button.Label = words.T("Record the update")
		effect = g.Group{h.Strong(g.Text(words.N(n, "%d exception, not recorded yet", "%d exceptions, not recorded yet", n))), f.effect(u.base, u.result)}
	case u.Day < u.statusDay:
		button.Label, button.Icon = words.T("Move the date back"), "undo"
	case u.Day == u.statusDay:
		button = kit.Button{ID: button.ID, Label: words.T("See the forecast"), OnClick: func() { f.page.ShowFromTop(forecastID) }}
	}
	return h.Div(h.Class("site-actions"), g.If(len(u.Entries) > 0, g.Attr("data-unsaved")), h.Div(h.ID("update-effect"), h.Role("status"), effect), button.Build(f.page))
}

func (f *Feature) recordUpdate() {
	u := f.update()
	if !f.page.EntriesRight("status-day", "status-day-date") {
		return
	}
	err := f.record(words.T("the weekly update"), u.Update)
	if f.refused(err); err == nil {
		f.restart(u.Day)
		f.done(words.T("Recorded. The status date is %s.", f.show.StartDay(u.Day)))
	}
}
