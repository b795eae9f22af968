package bids

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// tally follows the sums that a total under some bids could show.
type tally struct {
	// all is the sum of every bid; lowest and highest take one bid for each work.
	all, lowest, highest float64
	bidders              map[string]float64
	works                map[[2]string][2]float64
}

func (t *tally) add(names [3]string, cost float64) {
	if t.works == nil {
		t.bidders, t.works = map[string]float64{}, map[[2]string][2]float64{}
	}
	key := [2]string(names[:2])
	was, known := t.works[key]
	now := [2]float64{cost, cost}
	if known {
		now = [2]float64{min(was[0], cost), max(was[1], cost)}
	}
	t.works[key] = now
	t.all, t.lowest, t.highest = t.all+cost, t.lowest+now[0]-was[0], t.highest+now[1]-was[1]
	if len(t.bidders) < 100 || t.bidders[names[layout.Bidder]] != 0 {
		t.bidders[names[layout.Bidder]] += cost
	}
}

// matches needs two works: among the bids for one, a cost may well be the sum of the others.
func (t *tally) matches(cost float64) bool {
	if len(t.works) < 2 || cost == 0 {
		return false
	}
	found := layout.Near(cost, t.all) || layout.Near(cost, t.lowest) || layout.Near(cost, t.highest)
	for _, sum := range t.bidders {
		found = found || layout.Near(cost, sum)
	}
	return found
}

// running holds the tallies of one view: of the table, and of the current section, unit and trade.
type running struct {
	table, section, unit, trade tally
	names                       [3]string
	atSection                   int
}

func (s *running) matches(cost float64) bool {
	return s.table.matches(cost) || s.section.matches(cost) || s.unit.matches(cost) || s.trade.matches(cost)
}

func (s *running) add(l *line) {
	if l.Section != s.atSection {
		s.section, s.atSection = tally{}, l.Section
	}
	for n, block := range []*tally{&s.unit, &s.trade} {
		if name := l.Names[n]; name != "" && name != s.names[n] {
			s.names[n] = name
			clear(block.works)
			clear(block.bidders)
			block.all, block.lowest, block.highest = 0, 0, 0
		}
	}
	if s.names[layout.Bidder] = l.Names[layout.Bidder]; l.cost > 0 {
		for _, t := range []*tally{&s.table, &s.section, &s.unit, &s.trade} {
			t.add(s.names, l.cost)
		}
	}
}

// dropSums drops the rows that arithmetic shows to be totals, whatever their labels.
func (r *reader) dropSums(lines []*line) []*line {
	if r.Exact {
		return lines
	}
	named, uses := 0, [2]map[string]int{{}, {}}
	for _, l := range lines {
		if l.bid && l.written()[layout.Bidder] != "" {
			named++
		}
		for n := range uses {
			uses[n][l.Names[n]]++
		}
	}
	views := map[*layout.View]*running{}
	sums, dropped := [2]map[string][]*line{{}, {}}, map[*line]bool{}
	for i, l := range lines {
		if views[l.View] == nil {
			views[l.View] = &running{}
		}
		s, written := views[l.View], l.written()
		// A total names no bidder where bids do.
		anonymous := l.unnamed(layout.Bidder) && 2*named > len(lines)
		incomplete := l.unnamed(layout.Unit) || l.unnamed(layout.Trade)
		mentions := slices.ContainsFunc(written[:], func(name string) bool { return r.label(name).Mentions(vocabulary.Total) })
		switch isSum := l.bid && s.matches(l.cost); {
		case r.exported && !incomplete, !l.bid:
		case isSum && (mentions || written == [3]string{} || anonymous || l.unnamed(layout.Trade) && written[layout.Bidder] == "" && uses[0][l.Names[0]] <= len(r.layout.Views) || !l.hasDays() && l.View.HasDays()),
			l.unnamed(layout.Trade) && !l.unnamed(layout.Unit) && written[layout.Bidder] == "" && (mentions || headsSum(l, lines[i+1:])):
			dropped[l] = true
			continue
		case anonymous && written == [3]string{}:
			dropped[l] = r.Doubt(l.first(), "unnamed-rows", phrase.New("%s has no names, and is not the sum of the rows above. Is it a total?", l.quote()), leaveOut(), keepAsBids()) == "leave"
			continue
		case isSum:
			for n := range uses {
				sums[n][l.Names[n]] = append(sums[n][l.Names[n]], l)
			}
		}
		s.add(l)
	}
	for _, l := range lines {
		for n := range uses {
			// A unit or trade whose every row is a sum is hardly one by chance.
			if all := sums[n][l.Names[n]]; len(all) > 0 && len(all) == uses[n][l.Names[n]] && all[0] == l && l.written()[n] != "" && !isChance(all, n, len(uses[n])) {
				leave := r.Doubt(l.first(), "sum-rows", phrase.New("Each row of %.40q is the sum of rows above it. Is it a total?", l.Names[n]), leaveOut(), keepAsBids()) == "leave"
				for _, sum := range all {
					dropped[sum] = leave
				}
			}
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool {
		if dropped[l] {
			r.tell(l, asTotal)
			// The head of a block still names the rows under it.
			l.bid, l.Days = false, nil
		}
		return dropped[l] && (l.Names[layout.Unit] == "" || !l.unnamed(layout.Trade) || !l.heads)
	})
}

// isChance reports whether the sums of one unit or trade, of so many in all, may be bids after all:
// they have a known trade's name, or are one figure that only two others add up to.
func isChance(sums []*line, n, names int) bool {
	label := vocabulary.LabelOf(sums[0].Names[n])
	return label.Is(vocabulary.Stages...) || label.Is(vocabulary.Trade) || heading.Read(sums[0].Names[n]).Role == heading.Unit ||
		names <= 3 && !slices.ContainsFunc(sums, func(l *line) bool { return l.cost != sums[0].cost })
}

// headsSum reports whether a unit's first row is the total of those below it.
func headsSum(head *line, below []*line) bool {
	var t tally
	names := head.Names
	for _, l := range below {
		if l.Row == head.Row || l.View != head.View {
			continue
		}
		if l.Names[layout.Unit] != "" && (l.Names[layout.Unit] != head.Names[layout.Unit] || l.Names[layout.Trade] == "") {
			break
		}
		names[layout.Trade], names[layout.Bidder] = cmp.Or(l.Names[layout.Trade], names[layout.Trade]), l.Names[layout.Bidder]
		t.add(names, l.cost)
	}
	head.heads = t.matches(head.cost)
	return head.heads
}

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
	type suspect struct {
		lines          []*line
		echoes, copies int
	}
	var order []string
	suspects, graded := map[string]*suspect{}, false
	works := byWork(lines)
	for _, bids := range works {
		for _, l := range bids[:min(len(bids), 2*maxChoices)] {
			name := l.Names[layout.Bidder]
			if suspects[name] == nil {
				suspects[name], order = &suspect{}, append(order, name)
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
			if r.Doubt(first.first(), "summary-rows", phrase.New("%.40q looks like a figure to compare with, and not a bidder. Is it?", name), leaveOut(), keepAsBids()) == "keep" {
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

// checkExtension asks when a cost differs from the parts or the rate that give it in other rows.
func (r *reader) checkExtension(l *line, cost float64) float64 {
	worked := 0.0
	for _, c := range l.View.Checks {
		value, given := layout.Estimate(l.At(c).Cell)
		if c.Measure.PerQuantity {
			quantity, measured := layout.Estimate(l.Of(heading.Quantity).Cell)
			if value *= quantity; !given || !measured {
				return cost
			}
		}
		worked += value * math.Pow10(c.Measure.Power)
	}
	if worked == 0 || l.cost == 0 || math.Abs(worked-l.cost) <= 0.01*l.cost+0.51 || l.first().Kind == grid.Broken {
		return cost
	}
	prompt := phrase.New("%s is not what the rest of its row comes to, %.2f. Which counts in such rows?", l.first(), worked)
	if r.Doubt(l.first(), "arithmetic", prompt, cells.Choice("total", phrase.New("The total as written")), cells.Choice("parts", phrase.New("What the rest comes to"))) == "parts" {
		return cents(cost * worked / l.cost)
	}
	return cost
}
