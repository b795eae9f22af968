package notation

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

func spelt[T comparable](e Either[T], spell func(T) string) (readings [2]string) {
	for i, valid := range e.Valid {
		if valid {
			readings[i] = spell(e.Value[i])
		}
	}
	return readings
}

func plainNumber(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func TestNumber(t *testing.T) {
	// The readings under a decimal point and a decimal comma, and the unit.
	for text, want := range map[string][3]string{
		"12": {"12", "12"}, "+12": {"12", "12"}, "−5": {"-5", "-5"}, "– 5": {"-5", "-5"}, "'-5": {"-5", "-5"}, "5-": {"-5", "-5"}, "(5)": {"-5", "-5"}, "１２": {"12", "12"},
		"1,234": {"1234", "1.234"}, "1.234": {"1.234", "1234"}, "0,123": {"", "0.123"}, "1234,567": {"", "1234.567"}, "1,23": {"", "1.23"},
		"1,234.5": {"1234.5"}, "1.234,5": {"", "1234.5"}, "1,234,567": {"1234567"}, "12,34,567": {"1234567"}, ".5": {"0.5"},
		"1\u00a0234,50": {"", "1234.5"}, "1\u202f234": {"1234", "1234"}, "1’234.50": {"1234.5"}, "1.5E+03": {"1500"}, "1,5e3": {"", "1500"},
		"€ 12": {"12", "12", "€"}, "-$12.50": {"-12.5", "", "$"}, "1 200,- Kč": {"1200", "1200", "kč"}, "kr.5": {"5", "5", "kr."}, "12 d": {"12", "12", "d"},
		"10-12": {}, "1 2": {}, "12 34": {}, "1,2,3": {}, "1.2.3": {}, "--5": {}, "1_000": {}, "0x10": {}, "1e999": {}, "NaN": {}, "1/2": {}, "": {},
	} {
		number, unit := Number(text)
		got := spelt(number, plainNumber)
		assert.Equal(t, want, [3]string{got[0], got[1], unit}, text)
	}
}

func TestDate(t *testing.T) {
	for _, text := range []string{
		"2027-03-04", "2027/3/4", "2027.03.04", "20270304", "2027-03-04T17:00:00Z", "2027-03-04 00:00", "4 March 2027", "4th of March, 2027",
		"Thu, March 4, 2027", "4-Mar-27", "4 marca 2027 r.", "4. März 2027", "4 mars 2027", "4 de marzo de 2027", "2027 Mar 4",
	} {
		assert.Equal(t, [2]string{"2027-03-04", "2027-03-04"}, spelt(Date(text), model.Date.String), text)
	}
	// The readings with the day first and the month first.
	for text, want := range map[string][2]string{
		"03/04/2027": {"2027-04-03", "2027-03-04"}, "3-4-27": {"2027-04-03", "2027-03-04"}, "23.04.2027": {"2027-04-23"}, "4/23/2027 5:00 PM": {"", "2027-04-23"},
		"31/02/2027": {}, "March 2027": {}, "3/4": {}, "week 3 of 2027": {}, "1,234,567": {}, "12:30": {}, "1 2 34": {}, "5 mar 6 apr": {},
	} {
		assert.Equal(t, want, spelt(Date(text), model.Date.String), text)
	}
}

func FuzzNumber(f *testing.F) {
	for _, text := range []string{"1,234.5", "(€1 234,50)", "12 d", "1.5e3", "1.200,-"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		number, unit := Number(text)
		for i, valid := range number.Valid {
			if valid {
				require.Less(t, math.Abs(number.Value[i]), math.Inf(1))
			}
		}
		// Wherever Go reads the same text, it must be to the same value.
		if want, err := strconv.ParseFloat(text, 64); err == nil && number.Valid[DecimalPoint] && unit == "" {
			require.Equal(t, want, number.Value[DecimalPoint])
		}
	})
}

func FuzzDate(f *testing.F) {
	for _, text := range []string{"2027-03-04T10:00", "3/4/27", "4th March 2027", "20270304"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		date := Date(text)
		for i, valid := range date.Valid {
			if valid {
				require.Equal(t, both(date.Value[i]), Date(date.Value[i].String()))
			}
		}
		if want, err := model.ParseDate(text); err == nil && date.Any() {
			require.Equal(t, both(want), date)
		}
	})
}
