package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/solve"
)

var peers = []solve.Algorithm{solve.SASA, solve.SAGS, solve.Random}

func (b *bench) nativeQuality() error { return b.quality(b.native, time.Second, b.count(3)) }

func (b *bench) browserQuality() error { return b.quality(b.inBrowser, 3*time.Second, 1) }

func (b *bench) quality(run runner, budget time.Duration, peerSeeds int) error {
	cases, err := bestKnown("cases")
	if err != nil {
		return err
	}
	seeds := b.count(10)
	table(fmt.Sprintf("Gaps are in percent below the best known profit; a negative gap beats it. Every search has %g s, or %g s at 50×10. "+
		"`auto` runs with %s and its peers with %d. \"Reached\" counts the runs that got to the best known profit, with their median time. "+
		"The peers always use earliest timing, and none reached it unless a count is given.",
		budget.Seconds(), 5*budget.Seconds(), counted(seeds, "seed"), peerSeeds),
		"Case", "Timing", "Best known", "`auto` mean", "worst", "reached", "`sa-sa`", "`sa-gs`", "`random`")
	peerRuns := map[string]outcomes{}
	for _, k := range cases {
		project := sample.Case(k.Case)
		if len(project.Units) > 50 || k.Case == "continuous-50x10.json" || b.quick && !slices.Contains([]string{"paper.json", "cost-plus-15x7.json", "fixed-20x7.json"}, k.Case) {
			continue
		}
		options := solve.Options{Algorithm: solve.Auto, Timing: k.Timing, Time: budget, Workers: workers}
		if len(project.Units) == 50 {
			options.Time *= 5
		}
		auto, err := run.repeat(project, options, seeds)
		if err != nil {
			return err
		}
		gaps := auto.gaps(k.Profit)
		cells := []string{strings.TrimSuffix(k.Case, ".json"), string(k.Timing), money(k.Profit), percent(mean(gaps)), percent(slices.Max(gaps)), auto.reach(k.Profit)}
		for _, options.Algorithm = range peers {
			key := k.Case + string(options.Algorithm)
			if peerRuns[key] == nil {
				if peerRuns[key], err = run.repeat(project, options, peerSeeds); err != nil {
					return err
				}
			}
			cell := decimals(mean(peerRuns[key].gaps(k.Profit)), 1)
			if len(peerRuns[key].timesTo(k.Profit)) > 0 {
				cell += " (" + peerRuns[key].reach(k.Profit) + ")"
			}
			cells = append(cells, cell)
		}
		if best := slices.Max(auto.profits()); best > k.Profit+0.006 {
			cells[5] += ", best " + money(best)
		}
		row(cells...)
	}
	return nil
}

func (b *bench) proofs() error {
	seeds := b.count(10)
	table(fmt.Sprintf("`exact` with a limit of 30 s and %s, natively. The time includes the search that it starts from.", counted(seeds, "seed")),
		"Case", "Timing", "Profit", "Proven")
	for _, name := range []string{"cost-plus-6x2", "cost-plus-5x3", "cost-plus-4x4", "paper", "contract", "linear-5x5"} {
		for _, timing := range []solve.Timing{solve.Earliest, solve.Flexible} {
			options := solve.Options{Algorithm: solve.Exact, Timing: timing, Time: 30 * time.Second, Workers: workers}
			runs, err := runner(b.native).repeat(sample.Case(name+".json"), options, seeds)
			if err != nil {
				return err
			}
			row(name, string(timing), money(slices.Min(runs.profits())), runs.proven())
		}
	}
	return nil
}
