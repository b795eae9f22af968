package words

import (
	"strings"

	"crewflow/core/chart"
)

// InCharts returns the texts drawn inside the charts. The caller adds the locale's formats.
func InCharts() chart.Words {
	return chart.Words{
		Units:   T("Plots, in building order"),
		Trades:  T("Trades"),
		Days:    T("Working days"),
		Dates:   T("Dates (working days only)"),
		Seconds: T("Seconds"),

		Waiting:      T("Gang waiting"),
		Deadline:     T("Deadline"),
		Late:         T("Late"),
		PastDeadline: T("Work past the deadline"),
		Critical:     T("Critical"),

		UnitWaiting: T("Plot waiting at a cost"),
		Baseline:    T("Baseline"),
		Built:       T("Built"),
		StatusDay:   T("Status date"),
		Shutdown:    T("Shutdown"),
		Band:        T("Likely range"),

		SiteWorks:        T("Site works"),
		DaysOff:          T("Days off"),
		WeatherAllowance: T("Days allowed for weather, by month"),
		Sale:             T("Sale"),

		Week:         T("Week"),
		InUse:        T("Gangs and places in use"),
		Available:    T("All that the plan has"),
		RunningTotal: T("Homes, as running totals"),
		Started:      T("Homes started"),
		Finished:     T("Homes finished"),
		Sold:         T("Sold or handed over"),
		Unsold:       T("Unsold stock"),
		MostUnsold:   T("Unsold stock, at most"),

		Balance:     T("Balance"),
		ByPeriod:    T("In and out by period"),
		MoneyIn:     T("Money in"),
		MoneyOut:    T("Money out"),
		Advance:     T("Advance"),
		PeakDebt:    T("Peak debt"),
		CreditLimit: T("Credit limit"),
		Profit:      T("Profit"),

		Sales:          T("Sales"),
		Payments:       T("Land and other sums"),
		BeforeReceipts: T("Before receipts"),

		BestPlan:     T("Best plan"),
		StartingPlan: T("At the start"),
		ShortDays:    func(days int) string { return T("%d d", days) },
	}
}

// ChartTitle names a chart of a project.
func ChartTitle(name, project string) string { return name + ": " + project }

// ChosenBid names a work's bid by its place among them, and by its name if it has one.
func ChosenBid(number, of int, name string) string {
	place := strings.ReplaceAll(T("%d of %d", number, of), " ", "\u00a0")
	if name == "" {
		return place
	}
	return name + " (" + place + ")"
}

// PeriodHeading heads the details of a billing period.
func PeriodHeading(number string) string { return T("Period %s", number) }

// AfterSeconds heads the details of a moment of the search.
func AfterSeconds(seconds string) string { return T("After %s s", seconds) }
