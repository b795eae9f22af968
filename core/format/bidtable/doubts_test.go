package bidtable_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/model"
)

const short = "Unit;Trade;Days;Cost;Deadline\n"

func TestAmbiguitiesAreAskedAndAnswered(t *testing.T) {
	cost := func(p *model.Project) any { return p.Units[0].Works[0].Modes[0].Cost }
	deadline := func(p *model.Project) any { return *p.Units[0].Deadline }
	for _, c := range []struct {
		text, key, names string
		value            func(*model.Project) any
		answers          map[string]any
	}{
		{short + "A;W;1;1,234;", "decimal", `"1,234" (row 2, column D)`, cost, map[string]any{"point": 1234.0, "comma": 1.234}},
		{short + "A;W;1;1.234;", "decimal", `"1.234"`, cost, map[string]any{"point": 1.234, "comma": 1234.0}},
		{short + "A;W;1;5;05/04/2027", "dates", `"05/04/2027"`, deadline, map[string]any{"dmy": 26, "mdy": 47}},
		{short + "A;W;1;5;30\nA;R;1;5;35", "deadline@2", `"30" in row 2, "35" in row 3`, deadline, map[string]any{"row2": 30, "row3": 35}},
		{"Unit;Trade;Days;Cost (net);Cost (gross)\nA;W;1;100;123", "cost", "Several columns", cost, map[string]any{"D": 100.0, "Cost (gross)": 123.0}},
		{"Costs in thousands\n" + short + "A;W;1;12.95;", "scale", "Costs in thousands", cost, map[string]any{"1": 12.95, "1000": 12950.0}},
		{
			"Building;Trade;Unit;Days;Cost\nA;W;m2;1;5", "unit", "units of measure",
			func(p *model.Project) any { return p.Units[0].Name }, map[string]any{"A": "A", "C": "m2"},
		},
		{
			short + "A;W;1;5;\n;R;1;6;\nB;W;1;7;\n;R;1;8;\nC;;4;9;", "blank-names", "row 6, column B",
			func(p *model.Project) any { return len(p.Units) }, map[string]any{"above": 3},
		},
		{"Unit;Trade;Days;Price\nA;W;1;100", "cost", "a price but no cost", cost, map[string]any{"D": 100.0}},
		{
			encode(charmap.Windows1250, short+"Piętro;W;1;5;"), "encoding", "encoding",
			func(p *model.Project) any { return p.Units[0].Name }, map[string]any{"windows-1250": "Piętro", "windows-1252": "Piêtro"},
		},
		{
			short + "A;W;1;5;\nA;R;1;6;\nA;P;1;7;\n;W;2;8;\nB;R;1;9;\nB;P;1;3;", "blank-names", "row 5, column A",
			func(p *model.Project) any { return len(p.Units[0].Works[0].Modes) }, map[string]any{"above": 2},
		},
	} {
		t.Run(c.key, func(t *testing.T) {
			report := read(c.text)
			require.Nil(t, report.Project)
			assert.Empty(t, report.Faults)
			require.Len(t, report.Open(), 1)
			assert.Equal(t, c.key, report.Open()[0].Key)
			assert.Contains(t, report.Open()[0].Text, c.names)
			for answer, want := range c.answers {
				assert.Equal(t, want, c.value(requireProject(t, read(c.text, c.key, answer))), answer)
			}
		})
	}
}

func TestOneAnswerSettlesEveryContradiction(t *testing.T) {
	text := short + "A;W;1;5;30\nA;R;1;5;35\nB;W;1;5;50\nB;R;1;5;60"
	for answer, want := range map[string][2]int{"first": {30, 50}, "last": {35, 60}} {
		p := requireProject(t, read(text, intake.Conflicts, answer))
		assert.Equal(t, want, [2]int{*p.Units[0].Deadline, *p.Units[1].Deadline})
	}
}

func TestMixedConventionsAreNeverRead(t *testing.T) {
	for key, text := range map[string]string{
		intake.Decimal: short + "A;W;1;1,200.50;\nA;R;1;1,20;",
		intake.Dates:   short + "A;W;1;5;23/04/2027\nB;W;1;5;04/23/2027",
	} {
		questions := read(text).Open()
		require.Len(t, questions, 1)
		assert.Contains(t, questions[0].Text, "two ways")
		faults := read(text, key, questions[0].Choices[0].Value).Faults
		require.Len(t, faults, 1)
		assert.Equal(t, 3, faults[0].Row)
	}
}

func TestAllFaultsAreListedWithTheirCells(t *testing.T) {
	report := read("Bids\n\n" + short + "A;W;soon;12 kg;\nA;R;0;-5;31/02/2027\nB;W;2.5;;2026-01-01\n")
	var got []string
	for _, fault := range report.Faults {
		got = append(got, fault.Error())
	}
	assert.ElementsMatch(t, []string{
		`row 4, column C (Days), "soon": this is not a number of days`,
		`row 4, column D (Cost), "12 kg": this is not an amount of money`,
		`row 5, column C (Days), "0": this must be at least 1`,
		`row 5, column D (Cost), "-5": this must be at least 0`,
		`row 5, column E (Deadline), "31/02/2027": this is neither a number of working days nor a date such as 2027-03-01`,
		`row 6, column D (Cost): the cell is empty; it needs an amount of money`,
		`row 6, column E (Deadline), "2026-01-01": 2026-01-01 is before the calendar's start, 2027-03-01`,
	}, got)
}

func TestWhatWouldBeMisreadIsRefused(t *testing.T) {
	many := func(count int, row string) (rows string) {
		for i := range count {
			rows += fmt.Sprintf(row, i)
		}
		return short + rows
	}
	for text, cause := range map[string]string{
		"Unit,Trade,Days,Cost,Lag\nA,W,3,12,950,\nA,R,3,5,\n":   "the row has 6 cells and the header 5",
		short + "A;W;3;5;\n\"B;W;3;5;\n":                        "row 3, column A: a quotation mark opens here",
		short + "\"A;W;3;5;\nPipe 6\";R;3;5;\n":                 "takes in the rows after it",
		"Unit;Trade;Days;Cost;Penalty (% a day)\nA;W;3;5;0.1":   "gives a percentage",
		"Unit;Trade;Days;Cost (€/m²)\nA;W;3;5":                  "has no quantity",
		"Unit;Trade;Days;Cost (€/m)\nA;W;3;5":                   "has no quantity",
		strings.Repeat("\x01\x02binary", 20):                    "not a text file",
		short + "A;W;10-12;5;":                                  "not a number of days",
		short + "#REF!;W;3;5;":                                  "the formula has no result",
		short + ";W;3;5;":                                       "needs the name of the unit",
		short + "Żółw;W;3;5;\nCaf\xe9;W;3;5;":                   "line 3: the byte 0xE9 is not UTF-8",
		"Unit;Trade;Cost\nA;W;5":                                `no column was found for "Days"`,
		short:                                                   "no bids",
		many(model.MaxUnits+1, "U%d;W;1;1;\n"):                  "limit of 1,000 units",
		many(model.MaxTrades+1, "U;W%d;1;1;\n"):                 "limit of 50 trades",
		many(model.MaxModes+1, "U;W;1;1%d;\n"):                  "limit of 20 modes",
		strings.Repeat(",", 1<<20) + strings.Repeat(";\t", 2e4): "limit of 16,384 columns",
		strings.Repeat(" ", model.MaxFileBytes+1):               "limit of 20 MB",
	} {
		report := read(text)
		assert.Nil(t, report.Project, cause)
		assert.Contains(t, fmt.Sprint(report.Faults), cause)
	}
	for _, date := range []string{"2027-04-23", "46500"} {
		assert.Contains(t, fmt.Sprint(bidtable.Read([]byte(short+"A;W;3;5;"+date), intake.Options{}).Faults), "no calendar")
	}
}

func TestEveryAssumptionIsNoted(t *testing.T) {
	for text, note := range map[string]string{
		forms()["totals row"]:                                            "Left out as totals: row 7.",
		forms()["extra columns"]:                                         `Columns not read: A "No.", B "Amount".`,
		forms()["cost in thousands"]:                                     "multiplied by 1000",
		forms()["spreadsheet dates"]:                                     "read as spreadsheet dates",
		forms()["names in other case"]:                                   `"WALLS" was read as "Walls"`,
		short + "A;W;1;5;05.04.2027":                                     "was read as 5 April 2027",
		short + "A;W;1;€1,234;":                                          "was read as 1234",
		short + "A;W;1;12.950;\nA;R;1;0.5;":                              `"12.950" (row 2, column D) was read as about 13`,
		short + "A;W;1;$5;":                                              "The table is in USD and the project in EUR",
		short + "A;W;1;5;\nA;W;1;5;":                                     "Row 3 repeats the bid in row 2",
		short + "A;W;1;5;\nA;R;;;\nB;R;1;5;":                             `no bid, so they are not built: "R" in "A"`,
		short + "A;Roof;1;5;\nA;Cellar;1;5;\nB;Cellar;1;5;\nB;Roof;1;5;": "Check the order of trades",
		encode(charmap.Windows1250, short+"Ściany;Wieża;1;5;"):           "read as windows-1250",
	} {
		report := read(text)
		requireProject(t, report)
		assert.Contains(t, strings.Join(report.Notes, "\n"), note)
	}
}

func TestBidsThatLookLikeTotalsAreKept(t *testing.T) {
	p := requireProject(t, read(short+"Total House;Total Roofing;1;100;\n;;2;200;\n;;3;300;\n"))
	assert.Len(t, p.Units[0].Works[0].Modes, 3)
}

func TestColumnsCanBeMappedWithoutAHeader(t *testing.T) {
	report := read(body)
	require.Nil(t, report.Project)
	assert.Zero(t, report.Layout.HeaderRow)
	assert.Equal(t, intake.Column{Letter: "B", Samples: []string{"Walls", "Roof"}}, report.Layout.Columns[1])
	var answers []string
	for i, field := range intake.Fields() {
		answers = append(answers, string(field), string(rune('A'+i)))
	}
	assertClean(t, read(body, answers...))
	assert.Contains(t, fmt.Sprint(read(clean, "cost", "Z").Faults), `no column "Z"`)
}
