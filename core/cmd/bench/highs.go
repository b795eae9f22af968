package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

const highsLimit = time.Minute

func (b *bench) highs() error {
	version, err := exec.CommandContext(b.ctx, "highs", "--version").Output()
	if err != nil {
		return skipped("the highs program is not on the PATH; conda-forge has it")
	}
	names, limit, seeds := []string{"linear-5x5", "linear-8x5", "linear-10x5", "linear-20x7"}, highsLimit, b.count(10)
	if b.quick {
		names = names[:1]
	}
	release, _, _ := strings.Cut(string(version), " Githash")
	table(fmt.Sprintf("%s, native, on a position-based MILP, against Crewflow. Both have %d threads and at most %g s. A time to reach runs until the best known profit is first reported: "+
		"for Crewflow it is the slowest of `auto`'s %s, in runs of 1 s. Its time to prove is that of `exact`.", release, workers, limit.Seconds(), counted(seeds, "seed")),
		"Case", "Best known", "HiGHS reaches it", "proves it", "Crewflow reaches it", "proves it")
	for _, name := range names {
		project := sample.Case(name + ".json")
		best, err := bestKnownFor(name)
		peer, peerErr := b.solveMILP(project, limit)
		auto, autoErr := runner(b.native).repeat(project, solve.Options{Algorithm: solve.Auto, Time: time.Second, Workers: workers}, seeds)
		exact, exactErr := b.native(project, solve.Options{Algorithm: solve.Exact, Time: limit, Seed: 1, Workers: workers})
		if err := cmp.Or(err, peerErr, autoErr, exactErr); err != nil {
			return err
		}
		row(name, money(best), outcomes{peer}.slowestTo(best), peer.proofTime(), auto.slowestTo(best), exact.proofTime())
	}
	return nil
}

func (all outcomes) slowestTo(profit float64) string {
	if times := all.timesTo(profit); len(times) == len(all) {
		return seconds(slices.Max(times))
	}
	return fmt.Sprintf("no, %s %% below", decimals(slices.Max(all.gaps(profit)), 2))
}

func (o outcome) proofTime() string {
	if o.Result.Status != solve.Optimal {
		return "no"
	}
	return seconds(o.Result.Seconds)
}

func (b *bench) solveMILP(project *model.Project, limit time.Duration) (outcome, error) {
	folder, err := os.MkdirTemp("", "crewflow-highs")
	if err != nil {
		return outcome{}, err
	}
	defer func() { _ = os.RemoveAll(folder) }() // a leftover temporary folder spoils no figure
	text, income := writeMILP(project)
	options := fmt.Sprintf("mip_rel_gap = 0\nthreads = %d\nparallel = on\ntime_limit = %g\n", workers, limit.Seconds())
	if err := cmp.Or(os.WriteFile(filepath.Join(folder, "model.lp"), []byte(text), 0o600), os.WriteFile(filepath.Join(folder, "options"), []byte(options), 0o600)); err != nil {
		return outcome{}, err
	}
	command := exec.CommandContext(b.ctx, "highs", "--options_file", "options", "model.lp")
	command.Dir = folder
	log, err := command.Output() // its exit status is not 0 when the time runs out
	if o := readHighsLog(string(log), income); len(o.Progress) > 0 && o.Result.Seconds > 0 {
		return o, nil
	}
	return outcome{}, fmt.Errorf("highs reported no solution: %w\n%s", err, log)
}

// readHighsLog takes the costs found and their times from the table of the search, and the verdict from the report after it.
func readHighsLog(log string, income float64) (o outcome) {
	for line := range strings.Lines(log) {
		switch fields := strings.Fields(line); {
		case len(fields) == 2 && fields[0] == "Status" && fields[1] == "Optimal":
			o.Result.Status = solve.Optimal
		case len(fields) >= 2 && fields[0] == "Timing":
			o.Result.Seconds, _ = strconv.ParseFloat(fields[1], 64) // the caller refuses a time of 0
		case len(fields) >= 12:
			// A row ends: BestSol, Gap, Cuts, InLp, Confl., LpIters, Time.
			cost, costErr := strconv.ParseFloat(fields[len(fields)-7], 64)
			elapsed, timeErr := time.ParseDuration(fields[len(fields)-1])
			if costErr == nil && timeErr == nil && cost < model.MaxFigure {
				o.Result.Profit = income - cost
				o.Progress = append(o.Progress, moment{elapsed.Seconds(), o.Result.Profit})
			}
		}
	}
	return o
}
