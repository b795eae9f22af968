package workbook

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
)

// The kinds of name in a workbook.
const (
	kindProject  = "Project"
	kindCurrency = "Currency"
	kindUnit     = "Unit"
	kindTrade    = "Trade"
	kindMode     = "Mode"
	kindScenario = "Scenario"
	kindType     = "Type"
)

const (
	maxLabel = 200
	// maxChunk is within the 32,767 characters of a cell.
	maxChunk = 30_000
)

// Sheets tie their rows together by label, and not every name makes one: names may be alike, empty,
// padded, or hold what no spreadsheet keeps. A hidden sheet gives the exact name behind each such label.
type labeller struct {
	exact [][]grid.Cell
	// shared maps each name that many rows may have, by its kind, to its label.
	shared map[string]map[string]string
}

// printable returns the part of a name that every spreadsheet program saves unchanged.
func printable(name string) string {
	runes := []rune(strings.Join(strings.FieldsFunc(name, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\uFFFE' || r == '\uFFFF'
	}), " "))
	// "_x" opens an escape in the file format, which programs handle unevenly.
	label := grid.Tidy(strings.ReplaceAll(grid.Tidy(string(runes[:min(len(runes), maxLabel)])), "_x", "_X"))
	return strings.Join(strings.Fields(label), " ")
}

func (l *labeller) labels(kind string, names []string) []string {
	plain := make([]string, len(names))
	for i, name := range names {
		plain[i] = printable(name)
	}
	labels := grid.Labels(plain, kind)
	for i, label := range labels {
		if label != names[i] {
			l.keep(kind, label, names[i])
		}
	}
	return labels
}

// keep spells the exact text in plain ASCII, over as many cells as it needs.
func (l *labeller) keep(kind, label, exact string) {
	row := []grid.Cell{grid.TextCell(kind), grid.TextCell(label)}
	quoted := strings.ReplaceAll(strings.ReplaceAll(strconv.QuoteToASCII(exact), "_", `\x5f`), " ", `\x20`)
	for chunk := range slices.Chunk([]byte(quoted), maxChunk) {
		row = append(row, grid.TextCell(string(chunk)))
	}
	l.exact = append(l.exact, row)
}

// label is for a name that has no rival, and so may stay empty.
func (l *labeller) label(kind, name string) string {
	if name == "" {
		return ""
	}
	return l.labels(kind, []string{name})[0]
}

func (l *labeller) source(p *model.Project) *tables.Source {
	s := tables.NewSource(p)
	s.UnitLabels, s.TradeLabels = l.labels(kindUnit, grid.UnitNames(p)), l.labels(kindTrade, grid.TradeNames(p))
	var bidders, types []string
	for _, unit := range p.Units {
		types = append(types, unit.Type)
		for _, work := range unit.Works {
			for _, mode := range work.Modes {
				bidders = append(bidders, mode.Name)
			}
			if work.Baseline != nil {
				bidders = append(bidders, work.Baseline.Bidder)
			}
		}
	}
	l.shared = map[string]map[string]string{kindMode: l.share(kindMode, bidders), kindType: l.share(kindType, types)}
	s.ModeLabel = func(name string) string { return l.shared[kindMode][name] }
	return s
}

// share gives each distinct name a label. The empty name stays empty.
func (l *labeller) share(kind string, names []string) map[string]string {
	var distinct []string
	labels := map[string]string{"": ""}
	for _, name := range names {
		if _, seen := labels[name]; !seen {
			distinct, labels[name] = append(distinct, name), ""
		}
	}
	for i, label := range l.labels(kind, distinct) {
		labels[distinct[i]] = label
	}
	return labels
}

// exactNames maps a kind and a label to the name behind it.
type exactNames map[[2]string]string

func readExactNames(sheet *grid.Sheet) exactNames {
	names := exactNames{}
	for _, row := range sheet.Rows {
		var quoted strings.Builder
		for _, cell := range row.Cells[min(2, len(row.Cells)):] {
			quoted.WriteString(cell.Text)
		}
		if name, err := strconv.Unquote(quoted.String()); err == nil {
			names[[2]string{row.At(0).Text, row.At(1).Text}] = name
		}
	}
	return names
}

func (e exactNames) of(kind, label string) string {
	if name, found := e[[2]string{kind, label}]; found {
		return name
	}
	return label
}
