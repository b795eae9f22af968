package main

import (
	"fmt"
	"slices"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/solve"
)

// Seeds are from Taillard (1993), "Benchmarks for basic scheduling problems"; the
// best known makespans are as TimefoldAI/timefold-solver-benchmarks lists them.
var flowShops = []struct {
	name           string
	jobs, machines int
	seed           int64
	makespan       float64
}{
	{"ta021", 20, 20, 479340445, 2297}, {"ta022", 20, 20, 268827376, 2099}, {"ta023", 20, 20, 1958948863, 2326},
	{"ta041", 50, 10, 1958948863, 2991}, {"ta042", 50, 10, 575633267, 2867}, {"ta043", 50, 10, 655816003, 2839},
	{"ta051", 50, 20, 1539989115, 3846}, {"ta052", 50, 20, 691823909, 3699}, {"ta053", 50, 20, 655816003, 3640},
}

func (b *bench) taillard() error {
	seeds := b.count(10)
	table(fmt.Sprintf("Instances of Taillard (1993), regenerated from their seeds. `auto` has one worker and jobs × machines × 15 ms, with %s. "+
		"Gaps are in percent above the best known makespan.", counted(seeds, "seed")), "Instance", "Size", "Best known", "Mean gap", "Worst gap")
	var all []float64
	for i, shop := range flowShops {
		if b.quick && i%3 > 0 {
			continue
		}
		options := solve.Options{Algorithm: solve.Auto, Time: time.Duration(shop.jobs*shop.machines) * 15 * time.Millisecond, Workers: 1}
		runs, err := runner(b.native).repeat(sample.Taillard(shop.jobs, shop.machines, shop.seed), options, seeds)
		if err != nil {
			return err
		}
		gaps := runs.gaps(-shop.makespan)
		all = append(all, gaps...)
		row(shop.name, fmt.Sprintf("%d×%d", shop.jobs, shop.machines), fmt.Sprint(shop.makespan), percent(mean(gaps)), percent(slices.Max(gaps)))
	}
	row("All", "", "", percent(mean(all)), percent(slices.Max(all)))
	return nil
}
