package evaluate_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func forRandomPlans(t *testing.T, check func(seed uint64, p *model.Project, r *evaluate.Result)) {
	t.Helper()
	for seed := range uint64(1000) {
		p := sample.Random(seed, sample.Size{Units: 6, Trades: 5, Modes: 3})
		require.NoError(t, p.Validate())
		check(seed, p, mustEvaluate(t, p, *p.Plan))
	}
}

func TestCrewsAreInOnePlaceAndContinuousOnesNeverWait(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		for trade := range p.Trades {
			free, begun := r.Plan.Arrival(trade), false
			for _, u := range r.Plan.Order {
				work := r.Works[u][trade]
				if work.Absent() {
					continue
				}
				require.GreaterOrEqual(t, work.Start, free, "seed %d", seed)
				if begun && p.Trades[trade].Continuous {
					require.Equal(t, free, work.Start, "seed %d", seed)
				}
				free, begun = work.Finish, true
			}
		}
	})
}

func TestEveryLagIsKept(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		for u, works := range r.Works {
			ready := 0
			for trade, work := range works {
				if source := p.Units[u].Works[trade]; !source.Absent() {
					require.GreaterOrEqual(t, work.Start, max(0, ready), "seed %d", seed)
					require.Equal(t, source.Modes[work.Mode].Days, work.Days())
					ready = work.Finish + source.LagAfter
				}
			}
		}
	})
}

func TestBreakdownAndPeriodsAddUp(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		b := r.Breakdown
		require.Equal(t, evaluate.Round(r.Profit), b.Income-b.DirectCost-b.IndirectCost-b.LatePenalty-b.IdlePenalty-b.Discounting-b.Interest)

		// Discounting is found as a remainder, so check it against the periods.
		balance, discounted := r.Advance, r.Advance
		for _, period := range r.Periods {
			balance += period.In() - period.Out()
			discounted += period.In() - period.Cost
			require.InDelta(t, period.Balance, balance, 1e-6+1e-12*math.Abs(balance), "seed %d", seed)
		}
		require.InDelta(t, (b.Income-b.DirectCost-b.IndirectCost).Amount()-discounted, b.Discounting.Amount(), 0.04, "seed %d", seed)
	})
}

func TestCriticalWorksAreThoseThatDelayTheEnd(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		for u, works := range r.Works {
			for trade, work := range works {
				if work.Absent() {
					continue
				}
				days := &p.Units[u].Works[trade].Modes[work.Mode].Days
				*days++
				later := mustEvaluate(t, p, r.Plan).Duration > r.Duration
				*days--
				require.Equal(t, later, work.Critical, "seed %d, unit %d, trade %d", seed, u, trade)
			}
		}
	})
}
