package bidtable_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/model"
)

func TestStartDateStandsInForAMissingCalendar(t *testing.T) {
	read := func(start string, over *model.Project) *intake.Report {
		table := "Unit,Trade,Days,Cost,Deadline\nA,Roof,5,900,2027-03-12\n"
		return bidtable.Read([]byte(table), intake.Options{Over: over, Answers: map[string]string{intake.Start: start}})
	}
	assert.Nil(t, read("", nil).Project)
	assert.ErrorContains(t, read("soon", nil).Faults[0], `"soon" is not a date`)

	alone := read("2027-03-01", nil).Project // a Monday
	require.NotNil(t, alone)
	assert.Equal(t, new(10), alone.Units[0].Deadline)
	assert.Equal(t, alone, read("2027-03-08", alone).Project, "a project's own calendar wins")

	undated := alone.Clone()
	undated.Calendar = nil
	assert.Equal(t, new(5), read("2027-03-08", undated).Project.Units[0].Deadline)
	assert.Nil(t, undated.Calendar)
}
