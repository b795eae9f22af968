package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func wholeSite(name string) *model.Project { return sample.Case("whole-sites/" + name + ".json") }

func (b *bench) nativeWhole() error { return b.wholeSites(b.native, 5*time.Second) }

func (b *bench) browserWhole() error { return b.wholeSites(b.inBrowser, 15*time.Second) }

func (b *bench) wholeSites(run runner, budget time.Duration) error {
	cases, err := bestKnown("whole-sites")
	if err != nil {
		return err
	}
	seeds := b.count(10)
	table(fmt.Sprintf("`auto` for %g s with free timing and %s. Gaps are in percent below the best known profit; a negative gap beats it.",
		budget.Seconds(), counted(seeds, "seed")),
		"Site", "Best known", "Mean gap", "Worst gap", "Best found", "Gap at 2 s, median", "at 3 s", "Plans/s, a worker", "Memory a worker")
	for _, k := range cases {
		name := strings.TrimSuffix(k.Case, ".json")
		runs, err := run.repeat(wholeSite(name), solve.Options{Algorithm: solve.Auto, Timing: solve.Free, Time: budget, Workers: workers}, seeds)
		if err != nil {
			return err
		}
		gaps := runs.gaps(k.Profit)
		at := func(seconds float64) string { return percent(median(runs.stoppedAt(seconds).gaps(k.Profit))) }
		row(name, money(k.Profit), percent(mean(gaps)), percent(slices.Max(gaps)), money(slices.Max(runs.profits())), at(2), at(3), rate(runs[0]), runs.memory())
	}
	return nil
}

// largeVillage is village-42 so many times over, each with its own three phases, roads and land, and later deadlines.
func largeVillage(times int) *model.Project {
	const phases, daysApart = 3, 190
	one, p := wholeSite("village-42"), wholeSite("village-42")
	p.Name, p.Units, p.SiteWorks, p.Payments, p.Plan = fmt.Sprint("Village of ", times*len(one.Units)), nil, nil, nil, nil
	for i := range times {
		part := one.Clone()
		for _, work := range part.SiteWorks {
			for k := range work.After {
				work.After[k] += i * len(one.SiteWorks)
			}
			if work.BeforeUnits == nil {
				work.BeforeUnits = one.StartingPlan().Order
			}
			for k := range work.BeforeUnits {
				work.BeforeUnits[k] += i * len(one.Units)
			}
			work.NotBefore += i * daysApart
			p.SiteWorks = append(p.SiteWorks, work)
		}
		for _, payment := range part.Payments {
			payment.Day += i * daysApart
			p.Payments = append(p.Payments, payment)
		}
		for _, unit := range part.Units {
			unit.Name, unit.Phase = fmt.Sprint("Plot ", len(p.Units)+1), unit.PhaseNumber()+i*phases
			if unit.Block != "" {
				unit.Block += fmt.Sprint(", part ", i+1)
			}
			if unit.Deadline != nil {
				*unit.Deadline += i * daysApart
			}
			p.Units = append(p.Units, unit)
		}
	}
	return p
}

func (b *bench) evaluation() error {
	table("One whole evaluation by the dispatcher, natively: the median of 200 batches of ten. A search changes the plan each time, "+
		"so that the processor cannot learn its branches; the second figure swaps two blocks first.",
		"Site", "Works", "The same plan", "After a swap", "For each work", "Allocations")
	for _, project := range []*model.Project{wholeSite("village-42"), wholeSite("tower-14"), largeVillage(10)} {
		p := fast.New(project, fast.Rules{})
		start, e, dice := p.Solution(project.ObeyRules(project.StartingPlan())), fast.NewEvaluator(p), sample.NewDice(1)
		s := start.Clone()
		same := medianTime(func() { e.Evaluate(&start) })
		swapped := medianTime(func() {
			copy(s.Order, start.Order)
			for moved := len(p.Slots) == 0; !moved; {
				_, _, moved = p.Move(s.Order, dice.IntN(len(p.Slots)), dice.IntN(len(p.Slots)), true)
			}
			e.Evaluate(&s)
		})
		row(project.Name, numbers.Sprint(len(p.Works)), decimals(1e6*same, 0)+" µs", decimals(1e6*swapped, 0)+" µs",
			decimals(1e9*swapped/float64(len(p.Works)), 0)+" ns", fmt.Sprint(testing.AllocsPerRun(10, func() { e.Evaluate(&s) })))
	}
	return nil
}

func medianTime(do func()) float64 {
	times := make([]float64, 200)
	for i := range times {
		began := time.Now()
		for range 10 {
			do()
		}
		times[i] = time.Since(began).Seconds() / 10
	}
	return median(times)
}

// creditLimit holds the village to 95 % of the debt of its best known plan.
func (b *bench) creditLimit() error {
	project := wholeSite("village-42")
	cases, err := bestKnown("whole-sites")
	if err != nil {
		return err
	}
	best := cases[slices.IndexFunc(cases, func(k known) bool { return k.Case == "village-42.json" })]
	project.Terms.CreditLimit = new(math.Round(0.95 * best.PeakDebt))
	seeds := b.count(10)
	runs, err := runner(b.native).repeat(project, solve.Options{Time: 5 * time.Second, Workers: workers}, seeds)
	if err != nil {
		return err
	}
	table("`auto` for 5 s on `village-42`, with a credit limit at 95 % of its best known plan's peak debt.",
		"Limit", "Within it", "Lowest debt", "Highest debt", "Lowest profit", "Highest profit")
	debts := runs.each(func(o outcome) float64 { return o.Result.PeakDebt })
	row(money(*project.Terms.CreditLimit), runs.within(), money(slices.Min(debts)), money(slices.Max(debts)),
		money(slices.Min(runs.profits())), money(slices.Max(runs.profits())))
	return nil
}

func (b *bench) largeVillage() error { return b.againstLongSearch(largeVillage(10), time.Minute) }
