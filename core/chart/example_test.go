package chart_test

import (
	"fmt"
	"log"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
)

func ExampleNew() {
	project := &model.Project{
		Terms:  model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Days: 12, Cost: 9000}}}}}},
	}
	result, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		log.Fatal(err)
	}
	flowline := chart.New(chart.Flowline, project, result, chart.Options{Width: 600, Standalone: true})
	fmt.Printf("%.51s\n", flowline.SVG())
	// Output: <svg xmlns="http://www.w3.org/2000/svg" width="600"
}
