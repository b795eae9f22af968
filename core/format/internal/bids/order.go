package bids

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/revise"
	"crewflow/core/phrase"
)

// tradeOrder returns the trades in the order of building: by their sequence numbers, or else as the units list them.
func (r *reader) tradeOrder() []int {
	order := make([]int, len(r.trades.names))
	for t := range order {
		order[t] = t
	}
	if r.exported {
		return order
	}
	if numbers := r.sequence(); numbers != nil {
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(numbers[a], numbers[b]) })
		return order
	}
	if merged := r.mergedOrder(); merged != nil {
		order = merged
	} else {
		r.Note(phrase.New("Check the order of trades: the units list them in different orders, so they are built in that of their first appearance."))
	}
	return r.doubtAlphabet(order)
}

// longestSequence keeps the numbers of purchase orders from being taken for an order of building.
const longestSequence = 999

// sequence returns each trade's number, if a column gives every trade one of its own.
func (r *reader) sequence() []float64 {
	numbers, known := make([]float64, len(r.trades.names)), map[int]bool{}
	for key, w := range r.works {
		number, given := layout.Estimate(w.first.Of(heading.Sequence).Cell)
		if given && (known[key[1]] && numbers[key[1]] != number || number > longestSequence) {
			return nil
		}
		if given {
			numbers[key[1]], known[key[1]] = number, true
		}
	}
	if len(known) < max(1, len(numbers)) || slices.Min(numbers) == slices.Max(numbers) {
		return nil
	}
	for _, w := range r.works {
		for _, o := range w.offers {
			r.Mark(o.line.Of(heading.Sequence), intake.MarkOther)
		}
	}
	return numbers
}

// mergedOrder returns an order that agrees with every unit's, or nil if they contradict each other.
// The order of first appearance would build last a trade that the first unit lacks.
func (r *reader) mergedOrder() (order []int) {
	count := len(r.trades.names)
	before := make([][]int, count)
	for u := range r.units.names {
		var listed []int
		for t := range count {
			if r.works[[2]int{u, t}] != nil {
				listed = append(listed, t)
			}
		}
		slices.SortFunc(listed, func(a, b int) int { return r.works[[2]int{u, a}].position - r.works[[2]int{u, b}].position })
		for i := 1; i < len(listed); i++ {
			if !slices.Contains(before[listed[i]], listed[i-1]) {
				before[listed[i]] = append(before[listed[i]], listed[i-1])
			}
		}
	}
	placed := make([]bool, count)
	for len(order) < count {
		next := -1
		for t := count - 1; t >= 0; t-- {
			if !placed[t] && !slices.ContainsFunc(before[t], func(earlier int) bool { return !placed[earlier] }) {
				next = t
			}
		}
		if next < 0 {
			return nil
		}
		order, placed[next] = append(order, next), true
	}
	return order
}

// doubtAlphabet asks about trades that are sorted by name into an order in which nothing is built.
func (r *reader) doubtAlphabet(order []int) []int {
	names := r.trades.names
	if len(order) < 3 || !slices.IsSortedFunc(order, func(a, b int) int { return cmp.Compare(grid.Key(names[a]), grid.Key(names[b])) }) {
		return order
	}
	// A project that has these trades knows their order.
	var ordered []int
	for _, name := range r.Trades {
		if t := r.trades.find(name); t >= 0 && !slices.Contains(ordered, t) {
			ordered = append(ordered, t)
		}
	}
	if len(ordered) == len(order) {
		return ordered
	}
	stages := map[int]int{}
	for _, t := range order {
		stages[t] = revise.Stage(names[t])
	}
	byStage := func(a, b int) int { return stages[a] - stages[b] }
	known := slices.DeleteFunc(slices.Clone(order), func(t int) bool { return stages[t] < 0 })
	if slices.IsSortedFunc(known, byStage) {
		return order
	}
	q := intake.Question{
		Key: key.Order, Prompt: phrase.New("The trades are in alphabetical order: %s. In which are they built? A column \"Sequence\" can give any other.", cells.Quoted(names)),
		Choices: []intake.Choice{cells.Choice("as-listed", phrase.New("As listed"))},
	}
	usual := slices.SortedStableFunc(slices.Values(order), byStage)
	if len(known) == len(order) {
		var sorted []string
		for _, t := range usual {
			sorted = append(sorted, names[t])
		}
		q.Likely, q.Choices = "usual", slices.Insert(q.Choices, 0, cells.Choice("usual", cells.Quoted(sorted)))
	}
	if r.Ask(q) == "usual" {
		return usual
	}
	return order
}
