package revise

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/rule"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// What quotes leave of the bids that a job already has.
const (
	keepAll    = "all"
	keepTrades = "trades"
	keepNone   = "none"
)

// overlap is how some quotes stand to the job.
type overlap struct {
	*Job
	quotes        *Quotes
	units, trades model.Arrangement
}

// scopeRules are all certain: none loses a bid that the table could not have listed, and the user can choose otherwise.
var scopeRules = rule.Table[overlap]{
	{Name: "the job is new", Holds: func(o overlap) bool { return o.isNew() }, Verdict: keepNone},
	{Name: "a whole table for a job that is only a sketch", Holds: overlap.fillsSketch, Verdict: keepNone},
	{Name: "the job has no prices yet", Holds: func(o overlap) bool { return o.pricedTrades() == 0 }, Verdict: keepAll},
	{Name: "the bids of another job", Holds: overlap.otherJob, Verdict: keepNone},
	{Name: "the whole bid table again", Holds: overlap.wholeTable, Verdict: keepNone},
	{Name: "a comparison of some trades' firms", Holds: overlap.comparison, Verdict: keepTrades},
	{Name: "a firm's own quote", Holds: rule.Otherwise[overlap], Verdict: keepAll},
}

func (o overlap) pricedTrades() (count int) {
	for t := range o.Trades {
		if o.anyWork(t, hasPrice) {
			count++
		}
	}
	return count
}

// isSketch reports whether the job has nothing but the names of some plots and trades.
func (j *Job) isSketch() bool {
	return len(j.Programme) == 0 && !j.tradeStandsIn(0) && !slices.ContainsFunc(j.Units, func(unit model.Unit) bool {
		return unit.Type != "" || slices.ContainsFunc(unit.Works, hasPrice)
	})
}

func (o overlap) fillsSketch() bool {
	return o.quotes.Whole && o.isSketch() && len(o.trades) > 1 && 2*len(o.trades) > len(o.Trades)
}

func (o overlap) otherJob() bool {
	real := slices.ContainsFunc(o.Units, func(unit model.Unit) bool { return !standsIn(&unit) })
	return o.quotes.Whole && slices.Max(o.units) < 0 && real && (len(o.trades) > 1 || slices.Max(o.trades) < 0 || len(o.Trades) == 1)
}

func (o overlap) wholeTable() bool {
	shared := len(slices.DeleteFunc(slices.Clone(o.trades), func(t int) bool { return t < 0 || !o.anyWork(t, hasPrice) }))
	all := shared == o.pricedTrades() && (len(o.trades) > 1 || len(o.Trades) == 1)
	most := shared > 1 && 2*shared > o.pricedTrades()
	return o.quotes.Whole && !o.quotes.ByType && slices.Max(o.units) >= 0 && (all || most)
}

// comparison reports whether the quotes name no firm, or several of which the job knows one.
func (o overlap) comparison() bool {
	firms := Firms(o.quotes.Units)
	known := Firms(o.Units)
	shared := slices.ContainsFunc(firms, func(firm string) bool { return slices.Contains(known, firm) })
	return !o.quotes.Several && len(firms) > 1 && shared
}

// Firms lists the names on some units' bids.
func Firms(units []model.Unit) (firms []string) {
	seen := map[string]bool{"": true}
	for _, unit := range units {
		for _, w := range unit.Works {
			for _, bid := range w.Modes {
				if !seen[bid.Name] {
					seen[bid.Name], firms = true, append(firms, bid.Name)
				}
			}
		}
	}
	return firms
}

// scope returns what stays of the job's bids. It offers the other ways wherever they could make a difference.
func (j *Job) scope(quotes *Quotes, units, trades model.Arrangement) string {
	o := overlap{j, quotes, units, trades}
	scope := scopeRules.Decide(j.log, o)
	if j.isNew() || o.pricedTrades() == 0 && scope == keepAll || !o.leavesOut() && j.log.Answers[key.Keep] == "" {
		return scope
	}
	return j.log.Ask(intake.Question{
		Key: key.Keep, Prompt: phrase.New("The project has bids that are not in the table. What becomes of them?"), Answer: scope,
		Choices: []intake.Choice{
			cells.Choice(keepAll, phrase.New("They all stay")),
			cells.Choice(keepTrades, phrase.New("Other trades and plots stay; other firms' bids for these works go")),
			cells.Choice(keepNone, phrase.New("They go, with their plots and trades")),
		},
	})
}

func (o overlap) leavesOut() bool {
	lacks := func(a model.Arrangement, count int) bool {
		return len(slices.DeleteFunc(slices.Clone(a), func(i int) bool { return i < 0 })) < count
	}
	firms := Firms(o.quotes.Units)
	rivals := slices.ContainsFunc(Firms(o.Units), func(firm string) bool { return !slices.Contains(firms, firm) })
	return rivals || lacks(o.units, len(o.Units)) || lacks(o.trades, len(o.Trades))
}
