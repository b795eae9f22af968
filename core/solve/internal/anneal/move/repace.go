package move

import "crewflow/core/solve/internal/lineup"

// Repace speeds up all the slowest teams together, since one alone would only wait for the others; or it lets several slow down.
var Repace = &Move{
	Name:   "repace",
	Weight: func(d *Draft) int { return when(d.hasLineups() && d.Problem.Interleaved(), 10) },
	Apply: func(d *Draft) {
		p, teams := d.Problem, d.Staffings
		if d.Dice.Below(2) == 0 {
			teams = teams[d.Dice.Below(len(teams)):]
		}
		slowest := 0.0
		for _, options := range teams {
			slowest = max(slowest, lineup.Load(p, d.Plan, options[0].Lead()))
		}
		step := d.Dice.Below(6)
		pace := slowest * (0.7 + float64(0.09*(float64(step)+d.Dice.Fraction())))
		d.aim.at = step*p.M + len(teams)
		for _, options := range teams {
			o, found := lineup.RichestWithin(options, pace)
			load := lineup.Load(p, d.Plan, options[0].Lead())
			if found && (load > pace || pace > slowest && o.Load > load && d.Dice.Below(2) == 0) {
				d.Staff(o)
			}
		}
	},
}
