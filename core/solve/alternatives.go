package solve

import (
	"cmp"
	"context"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve/internal/search"
	"crewflow/core/solve/internal/worker"
)

// AlternativeKind says how an Alternative staffs its trade.
type AlternativeKind string

// The kinds of alternative.
const (
	OtherFirm    AlternativeKind = "firm"
	OneCrewMore  AlternativeKind = "more"
	OneCrewFewer AlternativeKind = "fewer"
)

// Alternative is the best plan found with one of a trade's decisions taken the other way.
type Alternative struct {
	// Trade is the lead of its team.
	Trade int
	Kind  AlternativeKind
	// Bidder is the runner-up, under OtherFirm, and Firm its name.
	Bidder model.Bidder
	Firm   string
	// Crews is the trade's number of crews in Best.
	Crews int
	// Best may be over the credit limit.
	Best *evaluate.Result
	// Loss is the profit of the plan given less that of Best. It is negative where the plan given can be bettered.
	// A longer search could only lower it.
	Loss float64
}

// Alternatives re-plans a project once for each package with its runner-up firm, and for each team with one
// crew more and one fewer, where the project allows those. They come by trade. The searches start from the
// plan given and share the budget; of the options, Algorithm and MinGain do not count, and Progress has no Best.
// When ctx ends or a Remote is lost, it returns the error alone.
func Alternatives(ctx context.Context, project *model.Project, plan model.Plan, options Options) ([]Alternative, error) {
	from, given, err := startingFrom(project, plan)
	if err != nil {
		return nil, err
	}
	cases, variants := otherDecisions(from)
	reports, err := replanEach(ctx, from, variants, options)
	if err != nil {
		return nil, err
	}
	var alternatives []Alternative
	for i, a := range cases {
		// Of several other firms, the first of the best is the runner-up.
		best := i
		for k, other := range cases {
			rival := other.Trade == a.Trade && other.Kind == a.Kind
			if rival && (reports[k].Score.Beats(reports[best].Score) || k < best && !reports[best].Score.Beats(reports[k].Score)) {
				best = k
			}
		}
		if best != i || reports[i].Plan == nil {
			continue
		}
		if a.Best, err = evaluate.Plan(project, *reports[i].Plan); err != nil {
			return nil, err
		}
		a.Crews, a.Loss = project.Crews(&a.Best.Plan, a.Trade), given.Profit-a.Best.Profit
		alternatives = append(alternatives, a)
	}
	return alternatives, nil
}

// startingFrom returns the project with a plan, repaired, as its starting plan, and that plan's figures as it was given.
func startingFrom(project *model.Project, plan model.Plan) (*model.Project, *evaluate.Result, error) {
	given, err := evaluate.Plan(project, plan)
	if err != nil {
		return nil, nil, err
	}
	from := *project
	from.Plan = new(project.ObeyRules(plan))
	return &from, given, nil
}

// firstOpen returns a work of a team that has not begun, if it has one.
func firstOpen(p *model.Project, lead int) (model.WorkID, bool) {
	for id, work := range p.TeamWorks(lead) {
		if work.Open() {
			return id, true
		}
	}
	return model.WorkID{}, false
}

// otherDecisions lists every other bidder of each package, and one crew more and fewer than the project's plan has.
func otherDecisions(p *model.Project) (cases []Alternative, variants []worker.Variant) {
	for _, t := range p.Leads() {
		id, open := firstOpen(p, t)
		if !open {
			continue
		}
		if p.Packaged(t) {
			contenders, _ := p.Contenders(t) // with none, the search is refused
			for _, bidder := range contenders {
				if bidder != p.Units[id.Unit].Works[id.Trade].Bidder(p.Plan.Modes[id.Unit][id.Trade]) {
					cases = append(cases, Alternative{Trade: t, Kind: OtherFirm, Bidder: bidder, Firm: bidder.Name})
					variants = append(variants, worker.Variant{Index: t, Bidder: &bidder})
				}
			}
		}
		least, most := p.CrewChoices(t)
		if crews := p.Crews(p.Plan, t); crews < most {
			cases = append(cases, Alternative{Trade: t, Kind: OneCrewMore})
			variants = append(variants, worker.Variant{Index: t, Crews: crews + 1})
		}
		if crews := p.Crews(p.Plan, t); crews > least {
			cases = append(cases, Alternative{Trade: t, Kind: OneCrewFewer})
			variants = append(variants, worker.Variant{Index: t, Crews: crews - 1})
		}
	}
	return cases, variants
}

// replanEach mends the project's plan to suit each variant, with an equal share of the budget.
func replanEach(ctx context.Context, project *model.Project, variants []worker.Variant, options Options) ([]worker.Report, error) {
	options.Algorithm, options.MinGain = Auto, 0
	options, err := options.settled(project)
	if err != nil {
		return nil, err
	}
	reports, began := make([]worker.Report, len(variants)), time.Now()
	var progress Progress
	err = newPool(project, options.setup(), options.Remotes, nil).share(ctx, func(i int) (worker.Request, bool) {
		if i >= len(variants) {
			return worker.Request{}, false
		}
		var budget search.Budget
		if options.Evaluations > 0 {
			budget.Evaluations = max(1, options.Evaluations/int64(len(variants)))
		}
		if options.Time > 0 {
			turns := (len(variants) - i + options.Workers - 1) / options.Workers
			// Loading and compiling eat into the time, but must not starve the last cases.
			fair := options.Time * time.Duration(options.Workers) / time.Duration(max(options.Workers, len(variants)))
			budget.Time = max((options.Time-time.Since(began))/time.Duration(turns), fair/2, 1)
		}
		return worker.Request{Budget: budget, Replan: &variants[i]}, true
	}, func(i int, r worker.Report) {
		reports[i] = r
		progress.Evaluations += r.Evaluations
		progress.Elapsed, progress.Fraction = time.Since(began), min(1, progress.Fraction+1/float64(len(variants)))
		if options.OnProgress != nil {
			options.OnProgress(progress)
		}
	})
	return reports, cmp.Or(err, ctx.Err())
}
