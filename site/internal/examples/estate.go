package examples

import (
	"strconv"

	"crewflow/core/model"
)

// Estate is twelve houses of three types, sold off plan with a completion date each.
func Estate() *model.Project {
	crafts := []craft{
		{model.Trade{Name: "Groundworks", IdleCostPerDay: 420}, 9, 21_000, 3, []offer{{"One digger", 1, 1}, {"Two diggers", 0.65, 1.09}}},
		{model.Trade{Name: "Masonry", IdleCostPerDay: 560}, 16, 38_000, 0, []offer{{"One gang", 1, 1}, {"Larger gang", 0.8, 1.035}, {"Two gangs", 0.6, 1.11}}},
		{model.Trade{Name: "Roof", IdleCostPerDay: 380}, 8, 17_500, 0, []offer{{"Trusses", 1, 1}, {"Cut on site", 1.4, 0.94}, {"Roof panels", 0.6, 1.14}}},
		{model.Trade{Name: "Services", IdleCostPerDay: 340}, 12, 24_000, -2, []offer{{"One team", 1, 1}, {"Two teams", 0.7, 1.07}}},
		{model.Trade{Name: "Finishes", IdleCostPerDay: 300}, 15, 31_000, -3, []offer{{"Wet plaster", 1, 1}, {"Dry lining", 0.75, 1.04}}},
		{model.Trade{Name: "Drive and garden", IdleCostPerDay: 180}, 6, 8_500, 0, []offer{{"Usual crew", 1, 1}, {"Small crew", 1.7, 0.9}}},
	}
	// A type's sizes follow the trades: a bungalow is mostly foundation and roof, and a terraced house has no drive.
	sizes := map[string][]float64{
		"detached": {1.2, 1.3, 1.2, 1.25, 1.3, 1.4},
		"terraced": {0.8, 0.85, 0.75, 0.9, 0.9, 0},
		"bungalow": {1.35, 0.7, 1.5, 0.85, 0.8, 1.2},
	}
	plots := []struct {
		kind     string
		deadline int
	}{
		{"detached", 120}, {"detached", 200}, {"detached", 240}, {"terraced", 100}, {"terraced", 100}, {"terraced", 140},
		{"terraced", 140}, {"bungalow", 180}, {"bungalow", 160}, {"bungalow", 220}, {"detached", 240}, {"detached", 220},
	}
	p := &model.Project{
		Name: "Housing estate (invented example)", Currency: "GBP", Trades: tradesOf(crafts), Calendar: calendar(),
		Terms: model.Terms{
			Pricing: model.Fixed, PeriodDays: 21, PeriodsPerYear: 12, IndirectCostPerDay: 850, LoanPercentPerYear: 8.5,
			PaymentDelayPeriods: 1, PenaltyDelayPeriods: 1, RetentionPercent: 5, RetentionDelayPeriods: 6,
		},
	}
	for i, plot := range plots {
		unit := model.Unit{Name: "Plot " + strconv.Itoa(i+1) + ", " + plot.kind, Deadline: &plot.deadline, LatePenaltyPerDay: 150}
		for t, size := range sizes[plot.kind] {
			var work model.Work
			if size > 0 {
				work = crafts[t].work(size, 1.31)
			}
			unit.Works = append(unit.Works, work)
		}
		p.Units = append(p.Units, unit)
	}
	return p
}
