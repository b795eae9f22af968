package numfmt

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/format/internal/grid"
)

func TestWordsAndScale(t *testing.T) {
	const tiers = `[>=1000000]0.0,,"M";[>=1000]0,"k";0`
	const accounting = `_("$"* #,##0_);_("$"* \(#,##0\);_("$"* "-"??_);_(@_)`
	for _, c := range []struct {
		code  string
		value float64
		text  string
		shift int8
	}{
		{`General`, 4, "", 0}, {`General\ "wks"`, 4, "wks", 0}, {`0 "days"`, 4, "days", 0}, {`0\ \W\o`, 4, "Wo", 0},
		{`0.00E+00`, 4, "", 0}, {`# ?/?`, 4, "", 0}, {`@`, 4, "", 0}, {`0"%"`, 4, "%", 0}, {`0" a;b"`, 4, "a;b", 0},
		{`#,##0.00\ [$zł-415];[Red]\-#,##0.00`, 4, "zł", 0}, {`[$-409]0`, 4, "", 0}, {`0 "€/m²"`, 4, "€/m²", 0},
		{`#,##0,`, 4, "", 3}, {`#,##0,.0`, 4, "", 3}, {`0 "days (cal)"`, 4, "days (cal)", 0},
		{tiers, 2e6, "M", 6}, {tiers, 2000, "k", 3}, {tiers, 2, "", 0},
		{accounting, 4, "$", 0}, {accounting, -4, "$", 0}, {accounting, 0, "$", 0},
		{`0;-0;"no bid"`, 0, "no bid", 0}, {`0;-0;"no bid"`, 1, "", 0}, {`0 "wks";@`, -1, "wks", 0},
	} {
		want := grid.NumberCell(c.value)
		want.Format, want.Shift = c.text, c.shift
		assert.Equal(t, want, Parse(c.code).Cell(c.value, false), "%s of %v", c.code, c.value)
	}
}

func TestKinds(t *testing.T) {
	// Serial 46500 is 23 April 2027; the 1904 system reaches that day 1,462 sooner.
	for _, f := range []Format{Parse(`[$-809]d\ mmm\ yyyy;@`), Parse(`yyyy"年"m"月"`), Parse(`[h]`), BuiltIn(14), BuiltIn(71), BuiltIn(81)} {
		assert.Equal(t, "2027-04-23", f.Cell(46500, false).Text)
		assert.Equal(t, "2027-04-23", f.Cell(45038, true).Text)
	}
	for _, f := range []Format{Parse(`0.0%;[Red]-0.0%`), BuiltIn(9), BuiltIn(67), BuiltIn(68)} {
		assert.Equal(t, grid.Cell{Text: "12%", Value: 0.12, Kind: grid.Percent}, f.Cell(0.12, false))
	}
	for _, id := range []int{0, 4, 44, 59, 62, 69, 70} {
		assert.Equal(t, grid.Number, BuiltIn(id).Cell(46500, false).Kind)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`[>=1000]0,"k";[$€-407]\ 0_);General;@`, 5.0)
	f.Fuzz(func(t *testing.T, code string, value float64) {
		assert.False(t, Parse(code).Cell(value, false).Blank())
	})
}
