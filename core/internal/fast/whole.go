package fast

import (
	"math"

	"crewflow/core/internal/ablation"
)

// Whole is the Incremental for any Problem: it dispatches the whole solution for each move. A cool search
// tries the same few again and again, so it remembers their scores.
type Whole struct {
	solution     Solution
	e            *Evaluator
	tried, score Score
	starts       []int32
	latest       int32
	// units holds each unit's key and bids each bid's part in that, and memory the scores of recent solutions by theirs.
	units, bids []uint64
	memory      []remembered
	// recalled means that the last trial was not dispatched.
	recalled bool
}

type remembered struct {
	key   uint64
	score Score
}

const memoryBits = 14

// NewWhole returns one that Load must still fill.
func NewWhole(p *Problem, like *Solution) *Whole {
	w := &Whole{
		solution: like.Clone(), e: NewEvaluator(p), starts: make([]int32, p.M),
		units: make([]uint64, p.N), memory: make([]remembered, 1<<memoryBits),
	}
	for work := range p.Works {
		for k := range p.Works[work].Bids {
			w.bids = append(w.bids, p.bidKey(work, uint8(k)))
		}
	}
	return w
}

// Plan implements Incremental.
func (w *Whole) Plan() *Solution { return &w.solution }

// Choose implements Incremental.
func (w *Whole) Choose(work int, bid uint8) {
	p := w.e.p
	w.units[work%p.N] += w.bids[p.first[work]+int32(bid)] - w.bids[p.first[work]+int32(w.solution.Bids[work])]
	w.solution.Bids[work] = bid
}

// Worth implements Incremental.
func (w *Whole) Worth() float64 { return w.score.Profit }

// Start implements Incremental.
func (w *Whole) Start(trade int) int32 { return w.starts[trade] }

// Excess returns that of the last trial, which no shortcut knows.
func (w *Whole) Excess() float64 { return w.tried.Excess }

// Recalled reports whether the last trial took no time.
func (w *Whole) Recalled() bool { return w.recalled }

// Load implements Incremental.
func (w *Whole) Load(s *Solution, e *Evaluator) {
	w.solution.Set(s)
	for u := range w.units {
		w.units[u] = e.p.unitKey(u)
		for work := u; work < len(s.Bids); work += e.p.N {
			w.units[u] += w.bids[e.p.first[work]+int32(s.Bids[work])]
		}
	}
	w.Refit(e)
}

// Refit keeps the evaluator's limit on free arrivals, which a move changes little.
func (w *Whole) Refit(e *Evaluator) {
	w.latest, w.score = e.Latest, e.last
	w.noteStarts(e)
}

// Try implements Incremental.
func (w *Whole) Try(Change, float64) float64 {
	key := w.key()
	known := &w.memory[key>>(64-memoryBits)]
	w.recalled = known.key == key && ablation.Memory.On()
	if !w.recalled {
		*known = remembered{key, w.e.EvaluateWithin(&w.solution, w.latest)}
	}
	w.tried = known.score
	if !w.tried.Usable() {
		return Hopeless
	}
	return w.tried.Profit
}

// Commit implements Incremental.
func (w *Whole) Commit(Change) {
	if w.recalled && w.tried == w.score {
		return
	}
	if w.recalled {
		w.e.EvaluateWithin(&w.solution, w.latest)
	}
	w.score = w.tried
	w.noteStarts(w.e)
}

func (w *Whole) noteStarts(e *Evaluator) {
	for _, t := range e.p.Movable {
		w.starts[t] = e.Start(int(t))
	}
}

// key is equal for solutions that differ only in which of some identical blocks stands where.
func (w *Whole) key() uint64 {
	s := &w.solution
	key := uint64(w.latest)
	for t, day := range s.Arrivals {
		key = mix(key, uint64(day)<<8|uint64(s.Crews[t]))
	}
	for _, u := range s.Order {
		key = mix(key, w.units[u])
	}
	return key
}

func mix(key, value uint64) uint64 {
	key = (key ^ value) * 0x9E3779B97F4A7C15
	return key ^ key>>29
}

// bidKey is a bid's part in the key of its unit.
func (p *Problem) bidKey(work int, k uint8) uint64 {
	bid := &p.Works[work].Bids[k]
	key := mix(mix(uint64(work/p.N+1), uint64(bid.Days)<<32|uint64(uint32(bid.Lag))), uint64(bid.Release))
	if bid.Begun {
		key = mix(key, uint64(work+1))
	}
	return mix(mix(key, math.Float64bits(bid.Cost)), math.Float64bits(bid.Value))
}

// unitKey is the rest of it.
func (p *Problem) unitKey(u int) uint64 {
	key := mix(mix(uint64(min(p.next[u], 0)+2), uint64(p.clauses[u].Deadline)), math.Float64bits(p.clauses[u].Rate))
	if p.sales != nil {
		key = mix(key, uint64(p.sales.agreed[u]))
	}
	return mix(key, math.Float64bits(p.Payments[u]))
}
