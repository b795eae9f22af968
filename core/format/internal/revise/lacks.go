package revise

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// checkLacks says what the job still waits for. Unless the caller takes such a job, a priced bid with no days is a fault.
func (j *Job) checkLacks() {
	lineOf := j.ProgrammeLines()
	var undated, refused, unpriced, unsold, standIns, unpaid []string
	for u := range j.Units {
		unit := &j.Units[u]
		for t := range unit.Works {
			work, trade := &unit.Works[t], j.Trades[t].Name
			_, planned := lineOf(u, t)
			if !planned && work.Open() && slices.ContainsFunc(work.Modes, func(bid model.Mode) bool { return bid.Standard }) {
				undated = once(undated, trade)
				if hasPrice(*work) && !j.unchanged(u, t) {
					refused = once(refused, trade)
				}
			}
			if !work.Absent() && !hasPrice(*work) {
				unpriced = once(unpriced, trade)
			}
			if !work.Absent() && work.Price == nil && unit.CompletionPayment == nil && j.Terms.Pricing == model.Fixed {
				work.Price, unpaid = new(0.0), once(unpaid, trade)
			}
		}
		if unit.CompletionPayment != nil && *unit.CompletionPayment == 0 {
			unsold = append(unsold, unit.Name)
		}
		if standsIn(unit) {
			standIns = append(standIns, unit.Name)
		}
	}
	if len(refused) > 0 && !j.log.Later() {
		j.log.Add(intake.Fault{Reason: phrase.New(`no column was found for "Days", and no programme gives them for %s`, cells.Quoted(refused))})
	}
	if len(standIns) == len(j.Units) {
		j.lack(phrase.New("The list of plots. One of each stands in for it: %s.", cells.Quoted(standIns)), standIns)
	}
	if j.tradeStandsIn(0) {
		j.lack(phrase.New("The trades, from quotes or a programme."), undated)
	} else {
		j.lack(phrase.New("Days for %s.", cells.Quoted(undated)), undated)
		j.lack(phrase.New("Quotes for %s.", cells.Quoted(unpriced)), unpriced)
	}
	j.lack(phrase.New("Sale prices for %s.", cells.Quoted(unsold)), unsold)
	j.lack(phrase.New("The client's prices for %s.", cells.Quoted(unpaid)), unpaid)
}

func (j *Job) unchanged(u, t int) bool {
	return j.units[u] >= 0 && j.trades[t] >= 0 && slices.Equal(j.old.Units[j.units[u]].Works[j.trades[t]].Modes, j.Units[u].Works[t].Modes)
}

func (j *Job) lack(what phrase.Phrase, names []string) {
	if len(names) > 0 {
		j.log.Report.Lacks = append(j.log.Report.Lacks, what)
	}
}

func once(names []string, name string) []string {
	if slices.Contains(names, name) {
		return names
	}
	return append(names, name)
}
