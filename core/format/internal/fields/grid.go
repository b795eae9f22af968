package fields

import "crewflow/core/model"

const holdHelp = "No work of it starts before this day."

// Trade is the table of a trade.
var Trade = table[model.Trade]("trade", "One kind of work, and the crews that bring it to every unit.",
	row(1, "name", name(AboutTrade), "Trade", "Need not be unique.").required(),
	row(1, "idleCostPerDay", money, "Idle cost per day", "For each day that a crew waits between its works."),
	row(1, "continuous", flag, "Continuous", "A crew never waits between units."),
	via(row(2, "after", object(Link), "", "Left out: the trade before. Empty: none.").items(0, model.MaxLinks),
		givenLinks, giveLinks),
	row(2, "award", &Value{Kind: Word, Words: []string{"work", "package"}, Ticked: true}, "One firm",
		"With package, one bidder does all of the team's works."),
	row(2, "minCrews", crews, "Fewest gangs", "Default 1."),
	row(2, "maxCrews", crews, "Most gangs", "Default minCrews."),
	row(2, "crewCost", money, "Cost to bring a gang", "Of bringing one crew to site."),
	row(2, "unitWaitCostPerDay", money, "Unit waiting cost per day", "For each day that a unit stands ready for it."),
	row(2, "pacePercent", pace, "Pace, %", "Open works take this share of their days."),
	row(2, "notBefore", day, "Not before", holdHelp),
	via(row(2, "risk", object(risk), "", "Replaces the project's whole."), ownRisk, setOwnRisk),
	row(3, "sameCrewsAs", reference(AboutTrade, model.MaxTrades), "Same firm and gangs as",
		"An earlier trade, its lead, whose firm and crews also do this one."),
	row(3, "outdoor", flag, "Outdoors", "It loses the calendar's weather days."),
	row(3, "orderedFrom", firm, "Ordered from", "The bidder that holds the team's order."),
	row(3, "pinnedCrews", crews, "Pinned gangs", "Every solver keeps this number of crews."),
	row(Any, "stagePercent", share, "Stage payment, %", "Its share of the price of a unit that is paid by stage."),
	row(Any, "crewBudget", money, "Baseline cost of bringing gangs", "What the baseline had for bringing its crews."),
).located(func(at *model.Place, number int) { at.Trade = number })

func givenLinks(t *model.Trade) *[]model.Link {
	if !t.After.Given() {
		return nil
	}
	return new(t.After.List())
}

func giveLinks(t *model.Trade, links *[]model.Link) {
	if links != nil {
		t.After = model.Follow(*links...)
	}
}

func ownRisk(t *model.Trade) *model.Risk {
	if !t.OwnRisk {
		return nil
	}
	return &t.Risk
}

func setOwnRisk(t *model.Trade, risk *model.Risk) {
	if risk != nil {
		t.OwnRisk, t.Risk = true, *risk
	}
}

// Link is the table of a link.
var Link = table[model.Link]("link", "Makes a trade follow an earlier one within each unit.",
	row(1, "trade", aTrade, "Follows", "").required(),
	row(1, "type", linkTypes, "Link", "").from("StartStart"),
	row(1, "lag", lag, "Lag", "Negative is an overlap."),
)

// Unit is the table of a unit.
var Unit = table[model.Unit]("unit", "One house, flat or floor.",
	row(1, "name", name(AboutUnit), "Unit", "Need not be unique.").required(),
	row(1, "deadline", finish, "Deadline", "The latest finish with no penalty."),
	row(1, "latePenaltyPerDay", money, "Late penalty per day", "For each day past the deadline.").
		present(Shown, when(func(u *model.Unit) bool { return u.Deadline != nil })),
	row(2, "type", name(AboutType), "Type", "A label, such as a house type."),
	row(2, "notBefore", day, "Not before", holdHelp),
	row(2, "completionPayment", money, "Completion payment", "A sale or a milestone. Fixed pricing only."),
	row(3, "block", name(AboutBlock), "Block", "A label. Units that share it go up together."),
	row(3, "phase", whole(1, model.MaxUnits), "Phase", "Default 1. Phases never fall along the order."),
	row(3, "saleDay", day, "Sale date", "The day of its sale, agreed or past. Needs sales and a completionPayment."),
	row(1, "pinnedPosition", index("", model.MaxUnits), "Pinned position", "Every solver keeps the unit at this place."),
	row(1, "works", object(Work), "", "One for each trade.").required().items(1, model.MaxTrades),
).located(func(at *model.Place, number int) { at.Unit = number })

// Work is the table of a work. Its fields without a heading are part of the workbook's bid table.
var Work = table[model.Work]("work", "What one trade does in one unit.",
	row(1, "modes", object(Mode), "", "Empty when the unit has no such work.").required().items(0, model.MaxModes),
	row(1, "lagAfter", lag, "", "Least days to the works that follow it; negative is an overlap."),
	row(1, "price", money, "", "What the client pays. Required under fixed pricing."),
	row(1, "pinnedMode", aMode, "", "Every solver keeps this mode."),
	row(2, "notBefore", day, "Not before", "It does not start before this day."),
	row(2, "actual", object(actual), "", ""),
	row(2, "baseline", object(booking), "", "").onSheet("Baseline"),
).located(func(at *model.Place, number int) { at.Trade = number })

// Mode is the table of a bid. Its fields without a heading are part of the workbook's bid table.
var Mode = table[model.Mode]("mode", "One bid.",
	row(1, "days", days, "", "Working days.").required(),
	row(1, "cost", money, "", "What the contractor pays.").required(),
	row(1, "name", firm, "", "The bidder's."),
	row(Any, "standard", flag, "Standard", "The bid gave no days, so its days follow the programme."),
	row(Any, "unpriced", flag, "Unpriced", "No cost has been given yet, so its cost is a stand-in."),
).located(func(at *model.Place, number int) { at.Mode = number })
