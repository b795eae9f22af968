package fast

import (
	"slices"

	"crewflow/core/model"
)

// Compiled holds the features that leave no trace in scheduling once they are compiled: they change only
// the days, the money or the choice of a bid, the choice of crews or the price of a day, or no figure at all.
const Compiled = model.UsesPace | model.UsesCalendarMonths | model.UsesCostDelay | model.UsesEarlyRetention | model.UsesRisk |
	model.UsesNotes | model.UsesVariations | model.UsesPinnedCrews | model.UsesKeptOrder

// Plain holds those, and the features of version 1.
const Plain = model.Version1 | Compiled

// Choosing holds the features that only narrow what a solver may choose or keep.
const Choosing = model.UsesPackages | model.UsesOrders | model.UsesBlocks | model.UsesPhases | model.UsesDebtBeforeReceipts

// Monotone features keep two things true: no work starts sooner for another's starting later, and
// a later start earns nothing but through the rates, idle costs and limits that WaitingCanPay looks at.
const Monotone = Plain | Choosing | model.UsesLinks | model.UsesSeveralCrews | model.UsesCrewCost | model.UsesNotBefore |
	model.UsesCompletionPayments | model.UsesCompletionValuation | model.UsesProgress

// undisturbed features let no delay grow on its way through the schedule.
const undisturbed = Monotone | model.UsesUnitWaitCost | model.UsesSiteWorks | model.UsesHires | model.UsesPayments | model.UsesSales

// separable features let each trade be placed whole before the next is begun.
const separable = undisturbed | model.UsesDaysOff

// Only reports whether the project uses no feature but these. Every shortcut and proof
// asks it, and so steps aside for a feature added after it was written.
func (p *Problem) Only(allowed model.Features) bool { return p.features.Within(allowed) }

// Interleaved reports whether trades share crews, plant or ties or overtake, so that they must be placed together.
func (p *Problem) Interleaved() bool { return !p.Only(separable) }

// HasContinuity reports whether some trade is continuous.
func (p *Problem) HasContinuity() bool { return p.features&model.UsesContinuity != 0 }

// WaitingCanPay reports whether anything might be gained by doing a work later. If not, days
// act on profit only through overheads and lateness, and the earliest starts are the best.
func (p *Problem) WaitingCanPay() bool {
	terms := &p.Terms
	return !p.Only(Monotone) || terms.CreditLimit != nil || terms.DiscountPercentPerYear > 0 || terms.LoanPercentPerYear > 0 ||
		p.OverheadValue > terms.IndirectCostPerDay || slices.ContainsFunc(p.Trades, func(t Trade) bool { return t.IdleRate > 0 })
}

// InOrder returns the same problem, with the same choices, in which no crew overtakes.
func (p *Problem) InOrder() *Problem {
	twin := *p
	twin.overtaking, twin.features = false, p.features&^model.UsesOvertaking
	return &twin
}
