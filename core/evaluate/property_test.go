package evaluate_test

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func forRandomPlans(t *testing.T, check func(seed uint64, p *model.Project, r *evaluate.Result)) {
	t.Helper()
	for seed := range uint64(2000) {
		kinds := []func(uint64, sample.Size) *model.Project{sample.Random, sample.Mixed, sample.Started, sample.Whole, sample.Running}
		p := kinds[seed%5](seed, sample.Size{Units: 6, Trades: 5, Modes: 3})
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
						require.Equal(t, from+link.Lag, work.Ready, "seed %d", seed)
					}
				}
			}
		}
	})
}

func TestBreakdownAndPeriodsAddUp(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		b := r.Breakdown
		require.Equal(t, evaluate.Round(r.Profit), b.Income-b.DirectCost-b.IndirectCost-b.LatePenalty-b.IdlePenalty-b.Discounting-b.Interest-b.Payments)

		// Discounting is found as a remainder, so check it against the periods.
		balance, discounted := r.Advance, r.Advance
		for _, period := range r.Periods {
			balance += period.In() - period.Out()
			discounted += period.In() - period.Cost - period.Sums
			require.InDelta(t, period.Balance, balance, 1e-6+1e-12*math.Abs(balance), "seed %d", seed)
		}
		require.InDelta(t, (b.Income-b.DirectCost-b.IndirectCost-b.Payments).Amount()-discounted, b.Discounting.Amount(), 0.04, "seed %d", seed)
	})
}

// sameCrews reports whether each crew and each place has the same works in the same order.
func sameCrews(a, b *evaluate.Result) bool {
	return reflect.DeepEqual(a.Plant, b.Plant) && slices.EqualFunc(a.Teams, b.Teams, func(a, b evaluate.Team) bool {
		return slices.EqualFunc(a.Crews, b.Crews, func(a, b evaluate.TeamCrew) bool { return slices.Equal(a.Works, b.Works) })
	})
}

func TestCriticalWorksAreThoseThatDelayTheEnd(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, _ *evaluate.Result) {
		p.Variations = nil
		for trade := range p.Trades {
			p.Trades[trade].PacePercent = 0
		}
		r := mustEvaluate(t, p, *p.Plan)
		check := func(days *int, actual *model.Actual, critical bool, where ...int) {
			if actual != nil && !actual.UnderWay() {
				require.False(t, critical)
				return
			} else if actual != nil {
				days = &actual.RemainingDays
			}
			*days++
			longer := mustEvaluate(t, p, r.Plan)
			*days--
			if sameCrews(r, longer) {
				require.Equal(t, longer.Duration > r.Duration, critical, "seed %d, at %v", seed, where)
			}
		}
		for u, works := range r.Works {
			for trade, work := range works {
				if source := &p.Units[u].Works[trade]; !work.Absent() {
					check(&source.Modes[work.Mode].Days, source.Actual, work.Critical, u, trade)
				}
			}
		}
		for i, work := range r.SiteWorks {
			check(&p.SiteWorks[i].Days, p.SiteWorks[i].Actual, work.Critical, i)
		}
	})
}

// Begun works are left out: a record may put a crew in two places.
func TestNoCrewOrPlaceHasTwoOpenWorksAtOnce(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		for _, id := range r.Sequence {
			work, served := r.Work(id), make([]int, len(p.Plant))
			for _, other := range r.Sequence {
				at := r.Work(other)
				if at.Start > work.Start || at.Finish <= work.Start {
					continue
				}
				require.False(t, other != id && p.Lead(other.Trade) == p.Lead(id.Trade) && at.Crew == work.Crew, "seed %d", seed)
				for i, plant := range p.Plant {
					if slices.Contains(plant.Trades, other.Trade) {
						served[i]++
						require.LessOrEqual(t, served[i], plant.WorksAtOnce, "seed %d", seed)
					}
				}
			}
		}
	})
}

func TestRecordingAllAsPlannedChangesNothing(t *testing.T) {
	forRandomPlans(t, func(seed uint64, p *model.Project, r *evaluate.Result) {
		today := r.StatusDay + sample.NewDice(seed).IntN(r.Duration+20)
		record := func(span evaluate.Span, was *model.Actual, like model.Actual) *model.Actual {
			like = *cmp.Or(was, &like)
			like.Start, like.Finish, like.RemainingDays = span.Start, span.Finish, 0
			if span.Start >= today {
				return nil
			} else if span.Finish > today {
				like.Finish, like.RemainingDays = 0, span.Finish-today
			}
			return &like
		}
		p.Progress = &model.Progress{StatusDay: today}
		for u, works := range r.Works {
			for trade, work := range works {
				if source := &p.Units[u].Works[trade]; !work.Absent() {
					source.Actual = record(work.Span, source.Actual, model.Actual{Mode: work.Mode, Crew: work.Crew})
				}
			}
		}
		for i, work := range r.SiteWorks {
			p.SiteWorks[i].Actual = record(work.Span, p.SiteWorks[i].Actual, model.Actual{})
		}
		for _, sale := range r.Sales {
			if sale.Day < today {
				p.Units[sale.Unit].SaleDay = new(sale.Day)
			}
		}
		later := mustEvaluate(t, p, r.Plan)
		for trade := range p.Trades {
			for u := range p.Units {
				was, now := r.Works[u][trade], later.Works[u][trade]
				require.Equal(t, []int{was.Start, was.Finish, was.Crew}, []int{now.Start, now.Finish, now.Crew}, "seed %d", seed)
			}
		}
		require.InDelta(t, r.Profit, later.Profit, 0.005, "seed %d", seed)
	})
}

func TestEveryTieIsKeptAndTheDriverIsTrue(t *testing.T) {
	forRandomPlans(t, func(seed uint64, _ *model.Project, r *evaluate.Result) {
		for _, id := range r.Sequence {
			work, binding := r.Work(id), false
			for _, tie := range r.Ties(id.Unit, id.Trade) {
				earlier := r.Works[tie.Unit][tie.Trade]
				from := map[bool]int{true: earlier.Start, false: earlier.Finish}[tie.StartStart]
				require.GreaterOrEqual(t, work.Start, from+tie.Lag, "seed %d", seed)
				binding = binding || tie.Binding
			}
			switch work.Driver {
			case evaluate.ByTie:
				binding = binding || slices.ContainsFunc(r.Links(id.Unit, id.Trade), func(l evaluate.Link) bool { return l.Binding })
				require.True(t, binding || work.Behind.Unit < 0, "seed %d", seed)
			case evaluate.ByCrew, evaluate.ByPlant:
				require.Equal(t, work.Ready, r.Work(work.Behind).Finish, "seed %d", seed)
			case evaluate.BySiteWork:
				require.Equal(t, work.Ready, r.SiteWorks[work.By].Finish, "seed %d", seed)
			}
		}
	})
}
