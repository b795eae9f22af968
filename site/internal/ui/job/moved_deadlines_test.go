package job_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/site/internal/locale"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/uitest"
	"crewflow/site/internal/words"
)

// withDatedDeadline leaves the Terms on show, for a job whose first unit is due on Friday 30 April 2027.
func withDatedDeadline(t *testing.T) *uitest.Rig {
	a := uitest.New(t)
	a.Show("terms")
	a.Fire("use-calendar", kit.Event{Checked: true})
	a.Type("start-date", "2027-03-01")
	assert.NotContains(t, a.HTML(), "moved-deadlines", "deadlines given in days have no dates to keep")
	a.Show("units")
	a.Type("deadline-1-date", "2027-04-30")
	a.Show("terms")
	return a
}

func firstDeadline(a *uitest.Rig) string {
	p, british := a.Session().Project(), locale.British()
	return british.Date(p.Calendar.Timeline().LastDate(*p.Units[0].Deadline))
}

func TestDeadlinesCanKeepTheirDatesThroughCalendarEdits(t *testing.T) {
	a := withDatedDeadline(t)
	a.Type("start-date", "2027-03-08")
	a.Type("holiday-from", "2027-03-29")
	a.Click("add-holiday")
	a.Show("overview")
	assert.Contains(t, a.HTML(), words.DeadlinesMoved(5, "Building 1", "30 Apr 2027", "10 May 2027"))
	a.Click("keep-dates")
	assert.Equal(t, "30 Apr 2027", firstDeadline(a))
	assert.NotContains(t, a.HTML(), "moved-deadlines")
}

func TestDeadlinesCanMoveWithTheCalendar(t *testing.T) {
	a := withDatedDeadline(t)
	a.Type("start-date", "2027-03-08")
	a.Click("move-dates")
	assert.Equal(t, "7 May 2027", firstDeadline(a))
	assert.NotContains(t, a.HTML(), "moved-deadlines")
}

func TestCalendarComesBackAsItWasSwitchedOff(t *testing.T) {
	a := withDatedDeadline(t)
	a.Click("use-calendar")
	a.Fire("use-calendar", kit.Event{Checked: true})
	assert.Equal(t, "30 Apr 2027", firstDeadline(a))
	a.Type("start-date", "2027-03-08")
	assert.Contains(t, a.HTML(), "moved-deadlines")
}
