package move

import "crewflow/core/solve/internal/lineup"

// Restaff gives a team, and at times a second, other crews or another firm.
var Restaff = &Move{
	Name:   "restaff",
	Weight: func(d *Draft) int { return when(d.Staffings != nil && d.To-d.From == d.Problem.N && !d.KeepLineup, 5) },
	Apply: func(d *Draft) {
		d.Staff(d.anyStaffing())
		if d.Dice.Below(3) == 0 {
			d.Staff(d.anyStaffing())
		}
	},
}

// anyStaffing most often has one crew more or fewer, or as many, with any bids or the present ones.
func (d *Draft) anyStaffing() lineup.Staffing {
	options := d.Staffings[d.Dice.Below(len(d.Staffings))]
	o := options[d.Dice.Below(len(options))]
	for i := 0; i < 3 && !o.Near(d.Plan); i++ {
		o = options[d.Dice.Below(len(options))]
	}
	if o.Crews != d.Plan.Crews[o.Lead()] && d.Dice.Below(4) == 0 {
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
