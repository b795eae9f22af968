// Package vocabulary knows the words of bid tables. They are data: languages/ has one table a language,
// and languages/README.md says how to add to them. All languages apply at once, since real tables mix them.
package vocabulary

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

//go:embed languages/*.txt
var files embed.FS

// languages are in the order in which their meanings of one term are preferred.
var languages = []string{"en", "de", "fr", "es", "pl", "other"}

// Sense is what a term means, as the tables name it.
type Sense string

// longestTerm is in words.
const longestTerm = 6

// section maps a term, with its words run together, to its senses.
type section map[string][]Sense

var sections = sync.OnceValue(func() map[string]section {
	all := map[string]section{"headings": {}, "measures": {}, "labels": {}}
	for _, language := range languages {
		data, _ := files.ReadFile("languages/" + language + ".txt") // embedded
		var name string
		for line := range strings.Lines(string(data)) {
			left, terms, isEntry := strings.Cut(line, ":")
			if line[0] == '[' {
				name = strings.Trim(line, "[]\r\n")
			}
			if !isEntry || line[0] == '#' {
				continue
			}
			for term := range strings.SplitSeq(terms, ",") {
				all[name].add(Join(Split(term)), strings.Fields(left), name == "measures")
			}
		}
	}
	return all
})

// add gives a term more senses. Those of a measure are a sequence, so its first entry stands.
func (s section) add(term string, senses []string, sequence bool) {
	if sequence && s[term] != nil {
		return
	}
	for _, sense := range senses {
		if !slices.Contains(s[term], Sense(sense)) {
			s[term] = append(s[term], Sense(sense))
		}
	}
}

// Join runs words together, as the tables know their terms.
func Join(words []Word) string {
	if len(words) == 1 {
		return words[0].Text
	}
	var joined strings.Builder
	for _, word := range words {
		joined.WriteString(word.Text)
	}
	return joined.String()
}

// match finds the longest term that the words open with. No term runs into or out of brackets.
func (s section) match(words []Word) (senses []Sense, length int) {
	var joined string
	for n, word := range words[:min(len(words), longestTerm)] {
		if word.Bracketed != words[0].Bracketed {
			break
		}
		if joined += word.Text; s[joined] != nil {
			senses, length = s[joined], n+1
		}
	}
	return senses, length
}

// Heading returns the meanings of the heading that the words open with, likeliest first, and its length in words, or 0.
func Heading(words []Word) (senses []Sense, length int) { return sections()["headings"].match(words) }

// Measure returns the senses, in turn, of the term of measure that the words open with, and its length in words, or 0.
func Measure(words []Word) (senses []Sense, length int) { return sections()["measures"].match(words) }

// The senses of labels, which stand in cells and name sheets.
const (
	Total Sense = "total"
	// Summary is a figure worked out from bids, and Benchmark one to compare them with.
	Summary   Sense = "summary"
	Benchmark Sense = "benchmark"
	// Grade names a way to do a work rather than a firm.
	Grade Sense = "grade"
	// Extra is an amount added at the foot, such as tax, and Discount one taken off.
	Extra     Sense = "extra"
	Discount  Sense = "discount"
	NoBid     Sense = "no-bid"
	Pending   Sense = "pending"
	Withdrawn Sense = "withdrawn"
	Valid     Sense = "valid"
	No        Sense = "no"
	AllPlots  Sense = "all-plots"
	EachPlot  Sense = "each-plot"
	// Resource heads whoever or whatever a planner gives a task.
	Resource Sense = "resource"
	// Firm marks the name of a bidder, and Company a legal form, which no other text has.
	Firm    Sense = "firm"
	Company Sense = "company"
	// Trade is one that belongs to none of the Stages.
	Trade Sense = "trade"
	// Version marks one of several states of a table, and Generic a name that says nothing of its content.
	Version Sense = "version"
	Generic Sense = "generic"
	// Nothing is what people write in a note to say that there is none.
	Nothing Sense = "nothing"
	// Fact labels a row that tells of each bidder, and Change marks a remark whose figure alters a bid.
	Fact   Sense = "fact"
	Change Sense = "change"
	// Reference heads a column of numbers that identify and do not measure.
	Reference Sense = "reference"
	// Instalment is a stage at which some of a price is paid.
	Instalment Sense = "instalment"
	// Moment heads the week or day in which something happens, and Overall a length of time for all plots together.
	Moment  Sense = "moment"
	Overall Sense = "overall"
	// Block and Phase head the groups of a list of plots, and Schedule names such a list.
	Block    Sense = "block"
	Phase    Sense = "phase"
	Schedule Sense = "schedule"
)

// Stages are the senses of trades, in the order in which they are built.
var Stages = []Sense{"ground", "structure", "roof", "finishing"}

// Label is what the vocabulary finds in a short text.
type Label struct {
	// Whole holds the senses of the text as one term, numbers aside, and Parts those of every term in it.
	Whole, Parts []Sense
}

// LabelOf looks a text up.
func LabelOf(text string) (label Label) {
	const longestLabel = 200
	labels := sections()["labels"]
	words := slices.DeleteFunc(Split(text[:min(len(text), longestLabel)]), func(w Word) bool { return w.IsNumber() || w.Text == "%" })
	label.Whole = labels[Join(words)]
	for len(words) > 0 {
		senses, length := labels.match(words)
		label.Parts, words = append(label.Parts, senses...), words[max(1, length):]
	}
	return label
}

// Is reports whether the whole text has one of the senses.
func (l Label) Is(senses ...Sense) bool { return anyOf(l.Whole, senses) }

// Mentions reports whether some of the text has one of the senses.
func (l Label) Mentions(senses ...Sense) bool { return l.Is(senses...) || anyOf(l.Parts, senses) }

func anyOf(found, wanted []Sense) bool {
	return slices.ContainsFunc(found, func(sense Sense) bool { return slices.Contains(wanted, sense) })
}
