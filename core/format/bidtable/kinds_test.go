package bidtable_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
)

// sheet is a sheet's name and its rows of cells.
type sheet struct {
	name string
	rows [][]string
}

// asWorkbook writes numbers as numbers. A cell that opens with ~ is struck through, and with ~~ by a rule; one with ^ hides
// its row, and one with > its column. One such as 4#0" wks" has that number format, and one such as 4@Late that comment.
// [box] makes a text box, and [down] merges a cell with the one below. A sheet whose name ends in "hidden" is.
func asWorkbook(t testing.TB, sheets []sheet) []byte {
	book := excelize.NewFile()
	for i, s := range sheets {
		if i == 0 {
			require.NoError(t, book.SetSheetName("Sheet1", s.name))
		}
		_, err := book.NewSheet(s.name)
		require.NoError(t, err)
		if strings.HasSuffix(s.name, " hidden") {
			require.NoError(t, book.SetSheetVisible(s.name, false))
		}
		for r, row := range s.rows {
			for c, text := range row {
				writeCell(t, book, s.name, r+1, grid.Letter(c), text)
			}
		}
	}
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	return data.Bytes()
}

func writeCell(t testing.TB, book *excelize.File, name string, row int, column, text string) {
	place := fmt.Sprint(column, row)
	var style excelize.Style
	text, comment, commented := strings.Cut(text, "@")
	if commented {
		require.NoError(t, book.AddComment(name, excelize.Comment{Cell: place, Text: comment}))
	}
	switch {
	case text == "":
		return
	case strings.HasPrefix(text, "~~"):
		text = text[2:]
		id, err := book.NewConditionalStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
		require.NoError(t, err)
		require.NoError(t, book.SetConditionalFormat(name, place, []excelize.ConditionalFormatOptions{{Type: "formula", Criteria: "$A$1=1", Format: &id}}))
	case strings.HasPrefix(text, "~"):
		text, style.Font = text[1:], &excelize.Font{Strike: true}
	case strings.HasPrefix(text, "[box]"):
		require.NoError(t, book.AddShape(name, &excelize.Shape{Cell: place, Type: "rect", Paragraph: []excelize.RichTextRun{{Text: text[len("[box]"):]}}}))
		return
	case strings.HasPrefix(text, "[down]"):
		text = text[len("[down]"):]
		defer func() { require.NoError(t, book.MergeCell(name, place, fmt.Sprint(column, row+1))) }()
	case strings.HasPrefix(text, "^"):
		text = text[1:]
		require.NoError(t, book.SetRowVisible(name, row, false))
	case strings.HasPrefix(text, ">"):
		text = text[1:]
		require.NoError(t, book.SetColVisible(name, column, false))
	}
	if value, format, found := strings.Cut(text, "#"); found && value != "" && strings.Trim(value, "0123456789.") == "" {
		text, style.CustomNumFmt = value, &format
	}
	if strings.Trim(text, "0123456789.") == "" && strings.Count(text, ".") < 2 {
		require.NoError(t, book.SetCellDefault(name, place, text))
	} else {
		require.NoError(t, book.SetCellStr(name, place, text))
	}
	if style.Font != nil || style.CustomNumFmt != nil {
		id, err := book.NewStyle(&style)
		require.NoError(t, err)
		require.NoError(t, book.SetCellStyle(name, place, place, id))
	}
}

func asText(rows [][]string) []byte {
	var out strings.Builder
	for _, row := range rows {
		out.WriteString(strings.Join(row, ";") + "\n")
	}
	return []byte(out.String())
}

// kind is one case of testdata/kinds, whose README gives the form.
type kind struct {
	name       string
	sheets     []sheet
	asks, want []string
	fails      string
	answers    map[string]string
	// imports holds the files of each import, and anyOrder says that they may come one at a time.
	imports  [][]*piece
	anyOrder bool
}

// piece is a file of a job.
type piece struct {
	name   string
	sheets []sheet
}

func kinds(t testing.TB) []*kind { return cases(t, "testdata/kinds/*.txt") }

func cases(t testing.TB, pattern string) (all []*kind) {
	paths, err := filepath.Glob(pattern)
	require.NoError(t, err)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		var k *kind
		var sheets *[]sheet
		for line := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n") {
			switch mark, rest, _ := strings.Cut(line, " "); mark {
			case "==":
				k = &kind{name: strings.TrimSuffix(filepath.Base(path), ".txt") + "/" + rest, answers: map[string]string{intake.Start: "2027-03-01"}}
				all, sheets, k.imports = append(all, k), &k.sheets, [][]*piece{nil}
			case "++":
				file := &piece{name: rest}
				sheets, k.imports[len(k.imports)-1] = &file.sheets, append(k.imports[len(k.imports)-1], file)
			case ">>":
				k.imports = append(k.imports, nil)
			case "~":
				k.anyOrder = true
			case "--":
				*sheets = append(*sheets, sheet{name: rest})
			case "?":
				for _, ask := range strings.Fields(rest) {
					key, answer, _ := strings.Cut(ask, "=")
					k.asks, k.answers[key] = append(k.asks, key), answer
				}
			case "!":
				k.fails = rest
			case "=":
				if k.want = append(k.want, strings.Split(rest, " | ")...); rest == "same" {
					k.want = all[len(all)-2].want
				}
			default:
				if *sheets == nil {
					*sheets = []sheet{{}}
				}
				last := &(*sheets)[len(*sheets)-1]
				last.rows = append(last.rows, strings.Split(line, ";"))
			}
		}
	}
	return all
}

// files returns the case as a workbook and, unless it names its sheets, as text.
func (k *kind) files(t testing.TB) map[string][]byte {
	if k.sheets[0].name != "" {
		return map[string][]byte{"xlsx": asWorkbook(t, k.sheets)}
	}
	if strings.HasPrefix(k.sheets[0].rows[0][0], "|") {
		return map[string][]byte{"text": asText(k.sheets[0].rows)}
	}
	return map[string][]byte{"csv": asText(k.sheets[0].rows), "xlsx": asWorkbook(t, []sheet{{"Sheet1", k.sheets[0].rows}})}
}

func TestEachKindOfTable(t *testing.T) {
	for _, k := range kinds(t) {
		for form, data := range k.files(t) {
			t.Run(k.name+"/"+form, func(t *testing.T) {
				report := readFile(t, data, intake.Options{Answers: map[string]string{intake.Start: k.answers[intake.Start]}})
				if k.fails != "" {
					require.Contains(t, fmt.Sprint(report.Faults), k.fails)
					return
				}
				var asked []string
				for _, q := range report.Open() {
					asked = append(asked, q.Key)
					assert.True(t, intake.IsKey(q.Key), "the command line would refuse %s", q.Key)
				}
				require.True(t, slices.Equal(k.asks, asked) || len(asked) > 0 && slices.Equal(k.asks[:min(len(k.asks), len(asked))], asked), "asked %v; faults %v", report.Open(), report.Faults)
				report = readFile(t, data, intake.Options{Answers: k.answers, AcceptLikely: true})
				assert.Equal(t, strings.Join(k.want, " | "), strings.Join(long(requireProject(t, report)), " | "))
			})
		}
	}
}
