package fast

// Follower shifts a solution's arrivals along with its schedule. Left on their days, they would hold every new order
// and lineup to the rhythm of the old. Each keeps its distance from its trade's lead: the day from which the
// trade would have no gap in the first positions, as many as a depth.
type Follower struct{ schedule Schedule }

// NewFollower returns a Follower for one goroutine.
func NewFollower(p *Problem) *Follower { return &Follower{newSchedule(p)} }

// Leads finds each trade's lead.
func (f *Follower) Leads(s *Solution, depth int, leads []int32) {
	f.walk(s, depth, func(t int, lead int32) { leads[t] = lead })
}

// Follow shifts the arrivals of a solution that had those leads before it was changed.
func (f *Follower) Follow(s *Solution, depth int, leads []int32) {
	f.walk(s, depth, func(t int, lead int32) {
		if s.Arrivals[t] > 0 {
			s.Arrivals[t] = max(0, s.Arrivals[t]+lead-leads[t])
		}
	})
}

// walk places the first positions trade by trade, and gives each one's lead just before.
func (f *Follower) walk(s *Solution, depth int, visit func(t int, lead int32)) {
	sc := &f.schedule
	p, depth := sc.p, min(depth, sc.p.N)
	for t := range p.Trades {
		sc.link(t, 0, depth)
		lead := sc.lead(s, t, depth)
		visit(t, lead)
		if sc.arrivals[t] = s.Arrivals[t]; p.Trades[t].Continuous || s.Arrivals[t] > p.Horizon {
			sc.arrivals[t] = lead
		}
		sc.callCrews(s, t)
		sc.takeSoonest(s, t, 0, depth)
	}
}

// lead takes the crews of a linked trade for one that is so many times as fast.
func (sc *Schedule) lead(s *Solution, t, depth int) int32 {
	p, crews := sc.p, int32(s.Crews[t])
	first, chosen, cells := p.first[t*p.N:][:p.N], s.Bids[t*p.N:][:p.N], sc.Cells[t]
	var latest, busy int32 // in days times crews
	for k, u := range s.Order[:depth] {
		if bid := &p.bids[first[u]+int32(chosen[u])]; bid.Days > 0 && !bid.Begun {
			latest, busy = max(latest, max(cells[k].Linked, bid.Release)*crews-busy), busy+bid.Days
		}
	}
	return latest / crews
}
