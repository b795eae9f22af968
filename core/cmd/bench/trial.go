package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// workers is fixed, so that tables from different machines compare.
const workers = 2

// outcome is what one search gave, natively or in the browser.
type outcome struct {
	Result struct {
		Profit, PeakDebt float64
		Status           solve.Status
		Evaluations      int64
		Seconds          float64
	}
	Progress          []moment
	WorkerMemoryBytes uint64
}

type moment struct{ Seconds, Profit float64 }

type outcomes []outcome

// runner searches a project once.
type runner func(*model.Project, solve.Options) (outcome, error)

func (b *bench) native(project *model.Project, options solve.Options) (outcome, error) {
	var o outcome
	options.OnProgress = func(p solve.Progress) { o.Progress = append(o.Progress, moment{p.Elapsed.Seconds(), p.Best.Profit}) }
	result, err := solve.Run(b.ctx, project, options)
	if err != nil {
		return o, err
	}
	o.Result.Profit, o.Result.PeakDebt, o.Result.Status = result.Best.Profit, result.Best.PeakDebt, result.Status
	o.Result.Evaluations, o.Result.Seconds = result.Evaluations, result.Elapsed.Seconds()
	return o, b.ctx.Err()
}

// repeat searches with seeds 1, 2 and so on.
func (run runner) repeat(project *model.Project, options solve.Options, seeds int) (outcomes, error) {
	var all outcomes
	for seed := range seeds {
		options.Seed = uint64(seed + 1)
		o, err := run(project, options)
		if err != nil {
			return nil, fmt.Errorf("%s, %s: %w", project.Name, options.Algorithm, err)
		}
		all = append(all, o)
	}
	return all, nil
}

func (all outcomes) each(figure func(outcome) float64) []float64 {
	var values []float64
	for _, o := range all {
		values = append(values, figure(o))
	}
	return values
}

func (all outcomes) profits() []float64 {
	return all.each(func(o outcome) float64 { return o.Result.Profit })
}

func (all outcomes) times() []float64 {
	return all.each(func(o outcome) float64 { return o.Result.Seconds })
}

// gaps returns how far below a profit each search ended, in percent.
func (all outcomes) gaps(profit float64) []float64 {
	return all.each(func(o outcome) float64 { return 100 * (profit - o.Result.Profit) / math.Abs(profit) })
}

// stoppedAt returns the searches with the profits that they had reported by then.
func (all outcomes) stoppedAt(seconds float64) outcomes {
	early := make(outcomes, len(all))
	for i, o := range all {
		early[i].Result.Profit = math.Inf(-1)
		for _, m := range o.Progress {
			if m.Seconds <= seconds {
				early[i].Result.Profit = m.Profit
			}
		}
	}
	return early
}

// timesTo returns when the searches that reached a profit first reported it.
func (all outcomes) timesTo(profit float64) []float64 {
	var times []float64
	for _, o := range all {
		moments := append(slices.Clone(o.Progress), moment{o.Result.Seconds, o.Result.Profit})
		if i := slices.IndexFunc(moments, func(m moment) bool { return m.Profit > profit-0.006 }); i >= 0 {
			times = append(times, moments[i].Seconds)
		}
	}
	return times
}

// reach says how many searches reached a profit, and their median time to it.
func (all outcomes) reach(profit float64) string {
	times := all.timesTo(profit)
	if len(times) == 0 {
		return fmt.Sprintf("0/%d", len(all))
	}
	return fmt.Sprintf("%d/%d in %s", len(times), len(all), seconds(median(times)))
}

func (all outcomes) proven() string {
	proofs := slices.DeleteFunc(slices.Clone(all), func(o outcome) bool { return o.Result.Status != solve.Optimal })
	if len(proofs) == 0 {
		return fmt.Sprintf("0/%d", len(all))
	}
	return fmt.Sprintf("%d/%d in at most %s", len(proofs), len(all), seconds(slices.Max(proofs.times())))
}

// within says how many searches kept the limits.
func (all outcomes) within() string {
	kept := slices.DeleteFunc(slices.Clone(all), func(o outcome) bool { return o.Result.Status == solve.Infeasible })
	return fmt.Sprintf("%d/%d", len(kept), len(all))
}

// memory gives the most that a worker in the browser took.
func (all outcomes) memory() string {
	if most := slices.Max(all.each(func(o outcome) float64 { return float64(o.WorkerMemoryBytes) })); most > 0 {
		return megabytes(uint64(most))
	}
	return ""
}

// place is where some searches run.
type place struct {
	name  string
	run   runner
	seeds int
}

func (b *bench) bothPlaces(nativeSeeds, browserSeeds int) []place {
	return []place{{"Native", b.native, nativeSeeds}, {"Chromium", b.inBrowser, browserSeeds}}
}

// known is a row of best.json.
type known struct {
	Case   string
	Timing solve.Timing
	Profit float64
	// PeakDebt is given for the whole sites.
	PeakDebt float64
}

// bestKnown reads that of a folder of core/testdata.
func bestKnown(folder string) ([]known, error) {
	data, err := os.ReadFile(filepath.Join(sample.Path("paper.json"), "..", "..", folder, "best.json"))
	if err != nil {
		return nil, err
	}
	var all []known
	return all, json.Unmarshal(data, &all)
}

func bestKnownFor(name string) (float64, error) {
	all, err := bestKnown("cases")
	for _, k := range all {
		if k.Case == name+".json" && k.Timing == solve.Flexible {
			return k.Profit, nil
		}
	}
	return 0, fmt.Errorf("no best known profit for %s: %w", name, err)
}
