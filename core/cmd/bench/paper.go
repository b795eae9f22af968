package main

import (
	"fmt"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// paperBudget is the number of plans that sa-gs tries with the paper's parameters; sa-sa needs fewer.
const paperBudget = 51 * 90 * 91

type size struct{ units, trades int }

func (b *bench) paperTables() error {
	method := fmt.Sprintf("%s a size, %s each, earliest timing, one worker and at most 417,690 plans, which is what `sa-gs` tries. ",
		counted(b.count(5), "generated cost-plus instance"), counted(b.count(5), "seed"))
	columns := []string{"Size", "PRD `sa-sa`", "PRD `sa-gs`", "PRD `auto`"}
	table("Table 1. "+method+"PRD is the percentage below the optimum, which `exact` proves.", columns...)
	if err := b.paperRows(solve.Options{Algorithm: solve.Exact, Evaluations: 1e10}, size{6, 2}, size{5, 3}, size{4, 4}); err != nil {
		return err
	}
	table("Table 2. As Table 1, but PRD is the percentage below `random` with as many plans, so lower is better.", columns...)
	sizes := []size{{10, 3}, {10, 5}, {10, 7}, {15, 3}, {15, 5}, {15, 7}, {20, 3}, {20, 5}, {20, 7}}
	if b.quick {
		sizes = []size{sizes[0], sizes[4], sizes[8]}
	}
	return b.paperRows(solve.Options{Algorithm: solve.Random, Evaluations: paperBudget}, sizes...)
}

func (b *bench) paperRows(yardstick solve.Options, sizes ...size) error {
	yardstick.Timing, yardstick.Workers = solve.Earliest, workers
	for _, s := range sizes {
		differences := make([][]float64, 3)
		for instance := range b.count(5) {
			project := sample.Estate(model.CostPlus, s.units, s.trades, uint64(instance+1))
			against, err := b.native(project, yardstick)
			if err != nil {
				return err
			}
			if yardstick.Algorithm == solve.Exact && against.Result.Status != solve.Optimal {
				return fmt.Errorf("%s was not proven", project.Name)
			}
			for i, algorithm := range []solve.Algorithm{solve.SASA, solve.SAGS, solve.Auto} {
				options := solve.Options{Algorithm: algorithm, Timing: solve.Earliest, Evaluations: paperBudget, Workers: 1}
				runs, err := runner(b.native).repeat(project, options, b.count(5))
				if err != nil {
					return err
				}
				differences[i] = append(differences[i], runs.gaps(against.Result.Profit)...)
			}
		}
		row(fmt.Sprintf("%d×%d", s.units, s.trades), percent(mean(differences[0])), percent(mean(differences[1])), percent(mean(differences[2])))
	}
	return nil
}
