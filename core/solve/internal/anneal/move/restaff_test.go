package move

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/sample"
	"crewflow/core/model"
)

func TestRestaffChangesAWholeTeamsFirmAndCrews(t *testing.T) {
	p := sample.Shop([]int{1, 1})
	for trade := range p.Trades {
		sample.WithBids(p, trade, model.Mode{Name: "A", Days: 10}, model.Mode{Name: "B", Days: 6})
	}
	p.Trades[0].Award, p.Trades[0].MaxCrews, p.Trades[1].SameCrewsAs = model.AsPackage, 2, 1
	show := func(s *fast.Solution) string { return fmt.Sprint(fast.Ints(s.Bids), s.Crews[0]) }
	assert.Equal(t, []string{"[0 0] 1", "[0 0] 2", "[1 1] 1", "[1 1] 2"}, outcomes(t, draftOf(p, fast.Earliest), Restaff, show))
}
