package msproject_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/specimen"
	"crewflow/core/format/msproject"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

type projectXML struct {
	StartDate     string
	MinutesPerDay int
	WeekDays      []struct{ DayType, DayWorking int }  `xml:"Calendars>Calendar>WeekDays>WeekDay"`
	Holidays      []string                             `xml:"Calendars>Calendar>Exceptions>Exception>TimePeriod>FromDate"`
	Tasks         []taskXML                            `xml:"Tasks>Task"`
	Resources     []struct{ Name string }              `xml:"Resources>Resource"`
	Assignments   []struct{ TaskUID, ResourceUID int } `xml:"Assignments>Assignment"`
}

type taskXML struct {
	UID, OutlineLevel, Manual, ConstraintType, FixedCost           int
	Name, Start, Finish, Duration, ConstraintDate, Deadline, Notes string
	PredecessorLink                                                []struct{ PredecessorUID, Type, LinkLag int }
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

// recalculate gives each work's first and last date from links, constraints and calendar alone.
// Like Project, it lets a negative lag pull a task before the project's start.
func recalculate(t *testing.T, file *projectXML) map[int][2]string {
	date, err := time.Parse(time.DateOnly, file.StartDate[:10])
	require.NoError(t, err)
	var dates []string
	for ; len(dates) < 1500; date = date.AddDate(0, 0, 1) {
		text := date.Format(time.DateOnly)
		if file.WeekDays[date.Weekday()].DayWorking == 1 && !slices.Contains(file.Holidays, text+"T00:00:00") {
			dates = append(dates, text)
		}
	}
	finishes, spans := map[int]int{}, map[int][2]string{}
	for _, task := range file.Tasks {
		if task.OutlineLevel != 2 {
			continue
		}
		require.Zero(t, task.Manual)
		start := 0
		if len(task.PredecessorLink) > 0 {
			start = math.MinInt
		}
		for _, link := range task.PredecessorLink {
			require.Equal(t, 1, link.Type)
			require.Contains(t, finishes, link.PredecessorUID)
			start = max(start, finishes[link.PredecessorUID]+link.LinkLag/10/file.MinutesPerDay)
		}
		if task.ConstraintType != 0 {
			require.Equal(t, 4, task.ConstraintType, "start no earlier than")
			earliest, _ := slices.BinarySearch(dates, task.ConstraintDate[:10])
			start = max(start, earliest)
		}
		require.GreaterOrEqual(t, start, 0)
		var hours int
		_, err := fmt.Sscanf(task.Duration, "PT%dH0M0S", &hours)
		require.NoError(t, err)
		finishes[task.UID] = start + hours*60/file.MinutesPerDay
		spans[task.UID] = [2]string{dates[start], dates[finishes[task.UID]-1]}
	}
	return spans
}

func TestRecalculationGivesCrewflowsDates(t *testing.T) {
	projects := []*model.Project{sample.Case("contract.json"), sample.Case("paper.json")}
	for seed := range uint64(200) {
		projects = append(projects, specimen.Odd(seed))
	}
	for _, p := range projects {
		file, result, _ := export(t, p)
		spans := recalculate(t, &file)
		calendar := p.Calendar
		if calendar == nil {
			calendar = &model.Calendar{Start: today + 5, Workdays: []int{1, 2, 3, 4, 5}}
		}
		timeline := calendar.Timeline()
		tasks, assignments := file.Tasks[1:], file.Assignments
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
				want := [2]string{timeline.Date(work.Start).String(), timeline.LastDate(work.Finish).String()}
				require.Equal(t, want, spans[tasks[0].UID])
				require.Equal(t, want, [2]string{tasks[0].Start[:10], tasks[0].Finish[:10]})
				require.Equal(t, int(math.Round(work.Cost*100)), tasks[0].FixedCost)
				require.Equal(t, struct{ TaskUID, ResourceUID int }{tasks[0].UID, trade + 1}, assignments[0])
				tasks, assignments = tasks[1:], assignments[1:]
			}
		}
		require.Empty(t, tasks)
		require.Len(t, file.Resources, len(p.Trades))
	}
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
			NewTasksEffortDriven NewTasksEstimated WeekStartDay NewTasksAreManual Calendars Tasks Resources Assignments`,
		"Calendar":  "UID Name IsBaseCalendar BaseCalendarUID WeekDays Exceptions",
		"WeekDay":   "DayType DayWorking TimePeriod WorkingTimes",
		"Exception": "EnteredByOccurrences TimePeriod Occurrences Name Type DayWorking",
		"Task": `UID ID Name Active Manual Type IsNull WBS OutlineNumber OutlineLevel Start Finish Duration DurationFormat Work EffortDriven Estimated
			Milestone Summary Critical FixedCost FixedCostAccrual Cost RemainingDuration RemainingCost RemainingWork ConstraintType CalendarUID
			ConstraintDate Deadline Notes PredecessorLink`,
		"PredecessorLink": "PredecessorUID Type CrossProject LinkLag LagFormat",
		"Resource":        "UID ID Name Type IsNull MaxUnits",
		"Assignment":      "UID TaskUID ResourceUID Finish RegularWork RemainingWork Start Units Work",
	}
	type element struct {
		XMLName  xml.Name
		Children []element `xml:",any"`
	}
	_, _, data := export(t, sample.Case("contract.json"))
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
