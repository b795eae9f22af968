package msproject_test

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/msproject"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

type projectXML struct {
	StartDate, FinishDate, StatusDate string
	Calendars                         []struct {
		UID, BaseCalendarUID int
		WeekDays             []struct{ DayType, DayWorking int } `xml:"WeekDays>WeekDay"`
		Holidays             []string                            `xml:"Exceptions>Exception>TimePeriod>FromDate"`
	} `xml:"Calendars>Calendar"`
	Tasks     []taskXML `xml:"Tasks>Task"`
	Resources []struct {
		Name                  string
		CalendarUID, MaxUnits int
	} `xml:"Resources>Resource"`
	Assignments []struct {
		TaskUID, ResourceUID      int
		ActualWork, RemainingWork string
	} `xml:"Assignments>Assignment"`
}

type taskXML struct {
	UID, OutlineLevel, Manual, ConstraintType, FixedCost, Cost, ActualCost, CalendarUID int
	Critical                                                                            bool
	Name, Start, Finish, Duration, ConstraintDate, Deadline, Notes                      string
	ActualStart, ActualFinish, ActualDuration, RemainingDuration                        string
	PredecessorLink                                                                     []struct{ PredecessorUID, Type, LinkLag int }
	Baseline                                                                            baselineXML
}

type baselineXML struct {
	Start, Finish string
	Cost          int
}

// today is Wednesday 3 March 2027.
const today model.Date = 20880

func export(t *testing.T, p *model.Project) (projectXML, *evaluate.Result, []byte) {
	t.Helper()
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	data, _, err := msproject.Write(p, result, today)
	require.NoError(t, err)
	var file projectXML
	require.NoError(t, xml.Unmarshal(data, &file))
	return file, result, data
}

// projects are whole sites, and random ones that mix every rule, with and without progress.
func projects(seeds uint64) []*model.Project {
	var all []*model.Project
	for _, name := range []string{"contract", "paper", "midway-24", "whole-sites/village-42", "whole-sites/tower-14", "whole-sites/running-42", "whole-sites/mixed-6"} {
		all = append(all, sample.Case(name+".json"))
	}
	size := sample.Size{Units: 7, Trades: 5, Modes: 2}
	for seed := range seeds {
		all = append(all, specimen.Odd(seed), specimen.OddSite(seed), sample.Whole(seed, size), sample.Running(seed, size))
	}
	return all
}

func TestRecalculationGivesCrewflowsDates(t *testing.T) {
	for i, p := range projects(120) {
		file, result, _ := export(t, p)
		s := newScheduler(t, &file)
		spans, timeline := s.spans(0), cmp.Or(p.Calendar, model.WeekdayCalendar(today+5)).Timeline()
		s.lagsInSiteDays = true
		require.Equal(t, spans, s.spans(0), "project %d, as a program other than Project counts lags", i)
		tasks := file.Tasks[1:]
		next := func(span evaluate.Span, cost float64) taskXML {
			task := tasks[0]
			tasks = tasks[1:]
			require.Equal(t, [2]int{span.Start, span.Finish}, spans[task.UID], "project %d, task %d", i, task.UID)
			require.Equal(t, timeline.Date(span.Start).String()+timeline.LastDate(span.Finish).String(), task.Start[:10]+task.Finish[:10])
			require.Equal(t, int(math.Round(cost*100)), task.FixedCost)
			return task
		}
		assignments, gangs := file.Assignments, map[int][2]int{}
		for _, u := range result.Plan.Order {
			require.Equal(t, 1, tasks[0].OutlineLevel)
			if deadline := result.Units[u].Deadline; deadline != nil && *deadline < 10_000 {
				require.Equal(t, timeline.LastDate(*deadline).String()+"T17:00:00", tasks[0].Deadline)
			}
			tasks = tasks[1:]
			for trade, work := range result.Works[u] {
				if work.Absent() {
					continue
				}
				task, gang := next(work.Span, work.Cost), [2]int{p.Lead(trade), work.Crew}
				require.Equal(t, task.UID, assignments[0].TaskUID)
				require.Equal(t, work.Days()-work.DaysOff, s.days(assignments[0].ActualWork)+s.days(assignments[0].RemainingWork))
				if other, taken := gangs[assignments[0].ResourceUID]; taken {
					require.Equal(t, other, gang)
				}
				gangs[assignments[0].ResourceUID] = gang
				for len(assignments) > 0 && assignments[0].TaskUID == task.UID {
					assignments = assignments[1:]
				}
			}
		}
		tasks = tasks[min(1, len(result.SiteWorks)):]
		for _, work := range result.SiteWorks {
			next(work.Span, work.Cost)
		}
		require.Empty(t, tasks)
		for i, resource := range file.Resources {
			require.Equal(t, [2]int{resource.CalendarUID, file.Calendars[0].UID}, [2]int{file.Calendars[i+1].UID, file.Calendars[i+1].BaseCalendarUID})
		}
	}
}

// A constraint on every task would give the dates too, and be of no use to a planner.
func TestWholeSitesStandOnTheirLinksAndNoDelayOverloadsAResource(t *testing.T) {
	for _, name := range []string{"village-42", "tower-14"} {
		file, _, _ := export(t, sample.Case("whole-sites/"+name+".json"))
		s := newScheduler(t, &file)
		constrained := slices.DeleteFunc(slices.Clone(file.Tasks), func(task taskXML) bool { return task.ConstraintType == 0 })
		assert.Less(t, len(constrained), len(file.Tasks)/50, name)
		for delayed := 2; delayed < len(file.Tasks); delayed += 97 {
			spans, load := s.spans(delayed), map[[2]int]int{}
			for _, a := range file.Assignments {
				for day := spans[a.TaskUID][0]; day < spans[a.TaskUID][1]; day++ {
					load[[2]int{a.ResourceUID, day}]++
					require.LessOrEqual(t, load[[2]int{a.ResourceUID, day}], file.Resources[a.ResourceUID-1].MaxUnits)
				}
			}
		}
	}
}

func TestCriticalFlagsAreASchedulers(t *testing.T) {
	differ := 0
	for seed := range uint64(300) {
		p := []func(uint64, sample.Size) *model.Project{sample.Mixed, sample.Whole}[seed%2](seed, sample.Size{Units: 5, Trades: 4, Modes: 2})
		file, result, _ := export(t, p)
		s := newScheduler(t, &file)
		for uid, task := range s.works {
			require.Equal(t, s.critical(uid), task.Critical, "seed %d, task %d", seed, uid)
			if task.Critical {
				differ++
			}
		}
		for _, works := range result.Works {
			for _, work := range works {
				if work.Critical {
					differ--
				}
			}
		}
	}
	assert.NotZero(t, differ, "the projects should have works that only a scheduler finds critical")
}

// street starts on Monday 1 March 2027, and the status day is 5, the next Monday. Two gangs build the walls:
// plot 1's took days 0 to 3, and plot 2's began on day 2 and have 2 days left, so 3 of 5 are done.
// The roofs, of 2 days, may start a day after their walls do, so they take days 5 to 7 and 7 to 9.
func street() *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Calendar: model.WeekdayCalendar(today - 2), Progress: &model.Progress{StatusDay: 5}}
	p.Trades = []model.Trade{{Name: "Walls", MinCrews: 2, CrewCost: 7}, {Name: "Roof", After: model.Follow(model.Link{StartStart: true, Lag: 1})}}
	for u, actual := range []model.Actual{{Finish: 3}, {Crew: 1, Start: 2, RemainingDays: 2}} {
		p.Units = append(p.Units, model.Unit{Name: fmt.Sprintf("Plot <%d>", u+1), Works: []model.Work{
			{Modes: []model.Mode{{Days: 4, Cost: 100}}, Actual: &actual, Baseline: &model.Booking{Finish: 4, Cost: 90}},
			{Modes: []model.Mode{{Days: 2, Cost: 50}}, Baseline: &model.Booking{Start: 1, Finish: 6, Cost: 50}},
		}})
	}
	return p
}

func TestActualsStatusDateAndBaseline(t *testing.T) {
	file, _, _ := export(t, street())
	assert.Equal(t, "2027-03-05T17:00:00", file.StatusDate)
	progress := func(k taskXML) []any {
		return []any{k.ActualStart, k.ActualFinish, k.ActualDuration, k.RemainingDuration, k.ActualCost, k.Critical}
	}
	assert.Equal(t, []any{"2027-03-01T08:00:00", "2027-03-03T17:00:00", "PT24H0M0S", "PT0H0M0S", 100_00, false}, progress(file.Tasks[2]))
	assert.Equal(t, []any{"2027-03-03T08:00:00", "", "PT24H0M0S", "PT16H0M0S", 60_00, false}, progress(file.Tasks[5]))
	assert.Equal(t, []any{"", "", "PT0H0M0S", "PT16H0M0S", 0, true}, progress(file.Tasks[6]))
	assert.Equal(t, baselineXML{"2027-03-01T08:00:00", "2027-03-04T17:00:00", 90_00}, file.Tasks[2].Baseline)
	assert.Equal(t, baselineXML{"2027-03-01T08:00:00", "2027-03-08T17:00:00", 140_00}, file.Tasks[1].Baseline)
	assert.Equal(t, 314_00, file.Tasks[0].Cost, "four works and two gangs")
}

func TestAHoldThatDoesNotBindIsKept(t *testing.T) {
	p := street()
	p.Units[1].Works[1].NotBefore = 6
	file, _, _ := export(t, p)
	assert.Equal(t, [2]string{"2027-03-09T08:00:00", "2027-03-10T08:00:00"}, [2]string{file.Tasks[6].ConstraintDate, file.Tasks[6].Start})
}

func TestWhatTheFormatCannotHoldIsRemarked(t *testing.T) {
	long := strings.Repeat("🏠", 130)
	for remark, change := range map[string]func(*model.Project){
		"limit of 999,999,999,999.99": func(p *model.Project) {
			p.Units[0].Works[1].Modes[0].Cost, p.Units[1].Works[1].Modes[0].Cost = 6e11, 6e11
		},
		"longer ones were cut": func(p *model.Project) { p.Units[0].Name = long },
		"were alike once cut":  func(p *model.Project) { p.Trades[0].Name, p.Trades[1].Name = long+"a", long+"b" },
		`"Roof" keeps only its tighter link to "Walls"`: func(p *model.Project) {
			p.Trades[1].After = model.Follow(model.Link{StartStart: true}, model.Link{})
		},
	} {
		p := street()
		change(p)
		file, result, _ := export(t, p)
		exported, err := msproject.Export(p, result, today)
		require.NoError(t, err)
		assert.Contains(t, fmt.Sprint(exported.Remarks), remark)
		assert.Contains(t, file.Tasks[0].Notes, remark)
		assert.NotEqual(t, file.Tasks[2].Name, file.Tasks[3].Name)
		assert.LessOrEqual(t, len(utf16.Encode([]rune(file.Tasks[1].Name))), 255)
	}
	_, result, _ := export(t, street())
	exported, _ := msproject.Export(street(), result, today)
	assert.Empty(t, exported.Remarks)
}

func TestLinksAloneCarryAPlanWithoutArrivals(t *testing.T) {
	file, _, _ := export(t, sample.Case("paper.json"))
	for _, task := range file.Tasks {
		assert.Zero(t, task.ConstraintType, task.Name)
	}
}

func TestWithoutACalendarItNamesItsStart(t *testing.T) {
	p := sample.Case("paper.json")
	file, result, _ := export(t, p)
	_, note, _ := msproject.Write(p, result, today)
	assert.Contains(t, note, "Monday 2027-03-08")
	assert.Contains(t, file.Tasks[0].Notes, note)

	p.Calendar = &model.Calendar{Start: 0, Workdays: []int{1}}
	_, _, err := msproject.Write(p, result, today)
	assert.ErrorContains(t, err, "1984 to 2149")
}

func TestNamesStayText(t *testing.T) {
	p := sample.Case("paper.json")
	p.Units[0].Name = "<a>&amp;\x01]]>"
	file, _, _ := export(t, p)
	assert.Equal(t, "<a>&amp; ]]>", file.Tasks[1].Name)
}

// The sequences are those of the schema as Project writes it, cut down to the elements in use.
func TestElementOrder(t *testing.T) {
	sequences := map[string]string{
		"Project": `SaveVersion Name Title ScheduleFromStart StartDate FinishDate CurrencyDigits CurrencySymbol CurrencyCode CurrencySymbolPosition
			CalendarUID DefaultStartTime DefaultFinishTime MinutesPerDay MinutesPerWeek DefaultTaskType DefaultFixedCostAccrual DurationFormat
			NewTasksEffortDriven NewTasksEstimated WeekStartDay StatusDate NewTasksAreManual Calendars Tasks Resources Assignments`,
		"Calendar":  "UID Name IsBaseCalendar BaseCalendarUID WeekDays Exceptions",
		"WeekDay":   "DayType DayWorking TimePeriod WorkingTimes",
		"Exception": "EnteredByOccurrences TimePeriod Occurrences Name Type DayWorking",
		"Task": `UID ID Name Active Manual Type IsNull WBS OutlineNumber OutlineLevel Start Finish Duration DurationFormat Work Stop Resume EffortDriven Estimated
			Milestone Summary Critical FixedCost FixedCostAccrual PercentComplete PercentWorkComplete Cost
			ActualStart ActualFinish ActualDuration ActualCost ActualWork RemainingDuration RemainingCost RemainingWork ConstraintType CalendarUID
			ConstraintDate Deadline Notes PredecessorLink Baseline`,
		"Baseline":        "Number Start Finish Duration DurationFormat Work Cost",
		"PredecessorLink": "PredecessorUID Type CrossProject LinkLag LagFormat",
		"Resource":        "UID ID Name Type IsNull Group MaxUnits CalendarUID",
		"Assignment":      "UID TaskUID ResourceUID PercentWorkComplete ActualFinish ActualStart ActualWork Finish RegularWork RemainingWork Start Stop Resume Units Work",
	}
	type element struct {
		XMLName  xml.Name
		Children []element `xml:",any"`
	}
	p := street()
	p.Calendar.Holidays, p.Units[0].Deadline = []model.Date{today}, new(9)
	p.Plant, p.SiteWorks = []model.Plant{{Trades: []int{1}, WorksAtOnce: 1}}, []model.SiteWork{{Days: 1}}
	p.Calendar.Weather[2], p.Trades[1].Outdoor = 5, true
	_, _, data := export(t, p)
	var root element
	require.NoError(t, xml.NewDecoder(bytes.NewReader(data)).Decode(&root))
	assert.Equal(t, "http://schemas.microsoft.com/project", root.XMLName.Space)
	var check func(element)
	check = func(parent element) {
		sequence := strings.Fields(sequences[parent.XMLName.Local])
		for _, child := range parent.Children {
			if len(sequence) > 0 {
				at := slices.Index(sequence, child.XMLName.Local)
				require.GreaterOrEqual(t, at, 0, "%s in %s", child.XMLName.Local, parent.XMLName.Local)
				sequence = sequence[at:]
			}
			check(child)
		}
	}
	check(root)
}
