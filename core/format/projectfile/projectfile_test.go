package projectfile_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func paperWith(t *testing.T, old, replacement string) []byte {
	data, err := os.ReadFile(sample.Path("paper.json"))
	require.NoError(t, err)
	require.Contains(t, string(data), old)
	return bytes.Replace(data, []byte(old), []byte(replacement), 1)
}

func TestWriteThenReadGivesTheSameProject(t *testing.T) {
	for seed := range uint64(300) {
		p := sample.Random(seed, sample.Size{Units: 5, Trades: 4, Modes: 3})
		p.Name, p.Units[0].Works[0].Modes[0].Name = "</script> \"ż\" \x01\u2028", "Bid A"
		if seed%2 == 0 {
			p.Terms.CreditLimit = new(float64(seed) / 3)
			p.Scenarios = []model.Scenario{{Name: "Other", Plan: sample.NewDice(seed).Plan(p)}}
		}
		data := projectfile.Write(p)
		require.NotContains(t, string(data), "<")
		read, warnings, err := projectfile.Read(data)
		require.NoError(t, err)
		require.Empty(t, warnings)
		require.Equal(t, p, read)
	}
}

func TestBadFilesNameThePlaceAndTheCause(t *testing.T) {
	const firstMode = `unit "Building 1", trade "Earthworks and foundations", mode 1: `
	for _, c := range [][3]string{
		{`"currency": "EUR",`, `"currency": "EUR"`, "line 5, column 2: not valid JSON"},
		{`"days": 15`, `"days": "15"`, firstMode + `days must be a number, not the text "15"`},
		{`"days": 15`, `"days": 1.5`, firstMode + "days must be a whole number, not 1.5"},
		{`"days": 15`, `"days": -15`, firstMode + "days must be at least 1"},
		{`"days": 15`, `"days": 1e30`, firstMode + "days must be at most 100,000"},
		{`"days": 15, `, ``, firstMode + "days is missing"},
		{`"cost": 12950`, `"cost": 1e999`, firstMode + "cost is too large"},
		{`"cost": 12950`, `"cost": 1, "cost": 2`, firstMode + "cost is given twice"},
		{`{"days": 15, "cost": 12950}`, `null`, firstMode + "a mode must be an object, not null"},
		{`"version": 1`, `"version": 4`, "version 4 is newer than this Crewflow reads"},
		{`"version": 1,`, ``, "version is missing"},
		{`, "marginPercent": 12`, ``, "terms: marginPercent is missing"},
		{`"cost-plus"`, `"lump"`, `terms: pricing must be "cost-plus" or "fixed", not "lump"`},
		{`[1, 2, 3, 4, 5]`, `[1, 2, 3, 4]`, `plan: order leaves out unit "Building 5"`},
		{`"version": 1`, `"version": 1, "calendar": {"start": "1/3/2027", "workdays": [1]}`, `calendar: start: "1/3/2027" is not a date`},
		{`Building 1`, "Budynek \xb3", "line 9, column 21: the text is neither UTF-8 nor UTF-16"},
		{`"version": 1`, `"version": 1, "x": ` + strings.Repeat("[", 40) + strings.Repeat("]", 40), "nested at most 32 deep"},
	} {
		_, _, err := projectfile.Read(paperWith(t, c[0], c[1]))
		assert.ErrorContains(t, err, c[2])
	}
	for data, want := range map[string]string{"": "the file is empty", "[]": "must be an object, not a list", "\xff\xfe{": "middle of a character"} {
		_, _, err := projectfile.Read([]byte(data))
		assert.ErrorContains(t, err, want)
	}
}

func TestUnknownFieldsAreNamedOnce(t *testing.T) {
	data := bytes.ReplaceAll(paperWith(t, `"version": 1`, `"version": 1, "client": "X"`), []byte(`"lagAfter"`), []byte(`"lag"`))
	_, warnings, err := projectfile.Read(data)
	require.NoError(t, err)
	assert.Equal(t, []string{
		`unit "Building 1", trade "Earthworks and foundations": unknown field "lag" is ignored`,
		`unknown field "client" is ignored`,
	}, warnings)
}

func TestUnicodeEncodingsGiveTheSameProject(t *testing.T) {
	data := paperWith(t, "Building 1", "Dom Żółty 🏠")
	files := [][]byte{append([]byte("\uFEFF"), data...)}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			encoded, err := unicode.UTF16(order, mark).NewEncoder().Bytes(data)
			require.NoError(t, err)
			files = append(files, encoded)
		}
	}
	want := sample.Case("paper.json")
	want.Units[0].Name = "Dom Żółty 🏠"
	for _, file := range files {
		p, _, err := projectfile.Read(file)
		require.NoError(t, err)
		assert.Equal(t, want, p)
	}
}

func TestReadPlanChecksItAgainstTheProject(t *testing.T) {
	p := sample.Case("contract.json")
	result := []byte(`{"profit": 1, "plan": ` + string(projectfile.WritePlan(*p.Plan)) + `}`)
	plan, err := projectfile.ReadPlan(result, p)
	require.NoError(t, err)
	assert.Equal(t, *p.Plan, plan)

	_, err = projectfile.ReadPlan(result, sample.Case("paper.json"))
	require.ErrorContains(t, err, "order lists unit 6")
	_, err = projectfile.ReadPlan([]byte(`{}`), p)
	require.ErrorContains(t, err, "plan is missing")
}
