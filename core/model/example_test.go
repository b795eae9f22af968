package model_test

import (
	"fmt"

	"crewflow/core/model"
)

func ExampleProject_Validate() {
	project := &model.Project{
		Terms:  model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls", After: model.Follow(model.Link{Trade: 1})}, {Name: "Roof"}},
		Units: []model.Unit{{Name: "Plot 1", Works: []model.Work{
			{Modes: []model.Mode{{Days: 12, Cost: 9000}}},
			{Modes: []model.Mode{{Cost: 4000}}},
		}}},
	}
	fmt.Println(project.Validate())
	// Output:
	// trade "Walls": after links to trade "Roof", which comes later; a trade can follow only an earlier trade
	// unit "Plot 1", trade "Roof", mode 1: days must be at least 1
}
