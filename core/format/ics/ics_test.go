package ics_test

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	ical "github.com/arran4/golang-ical"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/ics"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

var noon = time.Date(2027, 3, 1, 12, 0, 0, 0, time.UTC)

type event struct {
	summary, description, start, end, status string
	sequence                                 int
}

func write(t *testing.T, p *model.Project, options ics.Options) ([]byte, error) {
	t.Helper()
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	return ics.Write(p, r, options)
}

// read returns the events by UID, as a library written elsewhere sees them.
func read(t *testing.T, p *model.Project, options ics.Options) map[string]event {
	t.Helper()
	data, err := write(t, p, options)
	require.NoError(t, err)
	for line := range strings.SplitSeq(string(data), "\r\n") {
		require.True(t, len(line) <= 75 && utf8.ValidString(line) && !strings.ContainsAny(line, "\r\n\x01"), "%q", line)
	}
	calendar, err := ical.ParseCalendar(bytes.NewReader(data))
	require.NoError(t, err)
	events := map[string]event{}
	for _, e := range calendar.Events() {
		value := func(name ical.ComponentProperty) string {
			if property := e.GetProperty(name); property != nil {
				return property.Value
			}
			return ""
		}
		start, err := e.GetAllDayStartAt()
		require.NoError(t, err)
		end, err := e.GetAllDayEndAt()
		require.NoError(t, err)
		stamp, err := e.GetDtStampTime()
		require.NoError(t, err)
		require.True(t, stamp.Equal(options.Now))
		sequence, err := strconv.Atoi(value(ical.ComponentPropertySequence))
		require.NoError(t, err)
		require.NotContains(t, events, e.Id())
		events[e.Id()] = event{
			value(ical.ComponentPropertySummary), value(ical.ComponentPropertyDescription),
			start.Format(time.DateOnly), end.Format(time.DateOnly), value(ical.ComponentPropertyStatus), sequence,
		}
	}
	return events
}

// pair has two plots of one name with five days' work each, from Monday 1 March.
func pair(name string) *model.Project {
	p := &model.Project{Name: "Mill Lane", Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Roof"}}, Calendar: model.WeekdayCalendar(model.DateOf(noon))}
	for range 2 {
		p.Units = append(p.Units, model.Unit{Name: name, Works: []model.Work{{Modes: []model.Mode{{Name: "Tiler", Days: 5}, {Name: "Slater", Days: 5}}}}})
	}
	return p
}

func TestDatesAndText(t *testing.T) {
	p := pair("Plot 1")
	firm := "a;b,c\\d\nEND:VEVENT\x01" + strings.Repeat("żółć🏠", 30)
	p.Units[0].Works[0].Modes[0].Name = firm
	events := read(t, p, ics.Options{Now: noon})
	require.Len(t, events, 2, "units of one name keep an event each")
	for _, e := range events {
		if e.start == "2027-03-01" { // to Friday the 5th, and DTEND is the day after
			assert.Equal(t, event{"Plot 1: Roof", strings.ReplaceAll(firm, "\x01", " "), "2027-03-01", "2027-03-06", "CONFIRMED", e.sequence}, e)
		} else {
			assert.Equal(t, []string{"2027-03-08", "2027-03-13"}, []string{e.start, e.end})
		}
	}
}

func TestALaterFileMovesTheSameEvents(t *testing.T) {
	p := sample.Case("midway-24.json")
	first := read(t, p, ics.Options{Now: noon})
	require.Len(t, first, 240)

	slices.Reverse(p.Units) // the list, and with it the building order
	p.Plan.Crews[2] = 5
	moved := 0
	for id, e := range read(t, p, ics.Options{Now: noon.Add(time.Second)}) {
		require.Equal(t, first[id].summary, e.summary)
		require.Greater(t, e.sequence, first[id].sequence)
		if e.start != first[id].start {
			moved++
		}
	}
	assert.Greater(t, moved, 100)

	p.Name = "Another site"
	roofs := read(t, p, ics.Options{Now: noon, Trades: []int{3}})
	assert.Len(t, roofs, 24)
	for id := range roofs {
		assert.NotContains(t, first, id)
	}
}

func TestAFirmsLostWorkIsCancelled(t *testing.T) {
	p := pair("")
	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	progress.Start(p, r)
	p.Plan = &model.Plan{Order: []int{0, 1}, Modes: [][]int{{0}, {1}}}
	statuses := map[string]string{}
	for _, e := range read(t, p, ics.Options{Now: noon, Firm: &progress.Firm{Bidder: model.Bidder{Name: "Tiler"}}}) {
		statuses[e.summary] = e.status + " " + e.description
	}
	assert.Equal(t, map[string]string{"Unit 1: Roof": "CONFIRMED Tiler", "Cancelled: Unit 2: Roof": "CANCELLED "}, statuses)
}

func TestRefusals(t *testing.T) {
	p := pair("Plot")
	_, err := write(t, p, ics.Options{Firm: &progress.Firm{Bidder: model.Bidder{Name: "Slater"}}})
	require.ErrorContains(t, err, "no work")
	p.Calendar = nil
	_, err = write(t, p, ics.Options{})
	require.ErrorIs(t, err, ics.ErrNoCalendar)
}
