package progress

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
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
	typed  progress.Typed
	hold   int
	err    error
}

// correct changes a work's record at once, and leaves the status date alone.
func (f *Feature) correct(w progress.Work) {
	r := f.session.Result()
	save := func(e progress.Entry) error {
		return f.record(words.T("the record of %s", f.workName(w)), progress.Update{Day: r.StatusDay, Entries: []progress.Entry{e}})
	}
	f.openDialog((&recordDialog{project: f.session.Project(), result: r, planned: r, save: save}).turnTo(f, w))
}

func (f *Feature) pendingDialog(w progress.Work) *recordDialog {
	u := f.update()
	return (&recordDialog{project: u.project, result: u.result, planned: u.base, save: f.enterWork}).turnTo(f, w)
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
	c.typed = w.TypedIn(c.project)
	if !c.canBegin() {
		return c
	}
	planned := w.Of(c.planned).Span
	c.actual = *likely(c.project, c.result, w, planned, evaluate.UnderWay)
	c.actual.Finish = likely(c.project, c.result, w, planned, evaluate.Done).Finish
	if timeline := f.show.Timeline(); timeline != nil {
		c.typed.Start = cmp.Or(c.typed.Start, timeline.Date(c.actual.Start))
		c.typed.Finish = cmp.Or(c.typed.Finish, timeline.LastDate(c.actual.Finish))
	}
	return c
}

func (c *recordDialog) canBegin() bool {
	return c.result.StatusDay > 0 && !c.work.Of(c.result).Absent()
}

func (c *recordDialog) Build(f *Feature) g.Node {
	dialog := kit.Dialog{Title: f.workName(c.work)}
	body := g.Group{g.Iff(c.pick, func() g.Node { return c.picker(f) })}
	if c.work.Of(c.result).Absent() {
		dialog.Body = append(body, kit.Muted(words.T("This plot has no such work.")))
		return dialog.Build(f.page)
	}
	choice := kit.Muted(words.T("No day has been worked yet. Move the status date on to record a start."))
	if c.canBegin() {
		choice = kit.Segmented{
			ID: "record-state", Label: dialog.Title, Options: namesOf(allStates, stateName),
			Selected: slices.Index(allStates, c.state), OnChange: func(i int) {
				f.page.ForgetEntries(recordFields...)
				c.state, c.err = allStates[i], nil
			},
		}.Build(f.page)
	}
	save := kit.Button{ID: "record-save", Label: words.T("Save"), Kind: kit.Primary, OnClick: func() { c.send(f) }}
	if c.state == evaluate.Open && c.work.In(c.project).Actual != nil && c.work.Of(c.planned).State != evaluate.Open {
		save.Label = words.T("Remove the record")
	}
	dialog.Body = append(body, c.facts(f), choice, c.fields(f), c.counted(f), f.failure("record-fault", c.err),
		f.variationsOf(c.work, kit.With(f, c)))
	dialog.Actions = g.Group{f.cancel(), save.Build(f.page)}
	return dialog.Build(f.page)
}

// picker offers the site works as if they were the trades of one more plot.
func (c *recordDialog) picker(f *Feature) g.Node {
	units := len(c.project.Units)
	plot := kit.Select{
		ID: "record-unit", Label: words.T("Plot"), Options: kit.ListNames(units, f.show.UnitName), Selected: c.work.Unit,
		OnChange: func(u int) {
			switch {
			case u == units:
				c.turnTo(f, progress.SiteWork(0))
			case c.work.OnSite():
				c.turnTo(f, progress.Work{Unit: u})
			default:
				c.turnTo(f, progress.Work{Unit: u, Trade: c.work.Trade})
			}
		},
	}
	trade := kit.Select{
		ID: "record-trade", Label: words.T("Trade"), Options: kit.ListNames(len(c.project.Trades), f.show.TradeName),
		Selected: c.work.Trade, OnChange: func(t int) { c.turnTo(f, progress.Work{Unit: c.work.Unit, Trade: t}) },
	}
	if len(c.project.SiteWorks) > 0 {
		plot.Options = append(plot.Options, words.T("Site works"))
	}
	if c.work.OnSite() {
		plot.Selected = units
		trade.Label, trade.Options = words.T("Site work"), kit.ListNames(len(c.project.SiteWorks), f.show.SiteWorkName)
	}
	return kit.Fields(plot.Build(f.page), trade.Build(f.page))
}

func (c *recordDialog) facts(f *Feature) g.Node {
	work := c.work.Of(c.result)
	facts := g.Group{pair(words.T("Status date"), f.show.ShortDay(c.result.StatusDay))}
	if booked := c.work.In(c.project).Baseline; booked != nil {
		facts = append(facts, pair(words.T("Baseline"), f.days(booked.Start, booked.Finish)))
	}
	if work.State != evaluate.Done {
		facts = append(facts, pair(words.T("Forecast"), f.days(work.Start, work.Finish)))
	}
	outOfSequence := kit.Notice{
		Kind: kit.Warning,
		Text: words.T("It began out of sequence, before the work that it follows allowed. What comes after it still waits for that work."),
	}
	return g.Group{h.Dl(h.Class("pairs"), facts), g.If(work.OutOfSequence, outOfSequence.Build(f.page))}
}

// record returns what the dialog says of a begun work, in working days.
func (c *recordDialog) record(f *Feature) *model.Actual {
	actual, timeline := c.actual, f.show.Timeline()
	if c.state == evaluate.UnderWay {
		actual.Finish = 0
	} else {
		actual.RemainingDays = 0
	}
	switch {
	case timeline == nil:
		return &actual
	case c.state == evaluate.UnderWay:
		actual.Start = progress.CountStart(timeline, c.typed.Start, c.result.StatusDay)
	default:
		span := progress.Count(timeline, c.typed.Start, c.typed.Finish)
		actual.Start, actual.Finish = span.Start, span.Finish
	}
	if c.typed.Start == c.work.TypedIn(c.project).Start {
		actual.Start = min(actual.Start, c.actual.Start) // a start that counted as the day before goes on doing so
	}
	return &actual
}

// counted says how a date that is not a working day is counted.
func (c *recordDialog) counted(f *Feature) g.Node {
	timeline := f.show.Timeline()
	if timeline == nil || c.state == evaluate.Open {
		return nil
	}
	var lines []string
	note := func(typed, counted model.Date) {
		if typed != counted {
			date := f.page.Locale.Date
			lines = append(lines, words.T("%s is not a working day, so it counts as %s.", date(typed), date(counted)))
		}
	}
	actual := c.record(f)
	note(c.typed.Start, timeline.Date(actual.Start))
	if c.state == evaluate.Done {
		note(c.typed.Finish, timeline.LastDate(actual.Finish))
	}
	return h.Div(h.ID("record-counted"), h.Role("status"), g.Map(slices.Compact(lines), kit.Muted))
}

func (c *recordDialog) send(f *Feature) {
	if !f.page.EntriesRight(recordFields...) {
		return
	}
	said := progress.Entry{Work: c.work, HoldUntil: new(c.hold), Typed: c.typed}
	if c.state != evaluate.Open {
		said = progress.Entry{Work: c.work, Actual: c.record(f), Typed: c.typed}
	}
	if c.err = c.save(said); c.err == nil {
		f.page.CloseDialog()
	}
}
