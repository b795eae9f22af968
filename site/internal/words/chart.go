package words

import (
	"strings"

	"crewflow/core/chart"
)

// The charts and their controls.
const (
	Charts           = "Charts"
	ChartChoice      = "Chart"
	ChartFlowline    = "Flowline"
	ChartByUnit      = "Gantt by plot"
	ChartByTrade     = "Gantt by trade"
	ChartCashFlow    = "Cash flow"
	ChartConvergence = "The search"

	AboutFlowline    = "Each line is a gang moving through the plots. The steeper, the faster."
	AboutByUnit      = "What happens on each plot. A critical work cannot take a day longer without moving the end."
	AboutByTrade     = "Where each gang works, and when it stands waiting."
	AboutCashFlow    = "Your balance at the end of each billing period, and the money that moved in it, discounted if you set a rate."
	AboutConvergence = "The profit of the best plan as the latest search went on."
	NoSearchYet      = "Press Optimise to watch the search improve the plan."

	ZoomIn        = "Zoom in"
	ZoomOut       = "Zoom out"
	ZoomToFit     = "Show all"
	PanEarlier    = "Move to earlier"
	PanLater      = "Move to later"
	PanUp         = "Move up"
	PanDown       = "Move down"
	ChartAsTable  = "Show as a table"
	ChartDownload = "Download as SVG"
	ChangeBid     = "Change bid"
	CloseDetails  = "Close the details"

	ChartTouchHint = "Tap for details. Pinch to zoom, then drag."
	ChartMouseHint = "Point for details. Hold Ctrl and scroll to zoom, then drag."
	ChartKeysHint  = "Arrows step through the chart, and Enter changes a work’s bid. + and − zoom, Shift with arrows moves, 0 shows all."
)

// What is told of a work, a period or a moment of the search, in details, tables and print.
const (
	FactDeadline  = "Plot’s deadline"
	FactLate      = "Plot late by"
	FactRetention = "of which retention"
	FactInterest  = "of which interest"
	FactSeconds   = "Seconds"
	FactGain      = "Gain"
	FactYes       = "Yes"
)

// InCharts returns the texts drawn inside the charts. The caller adds the locale's formats.
func InCharts() chart.Words {
	return chart.Words{
		Units:   T("Plots, in building order"),
		Trades:  Trades,
		Days:    T("Working days"),
		Dates:   T("Dates (working days only)"),
		Seconds: FactSeconds,

		Waiting:      T("Gang waiting"),
		Deadline:     Deadline,
		Late:         T("Late"),
		PastDeadline: T("Work past the deadline"),
		Critical:     Critical,

		UnitWaiting: T("Plot waiting at a cost"),
		Baseline:    T("Baseline"),
		Built:       T("Built"),
		StatusDay:   T("Status date"),
		Shutdown:    T("Shutdown"),
		Band:        T("Likely range"),

		Balance:     Balance,
		ByPeriod:    T("In and out by period"),
		MoneyIn:     MoneyIn,
		MoneyOut:    MoneyOut,
		Advance:     Advance,
		PeakDebt:    PeakDebt,
		CreditLimit: T("Credit limit"),
		Profit:      Profit,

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
