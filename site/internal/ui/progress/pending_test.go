package progress_test

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/intake"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/shell"
	"crewflow/site/internal/ui/uitest"
)

func TestAFinishStaysWhereverTheStatusDateGoes(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-more-2-1")
	a.Click("due-more-2-1") // plot 2's walls end on day 10, and not 8
	for _, date := range []string{"2070-04-21", "2070-03-04", "2070-03-11"} {
		a.Type("status-day-date", date)
	}
	for _, step := range []string{"week-on", "week-on", "week-back", "week-back"} {
		a.Click(step)
	}
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 4}, actual(a, 2, 1))
}

func TestAWorkOnASaturdayIsAcceptedAndExplained(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-edit-1-2")
	a.Click("record-state-0")
	a.Type("record-start-date", "2070-03-08")
	a.Type("record-finish-date", "2070-03-08")
	assert.Contains(t, text(a), "8 Mar 2070 is not a working day, so it counts as 7 Mar 2070.")
	assert.Contains(t, a.HTML(), `value="2070-03-08"`)
	a.Click("record-save")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, Finish: 5}, actual(a, 1, 2))

	stays := func(when string, want *model.Actual) {
		a.Show("site-board")
		a.Click("standing-1-2")
		assert.Equal(t, 2, strings.Count(a.HTML(), `value="2070-03-08"`), when)
		a.Click("record-save")
		assert.Equal(t, want, actual(a, 1, 2), when)
	}
	stays("reopened", &model.Actual{Start: 4, Finish: 5})
	book, err := workbook.Write(a.Session().Snapshot())
	require.NoError(t, err)
	require.NoError(t, a.Session().Replace("the import", workbook.Read(book, intake.Options{}).Project))
	stays("through a workbook", &model.Actual{Start: 4, Finish: 5})
	calendar := a.Session().Project().Calendar.Clone()
	calendar.Start -= 7
	require.NoError(t, a.Session().Change("the start", func(d *state.Draft) { d.SetCalendar(calendar) }))
	stays("with an earlier start", &model.Actual{Start: 9, Finish: 10})
}

func TestAHoldUntilASaturdayStaysAsTyped(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-edit-1-2")
	a.Click("record-state-2")
	a.Type("record-hold-date", "2070-03-15")
	a.Click("record-save")
	a.Click("update-record")
	a.Show("site-board")
	a.Click("standing-1-2")
	assert.Contains(t, a.HTML(), `value="2070-03-15"`)
	assert.Equal(t, 10, a.Session().Project().Units[0].Works[1].NotBefore)
}

func TestExceptionsOutlastUndoAnotherProjectAndTheClosingOfThePage(t *testing.T) {
	var store state.Store
	a := uitest.New(t, func(host *shell.Host) { store = host.Store })
	a.Open(terrace())
	a.Show("update")
	a.Click("start-job")
	a.Click("update-record")
	a.Click("week-on")
	a.Click("due-more-2-1")
	a.Click("due-more-3-1")

	a.Click("undo")
	assert.Contains(t, text(a), "1 exception, not recorded yet")
	assert.Equal(t, 5, a.Session().Project().StatusDay(), "last week's update stays")

	job := a.Session().ID()
	a.Open(uitest.Estate())
	assert.NotContains(t, text(a), "not recorded yet")
	require.NoError(t, a.Session().Open(job))
	assert.Contains(t, text(a), "1 exception, not recorded yet")

	a = uitest.New(t, func(host *shell.Host) { host.Store = store })
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, Finish: 9}, actual(a, 2, 1))
	assert.Equal(t, 10, a.Session().Project().StatusDay())
	a.Click("undo")
	assert.Contains(t, text(a), "1 exception, not recorded yet", "recording is one step")
}

func TestAnExceptionFollowsItsPlotAndItsDates(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-more-2-1") // to Thursday 13 March
	require.NoError(t, a.Session().Change("", func(d *state.Draft) { d.Units[1].Name = "The Lodge" }))
	require.NoError(t, a.Session().Change("", func(d *state.Draft) {
		calendar := d.Calendar.Clone()
		calendar.Holidays = []model.Date{calendar.Start + 1}
		d.SetCalendar(calendar)
	}))
	assert.Contains(t, text(a), "Now 7 Mar – 13 Mar")
}

func TestACostSavedOnTheBoardOutlastsThePendingUpdate(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-record")
	a.Click("week-on")
	a.Click("due-more-2-1")
	a.Show("site-board")
	a.Click("standing-2-1")
	a.Type("record-cost", "1,500")
	a.Click("record-save")
	assert.Contains(t, text(a), "Changed cost  1")
	a.Show("update")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, Finish: 9, Cost: new(1500.0)}, actual(a, 2, 1))
}

func TestAHoldOutlastsUnderWayAndNotBegun(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-edit-1-2")
	a.Click("record-state-2")
	a.Type("record-hold-date", "2070-03-17")
	a.Click("record-save")
	a.Click("due-state-1-2-1")
	a.Click("due-state-1-2-2")
	assert.Contains(t, text(a), "On hold until 17 Mar")
	a.Click("update-record")
	assert.Equal(t, 10, a.Session().Result().Works[0][1].Start)
	a.Show("site-board")
	assert.Contains(t, text(a), "On hold  1")
}

func TestAStatusDateFarOnIsRemarkedOn(t *testing.T) {
	a := started(t, terrace())
	assert.NotContains(t, a.HTML(), "update-remark")
	a.Type("status-day-date", "2080-03-11")
	assert.Contains(t, text(a), "11 Mar 2080 is more than six weeks after the last status date, 3 Mar 2070. Check it: 6 works")
}

func TestAPageLeftOpenForAWeekProposesToday(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := terrace()
		p.Calendar = &model.Calendar{Start: model.DateOf(time.Now()) - 3, Workdays: []int{1, 2, 3, 4, 5, 6, 7}}
		a := started(t, p)
		a.Click("update-record")
		assert.Equal(t, 3, a.Session().Project().StatusDay())
		time.Sleep(7 * 24 * time.Hour)
		a.Click("update-record")
		assert.Equal(t, 10, a.Session().Project().StatusDay())
		time.Sleep(time.Minute) // for the notice to go
	})
}

// withRoadAndSales has a road over days 0-3, so that plot 1 is finished on day 9 and paid for on day 8.
func withRoadAndSales() *model.Project {
	p := terrace()
	p.SiteWorks, p.Sales = []model.SiteWork{{Name: "Road", Firm: "Paver", Days: 3, Cost: 900}}, &model.Sales{EveryDays: 1}
	for u := range p.Units {
		p.Units[u].CompletionPayment = new(9000.0)
	}
	return p
}

func TestSiteWorksAndSalesAreRecorded(t *testing.T) {
	a := started(t, withRoadAndSales())
	a.Show("hand-out")
	assert.Contains(t, text(a), "Road Paver")
	a.Show("update")
	a.Click("week-on")
	assert.Contains(t, text(a), "Sale of Plot 1 13 Mar")
	a.Click("due-more-site-1")
	assert.Contains(t, text(a), "Sale of Plot 1 13 Mar Now 14 Mar")
	a.Click("update-sale")
	a.Type("sale-unit", "2")
	a.Type("sale-day-date", "2070-04-14")
	a.Click("sale-save")
	a.Click("update-record")

	p := a.Session().Project()
	assert.Equal(t, &model.Actual{Finish: 4}, p.SiteWorks[0].Actual)
	assert.Equal(t, []*int{new(9), nil, new(30)}, []*int{p.Units[0].SaleDay, p.Units[1].SaleDay, p.Units[2].SaleDay})

	a.Show("site-board")
	a.Click("standing-sale-1")
	a.Type("sale-day-date", "")
	a.Click("sale-save")
	a.Show("update")
	assert.Contains(t, text(a), "1 sale is overdue")
}
