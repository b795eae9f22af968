package outline

import (
	"math"
	"strings"
)

// readLevels takes the outline from the first of these that shows one: levels, indents, WBS codes, and rows that only head others.
func (t *table) readLevels() {
	tasks := t.programme.Tasks
	for _, level := range []func(i int) int{
		func(i int) int {
			if t.at(i, levelColumn).Blank() {
				return 0
			}
			level, _ := t.Whole(t.at(i, levelColumn), 0, math.MaxInt16)
			return level
		},
		func(i int) int { return t.indent(t.rows[i]) / 2 },
		func(i int) int {
			// Primavera gives every task under a summary that summary's code.
			code := t.at(i, wbsColumn).Text
			if i > 0 && code != "" && code == t.at(i-1, wbsColumn).Text && !t.heads(i) {
				return max(tasks[i-1].Level, 2*strings.Count(code, ".")+t.below(i-1))
			}
			return 2 * strings.Count(strings.TrimSuffix(code, ".0"), ".")
		},
		func(i int) int { return 1 - t.below(i) },
	} {
		nested := false
		for i := range tasks {
			tasks[i].Level = level(i)
			nested = nested || i > 0 && tasks[i].Level > tasks[i-1].Level
		}
		if nested {
			return
		}
	}
	t.plotsByCode()
}

// heads reports whether a row can only be a summary: it has no task's name, or that of a plot and no more.
func (t *table) heads(i int) bool {
	name := t.at(i, nameColumn).Text
	at := plotInName.FindStringSubmatchIndex(name)
	return name == "" && t.programme.Tasks[i].Name != "" || at != nil && at[2] == 0 && (at[3] == len(name) || name[len(name)-1] == ')')
}

// below is how far the rows after one stand below it.
func (t *table) below(i int) int {
	if t.heads(i) {
		return 1
	}
	return 0
}

// plotsByCode serves a flat list in which the tasks of a plot share a WBS code.
func (t *table) plotsByCode() {
	if t.has(plotColumn) {
		return
	}
	codes := map[string]bool{}
	for i := range t.rows {
		codes[t.at(i, wbsColumn).Text] = true
	}
	if 2*len(codes) > len(t.rows) {
		return
	}
	for i := range t.rows {
		t.programme.Tasks[i].Plot = t.at(i, wbsColumn).Text
	}
}

func (t *table) isSummary(i int) bool {
	tasks := t.programme.Tasks
	return i+1 < len(tasks) && tasks[i+1].Level > tasks[i].Level
}
