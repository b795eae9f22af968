package ods

import (
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/specimen"
)

const testStyles = `<office:document-styles><office:styles>
<number:number-style style:name="thousands"><number:number number:display-factor="1000"/><number:text> k</number:text></number:number-style>
<number:currency-style style:name="plus"><number:number/><number:currency-symbol>€</number:currency-symbol></number:currency-style>
<number:number-style style:name="euro"><number:text>no bid</number:text><style:map style:condition="value()&gt;0" style:apply-style-name="plus"/></number:number-style>
<style:style style:name="gone" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="k" style:family="table-cell" style:parent-style-name="gone" style:data-style-name="thousands"/>
<style:style style:name="eur" style:family="table-cell" style:parent-style-name="eur" style:data-style-name="euro"/>
<style:style style:name="old" style:family="text"><style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="flat" style:family="table-row"><style:table-row-properties style:row-height="0.002cm"/></style:style>
<style:style style:name="away" style:family="table"><style:table-properties table:display="false"/></style:style>
</office:styles></office:document-styles>`

const one = `<table:table-cell office:value-type="float" office:value="1"/>`

const testTable = `<table:table-column/><table:table-column table:visibility="collapse"/>
<table:table-column table:default-cell-style-name="gone" table:number-columns-repeated="16382"/>
<table:table-header-rows><table:table-row>
  <table:table-cell table:number-columns-spanned="2" table:number-rows-spanned="2"><text:p>Plot</text:p></table:table-cell>
  <table:covered-table-cell office:value-type="float" office:value="7"/></table:table-row></table:table-header-rows>
<table:table-row table:style-name="flat"><table:covered-table-cell table:number-columns-repeated="2"/>` + one + `</table:table-row>
<table:table-row table:number-rows-repeated="5"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
<table:table-row table:number-rows-repeated="2" table:visibility="filter"><table:table-cell table:number-columns-repeated="2"><text:p>x</text:p></table:table-cell></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`

func content(table string) string {
	return `<office:document-content><office:spreadsheet><table:table table:name="Bids" table:style-name="away">` + table + `</table:table></office:spreadsheet></office:document-content>`
}

func read(styles, content, manifest string) (*grid.Sheet, error) {
	parts, err := archive.Open(specimen.Zip(map[string]string{"META-INF/manifest.xml": manifest, stylesPart: styles, contentPart: content}))
	if err != nil {
		return nil, err
	}
	book, err := Open(parts)
	if err != nil {
		return nil, err
	}
	return book.Read(book.Tabs[0])
}

func TestRepeatsMergesAndWhatIsOutOfView(t *testing.T) {
	sheet, err := read(testStyles, content(testTable), "")
	require.NoError(t, err)
	twice := []grid.Cell{{Text: "x"}, {Text: "x"}}
	assert.Equal(t, &grid.Sheet{
		Name: "Bids", Hidden: true, HiddenColumns: []int{1}, Merges: []grid.Area{{Top: 1, Bottom: 2, Right: 1}},
		Covered: []grid.Covered{{Cell: grid.NumberCell(7), Row: 1, Column: 1}},
		Rows: []grid.Row{
			{Number: 1, Cells: []grid.Cell{{Text: "Plot"}}},
			{Number: 2, Hidden: true, Cells: []grid.Cell{{Text: "Plot", Merged: true}, {}, {Text: "1", Value: 1, Kind: grid.Number, Struck: true}}},
			{Number: 8, Hidden: true, Cells: twice}, {Number: 9, Hidden: true, Cells: twice},
		},
	}, sheet)
}

func TestCommentsAndRulesThatStrike(t *testing.T) {
	styles := strings.Replace(testStyles, "</office:styles>", `<style:style style:name="ruled" style:family="table-cell">
		<style:map style:condition="cell-content()=0" style:apply-style-name="gone"/></style:style></office:styles>`, 1)
	sheet, err := read(styles, content(`<table:table-row><table:table-cell table:style-name="ruled">
		<office:annotation><dc:creator>Jo</dc:creator><text:p>Withdrawn</text:p></office:annotation><text:p>Ash</text:p></table:table-cell></table:table-row>`), "")
	require.NoError(t, err)
	assert.Equal(t, map[grid.Place]string{{Row: 1}: "Withdrawn"}, sheet.Comments)
	assert.True(t, sheet.StrikeRule)
}

func TestCells(t *testing.T) {
	const float = `office:value-type="float" office:value=`
	for cell, want := range map[string]grid.Cell{
		float + `"1.234"><text:p>1,23</text:p>`:                                  grid.NumberCell(1.234),
		float + `"5" table:style-name="k">`:                                      {Text: "5", Value: 5, Kind: grid.Number, Format: "k", Shift: 3, Struck: true},
		float + `"5" table:style-name="eur">`:                                    {Text: "5", Value: 5, Kind: grid.Number, Format: "€"},
		float + `"0" table:style-name="eur">`:                                    {Text: "0", Kind: grid.Number, Format: "no bid"},
		float + `"0" table:formula="of:=1-1"><text:p>0</text:p>`:                 {Text: "0", Kind: grid.Number, Formula: true},
		float + `"0" table:formula="of:=2*3">`:                                   {Text: "=2*3", Kind: grid.Broken, Formula: true, Placeholder: true},
		float + `"0" table:formula="of:=1/0"><text:p>#DIV/0!</text:p>`:           {Text: "#DIV/0!", Kind: grid.Broken, Formula: true},
		float + `"0" calcext:value-type="error"><text:p>#WERT!</text:p>`:         {Text: "#WERT!", Kind: grid.Broken},
		`table:formula="of:=2*3">`:                                               {Text: "=2*3", Kind: grid.Broken, Formula: true},
		`office:value-type="percentage" office:value="0.12">`:                    {Text: "12%", Value: 0.12, Kind: grid.Percent},
		`office:value-type="date" office:date-value="1970-01-03T08:00">`:         grid.DateCell(2),
		`office:value-type="boolean" office:boolean-value="true">`:               {Text: "TRUE"},
		`><text:p><text:span text:style-name="old">900</text:span> 950</text:p>`: {Text: "900 950", Struck: true, PartlyStruck: true},
		`><office:annotation><text:p>ask</text:p></office:annotation><text:p>a<text:s text:c="2"/>b</text:p><text:p>c</text:p>`: {Text: "a  b\nc"},
	} {
		sheet, err := read(testStyles, content("<table:table-row><table:table-cell "+cell+"</table:table-cell></table:table-row>"), "")
		require.NoError(t, err, cell)
		assert.Equal(t, want, sheet.Rows[0].Cells[0], cell)
	}
}

func TestRefusalsNameTheCauseAndTakeLittleMemory(t *testing.T) {
	row := func(repeats, cells string) string {
		return content(`<table:table-row table:number-rows-repeated="` + repeats + `">` + cells + `</table:table-row>`)
	}
	whole := content(testTable)
	for text, cause := range map[string]string{
		row("1048576", one):                 "repeated far past any table",
		row("99999999999999999999999", one): "repeated far past any table",
		row("1", `<table:table-cell><text:p><text:s text:c="2000000000"/></text:p></table:table-cell>`): "repeated far past any table",
		row("1", `<table:table-cell table:number-columns-repeated="16384"/>`+one):                       "row 1 has a cell outside the sheet",
		whole[:strings.Index(whole, "</table:table-header-rows>")]:                                      `sheet "Bids": the workbook is damaged`,
		`<office:document-content><office:text><table:table/></office:text></office:document-content>`:  "not a spreadsheet",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := read(testStyles, text, "")
		runtime.ReadMemStats(&after)
		assert.ErrorContains(t, err, cause)
		assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(1<<20), cause)
	}
	_, err := read("", "\x01", `<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>`)
	assert.ErrorContains(t, err, "password")
}

func FuzzOpen(f *testing.F) {
	f.Add(testStyles, content(testTable))
	f.Fuzz(func(t *testing.T, styles, content string) {
		if sheet, err := read(styles, content, ""); err == nil {
			require.NoError(t, specimen.Sound(sheet))
		}
	})
}
