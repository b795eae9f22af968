package present

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/site/internal/words"
)

// Reason says what sets a work's start in the plan on show. It is empty when nothing does.
func (f *Figures) Reason(unit, trade int) string {
	work := &f.source.Result().Works[unit][trade]
	reason := f.driver(unit, trade)
	if work.State != evaluate.Open || work.Driver == evaluate.ByContinuity || work.Start <= work.Ready {
		return reason
	}
	weather, off := f.daysOff(trade, evaluate.Span{Start: work.Ready, Finish: work.Start})
	var parts []string
	if reason != "" {
		parts = append(parts, reason)
	}
	if off > 0 {
		parts = append(parts, words.N(off, "Waits out %d day off", "Waits out %d days off", off))
	}
	if weather > 0 {
		parts = append(parts, words.N(weather, "%d day is allowed for weather", "%d days are allowed for weather", weather))
	}
	return strings.Join(parts, ". ")
}

func (f *Figures) driver(unit, trade int) string {
	project, result := f.source.Project(), f.source.Result()
	work := &result.Works[unit][trade]
	behind := ""
	if work.Behind.Unit >= 0 {
		behind = f.WorkName(work.Behind.Unit, work.Behind.Trade)
	}
	switch work.Driver {
	case evaluate.ByRecord:
		if work.OutOfSequence {
			return words.T("Began out of sequence, as recorded")
		}
		return words.T("Began as recorded")
	case evaluate.ByLink:
		return f.follows(unit, trade, behind)
	case evaluate.ByTie:
		return words.T("Tied to %s", cmp.Or(behind, f.TradeName(project.Ties[work.By].After)))
	case evaluate.ByCrew:
		if behind != "" && work.Behind.Trade == trade {
			behind = f.UnitName(work.Behind.Unit)
		}
		return words.T("The gang comes straight from %s", behind)
	case evaluate.ByPlant:
		return words.T("%s is fully in use until %s ends", f.PlantName(work.By), behind)
	case evaluate.BySiteWork:
		return words.T("Waits for %s", f.SiteWorkName(work.By))
	case evaluate.ByNotBefore:
		return words.T("Held by a “not before” day")
	case evaluate.ByArrival:
		return words.T("The plan calls the trade on this day")
	case evaluate.ByStatusDay:
		return words.T("Starts on the status date")
	case evaluate.ByContinuity:
		return words.T("Put off so that the gang need not wait later")
	}
	return ""
}

// follows names the works of its unit that hold a work. Past an absent work, it may be held by one in another unit.
func (f *Figures) follows(unit, trade int, behind string) string {
	var before []string
	for _, link := range f.source.Result().Links(unit, trade) {
		if link.Binding {
			before = append(before, f.TradeName(link.Trade))
		}
	}
	before = slices.Compact(before)
	if first := cmp.Or(words.List(before, len(before)), behind); first != "" {
		return words.T("Follows %s", first)
	}
	return ""
}

// DaysOff counts the days within an open work that are allowed for weather, and those that its trade takes off.
func (f *Figures) DaysOff(unit, trade int) (weather, off int) {
	if work := &f.source.Result().Works[unit][trade]; work.DaysOff > 0 {
		return f.daysOff(trade, work.Span)
	}
	return 0, 0
}

// daysOff counts a day that is both as a day off, since that one is certain.
func (f *Figures) daysOff(trade int, days evaluate.Span) (weather, off int) {
	project := *f.source.Project()
	all := days.Days() - project.Roster().Worked(trade, days.Start, days.Finish)
	project.Trades = slices.Clone(project.Trades)
	project.Trades[trade].Outdoor = false
	off = days.Days() - project.Roster().Worked(trade, days.Start, days.Finish)
	return all - off, off
}

// IdleBefore returns the days that a crew stands idle before a work. A day on which the trade is off is not one.
func (f *Figures) IdleBefore(unit, trade int) int {
	result := f.source.Result()
	work := &result.Works[unit][trade]
	waits := result.Trades[trade].Crews[work.Crew].Waits
	i, found := slices.BinarySearchFunc(waits, work.Start, func(wait evaluate.Span, start int) int { return wait.Finish - start })
	if !found {
		return 0
	}
	idle := waits[i].Days()
	for _, off := range result.Trades[trade].Off {
		idle -= max(0, min(off.Finish, waits[i].Finish)-max(off.Start, waits[i].Start))
	}
	return idle
}
