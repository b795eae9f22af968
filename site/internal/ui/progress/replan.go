package progress

import (
	"context"
	"errors"
	"math"
	"slices"
	"strconv"
	"time"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// The first search leaves time for starting the workers and pricing the changes within three seconds.
const (
	quickSearch = 1500 * time.Millisecond
	longSearch  = 15 * time.Second
)

// replanning is what the user asks of a new plan, and the answer.
type replanning struct {
	// project is the id of the one that the settings are for.
	project   string
	minGain   float64
	keepOrder bool
	searches  uint64
	proposal  *proposal
}

// proposal is a better plan as changes that can each be taken or left.
type proposal struct {
	// basis is the plan on show, with which it lapses. from is that plan made to keep the rules, which the changes improve.
	basis, from, to *evaluate.Result
	changes         []solve.Change
	left            []bool
	// repairs lead from basis to from, and cannot be left.
	repairs []solve.Change
	// chosen is the plan with the changes that are not left, or nil past the limits.
	chosen *evaluate.Result
	// unchecked means that the time ran out before each change was held to the least gain.
	unchecked bool
}

func (p *proposal) taken() (changes []solve.Change) {
	for i, change := range p.changes {
		if !p.left[i] {
			changes = append(changes, change)
		}
	}
	return changes
}

func (p *proposal) choose(project *model.Project, change int, take bool) {
	p.left[change] = !take
	p.chosen, _ = evaluate.Plan(project, solve.Apply(project, p.from.Plan, p.to.Plan, p.taken()))
}

// worthACall is a round figure near 0.3 % of the direct cost, which suits any currency and leaves an estate a handful of changes.
func worthACall(r *evaluate.Result) float64 {
	amount := max(1, r.Breakdown.DirectCost.Amount()/300)
	digit := math.Pow10(len(strconv.Itoa(int(amount))) - 1)
	return math.Floor(amount/digit) * digit
}

func (f *Feature) replanning() *replanning {
	s := &f.replan
	if s.project != f.session.ID() {
		*s = replanning{project: f.session.ID(), minGain: worthACall(f.session.Result())}
	}
	if s.proposal != nil && s.proposal.basis != f.session.Result() {
		s.proposal = nil
	}
	return s
}

func (f *Feature) findChanges(budget time.Duration) {
	if !f.page.EntriesRight("min-gain") {
		return
	}
	s := f.replanning()
	f.page.Dismiss("failure")
	options := solve.Options{Time: budget, Seed: f.session.Settings.Seed + s.searches, Workers: f.session.Settings.Workers, KeepOrder: s.keepOrder, MinGain: s.minGain}
	s.searches++
	state.Start(f.session, state.Work[*solve.Proposal]{
		Run: func(ctx context.Context, project *model.Project, workers state.Workers) (*solve.Proposal, error) {
			return solve.Replan(ctx, project, workers.Options(options))
		},
		Done: func(p *solve.Proposal, err error) {
			if err == nil {
				s.offer(f.proposed(p))
			} else if !errors.Is(err, context.Canceled) {
				f.page.Fail(words.T("The search could not run."), err)
			}
		},
	})
}

func (f *Feature) proposed(found *solve.Proposal) *proposal {
	p := &proposal{basis: f.session.Result(), from: found.From, to: found.Best, chosen: found.Best}
	p.changes, p.left = found.Changes, make([]bool, len(found.Changes))
	p.repairs, p.unchecked = found.Repairs, found.Unchecked
	return p
}

// offer keeps the proposal on show when a longer search has found none better.
func (s *replanning) offer(next *proposal) {
	if last := s.proposal; last != nil && last.basis == next.basis && last.to.Feasible && s.worth(last) >= s.worth(next) {
		return
	}
	slices.SortStableFunc(next.changes, func(a, b solve.Change) int { return int(evaluate.Round(b.Earns) - evaluate.Round(a.Earns)) })
	s.proposal = next
}

func (s *replanning) worth(p *proposal) float64 {
	return p.to.Profit - s.minGain*float64(len(p.changes))
}
