package move

import "crewflow/core/internal/fast"

// Arrival calls a trade sooner or later, and often the next ones with it.
var Arrival = &Move{
	Name: "arrival",
	Weight: func(d *Draft) int {
		if d.Problem.Interleaved() && !d.hasBids() {
			return when(d.hasArrivals(), 30)
		}
		return when(d.hasArrivals(), max(1, 5/d.breadth()))
	},
	Apply: func(d *Draft) {
		p := d.Problem
		i := d.Dice.Below(len(p.Movable))
		t := int(p.Movable[i])
		switch kind := d.Dice.Below(8); {
		case kind == 0:
			d.SetArrival(t, 0)
		case kind == 1 && p.Timing == fast.Flexible:
			d.SetArrival(t, fast.Latest)
		default:
			// Steps of every size, up to the length of a typical work or a few.
			u := p.Trades[t].Open[0]
			longest := int(p.Work(max(0, t-1), u).MaxDays + p.Work(t, u).MaxDays)
			d.shiftArrivals(i, int32(1+d.Dice.Below(1+longest>>d.Dice.Below(6))))
		}
	},
}

// BidAndArrival changes a bid near the head of the order, and shifts arrivals by the days that adds.
var BidAndArrival = &Move{
	Name:   "bid and arrival",
	Weight: func(d *Draft) int { return when(d.hasArrivals() && d.hasBids() && d.From == 0, 3/d.breadth()) },
	Apply: func(d *Draft) {
		added := d.changeBid(max(0, d.nearPosition(0)-1), d.anyTrade())
		d.shiftArrivals(d.Dice.Below(len(d.Problem.Movable)), added)
	},
}

// breadth grows with the positions in scope. Arrivals bear mostly on the first, and are few beside the works of a long stretch.
func (d *Draft) breadth() int { return 1 + (d.From+d.To)/16 }

// shiftArrivals moves the start of a movable trade by so many days either way, and often those of the next ones with it.
func (d *Draft) shiftArrivals(i int, days int32) {
	days *= int32(2*d.Dice.Below(2) - 1)
	all := d.Problem.Timing == fast.Free && d.Dice.Below(3) == 0
	for _, t := range d.Problem.Movable[i:] {
		d.SetArrival(int(t), max(0, d.Incremental.Start(int(t))+days))
		if !all && d.Dice.Below(3) == 0 {
			return
		}
	}
}
