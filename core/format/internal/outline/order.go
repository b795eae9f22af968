package outline

import (
	"maps"
	"slices"
)

// orderUnits numbers the plots that have any work in the order in which they start.
func (b *builder) orderUnits() {
	starts := map[int]int{}
	for _, w := range b.all {
		if start, known := starts[w.unit]; !known || w.Start < start {
			starts[w.unit] = w.Start
		}
	}
	order := slices.Sorted(maps.Keys(starts))
	if b.timed && !b.Own {
		slices.SortStableFunc(order, func(x, y int) int { return starts[x] - starts[y] })
	}
	numbers, plots := make([]int, len(b.plots)), make([]plot, len(order))
	for u, old := range order {
		numbers[old], plots[u] = u, b.plots[old]
	}
	b.plots = plots
	for _, w := range b.all {
		w.unit = numbers[w.unit]
	}
}

// orderTrades merges the sequences of the plots, and then lets no trade stand before one that it follows.
func (b *builder) orderTrades() {
	sequences := make([][]*work, len(b.plots))
	for _, w := range b.all {
		sequences[w.unit] = append(sequences[w.unit], w)
	}
	slices.SortStableFunc(sequences, func(x, y []*work) int { return len(y) - len(x) })
	var merged []int
	follows := map[[2]int]int{}
	for _, sequence := range sequences {
		if b.Dated && !b.Own {
			slices.SortStableFunc(sequence, func(x, y *work) int { return x.Start - y.Start })
		}
		at := 0
		for k, w := range sequence {
			if k > 0 && b.Own { // its plots list the trades in one order
				follows[[2]int{w.trade, sequence[k-1].trade}]++
			}
			if !slices.Contains(merged, w.trade) {
				merged = slices.Insert(merged, at, w.trade)
			}
			at = max(at, slices.Index(merged, w.trade)+1)
		}
	}
	b.eachLink(func(from, to *work, _ Link, _ int) {
		if from.unit == to.unit {
			follows[[2]int{to.trade, from.trade}]++
			follows[[2]int{from.trade, to.trade}]--
		}
	})
	numbers, trades := make([]int, len(b.trades)), b.trades
	b.trades = nil
	for len(merged) > 0 {
		next := max(0, slices.IndexFunc(merged, func(t int) bool {
			return !slices.ContainsFunc(merged, func(earlier int) bool { return follows[[2]int{t, earlier}] > 0 })
		}))
		numbers[merged[next]], b.trades = len(b.trades), append(b.trades, trades[merged[next]])
		merged = slices.Delete(merged, next, next+1)
	}
	for _, w := range b.all {
		w.trade = numbers[w.trade]
	}
}
