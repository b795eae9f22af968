package revise

import (
	"slices"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// mostChanges bounds the list of changes.
const mostChanges = 1000

func (j *Job) change(p phrase.Phrase) { j.changes = append(j.changes, p) }

func (j *Job) listChanges() {
	gone := slices.Concat(missing(grid.UnitNames(j.old.Units), j.units), missing(grid.TradeNames(j.old.Trades), j.trades))
	if len(gone) > 0 {
		j.log.Note(phrase.New("Removed from the project, as the table does not have them: %s.", cells.Quoted(gone)))
	}
	for _, name := range gone {
		j.change(phrase.New("%.40q is removed.", name))
	}
	for t, index := range j.trades {
		if trade := &j.Trades[t]; index < 0 {
			j.change(phrase.New("%.40q is new.", trade.Name))
		} else {
			j.compare(phrase.New("%.40q: idle cost per day", trade.Name), &j.old.Trades[index].IdleCostPerDay, &trade.IdleCostPerDay)
		}
	}
	for u, index := range j.units {
		if unit := &j.Units[u]; index < 0 {
			j.change(phrase.New("%.40q is new.", unit.Name))
		} else {
			j.compare(phrase.New("%.40q: deadline", unit.Name), asFloat(j.old.Units[index].Deadline), asFloat(unit.Deadline))
			j.compare(phrase.New("%.40q: late penalty per day", unit.Name), &j.old.Units[index].LatePenaltyPerDay, &unit.LatePenaltyPerDay)
			j.compare(phrase.New("%.40q: sale price", unit.Name), j.old.Units[index].CompletionPayment, unit.CompletionPayment)
		}
	}
	for u, oldUnit := range j.units {
		for t, oldTrade := range j.trades {
			if oldUnit >= 0 && oldTrade >= 0 {
				j.compareWork(u, t, &j.old.Units[oldUnit].Works[oldTrade], &j.Units[u].Works[t])
			}
		}
	}
	j.log.Report.Changes = j.changes
	if len(j.changes) > mostChanges {
		j.log.Report.Changes = append(j.changes[:mostChanges], phrase.New("%d more changes are not listed.", len(j.changes)-mostChanges))
	}
}

func missing(names []string, kept []int) (gone []string) {
	for i, name := range names {
		if !slices.Contains(kept, i) {
			gone = append(gone, name)
		}
	}
	return gone
}

func asFloat(value *int) *float64 {
	if value == nil {
		return nil
	}
	return new(float64(*value))
}

func figure(value *float64) phrase.Phrase {
	if value == nil {
		return phrase.New("none")
	}
	return phrase.New("%s", phrase.Number(*value))
}

func differ(old, fresh *float64) bool {
	return (old == nil) != (fresh == nil) || old != nil && *old != *fresh
}

func (j *Job) compare(what phrase.Phrase, old, fresh *float64) {
	if differ(old, fresh) {
		j.change(phrase.New("%s was %s, now %s.", what, figure(old), figure(fresh)))
	}
}

func (j *Job) compareWork(u, t int, old, w *model.Work) {
	// A work's first quotes are no change: the report lists what each piece adds.
	if !old.Absent() && !hasPrice(*old) || slices.Equal(old.Modes, w.Modes) && !differ(old.Price, w.Price) && old.LagAfter == w.LagAfter {
		return
	}
	name := j.workName(u, t)
	terms := func(bid model.Mode) phrase.Phrase { return phrase.New("%d d for %s", bid.Days, figure(&bid.Cost)) }
	found, was := make([]bool, len(w.Modes)), pairBids(old.Modes, w.Modes, true)
	for mode, bid := range old.Modes {
		now := was.Find(mode)
		if now < 0 || bid.Name != "" && !sameName(bid, w.Modes[now]) {
			j.change(phrase.New("%s: %s is gone (%s).", name, old.Bidder(mode).Tell(), terms(bid)))
			continue
		}
		found[now] = true
		// Until there is a programme, such a bid's days only stand in.
		firstDays := bid.Standard && len(j.old.Programme) == 0 && bid.Cost == w.Modes[now].Cost
		if !firstDays && terms(bid) != terms(w.Modes[now]) {
			j.change(phrase.New("%s was %s, now %s.", phrase.Join(": ", name, w.Bidder(now).Tell()), terms(bid), terms(w.Modes[now])))
		}
	}
	for mode, bid := range w.Modes {
		if !found[mode] {
			j.change(phrase.New("%s: %s is new (%s).", name, w.Bidder(mode).Tell(), terms(bid)))
		}
	}
	if j.priced {
		j.compare(phrase.New("%s: price", name), old.Price, w.Price)
	}
	j.compare(phrase.New("%s: lag after", name), asFloat(&old.LagAfter), asFloat(&w.LagAfter))
}
