package progress_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
)

// terrace starts on Monday 3 March 2070, so that today is never within it. Each day costs 100 in overheads.
//
//	        plot 1   plot 2   plot 3
//	walls   0-4      4-8      8-12
//	roof    4-6      8-10     12-14
func terrace() *model.Project {
	start, _ := model.ParseDate("2070-03-03")
	p := &model.Project{
		Name: "Terrace", Calendar: model.WeekdayCalendar(start),
		Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12, IndirectCostPerDay: 100},
		Trades: []model.Trade{{Name: "Walls"}, {Name: "Roof"}},
	}
	for _, name := range []string{"Plot 1", "Plot 2", "Plot 3"} {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{
			{Modes: []model.Mode{{Name: "Mason", Days: 4, Cost: 1111}}, Price: new(2000.0)},
			{Modes: []model.Mode{{Name: "Tiler", Days: 2, Cost: 555}}, Price: new(1000.0)},
		}})
	}
	return p
}

func started(t *testing.T, p *model.Project) *uitest.Rig {
	t.Helper()
	a := uitest.New(t)
	a.Open(p)
	a.Show("update")
	a.Click("start-job")
	return a
}

func midway(t *testing.T) *uitest.Rig {
	t.Helper()
	data, err := os.ReadFile("../../../../core/testdata/sites/midway-24.json")
	require.NoError(t, err)
	p, _, err := projectfile.Read(data)
	require.NoError(t, err)
	a := uitest.New(t)
	a.Open(p)
	return a
}

func actual(a *uitest.Rig, plot, trade int) *model.Actual {
	return a.Session().Project().Units[plot-1].Works[trade-1].Actual
}

var tags = regexp.MustCompile(`(<[^>]*>)+`)

func text(a *uitest.Rig) string {
	return strings.ReplaceAll(tags.ReplaceAllString(a.HTML(), " "), "\u00a0", " ")
}

func TestALateWorkIsOneStepToUndo(t *testing.T) {
	a := started(t, terrace())
	a.Click("due-state-1-1-1") // plot 1's walls are still under way on day 5,
	a.Click("due-more-1-1")    // with two days left
	assert.Contains(t, text(a), "Held up by earlier work: 12 Mar – 17 Mar")
	assert.Contains(t, text(a), "1 exception, not recorded yet Profit −300 Finish 3 days later")
	assert.Nil(t, actual(a, 1, 1))

	a.Click("update-record")
	assert.Equal(t, &model.Actual{RemainingDays: 2}, actual(a, 1, 1))
	assert.Nil(t, actual(a, 2, 1))
	a.Show("forecast")
	assert.Contains(t, text(a), "Site overheads −300.00 Against the baseline −300.00")
	a.Show("site-board")
	assert.Contains(t, text(a), "Late, under way  1 Late, not begun  2 Not begun  3")

	a.Click("undo")
	assert.Zero(t, a.Session().Project().StatusDay())
}

func TestASecondTapDoesNotRecordAnotherWeek(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-record")
	a.Click("update-record")
	assert.Equal(t, 5, a.Session().Project().StatusDay())
}

func TestAJobKeptUpToDateProposesToday(t *testing.T) {
	p, today := terrace(), model.DateOf(time.Now())
	p.Calendar = &model.Calendar{Start: today - 3, Workdays: []int{1, 2, 3, 4, 5, 6, 7}}
	a := started(t, p)
	a.Click("update-record")
	assert.InDelta(t, 3.5, a.Session().Project().StatusDay(), 0.5) // midnight may pass
}

func TestMovingTheDateKeepsAnEntrysLastDay(t *testing.T) {
	a := started(t, terrace())
	a.Type("due-left-2-1", "9")
	a.Click("week-on")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 4}, actual(a, 2, 1))

	a.Click("week-back")
	assert.Contains(t, text(a), "will be taken back")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 4, RemainingDays: 9}, actual(a, 2, 1))
}

func TestCorrectHoldAndRemove(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-record")
	a.Show("site-board")
	a.Click("standing-1-1")
	a.Type("record-finish-date", "2070-03-12")
	a.Type("record-cost", "1,200")
	a.Click("record-save")
	assert.Contains(t, text(a), "Walls&#34;: it must have finished before the status date")
	assert.Equal(t, 4, actual(a, 1, 1).Finish)

	a.Type("record-finish-date", "2070-03-07")
	a.Click("record-save")
	assert.Equal(t, &model.Actual{Finish: 5, Cost: new(1200.0)}, actual(a, 1, 1))
	assert.Contains(t, text(a), "Out of sequence  1", "its roof began on day 4")

	a.Click("standing-1-2")
	a.Click("record-state-2")
	a.Type("record-hold-date", "2070-03-17")
	a.Click("record-save")
	assert.Nil(t, actual(a, 1, 2))
	assert.Equal(t, 10, a.Session().Result().Works[0][1].Start)
}

func TestPaceIsOfferedAndNotApplied(t *testing.T) {
	a := started(t, terrace())
	a.Type("status-day-date", "2070-03-19")
	a.Click("update-paste")
	a.Type("paste-text", "Plot\tTrade\tStarted\tFinished\n1\tWalls\t03/03/2070\t10/03/2070\n2\tWalls\t11/03/2070\t18/03/2070")
	a.Click("paste-read")
	a.Await("2 records were read")
	a.Click("update-record")
	assert.Contains(t, text(a), "Walls has taken 150 % of its bid’s days, over 2 finished works.")
	assert.Zero(t, a.Session().Project().Trades[0].PacePercent)
	a.Click("pace-1")
	assert.Equal(t, 6, a.Session().Result().Works[2][0].Days())
}

func TestPastedDatesThatReadTwoWaysAreAsked(t *testing.T) {
	a := started(t, terrace())
	a.Click("update-paste")
	a.Type("paste-text", "Plot\tTrade\tStarted\tDays left\n1\tWalls\t04/03/2070\t2")
	a.Click("paste-read")
	a.Await("paste-answer-1-1")
	a.Click("paste-answer-1-1")
	a.Click("paste-read")
	a.Await("1 record was read")
	a.Click("update-record")
	assert.Equal(t, &model.Actual{Start: 1, RemainingDays: 2}, actual(a, 1, 1))
}

func TestReplanTakesOnlyWhatIsTicked(t *testing.T) {
	// From day 5 a second gang starts plot 3's walls at once, and not on day 8. Its roof then follows plot 2's, at 10-12: two days, 200.
	// Plot 2's roof has a bid that is 55 cheaper.
	p := terrace()
	p.Trades[0].MaxCrews = 2
	p.Units[1].Works[1].Modes = append(p.Units[1].Works[1].Modes, model.Mode{Name: "Slater", Days: 2, Cost: 500})
	a := uitest.New(t)
	a.Open(p)
	a.Show("update")
	a.Fire("start-order-2", kit.Event{Checked: false}) // the roofs stay open
	a.Click("start-job")
	a.Click("update-record")
	a.Show("re-plan")
	assert.Contains(t, text(a), "Change nothing Profit 2,602, last handover 20 Mar 2070")
	before := a.Session().Result()
	a.Type("min-gain", "50")
	a.Click("replan")
	a.Await("take-changes")
	assert.Same(t, before, a.Session().Result())
	assert.Contains(t, text(a), "Walls: 1 more gang from 10 Mar 2070 2 gangs instead of 1 +200")
	assert.Contains(t, text(a), "to Slater Instead of Tiler, from 13 Mar 2070 +55")

	a.Fire("change-1", kit.Event{Checked: false})
	a.Click("take-changes")
	assert.InDelta(t, 2602+55, a.Session().Result().Profit, 0.001)
	a.Show("hand-out")
	a.Type("call-off-firm", "1")
	assert.Contains(t, text(a), "No longer yours was 13 Mar – 14 Mar")
}

func TestRecordsWithNoBaseline(t *testing.T) {
	a := midway(t)
	assert.Contains(t, a.HTML(), `id="view-update"`, "a started job opens on its update")
	before := a.Session().Result()
	a.Click("baseline")
	a.Click("baseline-unrecorded")
	assert.Less(t, a.Session().Project().Progress.Baseline.Duration, before.Duration)
	assert.Equal(t, before.Works, a.Session().Result().Works)
}

func TestStartNamesWhatTheJobLacks(t *testing.T) {
	a := uitest.New(t)
	p := terrace()
	p.Terms.IndirectCostPerDay = 0
	a.Open(p)
	a.Show("update")
	assert.Contains(t, a.HTML(), "step-deadlines")
	assert.NotContains(t, a.HTML(), "step-calendar")
	a.Click("step-overheads")
	a.Type("overheads", "100")
	a.Show("update")
	assert.NotContains(t, a.HTML(), "step-overheads")
}

func TestCallOffByDayNumbersGivesTheLastDayOnSite(t *testing.T) {
	p := terrace()
	p.Calendar = nil
	a := started(t, p)
	a.Show("hand-out")
	assert.Contains(t, text(a), "Plot 1 Walls day 0 day 3 no change Plot 2 Walls day 4 day 7")
}

func TestWhatIsHandedOutHoldsNoMoney(t *testing.T) {
	a := started(t, terrace())
	a.Show("hand-out")
	a.Click("call-off-print-all")
	assert.Equal(t, 2, strings.Count(a.HTML(), "print-call-off"))
	handed := text(a)
	for id, name := range map[string]string{"look-ahead-csv": "terrace-look-ahead.csv", "calendar": "terrace.ics", "call-off-calendar": "terrace-mason.ics"} {
		a.Click(id)
		require.Eventually(t, func() (arrived bool) {
			a.Do(func(*kit.Page) { arrived = a.Downloads[name] != nil })
			return arrived
		}, time.Minute, time.Millisecond)
		assert.Contains(t, string(a.Downloads[name]), "Plot 3")
		handed += regexp.MustCompile(`(UID|DTSTAMP|SEQUENCE):.*`).ReplaceAllString(string(a.Downloads[name]), "")
	}
	assert.NotRegexp(t, `1,?111|555|2,?602`, handed)
	assert.NotContains(t, string(a.Downloads["terrace-mason.ics"]), "Roof")
}

// TestAnyUseLeavesAWholePage presses and types at random in the feature's views and dialogs, with and without a calendar.
func TestAnyUseLeavesAWholePage(t *testing.T) {
	handlers := regexp.MustCompile(`<[^<>]* data-on-(?:click|change)="(\d+)"[^<>]*>`)
	inBackground := regexp.MustCompile(`replan"|calendar"|-csv"|paste-read"`)
	values := []string{"", "0", "1", "3", "9", "40", "2070-03-04", "2070-03-08", "2070-03-18", "2071-01-01", "2060-01-01"}
	views := []string{"update", "update", "site-board", "forecast", "hand-out", "orders", "cost-value"}
	for seed := range uint64(3) {
		p, random := withRivals(), rand.New(rand.NewPCG(seed, 1))
		if seed == 2 {
			p = withRoadAndSales()
			p.Trades[1].SameCrewsAs, p.Overtaking = 1, true
		}
		p.Units[0].Works[0].Modes = nil
		if seed == 1 {
			p.Calendar = nil
		}
		a := started(t, p)
		for step := range 500 {
			if step%25 == 0 {
				a.Show(views[random.IntN(len(views))])
			}
			_, html, _ := strings.Cut(a.HTML(), `id="view"`)
			require.NotContains(t, html, "Something went wrong", "step %d", step)
			if _, dialog, open := strings.Cut(html, "<dialog"); open {
				html = dialog
			}
			all := handlers.FindAllStringSubmatch(html, -1)
			match, event := all[random.IntN(len(all))], kit.Event{Value: values[random.IntN(len(values))]}
			if strings.HasPrefix(match[0], "<select") {
				_, options, _ := strings.Cut(html, match[0])
				options, _, _ = strings.Cut(options, "</select>")
				event.Value = strconv.Itoa(random.IntN(strings.Count(options, "<option")))
			}
			if !inBackground.MatchString(match[0]) {
				a.Dispatch(kit.Atoi(match[1]), event)
			}
		}
	}
}
