package main

import (
	"fmt"
	"math"
	"slices"
	"time"

	"crewflow/core/internal/ablation"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// ablation switches off each shortcut and search loop in turn, on a job that it is there for.
func (b *bench) ablation() error {
	seeds := b.count(5)
	table(fmt.Sprintf("`auto` with %s. The loss is that of the mean profit without the part, in percent. The spread is that between seeds with it.",
		counted(seeds, "seed")), "Part", "Job", "Time", "Loss without it", "Spread")
	for _, c := range []struct {
		project *model.Project
		budget  time.Duration
		parts   []ablation.Part
	}{
		{wholeSite("village-42"), 5 * time.Second, []ablation.Part{ablation.Race, ablation.Memory, ablation.Learning}},
		{sample.Case("estate-24.json"), 3 * time.Second, []ablation.Part{ablation.LineEvaluator, ablation.Tempering}},
		{withOvertaking(sample.Case("estate-24.json")), 3 * time.Second, []ablation.Part{ablation.InOrder}},
		{largeEstate(600), 10 * time.Second, []ablation.Part{ablation.Windows}},
		{sample.Case("fixed-50x10.json"), time.Second, []ablation.Part{ablation.Splicing}},
		{sample.Taillard(50, 20, 1539989115), 2 * time.Second, []ablation.Part{ablation.IteratedGreedy}},
		{dueShop(), 2 * time.Second, []ablation.Part{ablation.ShopEvaluator, ablation.Beam}},
		{sample.Case("continuous-50x10.json"), 5 * time.Second, []ablation.Part{ablation.ChainEvaluator, ablation.Ends}},
	} {
		options := solve.Options{Time: c.budget, Workers: workers}
		with, err := runner(b.native).repeat(c.project, options, seeds)
		if err != nil {
			return err
		}
		profit := mean(with.profits())
		spread := 100 * (slices.Max(with.profits()) - slices.Min(with.profits())) / math.Abs(profit)
		for _, part := range c.parts {
			ablation.Off = part
			without, err := runner(b.native).repeat(c.project, options, seeds)
			ablation.Off = ""
			if err != nil {
				return err
			}
			row(string(part), c.project.Name, seconds(c.budget.Seconds()), percent(mean(without.gaps(profit))), percent(spread))
		}
	}
	return nil
}

func withOvertaking(p *model.Project) *model.Project {
	p.Name, p.Overtaking = p.Name+", with overtaking", true
	return p
}

// dueShop is a flow shop whose profit is minus its total tardiness.
func dueShop() *model.Project {
	p, dice := sample.Taillard(100, 20, 1), sample.NewDice(1)
	p.Name, p.Terms.IndirectCostPerDay = "Shop of 100×20 with deadlines", 0
	for u := range p.Units {
		p.Units[u].Deadline, p.Units[u].LatePenaltyPerDay = new(dice.Between(2000, 5000)), 1
	}
	return p
}
