package bids

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// tally follows the sums that a total under some bids could show.
type tally struct {
	// all is the sum of every bid; lowest and highest take one bid for each work.
	all, lowest, highest float64
	// longest is the largest figure of one bid.
	longest float64
	bidders map[string]float64
	works   map[[2]string][2]float64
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
	t.works[key], t.longest = now, max(t.longest, cost)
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

func (s *running) add(l *line, figure float64) {
	if l.Section != s.atSection {
		s.section, s.atSection = tally{}, l.Section
	}
	for n, block := range []*tally{&s.unit, &s.trade} {
		if name := l.Names[n]; name != "" && name != s.names[n] {
			s.names[n] = name
			clear(block.works)
			clear(block.bidders)
			block.all, block.lowest, block.highest, block.longest = 0, 0, 0, 0
		}
	}
	s.names[layout.Bidder] = l.Names[layout.Bidder]
	if figure > 0 {
		for _, t := range []*tally{&s.table, &s.section, &s.unit, &s.trade} {
			t.add(s.names, figure)
		}
	}
}

// summed is a row, and how it stands to those above it.
type summed struct {
	*line
	r       *reader
	written [3]string
	below   []*line
	days    *running
	// anonymous is set when it names no bidder where most rows do, and loneUnit when no other row has its unit.
	isSum, anonymous, loneUnit bool
}

// suspect is the verdict on a sum that is a bid unless every row of its name is one.
const suspect = "suspect"

var sumRules = rule.Table[summed]{
	{Name: "no bid, or one that Crewflow wrote", Holds: func(s summed) bool { return !s.bid || s.r.exported && s.whole() }, Verdict: keep},
	{Name: `the sum under a label such as "Base bid"`, Holds: func(s summed) bool { return s.costLabel() && s.isSum }, Verdict: leave},
	{Name: "such a label, and no sum", Holds: summed.costLabel, Verdict: leave, Asks: summed.ask},
	{Name: "a work whose days are the sum too", Holds: summed.doubleSum, Verdict: leave, Asks: summed.ask},
	{Name: "a known trade's work", Holds: func(s summed) bool { return s.odd() && s.work() && s.knownTrade() && !s.daysAddUp() }, Verdict: keep},
	{Name: "a work that may be one by chance", Holds: func(s summed) bool { return s.odd() && s.work() && !s.daysAddUp() }, Verdict: keep, Asks: summed.ask},
	{Name: "a sum that lacks what bids have", Holds: summed.odd, Verdict: leave},
	{Name: "a unit's own total", Holds: summed.unitTotal, Verdict: leave},
	{Name: "no names, and no sum", Holds: func(s summed) bool { return s.anonymous && s.written == [3]string{} }, Verdict: leave, Asks: summed.askUnnamed},
	{Name: "a sum like any bid", Holds: func(s summed) bool { return s.isSum }, Verdict: suspect},
}

func (s summed) mentions(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return s.r.label(name).Mentions(vocabulary.Total) })
}

func (s summed) costLabel() bool {
	if s.View.NameColumn(layout.Trade) != nil || s.View.HasDays() || s.written[layout.Unit] == "" {
		return false
	}
	h := heading.Read(s.written[layout.Unit])
	return (h.Role == heading.Cost || h.Role == heading.Price) && h.Label == "" && h.Rank > heading.Guess
}

// odd reports whether the row is a sum, and is also unlike a bid in some way.
func (s summed) odd() bool {
	if !s.isSum {
		return false
	}
	bare := s.unnamed(layout.Trade) && s.written[layout.Bidder] == "" && s.loneUnit
	untimed := !s.hasDays() && s.View.HasDays() && !s.r.Timed
	return s.mentions(s.written[:]...) || s.written == [3]string{} || s.anonymous || bare || untimed
}

// work reports whether the row has a trade, its days, and a unit that is not all of them.
func (s summed) work() bool {
	unit, trade := s.written[layout.Unit], s.Names[layout.Trade]
	named := trade != "" && s.written != [3]string{} && !s.mentions(unit, trade) && !s.r.label(s.written[layout.Bidder]).Is(vocabulary.Total)
	return named && (s.hasDays() || s.r.untimed || s.r.Timed) && !s.r.label(unit).Is(vocabulary.AllPlots) && !s.r.label(trade).Is(vocabulary.AllPlots)
}

func (s summed) knownTrade() bool {
	label := s.r.label(s.Names[layout.Trade])
	return s.written[layout.Trade] != "" && (label.Is(vocabulary.Stages...) || label.Is(vocabulary.Trade)) || s.written[layout.Bidder] != ""
}

func (s summed) daysAddUp() bool {
	for _, t := range []*tally{&s.days.table, &s.days.section, &s.days.unit, &s.days.trade} {
		if len(t.works) > 1 && s.line.days > t.longest && t.matches(s.line.days) {
			return true
		}
	}
	return false
}

func (s summed) doubleSum() bool {
	return s.odd() && s.work() && s.knownTrade() && s.whole() && s.daysAddUp()
}

func (s summed) unitTotal() bool {
	bare := s.unnamed(layout.Trade) && !s.unnamed(layout.Unit) && s.written[layout.Bidder] == ""
	return bare && (s.mentions(s.written[:]...) || headsSum(s.line, s.below))
}

func (s summed) ask() cells.Doubt {
	return leaveOrKeep(s.first(), key.SumRows, phrase.New("%s may be the sum of rows above it. Is it a total?", s.quote()))
}

func (s summed) askUnnamed() cells.Doubt {
	return leaveOrKeep(s.first(), key.UnnamedRows, phrase.New("%s has no names, and is not the sum of the rows above. Is it a total?", s.quote()))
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
	views := map[*layout.View]*[2]running{}
	sums, dropped := [2]map[string][]*line{{}, {}}, map[*line]bool{}
	for i, l := range lines {
		if views[l.View] == nil {
			views[l.View] = &[2]running{}
		}
		costs, days := &views[l.View][0], &views[l.View][1]
		row := summed{
			line: l, r: r, written: l.written(), below: lines[i+1:], isSum: l.bid && costs.matches(l.cost), days: days,
			anonymous: l.unnamed(layout.Bidder) && 2*named > len(lines), loneUnit: uses[0][l.Names[0]] <= len(r.layout.Views),
		}
		switch sumRules.Decide(r.Log, row) {
		case leave:
			dropped[l] = true
			continue
		case suspect:
			for n := range uses {
				sums[n][l.Names[n]] = append(sums[n][l.Names[n]], l)
			}
		}
		costs.add(l, l.cost)
		if !r.exported {
			days.add(l, l.days)
		}
	}
	for _, l := range lines {
		for n := range uses {
			// A unit or trade whose every row is a sum is hardly one by chance.
			if all := sums[n][l.Names[n]]; len(all) > 0 && len(all) == uses[n][l.Names[n]] && all[0] == l && l.written()[n] != "" && !isChance(all, n, len(uses[n])) {
				isTotal := r.Doubt(l.first(), key.SumRows, phrase.New("Each row of %.40q is the sum of rows above it. Is it a total?", l.Names[n]), leaveOut(), keepAsBids()) == leave
				for _, sum := range all {
					dropped[sum] = isTotal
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
	if written := sums[0].written(); len(sums) == 1 && !slices.Contains(written[:], "") {
		return true // it has every name that a bid has
	}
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
	if r.Doubt(l.first(), key.Arithmetic, prompt, cells.Choice("total", phrase.New("The total as written")), cells.Choice("parts", phrase.New("What the rest comes to"))) == "parts" {
		return cents(cost * worked / l.cost)
	}
	return cost
}
