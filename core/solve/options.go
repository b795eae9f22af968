// Package solve searches for the most profitable plan. docs/algorithms.md describes how.
package solve

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"crewflow/core/evaluate"
)

// Algorithm names a way to search.
type Algorithm string

// The algorithms. The last four are the paper's, and always use Earliest timing.
const (
	Auto       Algorithm = "auto"
	Exact      Algorithm = "exact"
	SASA       Algorithm = "sa-sa"
	SAGS       Algorithm = "sa-gs"
	Exhaustive Algorithm = "exhaustive"
	Random     Algorithm = "random"
)

// Algorithms lists them all, the default first.
func Algorithms() []Algorithm { return []Algorithm{Auto, Exact, SASA, SAGS, Exhaustive, Random} }

// ChoosesArrivals reports whether the algorithm can use Flexible timing.
func (a Algorithm) ChoosesArrivals() bool { return a == Auto || a == Exact }

// Timing says whether the search picks the day on which each trade arrives.
type Timing string

// The timings.
const (
	// Flexible calls a crew later where that pays, without moving its last finish.
	Flexible Timing = "flexible"
	// Earliest starts every work as soon as it can.
	Earliest Timing = "earliest"
)

// Status says what is known of a result.
type Status string

// The statuses.
const (
	// Optimal means proven: no plan with the timing used earns half a cent more.
	Optimal Status = "optimal"
	// Feasible means the best plan found.
	Feasible Status = "feasible"
	// Infeasible means that no plan found keeps the credit limit; the one with the least peak debt is given.
	Infeasible Status = "infeasible"
)

// Options direct a search. The zero value runs Auto with Flexible timing on every core.
type Options struct {
	Algorithm Algorithm
	Timing    Timing
	// Time and Evaluations are budgets; the search ends at the first that runs out.
	// With neither, it takes DefaultTime. Time counts from when the Remotes are ready.
	Time        time.Duration
	Evaluations int64
	// Seed, Workers and Evaluations together fix the plan on every platform, when Time is zero.
	Seed uint64
	// Workers is the number of parallel searches; zero means one a core. Remotes overrides it.
	Workers int
	// Remotes, when given, run the searches in place of goroutines, one search each.
	Remotes []Remote
	// Paper replaces DefaultPaperSettings for SASA and SAGS.
	Paper *PaperSettings
	// OnProgress, when given, is called several times a second, one call at a time. It should return quickly.
	OnProgress func(Progress)
}

// maxWorkers is far more than helps; it stops a slip of the finger from exhausting memory.
const maxWorkers = 256

// Validate returns an error that names the first option out of range, or nil.
func (o *Options) Validate() error {
	switch {
	case o.Algorithm != "" && !slices.Contains(Algorithms(), o.Algorithm):
		return fmt.Errorf("algorithm must be auto, exact, sa-sa, sa-gs, exhaustive or random, not %.40q", o.Algorithm)
	case o.Timing != "" && o.Timing != Flexible && o.Timing != Earliest:
		return fmt.Errorf("timing must be flexible or earliest, not %.40q", o.Timing)
	case o.Time < 0:
		return errors.New("time must not be negative")
	case o.Evaluations < 0:
		return errors.New("evaluations must not be negative")
	case o.Workers < 0 || o.Workers > maxWorkers:
		return fmt.Errorf("workers must be from 1 to %d, or 0 for one a core", maxWorkers)
	case o.Paper != nil:
		return o.Paper.validate()
	}
	return nil
}

// DefaultTime returns the time that the algorithm gets when no budget is given.
func (a Algorithm) DefaultTime() time.Duration {
	switch a {
	case Exact, Exhaustive:
		return time.Minute
	case SASA, SAGS:
		return 30 * time.Second // they end sooner, when their cooling does
	default:
		return 2 * time.Second
	}
}

// Progress is the state of a running search.
type Progress struct {
	// Best is the best plan so far; it is the same pointer until a better one is found.
	Best        *evaluate.Result
	Evaluations int64
	Elapsed     time.Duration
	// Fraction is the part of the budget used, from 0 to 1.
	Fraction float64
}

// Result is the outcome of a search.
type Result struct {
	Best   *evaluate.Result
	Status Status
	// Bound, when known, is a profit that no plan exceeds.
	Bound *float64
	// Timing is the one used.
	Timing      Timing
	Evaluations int64
	Elapsed     time.Duration
	Seed        uint64
}
