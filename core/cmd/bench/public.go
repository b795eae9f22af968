package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"crewflow/core/model"
	"crewflow/core/solve"
)

// shopKind is a set of public flow shops. An instance is a file of whole numbers: the jobs, the machines or stages,
// a row of the kind's own, then the times of each job. best.csv has each one's best known figure and then, if that differs, its best with one order for all stages.
type shopKind struct {
	folder, method string
	budget         time.Duration
	// own reads the kind's row into a project, and returns its length.
	own        func(p *model.Project, numbers []int) int
	overtaking bool
}

var tardinessShops = shopKind{"tardiness", "Flow shops with due dates (Vallada et al. 2008). Gaps are in percent above the best known total tardiness.", 5 * time.Second,
	func(p *model.Project, dueDates []int) int {
		for u := range p.Units {
			p.Units[u].Deadline, p.Units[u].LatePenaltyPerDay = &dueDates[u], 1
		}
		return len(p.Units)
	}, false}

var hybridShops = shopKind{"hybrid", "Flow shops with several machines a stage. Gaps are in percent above the best known makespan with one order for all stages.", 3 * time.Second,
	func(p *model.Project, machines []int) int {
		p.Terms.IndirectCostPerDay = 1
		for t := range p.Trades {
			p.Trades[t].MinCrews = machines[t]
		}
		return len(p.Trades)
	}, false}

func (b *bench) tardiness() error { return b.shops(tardinessShops) }

func (b *bench) hybrid() error { return b.shops(hybridShops) }

func (b *bench) overtaking() error {
	kind := hybridShops
	kind.method, kind.overtaking = "Gaps are in percent above the best known makespan, with any order at each stage.", true
	return b.shops(kind)
}

func (b *bench) shops(kind shopKind) error {
	if b.public == "" {
		return skipped("give -public the folder that holds " + kind.folder + "/")
	}
	folder := filepath.Join(b.public, kind.folder)
	index, err := os.ReadFile(filepath.Join(folder, "best.csv"))
	if err != nil {
		return err
	}
	rows, err := csv.NewReader(strings.NewReader(string(index))).ReadAll()
	if err != nil || len(rows) < 2 {
		return fmt.Errorf("best.csv lists no instances: %w", err)
	}
	seeds := b.count(10)
	table(fmt.Sprintf("%s `auto` has %g s and %s.", kind.method, kind.budget.Seconds(), counted(seeds, "seed")), "Instance", "Size", "Best known", "Mean gap", "Worst gap", "Best found")
	var all []float64
	for _, fields := range rows[1:] {
		column := len(fields) - 1
		if kind.overtaking {
			column = 1
		}
		best, err := strconv.ParseFloat(fields[column], 64)
		if err != nil {
			return fmt.Errorf("best.csv: %w", err)
		}
		project, err := kind.read(filepath.Join(folder, fields[0]+".txt"))
		if err != nil {
			return err
		}
		runs, err := runner(b.native).repeat(project, solve.Options{Algorithm: solve.Auto, Time: kind.budget, Workers: workers}, seeds)
		if err != nil {
			return err
		}
		gaps := runs.gaps(-best)
		all = append(all, gaps...)
		row(fields[0], fmt.Sprintf("%d×%d", len(project.Units), len(project.Trades)), fmt.Sprint(best), percent(mean(gaps)), percent(slices.Max(gaps)),
			decimals(-slices.Max(runs.profits()), 0))
	}
	row("All", "", "", percent(mean(all)), percent(slices.Max(all)), "")
	return nil
}

// read returns an instance as a project whose profit is minus its objective.
func (kind shopKind) read(path string) (*model.Project, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var numbers []int
	for field := range strings.FieldsSeq(string(text)) {
		number, err := strconv.Atoi(field)
		if err != nil || number < 0 {
			return nil, fmt.Errorf("%s: %q is not a whole number", path, field)
		}
		numbers = append(numbers, number)
	}
	if len(numbers) < 2 || len(numbers) < 2+max(numbers[0], numbers[1], numbers[0]*numbers[1]) {
		return nil, fmt.Errorf("%s: it is too short", path)
	}
	p := &model.Project{Name: path, Terms: model.DefaultTerms(), Units: make([]model.Unit, numbers[0]), Trades: make([]model.Trade, numbers[1])}
	p.Terms.Pricing, p.Overtaking = model.Fixed, kind.overtaking
	times := numbers[2+kind.own(p, numbers[2:]):]
	if len(times) != len(p.Units)*len(p.Trades) {
		return nil, fmt.Errorf("%s: it has %d times for %d jobs on %d machines", path, len(times), len(p.Units), len(p.Trades))
	}
	for i, days := range times {
		unit := &p.Units[i/len(p.Trades)]
		unit.Works = append(unit.Works, model.Work{Price: new(0.0), Modes: []model.Mode{{Days: days}}})
	}
	return p, nil
}
