package bids

import (
	"math"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// byWork groups the bids, in the order of their works' first appearance.
func byWork(lines []*line) (works [][]*line) {
	numbers := map[[3]string]int{}
	for _, l := range lines {
		if !l.bid {
			continue
		}
		key := [3]string{l.Place, l.Names[layout.Unit], l.Names[layout.Trade]}
		if _, known := numbers[key]; !known {
			numbers[key], works = len(works), append(works, nil)
		}
		works[numbers[key]] = append(works[numbers[key]], l)
	}
	return works
}

// dropSummaries drops the bidders that are none: "Lowest", "Average", "Budget", or any that only echoes the others.
func (r *reader) dropSummaries(lines []*line) []*line {
	if r.exported {
		return lines
	}
	type echoer struct {
		lines          []*line
		echoes, copies int
	}
	var order []string
	suspects, graded := map[string]*echoer{}, false
	works := byWork(lines)
	for _, bids := range works {
		for _, l := range bids[:min(len(bids), 2*maxChoices)] {
			name := l.Names[layout.Bidder]
			if suspects[name] == nil {
				suspects[name], order = &echoer{}, append(order, name)
			}
			s := suspects[name]
			s.lines, graded = append(s.lines, l), graded || r.label(name).Is(vocabulary.Grade)
			if echo, others := r.echoes(l, bids); echo {
				if s.echoes++; others > 1 && l == bids[len(bids)-1] {
					s.copies++
				}
			}
		}
	}
	dropped := map[*line]bool{}
	for _, name := range order {
		s, label := suspects[name], r.label(name)
		summary, first := label.Is(vocabulary.Summary, vocabulary.Total) || label.Mentions(vocabulary.Summary) && len(s.lines) > 1, s.lines[0]
		// As in "QS allowance", which unlike Budget Roofing has a figure for every work.
		yardstick := label.Mentions(vocabulary.Benchmark) && !label.Mentions(vocabulary.Firm) && len(s.lines) == len(works) && len(order) > 1
		switch {
		case summary && s.echoes == len(s.lines) && (s.copies > 0 || !graded):
		case (label.Is(vocabulary.Summary, vocabulary.Benchmark) || yardstick) && !graded && !r.onlySummaries(order), name != "" && s.copies == len(s.lines) && (s.copies > 2 || label.Mentions(vocabulary.Summary)):
			if r.Doubt(first.first(), key.SummaryRows, phrase.New("%.40q looks like a figure to compare with, and not a bidder. Is it?", name), leaveOut(), keepAsBids()) == "keep" {
				continue
			}
		default:
			continue
		}
		for _, l := range s.lines {
			dropped[l] = true
			r.left[asTotal] = append(r.left[asTotal], l.first())
			for _, at := range l.ownCells() {
				r.Mark(at, intake.MarkTotal)
			}
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool { return dropped[l] })
}

// onlySummaries reports whether all bids have names such as "Low" and "High", which are then their grades.
func (r *reader) onlySummaries(names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !r.label(name).Is(vocabulary.Summary, vocabulary.Benchmark) })
}

// echoes reports whether a cost is the least, most, mean, median, sum or spread of the work's other bids, and counts those.
func (r *reader) echoes(l *line, bids []*line) (echo bool, others int) {
	if len(bids) < 2 || len(bids) > 2*maxChoices || l != bids[len(bids)-1] && !r.label(l.Names[layout.Bidder]).Mentions(vocabulary.Summary, vocabulary.Total) {
		return false, 0
	}
	var costs []float64
	sum := 0.0
	for _, other := range bids {
		if other != l && other.cost > 0 && !r.label(other.Names[layout.Bidder]).Is(vocabulary.Summary, vocabulary.Benchmark, vocabulary.Total) {
			costs, sum = append(costs, other.cost), sum+other.cost
		}
	}
	n := len(costs)
	if n == 0 {
		return false, 0
	}
	slices.Sort(costs)
	figures := []float64{costs[0], costs[n-1], sum}
	// A third bid may well lie midway between two, so a mean counts only under its name.
	if r.label(l.Names[layout.Bidder]).Mentions(vocabulary.Summary) {
		figures = append(append(figures, costs...), sum/float64(n), (costs[n/2]+costs[(n-1)/2])/2, costs[n-1]-costs[0])
	}
	return slices.ContainsFunc(figures, func(figure float64) bool { return layout.Near(math.Abs(l.cost), figure) }), n
}
