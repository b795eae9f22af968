package main

import (
	"fmt"
	"strings"

	"crewflow/core/model"
)

// milp is a position-based model, in LP format, of a fixed-price project with no rates, in
// which every unit has every work and a deadline, and the last trade finishes it.
//
//	x_u_k      unit u is built k-th          y_u_k_t_m  and trade t uses mode m there
//	s_k_t, f_k_t  start and finish           late_u_k   days late, borne by the unit at k
//
// Starts are free, so the model covers flexible timing.
type milp struct {
	strings.Builder
	p *model.Project
}

func (m *milp) add(format string, values ...any) { fmt.Fprintf(m, format, values...) }

func (m *milp) eachPlacement(visit func(u, k int)) {
	for u := range m.p.Units {
		for k := range m.p.Units {
			visit(u, k)
		}
	}
}

func (m *milp) eachBid(u, k, t int, visit func(variable string, mode model.Mode)) {
	for i, mode := range m.p.Units[u].Works[t].Modes {
		visit(fmt.Sprintf("y_%d_%d_%d_%d", u, k, t, i), mode)
	}
}

// writeMILP returns the model, and the income from which its cost is taken to give the profit.
func writeMILP(p *model.Project) (text string, income float64) {
	m := &milp{p: p}
	m.objective()
	m.add("\nSubject To\n")
	m.assignment()
	m.schedule()
	m.lateness()
	m.add("Binary\n")
	m.eachPlacement(func(u, k int) {
		m.add(" x_%d_%d\n", u, k)
		for t := range p.Trades {
			m.eachBid(u, k, t, func(y string, _ model.Mode) { m.add(" %s\n", y) })
		}
	})
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			income += *work.Price
		}
	}
	return m.String() + "End\n", income
}

// objective charges idle cost on each trade's whole span, and gives it back for the days worked.
func (m *milp) objective() {
	last := len(m.p.Units) - 1
	m.add("Minimize\n cost:")
	m.eachPlacement(func(u, k int) {
		m.add(" %+f late_%d_%d\n", m.p.Units[u].LatePenaltyPerDay, u, k)
		for t, trade := range m.p.Trades {
			m.eachBid(u, k, t, func(y string, mode model.Mode) {
				m.add(" %+f %s\n", mode.Cost-trade.IdleCostPerDay*float64(mode.Days), y)
			})
		}
	})
	for t, trade := range m.p.Trades {
		rate := trade.IdleCostPerDay
		if t == len(m.p.Trades)-1 {
			rate += m.p.Terms.IndirectCostPerDay
		}
		m.add(" %+f f_%d_%d %+f s_0_%d\n", rate, last, t, -trade.IdleCostPerDay, t)
	}
}

func (m *milp) assignment() {
	for i := range m.p.Units {
		var places, units string
		for j := range m.p.Units {
			places, units = places+fmt.Sprintf(" + x_%d_%d", i, j), units+fmt.Sprintf(" + x_%d_%d", j, i)
		}
		m.add("%s = 1\n%s = 1\n", places, units)
	}
	m.eachPlacement(func(u, k int) {
		for t := range m.p.Trades {
			m.eachBid(u, k, t, func(y string, _ model.Mode) { m.add(" + %s", y) })
			m.add(" - x_%d_%d = 0\n", u, k)
		}
	})
}

func (m *milp) schedule() {
	for k := range m.p.Units {
		for t := range m.p.Trades {
			for u := range m.p.Units {
				m.eachBid(u, k, t, func(y string, mode model.Mode) { m.add(" + %d %s", mode.Days, y) })
			}
			m.add(" + s_%d_%d - f_%d_%d = 0\n", k, t, k, t)
			if k > 0 {
				m.add(" s_%d_%d - f_%d_%d >= 0\n", k, t, k-1, t)
			}
			if t > 0 {
				for u, unit := range m.p.Units {
					m.add(" %+d x_%d_%d", -unit.Works[t-1].LagAfter, u, k)
				}
				m.add(" + s_%d_%d - f_%d_%d >= 0\n", k, t, k, t-1)
			}
		}
	}
}

func (m *milp) lateness() {
	horizon := 0
	for _, unit := range m.p.Units {
		for _, work := range unit.Works {
			longest := 0
			for _, mode := range work.Modes {
				longest = max(longest, mode.Days)
			}
			horizon += longest + max(0, work.LagAfter)
		}
	}
	for k := range m.p.Units {
		for u, unit := range m.p.Units {
			m.add(" + late_%d_%d + %d x_%d_%d", u, k, *unit.Deadline, u, k)
		}
		m.add(" - f_%d_%d >= 0\n", k, len(m.p.Trades)-1)
	}
	m.eachPlacement(func(u, k int) {
		m.add(" late_%d_%d %+d x_%d_%d <= 0\n", u, k, *m.p.Units[u].Deadline-horizon, u, k)
	})
}
