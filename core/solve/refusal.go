package solve

import (
	"fmt"
	"math"
	"time"

	"crewflow/core/phrase"
	"crewflow/core/solve/internal/search"
)

// TooManyPlansError is Exhaustive's refusal of a search that its budget cannot cover.
type TooManyPlansError struct {
	// Plans is their number in words, such as "1,234" or "about 1.02 × 10^18".
	Plans   string
	message string
}

func (e *TooManyPlansError) Error() string { return e.message + "; use exact or auto" }

// refuseEndlessEnumeration returns an error when there are more plans than the budget can try.
func (d *driver) refuseEndlessEnumeration() error {
	count := search.CountPlans(d.problem)
	plans := phrase.Number(count).String()
	if count > 1e15 {
		exponent, fraction := math.Modf(search.Log10Plans(d.problem))
		plans = fmt.Sprintf("about %.2f × 10^%.0f", math.Pow(10, fraction), exponent)
	}
	if d.Evaluations > 0 && count > float64(d.Evaluations) {
		return &TooManyPlansError{plans, fmt.Sprintf("exhaustive cannot finish: there are %s plans and the budget is %s", plans, phrase.Number(d.Evaluations))}
	}
	if d.Time == 0 {
		return nil
	}
	began, tried := time.Now(), 0.0
	for ; tried < count && time.Since(began) < 5*time.Millisecond; tried += 16 {
		for range 16 {
			d.judge.Evaluator.Evaluate(&d.best.solution)
		}
	}
	// The estimate is rough, so a search that may well finish is let through.
	if seconds := count / tried * time.Since(began).Seconds() / float64(d.Workers); seconds > 1.5*d.Time.Seconds()+0.5 {
		return &TooManyPlansError{plans, fmt.Sprintf("exhaustive cannot finish in %g s: there are %s plans, which would take %s", d.Time.Seconds(), plans, roughTime(seconds))}
	}
	return nil
}

func roughTime(seconds float64) string {
	const minute, hour, day = 60, 3600, 86400
	switch {
	case seconds < 2*minute:
		return fmt.Sprintf("about %.0f s", seconds)
	case seconds < 2*hour:
		return fmt.Sprintf("about %.0f minutes", seconds/minute)
	case seconds < 2*day:
		return fmt.Sprintf("about %.0f hours", seconds/hour)
	case seconds < 365*day:
		return fmt.Sprintf("about %.0f days", seconds/day)
	default:
		return "more than a year"
	}
}
