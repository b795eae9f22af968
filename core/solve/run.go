package solve

import (
	"cmp"
	"context"
	"runtime"

	"crewflow/core/internal/fast"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/solve/internal/paper"
	"crewflow/core/solve/internal/worker"
)

// Run searches from the project's starting plan. When ctx ends it returns the best plan so far and no error.
// A starting plan that departs from what binds a solver is repaired first; rules that conflict are refused with model.Faults.
// When a Remote is lost it returns the best plan so far together with the error.
func Run(ctx context.Context, project *model.Project, options Options) (*Result, error) {
	d, err := newDriver(ctx, project, options, nil)
	if err != nil {
		return nil, err
	}
	defer d.cancel()
	if d.Algorithm == Exhaustive {
		if err := d.refuseEndlessEnumeration(); err != nil {
			return nil, err
		}
	}
	d.load(nil)
	d.direct()
	result, err := d.result()
	if err == nil && options.Objective == Expected {
		err = d.addOutlook(result)
	}
	return result, err
}

// settled returns the options with their defaults, or why the project cannot be searched with them.
func (o Options) settled(project *model.Project) (Options, error) {
	if err := cmp.Or(o.Validate(), project.Validate()); err != nil {
		return o, err
	}
	if err := project.Conflicts(project.StartingPlan()); err != nil {
		return o, err
	}
	o.Algorithm, o.KeepOrder = cmp.Or(o.Algorithm, Auto), o.KeepOrder || project.KeepOrder
	o.Timing = cmp.Or(o.Timing, DefaultTiming(project, o.Algorithm))
	if !o.Algorithm.ChoosesArrivals() {
		o.Timing = Earliest
	}
	if o.Timing == Free && project.Terms.Pricing != model.Fixed {
		return o, phrase.New("free timing needs fixed pricing, because cost-plus would reward stretching the job")
	}
	if o.Objective == Expected && !HasSpread(project) {
		o.Objective = Profit // the same thing, and sooner found
	}
	if o.Time == 0 && o.Evaluations == 0 && o.Objective == Expected {
		o.Time = ExpectedTime
	}
	if o.Time == 0 && o.Evaluations == 0 {
		o.Time = o.Algorithm.DefaultTime()
	}
	o.Workers = workerCount(o.Remotes, o.Workers)
	if o.Algorithm == SASA || o.Algorithm == SAGS {
		o.Workers = 1 // the paper's are single chains
	}
	if o.Paper == nil {
		o.Paper = new(DefaultPaperSettings())
	}
	return o, nil
}

func workerCount(remotes []Remote, asked int) int {
	return cmp.Or(len(remotes), asked, runtime.GOMAXPROCS(0))
}

// setup is what settled options tell the workers.
func (o *Options) setup() worker.Setup {
	timing := map[Timing]fast.Timing{Earliest: fast.Earliest, Flexible: fast.Flexible, Free: fast.Free}[o.Timing]
	return worker.Setup{
		Rules:   fast.Rules{Timing: timing, KeepOrder: o.KeepOrder, MaxDuration: o.MaxDuration, Runs: o.Objective == Expected},
		MinGain: o.MinGain, Seed: o.Seed, Workers: o.Workers,
		Orders: paper.Cooling(o.Paper.Orders), Modes: paper.Cooling(o.Paper.Modes), Genetics: paper.Genetics(o.Paper.Genetics),
	}
}
