package move

import "crewflow/core/internal/fast"

// Arrival calls a trade sooner or later, and often the next ones with it.
var Arrival = &Move{
	Name: "arrival",
	Weight: func(d *Draft) int {
		if d.Problem.Interleaved() {
			return when(d.hasArrivals(), 50)
		}
		return when(d.hasArrivals(), max(1, 5/d.breadth()))
	},
	Apply: func(d *Draft) {
		p := d.Problem
		i := d.Dice.Below(len(p.Movable))
		t := int(p.Movable[i])
		d.aim.at = t
		switch kind := d.Dice.Below(8); {
		case p.Interleaved():
			d.nudge(i)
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

// nudge is for a site of many trades, where most need no arrival. It shifts one trade's start, and often the later arrivals that are set.
func (d *Draft) nudge(i int) {
	p := d.Problem
	t := int(p.Movable[i])
	longest := 2 * int(p.Work(max(0, t-1), p.Trades[t].Open[0]).MaxDays+p.Work(t, p.Trades[t].Open[0]).MaxDays)
	days := int32(1 + d.Dice.Below(1+longest>>d.Dice.Below(4)))
	if d.Plan.Arrivals[t] > 0 && d.Dice.Below(2) == 0 {
		days = -days
	}
	if days < 0 && d.Dice.Below(4) == 0 {
		d.SetArrival(t, 0)
		return
	}
	d.SetArrival(t, max(0, d.Incremental.Start(t)+days))
	if d.Dice.Below(3) == 0 {
		d.aim.at += p.M
		d.shiftSet(t+1, p.M, days)
	}
}

// shiftSet shifts the arrivals that are set, of the trades from one up to another.
func (d *Draft) shiftSet(from, to int, days int32) {
	for t := from; t < to; t++ {
		if day := d.Plan.Arrivals[t]; day > 0 {
			d.SetArrival(t, max(0, min(day, d.Incremental.Start(t))+days))
		}
	}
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
