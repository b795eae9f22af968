package main

import (
	"fmt"
	"runtime"
	"slices"
	"time"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve"
)

func (b *bench) scale() error {
	table("`auto` for 3 s on generated fixed-price projects with a 1 % loan, as the largest would otherwise start in boundless debt. Plans a second are those of one worker, set-up included. The native heap is the most "+
		"in use by the whole search; a worker's memory is its WebAssembly memory at the end, which never shrinks.",
		"Size", "Works", "Plans/s, native", "Plans/s, Chromium", "Heap, native", "Memory a worker")
	for _, s := range []size{{10, 5}, {50, 10}, {250, 20}, {1000, 50}} {
		project := sample.Estate(model.Fixed, s.units, s.trades, 1)
		project.Terms.LoanPercentPerYear = 1
		options := solve.Options{Algorithm: solve.Auto, Time: 3 * time.Second, Workers: workers}
		native, heap, err := b.withHeap(project, options)
		if err != nil {
			return err
		}
		browser, err := b.inBrowser(project, options)
		if err != nil {
			return err
		}
		row(fmt.Sprintf("%d×%d", s.units, s.trades), numbers.Sprint(s.units*s.trades), rate(native), rate(browser), megabytes(heap), megabytes(browser.WorkerMemoryBytes))
	}
	return b.largestCase()
}

func rate(o outcome) string {
	return numbers.Sprintf("%.0f,000", float64(o.Result.Evaluations)/o.Result.Seconds/workers/1000)
}

// withHeap samples the live heap while a native search runs.
func (b *bench) withHeap(project *model.Project, options solve.Options) (outcome, uint64, error) {
	done, peak := make(chan struct{}), make(chan uint64)
	go func() {
		var most uint64
		for ticks := time.Tick(500 * time.Millisecond); ; {
			select {
			case <-done:
				peak <- most
				return
			case <-ticks:
				var stats runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&stats)
				most = max(most, stats.HeapAlloc)
			}
		}
	}()
	o, err := b.native(project, options)
	close(done)
	return o, <-peak, err
}

func (b *bench) largestCase() error {
	best, err := bestKnownFor("fixed-200x20")
	if err != nil {
		return err
	}
	options := solve.Options{Algorithm: solve.Auto, Time: 30 * time.Second, Workers: workers}
	if b.quick {
		options.Time = 10 * time.Second
	}
	table(fmt.Sprintf("`auto` for %g s on `fixed-200x20`, whose best known profit is %s.", options.Time.Seconds(), money(best)),
		"Where", "Lowest profit", "Highest profit", "Reached best known", "Memory a worker")
	for _, where := range b.bothPlaces(b.count(10), b.count(2)) {
		runs, err := where.run.repeat(sample.Case("fixed-200x20.json"), options, where.seeds)
		if err != nil {
			return err
		}
		row(where.name, money(slices.Min(runs.profits())), money(slices.Max(runs.profits())), runs.reach(best), runs.memory())
	}
	return nil
}
