package evaluate_test

import (
	"fmt"
	"log"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

func ExamplePlan() {
	works := []model.Work{{Modes: []model.Mode{{Days: 10, Cost: 20000}}}, {Modes: []model.Mode{{Days: 3, Cost: 5000}}}}
	project := &model.Project{
		Terms:  model.DefaultTerms(), // cost plus 10 %
		Trades: []model.Trade{{Name: "Walls", MinCrews: 2}, {Name: "Roof"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: works}, {Name: "Plot 2", Works: works}},
	}
	result, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f in %d days; the second plot waits %d for its roof\n", result.Profit, result.Duration, result.Works[1][1].Wait.Days())

	project.Terms.Pricing = model.Fixed
	project.Units = project.Units[:1]
	_, err = evaluate.Plan(project, project.StartingPlan())
	fmt.Println(err)
	// Output:
	// 5000.00 in 16 days; the second plot waits 3 for its roof
	// unit "Plot 1", trade "Walls": price is required under fixed pricing
	// unit "Plot 1", trade "Roof": price is required under fixed pricing
}
