package workbook_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/internal/specimen"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestWholeSitesRoundTrip(t *testing.T) {
	t.Parallel()
	for seed := range uint64(60) {
		requireRoundTrip(t, specimen.OddWhole(seed), seed)
	}
	requireRoundTrip(t, sample.Case("whole-sites/running-42.json"), "running-42")
}

func TestAListTooLongForItsCellGoesByNumber(t *testing.T) {
	t.Parallel()
	p := estate()
	p.Plan = nil
	for u := range 200 {
		p.Units = append(p.Units, model.Unit{Name: fmt.Sprint(u, strings.Repeat("x", 190)), Works: p.Units[0].Works})
		p.SiteWorks[0].BeforeUnits = append(p.SiteWorks[0].BeforeUnits, u+2)
	}
	requireRoundTrip(t, p, "200 long names")
}

// estate is the street with a road of 4 days before it, and painting done by the roofers.
func estate() *model.Project {
	p := street()
	p.SiteWorks = []model.SiteWork{{Name: "Road", Days: 4, Cost: 70}}
	p.Trades[2].SameCrewsAs = 2
	return p
}

func TestAPlannersEditsComeBack(t *testing.T) {
	const saturday = model.Date(20878 + 5)
	for name, edit := range map[string]func(book, *model.Project){
		"a tie and a crane": func(b book, p *model.Project) {
			b.put("Ties", "Trade", 2, "walls", "Roof", 1)
			b.put("Plant", "Plant", 2, "Crane", "Walls;\nroof", 2)
			p.Ties = []model.Tie{{Trade: 0, After: 1, Back: 1}}
			p.Plant = []model.Plant{{Name: "Crane", Trades: []int{0, 1}, WorksAtOnce: 2}}
		},
		"a site work numbered to go first": func(b book, p *model.Project) {
			b.set("Site works", "A3", 0.5, "Clearance", 2, 30)
			b.put("Site works", "Holds units (blank: all)", 3, "none")
			b.put("Site works", "Follows", 2, "Clearance", 2, "Roof")
			p.SiteWorks = []model.SiteWork{
				{Name: "Clearance", Days: 2, Cost: 30, BeforeUnits: []int{}},
				{Name: "Road", Days: 4, Cost: 70, After: []int{0}, BeforeUnits: []int{1}, BeforeTrade: new(1)},
			}
		},
		"units in another order take their variations along": func(b book, p *model.Project) {
			b.put("Variations", "Variation", 2, "No porch", "1", "Roof", -1, "-€20")
			b.set("Units", "A2", 3)
			p.Units[0], p.Units[1], p.Plan.Order = p.Units[1], p.Units[0], []int{1, 0}
			p.Variations = []model.Variation{{Name: "No porch", Unit: 1, Trade: 1, Days: -1, Cost: -20}}
		},
		"winter": func(b book, p *model.Project) {
			b.set("Terms", b.term("Weather days"), "3;2;1;0;0;0;0;0;0;0;1;4")
			b.put("Trades", "Outdoors", 2, "x")
			p.Calendar.Weather, p.Trades[0].Outdoor = [12]int{3, 2, 1, 10: 1, 4}, true
		},
		"a deadline on a Saturday stays one": func(b book, p *model.Project) {
			b.put("Units", "Deadline", 3, saturday.String())
			p.Units[1].Deadline = new(5)
			p.Dates = []model.TypedDate{{Moment: model.Moment{Field: model.UnitDeadline, Unit: 1}, Date: saturday}}
		},
	} {
		t.Run(name, func(t *testing.T) {
			want := estate()
			b := written(t, want)
			edit(b, want)
			assert.Equal(t, want, requireProject(t, b.read()))
		})
	}
}

func TestATypedDateIsShownAndCanBeChanged(t *testing.T) {
	const friday = model.Date(20878 + 4)
	p, deadline := estate(), model.Moment{Field: model.UnitDeadline}
	p.SetDate(deadline, friday+1)
	p.SetDate(model.Moment{Field: model.SiteWorkHold}, friday-30)
	requireRoundTrip(t, p, "as typed")
	b := written(t, p)
	shown, err := b.GetCellValue("Units", b.cell("Units", "Deadline", 2))
	b.must(err)
	assert.Equal(t, "03-06-27", shown)

	b.put("Units", "Deadline", 2, friday.String())
	p.SetDate(deadline, friday)
	assert.Equal(t, p, requireProject(t, b.read()))
}

func TestAPlannersSlipsAreNamed(t *testing.T) {
	for cause, edit := range map[string]func(book){
		`sheet "Ties", row 2, column D (Blocks back): the cell is empty`: func(b book) { b.put("Ties", "Trade", 2, "Roof", "Walls") },
		`(Trades), "Rof": the Bids sheet has no such name`:               func(b book) { b.put("Plant", "Plant", 2, "Crane", "Walls; Rof", 1) },
		`(Follows), "Sewer": no site work has this name`:                 func(b book) { b.put("Site works", "Follows", 2, "Sewer") },
		"row 2 has the same name":                                        func(b book) { b.set("Site works", "A3", 2, "road", 2, 30) },
		`sheet "Payments": the sheet, or its column`:                     func(b book) { b.must(b.DeleteSheet("Payments")) },
		"this must list 12 values":                                       func(b book) { b.set("Terms", b.term("Weather days"), "3; 2") },
		"(Days between sales): the cell is empty":                        func(b book) { b.set("Terms", b.term("Sales open"), 5) },
		`sheet "Days off": this sheet needs a "Start date"`: func(b book) {
			b.set("Terms", b.term("Start date"), "")
			b.put("Days off", "Trade", 2, "Roof", "2027-04-01", "2027-04-02")
		},
	} {
		b := written(t, estate())
		edit(b)
		report := b.read()
		assert.Nil(t, report.Project, cause)
		assert.Contains(t, fmt.Sprint(report.Faults), cause)
	}
}

// The road takes days 0 to 4, and the walls 4 to 9 and 9 to 14. One gang then roofs and paints house 1 over 9 to 19,
// and house 2 over 19 to 29: four works at 100.
func TestResultSheetsShowTeamsAndSiteWorks(t *testing.T) {
	b := written(t, estate())
	for _, c := range []struct {
		sheet, heading string
		row            int
		want           string
	}{
		{"Awards", "Trade", 3, "Roof + Paint"}, {"Awards", "Contract value", 3, "400.00"}, {"Awards", "Call for day", 3, "9"},
		{"Gang dates", "Works", 3, "4"}, {"Gang dates", "Finish day", 3, "29"},
		{"Site work dates", "Finish day", 2, "4"}, {"Site work dates", "Critical", 2, "x"},
	} {
		shown, err := b.GetCellValue(c.sheet, b.cell(c.sheet, c.heading, c.row))
		b.must(err)
		assert.Equal(t, c.want, shown, c)
	}
}

func TestAFigureTypedOverAStandInIsTheBidsOwn(t *testing.T) {
	p := estate()
	bids := p.Units[0].Works[0].Modes
	bids[0].Standard, bids[0].Unpriced, bids[1].Standard = true, true, true
	b := written(t, p)
	b.put("Bids", "Days", 2, 9)
	bids[0].Days, bids[0].Standard = 9, false
	assert.Equal(t, p, requireProject(t, b.read()))
}

// On day 2 half of the road is done, and nothing else has begun. The final cost is six works at 100, a gang at 50 and the road.
func TestARunningJobHasItsCostAndValue(t *testing.T) {
	p := estate()
	p.Progress, p.SiteWorks[0].Actual = &model.Progress{StatusDay: 2}, &model.Actual{RemainingDays: 2}
	rows, err := written(t, p).GetRows("Cost and value")
	require.NoError(t, err)
	assert.Equal(t, []string{"Total", "", "", "0.00", "35.00", "685.00", "720.00"}, rows[len(rows)-1][:7])
	assert.NotContains(t, written(t, p.StripMoney()).GetSheetList(), "Cost and value")
}
