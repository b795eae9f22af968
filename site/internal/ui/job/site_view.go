package job

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// siteList is one kind of thing that a whole site has.
type siteList struct {
	// ID is the stem of its elements' ids. About is shown until the job has one.
	ID, Title, About string
	Count            int
	// Offered is false when no other can be added.
	Offered bool
	// Describe and Open take an entry's index; Open takes Count for a new one.
	Describe func(int) (title string, details []string)
	Open     func(int)
}

// siteView lists what the job has besides its plots, and offers the rest in a line each.
type siteView struct{}

func (c siteView) Build(f *Feature) g.Node {
	var cards, offers g.Group
	for _, list := range []siteList{f.siteWorkList(), f.salesList(), f.paymentList(), f.hireList(), f.plantList()} {
		switch {
		case list.Count > 0:
			cards = append(cards, list.card(f, ""))
		case list.Offered:
			offers = append(offers, h.Li(
				h.Span(h.Strong(g.Text(list.Title)), h.Span(h.Class("help"), g.Text(list.About))), list.addButton(f)))
		}
	}
	if offers != nil {
		cards = append(cards, kit.Card{
			Title: words.T("Does the site have any of these?"), Body: h.Ul(h.Class("offers steps"), offers),
		}.Build(f.page))
	}
	return h.Div(h.Class("site-cards"), cards)
}

func (c siteList) addButton(f *Feature) g.Node {
	return g.If(c.Offered, kit.Button{
		ID: "add-" + c.ID, Label: words.T("Add"), Name: words.Of(words.T("Add"), c.Title), Icon: "plus",
		OnClick: func() { c.Open(c.Count) },
	}.Build(f.page))
}

func (c siteList) card(f *Feature, lead string) g.Node {
	return kit.Card{Title: c.Title, Lead: lead, Actions: c.addButton(f), Body: c.rows(f)}.Build(f.page)
}

func (c siteList) rows(f *Feature) g.Node {
	pager := kit.Pager{ID: c.ID + "-list", Total: c.Count}
	first, end := pager.Span(f.page)
	var rows g.Group
	for i := first; i < end; i++ {
		title, details := c.Describe(i)
		rows = append(rows, summaryRow{
			ID: kit.IndexedID(c.ID, i), Title: title, Text: strings.Join(details, " · "), Open: func() { c.Open(i) },
		}.Build(f))
	}
	return g.If(rows != nil, g.Group{h.Div(h.ID(pager.ID), h.Class("summaries"), rows), pager.Build(f.page)})
}

func (f *Feature) siteWorkList() siteList {
	p := f.session.Project()
	return siteList{
		ID: "site-work", Title: words.T("One-off works"), About: words.T("Roads, sewers, piling: done once, before the plots that need them."),
		Count: len(p.SiteWorks), Offered: true, Open: f.openSiteWork,
		Describe: func(i int) (string, []string) {
			work := &p.SiteWorks[i]
			details := []string{words.Days(work.Days), words.Between(f.show.SpanDays(f.session.Result().SiteWorks[i].Span))}
			if !f.show.HideMoney {
				details = append(details, f.show.RoundMoney(work.Cost))
			}
			return work.Name, append(details, f.heldBy(work))
		},
	}
}

// heldBy says which works wait for a site work.
func (f *Feature) heldBy(work *model.SiteWork) string {
	plots := words.T("all plots")
	switch phase := state.HeldPhase(f.session.Project(), work); {
	case phase != 0:
		plots = phaseName(phase)
	case len(work.BeforeUnits) > 0:
		plots = listOf(work.BeforeUnits, f.show.UnitName)
	case work.BeforeUnits != nil:
		return words.T("no plot waits for it")
	}
	if work.BeforeTrade != nil {
		plots = words.WorkName(plots, f.show.TradeName(*work.BeforeTrade))
	}
	return words.T("before %s", plots)
}

func (f *Feature) salesList() siteList {
	p := f.session.Project()
	list := siteList{
		ID: "sales", Title: words.T("Sales a week"), About: words.T("How fast the market buys. Without it, each plot is sold the day it is finished."),
		Offered: p.Sales == nil && forSale(p) > 0, Open: func(int) { f.openSales() },
		Describe: func(int) (string, []string) {
			details := []string{words.T("from %s", f.show.StartDay(p.Sales.Opens))}
			if notice := p.Sales.NoticeDays; notice > 0 {
				details = append(details, words.T("paid no sooner than %s after a plot is finished", words.Days(notice)))
			}
			rate := max(0.01, math.Round(100*state.SalesAWeek(p, p.Sales.EveryDays))/100)
			return words.T("%s a week", f.page.Locale.Exact(rate, 0)), details
		},
	}
	if p.Sales != nil {
		list.Count = 1
	}
	return list
}

// forSale counts the units that a rate of sales would hold back.
func forSale(p *model.Project) int {
	units := 0
	for u := range p.Units {
		if p.Terms.Pricing == model.Fixed && state.Sold(&p.Units[u]) {
			units++
		}
	}
	return units
}

func (f *Feature) paymentList() siteList {
	p := f.session.Project()
	if f.show.HideMoney {
		return siteList{}
	}
	return siteList{
		ID: "payment", Title: words.T("Sums on dates"), About: words.T("Land, fees and whatever else you pay on a set day."),
		Count: len(p.Payments), Offered: true, Open: f.openPayment,
		Describe: func(i int) (string, []string) {
			payment := p.Payments[i]
			day := f.show.StartDay(payment.Day)
			if date := dayEntryAt(p, model.Moment{Field: model.PaymentDate, Item: i}, payment.Day).Date; date != nil {
				day = f.page.Locale.Date(*date)
			}
			return payment.Name, []string{f.show.RoundMoney(payment.Amount), day}
		},
	}
}

func (f *Feature) hireList() siteList {
	p := f.session.Project()
	return siteList{
		ID: "hire", Title: words.T("Hires"), About: words.T("Scaffold or props, paid for by the day while they stand on a plot."),
		Count: len(p.Hires), Offered: !f.show.HideMoney, Open: f.openHire,
		Describe: func(i int) (string, []string) {
			hire := p.Hires[i]
			details := []string{words.Between(f.show.TradeName(hire.From), f.show.TradeName(hire.To))}
			if !f.show.HideMoney {
				details = append(details, words.T("%s a day for each plot", f.show.Money(hire.CostPerDay)))
			}
			if hire.FreeDays > 0 {
				details = append(details, words.T("%s free", words.Days(hire.FreeDays)))
			}
			return hire.Name, details
		},
	}
}

func (f *Feature) plantList() siteList {
	p := f.session.Project()
	return siteList{
		ID: "plant", Title: words.T("Plant"), About: words.T("A crane, hoist or telehandler that can serve only so many works at once."),
		Count: len(p.Plant), Offered: true, Open: f.openPlant,
		Describe: func(i int) (string, []string) {
			plant := p.Plant[i]
			most := words.N(plant.WorksAtOnce, "%d work at once", "%d works at once", plant.WorksAtOnce)
			return plant.Name, []string{most, listOf(plant.Trades, f.show.TradeName)}
		},
	}
}
