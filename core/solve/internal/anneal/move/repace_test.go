package move

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
)

func TestRepaceSpeedsUpTheSlowestTeamsTogether(t *testing.T) {
	// Both teams have 40 days of work. A faster pace needs a second crew in both, or in the last when it starts from there.
	p := sample.TwoPackages()
	p.Overtaking = true
	show := func(s *fast.Solution) string { return fmt.Sprint(fast.Ints(s.Crews)) }
	assert.Equal(t, []string{"[1 1]", "[1 2]", "[2 2]"}, outcomes(t, draftOf(p, fast.Earliest), Repace, show))
}
