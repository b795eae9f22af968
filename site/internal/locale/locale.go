// Package locale writes and reads numbers and dates as the user's locale does.
// The browser describes the locale once, so that a repaint makes no call to Intl.
package locale

import (
	"math"
	"strconv"
	"strings"

	"crewflow/core/model"
)

// Locale describes one way of writing. The JSON names are those that the page's script sends.
type Locale struct {
	Decimal string `json:"decimal"`
	Group   string `json:"group"`
	// HigherGroup is the size of the digit groups left of the last three: 3, or 2 in India.
	HigherGroup int `json:"higherGroup"`
	// GroupFrom is the least number of digits that are grouped: 4, or 5 in Poland and Spain.
	GroupFrom int `json:"groupFrom"`
	// The patterns hold {d}, {m} and {y} for the day, the month's name and the year, and {n} for the month's number.
	DatePattern      string `json:"datePattern"`
	ShortDatePattern string `json:"shortDatePattern"`
	MonthPattern     string `json:"monthPattern"`
	// Months starts with January, and Weekdays with Monday.
	Months   [12]string `json:"months"`
	Weekdays [7]string  `json:"weekdays"`
}

// British returns the locale to fall back on.
func British() Locale {
	return Locale{
		Decimal: ".", Group: ",", HigherGroup: 3, GroupFrom: 4,
		DatePattern: "{d} {m} {y}", ShortDatePattern: "{d} {m}", MonthPattern: "{m} {y}",
		Months:   [12]string{"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"},
		Weekdays: [7]string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"},
	}
}

// Minus is the sign before a negative number.
const Minus = "−"

// Number writes a value with so many decimals, or with as many as it has when decimals is negative.
func (l *Locale) Number(value float64, decimals int) string {
	if decimals >= 0 {
		// Halves round away from zero, as evaluate.Round has them.
		scale := math.Pow10(decimals)
		value = math.Round(value*scale) / scale
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'f', decimals, 64), ".")
	if len(whole) >= l.GroupFrom {
		for i := len(whole) - 3; i > 0; i -= l.HigherGroup {
			whole = whole[:i] + l.Group + whole[i:]
		}
	}
	if fraction != "" {
		whole += l.Decimal + fraction
	}
	if value < 0 {
		return Minus + whole
	}
	return whole
}

// Exact writes a value in full. One with a fraction gets at least the given number of decimals.
func (l *Locale) Exact(value float64, leastDecimals int) string {
	value = denoised(value)
	_, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	if fraction != "" && len(fraction) < leastDecimals {
		return l.Number(value, leastDecimals)
	}
	return l.Number(value, -1)
}

// Plain writes a value as a spreadsheet reads it: no groups, and a hyphen for the sign.
func (l *Locale) Plain(value float64) string {
	return strings.Replace(strconv.FormatFloat(denoised(value), 'f', -1, 64), ".", l.Decimal, 1)
}

// denoised keeps 15 digits, as spreadsheets do: a share that was worked out as 59,499.99999999999 is 59,500.
func denoised(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64)
	return rounded
}

// Int writes a whole number.
func (l *Locale) Int(n int) string { return l.Number(float64(n), 0) }

// Money writes an amount into a pattern such as "€{v}".
func (l *Locale) Money(pattern string, amount float64, decimals int) string {
	digits, negative := strings.CutPrefix(l.Number(amount, decimals), Minus)
	text := strings.Replace(pattern, "{v}", digits, 1)
	if negative {
		return Minus + text
	}
	return text
}

// Date writes a date with its year.
func (l *Locale) Date(date model.Date) string { return l.fill(l.DatePattern, date) }

// ShortDate writes a date without its year.
func (l *Locale) ShortDate(date model.Date) string { return l.fill(l.ShortDatePattern, date) }

// Month writes a date's month and year.
func (l *Locale) Month(date model.Date) string { return l.fill(l.MonthPattern, date) }

func (l *Locale) fill(pattern string, date model.Date) string {
	year, month, day := date.Time().Date()
	pattern = strings.Replace(pattern, "{d}", strconv.Itoa(day), 1)
	pattern = strings.Replace(pattern, "{n}", strconv.Itoa(int(month)), 1)
	pattern = strings.Replace(pattern, "{y}", strconv.Itoa(year), 1)
	return strings.Replace(pattern, "{m}", l.Months[month-1], 1)
}
