package outline

import (
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// pattern is a kind of link as it might repeat from plot to plot. Its Lag is 0.
type pattern = model.Tie

// instance is one link of a pattern.
type instance struct {
	from, to      *work
	earlier, task int
	lag           int
	startStart    bool
}

// patterns sorts the links within plots, or those between them, in the order of their first appearance.
func (b *builder) patterns(inPlot bool, blockOf []int) ([]pattern, map[pattern][]instance) {
	var order []pattern
	found := map[pattern][]instance{}
	b.eachLink(func(from, to *work, link Link, task int) {
		if (from.unit == to.unit) != inPlot {
			return
		}
		p := pattern{Trade: to.trade, After: from.trade, StartStart: link.FromStart}
		if !inPlot {
			p.Back = blockOf[to.unit] - blockOf[from.unit]
		}
		if found[p] == nil {
			order = append(order, p)
		}
		found[p] = append(found[p], instance{from, to, link.After, task, link.Lag, link.FromStart})
	})
	return order, found
}

func usualLag(instances []instance) int {
	var lags []int
	for _, each := range instances {
		lags = append(lags, each.lag)
	}
	return min(max(commonest(lags), -model.MaxDays), model.MaxDays)
}

// isRule reports whether a link that stands in so many of its possible places is a rule. Planners miss some; Crewflow does not.
func (b *builder) isRule(places, possible int) bool {
	return places >= possible || !b.Own && 2*places >= possible
}

// gap returns the most lag that a link between two works could have.
func gap(from, to *work, startStart bool) int {
	if startStart {
		return to.Start - from.Start
	}
	return to.Start - from.finish
}

// linkTrades makes a link between trades of each that repeats within plots.
func (b *builder) linkTrades() {
	links := make([][]model.Link, len(b.trades))
	order, found := b.patterns(true, nil)
	followers := map[int]int{}
	for _, p := range order {
		if !p.StartStart {
			followers[p.After]++
		}
	}
	for _, p := range order {
		shared, units := b.shared(p.After, p.Trade), map[int]bool{}
		for _, each := range found[p] {
			units[each.to.unit] = true
		}
		// A begun work may have lost its link.
		possible := slices.DeleteFunc(shared, func(u int) bool { return !units[u] && b.grid[u][p.Trade].Actual != nil })
		if p.After > p.Trade || !b.isRule(len(units), len(possible)) {
			b.loseUnlessImplied(found[p])
			continue
		}
		link := model.Link{Trade: p.After, StartStart: p.StartStart, Lag: usualLag(found[p])}
		// Where one trade alone follows, each work can have a lag of its own. Days off make equal lags differ.
		if !p.StartStart && followers[p.After] == 1 && len(found[p]) == len(units) && !b.roster.Loses(p.Trade) {
			for _, each := range found[p] {
				b.p.Units[each.from.unit].Works[p.After].LagAfter = min(max(each.lag-link.Lag, -model.MaxDays), model.MaxDays)
			}
		} else if !b.keeps && slices.ContainsFunc(found[p], func(each instance) bool { return each.lag != link.Lag }) {
			b.log.Note(phrase.New("The lag from %.40q to %.40q differs from plot to plot, and the commonest was taken.",
				b.p.Trades[p.After].Name, b.p.Trades[p.Trade].Name))
		}
		links[p.Trade] = append(links[p.Trade], b.fit(link, p.Trade))
	}
	for t := range links {
		b.setLinks(t, links[t])
	}
}

// shared returns the units that have both trades.
func (b *builder) shared(earlier, later int) (units []int) {
	for u := range b.column(later) {
		if b.grid[u][earlier] != nil {
			units = append(units, u)
		}
	}
	return units
}

// loseUnlessImplied passes over the links that only step over a trade which their plot lacks, or only order a gang's works.
func (b *builder) loseUnlessImplied(instances []instance) {
	for _, each := range instances {
		steps := each.from.trade < each.to.trade && slices.Contains(b.grid[each.to.unit][each.from.trade:each.to.trade], nil)
		if !steps && !b.inTurn(each) {
			b.lose(each.earlier, each.task)
		}
	}
}

// fit shortens a lag until it holds no work past the day that it is to keep.
func (b *builder) fit(link model.Link, trade int) model.Link {
	for _, u := range b.shared(link.Trade, trade) {
		room := gap(b.grid[u][link.Trade], b.grid[u][trade], link.StartStart)
		if !link.StartStart {
			room -= b.p.Units[u].Works[link.Trade].LagAfter
		}
		if b.keeps && b.grid[u][trade].Actual == nil {
			link.Lag = max(min(link.Lag, room), -model.MaxDays)
		}
	}
	return link
}

func (b *builder) setLinks(t int, links []model.Link) {
	slices.SortStableFunc(links, func(x, y model.Link) int { return x.Trade - y.Trade })
	b.p.Trades[t].After = model.Follow(links...)
	if t == 0 || slices.Equal(links, []model.Link{{Trade: t - 1}}) {
		b.p.Trades[t].After = model.Links{}
	}
}

// inferLinks makes a trade that has no link follow the one before it, as it does in the first plot that has both.
func (b *builder) inferLinks() {
	if b.Own || b.linked && !b.Dated {
		return
	}
	var inferred []string
	for t := 1; t < len(b.trades); t++ {
		if len(b.p.Links(t)) > 0 {
			continue
		}
		inferred = append(inferred, b.p.Trades[t].Name)
		link := model.Link{Trade: t - 1}
		for link.Trade > 0 && b.Dated && b.shared(link.Trade, t) == nil {
			link.Trade--
		}
		if units := b.shared(link.Trade, t); b.Dated && units != nil {
			link.StartStart = slices.ContainsFunc(units, func(u int) bool { return gap(b.grid[u][link.Trade], b.grid[u][t], false) < 0 })
			link.Lag = gap(b.grid[units[0]][link.Trade], b.grid[units[0]][t], link.StartStart)
		}
		b.setLinks(t, []model.Link{b.fit(link, t)})
	}
	NoteNames(b.log, inferred, func(names phrase.Phrase) phrase.Phrase {
		if b.Dated {
			return phrase.New("These have no link within their plots, so each follows the trade before it with the lag that the dates show: %s.", names)
		}
		return phrase.New("The programme has no links, so each trade follows the one before it.")
	})
}
