package e2e

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
)

// planner enters a job on the page, with the figures of a finished project as its papers.
type planner struct {
	*tab
	job *model.Project
}

func id(stem string, indices ...int) string { return "#" + kit.IndexedID(stem, indices...) }

func figure[T int | float64](value T) string { return strconv.FormatFloat(float64(value), 'f', -1, 64) }

func (b planner) date(day int) string { return b.job.Calendar.Timeline().Date(day).String() }

// set fills in a field, a date or a drop-down list, for each selector and text in turn.
func (b planner) set(entries ...string) {
	b.t.Helper()
	for pair := range slices.Chunk(entries, 2) {
		b.waitFor(pair[0])
		if eval[bool](b.tab, find(pair[0])+`.matches("select, [type=date]")`) {
			b.choose(pair[0], pair[1])
		} else {
			b.fill(pair[0], pair[1])
			b.press(kb.Tab)
		}
	}
}

func (b planner) save() {
	b.t.Helper()
	b.click("#save-item")
	b.waitGone("#dialog")
}

// form opens one with a button, fills it in and saves it.
func (b planner) form(button string, entries ...string) {
	b.t.Helper()
	b.click(button)
	b.set(entries...)
	b.save()
}

func (b planner) create(payment string, types []state.HouseType) {
	b.click("#welcome-new")
	var trades []string
	for _, trade := range b.job.Trades {
		trades = append(trades, trade.Name)
	}
	b.set("#new-project-name", "My site", "#new-start", b.date(0), "#new-currency", b.job.Currency, "#new-trades", strings.Join(trades, "\n"))
	b.click(payment)
	for i, kind := range types {
		if i > 0 {
			b.click("#add-type")
		}
		b.set(id("new-type", i), kind.Name, id("new-units", i), figure(len(kind.Units)))
		if b.job.Sales != nil {
			b.set(id("new-sale", i), figure(state.PlotPrice(&b.job.Units[kind.Units[0]])))
		}
	}
	b.click("#create-project")
	b.waitText("#project-name", "My site")
}

func (b planner) terms() {
	terms := b.job.Terms
	b.showView("terms")
	b.set("#overheads", figure(terms.IndirectCostPerDay), "#loan", figure(terms.LoanPercentPerYear),
		"#payment-delay", figure(terms.PaymentDelayPeriods), "#cost-delay", figure(terms.CostDelayPeriods),
		"#retention", figure(terms.RetentionPercent), "#retention-delay", figure(terms.RetentionDelayPeriods))
	b.click("#add-holiday")
	b.click("#item-yearly")
	b.set("#item-from", "2027-12-23", "#item-to", "2028-01-01")
	b.save()
}

func (b planner) pasteColumn(column string, text func(*model.Unit) string) {
	var lines []string
	for u := range b.job.Units {
		lines = append(lines, text(&b.job.Units[u]))
	}
	b.click("#fill-column")
	b.choose("#fill-what", column)
	b.click("#fill-way-1")
	b.fill("#fill-text", strings.Join(lines, "\n"))
	b.click("#fill-apply")
	b.waitGone("#dialog")
}

// typeBids types a work's row of the grid from its first cell, or clears the row of a work that the plot lacks.
func (b planner) typeBids(work model.Work, priced bool) {
	var cells []string
	if work.Absent() {
		b.press(kb.End, chromedp.ModifierShift)
		b.press(kb.Delete + kb.ArrowDown)
		return
	}
	if priced {
		cells = append(cells, figure(*work.Price))
	}
	for _, bid := range work.Modes {
		cells = append(cells, figure(bid.Days), figure(bid.Cost))
	}
	b.press(strings.Join(cells, "\t") + "\r")
}

// bids names each trade's firms, and gives each house type's figures once.
func (b planner) bids(priced bool) {
	b.showView("bids")
	types := state.HouseTypes(b.job)
	for t := range b.job.Trades {
		b.choose("#trade-filter", figure(t+1))
		b.waitText(`[data-row="0"]`, b.job.Trades[t].Name)
		var firms []string
		for _, bid := range b.job.Units[0].Works[t].Modes {
			firms = append(firms, bid.Name)
		}
		b.click("#cell")
		b.press(strings.Join(firms, "\t") + "\r")
		for _, kind := range types {
			b.typeBids(b.job.Units[kind.Usual(b.job, t)].Works[t], priced)
		}
	}
}

// ownBids gives those of the plots that differ from their house type.
func (b planner) ownBids() {
	b.showView("bids")
	for t := range b.job.Trades {
		for _, kind := range state.HouseTypes(b.job) {
			_, differing := kind.Split(b.job, t)
			for _, u := range differing {
				b.set("#trade-filter", figure(t+1), "#unit-filter", figure(u+2))
				b.waitText(`[data-row="1"]`, b.job.Units[u].Name)
				b.click("#cell")
				b.press(kb.ArrowDown)
				b.typeBids(b.job.Units[u].Works[t], true)
			}
		}
	}
}

// trades has the Overview find the teams, and says the rest in the table.
func (b planner) trades() {
	b.showView("overview")
	for _, lead := range b.job.Leads() {
		if len(b.job.Team(lead)) > 1 {
			b.waitText("#gangs-check-1", b.job.Units[0].Works[lead].Modes[0].Name)
			b.click("#share-gangs-1")
		}
	}
	b.showView("trades")
	for t, trade := range b.job.Trades {
		if trade.Outdoor {
			b.click(id("outdoor", t))
		}
		if b.job.Lead(t) == t {
			b.set(id("most-crews", t), figure(trade.MaxCrews-1),
				id("crew-cost", t), figure(trade.CrewCost), id("idle-cost", t), figure(trade.IdleCostPerDay))
		}
		if trade.After.Given() {
			b.links(t)
		}
	}
	b.click("#hard-winter")
	b.showView("terms")
	for _, off := range b.job.Calendar.DaysOff {
		b.form("#add-days-off", "#item-trade", figure(slices.Index(b.job.Leads(), off.Trade)),
			"#item-from", off.From.String(), "#item-to", off.To.String())
	}
}

func (b planner) links(t int) {
	b.click(id("follows", t))
	for i, link := range b.job.Links(t) {
		if i > 0 {
			b.click(id("add-link", t))
		}
		b.set(id("link-trade", t, i), figure(link.Trade), id("link-lag", t, i), figure(link.Lag))
	}
	b.click("#trade-done")
}

func (b planner) tickPlots(units []int) {
	for _, u := range units {
		if b.count(id("select-unit", u)) == 0 {
			b.choose("#units-page", figure(u/25))
		}
		b.click(id("select-unit", u))
	}
}

func (b planner) deadlines() {
	if !slices.ContainsFunc(b.job.Units, func(u model.Unit) bool { return u.Deadline != nil }) {
		return
	}
	b.showView("units")
	b.pasteColumn(deadlineColumn, func(u *model.Unit) string {
		if u.Deadline == nil {
			return ""
		}
		return b.date(*u.Deadline - 1)
	})
	b.pasteColumn(penaltyColumn, func(u *model.Unit) string { return figure(u.LatePenaltyPerDay) })
}

// The places of some columns in the list under Fill or paste.
const typeColumn, deadlineColumn, penaltyColumn = "1", "3", "4"

func (b planner) ties(ties []model.Tie) {
	b.showView("trades")
	b.click("#trades-part-2")
	for i, tie := range ties {
		b.click("#add-tie")
		switch {
		case tie.Back == 0:
			b.click("#tie-kind-4")
		case tie.Back < 0:
			b.click("#tie-kind-3")
			b.set("#item-count", figure(-tie.Back))
		default:
			b.click("#tie-kind-2")
			b.set("#item-count", figure(tie.Back))
		}
		b.set("#tie-trade", figure(tie.Trade), "#tie-after", figure(tie.After), "#item-lag", figure(tie.Lag))
		b.waitFor("#tie-drawing svg")
		b.screenshot(fmt.Sprint("tie", tie.Back, "-", i))
		b.save()
	}
}

func (b planner) site() {
	b.showView("site")
	for _, work := range b.job.SiteWorks {
		b.click("#add-site-work")
		b.set("#item-name", work.Name, "#item-days", figure(work.Days), "#item-amount", figure(work.Cost))
		b.siteWorkRules(work)
		b.save()
	}
	for _, payment := range b.job.Payments {
		b.form("#add-payment", "#item-name", payment.Name, "#item-amount", figure(payment.Amount), "#item-from", b.date(payment.Day))
	}
	for _, hire := range b.job.Hires {
		b.form("#add-hire", "#item-name", hire.Name, "#item-amount", figure(hire.CostPerDay),
			"#item-first", figure(hire.From), "#item-last", figure(hire.To), "#item-days", figure(hire.FreeDays))
	}
	for _, plant := range b.job.Plant {
		b.click("#add-plant")
		b.set("#item-name", plant.Name, "#item-count", figure(plant.WorksAtOnce))
		for _, t := range plant.Trades {
			b.click(id("item-trade", t))
		}
		b.save()
	}
}

func (b planner) siteWorkRules(work model.SiteWork) {
	if work.Price > 0 {
		b.set("#item-price", figure(work.Price))
	}
	if work.NotBefore > 0 {
		b.set("#item-from", b.date(work.NotBefore))
	}
	for _, earlier := range work.After {
		b.click(id("item-after", earlier))
	}
	if work.BeforeTrade != nil {
		b.set("#item-trade", figure(*work.BeforeTrade+1))
	}
	if work.BeforeUnits != nil { // after All plots and No plots come the phases
		b.set("#item-plots", figure(1+state.HeldPhase(b.job, &work)))
	}
}
