package csvfile_test

import (
	"fmt"
	"log"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/csvfile"
	"crewflow/core/model"
)

func ExampleSchedule() {
	project := &model.Project{
		Name: "Mill Lane", Currency: "EUR", Terms: model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Name: "Ash", Days: 10, Cost: 30000}}}}}},
	}
	result, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		log.Fatal(err)
	}
	file := csvfile.Schedule(project, result, csvfile.Options{DecimalComma: true})
	// Excel needs the byte-order mark and the line ends, which would not show here.
	fmt.Print(strings.NewReplacer("\uFEFF", "", "\r", "").Replace(string(file)))
	// Output:
	// Position;Unit;Trade;Mode;Mode name;Start day;Finish day;Days;Cost;Critical
	// 1;Plot 1;Walls;1;Ash;0;10;10;30000;x
}
