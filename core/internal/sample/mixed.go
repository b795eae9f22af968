package sample

import (
	"fmt"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Mixed returns a valid project, with a plan, that mixes Random's rules with those of version 2, but for progress.
// Each of its packages has a contender. The plan may depart from pins and packages.
func Mixed(seed uint64, most Size) *model.Project {
	p, d := Random(seed, most), NewDice(^seed)
	d.payments(p)
	for t := range p.Trades {
		d.trade(&p.Trades[t], t)
	}
	for u := range p.Units {
		d.unit(&p.Units[u], p.Terms.Pricing)
	}
	dropUnwinnablePackages(p)
	if d.OneIn(2) {
		p.Risk = d.risk()
	}
	p.Plan = new(d.Plan(p))
	return p
}

func (d Dice) payments(p *model.Project) {
	if p.Calendar != nil && !d.OneIn(3) {
		p.Terms.Billing = model.CalendarMonths
	}
	if p.Terms.Pricing == model.Fixed && d.OneIn(3) {
		p.Terms.Valuation = model.OnCompletion
	}
	p.Terms.CostDelayPeriods = int(d.oneOf(0, 0, 1, 5))
	p.Terms.RetentionEarlyPercent = d.oneOf(0, 0, 50, 100)
}

func (d Dice) trade(trade *model.Trade, t int) {
	if d.OneIn(2) {
		var links []model.Link
		for range min(t, 1) * d.IntN(4) {
			links = append(links, model.Link{Trade: d.IntN(t), StartStart: d.OneIn(3), Lag: int(d.oneOf(0, 0, 3, 9, -4))})
		}
		trade.After = model.Follow(links...)
	}
	if d.OneIn(2) {
		trade.MinCrews, trade.MaxCrews = int(d.oneOf(0, 0, 2)), d.Between(2, 3)
	}
	if d.OneIn(3) {
		trade.Award = model.AsPackage
	}
	trade.CrewCost, trade.UnitWaitCostPerDay = d.oneOf(0, 0, 700, 3000.5), d.oneOf(0, 0, 0, 80)
	trade.PacePercent, trade.NotBefore = int(d.oneOf(0, 0, 0, 10, 75, 130)), d.sometimes(5, 50)
	if trade.OwnRisk = d.OneIn(4); trade.OwnRisk {
		trade.Risk = d.risk()
	}
}

func (d Dice) risk() model.Risk {
	return model.Risk{FasterPercent: d.oneOf(0, 20), SlowerPercent: d.oneOf(0, 30, 150), SharedPercent: d.oneOf(0, 50, 100)}
}

// sometimes returns 0 but once in n times, and then a day before limit.
func (d Dice) sometimes(n, limit int) int {
	if d.OneIn(n) {
		return d.IntN(limit)
	}
	return 0
}

func (d Dice) unit(unit *model.Unit, pricing model.Pricing) {
	unit.NotBefore = d.sometimes(5, 60)
	sold := pricing == model.Fixed && d.OneIn(4)
	if sold {
		unit.CompletionPayment = new(d.money(90000))
	}
	for t := range unit.Works {
		work := &unit.Works[t]
		if work.NotBefore = d.sometimes(10, 80); sold && d.OneIn(2) {
			work.Price = nil
		}
		// Odd trades name their bidders, and list them in any order.
		for k, firm := range d.Perm(len(work.Modes) * (t % 2)) {
			work.Modes[k].Name = fmt.Sprintf("Firm %c", 'A'+firm)
		}
	}
}

func dropUnwinnablePackages(p *model.Project) {
	for t := range p.Trades {
		if _, err := p.Contenders(t); err != nil {
			p.Trades[t].Award, p.Trades[t].OrderedFrom = model.ByWork, ""
		}
	}
}

// Started returns a Mixed project part of the way in. Its records follow another plan, and now and then none:
// out of sequence, by a crew that has left, or at another cost.
func Started(seed uint64, most Size) *model.Project {
	return NewDice(seed + 1<<32).start(Mixed(seed, most))
}

func (d Dice) start(p *model.Project) *model.Project {
	built, err := evaluate.Plan(p, d.Plan(p))
	if err != nil {
		panic(err)
	}
	today := d.IntN(built.Duration + 10)
	p.Progress = &model.Progress{StatusDay: today}
	for u, works := range built.Works {
		for t, work := range works {
			if today > 0 && d.OneIn(8) {
				work.Start, work.Crew = d.IntN(today), d.IntN(4)
				work.Finish = work.Start + d.Between(1, 20)
			}
			if work.Absent() || work.Start >= today || d.OneIn(10) {
				continue
			}
			actual := &model.Actual{Mode: work.Mode, Crew: work.Crew, Start: work.Start, Finish: work.Finish}
			if work.Finish > today {
				actual.Finish, actual.RemainingDays = 0, work.Finish-today
			}
			if d.OneIn(6) {
				actual.Cost = new(d.money(25000))
			}
			p.Units[u].Works[t].Actual = actual
		}
	}
	dropUnwinnablePackages(p)
	return p
}
