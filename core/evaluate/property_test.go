package evaluate_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func forRandomPlans(t *testing.T, check func(seed uint64, p *model.Project, r *evaluate.Result)) {
	t.Helper()
	for seed := range uint64(1500) {
		p := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started}[seed%3](seed, sample.Size{Units: 6, Trades: 5, Modes: 3})
		require.NoError(t, p.Validate())
		check(seed, p, mustEvaluate(t, p, *p.Plan))
	}
}

func TestCrewsAreInOnePlaceAndContinuousOnesNeverWait(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		for trade := range p.Trades {
			for number, crew := range r.Trades[trade].Crews {
				free, onSite := 0, false
				for _, u := range crew.Units {
					work := r.Works[u][trade]
					require.Equal(t, number, work.Crew, "seed %d", seed)
					if work.State == evaluate.Open {
						require.GreaterOrEqual(t, work.Start, max(free, r.Plan.Arrival(trade), r.StatusDay, p.NotBefore(u, trade)), "seed %d", seed)
						require.True(t, work.Start == free || !onSite || !p.Trades[trade].Continuous, "seed %d", seed)
						onSite = true
					}
					free = max(free, work.Finish)
				}
			}
		}
	})
}

func TestEveryLinkIsKeptUnlessAWorkIsMarked(t *testing.T) {
	forRandomPlans(t, func(seed uint64, _ *model.Project, r *evaluate.Result) {
		for u, works := range r.Works {
			for trade, work := range works {
				if work.Absent() || work.OutOfSequence {
					continue
				}
				for _, link := range r.Links(u, trade) {
					from := works[link.Trade].Finish
					if link.StartStart {
						from = works[link.Trade].Start
					}
					require.GreaterOrEqual(t, work.Start, from+link.Lag, "seed %d", seed)
					if link.Binding && work.Driver == evaluate.ByLink && !works[link.Trade].OutOfSequence {
						require.Equal(t, from+link.Lag, work.Start, "seed %d", seed)
					}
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

func sameCrews(a, b *evaluate.Result) bool {
	return slices.EqualFunc(a.Works, b.Works, func(a, b []evaluate.Work) bool {
		return slices.EqualFunc(a, b, func(a, b evaluate.Work) bool { return a.Crew == b.Crew })
	})
}

func TestCriticalWorksAreThoseThatDelayTheEnd(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, _ *evaluate.Result) {
		for trade := range p.Trades {
			p.Trades[trade].PacePercent = 0
		}
		r := mustEvaluate(t, p, *p.Plan)
		for u, works := range r.Works {
			for trade, work := range works {
				if work.Absent() || work.State == evaluate.Done {
					require.False(t, work.Critical)
					continue
				}
				source := &p.Units[u].Works[trade]
				days := &source.Modes[work.Mode].Days
				if work.State == evaluate.UnderWay {
					days = &source.Actual.RemainingDays
				}
				*days++
				longer := mustEvaluate(t, p, r.Plan)
				*days--
				if sameCrews(r, longer) {
					require.Equal(t, longer.Duration > r.Duration, work.Critical, "seed %d, unit %d, trade %d", seed, u, trade)
				}
			}
		}
	})
}
