package model

import "cmp"

// StandardDays is one line of the builder's own programme: the days that a trade takes.
type StandardDays struct {
	Trade int
	// Unit counts from 1. The line is for that unit; failing that for the units of Type; failing that for all.
	Unit int
	Type string
	Days int
	// Assumed marks days that came from a template, and that nobody has confirmed.
	Assumed bool
}

// FirmPace says that a firm takes a percentage of the programme's days.
type FirmPace struct {
	Firm    string
	Percent int
}

// ProgrammeLines returns a look-up of the narrowest line of the programme that covers a work.
func (p *Project) ProgrammeLines() func(unit, trade int) (line StandardDays, found bool) {
	lines := map[StandardDays]StandardDays{}
	for _, line := range p.Programme {
		if line.Unit != 0 {
			lines[StandardDays{Trade: line.Trade, Unit: line.Unit}] = line
		} else {
			lines[StandardDays{Trade: line.Trade, Type: line.Type}] = line
		}
	}
	return func(unit, trade int) (StandardDays, bool) {
		for _, key := range [...]StandardDays{{Trade: trade, Unit: unit + 1}, {Trade: trade, Type: p.Units[unit].Type}, {Trade: trade}} {
			if line, found := lines[key]; found {
				return line, true
			}
		}
		return StandardDays{}, false
	}
}

// FollowProgramme gives each Standard bid of an open work the programme's days, at its firm's pace.
func (p *Project) FollowProgramme() {
	if len(p.Programme) == 0 {
		return
	}
	lineOf, paces := p.ProgrammeLines(), map[string]int{}
	for _, pace := range p.Paces {
		paces[pace.Firm] = pace.Percent
	}
	for u := range p.Units {
		for t, work := range p.Units[u].Works {
			line, found := lineOf(u, t)
			for k, bid := range work.Modes {
				if found && bid.Standard && work.Open() {
					work.Modes[k].Days = atPace(line.Days, paces[bid.Name])
				}
			}
		}
	}
}

// atPace scales days by a percentage, which is 0 for 100, and rounds half up.
func atPace(days, percent int) int { return max(1, (days*cmp.Or(percent, 100)+50)/100) }
