package move

import "crewflow/core/solve/internal/lineup"

// Restaff gives a team, and at times a second, other crews or another firm.
var Restaff = &Move{
	Name:   "restaff",
	Weight: func(d *Draft) int { return when(d.hasLineups(), 5+when(d.Problem.Interleaved(), 55)) },
	Apply: func(d *Draft) {
		first := d.anyStaffing()
		aim := d.aim.at
		d.restaff(first)
		if d.Dice.Below(3) == 0 {
			d.restaff(d.anyStaffing())
			aim = -1 - aim
		}
		d.aim.at = aim
	},
}

func (d *Draft) hasLineups() bool {
	return d.Staffings != nil && d.To-d.From == d.Problem.N && !d.KeepLineup
}

// restaff often calls a team that has become faster so much later, or a slower one sooner, that it may still end as it did.
func (d *Draft) restaff(o lineup.Staffing) {
	if !d.Problem.Interleaved() || !d.hasArrivals() || d.Dice.Below(3) == 0 {
		d.Staff(o)
		return
	}
	before := lineup.Load(d.Problem, d.Plan, o.Lead())
	d.Staff(o)
	days := int32(d.Dice.Fraction() * (before - lineup.Load(d.Problem, d.Plan, o.Lead())))
	for _, t := range o.Team {
		if d.Problem.Trades[t].Open != nil && (days > 0 && int(t) == o.Lead() || d.Plan.Arrivals[t] > 0) {
			d.SetArrival(int(t), max(0, d.Incremental.Start(int(t))+days))
		}
	}
}

// anyStaffing most often has one crew more or fewer, or as many, with any bids or the present ones.
func (d *Draft) anyStaffing() lineup.Staffing {
	options := d.Staffings[d.Dice.Below(len(d.Staffings))]
	k := d.Dice.Below(len(options))
	for i := 0; i < 3 && !options[k].Near(d.Plan); i++ {
		k = d.Dice.Below(len(options))
	}
	o := options[k]
	d.aim.at = k*d.Problem.M + o.Lead()
	if d.Problem.Choices != nil && o.Crews != d.Plan.Crews[o.Lead()] && d.Dice.Below(4) == 0 {
		o.Bids = nil
	}
	return o
}

// Staff staffs a team anew.
func (d *Draft) Staff(o lineup.Staffing) {
	n, known := d.Problem.N, len(d.oldBids)
	for i := 0; i*n < len(o.Bids); i++ {
		for u, bid := range o.Bids[i*n:][:n] {
			d.choose(int(o.Team[i])*n+u, bid)
		}
	}
	if len(d.oldBids) == known && o.Crews == d.Plan.Crews[o.Lead()] {
		return
	}
	if len(d.oldCrews) == 0 {
		d.oldCrews = append(d.oldCrews, d.Plan.Crews...)
	}
	d.Plan.Crews[o.Lead()], d.Change.Arrivals = o.Crews, true
	d.touch(0, n-1, o.Lead(), int(o.Team[len(o.Team)-1]))
}
