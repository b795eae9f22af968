package bidtable_test

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/pieces"
)

// splitJob is a random job whose quotes are by house type, and whose days are in a programme.
type splitJob struct {
	*writer
	plots []string
	// typeOf gives each plot's type, and weeks each type's weeks for each trade.
	typeOf []int
	weeks  [][]int
}

func newSplitJob(seed uint64) *splitJob {
	j := &splitJob{writer: newWriter(seed)}
	j.names[0] = []string{"Alder", "Birch", "Cedar", "Damson", "Elm"}[:len(j.names[0])]
	j.headings[0] = []string{"House type", "Floor plan", "Haustyp", "Typologie", "Tipo de vivienda", "Typ domu"}[slices.IndexFunc(languages, func(l language) bool { return l.plot == j.plot })]
	j.fields, j.write, j.titles = nil, nil, nil
	j.chooseCost()
	byType := j.OneIn(2)
	for kind := range j.names[0] {
		j.typeOf, j.weeks = append(j.typeOf, kind), append(j.weeks, nil)
		for t := range j.names[1] {
			j.weeks[kind] = append(j.weeks[kind], j.Between(1, 9))
			if !byType {
				j.weeks[kind][t] = j.weeks[0][t]
			}
		}
	}
	for range j.IntN(6) {
		j.typeOf = append(j.typeOf, j.IntN(len(j.names[0])))
	}
	j.Shuffle(len(j.typeOf), func(a, b int) { j.typeOf[a], j.typeOf[b] = j.typeOf[b], j.typeOf[a] })
	for u := range j.typeOf {
		j.plots = append(j.plots, fmt.Sprint(j.plot, " ", u+1))
	}
	return j
}

func (j *splitJob) list() sheet {
	rows := [][]string{{j.oneOf(j.unit), j.headings[0]}}
	for u, plot := range j.plots {
		rows = append(rows, []string{plot, j.names[0][j.typeOf[u]]})
	}
	return sheet{"List", rows}
}

// programme gives the days by trade alone if it can, or else in rows or as a matrix, either way round.
func (j *splitJob) programme() sheet {
	days := func(kind, t int) string { return strconv.Itoa(5 * j.weeks[kind][t]) }
	types, trades, heading := j.names[0], j.names[1], j.oneOf(j.days)
	var rows [][]string
	switch form := j.IntN(3); {
	case !slices.ContainsFunc(j.weeks, func(weeks []int) bool { return !slices.Equal(weeks, j.weeks[0]) }):
		rows = [][]string{{j.headings[1], heading}}
		for t, trade := range trades {
			rows = append(rows, []string{trade, days(0, t)})
		}
	case form == 0:
		rows = [][]string{{j.headings[0], j.headings[1], heading}}
		for kind, name := range types {
			for t, trade := range trades {
				rows = append(rows, []string{name, trade, days(kind, t)})
			}
		}
	case form == 1:
		rows = [][]string{{heading}, append([]string{j.headings[0]}, trades...)}
		for kind, name := range types {
			rows = append(rows, []string{name})
			for t := range trades {
				rows[kind+2] = append(rows[kind+2], days(kind, t))
			}
		}
	default:
		rows = [][]string{{heading}, append([]string{j.headings[1]}, types...)}
		for t, trade := range trades {
			rows = append(rows, []string{trade})
			for kind := range types {
				rows[t+2] = append(rows[t+2], days(kind, t))
			}
		}
	}
	return sheet{heading, rows}
}

// want sorts its lines, since a job's rivals come in the order of their files.
func (j *splitJob) want() (lines []string) {
	for u, plot := range j.plots {
		for t, trade := range j.names[1] {
			for k, firm := range j.names[2] {
				if b, made := j.bids[[3]int{j.typeOf[u], t, k}]; made {
					lines = append(lines, fmt.Sprintf("%s,%s,%s,%d,%d", plot, trade, firm, 5*j.weeks[j.typeOf[u]][t], b.cost()))
				}
			}
		}
	}
	return slices.Sorted(slices.Values(lines))
}

// The pieces come as one workbook, as several files at once, or one at a time in any order.
func TestAJobInPiecesComesBackOrIsAskedAbout(t *testing.T) {
	stopped := 0
	for seed := range uint64(*tables) {
		j := newSplitJob(seed)
		parts := []*piece{{"quotes.xlsx", j.sheets()}, {"programme.xlsx", []sheet{j.programme()}}, {"plots.xlsx", []sheet{j.list()}}}
		parts[0].sheets[0].name = cmp.Or(parts[0].sheets[0].name, "Sheet1")
		j.Shuffle(len(parts), func(a, b int) { parts[a], parts[b] = parts[b], parts[a] })
		imports := [][]*piece{parts}
		switch seed % 3 {
		case 0:
			imports = [][]*piece{{{"job.xlsx", slices.Concat(parts[0].sheets, parts[1].sheets, parts[2].sheets)}}}
		case 1:
			imports = slices.Collect(slices.Chunk(parts, 1))
		}
		shown := fmt.Sprint("seed ", seed, *parts[0], *parts[1], *parts[2])
		options := intake.Options{AcceptLikely: true, Answers: map[string]string{}}
		if len(imports) > 1 {
			options.Answers[intake.Missing] = intake.Later
		}
		var report *intake.Report
		for _, files := range imports {
			if report = pieces.Read(filesOf(t, files), options); report.Project == nil {
				break
			}
			options.Over = report.Project
		}
		if report.Project == nil {
			stopped++
			t.Log(report.Faults, report.Open(), shown)
			continue
		}
		require.Equal(t, j.want(), slices.Sorted(slices.Values(long(report.Project))), shown)
		require.Equal(t, j.names[1], grid.TradeNames(report.Project.Trades), shown)
		require.Empty(t, report.Lacks, shown)
	}
	require.Less(t, stopped, *tables/20+1)
}
