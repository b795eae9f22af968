package workbook_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/workbook"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/modeltest"
)

func requireRoundTrip(t *testing.T, p *model.Project, name any) {
	t.Helper()
	data, err := workbook.Write(p)
	require.NoError(t, err, name)
	report := workbook.Read(data, intake.Options{})
	require.Equal(t, p, report.Project, "%v: %v %v", name, report.Faults, report.Open())
	require.Empty(t, report.Notes, name)
}

func TestNoFieldIsDropped(t *testing.T) {
	t.Parallel()
	requireRoundTrip(t, modeltest.Full(), "every field")
	for _, change := range modeltest.Changes() {
		// As in the project file, a trade's risk is kept only while it holds.
		if trade := &change.Project.Trades[0]; !trade.OwnRisk {
			trade.Risk = model.Risk{}
		}
		if change.Valid {
			requireRoundTrip(t, change.Project, change.Path)
		}
	}
}

func TestSitesRoundTrip(t *testing.T) {
	t.Parallel()
	for seed := range uint64(50) {
		requireRoundTrip(t, specimen.OddSite(seed), seed)
	}
	requireRoundTrip(t, sample.Case("midway-24.json"), "midway-24")
}

// The file is version2.json as Write saved it, then opened and saved as .ods by LibreOffice Calc 7.4.
func TestVersion2SavedByLibreOffice(t *testing.T) {
	source, err := os.ReadFile("testdata/version2.json")
	require.NoError(t, err)
	want, _, err := projectfile.Read(source)
	require.NoError(t, err)
	data, err := os.ReadFile("testdata/version2-libreoffice.ods")
	require.NoError(t, err)
	assert.Equal(t, want, requireProject(t, workbook.Read(data, intake.Options{})))
}

// cell returns the address of a column's cell in a row.
func (b book) cell(sheet, heading string, row int) string {
	rows, err := b.GetRows(sheet)
	b.must(err)
	require.Contains(b.t, rows[0], heading)
	return fmt.Sprint(grid.Letter(slices.Index(rows[0], heading)), row)
}

func (b book) put(sheet, heading string, row int, values ...any) {
	b.set(sheet, b.cell(sheet, heading, row), values...)
}

// term returns the address of a term's value.
func (b book) term(label string) string {
	found, err := b.SearchSheet("Terms", label)
	b.must(err)
	require.Len(b.t, found, 1)
	return "B" + found[0][1:]
}

func TestTheLayoutIsTheOldestThatHoldsTheProject(t *testing.T) {
	version := func(p *model.Project) string {
		b := written(t, p)
		text, err := b.GetCellValue("Terms", b.term("Crewflow workbook version"))
		b.must(err)
		return text
	}
	p := sample.Case("contract.json")
	p.ComparedWith = p.Plan
	assert.Equal(t, "1", version(p))
	requireRoundTrip(t, p, "compared with")
	p.Units[0].Type = "Semi"
	assert.Equal(t, "2", version(p))
}

// street has two houses of walls, roof and paint. Its calendar starts on Monday 1 March 2027.
func street() *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Calendar: model.WeekdayCalendar(20878)}
	p.Trades = []model.Trade{{Name: "Walls", MaxCrews: 2, CrewCost: 50}, {Name: "Roof", UnitWaitCostPerDay: 10}, {Name: "Paint"}}
	for _, name := range []string{"1", "2"} {
		unit := model.Unit{Name: name}
		for range p.Trades {
			unit.Works = append(unit.Works, model.Work{Modes: []model.Mode{{Name: "Ash", Days: 5, Cost: 100}, {Name: "Birch", Days: 3, Cost: 200}}})
		}
		p.Units = append(p.Units, unit)
	}
	p.Plan = new(p.StartingPlan())
	return p
}

func TestASiteManagersEditsComeBack(t *testing.T) {
	for name, edit := range map[string]func(book, *model.Project){
		"a second gang, one firm and a pace": func(b book, p *model.Project) {
			b.put("Trades", "Gangs", 2, 2)
			b.put("Trades", "One firm", 2, "yes")
			b.put("Trades", "Pace, %", 3, 1.2)
			b.format("Trades", b.cell("Trades", "Pace, %", 3), excelize.Style{NumFmt: 9})
			b.put("Trades", "Slower, %", 4, 0)
			p.Plan.Crews, p.Trades[0].Award, p.Trades[1].PacePercent, p.Trades[2].OwnRisk = []int{2, 1, 1}, model.AsPackage, 120, true
		},
		"links": func(b book, p *model.Project) {
			b.set("Links", "C3", "None")
			b.set("Links", "A4", "Paint", "walls", "Start start", 2)
			b.set("Links", "A5", "Paint", "Roof")
			p.Trades[1].After, p.Trades[2].After = model.Follow(), model.Follow(model.Link{StartStart: true, Lag: 2}, model.Link{Trade: 1})
		},
		// Tuesday 2 March is day 1, and a work whose last day is Monday 8 March, day 5, finishes at 6.
		"a week's records": func(b book, p *model.Project) {
			b.set("Terms", b.term("Status date"), "2027-03-15")
			b.put("Works", "Started", 2, "2027-03-02", "2027-03-08", nil, nil, 120)
			b.put("Bids", "Begun", 3, "x")
			b.put("Works", "Started", 3, "2027-03-09", nil, 2)
			b.put("Works", "Not before", 5, "2027-03-22")
			p.Progress, p.Units[1].Works[0].NotBefore = &model.Progress{StatusDay: 10}, 15
			p.Units[0].Works[0].Actual = &model.Actual{Mode: 1, Start: 1, Finish: 6, Cost: new(120.0)}
			p.Units[0].Works[1].Actual = &model.Actual{Start: 6, RemainingDays: 2}
		},
		"sales in place of prices": func(b book, p *model.Project) {
			b.set("Terms", b.term("Pricing"), "fixed")
			b.set("Terms", b.term("Billing"), "Calendar month")
			p.Terms.Pricing, p.Terms.Billing = model.Fixed, model.CalendarMonths
			for u := range p.Units {
				b.put("Units", "Type", u+2, "1.234", nil, 900)
				p.Units[u].Type, p.Units[u].CompletionPayment = "1.234", new(900.0)
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			want := street()
			b := written(t, want)
			edit(b, want)
			assert.Equal(t, want, requireProject(t, b.read()))
		})
	}
}

func TestASiteManagersSlipsAreNamed(t *testing.T) {
	started := func(b book, record ...any) {
		b.set("Terms", b.term("Status date"), "2027-03-15")
		b.put("Works", "Started", 2, record...)
	}
	for cause, edit := range map[string]func(book){
		`row 3, column B (Follows), "Paint": a trade can follow only`: func(b book) { b.set("Links", "B3", "Paint", "finish-start") },
		`"Wals": the Bids sheet has no such name`:                     func(b book) { b.set("Links", "B3", "Wals", "finish-start") },
		"this must be finish-start or start-start":                    func(b book) { b.set("Links", "B4", "Walls") },
		"row 4 says otherwise":                                        func(b book) { b.set("Links", "A5", "Paint", "Walls") },
		`sheet "Links": the sheet, or its column`:                     func(b book) { b.must(b.DeleteSheet("Links")) },
		`the column "One firm" is missing`:                            func(b book) { b.put("Trades", "One firm", 1, "Package") },
		`a record needs a "Status date"`:                              func(b book) { b.put("Works", "Started", 2, 1, 3) },
		"(Started): the cell is empty; it needs a day":                func(b book) { started(b, nil, 3) },
		`row 2, column E (Finished), "2027-03-19": its finish`:        func(b book) { started(b, 1, "2027-03-19") },
		"the Works sheet has no start for this work":                  func(b book) { b.put("Bids", "Begun", 2, "x") },
		"this is struck through": func(b book) {
			b.format("Trades", b.cell("Trades", "Most gangs", 2), excelize.Style{Font: &excelize.Font{Strike: true}})
		},
		"row 2 is about the same work": func(b book) {
			started(b, 1, 3)
			b.set("Works", "A9", "1", "Walls", 4)
		},
	} {
		b := written(t, street())
		edit(b)
		report := b.read()
		assert.Nil(t, report.Project, cause)
		assert.Contains(t, fmt.Sprint(report.Faults), cause)
	}
}

// Two gangs build both walls over days 0 to 5. One roofer does house 1 and then house 2, which waits 5 days at 10 a day.
func TestResultSheetsShowGangsWaitsAndMonths(t *testing.T) {
	p := street()
	p.Plan.Crews, p.Terms.Billing = []int{2, 1, 1}, model.CalendarMonths
	b := written(t, p)
	for _, c := range []struct {
		sheet, heading string
		row            int
		want           string
	}{
		{"Schedule", "Gang", 5, "2"}, {"Schedule", "Days the unit waited", 6, "5"},
		{"Awards", "Firms", 2, "Ash"}, {"Awards", "Contract value", 2, "300.00"}, {"Awards", "Cost of waiting units", 3, "50.00"},
		{"Gang dates", "Gang", 3, "2"}, {"Gang dates", "Works", 4, "2"},
		{"Cash flow", "Finish day", 2, "23"}, // March 2027 has 23 weekdays
	} {
		shown, err := b.GetCellValue(c.sheet, b.cell(c.sheet, c.heading, c.row))
		require.NoError(t, err)
		assert.Equal(t, c.want, shown, c)
	}
}
