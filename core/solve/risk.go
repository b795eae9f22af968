package solve

import (
	"cmp"
	"context"
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/internal/runs"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/worker"
)

// The usual and the largest number of risk runs.
const (
	DefaultRuns = 2000
	MaxRuns     = 1_000_000
)

// A band is drawn, not read, so the balances of a few hundred runs serve.
const leastCurves, mostCurves, mostBalances = 30, 500, 100_000

// RiskOptions direct risk runs. The zero value does DefaultRuns on every core.
type RiskOptions struct {
	Runs int
	// Seed and Runs fix the figures, on every platform and for any number of workers.
	Seed uint64
	// Workers and Remotes are as in Options.
	Workers int
	Remotes []Remote
	// Bands asks for Outlook.Balances.
	Bands bool
	// OnProgress, when given, gets the part of the runs that is done, one call at a time.
	OnProgress func(fraction float64)
}

// Validate returns an error that names the first option out of range, or nil.
func (o *RiskOptions) Validate() error {
	if o.Runs < 0 || o.Runs > MaxRuns {
		return phrase.New("runs must be from 1 to %s", phrase.Number(MaxRuns))
	}
	return (&Options{Workers: o.Workers}).Validate()
}

// Spread describes one figure over all runs. A tenth of them lie below P10.
type Spread struct{ Mean, SD, P10, P20, P50, P80, P90 float64 }

// Outlook is how a plan fares when works do not keep their days.
type Outlook struct {
	// Planned is the plan if all goes to plan.
	Planned *evaluate.Result
	// Runs is fewer than asked for when they were stopped.
	Runs                       int
	Seed                       uint64
	Profit, Duration, PeakDebt Spread
	// Profits holds each run's, lowest first.
	Profits []float64
	// LossPercent is the chance of a loss, and OverLimitPercent that of passing the credit limit.
	LossPercent, OverLimitPercent float64
	// Units is in file order.
	Units []UnitOutlook
	// Trades lists those with a spread, the dearest first.
	Trades []TradeOutlook
	// Balances has the balance after each period, when Bands were asked for. The last is that with which the runs end,
	// however many more periods they take, and so equals Profit.
	Balances []Spread
	// Warning says what to enter when nothing has a spread, so that every run is the plan itself. Otherwise it is nil.
	Warning error
}

// UnitOutlook is how one unit's handover fares.
type UnitOutlook struct {
	Finish Spread
	// OnTimePercent is 100 for a unit with no deadline.
	OnTimePercent float64
}

// TradeOutlook is what one trade's uncertainty costs.
type TradeOutlook struct {
	Trade int
	// Cost is how much the mean profit would rise if the trade alone kept its days. Error is its standard error.
	Cost, Error float64
}

// Risk runs the project's starting plan many times with drawn days; docs/risk.md gives the rule.
// When ctx ends it returns the figures of the runs so far, or ctx's error if there are none.
func Risk(ctx context.Context, project *model.Project, options RiskOptions) (*Outlook, error) {
	if err := cmp.Or(options.Validate(), project.Validate()); err != nil {
		return nil, err
	}
	planned, err := evaluate.Plan(project, project.StartingPlan())
	if err != nil {
		return nil, err
	}
	options.Runs = cmp.Or(options.Runs, DefaultRuns)
	return options.outlook(ctx, project, planned, func() bool { return false })
}

// outlook shares the runs out in batches until there are enough, and adds those up in order, so that the sums round alike.
func (o *RiskOptions) outlook(ctx context.Context, project *model.Project, planned *evaluate.Result, enough func() bool) (*Outlook, error) {
	// A batch takes some hundredths of a second, so that a stop is prompt.
	const worksABatch, leastRuns, mostRuns = 60_000, 4, 1000
	size := max(leastRuns, min(mostRuns, worksABatch/(len(project.Units)*len(project.Trades))))
	curves := 0
	if o.Bands {
		curves = max(leastCurves, min(mostCurves, mostBalances/len(planned.Periods)))
	}
	var all runs.Batch
	ahead := map[int]*runs.Batch{} // by first run
	workers := newPool(project, worker.Setup{Seed: o.Seed, Workers: workerCount(o.Remotes, o.Workers)}, o.Remotes, nil)
	err := workers.share(ctx, func(i int) (worker.Request, bool) {
		batch := worker.Runs{From: i * size, To: min((i+1)*size, o.Runs), Curves: curves}
		return worker.Request{Runs: &batch}, batch.From < o.Runs && (all.Profits == nil || !enough())
	}, func(i int, r worker.Report) {
		ahead[i*size] = r.Batch
		for first := len(all.Profits); ahead[first] != nil; first = len(all.Profits) {
			all.Add(ahead[first])
			delete(ahead, first)
		}
		if o.OnProgress != nil {
			o.OnProgress(float64(len(all.Profits)) / float64(o.Runs))
		}
	})
	if err != nil || all.Profits == nil {
		return nil, cmp.Or(err, ctx.Err())
	}
	outlook := outlookOf(project, planned, &all)
	outlook.Seed = o.Seed
	return outlook, nil
}

// HasSpread reports whether any work of a valid project that is not finished can stray from its days.
func HasSpread(project *model.Project) bool { return runs.Spreads(project) }

func outlookOf(project *model.Project, planned *evaluate.Result, all *runs.Batch) *Outlook {
	count := len(all.Profits)
	percent := func(part int) float64 { return 100 * float64(part) / float64(count) }
	spread := func(values []float64) Spread { return Spread(runs.Summarise(values)) }
	o := &Outlook{
		Planned: planned, Runs: count, Profits: all.Profits, OverLimitPercent: percent(all.OverLimit),
		Profit: spread(all.Profits), Duration: spread(all.Durations), PeakDebt: spread(all.PeakDebts),
	}
	losses, _ := slices.BinarySearch(o.Profits, -0.005) // less than half a cent is no loss
	o.LossPercent = percent(losses)
	for u, finishes := range all.Finishes {
		unit := UnitOutlook{spread(finishes.Values(all.Durations[:0])), 100}
		if deadline := planned.Units[u].Deadline; deadline != nil {
			unit.OnTimePercent = percent(finishes.By(*deadline))
		}
		o.Units = append(o.Units, unit)
	}
	for t, gains := range all.Gains {
		if runs.Uncertain(project, t) {
			probed := float64(all.Probed)
			mean := gains.Sum / probed
			o.Trades = append(o.Trades, TradeOutlook{t, mean, math.Sqrt(max(0, gains.Squares/probed-float64(mean*mean)) / probed)})
		}
	}
	slices.SortStableFunc(o.Trades, func(a, b TradeOutlook) int { return cmp.Compare(b.Cost, a.Cost) })
	for _, balances := range runs.ByPeriod(all.Curves, len(planned.Periods)) {
		o.Balances = append(o.Balances, spread(balances))
	}
	if last := len(o.Balances) - 1; last >= 0 {
		o.Balances[last] = o.Profit
	}
	if !HasSpread(project) {
		o.Warning = phrase.New(`no work that is left has a spread, so every run is the plan itself; give the project or a trade a risk, such as "risk": {"fasterPercent": 20, "slowerPercent": 60, "sharedPercent": 50}`)
	}
	return o
}

// Round returns a figure of the spread, from so many runs, without the digits that other runs would change.
func (s Spread) Round(figure float64, runs int) float64 {
	return RoundWithin(figure, s.SD/math.Sqrt(float64(runs)))
}

// RoundWithin rounds a figure to the largest power of ten, from 1 up, that is within twice its standard error.
func RoundWithin(figure, standardError float64) float64 {
	step := 1.0
	for 10*step <= 2*standardError {
		step *= 10
	}
	return math.Round(figure/step)*step + 0 // the sum turns a negative zero into zero
}
