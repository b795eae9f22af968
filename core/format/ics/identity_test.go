package ics_test

import (
	"maps"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/ics"
	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/progress"
)

func stored(t *testing.T, name string) *model.Project {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	p, _, err := projectfile.Read(data)
	require.NoError(t, err)
	return p
}

func uids(t *testing.T, p *model.Project) []string {
	t.Helper()
	return slices.Sorted(maps.Keys(read(t, p, ics.Options{Now: noon})))
}

func TestStoredJobsKeepTheirEventsAndNewOnesShareNone(t *testing.T) {
	a, b := stored(t, "uid-a.json"), stored(t, "uid-b.json")
	before := uids(t, a)
	require.Subset(t, uids(t, b), before[:1], "as stored, they share an event")
	a.EnsureID()
	a.Name = "Mill Lane"
	assert.Equal(t, before, uids(t, a))

	a.BecomeNewJob()
	b.BecomeNewJob()
	for _, uid := range uids(t, a) {
		assert.NotContains(t, uids(t, b), uid)
	}
	assert.Equal(t, uids(t, a), uids(t, a.StripMoney()))
}

func titles(events map[string]event, status string) (list []string) {
	for _, e := range events {
		if e.status == status {
			list = append(list, e.summary)
		}
	}
	return list
}

func TestACancelledEventSaysSoInItsTitle(t *testing.T) {
	cancelled := titles(read(t, stored(t, "cancelled.json"), ics.Options{Now: noon}), "CANCELLED")
	require.Len(t, cancelled, 1)
	assert.Regexp(t, "^Cancelled: ", cancelled[0])
}

func TestSiteWorksAreEventsAndAFirmIsToldOfOneThatHasGone(t *testing.T) {
	p := sample.Case("whole-sites/mixed-6.json")
	p.SiteWorks = append(p.SiteWorks, model.SiteWork{Name: "Pond", Firm: "Digger", Days: 3, BeforeUnits: []int{}})
	digger := progress.Firm{Bidder: model.Bidder{Name: "Digger"}}
	options := ics.Options{Now: noon, Firm: &digger}
	booked := read(t, p, options)
	assert.Equal(t, []string{"Pond"}, titles(booked, "CONFIRMED"))

	r, err := evaluate.Plan(p, p.StartingPlan())
	require.NoError(t, err)
	progress.HandOut(p, r, digger)
	p.SiteWorks = p.SiteWorks[:len(p.SiteWorks)-1]
	cancelled := read(t, p, options)
	assert.Equal(t, []string{"Cancelled: Pond"}, titles(cancelled, "CANCELLED"))
	assert.Equal(t, slices.Collect(maps.Keys(booked)), slices.Collect(maps.Keys(cancelled)))
}
