package chart

import (
	"strconv"

	"crewflow/core/model"
)

// Options say how a chart is drawn. The zero value gives a light chart of the whole plan, with no captions.
type Options struct {
	// Width is in pixels, and text keeps its size whatever it is. Zero means 900; the least is 240.
	Width int
	// Height is the most that the plot and its axes take; the heading and the legend add to it. Zero means 480.
	Height int
	Dark   bool
	// Window is the part shown. It is moved and resized as needed to lie within the chart.
	Window Window
	// Title is the chart's accessible name.
	Title string
	// Standalone adds the title as a heading, a margin and a background, for a file of its own.
	Standalone bool
	Words      Words
	Bands      Bands
	// Focus counts in the charts that show works.
	Focus Focus
}

// Bands are the ranges that risk runs give around a plan. Either list may be empty.
type Bands struct {
	// Balances are those after each period, for the cash flow.
	Balances []Range
	// Finishes are those of the units, in file order, for the flowline and the Gantt by unit.
	Finishes []Range
}

// Range is a span of amounts or of days.
type Range struct{ Low, High float64 }

// Words are a chart's texts and formats, in the reader's language. A nil function gives plain digits or ISO dates.
type Words struct {
	// Captions of the axes. Dates replaces Days when the project has a calendar.
	Units, Trades, Days, Dates, Seconds string
	// Entries in the legends of the schedule charts.
	Waiting, Deadline, Late, PastDeadline, Critical         string
	UnitWaiting, Baseline, Built, StatusDay, Shutdown, Band string
	SiteWorks, DaysOff, WeatherAllowance, Sale              string
	// Captions and legend entries of the weekly charts. Sold also counts the units that are not for sale.
	Week, InUse, Available, RunningTotal, Started, Finished, Sold, Unsold, MostUnsold string
	// Captions and legend entries of the cash flow.
	Balance, ByPeriod, MoneyIn, MoneyOut, Advance, PeakDebt, CreditLimit, Profit string
	Sales, Payments, BeforeReceipts                                              string
	// Legend entries of the convergence chart.
	BestPlan, StartingPlan string

	// Number writes a number with so many decimals.
	Number func(value float64, decimals int) string
	// Money writes a whole amount with its currency.
	Money func(amount float64) string
	// ShortDays writes a number of days in little room, such as "12 d".
	ShortDays func(days int) string
	// Finish writes a deadline, given as a working day.
	Finish func(day int) string
	// DayMonth and Month label the time axis, such as "8 Mar" and "Mar". The axis adds the year.
	DayMonth, Month func(model.Date) string
}

func (o Options) withDefaults() Options {
	if o.Width == 0 {
		o.Width = 900
	}
	if o.Height == 0 {
		o.Height = 480
	}
	o.Width, o.Height = max(o.Width, 240), max(o.Height, 200)

	w := &o.Words
	if w.Number == nil {
		w.Number = func(value float64, decimals int) string { return strconv.FormatFloat(value, 'f', decimals, 64) }
	}
	if w.Money == nil {
		w.Money = func(amount float64) string { return w.Number(amount, 0) }
	}
	if w.ShortDays == nil {
		w.ShortDays = strconv.Itoa
	}
	if w.Finish == nil {
		w.Finish = strconv.Itoa
	}
	if w.DayMonth == nil {
		w.DayMonth = func(d model.Date) string { return d.Time().Format("01-02") }
	}
	if w.Month == nil {
		w.Month = func(d model.Date) string { return d.Time().Format("01") }
	}
	return o
}
