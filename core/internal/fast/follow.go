package fast

// Follow makes the next Try shift the arrivals in Plan along with the schedule. Left on their days, they would
// hold every new order and lineup to the rhythm of the old. Each keeps its distance from the day
// from which its trade would have no gap in the first positions, as many as the depth.
func (b *Network) Follow(depth int) { b.depth = min(depth, b.end) }

// follow shifts the arrival of a trade just linked.
func (b *Network) follow(t, depth int) {
	s, cells := &b.solution, b.trial.Cells[t][:depth]
	b.p.lookUp(s, t, 0, cells, 0)
	shift := b.gapless(cells, s.Crews[t]) - b.gapless(b.kept.Cells[t][:depth], b.crews[t])
	s.Arrivals[t] = max(0, s.Arrivals[t]+shift)
}

// gapless estimates that day, taking the crews for one that is so many times as fast.
func (b *Network) gapless(cells []Cell, crews uint8) int32 {
	var latest, busy int32 // in days times crews
	for k := range cells {
		if bid := &b.p.bids[cells[k].bid]; bid.Days > 0 && !bid.Begun {
			latest, busy = max(latest, max(cells[k].Linked, bid.Release)*int32(crews)-busy), busy+bid.Days
		}
	}
	return latest / int32(crews)
}
