package fields

import "crewflow/core/model"

var tie = table[model.Tie]("tie", "Makes a trade, in each block, follow a trade in the same block or another.",
	row(1, "trade", aTrade, "Trade", "").required(),
	row(1, "after", aTrade, "Follows", "An earlier trade, unless back is above 0.").required(),
	row(1, "back", whole(-model.MaxUnits, model.MaxUnits), "Blocks back",
		"How many places earlier the block is. 0 is its own, and a negative number looks ahead.").required(),
	row(1, "type", linkTypes, "Link", "").from("StartStart"),
	row(1, "lag", lag, "Lag", "Negative is an overlap."),
)

var plant = table[model.Plant]("plant", "A crane, hoist or telehandler.",
	row(1, "name", text, "Plant", "").required(),
	row(1, "trades", aTrade, "Trades", "Those that it serves.").required().items(0, model.MaxTrades),
	row(1, "worksAtOnce", whole(1, model.MaxUnits), "Works at once", "").required(),
)

var daysOff = table[model.DaysOff]("spell off", "Dates, both included, on which a trade does not work.",
	row(1, "trade", aTrade, "Trade", "A lead's hold for its team.").required(),
	row(1, "from", date, "From", "").required(),
	row(1, "to", date, "To", "").required(),
)

var siteWork = table[model.SiteWork]("site work", "A one-off work, such as a road.",
	row(1, "name", name(AboutSiteWork), "Site work", "").required(),
	row(1, "days", days, "Days", "Working days.").required(),
	row(1, "cost", money, "Cost", "").required(),
	row(1, "price", money, "Price", "What the client pays."),
	row(1, "firm", firm, "Firm", ""),
	row(1, "notBefore", day, "Not before", "It does not start before this day."),
	row(1, "after", index(AboutSiteWork, model.MaxSiteWorks), "Follows", "Earlier site works.").
		items(0, model.MaxSiteWorks),
	via(row(1, "beforeUnits", aUnit, "Holds units (blank: all)", "Those that wait for it. Left out: all.").
		items(0, model.MaxUnits), heldUnits, holdUnits),
	row(1, "beforeTrade", aTrade, "Holds trade (blank: all)", "The one that waits for it. Left out: all."),
	row(1, "actual", object(actual.without("site record", "mode", "crew")), "", ""),
	row(1, "baseline", object(booking.without("site booking", "crew")), "Baseline", ""),
)

// heldUnits tells an empty list, which holds no unit, from none.
func heldUnits(w *model.SiteWork) *[]int {
	if w.BeforeUnits == nil {
		return nil
	}
	return &w.BeforeUnits
}

func holdUnits(w *model.SiteWork, units *[]int) {
	if units != nil {
		w.BeforeUnits = append([]int{}, *units...)
	}
}

var hire = table[model.Hire]("hire", "On hire in each unit from the start of one trade to the finish of another.",
	row(1, "name", text, "Hire", "").required(),
	row(1, "from", aTrade, "From the start of", "").required(),
	row(1, "to", aTrade, "To the finish of", "").required(),
	row(1, "costPerDay", money, "Cost per day", "In each unit.").required(),
	row(1, "freeDays", whole(0, model.MaxDays), "Free days", "The first days, which cost nothing."),
	row(Any, "budget", money, "Baseline cost", "What the baseline had for it."),
)

var payment = table[model.Payment]("payment", "A sum paid on a day, such as for land.",
	row(1, "name", text, "Payment", "").required(),
	row(1, "amount", money, "Amount", "").required(),
	row(1, "day", day, "Paid on", "").required(),
)

var sales = table[model.Sales]("sales rate", "How fast the market buys. Fixed pricing only.",
	row(1, "everyDays", ranged(Number, 0.01, model.MaxDays), "Days between sales",
		"One buyer comes every so many working days, to two decimals.").required(),
	row(1, "opens", day, "Sales open", "The day on which the first buyer comes."),
	row(1, "noticeDays", whole(0, model.MaxDays), "Notice of a sale, days", "From a unit's last day to its payment."),
)

var variation = table[model.Variation]("variation", "A change to one work, whichever firm does it.",
	row(1, "name", text, "Variation", "").required(),
	row(1, "unit", aUnit, "Unit", "").required(),
	row(1, "trade", aTrade, "Trade", "").required(),
	row(1, "days", lag, "Days", "Added to the work's."),
	row(1, "cost", change, "Cost", "Added to the work's."),
	row(1, "price", change, "Price", "Added to the work's, once approved."),
	row(1, "approved", flag, "Approved", ""),
	row(Any, "bookedCost", total, "Baseline cost", "What the baseline holds of its cost."),
	row(Any, "bookedPrice", total, "Baseline price", "What the baseline holds of what it earns."),
)
