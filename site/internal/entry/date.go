package entry

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"crewflow/core/model"
	"crewflow/site/internal/locale"
)

// ReadDate reads a date as a spreadsheet copies it: 2027-03-01, 1/3/27, 1.3.2027, 1 Mar 2027 or Mon, March 1, 2027.
// monthFirst counts only where all three parts are numbers and the year comes last.
func ReadDate(l *locale.Locale, text string, monthFirst bool) (model.Date, bool) {
	parts := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(parts) == 4 && unicode.IsLetter([]rune(parts[0])[0]) {
		parts = parts[1:] // the weekday
	}
	if len(parts) != 3 {
		return 0, false
	}
	number := func(part string) int {
		n, _ := strconv.Atoi(part) // 0 is no day, month or year
		return n
	}
	day, month, year := parts[0], parts[1], parts[2]
	switch {
	case number(day) > 31 && len(day) == 4:
		day, year = year, day
	case number(day) == 0 || monthFirst && number(month) > 0:
		day, month = month, day
	}
	d, m, y := number(day), max(number(month), monthNamed(l, month)), number(year)
	if len(year) == 2 && y > 0 {
		y += 2000
	}
	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	return model.DateOf(date), date.Day() == d && int(date.Month()) == m && y >= 1900 && y <= 2999
}

// monthNamed returns the number of a month named in the locale's language or in English, or 0.
func monthNamed(l *locale.Locale, name string) int {
	for _, months := range [][12]string{l.Months, locale.British().Months} {
		if i := slices.IndexFunc(months[:], func(short string) bool {
			return strings.HasPrefix(name, strings.ToLower(strings.TrimSuffix(short, ".")))
		}); i >= 0 && unicode.IsLetter([]rune(name)[0]) {
			return i + 1
		}
	}
	return 0
}
