package progress

import (
	"errors"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// updateView is the weekly update: the works and sales that were due, each as planned until the user says otherwise.
type updateView struct{}

const rowsOnPage = 40

func (c updateView) Build(f *Feature) g.Node {
	u := f.update()
	works, sales := u.works(), u.sales()
	pager := kit.Pager{ID: "update-works", Total: len(works) + len(sales), Size: rowsOnPage}
	var rows g.Group
	for i, end := pager.Span(f.page); i < end; i++ {
		if i < len(works) {
			rows = append(rows, dueRow{works[i]}.Build(f))
		} else {
			rows = append(rows, saleRow{sales[i-len(works)]}.Build(f))
		}
	}
	list := kit.Muted(words.T("No work is due or under way."))
	if rows != nil {
		list = h.Ul(h.ID("update-works"), h.Class("due"), rows)
	}
	return g.Group{
		kit.Card{
			ID: "update", Title: words.T("Weekly update"), Lead: c.lead(f, u), Actions: c.date(f, u),
			Body: g.Group{
				c.remark(f, u, len(works)), c.withdrawn(f, u, works), f.failure("update-fault", u.err),
				list, pager.Build(f.page), c.others(f), c.actions(f, u),
			},
		}.Build(f.page),
		f.noBaseline(),
		watchList{}.Build(f),
	}
}

func (updateView) lead(f *Feature, u *pending) string {
	status := u.base.StatusDay
	if u.Day > status {
		return words.T("The works due from %s to %s. Change only what did not go as planned.", f.show.ShortDay(status), f.lastDay(u.Day))
	}
	return words.T("The records stand at %s. Move the status date on to report the next week.", f.show.StartDay(status))
}

// remark warns of a status date that goes back, or so far on that it may be mistyped.
func (updateView) remark(f *Feature, u *pending, works int) g.Node {
	status := u.base.StatusDay
	var text string
	switch {
	case u.Day < status:
		text = words.T("This date is before the job’s status date. Whatever was recorded from it on will be taken back, as shown below.")
	case u.Day > progress.WeeksOn(f.session.Project(), status, progress.MaxWeeks):
		text = words.N(works,
			"%[2]s is more than six weeks after the last status date, %[3]s. Check it: %[1]d work would be recorded at once.",
			"%[2]s is more than six weeks after the last status date, %[3]s. Check it: %[1]d works would be recorded at once.",
			works, f.show.StartDay(u.Day), f.show.StartDay(status))
	default:
		return nil
	}
	return h.Div(h.ID("update-remark"), kit.Notice{Kind: kit.Warning, Text: text}.Build(f.page))
}

// withdrawn warns that the update would take a withdrawn firm to have begun more work.
func (updateView) withdrawn(f *Feature, u *pending, works []progress.Work) g.Node {
	var firms []string
	for _, w := range works {
		firm := progress.FirmOf(u.project, u.result, w).Name
		assumed := !u.has(w) && w.Of(u.base).State == evaluate.Open && w.Of(u.result).State != evaluate.Open
		if assumed && !w.OnSite() && u.project.HasWithdrawn(firm) && !slices.Contains(firms, firm) {
			firms = append(firms, firm)
		}
	}
	return g.Map(firms, func(firm string) g.Node {
		notice := kit.Notice{Kind: kit.Warning, Text: words.T("%s has withdrawn, but would be recorded as having begun the works planned for it.", firm)}
		if !u.project.WithoutMoney {
			notice.Action, notice.OnAction = words.T("Find a replacement"), func() { f.replace(firm) }
		}
		return notice.Build(f.page)
	})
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
			Field: kit.Field{ID: "status-day", Label: words.T("Status date"), Help: words.T("The first day not yet worked")},
			Day:   &u.Day, Typed: &f.typedStatus,
			Set: func(day *int) error {
				if day == nil {
					return errors.New(words.T("Give the status date."))
				}
				return f.moveTo(*day)
			},
		}.Build(f.page, f.show),
		step("week-on", words.T("A week on"), "right", weekAfter(p, u.Day)),
	)
}

func (f *Feature) refused(err error) {
	f.page.Dismiss("failure")
	if err != nil {
		f.page.Fail(words.T("This cannot be recorded."), errors.New(words.Explain(err)))
	}
}

func (updateView) others(f *Feature) g.Node {
	paste := func() { f.openDialog(&pasteDialog{}) }
	return h.Div(h.Class("row"),
		kit.Button{ID: "update-other", Label: words.T("Another work"), Icon: "plus", OnClick: f.enterAnother}.Build(f.page),
		g.If(len(f.session.Result().Sales) > 0,
			kit.Button{ID: "update-sale", Label: words.T("A sale"), Icon: "plus", OnClick: f.enterAnotherSale}.Build(f.page)),
		kit.Button{ID: "update-paste", Label: words.T("Paste from a sheet"), Icon: "table", OnClick: paste}.Build(f.page),
	)
}

// actions say what the update would do, and record it.
func (updateView) actions(f *Feature, u *pending) g.Node {
	button := kit.Button{ID: "update-record", Label: words.T("All as planned"), Icon: "check", Kind: kit.Primary}
	button.OnClick = func() { f.recordUpdate(u) }
	effect := g.Text(f.outlook(u.result))
	switch n := u.count(); {
	case n > 0:
		button.Label = words.T("Record the update")
		count := words.N(n, "%d exception, not recorded yet", "%d exceptions, not recorded yet", n)
		effect = g.Group{h.Strong(g.Text(count)), f.effect(u.base, u.result)}
	case u.Day < u.base.StatusDay:
		button.Label, button.Icon = words.T("Move the date back"), "undo"
	case u.Day == u.base.StatusDay:
		button = kit.Button{ID: button.ID, Label: words.T("See the forecast"), OnClick: func() { f.page.ShowFromTop(forecastID) }}
	}
	return h.Div(h.Class("site-actions"), h.Div(h.ID("update-effect"), h.Role("status"), effect), button.Build(f.page))
}

// recordUpdate records the update that is on show. If the clock has moved the date on since, the user sees that first.
func (f *Feature) recordUpdate(shown *pending) {
	u := f.update()
	if !f.page.EntriesRight("status-day", "status-day-date") || u.Day != shown.Day && f.chosen.today != f.links.Today() {
		return
	}
	err := u.err
	if err == nil {
		err = f.session.Change(words.T("the weekly update"), func(d *state.Draft) {
			d.Project = u.project.Clone()
			d.Reported(u.result)
			d.SetPending(pendingKey, "")
		})
	}
	f.refused(err)
	if err == nil {
		f.choose(u.Day)
		f.done(words.T("Recorded. The status date is %s.", f.show.StartDay(u.Day)))
	}
}

// effect says what going from one plan to another does to the profit and the finish.
func (f *Feature) effect(from, to *evaluate.Result) g.Node {
	gain := f.gained(present.Difference(to.Profit, from.Profit), f.show.RoundMoney)
	return h.Dl(h.Class("pairs"),
		g.If(!f.show.HideMoney, h.Div(h.Dt(g.Text(words.T("Profit"))), h.Dd(gain))),
		h.Div(h.Dt(g.Text(words.T("Finish"))), h.Dd(shifted(to.Duration-from.Duration))),
	)
}
