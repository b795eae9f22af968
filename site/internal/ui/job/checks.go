package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// The keys under which a project keeps the checks to which the user said no. Files hold them.
const (
	notFloors   = "floors"
	freeOrder   = "order"
	noSalesRate = "sales"
	// ownGangs is followed by the firm's name.
	ownGangs = "gangs:"
)

// question is a notice with the buttons that answer it.
func (f *Feature) question(id string, notice kit.Notice, answers ...kit.Button) g.Node {
	return h.Div(h.ID(id), h.Class("question"), notice.WithActions(f.buttons(answers)))
}

func (f *Feature) buttons(buttons []kit.Button) g.Node {
	return h.Div(h.Class("row"), g.Map(buttons, func(button kit.Button) g.Node { return button.Build(f.page) }))
}

// checks looks for the rules that the job seems to have and has not been told, and offers each in one tap.
func (f *Feature) checks() g.Node {
	const mostFirms = 3
	split := f.splitFirms()
	rows := g.Group{f.floorsCheck(), f.salesCheck(), f.assumedCheck()}
	if rows[0] == nil {
		rows[0] = f.orderCheck()
	}
	for i, firm := range split[:min(mostFirms, len(split))] {
		rows = append(rows, f.gangsCheck(i, firm))
	}
	rows = slices.DeleteFunc(rows, func(row g.Node) bool { return row == nil })
	if len(rows) == 0 {
		return nil
	}
	return kit.Card{ID: "checks", Title: words.T("Before you believe this plan"), Body: g.Group{
		h.Ul(h.Class("offers checks"), rows),
		g.If(len(split) > mostFirms, kit.Muted(words.N(len(split)-mostFirms,
			"%d more question about gangs follows.", "%d more questions about gangs follow.", len(split)-mostFirms))),
	}}.Build(f.page)
}

func (f *Feature) check(id, text string, answers ...kit.Button) g.Node {
	return h.Li(h.ID(id), h.P(g.Text(text)), f.buttons(answers))
}

// rule is the button that gives the job a rule.
func (f *Feature) rule(id, label string, change func(*state.Draft)) kit.Button {
	asked := f.session.Project()
	return kit.Button{ID: id, Label: label, OnClick: func() {
		// A second tap within one frame would answer a question that has gone.
		if asked == f.session.Project() {
			f.edit(words.EditOf(label), change)
		}
	}}
}

// refusal is the button that says no for good.
func (f *Feature) refusal(id, label string, keys ...string) kit.Button {
	button := f.rule(id, label, func(d *state.Draft) { d.Answered = append(d.Answered, keys...) })
	button.Kind = kit.Quiet
	return button
}

func (f *Feature) answered(key string) bool {
	return slices.Contains(f.session.Project().Answered, key)
}

func (f *Feature) gangsCheck(i int, split state.SplitFirm) g.Node {
	var keys []string
	for _, firm := range split.Firms {
		keys = append(keys, ownGangs+firm)
	}
	text := words.N(len(split.Firms),
		"%s bids for %s. The plan gives each of these trades its own gangs, and may let them to different firms.",
		"%s bid for %s. The plan gives each of these trades its own gangs, and may let them to different firms.",
		words.List(split.Firms, 3), listOf(split.Leads, f.show.TradeName))
	return f.check(kit.IndexedID("gangs-check", i), text,
		f.rule(kit.IndexedID("share-gangs", i), words.T("Same firm and gangs"), func(d *state.Draft) {
			for _, trade := range split.Leads[1:] {
				d.SetLead(trade, split.Leads[0])
			}
		}),
		f.refusal(kit.IndexedID("own-gangs", i), words.T("They are separate"), keys...))
}

func (f *Feature) floorsCheck() g.Node {
	p := f.session.Project()
	if f.answered(notFloors) || !f.looseFloors() {
		return nil
	}
	no := f.refusal("not-floors", words.T("Not needed"), notFloors)
	if state.StandsOnBelow(p) {
		return f.check("floors-check", words.T("The plots are named as floors, but the search may build them in any order."),
			f.rule("stack-floors", words.T("Build from the bottom up"), (*state.Draft).StackFloors), no)
	}
	tie := state.FloorTie(p)
	text := words.T("The plots are named as floors, but none waits for the one below. Build them from the bottom up, with %s waiting for %s on the floor below?",
		f.show.TradeName(tie.Trade), f.show.TradeName(tie.After))
	form := &tieForm{slot: slot[model.Tie]{len(p.Ties), tie}, Number: 1, StackFloors: true}
	return f.check("floors-check", text,
		f.rule("stack-floors", words.T("Build from the bottom up"), form.Save),
		kit.Button{ID: "choose-floor-tie", Label: words.T("Other trades…"), OnClick: func() { f.openTie(form) }}, no)
}

// orderCheck asks once. A job that has no overtaking was not started on the page, and keeps its meaning unasked.
func (f *Feature) orderCheck() g.Node {
	p := f.session.Project()
	if !p.Overtaking || p.Progress != nil || len(p.Units) < 2 || state.AwaitsPlots(p) ||
		state.OrderRuleOf(p) != state.FreeOrder || f.answered(freeOrder) {
		return nil
	}
	free := f.refusal("order-free", words.T("Free"), freeOrder)
	free.Kind = ""
	return f.check("order-check", words.T("May the search choose the order in which the plots are built?"), free,
		kit.Button{ID: "order-phases", Label: words.T("Free within phases"), OnClick: func() {
			f.page.ShowFromTop(unitsID)
			f.askForPhases()
		}},
		f.rule("order-fixed", words.T("Fixed, as listed"), func(d *state.Draft) { d.SetOrderRule(state.FixedOrder) }))
}

func (f *Feature) assumedCheck() g.Node {
	assumed := f.coverage().Assumed
	return g.If(assumed != nil, f.check("assumed-alert", words.Of(words.T("Days that a template assumed"), f.someTrades(assumed)),
		kit.Button{ID: "step-assumed", Label: words.T("Check the days"), OnClick: f.showDays}))
}

func (f *Feature) salesCheck() g.Node {
	p := f.session.Project()
	if p.Sales != nil || forSale(p) < 2 || f.show.HideMoney || f.answered(noSalesRate) {
		return nil
	}
	return f.check("sales-check",
		words.T("The plan sells each plot on the day that it is finished, however fast you build. How fast does the market buy?"),
		f.rule("sell-weekly", words.T("One a week"), func(d *state.Draft) {
			d.Sales = &model.Sales{EveryDays: state.EveryDays(d.Project, 1)}
		}),
		kit.Button{ID: "choose-sales", Label: words.T("Another rate…"), OnClick: f.openSales},
		f.refusal("all-sold", words.T("All have buyers"), noSalesRate))
}
