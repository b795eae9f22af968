package progress

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// replanView looks for a few changes to the work that has not begun.
type replanView struct{}

func (c replanView) Build(f *Feature) g.Node {
	s, r := f.replanning(), f.session.Result()
	return g.Group{
		c.withdrawn(f),
		kit.Card{
			Title: words.T("Re-plan"), Lead: words.T("What is built stays, and so does a firm that has begun or holds an order. A lower amount below finds more profit, in more changes."),
			Body: h.Div(h.Class("replan-settings"), c.settings(f, s), c.control(f, s)),
		}.Build(f.page),
		h.Section(h.ID("proposal"), h.Class("card"), h.Aria("label", words.T("Proposed changes")),
			h.Div(h.ID("change-nothing"), h.Class("site-option"), h.H2(g.Text(words.T("Change nothing"))), h.P(g.Text(f.outlook(r)), overLimit(r))),
			g.Iff(s.proposal != nil, func() g.Node { return c.proposal(f, s.proposal) }),
		),
	}
}

// withdrawn leads to the choice of a replacement, which a search would make without knowing when it can start.
func (replanView) withdrawn(f *Feature) g.Node {
	return g.Map(f.unreplaced(), func(firm string) g.Node {
		return kit.Notice{
			Kind: kit.Warning, Text: words.T("%s has withdrawn, and the plan still gives it work.", firm),
			Action: words.T("Find a replacement"), OnAction: func() { f.replace(firm) },
		}.Build(f.page)
	})
}

// stillLate says which deadlines a plan misses among the plots still to be finished.
func (f *Feature) stillLate(r *evaluate.Result) g.Node {
	late := lateUnits(r)
	if late == nil {
		return nil
	}
	text := words.N(len(late), "This plan still misses %d deadline: %s.", "This plan still misses %d deadlines: %s.", len(late), f.lateness(r, late))
	return h.Div(h.ID("still-late"), kit.Notice{Kind: kit.Warning, Text: text}.Build(f.page))
}

func overLimit(r *evaluate.Result) g.Node {
	return g.If(!r.Feasible, g.Group{g.Text(" "), kit.Badge("bad", "alert", words.T("Over the credit limit"))})
}

func (replanView) settings(f *Feature, s *replanning) g.Node {
	forget := func() {
		f.session.Stop()
		s.proposal = nil
	}
	return g.Group{
		g.If(!f.show.HideMoney, kit.NumberField{
			Field: kit.Field{ID: "min-gain", Label: words.T("Each change must earn more than"), Unit: f.session.Project().Currency},
			Rule:  entry.Money, Value: s.minGain, Set: func(amount float64) error {
				s.minGain = amount
				forget()
				return nil
			},
		}.Build(f.page)),
		kit.Check{ID: "keep-order", Label: words.T("Keep the order of plots"), Checked: s.keepOrder, OnChange: func(keep bool) {
			s.keepOrder = keep
			forget()
		}}.Build(f.page),
	}
}

func (replanView) control(f *Feature, s *replanning) g.Node {
	search := f.session.Search()
	switch {
	case search != nil:
		return h.Div(h.Class("replan-control"),
			kit.Button{ID: "replan-stop", Heir: "replan", Label: words.T("Stop"), Icon: "stop", OnClick: func() { f.session.Interrupt() }}.Build(f.page),
			h.Progress(h.Aria("label", words.T("Progress of the search")), h.Max("1"), h.Value(strconv.FormatFloat(search.Progress.Fraction, 'f', 3, 64))),
		)
	case s.proposal != nil:
		return h.Div(h.Class("replan-control"), kit.Button{ID: "replan", Heir: "replan-stop", Label: words.T("Search longer"), Icon: "play", OnClick: func() { f.findChanges(longSearch) }}.Build(f.page))
	}
	return h.Div(h.Class("replan-control"), kit.Button{
		ID: "replan", Heir: "replan-stop", Label: words.T("Find changes"), Icon: "play", Kind: kit.Primary, OnClick: func() { f.findChanges(quickSearch) },
	}.Build(f.page))
}

func (c replanView) proposal(f *Feature, p *proposal) g.Node {
	if len(p.changes) == 0 && p.repairs == nil {
		none := h.P(h.ID("no-changes"), h.Role("status"), g.Text(words.T("The search found no change that earns enough.")))
		return g.Group{none, f.stillLate(p.basis)}
	}
	pager := kit.Pager{ID: "changes", Total: len(p.changes), Size: rowsOnPage}
	first, end := pager.Span(f.page)
	var items g.Group
	for _, repair := range p.repairs {
		text, help := f.instruction(repair, p.basis, p.from)
		items = append(items, listItem(nil, h.Strong(g.Text(text)), dotted(help, words.T("needed to keep the job’s rules"))))
	}
	for i := first; i < end; i++ {
		change, plan := p.changes[i], p.chosen
		if p.left[i] || plan == nil {
			plan = p.to
		}
		text, help := f.instruction(change, p.from, plan)
		items = append(items, h.Li(kit.Check{
			ID: kit.IndexedID("change", i), Label: text, Help: help, Checked: !p.left[i],
			Aside:    h.Strong(h.Class("num"), f.gained(change.Earns, f.show.RoundMoney)),
			OnChange: func(take bool) { p.choose(f.session.Project(), i, take) },
		}.Build(f.page)))
	}
	return g.Group{
		h.Div(h.H2(g.Text(words.T("Or make these changes"))),
			kit.Muted(words.T("Each figure is what leaving out that change alone would lose. Changes work together, so the figures do not add up.")),
			g.If(p.unchecked, kit.Muted(words.T("The time ran out before every change was checked, so some may earn less than you asked.")))),
		h.Ul(h.ID("changes"), h.Class("site-list"), items), pager.Build(f.page),
		g.Iff(p.chosen != nil, func() g.Node { return f.stillLate(p.chosen) }),
		c.actions(f, p),
	}
}

func (replanView) actions(f *Feature, p *proposal) g.Node {
	n := len(p.repairs) + len(p.taken())
	take := kit.Button{
		ID: "take-changes", Heir: "replan", Label: words.N(n, "Take %d change", "Take %d changes", n), Icon: "check", Kind: kit.Primary, Disabled: n == 0 || p.chosen == nil,
		OnClick: func() {
			if f.page.Accepted(f.session.Change(words.T("the re-plan"), func(d *state.Draft) { d.Plan = new(p.chosen.Plan.Clone()) })) {
				f.done(words.T("The plan is changed. The call-off sheets show each firm what has moved."))
			}
		},
	}
	var effect g.Node
	if r := p.chosen; r != nil {
		effect = g.Group{h.Strong(g.Text(f.outlook(r)), overLimit(r)), f.effect(p.basis, r)}
	}
	return h.Div(h.Class("site-actions"), h.Div(h.ID("changes-effect"), h.Role("status"), effect), take.Build(f.page))
}
