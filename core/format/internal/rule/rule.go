// Package rule decides by ordered tables of small named rules. The first that holds gives the verdict.
package rule

import "crewflow/core/format/internal/cells"

// Rule says what to make of some cases C.
type Rule[C any] struct {
	// Name is the reason for the verdict, for the reader of the table.
	Name  string
	Holds func(C) bool
	// Verdict is the Value of one of the question's choices. A rule that asks leaves it empty where only the user can know.
	Verdict string
	// Asks is nil for a rule that is certain. Any other is only likely, and this gives the user its reason.
	Asks func(C) cells.Doubt
}

// Table is tried in order.
type Table[C any] []Rule[C]

// Decide returns the verdict of the first rule that holds, or "" if none does. A likely verdict is put to the user.
func (t Table[C]) Decide(log *cells.Log, c C) string {
	for _, r := range t {
		switch {
		case !r.Holds(c):
		case r.Asks == nil:
			return r.Verdict
		default:
			return log.Put(r.Asks(c), r.Verdict)
		}
	}
	return ""
}

// Otherwise holds for every case.
func Otherwise[C any](C) bool { return true }
