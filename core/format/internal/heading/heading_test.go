package heading

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/notation"
)

func TestRead(t *testing.T) {
	for text, want := range map[string]Heading{
		"Cost":                         {Role: Cost, Rank: Exact},
		"Angebot netto":                {Role: Cost, Rank: Loose, Measure: notation.Measure{Tax: notation.Net}},
		"Kosten (TEUR)":                {Role: Cost, Rank: Synonym, Measure: notation.Measure{Power: 3, Currency: "eur"}},
		"Cost (labour)":                {Role: Part, Rank: Exact, Partial: true},
		"Liquidated damages (£/wk)":    {Role: Penalty, Rank: Synonym, Measure: notation.Measure{Per: notation.Week, Currency: "£"}},
		"Duration (man-days)":          {Role: Days, Rank: Synonym, Measure: notation.Measure{Time: notation.Day, Effort: true}},
		"Quillon GmbH cost":            {Role: Cost, Label: "Quillon GmbH"},
		"Dauer (KT) - A. Brandt":       {Role: Days, Label: "A. Brandt", Measure: notation.Measure{Time: notation.CalendarDay}},
		"Pro Build programme (weeks)":  {Role: Days, Label: "Pro Build", Measure: notation.Measure{Time: notation.Week}},
		"Bidder 2":                     {Role: Mode, Label: "2"},
		"Something that nobody knows?": {Label: "Something that nobody knows?"},
	} {
		assert.Equal(t, want, Read(text), text)
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range []string{"Cost (£'000) - Ash & Sons", "Dauer in Wochen", "Bid A cost incl. 7.7% VAT", "Rate ($/SF)", "万円", "3 weeks 2 days"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, h := range []Heading{Read(text), Lettered(text)} {
			require.Less(t, h.Role, Roles)
			require.LessOrEqual(t, len(h.Label), len(text))
		}
		notation.MeasureOf(text)
		notation.WeeksAndDays(text)
	})
}
