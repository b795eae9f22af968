package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func (b *bench) nativeSites() error { return b.sites(b.native, 1) }

func (b *bench) browserSites() error { return b.sites(b.inBrowser, 3) }

func (b *bench) sites(run runner, slower int) error {
	cases, err := bestKnown("sites")
	if err != nil {
		return err
	}
	slices.SortFunc(cases, func(a, b known) int { return strings.Compare(a.Case, b.Case) })
	seeds := b.count(10)
	table(fmt.Sprintf("`auto` with free timing and %s. Gaps are in percent below the best known profit; a negative gap beats it. "+
		"A good plan is one within 2 %% of it.", counted(seeds, "seed")),
		"Site", "Time", "Best known", "Mean gap", "Worst gap", "Best found", "Gap at 0.5 s, median", "First good plan, median")
	for _, k := range cases {
		project, budget := sample.Case(k.Case), time.Duration(3*slower)*time.Second
		if len(project.Units) > 24 {
			budget = time.Duration(10*slower) * time.Second
		}
		runs, err := run.repeat(project, solve.Options{Algorithm: solve.Auto, Timing: solve.Free, Time: budget, Workers: workers}, seeds)
		if err != nil {
			return err
		}
		gaps := runs.gaps(k.Profit)
		row(strings.TrimSuffix(k.Case, ".json"), seconds(budget.Seconds()), money(k.Profit), percent(mean(gaps)), percent(slices.Max(gaps)),
			money(slices.Max(runs.profits())), percent(median(runs.stoppedAt(0.5).gaps(k.Profit))), runs.reach(k.Profit-0.02*math.Abs(k.Profit)))
	}
	return nil
}

// largeEstate has so many plots, each a copy of one of estate-60's. As there, the deadlines are
// spread over the whole job, and some plots are released only in its first half.
func largeEstate(plots int) *model.Project {
	p, dice := sample.Case("estate-60.json"), sample.NewDice(uint64(plots))
	houses := p.Units
	p.Name, p.Units, p.Plan = fmt.Sprint("Estate of ", plots), nil, nil
	for u := range plots {
		unit := houses[dice.IntN(len(houses))].Clone()
		unit.Name, unit.Deadline = fmt.Sprint("Plot ", u+1), new(dice.Between(105, 105+13*plots/2))
		if unit.NotBefore > 0 {
			unit.NotBefore = dice.Between(1, 3*plots)
		}
		p.Units = append(p.Units, unit)
	}
	return p
}

func (b *bench) largeSite() error { return b.againstLongSearch(largeEstate(600), 30*time.Second) }

func (b *bench) againstLongSearch(project *model.Project, budget time.Duration) error {
	short, long := solve.Options{Algorithm: solve.Auto, Time: budget, Workers: workers}, solve.Options{Time: 10 * time.Minute, Workers: workers}
	if b.quick {
		short.Time, long.Time = 3*time.Second, 20*time.Second
	}
	short.Time, long.Time = cmp.Or(b.short, short.Time), cmp.Or(b.long, long.Time)
	yardstick, err := b.native(project, long)
	if err != nil {
		return err
	}
	table(fmt.Sprintf("`auto` for %g s on the generated %q. Gaps are in percent below %s, which one native search of %g s reaches.",
		short.Time.Seconds(), project.Name, money(yardstick.Result.Profit), long.Time.Seconds()), "Where", "Seeds", "Mean gap", "Worst gap", "Memory a worker")
	for _, where := range b.bothPlaces(b.count(3), 1) {
		runs, err := where.run.repeat(project, short, where.seeds)
		if err != nil {
			return err
		}
		gaps := runs.gaps(yardstick.Result.Profit)
		row(where.name, fmt.Sprint(where.seeds), percent(mean(gaps)), percent(slices.Max(gaps)), runs.memory())
	}
	return nil
}

// hardTerms measures the terms that tie every work to every other: a continuous trade and a credit limit.
func (b *bench) hardTerms() error {
	best, err := bestKnownFor("continuous-50x10")
	if err != nil {
		return err
	}
	seeds := b.count(10)
	table(fmt.Sprintf("`auto` with %s. The best known profit of `continuous-50x10` is %s. A credit limit is nine tenths of the peak debt of the plan found without one.",
		counted(seeds, "seed"), money(best)), "Case", "Time", "Within the limit", "Lowest profit", "Highest profit", "Plans/s, a worker")
	for _, c := range []struct {
		name    string
		limited bool
		budget  time.Duration
	}{{"continuous-50x10", false, 5 * time.Second}, {"fixed-20x7", true, time.Second}, {"estate-24", true, 3 * time.Second}} {
		project, options := sample.Case(c.name+".json"), solve.Options{Algorithm: solve.Auto, Time: c.budget, Workers: workers}
		if c.limited {
			unlimited, err := solve.Run(b.ctx, project, options)
			if err != nil {
				return err
			}
			c.name, project.Terms.CreditLimit = c.name+", limited", new(math.Round(0.9*unlimited.Best.PeakDebt))
		}
		runs, err := runner(b.native).repeat(project, options, seeds)
		if err != nil {
			return err
		}
		row(c.name, seconds(c.budget.Seconds()), runs.within(), money(slices.Min(runs.profits())), money(slices.Max(runs.profits())), rate(runs[0]))
	}
	return nil
}
