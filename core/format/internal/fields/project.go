package fields

import (
	"slices"
	"strconv"

	"crewflow/core/model"
)

// A row gives the version, the name in the file, the kind of value, the heading in the workbook, and what it means.

// Project is the table of the file's top level.
var Project = table[model.Project]("project",
	"Money is in plain currency units and time in whole working days from day 0. All else counts from 1. "+
		"Crewflow also checks the rules that tie fields together, and warns of unknown fields.",
	row(1, "name", name(AboutProject), "Project", "").required(),
	row(1, "currency", name(AboutCurrency), "Currency", "An ISO code such as EUR, or any label.").required(),
	row(Any, "id", text, "Job ID", "The same in every copy of one job, so that they can be merged.").from("ID"),
	row(1, "terms", object(terms), "", "").required(),
	row(1, "calendar", object(calendar), "", ""),
	row(2, "risk", object(risk), "", "For each trade that has none of its own."),
	row(2, "progress", object(progress), "", ""),
	row(2, "withoutMoney", flag, "Without money", "Marks a copy from which every amount was taken out."),
	row(3, "overtaking", flag, "Overtaking", "A crew passes over a unit that is not ready, and comes back to it."),
	row(3, "keepOrder", flag, "Keep the order", "No solver changes the order."),
	row(3, "sales", object(sales), "", ""),
	row(1, "trades", object(Trade), "", "In technological order.").required().items(1, model.MaxTrades),
	row(1, "units", object(Unit), "", "").required().items(1, model.MaxUnits),
	list(3, "ties", tie, "Ties", model.MaxTies, ""),
	list(3, "plant", plant, "Plant", model.MaxPlant, ""),
	list(3, "siteWorks", siteWork, "Site works", model.MaxSiteWorks, "In the order in which they are placed."),
	list(3, "hires", hire, "Hires", model.MaxHires, ""),
	list(3, "payments", payment, "Payments", model.MaxPayments, ""),
	list(3, "variations", variation, "Variations", model.MaxVariations, ""),
	row(3, "withdrawn", firm, "Firm", "Bidders that can take no more work.").
		items(0, model.MaxWithdrawn).onSheet("Withdrawn"),
	row(1, "plan", object(Plan), "", ""),
	row(1, "comparedWith", object(Plan), "", "The plan against which gains are shown."),
	row(1, "scenarios", object(scenario), "", "Plans kept for comparison."),
	list(Any, "programme", standardDays, "Programme", 0, "The builder's standard programme."),
	list(Any, "paces", firmPace, "Paces", 0, ""),
	list(Any, "forecasts", forecast, "Forecasts", 0, "One for each update, the earliest first."),
	list(Any, "baselineCash", balance, "Baseline cash", 0, ""),
	list(Any, "handedOut", call, "Handed out", 0, "What each firm was last told."),
	list(Any, "dates", typedDate, "Typed dates", 0, ""),
	row(Any, "calendarAside", object(calendar), "Unused", "Kept while dates are switched off."),
	row(Any, "eventKey", text, "Calendar event key", "Tells the job's calendar events from any other job's."),
	row(Any, "answered", text, "Question", "The page's questions that are not to be asked again.").onSheet("Answered"),
).ruled(`"if": {"properties": {"terms": {"required": ["pricing"], "properties": {"pricing": {"const": "fixed"}}}}},
	"then": {"properties": {"units": {"items": {
		"if": {"required": ["completionPayment"], "properties": {"completionPayment": {"type": "number"}}},
		"else": {"properties": {"works": {"items": {
			"if": {"properties": {"modes": {"minItems": 1}}},
			"then": {"required": ["price"], "properties": {"price": {"type": "number"}}} }}}} }}}}`)

var terms = table[model.Terms]("set of terms", "The contract and the cost of money.",
	row(1, "pricing", word("cost-plus", "fixed"), "Pricing",
		"cost-plus pays each cost and a margin; fixed pays each work's price.").required(),
	row(1, "marginPercent", ranged(Percent, -100, model.MaxPercent), "Margin, %", "Added to every cost under cost-plus.").
		present(Required, when(func(t *model.Terms) bool { return t.Pricing == model.CostPlus })),
	row(1, "periodDays", days, "Days in a period", "Working days from one invoice to the next.").required(),
	row(1, "periodsPerYear", ranged(Number, 0.01, 1000), "Periods in a year",
		"Turns yearly rates into rates per period.").required(),
	row(1, "indirectCostPerDay", money, "Indirect cost per day", "Site overheads for each working day.").required(),
	row(1, "discountPercentPerYear", rate, "Discount rate, % a year", "How much less later money is worth.").required(),
	row(1, "loanPercentPerYear", rate, "Loan rate, % a year", "Interest on a negative balance.").required(),
	row(1, "paymentDelayPeriods", periods, "Payment delay, periods", "From the work to the client's payment.").required(),
	row(1, "penaltyDelayPeriods", periods, "Penalty delay, periods", "From a penalty to its payment.").required(),
	row(1, "retentionPercent", share, "Retention, %", "Held back from each payment. With the advance, at most 100."),
	row(1, "retentionDelayPeriods", periods, "Retention delay, periods", "From the last payment to its release."),
	row(1, "advancePercent", share, "Advance, %", "Paid before work starts."),
	row(1, "creditLimit", money, "Credit limit", "The largest debt allowed, if there is a limit."),
	row(1, "deadlinesFollow", word("unit", "position"), "Deadlines follow",
		"unit, or position if the first deadline binds whichever unit is built first."),
	row(2, "billing", word("working-days", "calendar-month"), "Billing",
		"working-days, or calendar-month, which needs a calendar."),
	row(2, "valuation", word("progress", "completion"), "Valuation",
		"progress, or completion if a fixed price is earned on its work's last day."),
	row(2, "costDelayPeriods", periods, "Cost delay, periods", "From the work to paying its firm."),
	row(2, "retentionEarlyPercent", share, "Retention released early, %",
		"The share of retention that comes with the last payment."),
	row(2, "contractSum", money, "Contract sum", "For the record: the works' prices make the figures."),
	row(3, "debtMeasured", word("period-end", "before-receipts"), "Debt measured",
		"period-end, or before-receipts: also once a period's outgoings are paid and nothing has come in."),
).ruled(`"if": {"required": ["pricing"], "properties": {"pricing": {"const": "cost-plus"}}},
	"then": {"required": ["marginPercent"], "properties": {"marginPercent": {"type": "number"}}}`)

var calendar = table[model.Calendar]("calendar", "Maps working days to dates.",
	row(1, "start", date, "Start date", "Day 0 is the first working day from this date. Without it there is no calendar.").
		required(),
	row(1, "workdays", ranged(Weekday, 1, 7), "Working days", "The days of the week that are worked.").
		required().items(1, 0),
	row(1, "holidays", date, "Holiday", "Dates not worked.").shown().items(0, model.MaxDays).onSheet("Holidays"),
	row(3, "weather", whole(0, 31), "Weather days",
		"Twelve numbers, from January: the working days that outdoor trades lose in each month.").items(12, 12),
	list(3, "daysOff", daysOff, "Days off", model.MaxDaysOff, ""),
)

var risk = table[model.Risk]("risk", "How far real durations stray from planned ones.",
	row(1, "fasterPercent", ranged(Percent, 0, 90), "Faster, %", "Risk: how much less than its days a work may take.").
		shown(),
	row(1, "slowerPercent", rate, "Slower, %", "Risk: how much more than its days a work may take.").shown(),
	row(1, "sharedPercent", share, "Shared, %", "Risk: the chance that a work strays as the rest of its trade does.").
		shown(),
)

// Plan is the table of a plan. The workbook marks its choices beside the units, trades and bids that they concern.
var Plan = table[model.Plan]("plan", "What a solver chooses.",
	row(1, "order", aUnit, "", "The units in building order.").required().items(1, 0),
	row(1, "modes", ranged(Index, 0, model.MaxModes), "", "By unit, in file order, then by trade; 0 for an absent work.").
		required().items(1, 0),
	row(1, "arrivals", day, "", "For each trade, the day before which it does not start."),
	// Results of any version have crews, and their plans get pasted into project files.
	row(2, "crews", crews, "", "For each trade. Default pinnedCrews, then minCrews.").
		impliedIf(when(func(p *model.Plan) bool { return slices.Max(p.Crews) <= 1 })),
)

var scenario = table[model.Scenario]("scenario", "A plan kept under a name.",
	row(1, "name", name(AboutScenario), "", "Need not be unique.").required(),
	row(1, "plan", object(Plan), "", "").required(),
).located(func(at *model.Place, number int) { at.Section = "scenario " + strconv.Itoa(number) })
