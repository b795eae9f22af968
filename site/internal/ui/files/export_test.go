package files_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/shell"
	"crewflow/site/internal/ui/uitest"
	"crewflow/site/sheets/server"
)

// priced opens a job of one work, whose cost is 73,519.
func priced(t *testing.T) *uitest.Rig {
	a := uitest.New(t, func(host *shell.Host) { host.Remote = func(string) solve.Remote { return server.InProcess{} } })
	a.Open(&model.Project{
		Name: "Job", Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Walls"}},
		Units: []model.Unit{{Name: "Plot 1", Works: []model.Work{{Modes: []model.Mode{{Days: 4, Cost: 73519}}}}}},
	})
	return a
}

func exported(t *testing.T, a *uitest.Rig, id, name string) string {
	a.Click(id)
	require.Eventually(t, func() bool { return !strings.Contains(a.HTML(), "Preparing…") }, time.Minute, time.Millisecond)
	require.Contains(t, a.Downloads, name)
	return string(a.Downloads[name])
}

func TestExportsWithAndWithoutMoney(t *testing.T) {
	a := priced(t)
	a.Click("export")
	endings := map[string]string{"export-xml": ".xml", "export-schedule": "-schedule.csv", "export-json": ".json"}
	for id, ending := range endings {
		assert.Contains(t, exported(t, a, id, "job"+ending), "73519")
	}
	assert.Contains(t, a.HTML(), "The project has no calendar, so the schedule starts on Monday")

	a.Fire("export-without-money", kit.Event{Checked: true})
	assert.NotContains(t, a.HTML(), "export-cash-flow")
	for id, ending := range endings {
		file := exported(t, a, id, "job-no-money"+ending)
		assert.Contains(t, file, "Walls")
		assert.NotContains(t, file, "73519")
	}
	assert.NotContains(t, string(a.Downloads["job-no-money-schedule.csv"]), "Cost")
}

func TestSharingWithoutMoney(t *testing.T) {
	a := priced(t)
	linked := func() *model.Project {
		p, _, err := sharelink.Decode(regexp.MustCompile(`#v\d\.[\w-]+`).FindString(a.HTML()))
		require.NoError(t, err)
		return p
	}
	a.Click("share")
	assert.Equal(t, 73519.0, linked().Units[0].Works[0].Modes[0].Cost)
	a.Fire("share-without-money", kit.Event{Checked: true})
	bare := linked()
	assert.Equal(t, model.Mode{Days: 4}, bare.Units[0].Works[0].Modes[0])
	a.Click("share-save")
	saved, _, err := projectfile.Read(a.Downloads["job-no-money.json"])
	require.NoError(t, err)
	assert.Equal(t, bare, saved)

	// Whoever opens that copy is not asked again.
	a = uitest.New(t)
	a.Open(bare)
	a.Click("share")
	assert.Contains(t, a.HTML(), "so the copy holds none")
}
