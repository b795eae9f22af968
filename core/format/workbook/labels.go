package workbook

import (
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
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
	// distinct has a label for each unit, trade, scenario and site work.
	distinct map[fields.Subject][]string
	// shared maps each other name, which many rows may have, to its label.
	shared map[fields.Subject]map[string]string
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

func (l *labeller) labels(subject fields.Subject, names []string) []string {
	plain := make([]string, len(names))
	for i, name := range names {
		plain[i] = printable(name)
	}
	labels := grid.Labels(plain, string(subject))
	for i, label := range labels {
		if label != names[i] {
			l.keep(subject, label, names[i])
		}
	}
	return labels
}

// keep spells the exact text in plain ASCII, over as many cells as it needs.
func (l *labeller) keep(subject fields.Subject, label, exact string) {
	row := []grid.Cell{grid.TextCell(string(subject)), grid.TextCell(label)}
	quoted := strings.ReplaceAll(strings.ReplaceAll(strconv.QuoteToASCII(exact), "_", `\x5f`), " ", `\x20`)
	for chunk := range slices.Chunk([]byte(quoted), maxChunk) {
		row = append(row, grid.TextCell(string(chunk)))
	}
	l.exact = append(l.exact, row)
}

// source labels every name in a project.
func (l *labeller) source(p *model.Project) *tables.Source {
	names := map[fields.Subject][]string{}
	fields.Read(p, func(f *fields.Field, value reflect.Value, _ []byte) {
		if f.Kind == fields.Text {
			names[f.Subject] = append(names[f.Subject], value.String())
		}
	})
	l.distinct, l.shared = map[fields.Subject][]string{}, map[fields.Subject]map[string]string{}
	for _, subject := range slices.Sorted(maps.Keys(names)) {
		switch subject {
		case fields.AboutUnit, fields.AboutTrade, fields.AboutScenario, fields.AboutSiteWork:
			l.distinct[subject] = l.labels(subject, names[subject])
		default:
			l.shared[subject] = l.share(subject, names[subject])
		}
	}
	s := tables.NewSource(p)
	s.UnitLabels, s.TradeLabels = l.distinct[fields.AboutUnit], l.distinct[fields.AboutTrade]
	s.SiteWorkLabels = l.distinct[fields.AboutSiteWork]
	s.ModeLabel = func(name string) string { return l.shared[fields.AboutFirm][name] }
	return s
}

// share gives each distinct name a label. The empty name stays empty.
func (l *labeller) share(subject fields.Subject, names []string) map[string]string {
	var distinct []string
	labels := map[string]string{"": ""}
	for _, name := range names {
		if _, seen := labels[name]; !seen {
			distinct, labels[name] = append(distinct, name), ""
		}
	}
	for i, label := range l.labels(subject, distinct) {
		labels[distinct[i]] = label
	}
	return labels
}

// exactNames holds the name behind each label that differs from it.
type exactNames map[exactKey]string

type exactKey struct {
	subject fields.Subject
	label   string
}

func readExactNames(sheet *grid.Sheet) exactNames {
	names := exactNames{}
	for _, row := range sheet.Rows {
		var quoted strings.Builder
		for _, cell := range row.Cells[min(2, len(row.Cells)):] {
			quoted.WriteString(cell.Text)
		}
		if name, err := strconv.Unquote(quoted.String()); err == nil {
			names[exactKey{fields.Subject(row.At(0).Text), row.At(1).Text}] = name
		}
	}
	return names
}

func (e exactNames) of(subject fields.Subject, label string) string {
	if name, found := e[exactKey{subject, label}]; found {
		return name
	}
	return label
}
