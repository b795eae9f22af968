package examples

import (
	"strconv"

	"crewflow/core/model"
)

// Estate is 24 plots of three house types, built for a housing association that pays by the month.
func Estate() *model.Project {
	// Each trade has a cheap firm, a middling one and a quick one.
	let := func(name string, gangs int, gangCost, idleCost, days, cost float64, cheap, middling, quick string, after ...model.Link) craft {
		trade := model.Trade{Name: name, MaxCrews: gangs, CrewCost: gangCost, IdleCostPerDay: idleCost, Award: model.AsPackage}
		if after != nil {
			trade.After = model.Follow(after...)
		}
		return craft{trade, days, cost, 0, []offer{{cheap, 1.25, 0.96}, {middling, 1, 1}, {quick, 0.75, 1.09}}}
	}
	const slab, roof, plumbing, electrics = 1, 3, 4, 5
	crafts := []craft{
		let("Groundworks", 2, 3500, 380, 7, 17_000, "Clayfoot Civils", "Trenchard Plant", "Swiftdig"),
		let("Slab", 2, 2000, 220, 5, 9000, "Levelstone", "Pourwell Floors", "Beam & Block Co"),
		let("Brickwork", 5, 1500, 260, 18, 27_000, "Quoin Brothers", "Redcourse", "Trowel & Line", model.Link{Trade: slab, Lag: 3}),
		let("Roof", 3, 3000, 320, 8, 14_000, "Ridgeley Roofing", "Tile & Batten", "Topout"),
		let("Plumbing", 2, 1200, 160, 7, 9500, "Copperbend", "Warmrun Heating", "Flowfit"),
		let("Electrics", 2, 1200, 160, 6, 7000, "Brightloop", "Ohmstead", "Sparkline Services", model.Link{Trade: roof}),
		let("Plaster", 3, 900, 150, 8, 8000, "Hawk & Float", "Skimworth", "Dryline Direct", model.Link{Trade: plumbing}, model.Link{Trade: electrics}),
		let("Joinery", 3, 1200, 170, 9, 13_000, "Mortise Lane", "Dovetail Fit-out", "Kitform"),
		let("Decoration", 3, 600, 110, 7, 5000, "Secondcoat", "Cutline Painters", "Sprayday", model.Link{Trade: 7, StartStart: true, Lag: 6}),
		let("Drive and garden", 2, 1800, 180, 5, 7500, "Turf & Kerb", "Greenverge", "Pavewise", model.Link{Trade: roof, Lag: 5}),
	}
	crafts[roof].trade.UnitWaitCostPerDay = 60
	// A type's sizes follow the trades: a bungalow is mostly foundation and roof.
	types := []struct {
		name  string
		sizes []float64
	}{
		{"Semi-detached", []float64{0.85, 0.85, 0.9, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 0.7}},
		{"Detached", []float64{1.2, 1.15, 1.3, 1.2, 1.3, 1.25, 1.3, 1.35, 1.3, 1.4}},
		{"Bungalow", []float64{1.35, 1.4, 0.7, 1.5, 0.85, 0.85, 0.8, 0.8, 0.8, 1.2}},
	}
	p := &model.Project{
		Name: "Housing estate (invented example)", Currency: "GBP", Trades: tradesOf(crafts), Calendar: calendar(),
		Risk: model.Risk{FasterPercent: 10, SlowerPercent: 35, SharedPercent: 50},
		Terms: model.Terms{
			Pricing: model.Fixed, Billing: model.CalendarMonths, PeriodDays: 21, PeriodsPerYear: 12, IndirectCostPerDay: 950, LoanPercentPerYear: 8.5,
			PaymentDelayPeriods: 1, CostDelayPeriods: 1, PenaltyDelayPeriods: 1, RetentionPercent: 5, RetentionEarlyPercent: 50, RetentionDelayPeriods: 12,
		},
	}
	// The plots are handed over in three phases of eight, and the last phase is released late.
	for i, digit := range "001100220110022011102200" {
		kind, phase := types[digit-'0'], i/8
		unit := model.Unit{Name: "Plot " + strconv.Itoa(i+1), Type: kind.name, Deadline: new(150 + 60*phase), LatePenaltyPerDay: 70, NotBefore: 90 * (phase / 2)}
		for t, size := range kind.sizes {
			unit.Works = append(unit.Works, crafts[t].work(size, 1.33))
		}
		p.Units = append(p.Units, unit)
	}
	// The starting plan is the estimator's habit: the cheapest firms, and a second and third gang of bricklayers.
	p.Plan = new(p.StartingPlan())
	p.Plan.Crews = []int{1, 1, 3, 1, 1, 1, 1, 1, 1, 1}
	return p
}
