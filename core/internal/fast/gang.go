package fast

import "crewflow/core/model"

// gang is a trade while the units of a Line pass through it.
type gang struct {
	// linked, since, start and finish are those of its work in the present unit, as in a Cell.
	linked, since, start, finish int32
	// opens and closes are what that passes on to start-start and finish-start links.
	opens, closes int32
	// load is the sum of the days in free.
	load, arrival int32
	// Most trades have two links or fewer, which are quicker without a loop.
	first, second      tie
	others             []tie
	idleRate, waitRate float64
	waits              bool
	crews              int
	// free holds the days on which its crews come free, soonest first, and then never.
	free  [model.MaxCrews + 1]int32
	trade *Trade
	value *float64
	// at is where its crews stand among those of all the trades.
	at int
}

// tie is a Link, which points at the day passed on.
type tie struct {
	day *int32
	lag int32
}

// lineBid is a Bid with all that a Line needs of its work.
type lineBid struct {
	days, lag, release int32
	// since is that of a begun work, and earning the last days on which the value is earned.
	since, earning      int32
	open                bool
	costRate, valueRate float64
	value               float64
}

func lineBids(p *Problem) []lineBid {
	bids := make([]lineBid, 0, len(p.bids))
	for c := range p.Works {
		for _, bid := range p.Works[c].Bids {
			b := lineBid{bid.Days, bid.Lag, bid.Release, p.Works[c].since, bid.Days, bid.Days > 0 && !bid.Begun, bid.CostRate, bid.ValueRate, bid.Value()}
			if p.onCompletion {
				b.earning, b.valueRate = min(1, b.days), b.value
			}
			bids = append(bids, b)
		}
	}
	return bids
}

func (g *gang) hire(trade *Trade, all []gang, at int) {
	none := tie{day: new(int32)}
	ties := []tie{none, none}
	for i, link := range trade.Links {
		t := tie{&all[link.Trade].closes, link.Lag}
		if link.FromStart {
			t.day = &all[link.Trade].opens
		}
		if i < 2 {
			ties[i] = t
		} else {
			ties = append(ties, t)
		}
	}
	*g = gang{first: ties[0], second: ties[1], others: ties[2:], idleRate: trade.IdleRate, waitRate: trade.WaitRate, waits: trade.WaitRate > 0, trade: trade, at: at}
}

// begin frees the crews for the first unit.
func (g *gang) begin() {
	g.load = 0
	for i, day := range g.trade.free[:g.crews] {
		for g.load += day; i > 0 && g.free[i-1] > day; i-- {
			g.free[i] = g.free[i-1]
		}
		g.free[i] = day
	}
}

// pass takes a unit through the gangs, and returns its last finish.
// Pricing is a loop apart, because the compiler makes a branch of any max that leads to an index.
func pass(gangs []gang, bids []*lineBid) (done int32) {
	bids = bids[:len(gangs)]
	for t := range gangs {
		g, bid := &gangs[t], bids[t]
		linked := max(0, *g.first.day+g.first.lag, *g.second.day+g.second.lag)
		for i := range g.others {
			linked = max(linked, *g.others[i].day+g.others[i].lag)
		}
		if !bid.open {
			g.keep(bid, linked)
			done = max(done, g.finish)
			continue
		}
		since := g.free[0]
		start := max(bid.release, g.arrival, since, linked)
		finish := start + bid.days
		g.linked, g.since, g.start, g.finish, g.opens, g.closes = linked, since, start, finish, start, finish+bid.lag
		g.load, done = g.load+finish-since, max(done, finish)
		// The crew goes back into the queue, without a branch that would often be mispredicted.
		back := max(g.free[1], finish)
		g.free[0], g.free[1], back = min(g.free[1], finish), min(g.free[2], back), max(g.free[2], back)
		if g.crews <= 3 {
			g.free[2] = back
			continue
		}
		free := g.free[2:g.crews]
		for i := 1; i < len(free); i++ {
			free[i-1], back = min(free[i], back), max(free[i], back)
		}
		free[len(free)-1] = back
	}
	return done
}

// keep takes a work that is absent or begun. An absent one is put on day 1, where it has no price.
func (g *gang) keep(bid *lineBid, linked int32) {
	if bid.days == 0 {
		g.linked, g.since, g.start, g.finish, g.opens, g.closes = 0, -1, 0, 0, linked, linked
		return
	}
	g.start, g.finish = bid.release, bid.release+bid.days
	g.linked, g.since = min(linked, g.start), min(bid.since, g.start)
	g.opens, g.closes = max(g.start, linked), max(g.finish, linked)+bid.lag
}

// price returns what the works just passed earn.
func price(gangs []gang, bids []*lineBid, days []flow) (worth float64) {
	bids = bids[:len(gangs)]
	for t := range gangs {
		g, bid := &gangs[t], bids[t]
		from, to := &days[uint32(g.start)], &days[uint32(g.finish)]
		earns := float64(bid.valueRate*(to.value-days[uint32(g.finish-bid.earning)].value)) - float64(bid.costRate*(to.cost-from.cost))
		if g.since > 0 {
			earns -= float64(g.idleRate * (from.penalty - days[uint32(g.since)].penalty))
		} else if g.since == 0 {
			earns += work(&Bid{CostRate: g.trade.CrewCost, ValueRate: g.trade.CrewValue}, from, &days[g.start+1])
			*g.value += g.trade.CrewValue
		}
		if g.waits {
			earns -= float64(g.waitRate * (from.penalty - days[uint32(g.linked)].penalty))
		}
		worth += earns
	}
	return worth
}
