package progress

import (
	"context"
	"errors"
	"math"
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// The first search leaves time for starting the workers and pricing the changes within three seconds.
const (
	quickSearch = 1500 * time.Millisecond
	longSearch  = 15 * time.Second
)

// replanning is what the user asks of a new plan, and the answer.
type replanning struct {
	// project is the id of the one that the settings are for.
	project   string
	minGain   float64
	keepOrder bool
	searches  uint64
	proposal  *proposal
}

// proposal is a better plan as changes that can each be taken or left.
type proposal struct {
	// basis is the plan on show, with which it lapses. from is that plan made to keep the rules, which the changes improve.
	basis, from, to *evaluate.Result
	changes         []solve.Change
	left            []bool
	// chosen is the plan with the changes that are not left, or nil past the limits.
	chosen *evaluate.Result
}

func (p *proposal) taken() (changes []solve.Change) {
	for i, change := range p.changes {
		if !p.left[i] {
			changes = append(changes, change)
		}
	}
	return changes
}

func (p *proposal) choose(project *model.Project, change int, take bool) {
	p.left[change] = !take
	p.chosen, _ = evaluate.Plan(project, solve.Apply(project, p.from.Plan, p.to.Plan, p.taken()))
}

// worthACall is a round figure near 0.3 % of the direct cost, which suits any currency and leaves an estate a handful of changes.
func worthACall(r *evaluate.Result) float64 {
	amount := max(1, r.Breakdown.DirectCost.Amount()/300)
	digit := math.Pow10(len(strconv.Itoa(int(amount))) - 1)
	return math.Floor(amount/digit) * digit
}

func (f *Feature) replanning() *replanning {
	s := &f.replan
	if s.project != f.session.ID() {
		*s = replanning{project: f.session.ID(), minGain: worthACall(f.session.Result())}
	}
	if s.proposal != nil && s.proposal.basis != f.session.Result() {
		s.proposal = nil
	}
	return s
}

func (f *Feature) findChanges(budget time.Duration) {
	if !f.page.EntriesRight("min-gain") {
		return
	}
	s := f.replanning()
	f.page.Dismiss("failure")
	options := solve.Options{Time: budget, Seed: f.session.Settings.Seed + s.searches, Workers: f.session.Settings.Workers, KeepOrder: s.keepOrder, MinGain: s.minGain}
	s.searches++
	state.Start(f.session, state.Work[*solve.Proposal]{
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (*solve.Proposal, error) {
			return solve.Replan(ctx, project, workers.Options(options))
		},
		Done: func(p *solve.Proposal, err error) {
			if err == nil {
				s.offer(&proposal{
					basis: f.session.Result(), from: p.From, to: p.Best, chosen: p.Best, changes: p.Changes, left: make([]bool, len(p.Changes)),
				})
			} else if !errors.Is(err, context.Canceled) {
				f.page.Fail(words.T("The search could not run."), err)
			}
		},
	})
}

// offer keeps the proposal on show when a longer search has found none better.
func (s *replanning) offer(next *proposal) {
	if last := s.proposal; last != nil && last.basis == next.basis && last.to.Feasible && s.worth(last) >= s.worth(next) {
		return
	}
	slices.SortStableFunc(next.changes, func(a, b solve.Change) int { return int(evaluate.Round(b.Earns) - evaluate.Round(a.Earns)) })
	s.proposal = next
}

func (s *replanning) worth(p *proposal) float64 {
	return p.to.Profit - s.minGain*float64(len(p.changes))
}

// replanView looks for a few changes to the work that has not begun.
type replanView struct{}

func (c replanView) Build(f *Feature) g.Node {
	s, r := f.replanning(), f.session.Result()
	return g.Group{
		kit.Card{
			Title: words.T("Re-plan"), Lead: words.T("What is built stays, and a package that has begun stays with its firm. A lower amount below finds more profit, in more changes."),
			Body: h.Div(h.Class("replan-settings"), c.settings(f, s), c.control(f, s)),
		}.Build(f.page),
		h.Section(h.ID("proposal"), h.Class("card"), h.Aria("label", words.T("Proposed changes")),
			h.Div(h.ID("change-nothing"), h.Class("site-option"), h.H2(g.Text(words.T("Change nothing"))), h.P(g.Text(f.outlook(r)), overLimit(r))),
			g.Iff(s.proposal != nil, func() g.Node { return c.proposal(f, s.proposal) }),
		),
	}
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
			kit.Button{ID: "replan-stop", Heir: "replan", Label: words.T("Stop"), Icon: "stop", OnClick: f.session.Stop}.Build(f.page),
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
	if len(p.changes) == 0 {
		return h.P(h.ID("no-changes"), h.Role("status"), g.Text(words.T("The search found no change that earns enough.")))
	}
	pager := kit.Pager{ID: "changes", Total: len(p.changes), Size: rowsOnPage}
	first, end := pager.Span(f.page)
	var items g.Group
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
			kit.Muted(words.T("Each figure is what leaving out that change alone would lose. Changes work together, so the figures do not add up."))),
		h.Ul(h.ID("changes"), h.Class("site-list"), items), pager.Build(f.page),
		c.actions(f, p),
	}
}

func (replanView) actions(f *Feature, p *proposal) g.Node {
	n := len(p.taken())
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
		effect = g.Group{h.Strong(g.Text(f.outlook(r)), overLimit(r)), f.effect(p.from, r)}
	}
	return h.Div(h.Class("site-actions"), h.Div(h.ID("changes-effect"), h.Role("status"), effect), take.Build(f.page))
}

// effect says what going from one plan to another does to the profit and the finish.
func (f *Feature) effect(from, to *evaluate.Result) g.Node {
	return h.Dl(h.Class("pairs"),
		g.If(!f.show.HideMoney, h.Div(h.Dt(g.Text(words.T("Profit"))), h.Dd(f.gained(present.Difference(to.Profit, from.Profit), f.show.RoundMoney)))),
		h.Div(h.Dt(g.Text(words.T("Finish"))), h.Dd(shifted(to.Duration-from.Duration))),
	)
}
