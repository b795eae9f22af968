package fields

import "crewflow/core/model"

var progress = table[model.Progress]("progress", "Where a started job stands.",
	row(1, "statusDay", day, "Status date", "The first day not yet worked, once the job has started.").required(),
	row(1, "baseline", object(baseline), "", "").onSheet("Baseline totals"),
)

var baseline = table[model.Baseline]("baseline", "The figures of the plan when it was fixed.",
	row(1, "duration", whole(0, model.MaxDays), "Duration", "Working days.").required(),
	row(1, "income", total, "Income", ""),
	row(1, "directCost", total, "Direct cost", ""),
	row(1, "indirectCost", total, "Indirect cost", ""),
	row(1, "latePenalty", total, "Late penalties", ""),
	row(1, "idlePenalty", total, "Idle penalties", ""),
	row(1, "unitWaitCost", total, "Waiting units", "Part of the idle penalties."),
	row(1, "discounting", total, "Discounting", ""),
	row(1, "interest", total, "Interest", ""),
	row(1, "profit", total, "Profit", ""),
	row(1, "peakDebt", total, "Peak debt", ""),
	row(Any, "payments", total, "Sums on dates", ""),
)

const finishedOrUnderWay = `"oneOf": [{"required": ["finish"], "properties": {"finish": {"type": "integer"}}},
	{"required": ["remainingDays"], "properties": {"remainingDays": {"type": "integer"}}}]`

var actual = table[model.Actual]("record", "What is known of a begun work.",
	row(1, "mode", aMode, "", "The bid used.").required(),
	row(1, "start", day, "Started", "Before statusDay.").required(),
	row(1, "finish", ranged(Finish, 1, model.MaxDays), "Finished", "Once finished: statusDay at the latest."),
	row(1, "remainingDays", days, "Days left", "While under way: from statusDay."),
	row(1, "crew", aCrew, "Gang", "Default 1.").shown(),
	row(1, "cost", money, "Actual cost", "Default the bid's."),
).ruled(finishedOrUnderWay)

var booking = table[model.Booking]("booking", "A work as the baseline had it.",
	row(1, "bidder", firm, "Firm", "The name of its bid."),
	row(1, "crew", aCrew, "Gang", "Default 1.").shown(),
	row(1, "start", day, "Start", "").required(),
	row(1, "finish", finish, "Finish", "").required(),
	row(1, "cost", money, "Cost", ""),
)
