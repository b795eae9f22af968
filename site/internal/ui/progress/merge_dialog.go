package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/merge"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// mergeDialog offers to take the progress of another copy of the open job.
type mergeDialog struct {
	theirs *model.Project
	// otherwise is what happens to the copy if the user does not merge it.
	otherwise kit.Button

	// basis is the project that was compared, with merge or else err.
	basis *model.Project
	merge *merge.Merge
	err   error
	// project and result are the job as the choices would leave it, and nil while a clash is open.
	project *model.Project
	result  *evaluate.Result
}

// OfferMerge turns to the kept copy of a job, if the copy that has arrived has progress for it, and offers to take that.
// It reports whether it did. The button is the other way on, such as opening the copy beside the rest.
func (f *Feature) OfferMerge(theirs *model.Project, otherwise kit.Button) bool {
	id, ours := f.session.CopyOf(theirs)
	if ours == nil {
		return false
	}
	m, err := merge.Compare(ours, theirs)
	fromSite := theirs.Progress != nil && theirs.WithoutMoney && !ours.WithoutMoney
	if err == nil && !fromSite && (theirs.Progress == nil || !brings(m, ours)) || f.session.Open(id) != nil {
		return false
	}
	f.session.Stop()
	f.page.Dismiss("failure")
	f.openDialog(&mergeDialog{theirs: theirs, otherwise: otherwise})
	return true
}

// brings reports whether the other copy is later or differs, if only by a record that it has removed.
func brings(m *merge.Merge, ours *model.Project) bool {
	return m.StatusDay > ours.StatusDay() || len(m.Differences) > 0
}

func (c *mergeDialog) compare(f *Feature) {
	c.basis = f.session.Project()
	if c.merge, c.err = merge.Compare(c.basis, c.theirs); c.err != nil {
		c.merge, c.project, c.result = nil, nil, nil
		return
	}
	slices.SortStableFunc(c.merge.Differences, func(a, b merge.Difference) int { return prominence(a) - prominence(b) })
	c.settle()
}

// prominence puts the clashes first, and what stays as it is last.
func prominence(d merge.Difference) int {
	return slices.Index([]merge.Side{merge.Undecided, merge.Theirs, merge.Ours}, d.Take)
}

func (c *mergeDialog) settle() {
	c.project, c.result, c.err = nil, nil, nil
	if len(c.merge.Clashes()) > 0 {
		return
	}
	if c.project, c.err = c.merge.Project(); c.err == nil {
		c.result, c.err = evaluate.Plan(c.project, *c.project.Plan)
	}
}

func (c *mergeDialog) Build(f *Feature) g.Node {
	if c.basis != f.session.Project() {
		c.compare(f)
	}
	take := kit.Button{
		ID: "merge-take", Label: words.T("Take its progress"), Icon: "check", Kind: kit.Primary,
		Disabled: c.result == nil || c.project.Equal(c.basis), OnClick: func() { c.take(f) },
	}
	c.otherwise.ID = "merge-otherwise"
	standing := func(p *model.Project) string {
		s := state.StandingOf(p)
		return present.Standing(f.page.Locale, s.StatusDay, s.StatusDate, s.WithoutMoney)
	}
	body := g.Group{h.Dl(h.Class("pairs"), pair(words.T("Yours"), standing(c.basis)), pair(words.T("The other"), standing(c.theirs)))}
	if c.merge != nil {
		body = append(body, c.differences(f))
	}
	if c.err != nil {
		failure := kit.Notice{Kind: kit.Failure, Text: words.T("Its progress cannot be taken. Nothing was changed."), Details: lines(c.err)}
		body = append(body, h.Div(h.ID("merge-fault"), failure.Build(f.page)))
	}
	return kit.Dialog{
		Title: words.T("Another copy of “%s”", present.ProjectName(c.basis.Name)), Wide: true, Body: body,
		Actions: g.Group{c.otherwise.Build(f.page), take.Build(f.page)},
	}.Build(f.page)
}

func (c *mergeDialog) differences(f *Feature) g.Node {
	all := c.merge.Differences
	if len(all) == 0 && c.merge.StatusDay == c.basis.StatusDay() {
		return kit.Muted(words.T("It has no progress that yours lacks."))
	}
	pager := kit.Pager{ID: "merge", Total: len(all), Size: rowsOnPage}
	var items g.Group
	for i, end := pager.Span(f.page); i < end; i++ {
		items = append(items, h.Li(c.difference(f, i)))
	}
	var status g.Node
	if open := len(c.merge.Clashes()); open > 0 {
		status = h.Strong(g.Text(words.N(open, "%d clash to settle: choose which copy is right.", "%d clashes to settle: choose which copy is right.", open)))
	} else if c.result != nil {
		status = f.effect(f.session.Result(), c.result)
	}
	return g.Group{
		kit.Muted(words.T("Its records, holds and sales can be taken, up to %s. Your prices, terms and plan stay as they are.", f.show.StartDay(c.merge.StatusDay))),
		g.Map(namesOf(c.merge.Notes, words.Say), func(note string) g.Node { return kit.Notice{Text: note}.Build(f.page) }),
		h.Div(h.ID("merge-effect"), h.Role("status"), status),
		g.If(items != nil, h.Ul(h.ID("merge-list"), h.Class("site-list"), items)), pager.Build(f.page),
	}
}

func (c *mergeDialog) difference(f *Feature, i int) g.Node {
	d := &c.merge.Differences[i]
	name := f.saleName(max(0, d.Work.Unit))
	if d.Kind != merge.Sale {
		name = f.workName(d.Work)
	}
	choose := func(side merge.Side) {
		d.Take = side
		c.settle()
	}
	ours, theirs := c.value(f, d, d.Ours), c.value(f, d, d.Theirs)
	if !d.Clash {
		return kit.Check{
			ID: kit.IndexedID("merge-change", i), Label: words.Of(name, theirs), Help: words.Of(words.T("Yours"), ours), Checked: d.Take == merge.Theirs,
			OnChange: func(take bool) { choose(map[bool]merge.Side{true: merge.Theirs, false: merge.Ours}[take]) },
		}.Build(f.page)
	}
	option := func(stem, label, help string, side merge.Side) g.Node {
		return kit.Check{
			ID: kit.IndexedID(stem, i), Group: kit.IndexedID("merge-clash", i), Label: label, Help: help,
			Checked: d.Take == side, OnChange: func(bool) { choose(side) },
		}.Build(f.page)
	}
	return kit.Choices(name, false,
		option("merge-ours", words.T("Yours"), ours, merge.Ours), option("merge-theirs", words.T("The other"), theirs, merge.Theirs))
}

// value words what one copy says. It names the firm and the gang only where the copies differ in them.
func (c *mergeDialog) value(f *Feature, d *merge.Difference, v merge.Value) string {
	switch {
	case v.Day != nil && d.Kind == merge.Sale:
		return f.show.StartDay(*v.Day)
	case v.Day != nil:
		return words.T("On hold until %s", f.show.ShortDay(*v.Day))
	case d.Kind == merge.Sale:
		return words.T("No buyer yet")
	case d.Kind == merge.Hold:
		return words.T("No hold")
	case v.Actual == nil:
		return stateName(evaluate.Open)
	}
	a, ours, theirs := v.Actual, d.Ours.Actual, d.Theirs.Actual
	parts := []string{words.T("Done, %s", f.days(a.Start, a.Finish))}
	outdated := a == ours && c.basis.StatusDay() < c.merge.StatusDay // our days left are from an earlier day
	if left := a.RemainingDays; left > 0 && outdated {
		parts[0] = words.T("Under way since %s", f.show.ShortDay(a.Start))
	} else if left > 0 {
		parts[0] = words.N(left, "Under way since %[2]s, %[1]d day left", "Under way since %[2]s, %[1]d days left", left, f.show.ShortDay(a.Start))
	}
	both := ours != nil && theirs != nil
	if both && ours.Mode != theirs.Mode || a.Mode != d.Work.Of(f.session.Result()).Mode {
		parts = append(parts, f.bidName(d.Work, a.Mode))
	}
	if both && ours.Crew != theirs.Crew {
		parts = append(parts, words.Numbered(words.T("Gang"), a.Crew+1))
	}
	if a.Cost != nil {
		parts = append(parts, words.T("cost %s", f.show.Money(*a.Cost)))
	}
	return dotted(parts...)
}

func (c *mergeDialog) take(f *Feature) {
	err := f.session.Change(words.T("the merge"), func(d *state.Draft) {
		d.Project = c.project.Clone()
		d.Reported(c.result)
	})
	if f.page.Accepted(err) {
		f.choose(c.result.StatusDay)
		f.page.ShowFromTop(forecastID)
		f.done(words.T("Its progress is taken. The status date is %s.", f.show.StartDay(c.result.StatusDay)))
	}
}
