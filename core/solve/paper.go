package solve

import (
	"errors"
	"math"
)

// PaperSettings are the parameters of SASA and SAGS.
type PaperSettings struct {
	// Orders cools the outer search of both; Modes cools the inner search of SASA.
	Orders, Modes Cooling
	// Genetics directs the inner search of SAGS.
	Genetics Genetics
}

// Cooling is a geometric annealing schedule. Temperatures are in currency units.
type Cooling struct {
	Start, End, Factor float64
	// Tries is the number of neighbours drawn at each temperature.
	Tries int
}

// Genetics are the parameters of the genetic search.
type Genetics struct {
	Population, Generations int
	// Selected is the share of the population chosen as parents, and Mutated the share of children open to mutation.
	Selected, Mutated float64
	// MutationChance is, for such a child, the chance that each of its modes changes.
	MutationChance float64
}

// DefaultPaperSettings returns those of Sroka et al. 2021, whose temperatures are in thousands.
func DefaultPaperSettings() PaperSettings {
	return PaperSettings{
		Orders:   Cooling{Start: 60_000, End: 10, Factor: 0.7, Tries: 2},
		Modes:    Cooling{Start: 60_000, End: 10, Factor: 0.99, Tries: 6},
		Genetics: Genetics{Population: 90, Generations: 90, Selected: 0.4, Mutated: 0.05, MutationChance: 0.01},
	}
}

func (s *PaperSettings) validate() error {
	for _, c := range []Cooling{s.Orders, s.Modes} {
		if ok := c.End > 0 && c.Start > c.End && c.Start < math.MaxFloat64 && c.Factor > 0 && c.Factor < 1 && c.Tries > 0; !ok {
			return errors.New("a cooling needs Start above End above 0, Factor between 0 and 1, and at least one try")
		}
	}
	g := s.Genetics
	if ok := g.Population >= 2 && g.Population <= 10_000 && g.Generations >= 0 && g.Selected > 0 && g.Selected <= 1; !ok {
		return errors.New("genetics need a Population from 2 to 10,000, Selected above 0 and at most 1, and no negative Generations")
	}
	return nil
}
