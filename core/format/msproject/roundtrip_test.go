package msproject_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/msproject"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func readBack(t *testing.T, p *model.Project) (there *evaluate.Result, back *model.Project, report *intake.Report) {
	t.Helper()
	_, there, data := export(t, p)
	report = msproject.Read(data, intake.Options{})
	require.NotNil(t, report.Project, "%v", report.Faults)
	return there, report.Project, report
}

// spans lists the days of every work, unit by unit in the plan's order, and of every site work. Within each they are sorted,
// since trades that never meet in a unit may come back in another order.
func spans(r *evaluate.Result) (all [][]evaluate.Span) {
	add := func(spans []evaluate.Span) {
		slices.SortFunc(spans, func(a, b evaluate.Span) int { return (a.Start-b.Start)*model.MaxDays + a.Finish - b.Finish })
		if spans != nil {
			all = append(all, spans)
		}
	}
	for _, u := range r.Plan.Order {
		var unit []evaluate.Span
		for _, work := range r.Works[u] {
			if !work.Absent() {
				unit = append(unit, work.Span)
			}
		}
		add(unit)
	}
	var site []evaluate.Span
	for _, work := range r.SiteWorks {
		site = append(site, work.Span)
	}
	add(site)
	return all
}

func TestTheExportComesBackWithTheSameDates(t *testing.T) {
	for i, p := range projects(75) {
		there, back, report := readBack(t, p)
		here, err := evaluate.Plan(back, back.StartingPlan())
		require.NoError(t, err)
		require.Equal(t, spans(there), spans(here), "project %d: %q", i, report.Notes)
		if p.Calendar != nil {
			require.Equal(t, p.Calendar.Timeline().Date(there.Duration), back.Calendar.Timeline().Date(here.Duration), "project %d", i)
		}
	}
}

func TestWholeSitesComeBackWithTheirRules(t *testing.T) {
	for _, name := range []string{"village-42", "tower-14"} {
		p := sample.Case("whole-sites/" + name + ".json")
		there, back, _ := readBack(t, p)
		assert.ElementsMatch(t, p.Ties, back.Ties, name)
		assert.Equal(t, p.Plant, back.Plant)
		assert.Equal(t, p.Calendar.Weather, back.Calendar.Weather)
		assert.Equal(t, p.Overtaking, back.Overtaking)
		for k, trade := range back.Trades {
			own := p.Trades[k]
			assert.Equal(t, []any{own.Name, own.SameCrewsAs, own.Outdoor}, []any{trade.Name, trade.SameCrewsAs, trade.Outdoor})
			assert.Subset(t, back.Links(k), p.Links(k))
		}
		for k, work := range back.SiteWorks {
			at := slices.IndexFunc(p.SiteWorks, func(own model.SiteWork) bool { return own.Name == work.Name })
			own := p.SiteWorks[at]
			assert.Equal(t, []any{own.Days, own.Cost, own.BeforeUnits, own.BeforeTrade}, []any{work.Days, work.Cost, work.BeforeUnits, work.BeforeTrade}, k)
		}
		for u, unit := range back.Units {
			own := p.Units[u]
			assert.Equal(t, []any{own.Name, own.Type, own.Block, own.Phase, own.Deadline}, []any{unit.Name, unit.Type, unit.Block, unit.Phase, unit.Deadline})
			for k, work := range unit.Works {
				require.Zero(t, work.NotBefore, "%s needs no hold", unit.Name)
				if !work.Absent() {
					bid := own.Works[k].Modes[there.Works[u][k].Mode]
					bid.Standard = true
					require.Equal(t, []model.Mode{bid}, work.Modes)
				}
			}
		}
	}
}
