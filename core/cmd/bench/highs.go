package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

const (
	highsPackage = "highs@1.15.4"
	highsFolder  = ".cache/highs"
)

//go:embed highs.cjs
var highsScript string

type highsOutcome struct {
	Status        string
	Cost, Seconds float64
}

func (b *bench) highs() error {
	install := exec.CommandContext(b.ctx, "npm", "install", "--silent", "--no-save", "--prefix", highsFolder, highsPackage)
	if output, err := install.CombinedOutput(); err != nil {
		return fmt.Errorf("this table needs Node.js and npm: %w %s", err, output)
	}
	names, limit, seeds := []string{"linear-5x5", "linear-8x5", "linear-10x5", "linear-20x7"}, 60, b.count(10)
	if b.quick {
		names = names[:1]
	}
	table(fmt.Sprintf("HiGHS (npm `%s`, WebAssembly, one thread, at most %d s) on a position-based MILP. `auto` runs natively for 1 s with %s; "+
		"its time is until it first reports the best known profit, and the ratio uses the slowest seed that does.", highsPackage, limit, counted(seeds, "seed")),
		"Case", "Best known", "HiGHS profit", "HiGHS time", "`auto` reached", "slowest", "Ratio")
	for _, name := range names {
		project := sample.Case(name + ".json")
		best, err := bestKnownFor(name)
		solved, profit, solveErr := b.solveMILP(project, limit)
		runs, runErr := runner(b.native).repeat(project, solve.Options{Algorithm: solve.Auto, Time: time.Second, Workers: workers}, seeds)
		if err := cmp.Or(err, solveErr, runErr); err != nil {
			return err
		}
		verdict, slowest, ratio := "not proven in ", "", ""
		if times := runs.timesTo(best); len(times) > 0 {
			if slowest = seconds(slices.Max(times)); solved.Status == "Optimal" {
				ratio = fmt.Sprintf("1/%.0f", solved.Seconds/slices.Max(times))
			}
		}
		if solved.Status == "Optimal" {
			verdict = "proven in "
		}
		row(name, money(best), money(profit), verdict+seconds(solved.Seconds), runs.reach(best), slowest, ratio)
	}
	return nil
}

func (b *bench) solveMILP(project *model.Project, limit int) (solved highsOutcome, profit float64, err error) {
	text, income := writeMILP(project)
	node := exec.CommandContext(b.ctx, "node", "--eval", highsScript)
	node.Dir, node.Stdin, node.Stderr = highsFolder, strings.NewReader(text), os.Stderr
	node.Env = append(os.Environ(), fmt.Sprint("TIME_LIMIT=", limit))
	output, err := node.Output()
	if err == nil {
		err = json.Unmarshal(output, &solved)
	}
	return solved, income - solved.Cost, err
}
