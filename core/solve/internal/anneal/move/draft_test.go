package move

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/search/searchtest"
)

func draftOf(project *model.Project, timing fast.Timing) *Draft {
	d := NewDraft(searchtest.State(project, timing))
	d.Load(&d.Best)
	d.Weigh()
	d.Focus(Scope{To: d.Problem.N})
	return d
}

// outcomes lists all that a move makes of the draft's plan, and checks that each is taken back whole.
func outcomes(t *testing.T, d *Draft, move *Move, show func(*fast.Solution) string) []string {
	require.Positive(t, move.Weight(d))
	before, seen := d.Plan.Clone(), map[string]bool{}
	for range 1000 {
		d.Make(move)
		seen[show(d.Plan)] = true
		d.Undo()
		require.Equal(t, before, *d.Plan)
	}
	return slices.Sorted(maps.Keys(seen))
}

func bids(s *fast.Solution) string { return fmt.Sprint(fast.Ints(s.Bids)) }

func order(s *fast.Solution) string { return fmt.Sprint(s.Order) }

func arrivals(s *fast.Solution) string { return fmt.Sprint(s.Arrivals) }

func TestEveryMoveKeepsTheRulesAndSaysWhatItTouched(t *testing.T) {
	made := map[string]int{}
	for seed := range uint64(120) {
		project := []func(uint64, sample.Size) *model.Project{sample.Mixed, sample.Whole, sample.Running}[seed%3](seed, sample.Size{Units: 9, Trades: 4, Modes: 3})
		d := draftOf(project, fast.Free)
		d.Anchor = search.NewAnchor(d.Problem, &d.Best, 1)
		for i := 0; i < 40 && d.Focus(d.Scope); i++ {
			before, move := d.Plan.Clone(), d.Draw()
			d.Make(move)
			require.Empty(t, project.Departures(d.Evaluator.Plan(d.Plan, nil)), "seed %d, %s", seed, move.Name)
			for k, u := range d.Plan.Order {
				for trade := range d.Problem.M {
					work, c := trade*d.Problem.N+int(u), d.Change
					touched := k >= c.From && k <= c.To && trade >= c.Trade && trade <= c.LastTrade
					require.True(t, touched || u == before.Order[k] && d.Plan.Bids[work] == before.Bids[work], "seed %d, %s", seed, move.Name)
				}
			}
			if d.Try(fast.Hopeless) == fast.Hopeless {
				d.Undo()
				continue
			}
			d.Keep()
			made[move.Name]++
		}
	}
	for _, move := range All {
		assert.Positive(t, made[move.Name], move.Name)
	}
}
