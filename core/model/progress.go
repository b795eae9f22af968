package model

// Progress is where a started job stands.
type Progress struct {
	// StatusDay is the first day not yet worked.
	StatusDay int
	// Baseline is nil when none was fixed. Its dates are with the works.
	Baseline *Baseline
}

// StatusDay returns the first day not yet worked: 0 before the job has started.
func (p *Project) StatusDay() int {
	if p.Progress == nil {
		return 0
	}
	return p.Progress.StatusDay
}

// Actual is the record of a begun work, which no plan changes.
type Actual struct {
	Mode, Crew int
	Start      int
	// A finished work has Finish, and one under way has RemainingDays from the status day. The other is 0.
	Finish, RemainingDays int
	// Cost is nil when it is the bid's.
	Cost *float64
}

// UnderWay reports whether the work is not yet finished.
func (a *Actual) UnderWay() bool { return a.RemainingDays > 0 }

// Baseline is what the plan promised when it was fixed. It holds figures, not choices, so that later edits cannot move it.
type Baseline struct {
	Duration int
	// These are the lines of evaluate.Breakdown, in currency units.
	Income, DirectCost, IndirectCost       float64
	LatePenalty, IdlePenalty, UnitWaitCost float64
	Discounting, Interest, Profit          float64
	PeakDebt                               float64
	Payments                               float64
}

// Figure is one of a baseline's amounts, under its name in files.
type Figure struct {
	Name   string
	Amount *float64
}

// Figures points at each of the baseline's amounts.
func (b *Baseline) Figures() []Figure {
	return []Figure{
		{"income", &b.Income}, {"directCost", &b.DirectCost}, {"indirectCost", &b.IndirectCost},
		{"latePenalty", &b.LatePenalty}, {"idlePenalty", &b.IdlePenalty}, {"unitWaitCost", &b.UnitWaitCost},
		{"discounting", &b.Discounting}, {"interest", &b.Interest}, {"profit", &b.Profit}, {"peakDebt", &b.PeakDebt},
		{"payments", &b.Payments},
	}
}

// Booking is one work as the baseline had it.
type Booking struct {
	Start, Finish int
	Crew          int
	// Bidder is the name of the bid.
	Bidder string
	Cost   float64
}

// Forecast is what one update expected of the whole job.
type Forecast struct {
	StatusDay int
	Figures   Baseline
}

// Balance is the cash at the end of the period that finishes on a day.
type Balance struct {
	Day    int
	Amount float64
}

// Call is one work as it was last handed to a firm.
type Call struct {
	Firm string
	// Unit and Trade are the names that the firm was given, which outlast the work. A site work has no Unit.
	Unit, Trade   string
	Start, Finish int
	// StatusDay is that of the sheet.
	StatusDay int
	// Withdrawn means that the work was the firm's once, and is no longer.
	Withdrawn bool
	// Earlier marks the sheet before the last, so that the last can be printed again with its changes.
	Earlier bool
}

// Risk says how far real durations stray from planned ones. The zero value is no spread.
type Risk struct {
	// A work takes from FasterPercent less to SlowerPercent more than planned, and most likely as planned.
	FasterPercent, SlowerPercent float64
	// SharedPercent is the chance that a work strays as the rest of its trade does.
	SharedPercent float64
}

// Spreads reports whether durations vary at all.
func (r Risk) Spreads() bool { return r.FasterPercent > 0 || r.SlowerPercent > 0 }

// RiskOf returns the risk that holds for a trade.
func (p *Project) RiskOf(trade int) Risk {
	if p.Trades[trade].OwnRisk {
		return p.Trades[trade].Risk
	}
	return p.Risk
}
