package bidtable_test

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
)

func readFile(t testing.TB, data []byte, options intake.Options) *intake.Report {
	kind, err := intake.KindOf(data)
	require.NoError(t, err)
	if kind == intake.Workbook {
		return workbook.Read(data, options)
	}
	return bidtable.Read(data, options)
}

func records(t testing.TB, name string) [][]string {
	file, err := os.Open(filepath.Join("testdata/tables", name))
	require.NoError(t, err)
	defer func() { _ = file.Close() }()
	all, err := csv.NewReader(file).ReadAll()
	require.NoError(t, err)
	return all[1:]
}

// long writes a project as the files under right/ are written: a line a bid, then any deadline and penalty.
func long(p *model.Project) (lines []string) {
	for _, unit := range p.Units {
		for t, work := range unit.Works {
			for _, bid := range work.Modes {
				line := fmt.Sprintf("%s,%s,%s,%d,%.15g", unit.Name, p.Trades[t].Name, bid.Name, bid.Days, bid.Cost)
				if unit.Deadline != nil {
					line += fmt.Sprint(",", *unit.Deadline)
				}
				if unit.LatePenaltyPerDay != 0 {
					line += fmt.Sprint(",", unit.LatePenaltyPerDay)
				}
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// causes gives what the question or fault must name, for the tables that only the user can settle.
var causes = map[string]string{
	"currency-column-mixed.csv":              "How many EUR is one PLN",
	"trade-returns-second-visit.csv":         "comes again in row 4",
	"formula-error-cell.xlsx":                "the formula has no result",
	"formula-placeholder-zero-one-cell.xlsx": "the formula has no result",
	"value-under-merge.xlsx":                 "hidden under a merged cell",
	"percent-format-67.xlsx":                 "this is a percentage",
}

func TestEstimatorsTables(t *testing.T) {
	for _, entry := range records(t, "index.csv") {
		name, must, right := entry[0], entry[1], entry[2]
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join("testdata/tables", name))
			require.NoError(t, err)
			options := intake.Options{Answers: map[string]string{intake.Start: "2027-03-01"}}
			report := readFile(t, data, options)
			if cause := causes[name]; cause != "" {
				assert.Nil(t, report.Project)
				assert.Contains(t, fmt.Sprint(report.Faults, report.Open()), cause)
				return
			}
			// Where a question is allowed, its likely answer must be the right one.
			if options.AcceptLikely = must == "notice"; options.AcceptLikely && report.Project == nil {
				report = readFile(t, data, options)
			} else {
				assert.Empty(t, report.Open())
			}
			var want []string
			for _, record := range records(t, "right/"+right) {
				want = append(want, strings.Join(record, ","))
			}
			assert.Equal(t, want, long(requireProject(t, report)))
		})
	}
}
