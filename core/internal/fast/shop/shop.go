// Package shop is the shortcut for a flow shop, where no day has a price. It needs whole days alone, which
// makes it several times as quick, and it drops most moves on a bound soon after the positions touched.
package shop

import (
	"crewflow/core/internal/fast"
	"crewflow/core/model"
)

// features leave every unit a plain row of works, and profit the bids' margins less lateness and overheads.
const features = fast.Compiled | fast.Choosing | model.UsesDeadlines | model.UsesDeadlinesByPosition | model.UsesPinnedPositions |
	model.UsesPinnedModes | model.UsesCostPlus | model.UsesRetention | model.UsesAdvance | model.UsesSeveralCrews

// Allows reports whether the problem is a flow shop, with any fixed numbers of crews, in which waiting cannot pay.
func Allows(p *fast.Problem) bool {
	return p.Only(features) && !p.WaitingCanPay() && len(p.Crewed) == 0
}

// evaluator implements fast.Incremental. It gives up only trials that are sure to miss their floor.
type evaluator struct {
	solution fast.Solution
	p        *fast.Problem
	days     []int32 // by unit*M + trade
	margin   float64
	// dayCost is what a day of overheads loses.
	dayCost float64
	// rows holds, per position, the days on which each trade's crews are free before it, soonest first.
	rows, spare []int32
	width       int
	// late is, per position, the penalties before it; weight is what a day's delay costs from there on.
	late, spareLate, weight []float64
	done, spareDone         []int32
	worth, tried            float64
}

// New returns an evaluator that Load must still fill.
func New(p *fast.Problem, like *fast.Solution) fast.Incremental {
	b := &evaluator{
		solution: like.Clone(), p: p, days: make([]int32, p.N*p.M), dayCost: p.Terms.IndirectCostPerDay - p.OverheadValue,
		late: make([]float64, p.N+1), spareLate: make([]float64, p.N+1), weight: make([]float64, p.N+1),
		done: make([]int32, p.N), spareDone: make([]int32, p.N),
	}
	for _, crews := range like.Crews {
		b.width += int(crews)
	}
	b.rows, b.spare = make([]int32, (p.N+1)*b.width), make([]int32, (p.N+1)*b.width)
	return b
}

func (b *evaluator) Plan() *fast.Solution { return &b.solution }

func (b *evaluator) Worth() float64 { return b.worth }

func (b *evaluator) Refit(*fast.Evaluator) {}

// Start is not needed where no trade waits.
func (b *evaluator) Start(int) int32 { return 0 }

func (b *evaluator) Choose(work int, bid uint8) {
	bids := b.p.Works[work].Bids
	b.margin += bids[bid].Margin() - bids[b.solution.Bids[work]].Margin()
	b.solution.Bids[work], b.days[work%b.p.N*b.p.M+work/b.p.N] = bid, bids[bid].Days
}

func (b *evaluator) Load(s *fast.Solution, _ *fast.Evaluator) {
	b.solution.Set(s)
	b.margin = 0
	for work, bid := range s.Bids {
		b.Choose(work, bid)
		b.margin += b.p.Works[work].Bids[bid].Margin()
	}
	b.Try(b.p.Everything(), fast.Hopeless)
	b.Commit(b.p.Everything())
}

func (b *evaluator) Try(change fast.Change, floor float64) float64 {
	p, width, crews := b.p, b.width, b.solution.Crews
	late, before := b.late[change.From], b.rows[change.From*width:][:width]
	// Past the change, a delay of at least d days to every crew delays every later finish by at least d.
	room := b.margin - b.late[p.N] - float64(b.dayCost*float64(b.rows[len(b.rows)-1])) - floor
	for k := change.From; k < p.N; k++ {
		u, after := b.solution.Order[k], b.spare[(k+1)*width:][:width]
		var done int32
		if days := b.days[int(u)*p.M:][:p.M]; width == p.M {
			done = PassOn(before, after, days)
		} else {
			done = passOnCrews(before, after, days, crews)
		}
		if clause := p.Clause(u, k); done > clause.Deadline {
			late += float64(clause.Rate * float64(done-clause.Deadline))
		}
		b.spareLate[k+1], b.spareDone[k], before = late, done, after
		if past := k - change.To; past >= 0 && past%2 == 0 {
			delay := leastDelay(b.rows[(k+1)*width:], after)
			if late-b.late[k+1]+float64(b.weight[k+1]*float64(delay)) > room {
				return fast.Hopeless
			}
		}
	}
	if before[width-1] > p.Horizon {
		return fast.Hopeless
	}
	b.tried = b.margin - late - float64(b.dayCost*float64(before[width-1]))
	return b.tried
}

// PassOn takes a unit through the trades of a shop with one crew each, given the days on which they are free, and returns its finish.
func PassOn(before, after, days []int32) (ready int32) {
	before, after = before[:len(days)], after[:len(days)]
	for t, length := range days {
		ready = max(ready, before[t]) + length
		after[t] = ready
	}
	return ready
}

// passOnCrews does the same with any numbers of crews.
func passOnCrews(before, after, days []int32, crews []uint8) (ready int32) {
	after, crews = after[:len(before)], crews[:len(days)]
	at := 0
	for t, length := range days {
		ready = max(ready, before[at]) + length
		back := ready
		for end := at + int(crews[t]) - 1; at < end; at++ {
			after[at], back = min(before[at+1], back), max(before[at+1], back)
		}
		after[at] = back
		at++
	}
	return ready
}

func leastDelay(was, now []int32) int32 {
	least := int32(fast.Never)
	was = was[:len(now)]
	for i, day := range now {
		least = min(least, day-was[i])
	}
	return least
}

func (b *evaluator) Commit(change fast.Change) {
	p, from := b.p, change.From
	b.worth = b.tried
	copy(b.rows[(from+1)*b.width:], b.spare[(from+1)*b.width:])
	copy(b.late[from+1:], b.spareLate[from+1:])
	copy(b.done[from:], b.spareDone[from:])
	b.weight[p.N] = b.dayCost
	for k := p.N - 1; k >= 0; k-- {
		b.weight[k] = b.weight[k+1]
		if clause := p.Clause(b.solution.Order[k], k); b.done[k] > clause.Deadline {
			b.weight[k] += clause.Rate
		}
	}
}
