package worker

import (
	"time"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/solve/internal/exhaustive"
	"crewflow/core/solve/internal/proof"
)

// Problem is a project compiled for one run. It is read-only, so workers can share it.
type Problem struct {
	// Start is the project's starting plan, made to keep the rules.
	Start fast.Solution

	project  *model.Project
	compiled *fast.Problem
}

// Compile takes a valid project whose rules do not contradict one another.
func Compile(project *model.Project, rules fast.Rules) *Problem {
	p := &Problem{project: project, compiled: fast.New(project, rules)}
	p.Start = p.Solution(project.ObeyRules(project.StartingPlan()))
	return p
}

// Solution converts a plan that keeps the rules.
func (p *Problem) Solution(plan model.Plan) fast.Solution { return p.compiled.Solution(plan) }

// Plan converts a solution. An arrival of the starting plan that binds nothing stays as it was.
func (p *Problem) Plan(s *fast.Solution) model.Plan {
	var keep []int
	if p.project.Plan != nil {
		keep = p.project.Plan.Arrivals
	}
	return fast.NewEvaluator(p.compiled).Plan(s, keep)
}

// Works returns the number of units times that of trades.
func (p *Problem) Works() int64 { return int64(len(p.project.Units) * len(p.project.Trades)) }

// Plans returns their number, arrivals apart, which may be infinite, and its base-10 logarithm, which is not.
func (p *Problem) Plans() (count, log10 float64) {
	return exhaustive.Count(p.compiled, &p.Start)
}

// ChoosesArrivals reports whether there are arrivals to choose, which no enumeration covers.
func (p *Problem) ChoosesArrivals() bool { return len(p.compiled.Movable) > 0 }

// Provable reports whether the step Prove applies.
func (p *Problem) Provable() bool { return proof.Within(p.compiled) }

// SecondsAPlan measures, roughly, what one evaluation takes.
func (p *Problem) SecondsAPlan() float64 {
	evaluator := fast.NewEvaluator(p.compiled)
	began, tried := time.Now(), 0.0
	for ; time.Since(began) < 5*time.Millisecond; tried += 4 {
		for range 4 {
			evaluator.Evaluate(&p.Start)
		}
	}
	return time.Since(began).Seconds() / max(1, tried)
}
