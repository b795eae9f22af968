package sample

import (
	"fmt"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// Whole returns a valid project, with a plan, that mixes all the rules but progress. Its rules do not conflict, and
// its ties run in no circle while blocks stand together. The plan may depart from the other rules.
func Whole(seed uint64, most Size) *model.Project {
	p, d := Mixed(seed, most), NewDice(seed+2<<32)
	p.Overtaking = d.OneIn(2)
	if d.OneIn(2) {
		p.Terms.DebtMeasured = model.BeforeReceipts
	}
	d.teams(p)
	d.daysOff(p)
	d.blocks(p)
	d.plant(p)
	d.siteWorks(p)
	d.sums(p)
	d.variations(p)
	p.Plan = new(d.Plan(p))
	d.ties(p)
	d.orders(p)
	resolveConflicts(p)
	return p
}

// Running returns a Whole project part of the way in, with records as Started has them.
func Running(seed uint64, most Size) *model.Project {
	d := NewDice(seed + 3<<32)
	p := d.start(Whole(seed, most))
	today := p.StatusDay()
	for i := range p.SiteWorks {
		if today > 0 && !d.OneIn(3) {
			actual := &model.Actual{Start: d.IntN(today), RemainingDays: d.Between(1, 9)}
			if d.OneIn(2) {
				actual.Finish, actual.RemainingDays = d.Between(actual.Start+1, today), 0
			}
			if d.OneIn(4) {
				actual.Cost = new(d.money(9000))
			}
			p.SiteWorks[i].Actual = actual
		}
	}
	if p.Validate() != nil { // a saving is more than a recorded cost
		p.Variations = slices.DeleteFunc(p.Variations, func(v model.Variation) bool { return v.Cost < 0 })
	}
	resolveConflicts(p)
	return p
}

// stoppable returns a trade that is not continuous, or false.
func (d Dice) stoppable(p *model.Project) (int, bool) {
	t := d.IntN(len(p.Trades))
	return t, !p.Trades[t].Continuous
}

func (d Dice) teams(p *model.Project) {
	for t := 1; t < len(p.Trades); t++ {
		trade, lead := &p.Trades[t], p.Lead(d.IntN(t))
		if !d.OneIn(3) || trade.Continuous || p.Trades[lead].Continuous {
			continue
		}
		trade.SameCrewsAs, trade.Award = lead+1, model.ByWork
		trade.MinCrews, trade.MaxCrews, trade.CrewCost, trade.IdleCostPerDay = 0, 0, 0, 0
		for u := range p.Units {
			bids := p.Units[u].Works[t].Modes
			for k, firm := range d.Perm(len(bids)) {
				bids[k].Name = []string{"", fmt.Sprintf("Firm %c", 'A'+firm)}[lead%2]
			}
		}
	}
}

func (d Dice) daysOff(p *model.Project) {
	if p.Calendar == nil || d.OneIn(4) {
		return
	}
	for month := range p.Calendar.Weather {
		p.Calendar.Weather[month] = int(d.oneOf(0, 1, 4, 9, 9, 31))
	}
	p.Calendar.Weather[6] = 0
	for t := range p.Trades {
		p.Trades[t].Outdoor = !p.Trades[t].Continuous && d.OneIn(2)
	}
	for range d.IntN(4) {
		if t, ok := d.stoppable(p); ok {
			from := p.Calendar.Start + model.Date(d.Between(-5, 90))
			p.Calendar.DaysOff = append(p.Calendar.DaysOff, model.DaysOff{Trade: t, From: from, To: from + model.Date(d.IntN(15))})
		}
	}
}

func (d Dice) blocks(p *model.Project) {
	blocks, phases, phaseOf := d.OneIn(2), d.OneIn(3), []int{d.IntN(3), d.IntN(3)}
	for u := range p.Units {
		unit, phase := &p.Units[u], d.IntN(3)
		if b := d.IntN(4); blocks && b < len(phaseOf) {
			unit.Block, phase = fmt.Sprint("Block ", b+1), phaseOf[b]
		}
		if phases && phase > 0 {
			unit.Phase = phase + 1
		}
	}
	p.KeepOrder = d.OneIn(8)
}

// blocksTogether moves each unit of a block up behind the block's earlier ones.
func blocksTogether(p *model.Project, order []int) []int {
	rank, first := make([]int, len(order)), map[string]int{}
	for position, u := range order {
		label := p.Units[u].Block
		if _, known := first[label]; !known || label == "" {
			first[label] = position
		}
		rank[u] = first[label]
	}
	slices.SortStableFunc(order, func(a, b int) int { return rank[a] - rank[b] })
	return order
}

// ties keeps those that run in no circle. With blocks together, that does not depend on their order.
func (d Dice) ties(p *model.Project) {
	for range d.IntN(2) * d.Between(1, 4) {
		p.Ties = append(p.Ties, model.Tie{
			Trade: d.IntN(len(p.Trades)), After: d.IntN(len(p.Trades)), Back: int(d.oneOf(0, 0, 1, 1, 2, -1, -3)),
			StartStart: d.OneIn(4), Lag: int(d.oneOf(0, 0, 4, -2)),
		})
		if _, err := evaluate.Plan(p, *p.Plan); err != nil {
			p.Ties = append([]model.Tie(nil), p.Ties[:len(p.Ties)-1]...)
		}
	}
}

func (d Dice) plant(p *model.Project) {
	for i := range int(d.oneOf(0, 0, 1, 2)) {
		plant := model.Plant{Name: fmt.Sprint("Plant ", i+1), WorksAtOnce: d.Between(1, 3)}
		for t := range p.Trades {
			if !p.Trades[t].Continuous && !d.OneIn(3) {
				plant.Trades = append(plant.Trades, t)
			}
		}
		if plant.Trades != nil {
			p.Plant = append(p.Plant, plant)
		}
	}
}

func (d Dice) siteWorks(p *model.Project) {
	for i := range d.IntN(2) * d.Between(1, 3) {
		work := model.SiteWork{
			Name: fmt.Sprint("Site work ", i+1), Days: int(d.oneOf(1, 6, 15, 90)), Cost: d.money(9000), Price: d.oneOf(0, 7000), NotBefore: d.sometimes(3, 40),
		}
		if i > 0 && d.OneIn(2) {
			work.After = []int{d.IntN(i)}
		}
		if !d.OneIn(3) {
			work.BeforeUnits = d.Perm(len(p.Units))[:d.IntN(len(p.Units)+1)]
			slices.Sort(work.BeforeUnits)
		}
		if d.OneIn(2) {
			work.BeforeTrade = new(d.IntN(len(p.Trades)))
		}
		p.SiteWorks = append(p.SiteWorks, work)
	}
}

func (d Dice) sums(p *model.Project) {
	for i := range d.sometimes(2, 3) {
		p.Hires = append(p.Hires, model.Hire{
			Name: fmt.Sprint("Hire ", i+1), From: d.IntN(len(p.Trades)), To: d.IntN(len(p.Trades)), CostPerDay: d.money(90), FreeDays: d.sometimes(2, 12),
		})
	}
	for i := range d.sometimes(2, 3) {
		p.Payments = append(p.Payments, model.Payment{Name: fmt.Sprint("Payment ", i+1), Amount: d.money(50000), Day: d.sometimes(2, 300)})
	}
	if p.Terms.Pricing != model.Fixed || d.OneIn(3) {
		return
	}
	p.Sales = &model.Sales{EveryDays: d.oneOf(0.01, 2.5, 6.29, 40), Opens: d.sometimes(2, 90), NoticeDays: d.sometimes(2, 12)}
	for u := range p.Units {
		unit := &p.Units[u]
		if d.OneIn(2) {
			unit.CompletionPayment = new(d.money(90000))
		}
		if unit.CompletionPayment != nil && d.OneIn(4) {
			unit.SaleDay = new(d.IntN(150))
		}
	}
}

func (d Dice) variations(p *model.Project) {
	for i := range d.sometimes(2, 5) {
		p.Variations = append(p.Variations, model.Variation{
			Name: fmt.Sprint("Variation ", i+1), Unit: d.IntN(len(p.Units)), Trade: d.IntN(len(p.Trades)),
			Days: int(d.oneOf(0, 2, 7, -3, -25)), Cost: d.oneOf(0, 1500.5, -300), Price: d.oneOf(0, 2200, -200), Approved: d.OneIn(2),
		})
		if p.Validate() != nil {
			p.Variations = append([]model.Variation(nil), p.Variations[:len(p.Variations)-1]...)
		}
	}
}

func (d Dice) orders(p *model.Project) {
	if d.OneIn(4) {
		p.Withdrawn = []string{fmt.Sprintf("Firm %c", 'A'+d.IntN(3))}
	}
	for _, t := range p.Leads() {
		if t%2 == 1 && d.OneIn(4) {
			p.Trades[t].OrderedFrom = fmt.Sprintf("Firm %c", 'A'+d.IntN(2))
		}
		if d.OneIn(6) {
			p.Trades[t].PinnedCrews = d.Between(p.Trades[t].CrewRange())
		}
	}
}

// resolveConflicts drops rules until a search would not be refused.
func resolveConflicts(p *model.Project) {
	dropUnwinnablePackages(p)
	if p.ValidateAwards() != nil {
		p.Withdrawn = nil
		dropUnwinnablePackages(p)
	}
	for _, drop := range []func(*model.Unit){
		func(u *model.Unit) { u.PinnedPosition = nil },
		func(u *model.Unit) { u.Phase = 0 },
	} {
		if p.Conflicts(*p.Plan) == nil {
			return
		}
		for u := range p.Units {
			drop(&p.Units[u])
		}
	}
}
