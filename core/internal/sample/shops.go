package sample

import (
	"slices"

	"crewflow/core/model"
)

// Shop returns a project that loses 1 a day, from each unit's days in each trade. Every work has one bid, at no cost.
func Shop(days ...[]int) *model.Project {
	p := Taillard(len(days), len(days[0]), 1)
	for u, row := range days {
		for t, length := range row {
			p.Units[u].Works[t].Modes[0].Days = length
		}
	}
	return p
}

// WithBids gives every work of a trade the same bids.
func WithBids(p *model.Project, trade int, bids ...model.Mode) *model.Project {
	for _, unit := range p.Units {
		unit.Works[trade].Modes = bids
	}
	return p
}

// SlowAndFast is a Shop of one trade, in which each work takes 10 days for nothing or 6 days for 1.
func SlowAndFast(units int) *model.Project {
	return WithBids(Shop(slices.Repeat([][]int{{1}}, units)...), 0, model.Mode{Days: 10}, model.Mode{Days: 6, Cost: 1})
}

// TwoPackages is a Shop of four units. Each of two trades takes 10 days a unit, with one crew or two at 8 each.
func TwoPackages() *model.Project {
	p := Shop(slices.Repeat([][]int{{10, 10}}, 4)...)
	for t := range p.Trades {
		p.Trades[t].Award, p.Trades[t].MaxCrews, p.Trades[t].CrewCost = model.AsPackage, 2, 8
	}
	return p
}
