// Package solve searches for the most profitable plan.
//
// Run searches, on goroutines or on Remotes such as web workers. Changes lists what its plan changes and
// Apply takes some of that; Alternatives prices the decisions not taken. docs/algorithms.md describes how.
package solve

import (
	"cmp"
	"slices"
	"time"

	"crewflow/core/model"
	"crewflow/core/phrase"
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

// ChoosesArrivals reports whether the algorithm can use a timing other than Earliest.
func (a Algorithm) ChoosesArrivals() bool { return a == Auto || a == Exact }

// Timing says whether the search picks the day on which each trade arrives.
type Timing string

// The timings.
const (
	// Flexible calls a crew later where that pays, without moving its last finish.
	Flexible Timing = "flexible"
	// Earliest starts every work as soon as it can.
	Earliest Timing = "earliest"
	// Free calls a trade on any day up to the duration that the plan has with no arrivals. It needs fixed pricing.
	Free Timing = "free"
)

// DefaultTiming returns the timing that an algorithm uses on a project when none is asked for.
func DefaultTiming(project *model.Project, algorithm Algorithm) Timing {
	switch algorithm = cmp.Or(algorithm, Auto); {
	case !algorithm.ChoosesArrivals():
		return Earliest
	case algorithm == Auto && project.Terms.Pricing == model.Fixed && !project.Features().Within(model.Version1|model.UsesNotes):
		return Free
	default:
		return Flexible
	}
}

// Options direct a search. The zero value runs Auto with DefaultTiming on every core.
type Options struct {
	Algorithm Algorithm
	Timing    Timing
	// Time and Evaluations are budgets; the search ends at the first that runs out.
	// With neither, it takes DefaultTime. Time counts from when the Remotes are ready, and
	// what follows the search, such as taking back needless changes, adds less than a second to it.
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
	// KeepOrder leaves the units in the order of the starting plan, apart from their pins. A project's own KeepOrder holds without it.
	KeepOrder bool
	// MinGain is what each of the Changes from the repaired starting plan must earn: taking any one back loses more.
	// At 0 a change that earns nothing is still dropped. Above 0 no result is Optimal.
	MinGain float64
	// MaxDuration, unless 0, is the most working days that a plan may take. It binds as the credit limit does.
	MaxDuration int
	// Objective is Profit unless given. With Expected the default time is ExpectedTime.
	Objective Objective
}

// maxWorkers is far more than helps; it stops a slip of the finger from exhausting memory.
const maxWorkers = 256

// Validate returns an error that names the first option out of range, or nil.
func (o *Options) Validate() error {
	switch {
	case o.Algorithm != "" && !slices.Contains(Algorithms(), o.Algorithm):
		return phrase.New("algorithm must be auto, exact, sa-sa, sa-gs, exhaustive or random, not %.40q", string(o.Algorithm))
	case !slices.Contains([]Timing{"", Flexible, Earliest, Free}, o.Timing):
		return phrase.New("timing must be flexible, earliest or free, not %.40q", string(o.Timing))
	case !(o.MinGain >= 0 && o.MinGain <= model.MaxMoney):
		return phrase.New("the least gain of a change must be from 0 to %s", phrase.Number(model.MaxMoney))
	case o.Objective != "" && o.Objective != Profit && o.Objective != Expected:
		return phrase.New("objective must be profit or expected, not %.40q", string(o.Objective))
	case o.Objective == Expected && o.Algorithm != "" && o.Algorithm != Auto:
		return phrase.New("the expected profit needs the algorithm auto")
	case o.MaxDuration < 0:
		return phrase.New("the longest duration must not be negative")
	case o.Time < 0:
		return phrase.New("time must not be negative")
	case o.Evaluations < 0:
		return phrase.New("evaluations must not be negative")
	case o.Workers < 0 || o.Workers > maxWorkers:
		return phrase.New("workers must be from 1 to %d, or 0 for one a core", maxWorkers)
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
