package bids

import (
	"fmt"
	"strconv"
	"strings"

	"crewflow/core/format/internal/heading"
	"crewflow/core/model"
)

// several returns the plots of a list such as "Plots 1, 3, 5-7", or else the name alone. Unless a list is
// expected, it takes a plural to make one, since "1-2" may well be the name of a unit.
func (r *reader) several(name string, expected bool) []string {
	at := strings.IndexAny(name, "0123456789")
	if at < 0 || r.exported {
		return []string{name}
	}
	word := strings.TrimSpace(name[:at])
	plural := heading.Read(word).Role == heading.Plots
	// "Plot 4-7" is a list where another unit is "Plot 3".
	single := r.singleWord()
	expected = expected || single != nil && *single == word
	if !plural && (!expected || word != "" && heading.Read(word).Role != heading.Unit || !strings.ContainsAny(name, ",;&") && !r.listsPlots() && (single == nil || word == "")) {
		return []string{name}
	}
	if plural && single != nil {
		word = *single
	} else if plural {
		word = strings.TrimSuffix(word, "s")
	}
	var names []string
	for item := range strings.FieldsFuncSeq(listWords.Replace(name[at:]), func(c rune) bool { return strings.ContainsRune(",;&+", c) }) {
		from, to, isRange := strings.Cut(item, "-")
		first, err := strconv.Atoi(strings.TrimSpace(from))
		last := first
		if isRange && err == nil {
			last, err = strconv.Atoi(strings.TrimSpace(to))
		}
		if err != nil || last < first || last-first+len(names) > model.MaxUnits {
			return []string{name}
		}
		for number := range last - first + 1 {
			names = append(names, strings.TrimSpace(fmt.Sprint(word, " ", first+number)))
		}
	}
	return names
}

var listWords = strings.NewReplacer(" and ", ",", " und ", ",", " et ", ",", " y ", ",", " i ", ",", " to ", "-", " thru ", "-", " bis ", "-", " à ", "-", " a ", "-", " do ", "-", "–", "-")

// singleWord returns the word before the number in the first unit that has one plain number, or nil.
func (r *reader) singleWord() *string {
	for _, name := range r.units.names {
		if word := strings.TrimRight(name, "0123456789"); word != name && !strings.ContainsAny(word, "0123456789") {
			return new(strings.TrimSpace(word))
		}
	}
	return nil
}

// listsPlots reports whether the units' column is headed in the plural, as a column of lists is.
func (r *reader) listsPlots() bool {
	v := r.layout.Views[0]
	return v.Of[heading.Unit] != nil && heading.Read(v.Of[heading.Unit].Title).Role == heading.Plots
}
