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

// letting is the open work that the plan gives one firm in one team.
type letting struct {
	lead  int
	firm  model.Bidder
	works []progress.Work
	// start is that of its first work, and value the cost of them all.
	start int
	value float64
	// alone means that no other firm has open work in the team.
	alone bool
}

// lettings lists them team by team.
func lettings(p *model.Project, r *evaluate.Result) []letting {
	var all []letting
	for _, lead := range p.Leads() {
		var team []letting
		for id, source := range p.TeamWorks(lead) {
			if !source.Open() {
				continue
			}
			w := progress.Work(id)
			work := w.Of(r)
			firm := source.Bidder(work.Mode)
			i := slices.IndexFunc(team, func(l letting) bool { return l.firm == firm })
			if i < 0 {
				i, team = len(team), append(team, letting{lead: lead, firm: firm, start: work.Start})
			}
			team[i].works = append(team[i].works, w)
			team[i].start = min(team[i].start, work.Start)
			team[i].value += work.Cost
		}
		for i := range team {
			team[i].alone = len(team) == 1
		}
		all = append(all, team...)
	}
	return all
}

func (l letting) withdrawn(p *model.Project) bool { return p.HasWithdrawn(l.firm.Name) }

func (l letting) ordered(p *model.Project) bool {
	return l.firm.Name != "" && p.Order(l.lead) == l.firm.Name
}

// orderable reports whether an order can name the firm: one order covers all of a team's open work.
func (l letting) orderable(p *model.Project) bool {
	return l.alone && l.firm.Name != "" && !l.withdrawn(p)
}

func (f *Feature) lettingName(l letting, team string) string {
	first := l.works[0]
	return words.Of(team, f.bidName(first, first.Of(f.session.Result()).Mode))
}

func (f *Feature) lettingFacts(l letting) string {
	facts := words.N(len(l.works), "%d work from %s", "%d works from %s", len(l.works), f.show.StartDay(l.start))
	if f.show.HideMoney {
		return facts
	}
	return dotted(facts, f.show.RoundMoney(l.value))
}

// ordersView has what has been agreed with the firms: who holds each order, and the variations.
type ordersView struct{}

func (c ordersView) Build(f *Feature) g.Node {
	p := f.session.Project()
	all := lettings(p, f.session.Result())
	pager := kit.Pager{ID: "orders", Total: len(all), Size: rowsOnPage}
	var items g.Group
	for i, end := pager.Span(f.page); i < end; i++ {
		items = append(items, c.item(f, i, all[i]))
	}
	list := kit.Muted(words.T("Every work has begun."))
	if items != nil {
		list = h.Ul(h.Class("site-list orders"), items)
	}
	return g.Group{
		kit.Card{
			ID: "orders", Title: words.T("Orders"), Lead: words.T("The work still to begin. No search takes it from a firm that holds its order."),
			Body: g.Group{list, pager.Build(f.page), c.withdrawn(f)},
		}.Build(f.page),
		variationsCard{}.Build(f),
	}
}

func (ordersView) item(f *Feature, i int, l letting) g.Node {
	p, name := f.session.Project(), f.lettingName(l, f.show.TradeName(l.lead))
	title := g.Group{h.Strong(g.Text(name)), toned("help", f.otherTrades(l.lead))}
	if l.withdrawn(p) {
		return listItem(f.show.TradeSwatch(l.lead), title, f.lettingFacts(l),
			kit.Badge("bad", "alert", words.T("Withdrawn")), f.replaceButton(kit.IndexedID("replace", i), l.firm.Name))
	}
	standings, selected := []string{words.T("Quoted"), words.T("Ordered"), words.T("Withdrawn")}, 0
	switch {
	case l.firm.Name == "":
		return listItem(f.show.TradeSwatch(l.lead), title, f.lettingFacts(l), toned("muted", words.T("Name the firm to order from it.")))
	case l.ordered(p):
		selected = 1
	case !l.alone:
		standings = slices.Delete(standings, 1, 2)
	}
	standing := kit.Select{
		ID: kit.IndexedID("order", i), Label: name, HideLabel: true, Options: standings, Selected: selected,
		OnChange: func(chosen int) {
			if chosen == len(standings)-1 {
				f.withdraw(l.firm.Name)
			} else {
				f.setOrder(l, chosen == 1)
			}
		},
	}
	var other string
	if holder := p.Order(l.lead); holder != "" && holder != l.firm.Name {
		other = words.T("%s holds the order", holder)
	}
	return listItem(f.show.TradeSwatch(l.lead), title, dotted(f.lettingFacts(l), other), standing.Build(f.page))
}

func (f *Feature) setOrder(l letting, ordered bool) {
	f.page.Accepted(f.session.Change(words.T("the order for %s", f.show.TradeName(l.lead)), func(d *state.Draft) {
		d.Trades[l.lead].OrderedFrom = ""
		if ordered {
			d.Order(l.lead, l.firm.Name)
		}
	}))
}

func (f *Feature) withdraw(firm string) {
	if f.page.Accepted(f.session.Change(words.T("withdrawing %s", firm), func(d *state.Draft) { d.Withdraw(firm) })) {
		f.replace(firm)
	}
}

func (f *Feature) replaceButton(id, firm string) g.Node {
	return kit.Button{ID: id, Label: words.T("Find a replacement"), Kind: kit.Primary, OnClick: func() { f.replace(firm) }}.Build(f.page)
}

func (ordersView) withdrawn(f *Feature) g.Node {
	var items g.Group
	for i, firm := range f.session.Project().Withdrawn {
		back := func() {
			f.page.Accepted(f.session.Change(words.T("bringing back %s", firm), func(d *state.Draft) {
				d.Withdrawn = slices.Delete(d.Withdrawn, i, i+1)
			}))
		}
		button := kit.Button{ID: kit.IndexedID("reinstate", i), Label: words.T("Bring back"), Name: words.Of(words.T("Bring back"), firm), OnClick: back}
		items = append(items, listItem(nil, g.Text(firm), words.T("Its records stay, and it gets no more work."), button.Build(f.page)))
	}
	return g.If(items != nil, h.Div(h.H3(g.Text(words.T("Withdrawn firms"))), h.Ul(h.Class("site-list"), items)))
}
