package msproject_test

import (
	"bytes"
	"fmt"
	"log"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/format/msproject"
	"crewflow/core/model"
)

func ExampleExport() {
	project := &model.Project{
		Name: "Mill Lane", Currency: "EUR", Terms: model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Name: "Ash", Days: 10, Cost: 30000}}}}}},
	}
	result, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		log.Fatal(err)
	}
	file, err := msproject.Export(project, result, model.DateOf(time.Date(2027, time.March, 3, 12, 0, 0, 0, time.UTC)))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Remarks[0])
	fmt.Println(bytes.Contains(file.Data, []byte("<FinishDate>2027-03-19T17:00:00</FinishDate>")))
	// Output:
	// The project has no calendar, so the schedule starts on Monday 2027-03-08 and works from Monday to Friday.
	// true
}
