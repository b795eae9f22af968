package bids_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/assemble"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/internal/sample"
)

var mangles = flag.Int("mangles", 1500, "how many damaged tables to read")

// table is sheets of rows of cells; a sheet's first row is its name.
type table [][][]string

// kinds returns the small tables that package bidtable tests, and every cell in them.
func kinds(t *testing.T) (tables []table, texts []string) {
	paths, err := filepath.Glob("../../bidtable/testdata/kinds/*.txt")
	require.NoError(t, err)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		for line := range strings.SplitSeq(string(data), "\n") {
			mark, rest, _ := strings.Cut(line, " ")
			switch last := len(tables) - 1; mark {
			case "==":
				tables = append(tables, table{{{""}}})
			case "--":
				tables[last] = append(tables[last], [][]string{{rest}})
			case "?", "!", "=":
			default:
				sheet := &tables[last][len(tables[last])-1]
				*sheet, texts = append(*sheet, strings.Split(line, ";")), append(texts, strings.Split(line, ";")...)
			}
		}
	}
	slices.Sort(texts)
	return tables, slices.Compact(texts)
}

// mangle changes a few cells, and drops or repeats a few rows.
func mangle(d sample.Dice, original table, texts []string) (sheets []*grid.Sheet) {
	for _, rows := range original {
		sheet := &grid.Sheet{Name: rows[0][0]}
		for i, cells := range rows[1:] {
			if d.OneIn(12) {
				cells = rows[d.IntN(len(rows))]
			}
			row := grid.Row{Number: i + 1, Hidden: d.OneIn(40)}
			for _, text := range cells {
				if d.OneIn(14) {
					text = []string{"", "0", texts[d.IntN(len(texts))], texts[d.IntN(len(texts))]}[d.IntN(4)]
				}
				cell := grid.TextCell(strings.TrimSpace(text))
				if number, err := strconv.ParseFloat(text, 64); err == nil && d.OneIn(2) {
					cell = grid.NumberCell(number)
				}
				row.Cells = append(row.Cells, cell)
			}
			if row.Filled() > 0 {
				sheet.Rows = append(sheet.Rows, row)
			}
		}
		sheets = append(sheets, sheet)
	}
	return sheets
}

// Random bytes seldom keep the shape of a table, so this damages whole cells. It then answers every question at random.
func TestADamagedTableGivesAProjectOrACause(t *testing.T) {
	tables, texts := kinds(t)
	for seed := range uint64(*mangles) {
		d := sample.NewDice(seed)
		sheets := mangle(d, tables[d.IntN(len(tables))], texts)
		options := intake.Options{Answers: map[string]string{intake.Start: "2027-03-01"}}
		for round := 0; ; round++ {
			var report *intake.Report
			shown := func() string { return fmt.Sprint("seed ", seed, options.Answers) }
			assert.NotPanics(t, func() { report = assemble.Import(sheets, &cells.Log{Answers: options.Answers}, options) }, shown())
			if report == nil {
				break
			}
			open := report.Open()
			assert.Equal(t, report.Project == nil, len(report.Faults)+len(open) > 0, shown())
			if len(open) == 0 || round > 10 {
				break
			}
			assert.Less(t, round, 10, "answers must settle their questions: %s %v", shown(), open)
			for _, q := range open {
				require.True(t, intake.IsKey(q.Key), q.Key)
				if options.Answers[q.Key] = "2"; len(q.Choices) > 0 {
					options.Answers[q.Key] = q.Choices[d.IntN(len(q.Choices))].Value
				}
			}
		}
	}
}
