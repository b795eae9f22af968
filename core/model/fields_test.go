package model_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
	"crewflow/core/modeltest"
)

// shared returns the path to memory that two values have in common, or "".
func shared(a, b reflect.Value, path string) string {
	switch a.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		if a.IsNil() {
			return ""
		}
		if a.Pointer() == b.Pointer() {
			return path
		}
		if a.Kind() == reflect.Pointer {
			return shared(a.Elem(), b.Elem(), path)
		}
		for i := range a.Len() {
			if found := shared(a.Index(i), b.Index(i), path); found != "" {
				return found
			}
		}
	case reflect.Struct:
		for i := range a.NumField() {
			if found := shared(a.Field(i), b.Field(i), path+"."+a.Type().Field(i).Name); found != "" {
				return found
			}
		}
	}
	return ""
}

func TestACloneHasEveryFieldAndSharesNone(t *testing.T) {
	p := modeltest.Full()
	require.NoError(t, p.Validate())
	c := p.Clone()
	require.Equal(t, p, c)
	assert.Empty(t, shared(reflect.ValueOf(p), reflect.ValueOf(c), "Project"))
	assert.True(t, p.Trades[2] == c.Trades[2], "a trade with links is still comparable")
}

func under(path string, roots ...string) bool {
	return slices.ContainsFunc(roots, func(root string) bool { return path == root || strings.HasPrefix(path, root+".") })
}

// notes are the project's fields that change no figure, bind no solver and raise no version.
var notes = []string{"ID", "EventKey", "Programme", "Paces", "Dates", "CalendarAside", "Forecasts", "BaselineCash", "HandedOut", "Answered"}

func TestEqualitySeesEveryField(t *testing.T) {
	p := modeltest.Full()
	require.True(t, p.Equal(modeltest.Full()))
	for _, change := range modeltest.Changes() {
		assert.False(t, p.Equal(change.Project), change.Path)
		label := under(change.Path, "Name", "Currency", "Plan", "ComparedWith", "Scenarios", "Trades.Name", "Units.Name", "Units.Type") ||
			under(change.Path, notes...)
		assert.Equal(t, label, p.SameProblem(change.Project), change.Path)
	}
}

// Were a field to set no feature, fast paths and proofs would take it for granted.
func TestEveryFieldIsPlainOrSetsAFeature(t *testing.T) {
	plainest := func() *model.Project {
		return &model.Project{
			Terms:  model.Terms{Pricing: model.Fixed, PeriodDays: 20, PeriodsPerYear: 12},
			Trades: []model.Trade{{}},
			Units:  []model.Unit{{Phase: 1, Works: []model.Work{{Modes: []model.Mode{{Days: 1}}, Price: new(1.0)}}}},
			// These are given, so that the guard sees each of their fields.
			Calendar: model.WeekdayCalendar(20878),
			Plan:     &model.Plan{Order: []int{0}, Modes: [][]int{{0}}},
		}
	}
	require.Zero(t, plainest().Features())
	for _, change := range modeltest.ChangesTo(plainest) {
		plain := under(change.Path, "Name", "Currency", "ComparedWith", "Scenarios", "Trades.Name", "Units.Name",
			"Calendar.Start", "Calendar.Workdays", "Calendar.Holidays", "Plan.Order", "Plan.Modes", "Plan.Arrivals", "Plan.Crews",
			"Trades.StagePercent", "Trades.CrewBudget", "Units.Works.Modes.Standard", "Units.Works.Modes.Unpriced",
			"Terms.PeriodDays", "Terms.PeriodsPerYear", "Terms.IndirectCostPerDay", "Terms.PaymentDelayPeriods", "Terms.PenaltyDelayPeriods",
			"Units.Works.Price", "Units.Works.Modes.Name", "Units.Works.Modes.Days", "Units.Works.Modes.Cost")
		// These count only beside a field that sets one.
		dependent := under(change.Path, "Terms.MarginPercent", "Terms.RetentionDelayPeriods", "Trades.Risk", "Units.LatePenaltyPerDay")
		assert.Equal(t, plain || dependent || under(change.Path, notes...), change.Project.Features() == 0, change.Path)
	}
}
