package revise

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// pairTrades finds a piece's trades among the job's. It asks about a strange one where some of the job's still wait for
// what the piece gives, since the two may be one trade under two names.
func (j *Job) pairTrades(names []string, waits func(t int) bool, needs func(i int) bool) model.Arrangement {
	paired := pair(grid.TradeNames(j.Trades), names, "Trade")
	for i, name := range names {
		var free []int
		for t := range j.Trades {
			if paired[i] < 0 && !slices.Contains(paired, t) && !j.tradeStandsIn(t) && waits(t) {
				free = append(free, t)
			}
		}
		similar := slices.DeleteFunc(slices.Clone(free), func(t int) bool { return !alike(name, j.Trades[t].Name) })
		if len(similar) == 0 && (len(free) == 0 || !needs(i)) {
			continue
		}
		d := cells.Doubt{Key: key.Match + strings.Join(grid.Words(name), "-"), At: cells.Ref{Column: -1}}
		d.Prompt = phrase.New("The job has no trade %.40q. Is it one of these?", name)
		d.Choices = append(d.Choices, cells.Choice(intake.None, phrase.New("No, it is a trade of its own")))
		for _, t := range free {
			d.Choices = append(d.Choices, cells.Choice(j.Trades[t].Name, phrase.Text(j.Trades[t].Name)))
		}
		likely := ""
		if len(similar) == 1 {
			likely = j.Trades[similar[0]].Name
		}
		answer := j.log.Put(d, likely)
		if at := slices.IndexFunc(free, func(t int) bool { return j.Trades[t].Name == answer }); at >= 0 {
			paired[i] = free[at]
		}
	}
	return paired
}

// alike reports whether every word of one name opens as one of the other's does, as with "Roof" and "Roofing".
func alike(a, b string) bool {
	const stem = 4
	within := func(some, all []string) bool {
		return len(some) > 0 && !slices.ContainsFunc(some, func(word string) bool {
			return !slices.ContainsFunc(all, func(other string) bool { return word[:min(stem, len(word))] == other[:min(stem, len(other))] })
		})
	}
	return within(grid.Words(a), grid.Words(b)) || within(grid.Words(b), grid.Words(a))
}

func (j *Job) tradeStandsIn(t int) bool {
	return len(j.Trades) == 1 && j.Trades[t].Name == standInTrade && len(j.Programme) == 0 && !j.anyWork(t, hasPrice) && !j.anyWork(t, begun)
}

// orderIsBound reports whether links or records rest on the order of the trades.
func (j *Job) orderIsBound() bool {
	linked := slices.ContainsFunc(j.Trades, func(trade model.Trade) bool { return trade.After.Given() || trade.SameCrewsAs != 0 })
	return j.Progress != nil || linked || len(j.Ties)+len(j.Hires) > 0
}

// inJobsOrder puts the job's own trades back in its order. New ones stay where the piece has them.
func inJobsOrder(paired model.Arrangement) model.Arrangement {
	known := slices.Sorted(slices.Values(slices.DeleteFunc(slices.Clone(paired), func(t int) bool { return t < 0 })))
	ordered := slices.Clone(paired)
	for i, t := range ordered {
		if t >= 0 {
			ordered[i], known = known[0], known[1:]
		}
	}
	return ordered
}

// Stage returns how early in a building a trade comes, or -1 if that is not known.
func Stage(trade string) int {
	label := vocabulary.LabelOf(trade)
	return slices.IndexFunc(vocabulary.Stages, func(stage vocabulary.Sense) bool { return label.Is(stage) })
}

// arrangeTrades makes room for a piece's trades, and returns where each is. Those that it lacks stay if they pass the test.
func (j *Job) arrangeTrades(names []string, paired model.Arrangement, reorder bool, stays func(t int) bool) []int {
	arranged := paired
	if !reorder {
		arranged = inJobsOrder(paired)
	}
	arranged = weave(arranged, len(j.Trades), func(t int) bool { return !j.tradeStandsIn(t) && stays(t) })
	if slices.Max(paired) < 0 && len(arranged) > len(paired) {
		arranged = j.byStage(names, arranged[:len(arranged)-len(paired)])
	}
	at := places(paired, arranged)
	j.rearrange(nil, arranged)
	for i, name := range names {
		if paired[i] < 0 {
			j.Trades[at[i]].Name = name
		}
	}
	return at
}

// byStage finds a place for trades of which the job has none: before the first that is known to come later.
func (j *Job) byStage(names []string, arranged model.Arrangement) model.Arrangement {
	arranged = slices.Clone(arranged)
	from := 0
	for _, name := range names {
		stage := Stage(name)
		later := slices.IndexFunc(arranged[from:], func(t int) bool { return stage >= 0 && t >= 0 && Stage(j.Trades[t].Name) > stage })
		if from += later; later < 0 {
			from = len(arranged)
		}
		arranged, from = slices.Insert(arranged, from, -1), from+1
	}
	j.log.Note(phrase.New("Check the order of trades: nothing says when these are built: %s.", cells.Quoted(names)))
	return arranged
}
