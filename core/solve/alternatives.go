package solve

import (
	"cmp"
	"context"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/internal/fast"
	"crewflow/core/model"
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

// decision is what a lane keeps while it re-plans the rest: a trade's bidder, or else its crews.
type decision struct {
	Trade  int32
	Bidder bool
}

type whatIf struct {
	Alternative
	standing
}

// Alternatives re-plans a project once for each package with its runner-up firm, and for each trade with one
// crew more and one fewer, where the project allows those. They come by trade. The searches start from the
// plan given and share the budget; of the options, Algorithm, MinGain and OnProgress do not count.
// When ctx ends or a Remote is lost, it returns the error alone.
func Alternatives(ctx context.Context, project *model.Project, plan model.Plan, options Options) ([]Alternative, error) {
	given, err := evaluate.Plan(project, plan)
	if err != nil {
		return nil, err
	}
	from := *project
	from.Plan, options.Algorithm, options.MinGain, options.OnProgress = &plan, Auto, 0, nil
	d, err := newDriver(ctx, &from, options)
	if err != nil {
		return nil, err
	}
	defer d.cancel()
	cases := whatIfs(d.problem, &d.best.solution)
	d.getReady()
	for left := cases; len(left) > 0; left = left[min(len(left), d.Workers):] {
		d.replan(left)
		if err := cmp.Or(d.lost, ctx.Err()); err != nil {
			return nil, err
		}
	}
	var alternatives []Alternative
	for i := range cases {
		c := &cases[i]
		outdone := slices.ContainsFunc(cases, func(other whatIf) bool {
			return other.Trade == c.Trade && other.Kind == c.Kind && other.score.Beats(c.score)
		})
		listed := slices.ContainsFunc(alternatives, func(a Alternative) bool { return a.Trade == c.Trade && a.Kind == c.Kind })
		if outdone || listed || !c.score.Usable() {
			continue
		}
		if c.Best, err = d.evaluate(&c.solution); err != nil {
			return nil, err
		}
		c.Crews, c.Loss = int(c.solution.Crews[c.Trade]), given.Profit-c.Best.Profit
		alternatives = append(alternatives, c.Alternative)
	}
	return alternatives, nil
}

// whatIfs lists a start for every other bidder of each package, and for one crew more and fewer.
func whatIfs(p *fast.Problem, s *fast.Solution) []whatIf {
	var cases []whatIf
	add := func(a Alternative) *fast.Solution {
		cases = append(cases, whatIf{a, standing{solution: s.Clone()}})
		return &cases[len(cases)-1].solution
	}
	for t, trade := range p.Trades {
		for i, bidder := range trade.Bidders {
			if i != p.Bidder(s, t) {
				p.Let(add(Alternative{Trade: t, Kind: OtherFirm, Bidder: bidder, Firm: bidder.Name}), t, i)
			}
		}
		if len(trade.Open) > 0 && s.Crews[t] < trade.MaxCrews {
			add(Alternative{Trade: t, Kind: OneCrewMore}).Crews[t]++
		}
		if len(trade.Open) > 0 && s.Crews[t] > trade.MinCrews {
			add(Alternative{Trade: t, Kind: OneCrewFewer}).Crews[t]--
		}
	}
	return cases
}

// replan gives each lane one of the first cases left, with an equal share of the budget left.
func (d *driver) replan(left []whatIf) {
	turns := (len(left) + d.Workers - 1) / d.Workers
	budget, some := d.budget(1 / float64(turns))
	if budget.Evaluations = (budget.Evaluations + int64(d.Workers) - 1) / int64(d.Workers); !some {
		budget.Evaluations = 1 // the start is still scored
	}
	reports := d.runLanes(func(i int) (task, bool) {
		if i >= len(left) {
			return task{}, false
		}
		keep := decision{int32(left[i].Trade), left[i].Kind == OtherFirm}
		return task{Step: replan, Budget: budget, Shared: []fast.Solution{left[i].solution}, Keep: keep}, true
	})
	for i, r := range reports {
		if d.evaluations += r.Evaluations; r.Best != nil {
			left[i].standing = standing{*r.Best, r.Score}
		}
	}
}
