package proof

import (
	"math"

	"crewflow/core/internal/fast"
)

// heads are the earliest days possible when only the first positions of the order are known.
type heads struct {
	start []int32 // by work
	done  []int32 // by position
	free  []int32 // by trade, after the known positions
}

func newHeads(p *fast.Problem) heads {
	return heads{make([]int32, len(p.Works)), make([]int32, p.N), make([]int32, p.M)}
}

// fit schedules the known positions with the shortest bids, and each other unit as if it came next.
// It returns a day before which the project cannot end.
func (h *heads) fit(n *node, known int) int32 {
	p := n.p
	clear(h.free)
	var end int32
	for k, u := range n.Order {
		var ready, done int32
		for t := range p.M {
			work := p.Work(t, u)
			if work.Absent() {
				continue
			}
			start := max(ready, h.free[t])
			finish := start + work.MinDays
			h.start[t*p.N+int(u)], ready, done = start, finish+work.Bids[0].Lag, max(done, finish)
			if k < known {
				h.free[t] = finish
			}
		}
		h.done[k], end = done, max(end, done)
	}
	for t := range p.M {
		var soonest, busy int32 = math.MaxInt32, 0
		for _, u := range n.Order[known:] {
			if work := p.Work(t, u); !work.Absent() {
				soonest, busy = min(soonest, h.start[t*p.N+int(u)]), busy+work.MinDays
			}
		}
		if busy > 0 {
			end = max(end, soonest+busy)
		}
	}
	return end
}

// boundOrders bounds every plan that shares the known first positions of the order: each work
// earns the most it can from its earliest day on, no crew waits, and units are only as late as they must be.
func (r *relaxation) boundOrders(known int) float64 {
	p, h := r.p, &r.heads
	end := h.fit(r.node, known)
	if end > p.Horizon {
		return math.Inf(-1)
	}
	sum := r.overhead[end]
	for c := range p.Works {
		sum += r.earnsFrom[c][h.start[c]]
	}
	for k, u := range r.Order {
		// A deadline that follows the position binds a unit not yet known.
		if k < known || !p.ByPosition() {
			sum -= r.prices.Lateness(p.Clause(u, k), h.done[k])
		}
	}
	return r.scaled(sum, window{end, p.Horizon})
}
