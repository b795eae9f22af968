package job

import (
	"math"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// weeksWorked gives the usual terms: 12 periods of 20 days in a five-day week.
const weeksWorked = 48

// yearAlert warns when the billing periods do not add up to a year, which misprices every yearly rate.
func yearAlert(f *Feature) g.Node {
	p := f.session.Project()
	terms, usual := &p.Terms, float64(weeksWorked*5)
	if p.Calendar != nil {
		usual = float64(weeksWorked * len(p.Calendar.Workdays))
	}
	// The upper bound admits a job that counts all 365 days.
	year := float64(terms.PeriodDays) * terms.PeriodsPerYear
	if terms.Billing == model.CalendarMonths || terms.LoanPercentPerYear == 0 && terms.DiscountPercentPerYear == 0 || year >= 0.75*usual && year <= 370 {
		return nil
	}
	periods := max(0.01, math.Round(usual/float64(terms.PeriodDays)*100)/100)
	notice := kit.Notice{Kind: kit.Warning, Text: words.OddYear(f.page.Locale.Number(year, 0), year < usual)}
	return f.question("year-alert", notice, kit.Button{ID: "mend-year", Label: words.UsePeriods(f.page.Locale.Exact(periods, 0)), OnClick: func() {
		f.edit(words.EditOf(words.T("Periods in a year")), func(d *state.Draft) { d.Terms.PeriodsPerYear = periods })
	}})
}
