package solve_test

import (
	"context"
	"fmt"

	"crewflow/core/model"
	"crewflow/core/solve"
)

// terrace has four houses. One firm lays all the bricks, with one or two gangs, and the site costs 300 a day.
func terrace() *model.Project {
	project := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{
		{Name: "Brickwork", Award: model.AsPackage, MaxCrews: 2, CrewCost: 1000},
		{Name: "Roof"},
	}}
	project.Terms.Pricing, project.Terms.IndirectCostPerDay = model.Fixed, 300
	for range 4 {
		project.Units = append(project.Units, model.Unit{Works: []model.Work{
			{Price: new(15000.0), Modes: []model.Mode{{Name: "Steady", Days: 12, Cost: 10000}, {Name: "Swift", Days: 10, Cost: 10500}}},
			{Price: new(6000.0), Modes: []model.Mode{{Days: 3, Cost: 4000}}},
		}})
	}
	return project
}

func ExampleRun() {
	// A budget of evaluations gives the same plan on every machine.
	result, err := solve.Run(context.Background(), terrace(), solve.Options{Evaluations: 10000, Workers: 1})
	if err != nil {
		panic(err)
	}
	fmt.Printf("%s: %.0f in %d days, with crews %v\n", result.Status, result.Best.Profit, result.Best.Duration, result.Best.Plan.Crews)
	// Output: optimal: 17000 in 30 days, with crews [2 1]
}

func ExampleChanges() {
	project := terrace()
	result, err := solve.Run(context.Background(), project, solve.Options{MinGain: 500, Evaluations: 10000, Workers: 1})
	if err != nil {
		panic(err)
	}
	changes, err := solve.Changes(project, project.StartingPlan(), result.Best.Plan)
	if err != nil {
		panic(err)
	}
	for _, c := range changes {
		fmt.Printf("%s of %s from %d to %d earns %.0f\n", c.Kind, project.Trades[c.Trade].Name, c.From, c.To, c.Earns)
	}
	// Output: crews of Brickwork from 1 to 2 earns 5300
}

func ExampleAlternatives() {
	project, options := terrace(), solve.Options{Evaluations: 10000, Workers: 1}
	result, err := solve.Run(context.Background(), project, options)
	if err != nil {
		panic(err)
	}
	alternatives, err := solve.Alternatives(context.Background(), project, result.Best.Plan, options)
	if err != nil {
		panic(err)
	}
	for _, a := range alternatives {
		fmt.Printf("%s %q with %d crews loses %.0f\n", a.Kind, a.Firm, a.Crews, a.Loss)
	}
	// Output:
	// firm "Swift" with 2 crews loses 800
	// fewer "" with 1 crews loses 4900
}
