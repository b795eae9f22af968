package main

import (
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"time"

	"crewflow/core/format/resultjson"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

// knownSite is an entry of the sites' best.json.
type knownSite struct {
	Case     string
	Profit   float64
	Expected *struct{ Profit, OfBestPlan float64 }
}

func knownSites() (sites []knownSite, err error) {
	data, err := os.ReadFile(strings.TrimSuffix(sample.Path("estate-24.json"), "estate-24.json") + "best.json")
	if err == nil {
		err = json.Unmarshal(data, &sites)
	}
	return sites, err
}

func gapBelow(best, found float64) float64 { return 100 * (best - found) / best }

func (b *bench) riskRuns() error {
	table(fmt.Sprintf("The starting plan, with the ranking of trades; the median of %s. Chromium's time is that of the widget's `risk`, "+
		"with its workers started but cold.", counted(b.count(5), "measurement")),
		"Site", "Runs", "Native", "Per work and run", "Chromium", "Same figures")
	for _, c := range []struct {
		name string
		runs int
	}{{"whole-sites/village-42", 2000}, {"estate-24", 2000}, {"estate-24", 20000}} {
		project := sample.Case(c.name + ".json")
		var native, browser []float64
		same := "yes"
		for range b.count(5) {
			here, there, agree, err := b.timeRuns(project, c.runs)
			if err != nil {
				return err
			}
			if native, browser = append(native, here), append(browser, there); !agree {
				same = "no"
			}
		}
		each := 1e9 * median(native) / float64(c.runs*len(project.Units)*len(project.Trades))
		row(c.name, numbers.Sprint(c.runs), seconds(median(native)), decimals(each, 0)+" ns", seconds(median(browser)), same)
	}
	return nil
}

// timeRuns does the same runs natively and in Chromium.
func (b *bench) timeRuns(project *model.Project, runs int) (native, browser float64, same bool, err error) {
	began := time.Now()
	outlook, err := solve.Risk(b.ctx, project, solve.RiskOptions{Runs: runs, Seed: 1, Workers: workers})
	if native = time.Since(began).Seconds(); err != nil {
		return 0, 0, false, err
	}
	path, err := b.handOver(project)
	if err != nil {
		return 0, 0, false, err
	}
	answer, err := b.ask(browserJob{Project: path, Runs: runs, Seed: 1, Workers: workers})
	if err != nil {
		return 0, 0, false, err
	}
	var here, there any // a browser writes the same object in other bytes
	object, err := resultjson.Risk(outlook)
	same = err == nil && json.Unmarshal(object, &here) == nil && json.Unmarshal(answer.Risk, &there) == nil && reflect.DeepEqual(here, there)
	return native, answer.Seconds, same, err
}

func (b *bench) expected() error {
	sites, err := knownSites()
	if err != nil {
		return err
	}
	const fresh = 20000
	table(numbers.Sprintf("`--objective expected` for 10 s, with %s. Each plan is judged by %d fresh runs. Gaps are in percent below the best known mean; "+
		"a negative gap beats it, and the target is 0.5.", counted(b.count(3), "seed"), fresh),
		"Site", "Mean of the best plan on paper", "Best known mean", "Mean gap", "Worst gap")
	for _, site := range sites {
		if site.Expected == nil {
			continue
		}
		var gaps []float64
		for seed := range uint64(b.count(3)) {
			project := sample.Case(site.Case)
			result, err := solve.Run(b.ctx, project, solve.Options{Objective: solve.Expected, Seed: seed + 1, Workers: workers})
			if err != nil {
				return err
			}
			project.Plan = &result.Best.Plan
			outlook, err := solve.Risk(b.ctx, project, solve.RiskOptions{Runs: fresh})
			if err != nil {
				return err
			}
			gaps = append(gaps, gapBelow(site.Expected.Profit, outlook.Profit.Mean))
		}
		row(strings.TrimSuffix(site.Case, ".json"), money(site.Expected.OfBestPlan), money(site.Expected.Profit), percent(mean(gaps)), percent(slices.Max(gaps)))
	}
	return nil
}

func (b *bench) frontier() error {
	sites, err := knownSites()
	if err != nil {
		return err
	}
	site := sites[slices.IndexFunc(sites, func(s knownSite) bool { return s.Case == "estate-24.json" })]
	table("`frontier` on estate-24 for 10 s. The gap is that of its best point, in percent below the best known profit; the target is 0.5.",
		"Against", "Seed", "Time", "Points", "Shortest", "Least peak debt", "Gap")
	for _, against := range []solve.Against{solve.AgainstDuration, solve.AgainstPeakDebt} {
		for seed := range uint64(b.count(3)) {
			f, err := solve.Frontier(b.ctx, sample.Case(site.Case), against, solve.Options{Seed: seed + 1, Workers: workers})
			if err != nil {
				return err
			}
			days, debt := f.Points[0].Duration, f.Points[0].PeakDebt
			for _, point := range f.Points {
				days, debt = min(days, point.Duration), min(debt, point.PeakDebt)
			}
			row(string(against), fmt.Sprint(seed+1), seconds(f.Elapsed.Seconds()), fmt.Sprint(len(f.Points)), counted(days, "day"), money(debt),
				percent(gapBelow(site.Profit, f.Points[len(f.Points)-1].Profit)))
		}
	}
	return nil
}
