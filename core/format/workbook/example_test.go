package workbook_test

import (
	"fmt"
	"log"

	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
)

func Example() {
	project := &model.Project{
		Name: "Mill Lane", Currency: "EUR", Terms: model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Name: "Ash", Days: 10, Cost: 30000}}}}}},
	}
	data, err := workbook.Write(project)
	if err != nil {
		log.Fatal(err)
	}
	// Until every fault is mended and every question answered, the report has no project.
	report := workbook.Read(data, intake.Options{})
	if report.Project == nil {
		log.Fatal(report.Faults, report.Open())
	}
	fmt.Println(report.Whole, report.Project.Equal(project))
	// Output: true true
}
