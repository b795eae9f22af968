// Package revise puts the pieces of a job into a project: a list of plots, quotes and a programme, in any order.
//
// Units, trades and bids are found again by name, and model.Project.Rearrange carries along whatever points at them.
// Until its piece comes, a stand-in holds the place of the plots, the trades, a bid's days or its cost.
package revise

import (
	"errors"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// StandInDays are those of a work for which neither its bid nor the programme has any.
const StandInDays = 5

// standInTrade gives the plots of a list something to be built by.
const standInTrade = "Build"

// Job is a project while pieces are put into it.
type Job struct {
	*model.Project
	log *cells.Log
	// old is the project as it was, and has no units if the job is new.
	old *model.Project
	// units and trades give the index in old of each one, or -1.
	units, trades model.Arrangement
	// priced is set once a table has given the client's prices.
	priced bool
	// restaged holds, by name, the price that a list gives a unit which is paid by stage.
	restaged map[string]evaluate.Cents
	changes  []phrase.Phrase
}

// Open starts from a project, which it leaves as it is. A new job has neither units nor trades.
func Open(p *model.Project, log *cells.Log) *Job {
	return &Job{
		Project: p.Clone(), log: log, old: p,
		units: asTheyAre(len(p.Units)), trades: asTheyAre(len(p.Trades)), restaged: map[string]evaluate.Cents{},
	}
}

func asTheyAre(count int) model.Arrangement {
	a := make(model.Arrangement, count)
	for i := range a {
		a[i] = i
	}
	return a
}

func (j *Job) isNew() bool { return len(j.old.Units) == 0 }

// rearrange lays out the units and trades anew. Nil leaves a list as it is.
func (j *Job) rearrange(units, trades model.Arrangement) {
	if slices.Equal(units, asTheyAre(len(j.Units))) {
		units = nil
	}
	if slices.Equal(trades, asTheyAre(len(j.Trades))) {
		trades = nil
	}
	if units != nil && slices.Max(units) < 0 && (j.Plan != nil || len(j.Scenarios) > 0 || j.ComparedWith != nil) {
		j.Plan, j.Scenarios, j.ComparedWith = nil, nil, nil
		j.log.Note(phrase.New("The table has none of the project's units, so its plan and scenarios were removed."))
	}
	dropped, err := j.Rearrange(model.Rearrangement{Units: units, Trades: trades})
	j.fail(err)
	for _, note := range dropped {
		j.log.Note(note)
	}
	j.units, j.trades = through(j.units, units), through(j.trades, trades)
}

// through follows one arrangement with another.
func through(first, then model.Arrangement) model.Arrangement {
	if then == nil {
		return first
	}
	both := slices.Clone(then)
	for i, was := range then {
		if was >= 0 {
			both[i] = first[was]
		}
	}
	return both
}

func (j *Job) fail(err error) {
	faults, _ := errors.AsType[model.Faults](err)
	for _, fault := range faults {
		j.log.Add(intake.Fault{Reason: phrase.Of(fault)})
	}
}

// pair returns, for each name, the index of the one that a table would label so, or -1.
func pair(old, fresh []string, kind string) model.Arrangement {
	return grid.NewIndex(grid.Labels(old, kind)).Pair(fresh)
}

// weave puts each item that is to stay and is not yet arranged after the last that came before it.
func weave(a model.Arrangement, count int, stays func(int) bool) model.Arrangement {
	a = slices.Clone(a)
	for item := range count {
		if slices.Contains(a, item) || !stays(item) {
			continue
		}
		at := 0
		for i, other := range a {
			if other >= 0 && other < item {
				at = i + 1
			}
		}
		a = slices.Insert(a, at, item)
	}
	return a
}

// places returns where each of some names is once arranged. Paired gives their old indexes, and the new ones keep their order.
func places(paired, arranged model.Arrangement) []int {
	var blank []int
	for i, was := range arranged {
		if was < 0 {
			blank = append(blank, i)
		}
	}
	at := make([]int, len(paired))
	for i, was := range paired {
		if at[i] = arranged.Find(was); was < 0 {
			at[i], blank = blank[0], blank[1:]
		}
	}
	return at
}

func (j *Job) workName(u, t int) phrase.Phrase {
	return cells.WorkName(j.Units[u].Name, j.Trades[t].Name)
}

func hasPrice(w model.Work) bool {
	return slices.ContainsFunc(w.Modes, func(bid model.Mode) bool { return !bid.Unpriced })
}

func begun(w model.Work) bool { return w.Actual != nil }

// anyWork reports whether a trade has a work that passes a test.
func (j *Job) anyWork(t int, test func(model.Work) bool) bool {
	return slices.ContainsFunc(j.Units, func(unit model.Unit) bool { return test(unit.Works[t]) })
}

// await gives a unit a work that has neither a price nor days of its own.
func (j *Job) await(u, t int) {
	j.fail(j.ReplaceBids(u, t, []model.Mode{{Days: StandInDays, Standard: true, Unpriced: true}}, model.Arrangement{-1}))
}

// Finish returns the project, and logs what has changed and what it still lacks.
func (j *Job) Finish() *model.Project {
	if len(j.Trades) == 0 {
		j.rearrange(nil, model.Arrangement{-1})
		j.Trades[0].Name = standInTrade
		for u := range j.Units {
			j.await(u, 0)
		}
	}
	j.FollowProgramme()
	j.settlePrices()
	j.checkLacks()
	if !j.isNew() {
		j.listChanges()
	}
	return j.Project
}
