// Package worker does the heavy part of every search, pricing and risk run. A Worker answers one Request at a time,
// on a goroutine or behind a solve.Remote, so all that is in a Request or a Report must survive JSON.
package worker

import (
	"crewflow/core/internal/fast"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/solve/internal/paper"
	"crewflow/core/solve/internal/pareto"
	"crewflow/core/solve/internal/search"
)

// Setup tells a worker what its run is.
type Setup struct {
	Rules   fast.Rules
	MinGain float64
	Seed    uint64
	// Index numbers the worker among the Workers of its run.
	Index, Workers int
	// Orders, Modes and Genetics direct the paper's algorithms.
	Orders, Modes paper.Cooling
	Genetics      paper.Genetics
	// Front is set, and empty, when the run is after a frontier.
	Front *pareto.Front
}

// Request is one piece of work. Exactly one of its pointers is set.
type Request struct {
	Budget search.Budget
	Search *Search
	Finish *Finish
	Replan *Variant
	Runs   *Runs
	Price  *Price
}

// Step is what a round of a search does.
type Step uint8

// The steps.
const (
	// Load only scores the starting plan and those shared.
	Load Step = iota
	Explore
	Refine
	Prove
	// Seed and Polish are for the expected profit.
	Seed
	Polish
	// Capped and Spread are for a frontier.
	Capped
	Spread
	// The rest are each the whole of one of the paper's algorithms.
	SASA
	SAGS
	Exhaustive
	Random
)

// Search asks for one round. The worker keeps what it has learnt for the next.
type Search struct {
	Step Step
	// Shared are other workers' plans, the best of all first.
	Shared []fast.Solution
	// Limit is for Capped: the most that a point may cost.
	Limit float64
}

// Finish asks for the changes that earn too little to be taken back from a run's best plan.
type Finish struct {
	Best fast.Solution
	// KeepScore also leaves those that lose money, so that a yardstick's score stays its own.
	KeepScore bool
}

// Runs asks for the risk runs of a plan from one number up to another; see runs.Runner.Batch.
type Runs struct{ From, To, Curves int }

// Price asks what each of the changes between two plans earns, from one number up to another.
type Price struct {
	From, To   model.Plan
	First, End int
}

// Report is how a request stands, or how it ended. An empty one only shows that the worker is alive.
type Report struct {
	// Best is left out of an update that has no better plan to give.
	Best        *fast.Solution
	Score       fast.Score
	Evaluations int64
	// Finished means that the worker has been through its whole share of the plans, or of the changes to take back.
	Finished bool
	Bound    *float64
	// Points are those of a frontier that the round met.
	Points []pareto.Point
	// Plan answers Replan, unless the variant has no plan within the limits of the model.
	Plan  *model.Plan
	Batch *runs.Batch
	Earns []float64
}
