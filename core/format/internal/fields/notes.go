package fields

import (
	"slices"
	"strings"

	"crewflow/core/model"
)

// The lists in this file change no figure and bind no solver.

var standardDays = table[model.StandardDays]("programme line", "The days that a trade takes, for bids that give none.",
	row(1, "trade", aTrade, "Trade", "").required(),
	row(1, "unit", reference(AboutUnit, model.MaxUnits), "Unit", "Left out: the units of the type."),
	row(1, "type", name(AboutType), "Type", "Left out: all units."),
	row(1, "days", days, "Days", "Working days.").required(),
	row(1, "assumed", flag, "Assumed", "The days came from a template, and are not confirmed."),
)

var firmPace = table[model.FirmPace]("pace", "How a firm's days compare with the programme's.",
	row(1, "firm", firm, "Firm", "").required(),
	row(1, "percent", pace, "Pace, %", "The share of the programme's days that it takes.").required(),
)

var typedDate = table[model.TypedDate]("typed date",
	"A date that its working day would not give back, such as a Saturday. It counts only while it gives that day.",
	row(1, "field", text, "Field", "The day that it stands for, such as unit.deadline.").required(),
	row(1, "unit", aUnit, "Unit", "").present(Shown, dateOf("unit", "work")),
	row(1, "trade", aTrade, "Trade", "").present(Shown, dateOf("trade", "work")),
	row(1, "item", index("", max(model.MaxPayments, model.MaxSiteWorks)), "Item", "The payment or the site work.").
		present(Shown, dateOf("payment", "siteWork")),
	row(1, "date", date, "Date", "").required(),
)

func dateOf(owners ...string) condition {
	return when(func(typed *model.TypedDate) bool {
		owner, _, _ := strings.Cut(string(typed.Field), ".")
		return slices.Contains(owners, owner)
	})
}

var forecast = table[model.Forecast]("forecast", "What one update expected of the whole job.",
	row(1, "statusDay", day, "Status date", "").required(),
	row(1, "figures", object(baseline), "", "").required(),
)

var balance = table[model.Balance]("balance", "The baseline's cash at the end of a period.",
	row(1, "day", finish, "Period ends", "").required(),
	row(1, "amount", total, "Balance", "").required(),
)

var call = table[model.Call]("call", "One work as it was last handed to a firm.",
	row(1, "firm", firm, "Firm", "").required(),
	row(1, "unit", text, "Unit", "Its name then. Left out for a site work."),
	row(1, "trade", text, "Work", "The name of the trade or the site work then.").required(),
	row(1, "start", day, "Start", "").required(),
	row(1, "finish", finish, "Finish", "").required(),
	row(1, "statusDay", day, "Status date", "That of the sheet."),
	row(1, "withdrawn", flag, "Withdrawn", "The work was the firm's once, and is no longer."),
	row(1, "earlier", flag, "Earlier sheet", "It was on the sheet before the last."),
)
