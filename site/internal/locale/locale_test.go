package locale

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/model"
)

func with(decimal, group string, higherGroup, groupFrom int) *Locale {
	l := British()
	l.Decimal, l.Group, l.HigherGroup, l.GroupFrom = decimal, group, higherGroup, groupFrom
	return &l
}

var (
	british = with(".", ",", 3, 4)
	german  = with(",", ".", 3, 4)
	polish  = with(",", "\u00a0", 3, 5)
	swiss   = with(".", "’", 3, 4)
	indian  = with(".", ",", 2, 4)
	locales = []*Locale{british, german, polish, swiss, indian}
)

func TestWriting(t *testing.T) {
	assert.Equal(t, "1,234,567.89", british.Number(1234567.891, 2))
	assert.Equal(t, "−1.234,50", german.Number(-1234.5, 2))
	assert.Equal(t, "1234", polish.Int(1234))
	assert.Equal(t, "12\u00a0345", polish.Int(12345))
	assert.Equal(t, "1,23,45,678", indian.Int(12345678))
	assert.Equal(t, "0.00", british.Number(-0.001, 2), "no minus zero")
	assert.Equal(t, "3", british.Number(2.5, 0), "halves go away from zero")
	assert.Equal(t, "−€5.00", british.Money("€{v}", -5, 2))
	assert.Equal(t, []string{"12", "12.50", "0.125"}, []string{british.Exact(12, 2), british.Exact(12.5, 2), british.Exact(0.125, 2)})
	assert.Equal(t, "-1234,5", german.Plain(-1234.5))

	date, _ := model.ParseDate("2027-03-01")
	assert.Equal(t, []string{"1 Mar 2027", "1 Mar", "Mar 2027"}, []string{british.Date(date), british.ShortDate(date), british.Month(date)})
}

func TestParseTakesWhatPeopleType(t *testing.T) {
	for l, cases := range map[*Locale]map[string]float64{
		british: {"1,234.5": 1234.5, " £1 200 ": 1200, "−5": -5, "-€3": -3, ".5": 0.5, "12%": 12, "+7.": 7},
		german:  {"1.234,5": 1234.5, "1.234": 1234, "12,5 €": 12.5},
		polish:  {"12 345,6": 12345.6, "12.5": 12.5, "0.125": 0.125},
		swiss:   {"1'234.5": 1234.5},
		indian:  {"1,23,456": 123456, "123,456": 123456},
	} {
		for text, want := range cases {
			got, ok := l.Parse(text)
			assert.True(t, ok, text)
			assert.Equal(t, want, got, text)
		}
	}
}

func TestParseNeverGuesses(t *testing.T) {
	for l, texts := range map[*Locale][]string{
		british: {"", "-", ".", "1,5", "0,500", "1,2345", "1.2.3", "1.234,5", "1e3", "NaN", "Inf", "0x10", "1_0", "12 days", "1 2", "--1"},
		german:  {"12.5", "1,234.5"},
		polish:  {"1.234"},
	} {
		for _, text := range texts {
			_, ok := l.Parse(text)
			assert.False(t, ok, text)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1,234.50", "−1.234,5", "12 345", "1'000", "0.125"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, l := range locales {
			if value, ok := l.Parse(text); ok {
				again, ok := l.Parse(l.Exact(value, 0))
				assert.True(t, ok)
				assert.Equal(t, value, again, "what is shown reads back as it was")
			}
		}
	})
}

func TestAnyScriptsDigitsAreRead(t *testing.T) {
	english := British()
	for text, want := range map[string]float64{"\u200f-١٬٢٥٠٫٥": -1250.5, "۱۴۰۹": 1409, "१,२००.७": 1200.7, "９０": 90} {
		value, ok := english.Parse(text)
		assert.True(t, ok, text)
		assert.InDelta(t, want, value, 0, text)
	}
}

func TestAFigureIsWrittenWithoutTheNoiseOfArithmetic(t *testing.T) {
	l := British()
	assert.Equal(t, []string{"59,500", "59500", "0.125"}, []string{l.Exact(59499.99999999999, 2), l.Plain(59499.99999999999), l.Exact(0.125, 2)})
}
