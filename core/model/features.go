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

	UsesTeams
	// UsesDaysOff stands for outdoor trades, weather and a trade's own days off.
	UsesDaysOff
	// UsesOrders stands for orders and withdrawn bidders.
	UsesOrders
	UsesPinnedCrews
	UsesBlocks
	UsesPhases
	UsesKeptOrder
	UsesTies
	UsesPlant
	UsesOvertaking
	UsesSiteWorks
	UsesHires
	UsesPayments
	UsesSales
	UsesVariations
	UsesDebtBeforeReceipts

	// Version1 and Version2 hold those that these versions of the project file have.
	Version1 = UsesLinks - 1
	Version2 = UsesTeams - 1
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
	f.add(UsesDaysOff, p.Calendar.hasDaysOff())
	f.add(UsesOrders, len(p.Withdrawn) > 0)
	f.add(UsesKeptOrder, p.KeepOrder)
	f.add(UsesTies, len(p.Ties) > 0)
	f.add(UsesPlant, len(p.Plant) > 0)
	f.add(UsesOvertaking, p.Overtaking)
	f.add(UsesSiteWorks, len(p.SiteWorks) > 0)
	f.add(UsesHires, len(p.Hires) > 0)
	f.add(UsesPayments, len(p.Payments) > 0 || p.Progress != nil && p.Progress.Baseline != nil && p.Progress.Baseline.Payments != 0)
	f.add(UsesSales, p.Sales != nil)
	f.add(UsesVariations, len(p.Variations) > 0)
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
	f.add(UsesDebtBeforeReceipts, t.DebtMeasured != AtPeriodEnd)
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
	f.add(UsesTeams, t.SameCrewsAs != 0)
	f.add(UsesDaysOff, t.Outdoor)
	f.add(UsesOrders, t.OrderedFrom != "")
	f.add(UsesPinnedCrews, t.PinnedCrews != 0)
	return f
}

func (u *Unit) features() (f Features) {
	f.add(UsesDeadlines, u.Deadline != nil)
	f.add(UsesPinnedPositions, u.PinnedPosition != nil)
	f.add(UsesNotBefore, u.NotBefore != 0)
	f.add(UsesCompletionPayments, u.CompletionPayment != nil)
	f.add(UsesNotes, u.Type != "")
	f.add(UsesBlocks, u.Block != "")
	f.add(UsesPhases, u.PhaseNumber() != 1)
	f.add(UsesSales, u.SaleDay != nil)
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
