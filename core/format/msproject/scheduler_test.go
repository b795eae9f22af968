package msproject_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// scheduler recalculates a file from its links, constraints, actuals and calendars alone.
type scheduler struct {
	t     *testing.T
	dates []string
	works map[int]*taskXML
	// off holds, by calendar, the site's working days that it lacks.
	off map[[2]int]bool
	// lagsInSiteDays is unset for Project, which counts a lag in the calendar of the later task.
	lagsInSiteDays bool
}

func newScheduler(t *testing.T, file *projectXML) *scheduler {
	s := &scheduler{t: t, works: map[int]*taskXML{}, off: map[[2]int]bool{}}
	date, err := time.Parse(time.DateOnly, file.StartDate[:10])
	require.NoError(t, err)
	for calendar := file.Calendars[0]; len(s.dates) == 0 || s.dates[len(s.dates)-1] < file.FinishDate; date = date.AddDate(0, 0, 1) {
		text := date.Format(time.DateOnly)
		if calendar.WeekDays[date.Weekday()].DayWorking == 1 && !slices.Contains(calendar.Holidays, text+"T00:00:00") {
			s.dates = append(s.dates, text)
		}
	}
	for _, calendar := range file.Calendars {
		for _, holiday := range calendar.Holidays {
			if day, worked := slices.BinarySearch(s.dates, holiday[:10]); worked {
				s.off[[2]int{calendar.UID, day}] = true
			}
		}
	}
	for i, task := range file.Tasks {
		if task.OutlineLevel == 2 {
			require.Zero(t, task.Manual)
			s.works[task.UID] = &file.Tasks[i]
		}
	}
	return s
}

// walk goes so many of a calendar's working days on from the opening of a day, or back.
func (s *scheduler) walk(calendar, day, days int) int {
	for ; days > 0; day++ {
		if !s.off[[2]int{calendar, day}] {
			days--
		}
	}
	for ; days < 0; day-- {
		if !s.off[[2]int{calendar, day - 1}] {
			days++
		}
	}
	return day
}

func (s *scheduler) day(date string) int {
	day, _ := slices.BinarySearch(s.dates, date[:10])
	return day
}

func (s *scheduler) days(duration string) (hours int) {
	_, err := fmt.Sscanf(duration, "PT%dH0M0S", &hours)
	require.NoError(s.t, err)
	return hours / 8
}

// spans gives each work's start and finish, when the work delayed, if any, comes a day later.
// Like Project, it lets a negative lag pull a task before the project's start.
func (s *scheduler) spans(delayed int) map[int][2]int {
	spans := map[int][2]int{}
	var place func(uid int) [2]int
	place = func(uid int) [2]int {
		if span, placed := spans[uid]; placed {
			return span
		}
		task, start := s.works[uid], 0
		if len(task.PredecessorLink) > 0 {
			start = math.MinInt
		}
		for _, link := range task.PredecessorLink {
			end := map[int]int{3: 0, 1: 1}[link.Type] // start to start, finish to start
			calendar := map[bool]int{false: task.CalendarUID, true: -1}[s.lagsInSiteDays]
			start = max(start, s.walk(calendar, place(link.PredecessorUID)[end], link.LinkLag/4800))
		}
		if task.ConstraintType == 4 { // start no earlier than
			start = max(start, s.day(task.ConstraintDate))
		}
		if task.ActualStart != "" {
			start = s.day(task.ActualStart)
		}
		start = s.walk(task.CalendarUID, start, 1) - 1
		days := s.days(task.ActualDuration) + s.days(task.RemainingDuration)
		if uid == delayed && task.ActualStart == "" {
			start = s.walk(task.CalendarUID, start+1, 1) - 1
		} else if uid == delayed {
			days++
		}
		span := [2]int{start, s.walk(task.CalendarUID, start, days)}
		spans[uid] = span
		return span
	}
	for uid := range s.works {
		place(uid)
	}
	return spans
}

// critical tries it out: a task is critical if a day's delay to it delays the end.
func (s *scheduler) critical(uid int) bool {
	end := func(delayed int) int {
		return slices.MaxFunc(slices.Collect(maps.Values(s.spans(delayed))), func(a, b [2]int) int { return a[1] - b[1] })[1]
	}
	return s.works[uid].ActualFinish == "" && end(uid) > end(0)
}
