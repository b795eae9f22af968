package bidtable_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"crewflow/core/evaluate"
	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

const (
	header = "Unit;Trade;Mode;Days;Cost;Price;Lag after;Deadline;Late penalty per day;Idle cost per day\n"
	body   = "House 1;Walls;A;12;12950.5;15000;-2;40;500;200\n" +
		"House 1;Walls;B;9;16190;15000;-2;40;500;200\n" +
		"House 1;Roof;A;5;8000;9000;0;40;500;100\n" +
		"House 2;Walls;A;14;1300000;1400000;3;65;450;200\n" +
		"House 2;Roof;A;6;8500;9500;0;65;450;100\n"
	clean = header + body
)

// cleanProject is what the clean table means.
func cleanProject() *model.Project {
	return &model.Project{
		Trades: []model.Trade{{Name: "Walls", IdleCostPerDay: 200}, {Name: "Roof", IdleCostPerDay: 100}},
		Units: []model.Unit{
			{Name: "House 1", Deadline: new(40), LatePenaltyPerDay: 500, Works: []model.Work{
				{Modes: []model.Mode{{Name: "A", Days: 12, Cost: 12950.5}, {Name: "B", Days: 9, Cost: 16190}}, Price: new(15000.0), LagAfter: -2},
				{Modes: []model.Mode{{Name: "A", Days: 5, Cost: 8000}}, Price: new(9000.0)},
			}},
			{Name: "House 2", Deadline: new(65), LatePenaltyPerDay: 450, Works: []model.Work{
				{Modes: []model.Mode{{Name: "A", Days: 14, Cost: 1300000}}, Price: new(1400000.0), LagAfter: 3},
				{Modes: []model.Mode{{Name: "A", Days: 6, Cost: 8500}}, Price: new(9500.0)},
			}},
		},
	}
}

// swap replaces texts in the clean table, given as old and new in turn.
func swap(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }

// eachRow rewrites the cells of every row of the clean table, the header included.
func eachRow(change func(cells []string) []string) string {
	var out strings.Builder
	for line := range strings.Lines(clean) {
		out.WriteString(strings.Join(change(strings.Split(strings.TrimSpace(line), ";")), ";") + "\n")
	}
	return out.String()
}

func encode(e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return encoded
}

// withCalendar starts on Monday 1 March 2027, so that day 40 ends on 23 April and day 65 on 28 May.
func withCalendar() *model.Project {
	p := sample.Case("paper.json")
	start, _ := model.ParseDate("2027-03-01")
	p.Calendar = &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
	return p
}

// read takes answers as keys and values in turn.
func read(text string, answers ...string) *intake.Report {
	options := intake.Options{Over: withCalendar(), Answers: map[string]string{}}
	for i := 0; i < len(answers); i += 2 {
		options.Answers[answers[i]] = answers[i+1]
	}
	return bidtable.Read([]byte(text), options)
}

func requireProject(t *testing.T, report *intake.Report) *model.Project {
	t.Helper()
	require.NotNil(t, report.Project, "faults: %v\nquestions: %v", report.Faults, report.Open())
	return report.Project
}

func assertClean(t *testing.T, report *intake.Report) {
	t.Helper()
	p := requireProject(t, report)
	assert.Equal(t, cleanProject(), &model.Project{Units: p.Units, Trades: p.Trades})
}

func forms() map[string]string {
	blocks := "House 1;Walls;A;12;12950.5;15000;-2;40;500;200\n;;B;9;16190;;;;;\n;Roof;A;5;8000;9000;0;;;100\n"
	secondBlock := "House 2;Walls;A;14;1300000;1400000;3;65;450;\n;Roof;A;6;8500;9500;;;;\n"
	return map[string]string{
		"clean":            clean,
		"commas":           swap(";", ","),
		"tabs":             swap(";", "\t"),
		"sep line":         "sep=|\r\n" + swap(";", "|"),
		"CRLF":             swap("\n", "\r\n"),
		"CR":               swap("\n", "\r"),
		"no last line end": strings.TrimSpace(clean),
		"quoted":           `"` + strings.TrimSuffix(swap(";", `", "`, "\n", "\"\n\""), `"`),

		"UTF-8 with a mark":        "\uFEFF" + clean,
		"UTF-16":                   encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), swap(";", "\t")),
		"UTF-16 BE without a mark": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),

		"title":               "Bids, all trades, 2 million job\nUnit prices;as of March\n\n" + clean,
		"blank rows":          header + "\n;;;;;;;;;\n" + strings.ReplaceAll(body, "100\n", "100\n \n"),
		"blank columns":       eachRow(func(c []string) []string { return append([]string{"", c[0], ""}, append(c[1:], "")...) }),
		"extra columns":       "No.;Amount;" + header + strings.ReplaceAll(body, "House", "7;ask Jo;House"),
		"totals row":          clean + "Total;;;46;1345640.5;;;;;\n",
		"totals of the best":  clean + ";GRAND TOTAL:;;37;1329450.5;;;;;\n",
		"totals in words":     clean + "Total cost;all trades;;46;1345640.5;;;;;\n",
		"unlabelled totals":   clean + ";;;46;1345640.5;;;;;\n",
		"subtotals":           header + blocks + "House 1 total;;;26;37140.5\n" + secondBlock + ";;Subtotal;20;1308500\n",
		"footnote":            clean + "\nAll prices exclude VAT\n",
		"signatures":          clean + "Prepared by;the estimator\nNotes:\n;valid for 30 days\n",
		"repeated header":     swap("House 2;Walls", header+"House 2;Walls"),
		"row of units":        header + ";;;days;EUR;EUR;days;;EUR/day;EUR/day\n" + body,
		"header in two rows":  "Unit;Trade;Bid;;;;;;;\n;;Mode;Days;Cost;Price;Lag;Deadline;Penalty;Idle\n" + body,
		"columns reordered":   eachRow(func(c []string) []string { return append(c[4:], c[:4]...) }),
		"header case, spaces": " UNIT ;trade; Mode;DAYS;cost ;Price;lag_after;Deadline;latePenaltyPerDay;Idle  cost per day\n" + body,
		"units in brackets":   "Unit;Trade;Mode;Days (working);Cost [€];Price in EUR;Lag after (d);Deadline (day);Late penalty (€/day);Idle cost/day\n" + body,
		"synonyms":            "Building;Activity;Subcontractor;Duration;Bid amount;Contract price;Lag;Due;Liquidated damages;Daily standby\n" + body,
		"Polish headings":     "Budynek;Branża;Oferta;Czas trwania;Koszt;Cena;Przerwa;Termin;Kara umowna;Przestój\n" + body,
		"cost in thousands":   swap("Cost;", "Cost (kEUR);", "12950.5", "12.9505", "16190", "16.19", "8000", "8", "1300000", "1300", "8500", "8.5"),

		"decimal commas":        swap("12950.5", "12950,50"),
		"quoted decimal commas": swap(";", ",", "12950.5", `"12950,5"`),
		"thousands commas":      swap("12950.5", "12,950.50", "16190", "16,190", "1300000", "1,300,000"),
		"thousands points":      swap("12950.5", "12.950,50", "16190", "16.190", "1300000", "1.300.000"),
		"thousands spaces":      swap("12950.5", "12\u00a0950,5", "16190", "16 190", "1300000", "1\u202f300\u202f000"),
		"currency signs":        swap("12950.5", "€12950.5", "16190", "16190 €", "8000", "EUR 8000", ";500;", ";500 €/day;"),
		"Unicode minus":         swap("-2", "−2"),
		"days with a unit":      swap(";12;", ";12 d;", ";9;", ";9 days;", "-2", "-2d", ";40;", ";day 40;"),
		"dash for nothing":      swap(";0;", ";-;"),

		"names once a block":  header + blocks + secondBlock,
		"ditto marks":         swap("House 1;Walls;B", `";Walls;B`, "House 1;Roof", `";Roof`),
		"unit as a heading":   header + "House 1;;;;;;;40;500;\n;Walls;A;12;12950.5;15000;-2;;;200\n;;B;9;16190\n;Roof;A;5;8000;9000;;;;100\n" + secondBlock,
		"trade once a block":  header + "House 1;Walls;A;12;12950.5;15000;-2;40;500;200\n;;B;9;16190\nHouse 2;;A;14;1300000;1400000;3;65;450\nHouse 1;Roof;A;5;8000;9000;;;;100\nHouse 2;;A;6;8500;9500\n",
		"names in other case": swap("House 1;Roof", "house\u00a0 1 ;Roof", "2;Walls", "2;WALLS"),

		"ISO dates":         swap(";40;", ";2027-04-23;", ";65;", ";2027-05-28;"),
		"day first":         swap(";40;", ";23/04/2027;", ";65;", ";28/5/27;"),
		"month first":       swap(";40;", ";4/23/2027;", ";65;", ";5/28/2027;"),
		"dates with stops":  swap(";40;", ";23.04.2027;", ";65;", ";28.05.2027;"),
		"month names":       swap(";40;", ";23 Apr 2027;", ";65;", ";May 28, 2027;"),
		"spreadsheet dates": swap(";40;", ";46500;", ";65;", ";46535;"),
		"weekend deadline":  swap(";40;", ";2027-04-25;"),
	}
}

func TestEveryFormGivesTheCleanProject(t *testing.T) {
	for name, text := range forms() {
		t.Run(name, func(t *testing.T) { assertClean(t, read(text)) })
	}
}

func TestCodePagesKeepTheirLetters(t *testing.T) {
	for page, names := range map[*charmap.Charmap][]string{
		charmap.Windows1250: {"Więźba dachowa", "Ściany", "Łazienki", "Zdění příček", "Tető és födém, belső fűtés"},
		charmap.Windows1252: {"Façade à crépir", "Maurer Müller", "Søndergård", "Albañilería", "Concrete, 30 m³ at £90", "Roë Gäfä-Moçfîvé"},
	} {
		for _, name := range names {
			p := requireProject(t, read(encode(page, swap("Roof", name))))
			assert.Equal(t, name, p.Trades[1].Name)
		}
	}
}

func TestCaseStudyTableGivesItsProfit(t *testing.T) {
	data, err := os.ReadFile(sample.Path("paper-bids.csv"))
	require.NoError(t, err)
	p := requireProject(t, bidtable.Read(data, intake.Options{Over: sample.Case("paper.json")}))
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	assert.InDelta(t, 93712.63, result.Profit, 0.005)
}

func FuzzRead(f *testing.F) {
	for _, text := range forms() {
		f.Add([]byte(text), "")
	}
	f.Add([]byte(encode(charmap.Windows1250, swap("Roof", "Piętro"))), "encoding windows-1250 header 1 cost F conflicts last")
	for _, k := range kinds(f) {
		f.Add(asText(k.sheets[0].rows), "")
	}
	over := withCalendar()
	f.Fuzz(func(t *testing.T, data []byte, answers string) {
		options := intake.Options{Answers: map[string]string{}, AcceptLikely: len(data)%3 > 0}
		for words := strings.Fields(answers); len(words) >= 2; words = words[2:] {
			options.Answers[words[0]] = words[1]
		}
		if len(data)%2 == 0 {
			options.Over = over
		}
		_, _ = intake.KindOf(data)
		report := bidtable.Read(data, options)
		require.Equal(t, report.Project == nil, len(report.Faults)+len(report.Open()) > 0)
		if report.Project != nil {
			require.NoError(t, report.Project.Validate())
		}
	})
}
