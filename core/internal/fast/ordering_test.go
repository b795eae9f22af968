package fast

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

// labelled returns a project of one trade with a unit for each label; a dot stands for none.
func labelled(labels string) *model.Project {
	p := sample.Taillard(len(labels), 1, 1)
	for u, label := range labels {
		if label != '.' {
			p.Units[u].Block = string(label)
		}
	}
	return p
}

// neighbours lists the orders that one move or swap makes of the first.
func neighbours(t *testing.T, project *model.Project) []string {
	p, seen := New(project, Rules{}), map[string]bool{}
	start := Narrow(project.StartingPlan().Order)
	for i := range p.Slots {
		for j := range p.Slots {
			for _, swap := range []bool{false, true} {
				order := slices.Clone(start)
				first, last, ok := p.Move(order, i, j, swap)
				if !ok {
					assert.Equal(t, start, order)
					continue
				}
				assert.True(t, p.Allows(order))
				assert.Equal(t, start[:first], order[:first])
				assert.Equal(t, start[last+1:], order[last+1:])
				seen[fmt.Sprint(order)] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

func TestABlockMovesWhole(t *testing.T) {
	assert.Equal(t, []string{"[0 1 3 2]", "[2 0 1 3]", "[2 3 0 1]", "[3 0 1 2]", "[3 2 0 1]"}, neighbours(t, labelled("aa..")))
}

func TestABlockStepsOverAPinOnlyWhereItFits(t *testing.T) {
	// The pair needs both places before the pin or both after it, and the single units must fill the others.
	p := labelled("aa...")
	p.Units[2].PinnedPosition = new(2)
	assert.Equal(t, []string{"[0 1 2 4 3]", "[3 4 2 0 1]", "[4 3 2 0 1]"}, neighbours(t, p))
}

func TestNothingLeavesItsPhase(t *testing.T) {
	p := labelled(".....")
	p.Units[2].Phase, p.Units[3].Phase, p.Units[4].Phase = 2, 2, 3
	assert.Equal(t, []string{"[0 1 3 2 4]", "[1 0 2 3 4]"}, neighbours(t, p))
	assert.False(t, New(p, Rules{}).Allows([]int32{0, 2, 1, 3, 4}))
}

func TestNothingPassesABegunBlockUnderATieBetweenBlocks(t *testing.T) {
	p := labelled(".....")
	p.Progress, p.Units[2].Works[0].Actual = &model.Progress{StatusDay: 5}, &model.Actual{Finish: 3}
	assert.Contains(t, neighbours(t, p), "[2 0 1 3 4]")
	p.Ties = []model.Tie{{Back: 1}}
	assert.Equal(t, []string{"[0 1 2 4 3]", "[1 0 2 3 4]"}, neighbours(t, p))
}

func TestAKeptOrderHasNoMoves(t *testing.T) {
	p := labelled("...")
	p.KeepOrder = true
	assert.Empty(t, neighbours(t, p))
}
