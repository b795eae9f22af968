package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/progress"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// startView offers to fix the plan as the baseline.
type startView struct{}

// starting holds the teams, by lead, whose orders the user leaves open. It lasts for one epoch.
type starting struct {
	epoch int
	open  map[int]bool
}

func (f *Feature) leftOpen() map[int]bool {
	if f.start.open == nil || f.start.epoch != f.session.Epoch() {
		f.start = starting{f.session.Epoch(), map[int]bool{}}
	}
	return f.start.open
}

// toOrder lists the orders that starting can place.
func (f *Feature) toOrder() []letting {
	p := f.session.Project()
	return slices.DeleteFunc(lettings(p, f.session.Result()), func(l letting) bool { return !l.orderable(p) || l.ordered(p) })
}

func (c startView) Build(f *Feature) g.Node {
	r := f.session.Result()
	start := kit.Button{ID: "start-job", Heir: "update-record", Label: words.T("Start the job"), Icon: "play", Kind: kit.Primary}
	start.OnClick = func() {
		r, orders, open := f.session.Result(), f.toOrder(), f.leftOpen()
		f.fixBaseline(words.T("starting the job"), func(d *state.Draft) {
			progress.Start(d.Project, r)
			for _, l := range orders {
				if !open[l.lead] {
					d.Order(l.lead, l.firm.Name)
				}
			}
		})
	}
	return kit.Card{
		Title: words.T("Start the job"),
		Lead:  words.T("This fixes the plan as the baseline, which later edits do not move. From then on you record each week’s progress, and see what it does to the profit and the handovers."),
		Body: g.Group{
			h.Dl(h.Class("site-figures"),
				figure("start-first", words.T("First day"), g.Text(f.show.StartDay(0))),
				figure("start-last", words.T("Last handover"), g.Text(f.show.FinishDay(r.Duration))),
				g.If(!f.show.HideMoney, figure("start-profit", words.T("Profit"), g.Text(f.show.RoundMoney(r.Profit)))),
			),
			f.links.Omissions(), c.orders(f), h.Div(start.Build(f.page)),
		},
	}.Build(f.page)
}

func (startView) orders(f *Feature) g.Node {
	orders, open := f.toOrder(), f.leftOpen()
	checks := g.Map(orders, func(l letting) g.Node {
		return kit.Check{
			ID: kit.IndexedID("start-order", l.lead), Label: f.lettingName(l, f.teamName(l.lead)), Help: f.lettingFacts(l),
			Checked: !open[l.lead], OnChange: func(place bool) { open[l.lead] = !place },
		}.Build(f.page)
	})
	return g.If(len(orders) > 0, h.FieldSet(h.ID("start-orders"),
		h.Legend(g.Text(words.T("Orders to place"))),
		kit.Muted(words.T("Untick any that you have not signed yet. Re-plan may then still give that work to another firm.")),
		h.Div(h.Class("start-orders"), checks),
	))
}

func (f *Feature) fixBaseline(label string, fix func(*state.Draft)) {
	r := f.session.Result()
	err := f.session.Change(label, func(d *state.Draft) {
		fix(d)
		d.Reported(r)
	})
	if f.page.Accepted(err) {
		f.page.CloseDialog()
		f.done(words.T("The baseline is fixed."))
	}
}

// noBaseline offers one to a job that has records but none.
func (f *Feature) noBaseline() g.Node {
	if progress.HasBaseline(f.session.Project()) {
		return nil
	}
	return kit.Notice{Text: words.T("This job has no baseline yet, so there is nothing to measure its delays against.")}.WithActions(
		kit.Button{ID: "baseline", Label: words.T("Fix a baseline"), OnClick: func() { f.openDialog(&baselineDialog{}) }}.Build(f.page))
}

// baselineDialog fixes a baseline for a job under way.
type baselineDialog struct {
	unrecorded *evaluate.Result
}

func (c *baselineDialog) Build(f *Feature) g.Node {
	p, now := f.session.Project(), f.session.Result()
	if c.unrecorded == nil {
		c.unrecorded, _ = progress.Unrecorded(p, now) // past the limits, it is not offered
	}
	option := func(id, title, help string, r *evaluate.Result, start func(*model.Project, *evaluate.Result)) g.Node {
		if r == nil {
			return nil
		}
		fix := func() { f.fixBaseline(words.T("fixing the baseline"), func(d *state.Draft) { start(d.Project, r) }) }
		return h.Li(h.Button(h.Type("button"), h.ID(id), h.Class("entry"), f.page.OnClick(fix),
			h.Span(h.Class("entry-title"), g.Text(title)), h.Span(h.Class("help"), g.Text(help)), g.Text(f.outlook(r))))
	}
	return kit.Dialog{Title: words.T("Fix a baseline"), Body: g.Group{
		g.If(progress.HasBaseline(p), kit.Notice{Kind: kit.Warning, Text: words.T("This replaces the baseline that the job has. The records stay.")}.Build(f.page)),
		h.Ul(h.Class("entries"),
			option("baseline-unrecorded", words.T("The plan without its records"),
				words.T("As if every work went as bid from the first day. The forecast then shows what the delays so far cost."),
				c.unrecorded, progress.StartUnrecorded),
			option("baseline-forecast", words.T("Today’s forecast"),
				words.T("The delays so far are accepted, and only new ones show."), now, progress.Start),
		),
	}}.Build(f.page)
}

// outlook gives a plan's profit and finish in one line.
func (f *Feature) outlook(r *evaluate.Result) string {
	if f.show.HideMoney {
		return words.T("Last handover %s", f.show.FinishDay(r.Duration))
	}
	return words.T("Profit %s, last handover %s", f.show.RoundMoney(r.Profit), f.show.FinishDay(r.Duration))
}
