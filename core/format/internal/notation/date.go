package notation

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"crewflow/core/model"
)

// The conventions for dates, as indices into an Either.
const (
	DayFirst = iota
	MonthFirst
)

// months holds the openings of each month's name in English, Polish, German, French and Spanish.
var months = [12]string{
	"jan sty jän ene", "feb lut fév fev", "mar mär mrz", "apr kwi avr abr", "may maj mai", "jun cze juin",
	"jul lip juil", "aug sie aoû aou ago", "sep wrz", "oct paź paz okt", "nov lis", "dec gru dez déc dic",
}

// fillers are words that a date may hold and that add nothing to it.
var fillers = strings.Fields(`st nd rd th er of de r mon tue tues wed thu thur thurs fri sat sun
	monday tuesday wednesday thursday friday saturday sunday`)

// Date returns the readings of a date. A time of day after it is dropped.
func Date(text string) (date Either[model.Date]) {
	text = withoutTime(strings.Map(plain, text))
	numbers, month, ok := dateParts(text)
	compact := len(text) == len("20270304") && allDigits(text)
	if compact {
		numbers = []string{numbers[0][:4], numbers[0][4:6], numbers[0][6:]}
	}
	read := func(year, month, day string) Either[model.Date] {
		value, valid := dateOf(year, month, day)
		return Either[model.Date]{[2]model.Date{value, value}, [2]bool{valid, valid}}
	}
	switch {
	case !ok:
	case month != "" && len(numbers) == 2 && len(numbers[0]) == 4:
		return read(numbers[0], month, numbers[1])
	case month != "" && len(numbers) == 2:
		return read(numbers[1], month, numbers[0])
	case month != "" || len(numbers) != 3, !compact && !strings.ContainsAny(text, "/.-"):
	case len(numbers[0]) == 4:
		return read(numbers[0], numbers[1], numbers[2])
	default:
		date.Value[DayFirst], date.Valid[DayFirst] = dateOf(numbers[2], numbers[1], numbers[0])
		date.Value[MonthFirst], date.Valid[MonthFirst] = dateOf(numbers[2], numbers[0], numbers[1])
	}
	return date
}

// InYear returns the readings of a date that names no year, such as "16-Jul", in the given one.
func InYear(text string, year int) Either[model.Date] {
	if Date(text).Any() {
		return Either[model.Date]{}
	}
	return Date(strings.TrimSuffix(text, ".") + "/" + strconv.Itoa(year))
}

func withoutTime(text string) string {
	if before, _, found := strings.Cut(text, ":"); found {
		hourless := strings.TrimRightFunc(before, isDigit)
		if strings.HasSuffix(hourless, "t") || strings.HasSuffix(hourless, " ") {
			return hourless[:len(hourless)-1]
		}
		return ""
	}
	return text
}

// dateParts returns the runs of digits in text and the number of the month that it names, if any.
func dateParts(text string) (numbers []string, month string, ok bool) {
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if slices.Contains(fillers, word) {
			continue
		}
		index := slices.IndexFunc(months[:], func(openings string) bool {
			return slices.ContainsFunc(strings.Fields(openings), func(opening string) bool { return strings.HasPrefix(word, opening) })
		})
		if index < 0 || month != "" {
			return nil, "", false
		}
		month = strconv.Itoa(index + 1)
	}
	return strings.FieldsFunc(text, func(r rune) bool { return !isDigit(r) }), month, true
}

func dateOf(year, month, day string) (model.Date, bool) {
	if len(year) == 2 {
		year = "20" + year
	}
	t, err := time.Parse("2006-1-2", year+"-"+month+"-"+day)
	return model.DateOf(t), err == nil && t.Year() >= 1900
}

// serialOfEpoch is the number that spreadsheets give 1970-01-01.
const serialOfEpoch = 25569

// FromSerial returns the date that a spreadsheet stores as a number.
func FromSerial(serial float64) model.Date { return model.Date(math.Floor(serial)) - serialOfEpoch }

// Serial is the inverse of FromSerial. Spreadsheets agree on it from March 1900.
func Serial(date model.Date) int { return int(date) + serialOfEpoch }

// LooksSerial reports whether a number is, as a spreadsheet date, in the years 2000 to 2099.
// As working days it would be more than a century.
func LooksSerial(number float64) bool { return number >= 36526 && number < 73051 }
