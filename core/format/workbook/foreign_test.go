package workbook_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// tender is a workbook as an estimator lays one out, with its table on the second sheet.
func tender(t testing.TB) book {
	b := book{excelize.NewFile(), t}
	b.set("Sheet1", "A1", "Cover", "Cost", "Days")
	_, err := b.NewSheet("Tender")
	b.must(err)
	b.set("Tender", "B1", "Bids received")
	b.must(b.MergeCell("Tender", "B1", "F1"))
	b.set("Tender", "B3", "House", "Work", "Duration", "Cost", "Due date")
	b.set("Tender", "B4", 101, "Walls", 12, 1.234, 46500)
	b.set("Tender", "B5", nil, nil, 9, 16190)
	b.set("Tender", "B6", nil, "Roof", 5.000000000000001, 8000)
	b.set("Tender", "B8", "Total", nil, nil, 24191.234)
	for _, area := range [][2]string{{"B4", "B6"}, {"C4", "C5"}, {"F4", "F6"}} {
		b.must(b.MergeCell("Tender", area[0], area[1]))
	}
	b.format("Tender", "D4", excelize.Style{CustomNumFmt: new(`0 "days"`)})
	b.format("Tender", "E4", excelize.Style{CustomNumFmt: new(`#,##0.00\ [$zł-415];[Red]\-#,##0.00`)})
	b.format("Tender", "F4", excelize.Style{CustomNumFmt: new(`[$-809]d\ mmm\ yyyy`)})
	return b
}

func parts(t testing.TB, data []byte) map[string]string {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	all := map[string]string{}
	for _, part := range archive.File {
		content, err := part.Open()
		require.NoError(t, err)
		text, err := io.ReadAll(content)
		require.NoError(t, err)
		all[part.Name] = string(text)
	}
	return all
}

func zipped(t testing.TB, all map[string]string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		part, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		require.NoError(t, err)
		_, err = io.WriteString(part, all[name])
		require.NoError(t, err)
	}
	require.NoError(t, w.Close())
	return out.Bytes()
}

const tenderPart = "xl/worksheets/sheet2.xml"

// patched returns the tender with a text replaced in its sheet's XML.
func patched(t *testing.T, old, replacement string) []byte {
	all := parts(t, tender(t).bytes())
	require.Contains(t, all[tenderPart], old)
	all[tenderPart] = strings.Replace(all[tenderPart], old, replacement, 1)
	return zipped(t, all)
}

func overCalendar() intake.Options {
	p := sample.Case("paper.json")
	p.Calendar = &model.Calendar{Start: 20878, Workdays: []int{1, 2, 3, 4, 5}}
	return intake.Options{Over: p}
}

func TestAnEstimatorsWorkbook(t *testing.T) {
	from1904 := tender(t)
	from1904.must(from1904.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}))
	from1904.set("Tender", "F4", 46500-1462)
	for name, data := range map[string][]byte{
		"merged cells on a later sheet": tender(t).bytes(),
		"dates from 1904":               from1904.bytes(),
		"a formula's stored value":      patched(t, "<v>8000</v>", "<f>E5/2</f><v>8000</v>"),
		"an ISO date cell":              patched(t, "><v>46500</v>", ` t="d"><v>2027-04-23T00:00:00</v>`),
		"rich text":                     patched(t, "><v>101</v>", ` t="inlineStr"><is><r><t>1</t></r><r><t>0_x0031_</t></r><rPh><t>x</t></rPh></is>`),
	} {
		report := workbook.Read(data, overCalendar())
		assert.Equal(t, []model.Unit{{Name: "101", Deadline: new(40), Works: []model.Work{
			{Modes: []model.Mode{{Days: 12, Cost: 1.234}, {Days: 9, Cost: 16190}}},
			{Modes: []model.Mode{{Days: 5, Cost: 8000}}},
		}}}, requireProject(t, report).Units, name)
		assert.Equal(t, []string{"Sheet1", "Tender"}, report.Layout.Sheets)
	}
}

func TestTextInASheetIsAsDoubtfulAsInCSV(t *testing.T) {
	b := tender(t)
	b.set("Tender", "E4", "1.234")
	questions := workbook.Read(b.bytes(), overCalendar()).Open()
	require.Len(t, questions, 1)
	assert.Contains(t, questions[0].Text, `"1.234" (sheet "Tender", row 4, column E)`)
}

func TestTwoTablesNeedAChoice(t *testing.T) {
	b := tender(t)
	b.set("Sheet1", "A2", "Unit", "Trade", "Days", "Cost")
	b.set("Sheet1", "A3", "Old", "Walls", 1, 1)
	options := overCalendar()
	report := workbook.Read(b.bytes(), options)
	require.Len(t, report.Open(), 1)
	assert.Nil(t, report.Project)
	options.Answers = map[string]string{intake.Sheet: "sheet1"}
	assert.Equal(t, "Old", requireProject(t, workbook.Read(b.bytes(), options)).Units[0].Name)
}

func TestBadWorkbooks(t *testing.T) {
	whole := tender(t).bytes()
	cut := parts(t, whole)
	cut[tenderPart], _, _ = strings.Cut(cut[tenderPart], `<row r="6"`)
	for cause, data := range map[string][]byte{
		`sheet "Tender", row 6, column E (Cost), "=E5/2": the formula has no result`: patched(t, "<v>8000</v>", "<f>E5/2</f>"),
		`"#REF!": the formula has no result`:                                         patched(t, "><v>8000</v>", ` t="e"><v>#REF!</v>`),
		`row 6, column E (Cost), "1921-11-25": this is a date`:                       patched(t, `<c r="E6">`, `<c r="E6" s="3">`),
		`sheet "Tender": the workbook is damaged or incomplete`:                      zipped(t, cut),
		"damaged or incomplete (zip":                                                 whole[:len(whole)/2],
		"merged over several works":                                                  patched(t, "</mergeCells>", `<mergeCell ref="E5:E6"/></mergeCells>`),
		"limit of 1 MB":                                                              patched(t, "<sheetData>", "<sheetData"+strings.Repeat(` a=""`, 300_000)+">"),
		"checksum":                                                                   bytes.Replace(zipped(t, parts(t, whole)), []byte("16190"), []byte("16191"), 1),
		"not an .xlsx workbook":                                                      zipped(t, map[string]string{"content.xml": "<a/>"}),
		"limit of 5,000,000 cells":                                                   patched(t, "</sheetData>", strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 400)+"</sheetData>"),
	} {
		report := workbook.Read(data, overCalendar())
		assert.Nil(t, report.Project)
		assert.Contains(t, fmt.Sprint(report.Faults), cause)
	}
}

func TestOversizedWorkbookIsNeverUnpacked(t *testing.T) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range []string{"a", "b"} {
		_, err := w.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: model.MaxUnpackedBytes/2 + 1})
		require.NoError(t, err)
	}
	require.NoError(t, w.Close())
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	report := workbook.Read(out.Bytes(), intake.Options{})
	runtime.ReadMemStats(&after)
	assert.Contains(t, fmt.Sprint(report.Faults), "limit of 200 MB")
	assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(1<<20))
}

// FuzzRead replaces one part of a workbook, since random bytes would not pass the archive's checksums.
func FuzzRead(f *testing.F) {
	own := sample.Random(5, sample.Size{Units: 2, Trades: 2, Modes: 2})
	own.Calendar, own.Scenarios = overCalendar().Over.Calendar, []model.Scenario{{Name: " ", Plan: *own.Plan}}
	ownData, err := workbook.Write(own)
	require.NoError(f, err)
	books := map[bool]map[string]string{true: parts(f, ownData), false: parts(f, tender(f).bytes())}
	for isOwn, all := range books {
		for name, content := range all {
			if before, cells, found := strings.Cut(content, "<sheetData>"); found && before != "" {
				content = "<worksheet><sheetData>" + cells
			}
			if all[name] = content; strings.Contains(name, "theme") || strings.HasPrefix(name, "docProps") {
				delete(all, name)
			} else {
				f.Add(isOwn, name, content)
			}
		}
	}
	options := overCalendar()
	f.Fuzz(func(t *testing.T, isOwn bool, name, content string) {
		all := maps.Clone(books[isOwn])
		if _, known := all[name]; !known {
			return
		}
		all[name] = content
		report := workbook.Read(zipped(t, all), options)
		require.Equal(t, report.Project == nil, len(report.Faults)+len(report.Open()) > 0)
		if report.Project != nil {
			require.NoError(t, report.Project.Validate())
		}
	})
}
