package ui

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/site/internal/words"
)

// withDatedDeadline leaves the Terms on show, for a job whose first unit is due on Friday 30 April 2027.
func withDatedDeadline(t *testing.T) *App {
	a := newTestApp(t)
	fire(t, a, "tab-terms", Event{})
	fire(t, a, "use-calendar", Event{Checked: true})
	fire(t, a, "start-date", Event{Value: "2027-03-01"})
	assert.NotContains(t, a.Render().HTML, "moved-deadlines", "deadlines given in days have no dates to keep")
	fire(t, a, "tab-units", Event{})
	fire(t, a, "deadline-1-date", Event{Value: "2027-04-30"})
	fire(t, a, "tab-terms", Event{})
	return a
}

func firstDeadline(a *App) string { return a.FinishDay(*a.Session.Project().Units[0].Deadline) }

func TestDeadlinesCanKeepTheirDatesThroughCalendarEdits(t *testing.T) {
	a := withDatedDeadline(t)
	fire(t, a, "start-date", Event{Value: "2027-03-08"})
	fire(t, a, "holiday-from", Event{Value: "2027-03-29"})
	fire(t, a, "add-holiday", Event{})
	fire(t, a, "tab-overview", Event{})
	assert.Contains(t, a.Render().HTML, words.DeadlinesMoved(5, "Building 1", "30 Apr 2027", "10 May 2027"))
	fire(t, a, "keep-dates", Event{})
	assert.Equal(t, "30 Apr 2027", firstDeadline(a))
	assert.NotContains(t, a.Render().HTML, "moved-deadlines")
}

func TestDeadlinesCanMoveWithTheCalendar(t *testing.T) {
	a := withDatedDeadline(t)
	fire(t, a, "start-date", Event{Value: "2027-03-08"})
	fire(t, a, "move-dates", Event{})
	assert.Equal(t, "7 May 2027", firstDeadline(a))
	assert.NotContains(t, a.Render().HTML, "moved-deadlines")
}

func TestCalendarComesBackAsItWasSwitchedOff(t *testing.T) {
	a := withDatedDeadline(t)
	fire(t, a, "use-calendar", Event{})
	fire(t, a, "use-calendar", Event{Checked: true})
	assert.Equal(t, "30 Apr 2027", firstDeadline(a))
	fire(t, a, "start-date", Event{Value: "2027-03-08"})
	assert.Contains(t, a.Render().HTML, "moved-deadlines")
}
