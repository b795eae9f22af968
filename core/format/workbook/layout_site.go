package workbook

import (
	"math"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// What version 2 of the layout adds. Saved workbooks hold these names and headings, so none may change.
const (
	sheetLinks          = "Links"
	sheetWorks          = "Works"
	sheetBaseline       = "Baseline"
	sheetBaselineTotals = "Baseline totals"

	// headGangs is followed, for any plan but the project's own, by " in " and that plan's heading.
	headGangs    = "Gangs"
	headBegun    = "Begun"
	headFollows  = "Follows"
	headLink     = "Link"
	headLag      = "Lag"
	headStarted  = "Started"
	headFinished = "Finished"
	headDaysLeft = "Days left"
	termStatus   = "Status date"
)

// The kinds of link, in the order of linkWords.
const (
	finishStart = iota
	startStart
	tradeBefore
	noLink
)

var linkWords = []string{"finish-start", "start-start", "the trade before", "none"}

func termFields(p *model.Project) []field {
	t := &p.Terms
	risk := riskFields(&p.Risk)
	return []field{
		either("Billing", &t.Billing, "working-days", model.CalendarMonths).meaning("working-days, or calendar-month, which needs a start date."),
		either("Valuation", &t.Valuation, "progress", model.OnCompletion).meaning("progress, or completion if a work's price is earned on its last day."),
		whole("Cost delay, periods", &t.CostDelayPeriods, 0, 0, model.MaxDelayPeriods).meaning("From the work to paying its firm."),
		percentage("Retention released early, %", &t.RetentionEarlyPercent).meaning("The share of retention that comes with the last payment."),
		amount("Contract sum", &t.ContractSum).blankIf(t.ContractSum == 0).meaning("For the record: the prices on the Bids sheet make the figures."),
		risk[0].meaning("Risk: how much less than its days a work may take."),
		risk[1].meaning("Risk: how much more than its days a work may take."),
		risk[2].meaning("Risk: the chance that a work strays as the rest of its trade does."),
		optional(&p.Progress, func(progress *model.Progress) field { return firstDay(termStatus, &progress.StatusDay) }).
			meaning("The first day not yet worked. Blank until the job has started."),
		mark("Without money", &p.WithoutMoney, true).meaning("x in a copy from which every amount was taken out."),
	}
}

func riskFields(r *model.Risk) []field {
	return []field{percentage("Faster, %", &r.FasterPercent), percentage("Slower, %", &r.SlowerPercent), percentage("Shared, %", &r.SharedPercent)}
}

func unitFields(u *model.Unit) []field {
	return []field{label("Type", kindType, &u.Type), notBefore(&u.NotBefore), optionalAmount("Completion payment", &u.CompletionPayment)}
}

func tradeFields(t *model.Trade) []field {
	fields := []field{
		mark("One firm", &t.Award, model.AsPackage),
		count("Fewest gangs", &t.MinCrews, model.MaxCrews),
		count("Most gangs", &t.MaxCrews, model.MaxCrews),
		amount("Cost to bring a gang", &t.CrewCost),
		amount("Unit waiting cost per day", &t.UnitWaitCostPerDay),
		pace(&t.PacePercent),
		notBefore(&t.NotBefore),
	}
	// Any figure, 0 included, gives the trade a risk of its own.
	for _, f := range riskFields(&t.Risk) {
		own := f.blankIf(!t.OwnRisk)
		own.read = func(r reading, at cells.Ref) {
			t.OwnRisk = true
			f.read(r, at)
		}
		fields = append(fields, own)
	}
	return fields
}

// pace also takes a cell that is formatted as a percentage.
func pace(percent *int) field {
	f := count("Pace, %", percent, model.MaxPercent)
	f.read = func(r reading, at cells.Ref) {
		if value, ok := r.Percent(at); ok {
			at.Value, at.Kind = value, grid.Number
			*percent, _ = r.Whole(at, 1, model.MaxPercent)
		}
	}
	return f
}

func workFields(w *model.Work) []field {
	recorded := func(of func(*model.Actual) field) field { return optional(&w.Actual, of) }
	return []field{
		notBefore(&w.NotBefore),
		recorded(func(a *model.Actual) field { return firstDay(headStarted, &a.Start) }),
		recorded(func(a *model.Actual) field { return lastDay(headFinished, &a.Finish).blankIf(a.Finish == 0) }),
		recorded(func(a *model.Actual) field { return count(headDaysLeft, &a.RemainingDays, model.MaxDays) }),
		recorded(func(a *model.Actual) field { return whole("Gang", &a.Crew, 1, 1, model.MaxCrews) }),
		recorded(func(a *model.Actual) field { return optionalAmount("Actual cost", &a.Cost) }),
	}
}

func bookingFields(b *model.Booking) []field {
	return []field{
		label("Firm", kindMode, &b.Bidder), whole("Gang", &b.Crew, 1, 1, model.MaxCrews),
		firstDay("Start", &b.Start), lastDay("Finish", &b.Finish), amount("Cost", &b.Cost),
	}
}

func baselineFields(b *model.Baseline) []field {
	// A total may be negative, or past the limit of one amount.
	total := func(heading string, value *float64) field {
		return fraction(heading, tables.Money, value, func(r reading, at cells.Ref) (float64, bool) {
			number, ok := r.Number(at)
			if math.Abs(number) > model.MaxFigure {
				r.Fail(at, phrase.New("this must be at most %s", phrase.Number(model.MaxFigure)))
			}
			return number, ok
		})
	}
	return []field{
		whole("Duration", &b.Duration, 0, 0, model.MaxDays).meaning("Working days."),
		total("Income", &b.Income), total("Direct cost", &b.DirectCost), total("Indirect cost", &b.IndirectCost),
		total("Late penalties", &b.LatePenalty), total("Idle penalties", &b.IdlePenalty),
		total("Waiting units", &b.UnitWaitCost).meaning("Part of the idle penalties."),
		total("Discounting", &b.Discounting), total("Interest", &b.Interest), total("Profit", &b.Profit), total("Peak debt", &b.PeakDebt),
	}
}
