package sharelink_test

import (
	"fmt"
	"log"

	"crewflow/core/format/sharelink"
	"crewflow/core/model"
)

// A link for a gang has the dates and none of the money.
func Example() {
	project := &model.Project{
		Name: "Mill Lane", Currency: "EUR", Terms: model.DefaultTerms(),
		Trades: []model.Trade{{Name: "Walls"}},
		Units:  []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Name: "Ash", Days: 10, Cost: 30000}}}}}},
	}
	fragment, err := sharelink.Encode(project.StripMoney())
	if err != nil {
		log.Fatal(err)
	}
	shared, _, err := sharelink.Decode("https://example.org/crewflow/#" + fragment)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", shared.Units[0].Works[0].Modes[0])
	// Output: {Name:Ash Days:10 Cost:0 Standard:false Unpriced:false}
}
