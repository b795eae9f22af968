package line

import (
	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

// stage is a trade while the units pass through it.
type stage struct {
	// linked, since, start and finish are those of its work in the present unit, as in a Cell.
	linked, since, start, finish int32
	// opens and closes are what that passes on to start-start and finish-start links.
	opens, closes int32
	// load is the sum of the days in free.
	load, arrival int32
	// Most trades have two links or fewer, which are quicker without a loop.
	first, second      link
	others             []link
	idleRate, waitRate float64
	waits              bool
	crews              int
	// free holds the days on which its crews come free, soonest first, and then never.
	free     [model.MaxCrews + 1]int32
	recorded []int32
	trade    *fast.Trade
	value    *float64
	// at is where its crews stand among those of all the trades.
	at int
}

// link is a fast.Link, which points at the day passed on.
type link struct {
	day *int32
	lag int32
}

// bid is a fast.Bid with all that is needed of its work.
type bid struct {
	days, lag, release int32
	// since is that of a begun work, and earning the last days on which the value is earned.
	since, earning      int32
	open                bool
	costRate, valueRate float64
	value               float64
}

// bidsOf lists them by work.
func bidsOf(p *fast.Problem) [][]bid {
	all := make([][]bid, len(p.Works))
	for c, work := range p.Works {
		all[c] = make([]bid, len(work.Bids))
		for k, source := range work.Bids {
			rates := source.Rates()
			b := bid{source.Days, source.Lag, source.Release, work.Since, source.Days, source.Open(), rates.Cost, rates.Value, source.Value}
			if p.Terms.Valuation == model.OnCompletion {
				b.earning, b.valueRate = min(1, b.days), b.value
			}
			all[c][k] = b
		}
	}
	return all
}

func (s *stage) prepare(p *fast.Problem, t int, all []stage, at int) {
	trade := &p.Trades[t]
	none := link{day: new(int32)}
	links := []link{none, none}
	for i, source := range trade.Links {
		l := link{&all[source.Trade].closes, source.Lag}
		if source.FromStart {
			l.day = &all[source.Trade].opens
		}
		if i < 2 {
			links[i] = l
		} else {
			links = append(links, l)
		}
	}
	*s = stage{
		first: links[0], second: links[1], others: links[2:], recorded: p.Recorded(t),
		idleRate: trade.IdleRate, waitRate: trade.WaitRate, waits: trade.WaitRate > 0, trade: trade, at: at,
	}
}

// begin frees the crews for the first unit.
func (s *stage) begin() {
	s.load = 0
	for i, day := range s.recorded[:s.crews] {
		for s.load += day; i > 0 && s.free[i-1] > day; i-- {
			s.free[i] = s.free[i-1]
		}
		s.free[i] = day
	}
}

// pass takes a unit through the stages, and returns its last finish.
// Pricing is a loop apart, because the compiler makes a branch of any max that leads to an index.
func pass(stages []stage, bids []*bid) (done int32) {
	bids = bids[:len(stages)]
	for t := range stages {
		s, bid := &stages[t], bids[t]
		linked := max(0, *s.first.day+s.first.lag, *s.second.day+s.second.lag)
		for i := range s.others {
			linked = max(linked, *s.others[i].day+s.others[i].lag)
		}
		if !bid.open {
			s.keep(bid, linked)
			done = max(done, s.finish)
			continue
		}
		since := s.free[0]
		start := max(bid.release, s.arrival, since, linked)
		finish := start + bid.days
		s.linked, s.since, s.start, s.finish, s.opens, s.closes = linked, since, start, finish, start, finish+bid.lag
		s.load, done = s.load+finish-since, max(done, finish)
		// The crew goes back into the queue, without a branch that would often be mispredicted.
		back := max(s.free[1], finish)
		s.free[0], s.free[1], back = min(s.free[1], finish), min(s.free[2], back), max(s.free[2], back)
		if s.crews <= 3 {
			s.free[2] = back
			continue
		}
		free := s.free[2:s.crews]
		for i := 1; i < len(free); i++ {
			free[i-1], back = min(free[i], back), max(free[i], back)
		}
		free[len(free)-1] = back
	}
	return done
}

// keep takes a work that is absent or begun. An absent one is put on day 1, where it has no price.
func (s *stage) keep(bid *bid, linked int32) {
	if bid.days == 0 {
		s.linked, s.since, s.start, s.finish, s.opens, s.closes = 0, -1, 0, 0, linked, linked
		return
	}
	s.start, s.finish = bid.release, bid.release+bid.days
	s.linked, s.since = min(linked, s.start), min(bid.since, s.start)
	s.opens, s.closes = max(s.start, linked), max(s.finish, linked)+bid.lag
}

// price returns what the works just passed earn.
func price(stages []stage, bids []*bid, days []fast.Flow) (worth float64) {
	bids = bids[:len(stages)]
	for t := range stages {
		s, bid := &stages[t], bids[t]
		from, to := &days[uint32(s.start)], &days[uint32(s.finish)]
		earns := float64(bid.valueRate*(to.Value-days[uint32(s.finish-bid.earning)].Value)) - float64(bid.costRate*(to.Cost-from.Cost))
		if s.since > 0 {
			earns -= float64(s.idleRate * (from.Penalty - days[uint32(s.since)].Penalty))
		} else if s.since == 0 {
			earns += fast.Rates{Cost: s.trade.CrewCost, Value: s.trade.CrewValue}.Earn(from, &days[s.start+1])
			*s.value += s.trade.CrewValue
		}
		if s.waits {
			earns -= float64(s.waitRate * (from.Penalty - days[uint32(s.linked)].Penalty))
		}
		worth += earns
	}
	return worth
}
