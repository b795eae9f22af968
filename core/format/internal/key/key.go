// Package key names the questions that the readers ask. docs/bid-tables.md gives their answers.
package key

import (
	"slices"
	"strings"
)

var all, families []string

func named(key string) string {
	all = append(all, key)
	return key
}

// family opens keys that go on with a column, a currency or a name.
func family(prefix string) string {
	families = append(families, prefix)
	return prefix
}

// Known reports whether a question has the key. What follows "@" is its place.
func Known(key string) bool {
	key, _, _ = strings.Cut(key, "@")
	return slices.Contains(all, key) || slices.ContainsFunc(families, func(prefix string) bool { return strings.HasPrefix(key, prefix) })
}

// About the layout.
var (
	Across        = named("across")
	Down          = named("down")
	Column        = family("column-")
	Copy          = named("copy")
	DaysAcross    = named("days-across")
	Figures       = named("figures")
	List          = family("list-")
	OtherTables   = named("other-tables")
	RepeatedUnits = named("repeated-units")
	Titles        = named("titles")
)

// About plots and trades.
var (
	AllPlots     = named("all-plots")
	Count        = named("count")
	CountedCosts = named("counted-costs")
	DatedNames   = named("dated-names")
	OneOfEach    = named("one-of-each")
	OfTrade      = named("of-trade")
	Order        = named("order")
	PlotList     = named("plot-list")
)

// About the pieces of a job.
var (
	BlankLinks = named("blank-links")
	Firm       = named("firm")
	Keep       = named("keep")
	Match      = family("match-")
	Outline    = family("outline-")
	Sales      = named("sales")
	Unlisted   = named("unlisted")
)

// About time.
var (
	CalendarDays = named("calendar-days")
	DaysPerMonth = named("days-per-month")
	Deadlines    = named("deadlines")
	Durations    = named("durations")
	Era          = named("era")
	FarDates     = named("far-dates")
	GangSize     = named("gang-size")
	HoursPerDay  = named("hours-per-day")
	LongWorks    = named("long-works")
	MergedDays   = named("merged-days")
	Period       = named("period")
	Year         = named("year")
)

// About money.
var (
	Arithmetic = named("arithmetic")
	DayRates   = named("day-rates")
	Outliers   = named("outliers")
	Penalties  = named("penalties")
	Rate       = family("rate-")
	Rates      = named("rates")
	Remarks    = named("remarks")
	Tax        = named("tax")
	Words      = named("words")
)

// About rows that may be no bid.
var (
	ExtraRows   = named("extra-rows")
	Hidden      = named("hidden")
	Pending     = named("pending")
	Repeats     = named("repeats")
	Returns     = named("returns")
	Status      = named("status")
	StatusKeep  = named("status-keep")
	StatusLeave = named("status-leave")
	StrikeRules = named("strike-rules")
	Struck      = named("struck")
	SumRows     = named("sum-rows")
	SummaryRows = named("summary-rows")
	UnbidWorks  = named("unbid-works")
	UnnamedRows = named("unnamed-rows")
	ZeroCost    = named("zero-cost")
)
