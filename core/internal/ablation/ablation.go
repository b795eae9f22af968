// Package ablation lets the benchmark switch off one part of the search, to measure what that part earns.
package ablation

// Part is a shortcut or a search loop that the search can do without.
type Part string

// The parts.
const (
	LineEvaluator  Part = "line evaluator"
	ChainEvaluator Part = "chain evaluator"
	ShopEvaluator  Part = "shop evaluator"
	Memory         Part = "memory of scores"
	Learning       Part = "learning which moves pay"
	InOrder        Part = "start without overtaking"
	Race           Part = "race"
	Windows        Part = "windows"
	Tempering      Part = "tempering"
	Beam           Part = "beam search"
	Ends           Part = "trying other ends"
	Splicing       Part = "splicing"
	IteratedGreedy Part = "iterated greedy"
)

// Off is the part that is switched off, if any. It must not change while a search runs, and does not reach a Remote.
var Off Part

// On reports whether the search uses the part.
func (p Part) On() bool { return p != Off }
