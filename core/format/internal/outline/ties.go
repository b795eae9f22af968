package outline

import (
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// tiePlots makes a tie of each link between plots that repeats, unless it only takes a gang from one work to its next.
func (b *builder) tiePlots() {
	blocks := b.p.Blocks(b.p.Plan.Order)
	blockOf := make([]int, len(b.plots))
	for k, block := range blocks {
		for _, u := range block {
			blockOf[u] = k
		}
	}
	order, found := b.patterns(false, blockOf)
	var untied []instance
	for _, tie := range order {
		instances := found[tie]
		unexplained := slices.DeleteFunc(slices.Clone(instances), b.inTurn)
		tie.Lag = usualLag(instances)
		switch {
		case len(unexplained) == 0 && tie.Back != 0:
		case len(b.p.Ties) < model.MaxTies && b.holdsAsTie(tie, instances, blocks, blockOf):
			b.p.Ties = append(b.p.Ties, tie)
		default:
			untied = append(untied, unexplained...)
		}
	}
	for _, each := range untied {
		// Past the last block, a tie that looks ahead has fewer places to go.
		if !slices.ContainsFunc(b.p.Ties, func(tie model.Tie) bool {
			source, _ := tie.Block(blockOf[each.to.unit], len(blocks))
			return tie.Trade == each.to.trade && tie.After == each.from.trade && source == blockOf[each.from.unit]
		}) {
			b.lose(each.earlier, each.task)
		}
	}
	if slices.ContainsFunc(b.p.Ties, func(tie model.Tie) bool { return tie.Back != 0 }) {
		b.p.KeepOrder = true
		b.log.Note(phrase.New("Links that repeat between plots became ties, so the plots keep their order."))
	}
}

// inTurn reports whether a link only has a gang, or plant, finish one work before its next.
func (b *builder) inTurn(link instance) bool {
	from, to := link.from, link.to
	return link.lag == 0 && !link.startStart && (from.trade == to.trade || to.previous == from || b.sharePlant(from.trade, to.trade))
}

// followGangs finds the work that each one's gang did before it.
func (b *builder) followGangs() {
	last := map[string]*work{}
	for _, w := range slices.SortedStableFunc(slices.Values(b.all), func(x, y *work) int { return x.Start - y.Start }) {
		if w.Gang != "" {
			w.previous, last[w.Gang] = last[w.Gang], w
		}
	}
}

func (b *builder) sharePlant(one, other int) bool {
	return slices.ContainsFunc(b.p.Plant, func(plant model.Plant) bool {
		return slices.Contains(plant.Trades, one) && slices.Contains(plant.Trades, other)
	})
}

// holdsAsTie reports whether a pattern repeats, and whether the programme keeps it even where it has no link.
func (b *builder) holdsAsTie(tie model.Tie, instances []instance, blocks [][]int, blockOf []int) bool {
	places := map[int]bool{}
	for _, each := range instances {
		places[blockOf[each.to.unit]] = true
	}
	// The count bounds the work on a file with a great many patterns, none of which repeats.
	reach := len(blocks) - max(tie.Back, -tie.Back)
	if tie.Back <= 0 && tie.After >= tie.Trade || len(places) < 2 && (tie.Back != 1 && len(blocks) > 1 || reach > 2) || 10*len(places) < reach {
		return false
	}
	possible := 0
	for k, block := range blocks {
		source, applies := tie.Block(k, len(blocks))
		if !applies {
			continue
		}
		ready, followed := b.passedOn(tie, blocks[source])
		follows := false
		for _, u := range block {
			w := b.grid[u][tie.Trade]
			follows = follows || w != nil && w.Actual == nil && (tie.Back != 0 || len(block) > 1)
			if followed && w != nil && w.Actual == nil && b.Dated && w.Start < ready {
				return false
			}
		}
		if followed && follows && k-tie.Back == source {
			possible++
		}
	}
	return b.isRule(len(places), possible)
}

// passedOn returns the day from which a block lets the tie's trade start, if it has the trade that is followed.
func (b *builder) passedOn(tie model.Tie, block []int) (day int, followed bool) {
	for _, u := range block {
		w := b.grid[u][tie.After]
		if w == nil {
			continue
		}
		end := w.finish + b.p.Units[u].Works[tie.After].LagAfter
		if tie.StartStart {
			end = w.Start
		}
		day, followed = max(day, end+tie.Lag), true
	}
	return day, followed
}
