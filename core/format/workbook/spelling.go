package workbook

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// How a cell spells what is neither a number nor a date.

var weekdays = []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}

// workdays reads a list of days and ranges such as "Mon-Thu, Sat". It returns nil for anything else.
func workdays(text string) (days []int) {
	text = strings.NewReplacer("-", " to ", "–", " to ").Replace(text)
	inRange := false
	for _, word := range grid.Words(text) {
		day := 1 + slices.IndexFunc(weekdays, func(name string) bool { return strings.HasPrefix(word, strings.ToLower(name)) })
		switch {
		case word == "to" && days != nil && !inRange:
			inRange = true
		case day == 0:
			return nil
		case inRange:
			for inRange = false; days[len(days)-1] != day; {
				days = append(days, days[len(days)-1]%7+1)
			}
		default:
			days = append(days, day)
		}
	}
	if inRange {
		return nil
	}
	return days
}

// joinItems spells a list for one cell. An item that could be misread is quoted as in CSV.
func joinItems(items []string) string {
	spelt := slices.Clone(items)
	for i, item := range items {
		if strings.ContainsAny(item, `;"`) || cells.Empty(grid.TextCell(item)) {
			spelt[i] = `"` + strings.ReplaceAll(item, `"`, `""`) + `"`
		}
	}
	return strings.Join(spelt, "; ")
}

// splitItems is the reverse of joinItems. A line break parts items too.
func splitItems(text string) (items []string) {
	quoted := false
	for _, item := range strings.FieldsFunc(text, func(r rune) bool {
		quoted = quoted != (r == '"')
		return !quoted && (r == ';' || r == '\n')
	}) {
		switch item = strings.TrimSpace(item); {
		case len(item) > 1 && item[0] == '"' && item[len(item)-1] == '"':
			items = append(items, strings.ReplaceAll(item[1:len(item)-1], `""`, `"`))
		case item != "":
			items = append(items, item)
		}
	}
	return items
}

// oneOf returns the index of a cell's word, or logs a fault and returns -1.
func oneOf(at cells.Ref, log *cells.Log, words ...string) int {
	index := slices.IndexFunc(words, func(word string) bool { return slices.Equal(grid.Words(word), grid.Words(at.Text)) })
	if index < 0 {
		last := len(words) - 1
		log.Fail(at, phrase.New("this must be %s or %s", strings.Join(words[:last], ", "), words[last]))
	}
	return index
}

// ticked reads a cell of a column of marks.
func ticked(at cells.Ref, log *cells.Log) bool {
	word := strings.ToLower(at.Text)
	if slices.Contains([]string{"x", "yes", "y", "true", "1", "✓", "✔"}, word) {
		return true
	}
	if !cells.Empty(at.Cell) && !slices.Contains([]string{"no", "n", "false", "0"}, word) {
		log.Fail(at, phrase.New("this must be x or blank"))
	}
	return false
}
