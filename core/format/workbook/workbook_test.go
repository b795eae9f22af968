package workbook_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/workbook"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// book is a workbook in another program's hands.
type book struct {
	*excelize.File
	t testing.TB
}

func written(t testing.TB, p *model.Project) book {
	data, err := workbook.Write(p)
	require.NoError(t, err)
	file, err := excelize.OpenReader(bytes.NewReader(data))
	require.NoError(t, err)
	return book{file, t}
}

func (b book) must(err error) { require.NoError(b.t, err) }

func (b book) set(sheet, cell string, values ...any) { b.must(b.SetSheetRow(sheet, cell, &values)) }

func (b book) format(sheet, cell string, style excelize.Style) {
	id, err := b.NewStyle(&style)
	b.must(err)
	b.must(b.SetCellStyle(sheet, cell, cell, id))
}

func (b book) bytes() []byte {
	buffer, err := b.WriteToBuffer()
	b.must(err)
	return buffer.Bytes()
}

func (b book) read() *intake.Report { return workbook.Read(b.bytes(), intake.Options{}) }

func requireProject(t *testing.T, report *intake.Report) *model.Project {
	t.Helper()
	require.NotNil(t, report.Project, "faults: %v\nquestions: %v", report.Faults, report.Open())
	return report.Project
}

func TestRoundTrip(t *testing.T) {
	for seed := range uint64(60) {
		p := specimen.Odd(seed)
		if seed == 0 {
			p.Units[0].Name = strings.Repeat("longer than a cell ", 2000)
		}
		data, err := workbook.Write(p)
		require.NoError(t, err)
		report := workbook.Read(data, intake.Options{})
		require.Equal(t, p, report.Project, "seed %d: %v %v", seed, report.Faults, report.Open())
		require.True(t, report.Whole)
		require.Empty(t, report.Notes, "seed %d", seed)
	}
}

// The file is version1.json as Write saved it, then opened and saved again by LibreOffice Calc 7.4.
func TestVersion1SavedByLibreOffice(t *testing.T) {
	source, err := os.ReadFile("testdata/version1.json")
	require.NoError(t, err)
	want, _, err := projectfile.Read(source)
	require.NoError(t, err)
	data, err := os.ReadFile("testdata/version1-libreoffice.xlsx")
	require.NoError(t, err)
	p := requireProject(t, workbook.Read(data, intake.Options{}))
	assert.Equal(t, want, p)
	result, err := evaluate.Plan(p, *p.Plan)
	require.NoError(t, err)
	assert.InDelta(t, -115246.41, result.Profit, 0.005)
}

func TestSheetsHoldRealValues(t *testing.T) {
	p := sample.Case("contract.json")
	p.Units[0].Name = "=1+1"
	b := written(t, p)
	assert.Equal(t, []string{"Summary", "Schedule", "Crew dates", "Unit dates", "Cash flow", "Terms", "Bids", "Units", "Trades", "Holidays"}, b.GetSheetList())
	for _, sheet := range b.GetSheetList() {
		panes, err := b.GetPanes(sheet)
		require.NoError(t, err)
		assert.True(t, panes.Freeze && panes.YSplit == 1, sheet)
	}
	for _, c := range []struct {
		sheet, cell, raw, shown string
		kind                    excelize.CellType
	}{
		{"Summary", "B16", "-115246.41", "-115,246.41", excelize.CellTypeUnset},
		{"Schedule", "F2", "46447", "03-01-27", excelize.CellTypeUnset},
		{"Bids", "A2", "=1+1", "=1+1", excelize.CellTypeInlineString},
	} {
		raw, _ := b.GetCellValue(c.sheet, c.cell, excelize.Options{RawCellValue: true})
		shown, _ := b.GetCellValue(c.sheet, c.cell)
		kind, _ := b.GetCellType(c.sheet, c.cell)
		formula, _ := b.GetCellFormula(c.sheet, c.cell)
		assert.Equal(t, []any{c.raw, c.shown, c.kind, ""}, []any{raw, shown, kind, formula})
	}
}

// The case study's Bids sheet has three rows a work from row 2, and marks the second in column I.
func TestEditsComeBack(t *testing.T) {
	for name, edit := range map[string]func(book, *model.Project){
		"a cost and a term": func(b book, p *model.Project) {
			b.set("Bids", "D3", "10 d", "17 000,50")
			b.set("Terms", "B5", 0.145)
			b.format("Terms", "B5", excelize.Style{NumFmt: 10})
			p.Units[0].Works[0].Modes[1], p.Terms.MarginPercent = model.Mode{Days: 10, Cost: 17000.5}, 14.5
		},
		"a bid inserted before the chosen one": func(b book, p *model.Project) {
			b.must(b.InsertRows("Bids", 2, 1))
			b.set("Bids", "A2", "Building 1", "Earthworks and foundations", "New", 7, 30000)
			work := &p.Units[0].Works[0]
			work.Modes, p.Plan.Modes[0][0] = slices.Insert(work.Modes, 0, model.Mode{Name: "New", Days: 7, Cost: 30000}), 2
		},
		"the chosen bid deleted": func(b book, p *model.Project) {
			b.must(b.RemoveRow("Bids", 3))
			work := &p.Units[0].Works[0]
			work.Modes, p.Plan.Modes[0][0] = slices.Delete(work.Modes, 1, 2), 0
		},
		"bids sorted by trade": func(b book, _ *model.Project) {
			rows, err := b.GetRows("Bids", excelize.Options{RawCellValue: true})
			b.must(err)
			slices.SortStableFunc(rows[1:], func(x, y []string) int { return strings.Compare(y[1], x[1]) })
			for i, row := range rows {
				b.must(b.SetSheetRow("Bids", fmt.Sprint("A", i+1), new(append(row, "", "", ""))))
			}
		},
		"a totals row": func(b book, _ *model.Project) { b.set("Bids", "A78", "Total", nil, nil, 999, 999999) },
		"a new unit": func(b book, p *model.Project) {
			b.set("Bids", "A77", "Garage", "Structural works", nil, 4, 900)
			p.Units = append(p.Units, model.Unit{Name: "Garage", Works: []model.Work{{}, {Modes: []model.Mode{{Days: 4, Cost: 900}}}, {}, {}, {}}})
			p.Plan.Order, p.Plan.Modes = append(p.Plan.Order, 5), append(p.Plan.Modes, []int{-1, 0, -1, -1, -1})
		},
		"a calendar and another order": func(b book, p *model.Project) {
			b.set("Terms", "B18", "1 March 2027")
			b.set("Terms", "B19", "Mon-Thu, Saturday")
			b.set("Units", "F2", 2.5)
			p.Calendar, p.Plan.Order = &model.Calendar{Start: 20878, Workdays: []int{1, 2, 3, 4, 6}}, []int{1, 0, 2, 3, 4}
		},
	} {
		t.Run(name, func(t *testing.T) {
			want := sample.Case("paper.json")
			b := written(t, want)
			edit(b, want)
			assert.Equal(t, want, requireProject(t, b.read()))
		})
	}
}

func TestEditsThatWouldLoseSomethingAreRefused(t *testing.T) {
	for cause, edit := range map[string]func(book){
		`sheet "Bids", row 3, column E (Cost), "tbc"`: func(b book) { b.set("Bids", "E3", "tbc") },
		"row 2 is marked too":                         func(b book) { b.set("Bids", "I2", "x") },
		"give it one name on both sheets":             func(b book) { b.set("Units", "B2", "Block A") },
		`has the trade "Painting"; list it here too`:  func(b book) { b.set("Bids", "A77", "Building 1", "Painting", nil, 4, 900) },
		"row 2 has the same number":                   func(b book) { b.set("Units", "F3", 1) },
		`the row "Loan rate, % a year" is missing`:    func(b book) { b.must(b.RemoveRow("Terms", 10)) },
		`the column "Deadline" is missing`:            func(b book) { b.must(b.RemoveCol("Units", "C")) },
		`sheet "Trades": the sheet, or its column`:    func(b book) { b.must(b.DeleteSheet("Trades")) },
		"this work needs a price":                     func(b book) { b.set("Terms", "B4", "Fixed") },
		"newer than this Crewflow reads":              func(b book) { b.set("Terms", "B20", 4) },
		"the Bids sheet gives another value": func(b book) {
			b.set("Bids", "J1", "Deadline")
			b.set("Bids", "J2", 99)
		},
	} {
		b := written(t, sample.Case("paper.json"))
		edit(b)
		report := b.read()
		assert.Nil(t, report.Project, cause)
		assert.Contains(t, fmt.Sprint(report.Faults), cause)
	}
}

func TestTemplateOpens(t *testing.T) {
	data, err := workbook.Template()
	require.NoError(t, err)
	report := workbook.Read(data, intake.Options{})
	assert.Len(t, requireProject(t, report).Units, 2)
	assert.False(t, report.Whole)
	for i, column := range report.Layout.Columns {
		assert.Equal(t, intake.Fields()[i], column.Field)
	}
}
