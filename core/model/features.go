package model

// Features is a set of the rules that a project uses beyond the plainest job: one crew a trade, trades in a row,
// fixed prices and overheads. A fast path or a proof names the set that it allows, so it steps aside for a new one.
type Features uint64

// The features.
const (
	UsesDeadlines Features = 1 << iota
	UsesDeadlinesByPosition
	UsesIdleCost
	UsesContinuity
	UsesLags
	UsesAbsentWorks
	UsesPinnedPositions
	UsesPinnedModes
	UsesCostPlus
	UsesDiscounting
	UsesInterest
	UsesRetention
	UsesAdvance
	UsesCreditLimit

	UsesLinks
	UsesSeveralCrews
	UsesCrewCost
	UsesPackages
	UsesUnitWaitCost
	UsesPace
	UsesNotBefore
	UsesCompletionPayments
	UsesCalendarMonths
	UsesCompletionValuation
	UsesCostDelay
	UsesEarlyRetention
	UsesProgress
	UsesRisk
	// UsesNotes stands for the fields of version 2 that change no figure, such as a unit's type.
	UsesNotes

	// Version1 holds those that version 1 of the project file has.
	Version1 = UsesLinks - 1
)

// Within reports whether every feature is one of those allowed.
func (f Features) Within(allowed Features) bool { return f&^allowed == 0 }

func (f *Features) add(feature Features, used bool) {
	if used {
		*f |= feature
	}
}

// Features returns those that the project uses. Its plans do not count.
func (p *Project) Features() Features {
	f := p.Terms.features()
	f.add(UsesProgress, p.Progress != nil)
	f.add(UsesRisk, p.Risk != Risk{})
	f.add(UsesNotes, p.WithoutMoney)
	for t := range p.Trades {
		f |= p.Trades[t].features()
	}
	for u := range p.Units {
		f |= p.Units[u].features()
	}
	return f
}

func (t *Terms) features() (f Features) {
	f.add(UsesDeadlinesByPosition, t.DeadlinesFollow != FollowUnit)
	f.add(UsesCostPlus, t.Pricing != Fixed)
	f.add(UsesDiscounting, t.DiscountPercentPerYear != 0)
	f.add(UsesInterest, t.LoanPercentPerYear != 0)
	f.add(UsesRetention, t.RetentionPercent != 0)
	f.add(UsesAdvance, t.AdvancePercent != 0)
	f.add(UsesCreditLimit, t.CreditLimit != nil)
	f.add(UsesCalendarMonths, t.Billing != WorkingDays)
	f.add(UsesCompletionValuation, t.Valuation != OnProgress)
	f.add(UsesCostDelay, t.CostDelayPeriods != 0)
	f.add(UsesEarlyRetention, t.RetentionEarlyPercent != 0)
	f.add(UsesNotes, t.ContractSum != 0)
	return f
}

func (t *Trade) features() (f Features) {
	_, most := t.CrewRange()
	f.add(UsesIdleCost, t.IdleCostPerDay != 0)
	f.add(UsesContinuity, t.Continuous)
	f.add(UsesLinks, t.After.Given())
	f.add(UsesSeveralCrews, most > 1)
	f.add(UsesCrewCost, t.CrewCost != 0)
	f.add(UsesPackages, t.Award != ByWork)
	f.add(UsesUnitWaitCost, t.UnitWaitCostPerDay != 0)
	f.add(UsesPace, t.PacePercent != 0 && t.PacePercent != 100)
	f.add(UsesNotBefore, t.NotBefore != 0)
	f.add(UsesRisk, t.OwnRisk)
	f.add(UsesNotes, t.MinCrews == 1 || t.MaxCrews == 1 || t.PacePercent == 100)
	return f
}

func (u *Unit) features() (f Features) {
	f.add(UsesDeadlines, u.Deadline != nil)
	f.add(UsesPinnedPositions, u.PinnedPosition != nil)
	f.add(UsesNotBefore, u.NotBefore != 0)
	f.add(UsesCompletionPayments, u.CompletionPayment != nil)
	f.add(UsesNotes, u.Type != "")
	for t := range u.Works {
		w := &u.Works[t]
		f.add(UsesLags, w.LagAfter != 0)
		f.add(UsesAbsentWorks, w.Absent())
		f.add(UsesPinnedModes, w.PinnedMode != nil)
		f.add(UsesNotBefore, w.NotBefore != 0)
		f.add(UsesProgress, w.Actual != nil)
		f.add(UsesNotes, w.Baseline != nil)
	}
	return f
}
