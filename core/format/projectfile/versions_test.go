package projectfile_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/modeltest"
)

func TestTheFileKeepsEveryField(t *testing.T) {
	projects := []*model.Project{modeltest.Full()}
	for seed := range uint64(100) {
		projects = append(projects, sample.Started(seed, sample.Size{Units: 5, Trades: 4, Modes: 3}))
	}
	for seed := range uint64(100) {
		projects = append(projects, sample.Running(seed, sample.Size{Units: 5, Trades: 4, Modes: 3}))
	}
	for _, name := range []string{"village-42", "running-42", "tower-14", "contract-30", "mixed-6"} {
		projects = append(projects, sample.Case("whole-sites/"+name+".json"))
	}
	for _, p := range projects {
		read, warnings, err := projectfile.Read(projectfile.Write(p))
		require.NoError(t, err)
		require.Empty(t, warnings)
		require.Equal(t, p, read)
	}
}

func TestVersion2IsWrittenOnlyWhenItIsNeeded(t *testing.T) {
	p := sample.Case("contract.json")
	p.Plan.Crews = p.CrewCounts(p.Plan)
	file := string(projectfile.Write(p))
	assert.Contains(t, file, `"version": 1`)
	assert.NotContains(t, file, "crews", "the older release would warn of it")

	// Whatever is changed, a file either says version 2 or holds the change as version 1.
	for _, change := range modeltest.ChangesTo(func() *model.Project { return sample.Case("cost-plus-6x2.json") }) {
		if !change.Valid || change.Project.Trades[0].Risk != (model.Risk{}) {
			continue
		}
		read, warnings, err := projectfile.Read(projectfile.Write(change.Project))
		require.NoError(t, err, change.Path)
		assert.Empty(t, warnings, change.Path)
		assert.True(t, change.Project.Equal(read), change.Path)
	}
}

func TestTheVersionFollowsTheRulesThatAProjectUses(t *testing.T) {
	for seed := range uint64(200) {
		p := sample.Running(seed, sample.Size{Units: 3, Trades: 3, Modes: 2})
		if !p.Features().Within(model.Version2) {
			assert.Equal(t, 3, projectfile.VersionOf(p), "seed %d", seed)
		}
	}
	for _, change := range modeltest.ChangesTo(func() *model.Project { return sample.Case("mixed-6.json") }) {
		if change.Valid && change.Path != "Units.Phase" { // a phase of 1 is a rule in name only
			assert.Equal(t, change.Project.Features().Within(model.Version2), projectfile.VersionOf(change.Project) == 2, change.Path)
		}
	}
}

func TestWhatChangesNoFigureRaisesNoVersion(t *testing.T) {
	p, full := sample.Case("paper.json"), modeltest.Full()
	p.ID, p.EventKey, p.Answered, p.CalendarAside = full.ID, full.EventKey, full.Answered, full.CalendarAside
	p.Programme, p.Paces, p.Forecasts, p.Dates = full.Programme, full.Paces, full.Forecasts, full.Dates[:1]
	p.Trades[0].StagePercent, p.Units[0].Works[0].Modes[0].Standard = 10, true
	assert.Equal(t, 1, projectfile.VersionOf(p))
	read, warnings, err := projectfile.Read(projectfile.Write(p))
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assert.Equal(t, p, read)
}

func TestAVersion2FileKeepsItsMeaning(t *testing.T) {
	p, warnings, err := projectfile.Read(paperWith(t, `"version": 1`, `"version": 2, "overtaking": true`))
	require.NoError(t, err)
	assert.False(t, p.Overtaking)
	assert.Equal(t, []string{`field "overtaking" is ignored, as the file says "version": 2; change that to 3`}, warnings)
}

func TestFaultsInListsNameTheEntry(t *testing.T) {
	for list, want := range map[string]string{
		`"ties": [{"trade": 2, "after": 1}]`:                                  "tie 1: back is missing",
		`"payments": [{"name": "Land", "amount": "a lot", "day": 0}]`:         `payment "Land": amount must be a number`,
		`"calendar": {"start": "2027-03-01", "workdays": [1], "weather": []}`: "calendar: weather must list 12 values, not 0",
	} {
		_, _, err := projectfile.Read(paperWith(t, `"version": 1`, `"version": 3, `+list))
		assert.ErrorContains(t, err, want)
	}
}

func TestAVersion1FileKeepsItsMeaning(t *testing.T) {
	p, warnings, err := projectfile.Read(paperWith(t, `"name": "Structural works"`, `"name": "Structural works", "minCrews": 2`))
	require.NoError(t, err)
	assert.Equal(t, sample.Case("paper.json"), p)
	assert.Equal(t, []string{`trade "Structural works": field "minCrews" is ignored, as the file says "version": 1; change that to 2`}, warnings)
}

func TestBadSitesNameThePlaceAndTheCause(t *testing.T) {
	data, err := os.ReadFile(sample.Path("mixed-6.json"))
	require.NoError(t, err)
	const link, record, work = `{"trade": 1, "lag": 9}`, `"start": 145, "finish": 163`, `unit "Building 1", trade "Trade 1": `
	for _, c := range [][3]string{
		{link, `{"trade": 3}`, `trade "Trade 3": after links the trade to itself`},
		{link, `{"trade": 5}`, `trade "Trade 3": after links to trade "Trade 5", which comes later`},
		{link, `{"trade": 0}`, `trade "Trade 3": after links to trade 0, but trades are numbered from 1 to 5`},
		{link, `{"trade": 1, "type": "FS"}`, `trade "Trade 3": type must be "finish-start" or "start-start", not "FS"`},
		{`"maxCrews": 3`, `"maxCrews": 3, "minCrews": 4`, `trade "Trade 4": maxCrews, 3, must not be below minCrews, 4`},
		{`"maxCrews": 3`, `"maxCrews": 0`, `trade "Trade 4": maxCrews must be at least 1`},
		{`"maxCrews": 3`, `"risk": {"fasterPercent": 91}`, `trade "Trade 4": fasterPercent must be at most 90`},
		{`"calendar": {`, `"diary": {`, "terms: billing by calendar-month needs a calendar"},
		{`"crews": [1, 2, 1, 3, 1]`, `"crews": [1, 2]`, "plan: crews must have one count for each of the 5 trades, not 2"},
		{record, `"start": 444, "remainingDays": 2`, work + "its start, day 444, must be before statusDay, 444"},
		{record, `"start": 145, "finish": 445`, work + "its finish, day 445, is after statusDay, 444"},
		{record, `"start": 145, "finish": 145`, work + "its finish, day 145, must be after its start, day 145"},
		{record, `"start": 145, "remainingDays": 0`, work + "remainingDays must be at least 1"},
		{record, `"start": 145`, work + "actual needs a finish after its start, or remainingDays"},
		{record, record + `, "remainingDays": 2`, work + "actual has both a finish and remainingDays"},
		{`"crew": 1, ` + record, `"crew": 21, ` + record, work + "actual.crew must be at most 20"},
		{`"progress": {"statusDay": 444},`, ``, work + "actual is recorded, but the project has no progress"},
	} {
		require.Contains(t, string(data), c[0])
		_, _, err := projectfile.Read(bytes.Replace(data, []byte(c[0]), []byte(c[1]), 1))
		assert.ErrorContains(t, err, c[2])
	}
}
