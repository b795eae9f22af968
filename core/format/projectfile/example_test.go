package projectfile_test

import (
	"fmt"
	"log"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
)

// A project is written in the oldest version that holds it.
func Example() {
	project := &model.Project{
		Name: "Mill Lane", Currency: "EUR", Terms: model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Name: "Ash", Days: 10, Cost: 30000}}}}}},
	}
	fmt.Println(projectfile.VersionOf(project))
	project.Trades[0].MaxCrews = 2
	again, warnings, err := projectfile.Read(projectfile.Write(project))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(projectfile.VersionOf(again), again.Equal(project), warnings)
	// Output:
	// 1
	// 2 true []
}
