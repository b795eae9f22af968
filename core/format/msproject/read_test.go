package msproject_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/msproject"
	"crewflow/core/model"
)

func file(parts ...string) string {
	return `<?xml version="1.0"?><Project xmlns="http://schemas.microsoft.com/project">` + strings.Join(parts, "") + "</Project>"
}

func task(uid, level int, name string, hours int, more ...string) string {
	return fmt.Sprintf("<Task><UID>%d</UID><Name>%s</Name><OutlineLevel>%d</OutlineLevel><Duration>PT%dH0M0S</Duration>%s</Task>",
		uid, name, level, hours, strings.Join(more, ""))
}

func tag(name string, value any) string { return fmt.Sprintf("<%s>%v</%s>", name, value, name) }

func after(uid, kind, lag, format int) string {
	return tag("PredecessorLink", tag("PredecessorUID", uid)+tag("Type", kind)+tag("LinkLag", lag)+tag("LagFormat", format))
}

func period(from, to string, more ...string) string {
	return tag("Exception", tag("TimePeriod", tag("FromDate", from+"T00:00:00")+tag("ToDate", to+"T23:59:00"))+strings.Join(more, ""))
}

// mews has days of 10 hours, a six-day week from Monday 1 March 2027, and no dates on its tasks.
var mews = file(
	"<Title>Mews</Title><StartDate>2027-03-01T08:00:00</StartDate><CurrencySymbol>£</CurrencySymbol>",
	"<CalendarUID>2</CalendarUID><MinutesPerDay>600</MinutesPerDay><Calendars>",
	"<Calendar><UID>1</UID><WeekDays><WeekDay><DayType>7</DayType><DayWorking>1</DayWorking></WeekDay></WeekDays></Calendar>",
	"<Calendar><UID>2</UID><BaseCalendarUID>1</BaseCalendarUID><Exceptions>",
	period("2027-03-26", "2027-03-29"),
	period("2027-01-01", "2028-12-31", tag("Type", 2), tag("Month", 11), tag("MonthDay", 25)),
	period("2027-01-01", "2027-12-31", tag("Type", 3), tag("Month", 4), tag("MonthItem", 4), tag("MonthPosition", 4)),
	period("2027-06-01", "2027-06-30", tag("Type", 6), tag("Period", 2), tag("DaysOfWeek", 64)),
	period("2027-07-04", "2027-07-04", tag("DayWorking", 1)),
	"</Exceptions></Calendar>",
	"<Calendar><UID>3</UID><BaseCalendarUID>2</BaseCalendarUID><Exceptions>", period("2027-03-06", "2027-03-08"), "</Exceptions></Calendar>",
	"</Calendars><Tasks>",
	task(0, 0, "Mews", 0),
	task(1, 1, "House A", 0, tag("Deadline", "2027-03-12T17:00:00")),
	task(2, 2, "Walls", 40, tag("FixedCost", 100_00), tag("Cost", 250_50)),
	task(3, 2, "Roof", 15, after(2, 3, 12_000, 7)),
	"<Task><UID>4</UID><IsNull>1</IsNull></Task>",
	task(5, 1, "House B", 0),
	task(6, 2, "Walls", 40, tag("ConstraintType", 4), tag("ConstraintDate", "2027-03-09T08:00:00")),
	task(7, 2, "Roof", 20, after(6, 3, 50, 19), after(99, 1, 0, 7), tag("ConstraintType", 7)),
	task(8, 2, "Porch", 20, tag("Active", 0)),
	"</Tasks><Resources>",
	"<Resource><UID>1</UID><Name>Ash &amp; Sons</Name><Type>1</Type><CalendarUID>3</CalendarUID></Resource>",
	"<Resource><UID>2</UID><Name>Tiles</Name><Type>0</Type></Resource></Resources><Assignments>",
	tag("Assignment", tag("TaskUID", 3)+tag("ResourceUID", 2)), tag("Assignment", tag("TaskUID", 3)+tag("ResourceUID", 1)),
	tag("Assignment", tag("TaskUID", 7)+tag("ResourceUID", 1)), tag("Assignment", tag("TaskUID", 2)+tag("ResourceUID", -65535)),
	"</Assignments>",
)

func TestReadTakesTasksLinksCalendarsCostsAndResources(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.Replace(mews, "?>", ` encoding="UTF-16"?>`, 1))
	require.NoError(t, err)
	for _, text := range []string{mews, wide} {
		report := msproject.Read([]byte(text), intake.Options{})
		p := report.Project
		require.NotNil(t, p, "%v", report.Faults)
		assert.Equal(t, []any{"Mews", "GBP", "House A", 11}, []any{p.Name, p.Currency, p.Units[0].Name, *p.Units[0].Deadline})
		assert.Equal(t, []int{1, 2, 3, 4, 5, 6}, p.Calendar.Workdays)
		assert.Equal(t, "[2027-03-26 2027-03-27 2027-03-29 2027-05-31 2027-06-05 2027-06-19 2027-12-25 2028-12-25]", fmt.Sprint(p.Calendar.Holidays))
		assert.Equal(t, "[{1 2027-03-06 2027-03-08}]", fmt.Sprint(p.Calendar.DaysOff))
		assert.Equal(t, []model.Link{{StartStart: true, Lag: 2}}, p.Links(1))
		assert.Equal(t, []model.Mode{{Days: 4, Cost: 250.5, Standard: true}}, p.Units[0].Works[0].Modes)
		assert.Equal(t, []model.Mode{{Name: "Ash & Sons", Days: 2, Standard: true, Unpriced: true}}, p.Units[0].Works[1].Modes)
		assert.Equal(t, 7, p.Units[1].Works[0].NotBefore)
		for _, lost := range []string{`inactive tasks: "Porch"`, `rounded up: "Roof"`, `not in the file, from "Roof"`, "constraints other", `"Tiles"`, "single days worked"} {
			assert.Contains(t, strings.Join(report.Notes, "\n"), lost)
		}
	}
}

func TestReadRecordsProgressUpToTheLastActualDate(t *testing.T) {
	dates := func(start, finish int, actual ...string) string {
		opens, closes := fmt.Sprintf("2027-03-%02dT08:00:00", start), fmt.Sprintf("2027-03-%02dT17:00:00", finish)
		text := tag("Start", opens) + tag("Finish", closes)
		for i, name := range actual {
			text += tag(name, []string{opens, closes}[i])
		}
		return text
	}
	report := msproject.Read([]byte(file(tag("Tasks",
		task(1, 1, "Plot 1 Walls", 16, dates(1, 2, "ActualStart", "ActualFinish"))+task(2, 1, "Plot 2 Walls", 24, dates(3, 5, "ActualStart"))+
			task(3, 1, "Plot 3 Walls", 96, dates(8, 11), tag("DurationFormat", 8)),
	))), intake.Options{})
	p := report.Project
	require.NotNil(t, p, "%v", report.Faults)
	assert.Equal(t, []any{3, &model.Actual{Finish: 2}, &model.Actual{Start: 2, RemainingDays: 2}},
		[]any{p.StatusDay(), p.Units[0].Works[0].Actual, p.Units[1].Works[0].Actual})
	assert.Equal(t, 4, p.Units[2].Works[0].Modes[0].Days, "96 elapsed hours")
}

func TestReadRefusesWithTheCause(t *testing.T) {
	for text, want := range map[string]string{
		mews[:len(mews)/2]: "cut short at line 1",
		"<Plan></Plan>":    "not a Microsoft Project file",
		file():             "no task that takes time",
		file(tag("Tasks", strings.Replace(task(4, 1, "Walls", 8), "PT8H", "8 hours ", 1))): `task 4, "Walls": "8 hours 0M0S" is not a duration`,
		file(tag("Tasks", task(4, 1, "Walls", 8, tag("Cost", -5)))):                        "its cost must be from 0",
		file(tag("Tasks", task(4, 1, "Walls", 8_000_000))):                                 "limit of 100,000 days",
		file(tag("Tasks", strings.Repeat("<Task/>", 300_000))):                             "limit of 100,000 tasks",
		strings.Repeat(" ", model.MaxFileBytes+1):                                          "limit of 20 MB",
	} {
		report := msproject.Read([]byte(text), intake.Options{})
		require.NotEmpty(t, report.Faults, want)
		assert.ErrorContains(t, report.Faults[0], want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(mews))
	p := street()
	p.SiteWorks, p.Plant = []model.SiteWork{{Days: 2}}, []model.Plant{{Trades: []int{1}, WorksAtOnce: 1}}
	result, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(f, err)
	exported, err := msproject.Export(p, result, today)
	require.NoError(f, err)
	f.Add([]byte(strings.NewReplacer("\t", "", "\n", "").Replace(string(exported.Data))))
	f.Fuzz(func(t *testing.T, data []byte) {
		report := msproject.Read(data, intake.Options{})
		if report.Project == nil {
			require.NotZero(t, len(report.Faults)+len(report.Open()))
			return
		}
		_, err := evaluate.Plan(report.Project, report.Project.StartingPlan())
		require.NoError(t, err)
	})
}
