package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"crewflow/core/model"
)

// tender returns a package of walls, with each unit's bidders in the order given.
func tender(bidders ...[]string) *model.Project {
	p := &model.Project{Terms: model.DefaultTerms(), Trades: []model.Trade{{Name: "Walls", Award: model.AsPackage, MaxCrews: 2}}}
	for u, names := range bidders {
		var work model.Work
		for _, name := range names {
			work.Modes = append(work.Modes, model.Mode{Name: name, Days: 5})
		}
		p.Units = append(p.Units, model.Unit{Name: string(rune('A' + u)), Works: []model.Work{work}})
	}
	return p
}

func contenders(t *testing.T, p *model.Project) []model.Bidder {
	t.Helper()
	require.NoError(t, p.Validate())
	bidders, err := p.Contenders(0)
	require.NoError(t, err)
	return bidders
}

func TestOnlyABidderForEveryOpenWorkCanWin(t *testing.T) {
	assert.Equal(t, []model.Bidder{{Name: "Oak"}}, contenders(t, tender([]string{"Ash", "Oak"}, nil, []string{"Oak", "Elm"})))
	assert.Equal(t, []model.Bidder{{Number: 1}, {Number: 2}}, contenders(t, tender([]string{"", "", ""}, []string{"", ""})))

	p := tender([]string{"Ash"}, []string{"Elm"}, []string{"Elm"})
	require.NoError(t, p.Validate(), "it can still be edited")
	assert.EqualError(t, p.ValidateAwards(),
		`trade "Walls": no bidder can take the whole package: "Ash" has no bid for unit "B", unit "C"; "Elm" has no bid for unit "A"`)
}

func TestAPinOrElseTheWorkBegunLastNamesTheBidder(t *testing.T) {
	all := []string{"Ash", "Oak", "Elm"}
	p := tender(all, all, all, all)
	p.Progress = &model.Progress{StatusDay: 20}
	p.Units[0].Works[0].Actual = &model.Actual{Mode: 1, Start: 9, Finish: 12}
	p.Units[1].Works[0].Actual = &model.Actual{Mode: 0, Start: 2, Finish: 15}
	assert.Equal(t, []model.Bidder{{Name: "Oak"}}, contenders(t, p))

	p.Units[2].Works[0].PinnedMode = new(2)
	assert.Equal(t, []model.Bidder{{Name: "Elm"}}, contenders(t, p))

	p.Units[3].Works[0].PinnedMode = new(0)
	assert.EqualError(t, p.ValidateAwards(), `unit "D", trade "Walls": "Ash" is pinned here and "Elm" in unit "C", but one bidder must take the whole package`)
}

func TestAPlanThatDepartsIsWarnedOfAndCanBeMadeToObey(t *testing.T) {
	p := tender([]string{"Ash", "Oak"}, []string{"Oak", "Ash"}, []string{"Ash", "Oak"})
	p.Units[2].PinnedPosition = new(0)
	plan := model.Plan{Order: []int{0, 1, 2}, Modes: [][]int{{0}, {0}, {1}}, Crews: []int{3}}
	assert.EqualError(t, p.Departures(plan), `unit "C": it is pinned to position 1, but the plan has it at 3
trade "Walls": the plan's number of crews, 3, is outside the trade's 1 to 2
trade "Walls": one bidder is to take the whole package, but the plan gives 1 of its works to others than "Oak"`)

	obedient := p.ObeyRules(plan)
	assert.Equal(t, model.Plan{Order: []int{2, 0, 1}, Modes: [][]int{{1}, {0}, {1}}, Crews: []int{2}}, obedient)
	assert.Empty(t, p.Departures(obedient))
}
