package fast

import "crewflow/core/model"

// Plain holds the features of version 1, and those later ones that change
// only the days of a bid or the price of a day, or no figure at all.
const Plain = model.Version1 | model.UsesPace | model.UsesCalendarMonths | model.UsesCostDelay | model.UsesEarlyRetention |
	model.UsesRisk | model.UsesNotes

// chainFeatures are those that the chain board allows.
const chainFeatures = Plain | model.UsesPackages

// monotone features keep two things true: no work starts sooner for another's starting later, and
// a later start earns nothing but through the rates, idle costs and limits that WaitingCanPay looks at.
const monotone = chainFeatures | model.UsesLinks | model.UsesSeveralCrews | model.UsesCrewCost | model.UsesNotBefore |
	model.UsesCompletionPayments | model.UsesCompletionValuation | model.UsesProgress
