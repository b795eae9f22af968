package solve

import (
	"fmt"
	"math"

	"crewflow/core/phrase"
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
	count, log10 := d.problem.Plans()
	plans := phrase.Number(count).String()
	if count > 1e15 {
		exponent, fraction := math.Modf(log10)
		plans = fmt.Sprintf("about %.2f × 10^%.0f", math.Pow(10, fraction), exponent)
	}
	if d.Evaluations > 0 && count > float64(d.Evaluations) {
		return &TooManyPlansError{plans, fmt.Sprintf("exhaustive cannot finish: there are %s plans and the budget is %s", plans, phrase.Number(d.Evaluations))}
	}
	if d.Time == 0 {
		return nil
	}
	// The estimate is rough, so a search that may well finish is let through.
	if seconds := count * d.problem.SecondsAPlan() / float64(d.Workers); seconds > 1.5*d.Time.Seconds()+0.5 {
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
