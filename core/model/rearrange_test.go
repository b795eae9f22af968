package model_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/evaluate"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

var smallSite = sample.Size{Units: 6, Trades: 5, Modes: 3}

func without(length, item int) (a model.Arrangement) {
	for i := range length {
		if i != item {
			a = append(a, i)
		}
	}
	return a
}

func evaluated(t *testing.T, p *model.Project, seed uint64) *evaluate.Result {
	t.Helper()
	require.NoError(t, p.Validate(), "seed %d", seed)
	r, err := evaluate.Plan(p, *p.Plan)
	require.NoError(t, err, "seed %d", seed)
	return r
}

func TestListingTheUnitsInAnotherOrderChangesNoFigure(t *testing.T) {
	for seed := range uint64(400) {
		p := sample.Running(seed, smallSite)
		p.Terms.DeadlinesFollow = model.FollowUnit
		before, a := evaluated(t, p, seed), model.Arrangement(sample.NewDice(seed).Perm(len(p.Units)))
		dropped, err := p.Rearrange(model.Rearrangement{Units: a})
		require.NoError(t, err)
		require.Empty(t, dropped)
		after := evaluated(t, p, seed)
		require.InDelta(t, before.Profit, after.Profit, 0.001, "seed %d", seed)
		for u, was := range a {
			require.Equal(t, before.Units[was], after.Units[u], "seed %d", seed)
		}
	}
}

// With one crew to each work, the order in which works are placed cannot matter, and only links and ties are left.
func TestADeletedTradeIsOneThatEveryUnitLacks(t *testing.T) {
	for seed := range uint64(600) {
		p := sample.Whole(seed, smallSite)
		if len(p.Trades) < 3 {
			continue
		}
		p.Overtaking, p.Plant, p.Variations, p.SiteWorks, p.Plan.Crews = true, nil, nil, nil, slices.Repeat([]int{20}, len(p.Trades))
		gone := sample.NewDice(seed).Between(1, len(p.Trades)-1)
		for trade := range p.Trades {
			p.Trades[trade].Continuous = false
		}
		if len(p.Team(gone)) > 1 {
			continue
		}
		for u := range p.Units {
			require.NoError(t, p.ReplaceBids(u, gone, nil, nil))
		}
		// A lead below day 0 is cut off at an absent work, and a tie of a trade to itself has nothing left to hold.
		p.Ties = slices.DeleteFunc(p.Ties, func(tie model.Tie) bool { return tie.Trade == gone && tie.After >= gone })
		if p.Links(gone) == nil || slices.ContainsFunc(p.Ties, func(tie model.Tie) bool { return tie.Trade == gone }) &&
			slices.ContainsFunc(p.Ties, func(tie model.Tie) bool { return tie.After == gone }) {
			continue
		}
		noLeads(p)
		before, a := evaluated(t, p, seed), without(len(p.Trades), gone)
		_, err := p.Rearrange(model.Rearrangement{Trades: a})
		require.NoError(t, err)
		after := evaluated(t, p, seed)
		for u := range p.Units {
			for trade, was := range a {
				require.Equal(t, before.Works[u][was].Span, after.Works[u][trade].Span, "seed %d", seed)
			}
		}
	}
}

func noLeads(p *model.Project) {
	for trade := range p.Trades {
		links := p.Links(trade)
		for i := range links {
			links[i].Lag = max(0, links[i].Lag)
		}
		p.SetLinks(trade, links)
		for u := range p.Units {
			p.Units[u].Works[trade].LagAfter = max(0, p.Units[u].Works[trade].LagAfter)
		}
	}
}

func TestAnyDeletionLeavesAValidProjectOrIsRefused(t *testing.T) {
	for seed := range uint64(600) {
		p, d := sample.Running(seed, smallSite), sample.NewDice(seed)
		if len(p.Units) < 2 || len(p.Trades) < 2 {
			continue
		}
		u, trade := d.Between(1, len(p.Units)-1), d.Between(1, len(p.Trades)-1)
		begun := slices.ContainsFunc(p.Units[u].Works, func(w model.Work) bool { return w.Actual != nil }) ||
			slices.ContainsFunc(p.Units, func(unit model.Unit) bool { return unit.Works[trade].Actual != nil })
		_, err := p.Rearrange(model.Rearrangement{Units: without(len(p.Units), u), Trades: without(len(p.Trades), trade)})
		if begun {
			require.ErrorContains(t, err, "progress is recorded", "seed %d", seed)
		} else if require.NoError(t, err, "seed %d", seed); p.Features()&model.UsesContinuity == 0 {
			require.NoError(t, p.Validate(), "seed %d", seed)
		}
	}
}

func TestDeletingALeadHandsItsFirmAndCrewsToTheNextTrade(t *testing.T) {
	p := sample.Case("whole-sites/village-42.json")
	p.Trades[2].OrderedFrom, p.Plan.Crews = "Bricklayer B", p.CrewCounts(p.Plan)
	p.Plan.Crews[2] = 3
	p.Calendar.DaysOff = []model.DaysOff{{Trade: 2, From: 21200, To: 21204}}
	team, lead := p.Team(2), p.Trades[2]
	dropped, err := p.Rearrange(model.Rearrangement{Trades: slices.Delete(without(len(p.Trades), 2), 2, 3)})
	require.NoError(t, err)
	require.NoError(t, p.Validate())

	heir := team[1] - 2
	assert.Equal(t, heir, p.Lead(heir))
	assert.Equal(t, []any{lead.MaxCrews, lead.CrewCost, "Bricklayer B", 3}, []any{p.Trades[heir].MaxCrews, p.Trades[heir].CrewCost, p.Order(heir), p.Crews(p.Plan, heir)})
	assert.Equal(t, heir, p.Calendar.DaysOff[0].Trade)
	require.Len(t, dropped, 1)
	assert.Equal(t, `Deleted with it: hire "Scaffold".`, dropped[0].String())
}

func TestASiteWorkFollowsWhatADeletedOneFollowed(t *testing.T) {
	p := sample.Case("whole-sites/village-42.json")
	p.SetDate(model.Moment{Field: model.SiteWorkHold, Item: 2}, date(t, "2028-03-04"))
	_, err := p.Rearrange(model.Rearrangement{SiteWorks: without(len(p.SiteWorks), 1)})
	require.NoError(t, err)
	assert.Equal(t, []int{0}, p.SiteWorks[1].After)
	held, _ := p.DateAt(model.Moment{Field: model.SiteWorkHold, Item: 1})
	assert.Equal(t, "2028-03-04", held.String())
}
