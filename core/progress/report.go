package progress

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// LineKind says what a line of the report is for.
type LineKind int

// The kinds of line.
const (
	TeamLine LineKind = iota
	SiteWorkLine
	HireLine
	// GoneLine has the budget of whatever was taken out of the job after the baseline.
	GoneLine
)

// Line is one part of the direct cost.
type Line struct {
	Kind LineKind
	// Index is that of the team's lead, the site work or the hire.
	Index int
	// Firms do its work, in the order in which they first start.
	Firms []model.Bidder
	// Budget is the baseline's cost, and 0 with no baseline. Variations is the cost of those that the budget does not hold.
	Budget, Variations evaluate.Cents
	// ToDate is the part of Final that falls before the status day.
	ToDate, Final evaluate.Cents
}

// ToComplete returns the cost from the status day on.
func (l Line) ToComplete() evaluate.Cents { return l.Final - l.ToDate }

// Over returns the final cost less the budget.
func (l Line) Over() evaluate.Cents { return l.Final - l.Budget }

// Report is the job's cost and value on its status day. It is modelled, and not taken from any accounts.
type Report struct {
	// Lines are those of the teams, the site works and the hires. Their final costs add up to the direct cost,
	// and their budgets to the baseline's, to the cent.
	Lines []Line
	Total Line
	// Earned is the income of the days worked and the sales made, whenever it is paid. ToCome is the rest.
	Earned, ToCome evaluate.Cents
	// Cash is the balance on CashDay: the end of the last period that is over, or else of the first.
	Cash    evaluate.Cents
	CashDay int
	// BaselineCash is the baseline's balance on that day, and nil if it kept none.
	BaselineCash *evaluate.Cents
	// Headroom is the credit limit less the peak debt still to come, and nil with no limit.
	Headroom *evaluate.Cents
}

// CostValue returns the report.
func CostValue(p *model.Project, r *evaluate.Result) *Report {
	report := &Report{Lines: costLines(p, r), Earned: earned(p, r)}
	for _, line := range report.Lines {
		report.Total.Budget += line.Budget
		report.Total.Variations += line.Variations
		report.Total.ToDate += line.ToDate
		report.Total.Final += line.Final
	}
	report.ToCome = r.Breakdown.Income - report.Earned
	for i, period := range r.Periods {
		if i == 0 || period.Days.Finish <= r.StatusDay {
			report.Cash, report.CashDay = evaluate.Round(period.Balance), period.Days.Finish
		}
	}
	for _, balance := range p.BaselineCash {
		if HasBaseline(p) && balance.Day <= report.CashDay {
			report.BaselineCash = new(evaluate.Round(balance.Amount))
		}
	}
	if limit := p.Terms.CreditLimit; limit != nil {
		report.Headroom = new(evaluate.Round(*limit) - evaluate.Round(r.PeakDebt))
	}
	return report
}

// earned has the evaluator bill the days worked as one period, with nothing held back, so that the rules of value stand there alone.
func earned(p *model.Project, r *evaluate.Result) evaluate.Cents {
	if r.StatusDay == 0 {
		return 0
	}
	billed := *p
	billed.Terms = model.Terms{
		Pricing: p.Terms.Pricing, MarginPercent: p.Terms.MarginPercent, Valuation: p.Terms.Valuation,
		IndirectCostPerDay: p.Terms.IndirectCostPerDay, PeriodDays: r.StatusDay, PeriodsPerYear: 1,
	}
	result, err := evaluate.Plan(&billed, r.Plan)
	switch {
	case err != nil: // terms that only take away cannot fail a plan that has been evaluated
		return 0
	case !slices.ContainsFunc(result.Periods[1:], func(period evaluate.Period) bool { return period.In() != 0 }):
		return r.Breakdown.Income
	}
	return evaluate.Round(result.Periods[0].In())
}

// tally is a line before it is rounded.
type tally struct {
	Line
	budget, variations, final, toComplete float64
}

// spend adds a cost that is spread evenly over some days.
func (t *tally) spend(cost float64, days evaluate.Span, statusDay int) {
	t.final += cost
	if left := days.Finish - max(days.Start, statusDay); left > 0 {
		t.toComplete += cost * (float64(left) / float64(days.Days()))
	}
}

func (t *tally) work(p *model.Project, r *evaluate.Result, w Work) {
	if booked := w.In(p).Baseline; booked != nil {
		t.budget += booked.Cost
	}
	if work := w.Of(r); !work.Absent() {
		t.spend(work.Cost, work.Span, r.StatusDay)
	}
}

func teamTally(p *model.Project, r *evaluate.Result, team evaluate.Team, crewBudgets []float64) tally {
	lead := team.Trades[0]
	t := tally{Line: Line{Kind: TeamLine, Index: lead}}
	var present []Work
	for _, trade := range team.Trades {
		t.budget += crewBudgets[trade]
		for u := range p.Units {
			w := Work{u, trade}
			t.work(p, r, w)
			if !w.Of(r).Absent() {
				present = append(present, w)
			}
		}
	}
	for _, crew := range team.Crews {
		if crew.Works != nil {
			t.spend(p.Trades[lead].CrewCost, evaluate.Span{Start: crew.Start, Finish: crew.Start + 1}, r.StatusDay)
		}
	}
	for _, v := range p.Variations {
		if p.Lead(v.Trade) == lead {
			t.variations += v.Cost - v.BookedCost
		}
	}
	byStart(r, present)
	for _, w := range present {
		if firm := w.In(p).Bidder(w.Of(r).Mode); !slices.Contains(t.Firms, firm) {
			t.Firms = append(t.Firms, firm)
		}
	}
	return t
}

// crewBudgets returns, by trade, what the baseline had for bringing crews to site.
// Where a baseline's own figures leave that out, its bookings say which crews came.
func crewBudgets(p *model.Project) []float64 {
	kept, inferred := make([]float64, len(p.Trades)), make([]float64, len(p.Trades))
	if !HasBaseline(p) {
		return kept
	}
	rest, came := p.Progress.Baseline.DirectCost, map[crewOf]bool{}
	for t, trade := range p.Trades {
		kept[t] = trade.CrewBudget
		for u := range p.Units {
			booked := p.Units[u].Works[t].Baseline
			if booked == nil {
				continue
			}
			rest -= booked.Cost
			if crew := (crewOf{p.Lead(t), booked.Crew}); !came[crew] {
				came[crew] = true
				inferred[crew.trade] += p.Trades[crew.trade].CrewCost
			}
		}
	}
	for _, work := range p.SiteWorks {
		rest -= cmp.Or(work.Baseline, &model.Booking{}).Cost
	}
	for _, hire := range p.Hires {
		rest -= hire.Budget
	}
	if slices.Max(kept) == 0 && evaluate.Round(rest) > 1 {
		return inferred
	}
	return kept
}

func tallies(p *model.Project, r *evaluate.Result) (all []tally) {
	budgets := crewBudgets(p)
	for _, team := range r.Teams {
		all = append(all, teamTally(p, r, team, budgets))
	}
	for i, work := range p.SiteWorks {
		t := tally{Line: Line{Kind: SiteWorkLine, Index: i}}
		t.work(p, r, SiteWork(i))
		if work.Firm != "" {
			t.Firms = []model.Bidder{{Name: work.Firm}}
		}
		all = append(all, t)
	}
	for i, hire := range p.Hires {
		t := tally{Line: Line{Kind: HireLine, Index: i}, budget: hire.Budget}
		for _, days := range r.Hires[i].Charged {
			t.spend(float64(hire.CostPerDay*float64(max(0, days.Days()))), days, r.StatusDay)
		}
		all = append(all, t)
	}
	return all
}

// costLines rounds each line, and gives the cents that this leaves over to the largest.
func costLines(p *model.Project, r *evaluate.Result) []Line {
	all := tallies(p, r)
	lines := make([]Line, len(all))
	finalOver, budgetOver := r.Breakdown.DirectCost, evaluate.Cents(0)
	if HasBaseline(p) {
		budgetOver = evaluate.Round(p.Progress.Baseline.DirectCost)
	}
	largest := 0
	for i, t := range all {
		lines[i] = t.Line
		lines[i].Final, lines[i].Variations = evaluate.Round(t.final), evaluate.Round(t.variations)
		if HasBaseline(p) {
			lines[i].Budget = evaluate.Round(t.budget)
		}
		finalOver -= lines[i].Final
		budgetOver -= lines[i].Budget
		if t.final > all[largest].final {
			largest = i
		}
	}
	lines[largest].Final += finalOver
	for i, t := range all {
		if t.toComplete < t.final {
			lines[i].ToDate = lines[i].Final - evaluate.Round(t.toComplete)
		}
	}
	if max(budgetOver, -budgetOver) > evaluate.Cents(len(lines)) {
		return append(lines, Line{Kind: GoneLine, Budget: budgetOver})
	}
	lines[largest].Budget += budgetOver
	return lines
}
