package xlsx

import (
	"maps"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/specimen"
)

const sheetPart, indexPart = "xl/sheet.xml", "xl/workbook.xml"

// Style 1 is struck through, 2 shows weeks, and 3 has a font that is expressly not struck.
var base = map[string]string{
	"_rels/.rels": `<Relationships><Relationship Type="a/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
	"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="a/worksheet" Target="sheet.xml"/>
		<Relationship Id="2" Type="a/chartsheet" Target="chart.xml"/><Relationship Id="3" Type="a/sharedStrings" Target="/xl/texts.xml"/></Relationships>`,
	indexPart: `<workbook><sheets><sheet name="Bids" state="veryHidden" r:id="1"/><sheet name="Chart" r:id="2"/></sheets></workbook>`,
	"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;wks&quot;"/></numFmts>
		<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>
		<cellXfs><xf/><xf fontId="1"/><xf numFmtId="164"/><xf fontId="2"/></cellXfs></styleSheet>`,
	"xl/texts.xml": `<sst><si><r><rPr><strike/></rPr><t>900</t></r><r><rPr><b/></rPr><t> 950</t></r></si><si><t>Zażółć</t></si></sst>`,
	sheetPart: `<worksheet><cols><col min="2" max="2" hidden="1"/><col min="3" max="3" width="9"/><col min="4" max="16384" width="0"/></cols><sheetData>
		<row r="1"><c t="s"><v>1</v></c><c><v>7</v></c></row><row r="2" ht="0"><c t="s"><v>1</v></c><c r="D2"><v>1</v></c></row>
		<row r="3"><c r="B3"><v>8</v></c></row></sheetData><mergeCells><mergeCell ref="A1:B3"/></mergeCells></worksheet>`,
}

func read(changes map[string]string) (*grid.Sheet, error) {
	all := maps.Clone(base)
	maps.Copy(all, changes)
	parts, err := archive.Open(specimen.Zip(all))
	if err != nil {
		return nil, err
	}
	book, err := Open(parts)
	if err != nil {
		return nil, err
	}
	return book.Read(book.Tabs[0])
}

func cellOf(t *testing.T, settings, cell string) grid.Cell {
	sheet, err := read(map[string]string{
		sheetPart: "<worksheet><sheetData><row>" + cell + "</row></sheetData></worksheet>",
		indexPart: strings.Replace(base[indexPart], "<sheets>", settings+"<sheets>", 1),
	})
	require.NoError(t, err)
	return sheet.Rows[0].Cells[0]
}

func TestWhatIsOutOfView(t *testing.T) {
	sheet, err := read(nil)
	require.NoError(t, err)
	// A2 repeats the merge's face and is no loss; row 3 has nothing left.
	assert.Equal(t, &grid.Sheet{
		Name: "Bids", Hidden: true, HiddenColumns: []int{1, 3}, Merges: []grid.Area{{Top: 1, Bottom: 3, Right: 1}},
		Covered: []grid.Covered{{Cell: grid.NumberCell(7), Row: 1, Column: 1}, {Cell: grid.NumberCell(8), Row: 3, Column: 1}},
		Rows: []grid.Row{
			{Number: 1, Cells: []grid.Cell{{Text: "Zażółć"}}},
			{Number: 2, Hidden: true, Cells: []grid.Cell{{Text: "Zażółć", Merged: true}, {}, {}, grid.NumberCell(1)}},
		},
	}, sheet)
}

func TestCells(t *testing.T) {
	inline := func(text string) string { return `<c t="inlineStr"><is><t>` + text + `</t></is></c>` }
	for cell, want := range map[string]grid.Cell{
		`<c s="1"><v>5</v></c>`:                                     {Text: "5", Value: 5, Kind: grid.Number, Struck: true},
		`<c s="3"><v>5</v></c>`:                                     grid.NumberCell(5),
		`<c s="2"><v>5</v></c>`:                                     {Text: "5", Value: 5, Kind: grid.Number, Format: "wks"},
		`<c t="s"><v>0</v></c>`:                                     {Text: "900 950", Struck: true, PartlyStruck: true},
		`<c t="s" s="1"><v>1</v></c>`:                               {Text: "Zażółć", Struck: true},
		`<c t="inlineStr" s="1"><is><r><rPr/><t>a</t></r></is></c>`: {Text: "a"},
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:                     {Text: "#DIV/0!", Kind: grid.Broken, Formula: true},
		`<c><f>1-1</f><v>0</v></c>`:                                 {Text: "0", Kind: grid.Number, Formula: true},
		inline("_xD83C__xDFE0_ 1"):                                  {Text: "🏠 1"},
		inline("_xD83C_a_x"):                                        {Text: "\uFFFDa_x"},
		inline("_x005F_x0041_"):                                     {Text: "_x0041_"},
	} {
		assert.Equal(t, want, cellOf(t, "", cell), cell)
	}
}

func TestAZeroThatWasNeverCalculated(t *testing.T) {
	const onLoad = `<calcPr fullCalcOnLoad="1"/>`
	assert.Equal(t, grid.Cell{Text: "=2*3", Kind: grid.Broken, Formula: true, Placeholder: true}, cellOf(t, onLoad, `<c><f>2*3</f><v>0</v></c>`))
	assert.Equal(t, grid.Number, cellOf(t, onLoad, `<c><f>2*3</f><v>6</v></c>`).Kind)
	assert.Equal(t, grid.Number, cellOf(t, onLoad, `<c><v>0</v></c>`).Kind)
}

func TestABareSerialFrom1904(t *testing.T) {
	cell := cellOf(t, `<workbookPr date1904="true"/>`, `<c><v>45038</v></c>`)
	assert.Equal(t, [2]float64{45038, 46500}, [2]float64{cell.Value, cell.Serial()})
}

func TestPartsInUTF16(t *testing.T) {
	want, _ := read(nil)
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			wide := map[string]string{}
			for name, text := range base {
				wide[name], _ = unicode.UTF16(order, mark).NewEncoder().String(`<?xml version="1.0" encoding="UTF-16"?>` + text)
			}
			got, err := read(wide)
			require.NoError(t, err)
			assert.Equal(t, want, got)
		}
	}
}

func TestASheetWithNoRelationshipIsNamed(t *testing.T) {
	_, err := read(map[string]string{indexPart: strings.Replace(base[indexPart], "</sheets>", `<sheet name="Roofs" r:id="9"/></sheets>`, 1)})
	assert.ErrorContains(t, err, `the sheet "Roofs" is listed, and its cells are missing`)
}

func TestOverlappingMergesAreBounded(t *testing.T) {
	rows, merges := strings.Repeat("<row><c><v>1</v></c></row>", 3000), strings.Repeat(`<mergeCell ref="B1:C3000"/>`, 3000)
	_, err := read(map[string]string{sheetPart: "<worksheet>" + rows + merges + "</worksheet>"})
	assert.ErrorContains(t, err, "limit of 5,000,000 cells")
}

func FuzzPart(f *testing.F) {
	for name, text := range base {
		f.Add(name, text)
	}
	f.Fuzz(func(t *testing.T, name, text string) {
		if _, known := base[name]; !known {
			return
		}
		if sheet, err := read(map[string]string{name: text}); err == nil {
			require.NoError(t, specimen.Sound(sheet))
		}
	})
}
