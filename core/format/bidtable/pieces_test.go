package bidtable_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/format/pieces"
	"crewflow/core/model"
)

func (p *piece) file(t testing.TB) intake.File {
	name, programme := strings.CutPrefix(p.name, "!")
	if p.sheets[0].name != "" {
		return intake.File{Name: name, Data: asWorkbook(t, p.sheets), Programme: programme}
	}
	return intake.File{Name: name, Data: asText(p.sheets[0].rows), Programme: programme}
}

func filesOf(t testing.TB, all []*piece) (files []intake.File) {
	for _, p := range all {
		files = append(files, p.file(t))
	}
	return files
}

// oneAtATime imports files as the page does, each into the job that those before it made.
func oneAtATime(t testing.TB, files []intake.File, shown string) (job *model.Project) {
	for _, file := range files {
		answers := map[string]string{intake.Missing: intake.Later, intake.Types: intake.Yes}
		report := pieces.Read([]intake.File{file}, intake.Options{Name: file.Name, Over: job, Answers: answers, AcceptLikely: true})
		require.NotNil(t, report.Project, "%s\n%s: %v %v", shown, file.Name, report.Faults, report.Open())
		job = report.Project
	}
	return job
}

func orders(files []intake.File) (all [][]intake.File) {
	if len(files) < 2 {
		return [][]intake.File{files}
	}
	for i := range files {
		for _, rest := range orders(slices.Delete(slices.Clone(files), i, i+1)) {
			all = append(all, append([]intake.File{files[i]}, rest...))
		}
	}
	return all
}

func TestEachKindOfPiece(t *testing.T) {
	for _, k := range cases(t, "testdata/pieces.txt") {
		t.Run(k.name, func(t *testing.T) {
			last := len(k.imports) - 1
			options := intake.Options{Over: oneAtATime(t, filesOf(t, slices.Concat(k.imports[:last]...)), "")}
			files := filesOf(t, k.imports[last])
			report := pieces.Read(files, options)
			if k.fails != "" {
				require.Contains(t, fmt.Sprint(report.Faults), k.fails)
				return
			}
			var asked []string
			for _, q := range report.Open() {
				asked = append(asked, q.Key)
				assert.True(t, intake.IsKey(q.Key), "the command line would refuse %s", q.Key)
			}
			require.Equal(t, k.asks, asked, "%v %v", report.Open(), report.Faults)
			options.Answers, options.AcceptLikely = k.answers, true
			want := strings.Join(k.want, " | ")
			assert.Equal(t, want, strings.Join(long(requireProject(t, pieces.Read(files, options))), " | "))
			if !k.anyOrder {
				return
			}
			for _, order := range orders(files) {
				var names []string
				for _, file := range order {
					names = append(names, file.Name)
				}
				require.Equal(t, want, strings.Join(long(oneAtATime(t, order, fmt.Sprint(names))), " | "), names)
			}
		})
	}
}

func stored(t testing.TB, name string) intake.File {
	data, err := os.ReadFile(filepath.Join("testdata", name))
	require.NoError(t, err)
	return intake.File{Name: filepath.Base(name), Data: data}
}

func TestQuotesAsBuildersKeepThem(t *testing.T) {
	stops := map[string]string{
		"build-week-column.csv": "seems to say when each work starts",
		"bid-tab-no-plots.csv":  `no column was found for "Unit"`,
		"price-per-sq-ft.xlsx":  "this is a rate",
	}
	programme := stored(t, "quotes/programme-only-takt.csv")
	programme.Programme = true
	for _, entry := range records(t, "../quotes/index.csv") {
		name, must, right := entry[0], entry[1], entry[2]
		t.Run(name, func(t *testing.T) {
			files := []intake.File{stored(t, "quotes/"+name)}
			report := pieces.Read(files, intake.Options{})
			switch {
			case stops[name] != "":
				assert.Nil(t, report.Project)
				assert.Contains(t, fmt.Sprint(report.Faults, report.Open()), stops[name])
				return
			case right == "no-days.csv":
				assert.Contains(t, fmt.Sprint(pieces.Read(files, intake.Options{AcceptLikely: true}).Faults), "no programme gives them")
				report, right = pieces.Read(append(files, programme), intake.Options{}), "programme-days.csv"
			case must != "read" && report.Project == nil:
				report = pieces.Read(files, intake.Options{AcceptLikely: true})
			}
			p := requireProject(t, report)
			if right == "" {
				assert.Equal(t, []any{new(310000.0), new(120)}, []any{p.Units[1].CompletionPayment, p.Units[1].Deadline})
				return
			}
			var want []string
			for _, record := range records(t, "../quotes/right/"+right) {
				want = append(want, strings.Join(record[:4], ",")+","+cmp.Or(record[4], "0"))
			}
			assert.Equal(t, want, long(p))
		})
	}
}

func FuzzPieces(f *testing.F) {
	for _, k := range cases(f, "testdata/pieces.txt") {
		var texts [3][]byte
		for i, p := range slices.Concat(k.imports...) {
			texts[i%3] = asText(p.sheets[0].rows)
		}
		f.Add(texts[0], texts[1], texts[2])
	}
	f.Add([]byte("Trade;Days;After\nWalls;3;\nRoof;2;Walls SS+1"), []byte("Plot;Phase;Block;Sale price\n1;2;A;9"), []byte("Firm;A;B\nDays;1;2\nPlot 1;300;400"))
	f.Fuzz(func(t *testing.T, a, b, c []byte) {
		options := intake.Options{AcceptLikely: true, Answers: map[string]string{intake.Missing: intake.Later, intake.Start: "2027-03-01"}}
		files := []intake.File{{Name: "Roof - Ash.csv", Data: a}, {Name: "b.csv", Data: b}, {Name: "c.csv", Data: c}}
		for _, some := range [][]intake.File{files[:1], files[1:2], files[2:], files} {
			report := pieces.Read(some, options)
			require.True(t, report.Project != nil || len(report.Faults)+len(report.Open()) > 0, "stopped with no cause")
			options.Over = cmp.Or(report.Project, options.Over)
		}
	})
}

func TestFirstDaysAreNoChange(t *testing.T) {
	job := oneAtATime(t, []intake.File{{Data: []byte("Plot,Trade,Firm,Cost\n1,Walls,Ash,900\n")}}, "")
	for changes, days := range []string{"4", "6"} {
		report := pieces.Read([]intake.File{{Data: []byte("Trade,Days\nWalls," + days), Programme: true}}, intake.Options{Over: job})
		job = requireProject(t, report)
		assert.Len(t, report.Changes, changes)
	}
}
