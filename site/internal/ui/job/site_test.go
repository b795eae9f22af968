package job_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// page is a rig with the steps that these tests share.
type page struct {
	*uitest.Rig
	t *testing.T
}

// houses opens a job of plots sold at 100,000, in which each work takes 2 days and costs 500. It starts on Monday 1 March 2027.
func houses(t *testing.T, plots []string, trades ...string) page {
	start, _ := model.ParseDate("2027-03-01")
	p := &model.Project{Name: "Houses", Terms: model.DefaultTerms(), Calendar: model.WeekdayCalendar(start)}
	p.Terms.Pricing = model.Fixed
	for _, name := range trades {
		p.Trades = append(p.Trades, model.Trade{Name: name})
	}
	for _, name := range plots {
		unit := model.Unit{Name: name, Type: "Semi", CompletionPayment: new(100_000.0)}
		for range trades {
			unit.Works = append(unit.Works, model.Work{Modes: []model.Mode{{Days: 2, Cost: 500}}})
		}
		p.Units = append(p.Units, unit)
	}
	a := page{uitest.New(t), t}
	a.Open(p)
	return a
}

var fourPlots = []string{"Plot 1", "Plot 2", "Plot 3", "Plot 4"}

func (a page) project() *model.Project { return a.Session().Project() }

func (a page) tick(ids ...string) {
	a.t.Helper()
	for _, id := range ids {
		a.Fire(id, kit.Event{Checked: true})
	}
}

// fill types into fields, given as ids and texts in turn.
func (a page) fill(entries ...string) {
	a.t.Helper()
	for i := 0; i < len(entries); i += 2 {
		a.Type(entries[i], entries[i+1])
	}
}

// save fills in the open form, which must accept it.
func (a page) save(entries ...string) {
	a.t.Helper()
	a.fill(entries...)
	a.Click("save-item")
	require.NotContains(a.t, a.HTML(), `id="save-item"`)
}

func TestRoadsHoldTheirPhase(t *testing.T) {
	a := houses(t, fourPlots, "Walls", "Roof")
	a.Show("units")
	a.tick("select-unit-4")
	a.Click("set-phase")
	a.save()
	a.Show("site")
	a.Click("add-site-work")
	a.Click("save-item")
	assert.Contains(t, a.HTML(), "Type a name.")
	a.save("item-name", "Clearing", "item-days", "3", "item-amount", "900", "item-from", "2027-03-02")
	a.Click("add-site-work")
	a.tick("item-after-1")
	a.save("item-name", "Road", "item-days", "20", "item-plots", "3")
	assert.Contains(t, a.HTML(), "before Phase 2")
	assert.Equal(t, 1+3, a.Session().Result().Works[0][0].Start)
	assert.Equal(t, 1+3+20, a.Session().Result().Works[3][0].Start)

	a.Show("units")
	a.tick("select-unit-3")
	a.Click("set-phase")
	a.save("item-count", "2")
	assert.Equal(t, []int{2, 3}, a.project().SiteWorks[1].BeforeUnits)

	a.Show("site")
	a.Click("site-work-1")
	a.Click("delete-item")
	assert.Equal(t, []model.SiteWork{{Name: "Road", Days: 20, BeforeUnits: []int{2, 3}}}, a.project().SiteWorks)
}

func TestASiteWorkMayFollowOneAddedLater(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	a.Show("site")
	for _, name := range []string{"Road", "Lamps", "Clearing"} {
		a.Click("add-site-work")
		if name == "Lamps" {
			a.tick("item-after-1")
		}
		a.save("item-name", name, "item-days", "1")
	}
	a.Click("site-work-1")
	assert.NotContains(t, a.HTML(), "item-after-2", "the lamps wait for the road")
	a.tick("item-after-3")
	a.save()
	assert.Equal(t, []model.SiteWork{
		{Name: "Clearing", Days: 1}, {Name: "Road", Days: 1, After: []int{0}}, {Name: "Lamps", Days: 1, After: []int{1}},
	}, a.project().SiteWorks)
}

func TestSumsHiresPlantAndSales(t *testing.T) {
	a := houses(t, fourPlots, "Walls", "Roof")
	a.Show("site")
	a.Click("add-payment")
	a.save("item-name", "Land", "item-amount", "50,000")
	a.Click("add-payment")
	a.save("item-name", "Fees", "item-amount", "700", "item-from", "2027-03-06")
	a.Click("add-hire")
	a.save("item-name", "Scaffold", "item-amount", "25", "item-days", "1")
	a.Click("add-plant")
	a.fill("item-name", "Crane")
	a.Click("save-item")
	assert.Contains(t, a.HTML(), "Tick at least one trade.")
	a.tick("item-trade-2", "item-trade-1")
	a.save()
	a.Click("add-sales")
	a.save("item-count", "3", "item-from", "2027-03-15", "item-days", "10")

	p := a.project()
	assert.Equal(t, []model.Payment{{Name: "Land", Amount: 50_000}, {Name: "Fees", Amount: 700, Day: 5}}, p.Payments)
	assert.Equal(t, []model.Hire{{Name: "Scaffold", To: 1, CostPerDay: 25, FreeDays: 1}}, p.Hires)
	assert.Equal(t, []model.Plant{{Name: "Crane", Trades: []int{0, 1}, WorksAtOnce: 1}}, p.Plant)
	assert.Equal(t, &model.Sales{EveryDays: 1.67, Opens: 10, NoticeDays: 10}, p.Sales)
	assert.Contains(t, a.HTML(), ">3 a week<", "as typed, and not 5 ÷ 1.67")

	a.Click("payment-1")
	a.Click("delete-item")
	assert.Contains(t, a.HTML(), "6 Mar 2027", "a Saturday, as typed")

	a.Show("terms")
	assert.NotContains(t, a.HTML(), `id="retention"`, "buyers hold nothing back")
	a.Click("pricing-cost-plus")
	a.Click("set-payment")
	assert.Nil(t, a.project().Sales)
}

func TestAFormChangesNothingUntilItIsSaved(t *testing.T) {
	a := houses(t, fourPlots, "Walls", "Roof")
	a.Show("site")
	a.Click("add-plant")
	a.tick("item-trade-2")
	a.save("item-name", "Crane")
	before := a.Session().Snapshot()
	a.Click("plant-1")
	a.tick("item-trade-1")
	a.Click("dialog-close")
	assert.True(t, before.Equal(a.Session().Snapshot()))

	a.Click("plant-1")
	a.Session().Undo()
	assert.NotContains(t, a.HTML(), "save-item", "its crane has gone")
}

func TestHolidaysDaysOffAndWeather(t *testing.T) {
	a := houses(t, fourPlots, "Walls", "Roof")
	a.Show("terms")
	assert.NotContains(t, a.HTML(), "weather")
	a.Click("public-holidays")
	a.Await("Polska")
	a.Type("holiday-region", a.option("holiday-region", "Polska"))
	a.Await("3 May 2027")
	a.Click("add-public-holidays")
	a.Click("add-holiday")
	a.tick("item-yearly")
	a.fill("item-from", "2027-12-27", "item-to", "2027-12-26")
	a.Click("save-item")
	assert.Contains(t, a.HTML(), "Must be within a year after")
	a.save("item-to", "2027-12-31")
	for _, text := range []string{"2027-05-03", "2030-11-11", "2029-12-28"} {
		date, _ := model.ParseDate(text)
		assert.Contains(t, a.project().Calendar.Holidays, date, text)
	}

	a.Click("add-days-off")
	a.save("item-trade", "1", "item-from", "2027-03-03", "item-to", "2027-03-05")
	assert.Equal(t, 5, a.Session().Result().Works[0][1].Start, "the roofer is away from Wednesday to Friday")

	a.Show("trades")
	a.tick("outdoor-1")
	a.Click("hard-winter")
	a.Show("terms")
	a.Type("weather-month-7", "2")
	assert.Equal(t, [12]int{5, 4, 3, 1, 1, 0, 2, 0, 1, 2, 3, 4}, a.project().Calendar.Weather)
	assert.Contains(t, a.HTML(), "assumptions")
}

// option returns the value of the option with the given text.
func (a page) option(id, text string) string {
	match := regexp.MustCompile(`id="` + id + `".*?value="(\d+)">` + text + `<`).FindStringSubmatch(a.HTML())
	require.NotNil(a.t, match, text)
	return match[1]
}

func TestRareTermsWaitBehindTheirDoor(t *testing.T) {
	a := houses(t, fourPlots, "Walls")
	a.Show("terms")
	for _, id := range []string{"discount", "debt-measured", "penalty-delay", "periods-per-year", "follow-position"} {
		assert.NotContains(t, a.HTML(), `id="`+id+`"`)
	}
	a.Click("rare-terms")
	a.fill("discount", "4", "debt-measured", "0")
	assert.Equal(t, model.BeforeReceipts, a.project().Terms.DebtMeasured)
	a.Open(a.Session().Snapshot())
	assert.Contains(t, a.HTML(), `id="discount"`, "the project uses one")
}
