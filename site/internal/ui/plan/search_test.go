package plan_test

import (
	"testing"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/uitest"
)

func TestExhaustiveIsRefusedInThePagesWords(t *testing.T) {
	a := uitest.New(t)
	a.Session().Settings.Algorithm = solve.Exhaustive
	a.Click("optimise")
	a.Await("This job has 101,674,633,133,160 plans") // 5! × 3²⁵
}
