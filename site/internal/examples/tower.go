package examples

import (
	"strconv"

	"crewflow/core/model"
)

// tower is fourteen floors. They can only go up in order, so each is pinned, and the search has the bids and the crews' days.
func tower() *model.Project {
	crafts := []craft{
		{model.Trade{Name: "Concrete frame", IdleCostPerDay: 1900}, 12, 148_000, 10, []offer{{"Hand-set forms", 1, 1}, {"Table forms", 0.75, 1.045}, {"Precast", 0.58, 1.13}}},
		{model.Trade{Name: "Façade", IdleCostPerDay: 1100, Continuous: true}, 9, 96_000, -2, []offer{{"Stick system", 1, 1}, {"Unitised", 0.6, 1.08}}},
		{model.Trade{Name: "Partitions", IdleCostPerDay: 600}, 8, 41_000, -3, []offer{{"One crew", 1, 1}, {"Small crew", 1.3, 0.95}, {"Two crews", 0.65, 1.08}}},
		{model.Trade{Name: "Services", IdleCostPerDay: 950}, 13, 112_000, 0, []offer{{"Built on site", 1, 1}, {"Prefabricated", 0.7, 1.04}}},
		{model.Trade{Name: "Screed", IdleCostPerDay: 450}, 4, 17_000, 8, []offer{{"Pumped", 1, 1}, {"Hand-laid", 2, 0.92}}},
		{model.Trade{Name: "Fit-out", IdleCostPerDay: 800}, 12, 88_000, 0, []offer{{"One crew", 1, 1}, {"Two crews", 0.7, 1.05}}},
	}
	const floors = 14
	p := &model.Project{
		Name: "Tower (invented example)", Currency: "EUR", Trades: tradesOf(crafts), Calendar: calendar(),
		Terms: model.Terms{
			Pricing: model.Fixed, PeriodDays: 21, PeriodsPerYear: 12, IndirectCostPerDay: 3400, LoanPercentPerYear: 7,
			PaymentDelayPeriods: 2, PenaltyDelayPeriods: 1, RetentionPercent: 5, RetentionDelayPeriods: 6, AdvancePercent: 5,
			CreditLimit: new(1_600_000.0),
		},
	}
	// The floors are handed over in three sections.
	sectionDeadlines := map[int]int{4: 130, 9: 190, floors - 1: 235}
	for floor := range floors {
		unit, size := model.Unit{Name: "Floor " + strconv.Itoa(floor), PinnedPosition: &floor}, 1.0
		if floor == 0 {
			unit.Name, size = "Ground floor", 1.4
		} else if floor >= floors-2 {
			size = 0.8
		}
		if deadline, ends := sectionDeadlines[floor]; ends {
			unit.Deadline, unit.LatePenaltyPerDay = &deadline, 1500
		}
		for _, c := range crafts {
			unit.Works = append(unit.Works, c.work(size, 1.235))
		}
		p.Units = append(p.Units, unit)
	}
	return p
}
