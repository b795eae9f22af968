package outline_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/outline"
	"crewflow/core/model"
)

// tangle returns a programme with any outline, links and dates. Each task costs its own power of two, by which its work is known.
func tangle(d *rand.Rand) *outline.Programme {
	p := &outline.Programme{Dated: d.IntN(2) == 0}
	if p.Dated {
		p.Calendar = model.WeekdayCalendar(20878)
	}
	level, nests, named := 0, d.IntN(2) == 0, d.IntN(2) == 0
	for i := range 2 + d.IntN(30) {
		task := outline.Task{ID: fmt.Sprint(i), Name: string(rune('A' + d.IntN(4))), Days: d.IntN(6), Gang: strings.Repeat("x", d.IntN(3))}
		if named && d.IntN(6) > 0 {
			task.Name += fmt.Sprint(" - Plot ", d.IntN(4))
		}
		if nests {
			level = max(0, level+d.IntN(3)-1)
		}
		if p.Dated {
			task.Start = d.IntN(40)
		}
		for range min(i, d.IntN(3)) {
			task.Links = append(task.Links, outline.Link{After: d.IntN(i), FromStart: d.IntN(4) == 0, ToFinish: d.IntN(6) == 0, Lag: d.IntN(7) - 3})
		}
		task.Level, task.Cost = level, new(float64(int(1)<<i))
		p.Tasks = append(p.Tasks, task)
	}
	return p
}

func TestAnyTangleKeepsEveryTaskWithItsDaysAndItsDate(t *testing.T) {
	opened := 0
	for seed := range uint64(1000) {
		d := rand.New(rand.NewPCG(seed, 1))
		programme := tangle(d)
		tasks := slices.Clone(programme.Tasks)
		given := answers{intake.KeepDates: []string{intake.Yes, intake.Yes, intake.None}[seed%3]}
		report := outline.Import(programme, &cells.Log{Answers: given}, intake.Options{})
		p := report.Project
		if p == nil {
			require.Regexp(t, "in a circle, at or before|no task", report.Faults[0].Cause, "seed %d", seed)
			continue
		}
		opened++
		r, err := evaluate.Plan(p, p.StartingPlan())
		require.NoError(t, err, "seed %d", seed)
		spans := map[float64]evaluate.Span{}
		for _, work := range slices.Concat(r.Works...) {
			spans[work.Cost] = work.Span
		}
		for _, work := range r.SiteWorks {
			spans[work.Cost] = work.Span
		}
		for i, task := range tasks {
			if i+1 < len(tasks) && tasks[i+1].Level > task.Level || task.Days == 0 {
				continue
			}
			require.Equal(t, task.Days, spans[*task.Cost].Days(), "seed %d, task %d", seed, i)
			if programme.Dated && given[intake.KeepDates] == intake.Yes {
				want := model.WeekdayCalendar(20878).Timeline().Date(task.Start)
				require.Equal(t, want, p.Calendar.Timeline().Date(spans[*task.Cost].Start), "seed %d, task %d: %q", seed, i, report.Notes)
			}
		}
	}
	require.Greater(t, opened, 500)
}
