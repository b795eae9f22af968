package solve

import (
	"cmp"
	"context"
	"math"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve/internal/worker"
)

// Limit is a kind of limit on a job's pace.
type Limit string

// The kinds of limit, each with the step by which a Relaxation eases it.
const (
	// CrewLimit gives one more crew to a team that has all that it may.
	CrewLimit Limit = "crews"
	// PlantLimit lets plant serve one more work at once.
	PlantLimit Limit = "plant"
	// TieLimit adds one to a tie's Back. A tie to the same or the next block is how the building stands, and is left alone.
	TieLimit Limit = "tie"
	// SalesLimit brings each buyer a working day sooner after the last, or a fifth if that is less.
	SalesLimit Limit = "sales"
)

// Relaxation is the best plan found with one limit eased by one step.
type Relaxation struct {
	Limit Limit
	// Index is that of the team's lead, the plant or the tie, and To the limit's eased figure.
	Index int
	To    float64
	// Best is evaluated under the eased limit, and may be over the credit limit.
	Best *evaluate.Result
	// Gain is over what the same search earns with no limit eased. It leaves out what more plant or faster sales would cost.
	Gain float64
}

// Relaxations re-plans a project once for each of its limits, and lists them by falling Gain. In all else it is as Alternatives.
func Relaxations(ctx context.Context, project *model.Project, plan model.Plan, options Options) ([]Relaxation, error) {
	from, _, err := startingFrom(project, plan)
	if err != nil {
		return nil, err
	}
	cases, variants := easedLimits(from)
	reports, err := replanEach(ctx, from, append(variants, worker.Variant{}), options)
	if err != nil || reports[len(cases)].Plan == nil {
		return nil, err
	}
	control, err := evaluate.Plan(from, *reports[len(cases)].Plan)
	if err != nil {
		return nil, err
	}
	var relaxations []Relaxation
	for i, r := range cases {
		if reports[i].Plan == nil {
			continue
		}
		if r.Best, err = evaluate.Plan(variants[i].Of(from), *reports[i].Plan); err != nil {
			return nil, err
		}
		r.Gain = r.Best.Profit - control.Profit
		relaxations = append(relaxations, r)
	}
	slices.SortStableFunc(relaxations, func(a, b Relaxation) int { return cmp.Compare(b.Gain, a.Gain) })
	return relaxations, nil
}

func easedLimits(p *model.Project) (cases []Relaxation, variants []worker.Variant) {
	add := func(limit Limit, to float64, v worker.Variant) {
		if v.Of(p).Validate() == nil { // the step may pass a limit of the model
			cases, variants = append(cases, Relaxation{Limit: limit, Index: v.Index, To: to}), append(variants, v)
		}
	}
	for _, lead := range p.Leads() {
		_, open := firstOpen(p, lead)
		if _, most := p.CrewChoices(lead); open && p.Crews(p.Plan, lead) == most && most < model.MaxCrews {
			cases = append(cases, Relaxation{Limit: CrewLimit, Index: lead, To: float64(most + 1)})
			variants = append(variants, worker.Variant{Index: lead, Crews: most + 1})
		}
	}
	for i, plant := range p.Plant {
		add(PlantLimit, float64(plant.WorksAtOnce+1), worker.Variant{Index: i, WorksAtOnce: plant.WorksAtOnce + 1})
	}
	for i, tie := range p.Ties {
		if tie.Back < -1 || tie.Back > 1 {
			add(TieLimit, float64(tie.Back+1), worker.Variant{Index: i, Back: tie.Back + 1})
		}
	}
	if p.Sales != nil {
		sooner := math.Round(100*max(p.Sales.EveryDays-1, 0.8*p.Sales.EveryDays)) / 100
		add(SalesLimit, sooner, worker.Variant{EveryDays: sooner})
	}
	return cases, variants
}
