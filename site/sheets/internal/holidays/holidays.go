// Package holidays knows the public holidays of countries and their regions.
package holidays

import (
	"cmp"
	"slices"

	"github.com/rickar/cal/v2"

	"crewflow/core/model"
	"crewflow/site/sheets"
)

// Find answers a query, with the days in order of date.
func Find(query sheets.HolidayQuery) sheets.Holidays {
	var found sheets.Holidays
	for _, region := range regions {
		found.Regions = append(found.Regions, region.name)
		if region.name == query.Region {
			found.Days = between(region.rules, query.From, query.To)
		}
	}
	return found
}

// between gives a holiday that is moved off a weekend on both days, since a site may work on Saturdays.
func between(rules []*cal.Holiday, from, to model.Date) []sheets.Holiday {
	var days []sheets.Holiday
	// A holiday may be taken in the year before or after its own.
	for year := from.Time().Year() - 1; year <= to.Time().Year()+1; year++ {
		for _, rule := range rules {
			actual, observed := rule.Calc(year)
			if actual.IsZero() {
				continue
			}
			days = append(days,
				sheets.Holiday{Date: model.DateOf(actual), Name: rule.Name},
				sheets.Holiday{Date: model.DateOf(observed), Name: rule.Name})
		}
	}
	days = slices.DeleteFunc(days, func(day sheets.Holiday) bool { return day.Date < from || day.Date > to })
	slices.SortStableFunc(days, func(a, b sheets.Holiday) int { return cmp.Compare(a.Date, b.Date) })
	return slices.CompactFunc(days, func(a, b sheets.Holiday) bool { return a.Date == b.Date })
}
