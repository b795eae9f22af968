package revise

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
	"crewflow/core/pricing"
)

// Quotes is what bid tables hold. A bid with no days is Standard.
type Quotes struct {
	Units  []model.Unit
	Trades []model.Trade
	// Stated holds the optional fields that the tables have columns for, and NoWork the works that they say are not built.
	Stated map[intake.Field]bool
	NoWork map[model.WorkID]bool
	// Whole marks one table that has days, plots and firms of its own, and Several the quotes of more than one file.
	Whole, Several bool
	// ByType is set when the bids were for house types that the job has.
	ByType bool
	// Timed is set when a programme comes with the quotes.
	Timed bool
}

// quoting puts some quotes into a job.
type quoting struct {
	*Job
	*Quotes
	scope string
	// kept holds the fields that only the job has.
	kept                          map[intake.Field]bool
	held, unpinned, moved, absent []phrase.Phrase
	plans                         []*model.Plan
}

// AddQuotes puts quotes into the job, and returns its units as the quotes list them and their works.
func (j *Job) AddQuotes(quotes *Quotes) []model.Unit {
	listed := &model.Project{Units: quotes.Units, Trades: quotes.Trades}
	names := grid.TradeNames(listed.Trades)
	units := pair(grid.UnitNames(j.Units), grid.UnitNames(listed.Units), "Unit")
	sketch := quotes.Whole && j.isSketch()
	trades := j.pairTrades(names, func(t int) bool { return !sketch && !j.anyWork(t, hasPrice) }, quotes.lacksDays)
	q := quoting{Job: j, Quotes: quotes, scope: j.scope(quotes, units, trades), kept: map[intake.Field]bool{}}
	j.WithoutMoney, j.priced = false, quotes.Stated[intake.Price]
	var unitAt, tradeAt []int
	if q.scope == keepNone {
		unitAt, tradeAt = q.replace(units, trades)
	} else {
		plots := make([]Plot, len(quotes.Units))
		for i, unit := range quotes.Units {
			plots[i] = Plot{Name: unit.Name, Type: unit.Type}
		}
		unitAt = j.place(plots, units, nil, false)
		tradeAt = j.arrangeTrades(names, trades, false, func(int) bool { return true })
	}
	q.plans = j.Plans()
	for i, t := range tradeAt {
		if trade := &j.Trades[t]; q.states(intake.Idle, trade.IdleCostPerDay != 0) && j.Lead(t) == t {
			trade.IdleCostPerDay = quotes.Trades[i].IdleCostPerDay
		}
	}
	tabled := make([]model.Unit, len(unitAt))
	for i, u := range unitAt {
		q.takeUnit(u, &quotes.Units[i])
		for k, t := range tradeAt {
			declared := quotes.NoWork[model.WorkID{Unit: i, Trade: k}]
			q.takeWork(u, t, &quotes.Units[i].Works[k], declared)
			if j.Units[u].Works[t].Absent() && !declared {
				q.absent = append(q.absent, j.workName(u, t))
			}
			tabled[i].Works = append(tabled[i].Works, j.Units[u].Works[t])
		}
		tabled[i].CompletionPayment = j.Units[u].CompletionPayment
	}
	q.note()
	return tabled
}

func (quotes *Quotes) lacksDays(t int) bool {
	return slices.ContainsFunc(quotes.Units, func(unit model.Unit) bool {
		return slices.ContainsFunc(unit.Works[t].Modes, func(bid model.Mode) bool { return bid.Standard })
	})
}

// replace leaves the job the table's units and trades, in its order, and those that have begun or only await their quotes.
func (q *quoting) replace(units, trades model.Arrangement) (unitAt, tradeAt []int) {
	j, names := q.Job, grid.TradeNames(q.Trades)
	awaited := slices.Max(units) >= 0 && (j.isNew() || !j.isSketch())
	stays := func(name string, started, priced bool) bool {
		if started {
			j.log.Note(phrase.New("%.40q is not in the table, and was kept because work on it has begun.", name))
		}
		return started || awaited && !priced
	}
	reordered := !slices.Equal(trades, inJobsOrder(trades))
	bound := j.orderIsBound()
	if reordered && bound {
		j.log.Note(phrase.New("The table lists the trades in another order. The project's was kept, as its links or records rest on it."))
	} else if reordered {
		j.change(phrase.New("The trades are now built in the table's order: %s.", cells.Quoted(names)))
	}
	arranged := weave(units, len(j.Units), func(u int) bool {
		works := j.Units[u].Works
		return stays(j.Units[u].Name, slices.ContainsFunc(works, begun), slices.ContainsFunc(works, hasPrice) || standsIn(&j.Units[u]))
	})
	tradeAt = j.arrangeTrades(names, trades, !bound, func(t int) bool {
		return stays(j.Trades[t].Name, j.anyWork(t, begun), j.anyWork(t, hasPrice))
	})
	unitAt = places(units, arranged)
	j.rearrange(arranged, nil)
	for i, t := range tradeAt {
		respell(&j.Trades[t].Name, names[i])
	}
	for i, u := range unitAt {
		respell(&j.Units[u].Name, q.Quotes.Units[i].Name)
	}
	return unitAt, tradeAt
}

// respell takes a table's spelling, and the number by which it tells equal names apart, but no other name.
func respell(name *string, tabled string) {
	if strings.HasPrefix(grid.Key(tabled), grid.Key(grid.Tidy(*name))) {
		*name = tabled
	}
}

// states reports whether the table has a column for a field, and remembers one that only the job has.
func (q *quoting) states(field intake.Field, set bool) bool {
	q.kept[field] = q.kept[field] || set && !q.Stated[field]
	return q.Stated[field]
}

func (q *quoting) takeUnit(u int, read *model.Unit) {
	unit := &q.Job.Units[u]
	unit.Type = cmp.Or(read.Type, unit.Type)
	// A blank clears a figure only in a table that replaces all.
	if q.states(intake.Deadline, unit.Deadline != nil) && (read.Deadline != nil || q.scope == keepNone) {
		unit.Deadline = read.Deadline
	}
	if q.states(intake.Penalty, unit.LatePenaltyPerDay != 0) && (read.LatePenaltyPerDay != 0 || q.scope == keepNone) {
		unit.LatePenaltyPerDay = read.LatePenaltyPerDay
	}
}

func (q *quoting) takeWork(u, t int, read *model.Work, declared bool) {
	work := &q.Job.Units[u].Works[t]
	if read.Absent() && !declared && (q.scope == keepAll || !work.Absent() && !hasPrice(*work)) {
		return
	}
	if q.states(intake.Price, work.Price != nil) && (read.Price != nil || !begun(*work) && q.scope == keepNone) {
		work.Price = read.Price
	}
	if q.states(intake.Lag, work.LagAfter != 0) {
		work.LagAfter = read.LagAfter
	}
	bids, was := q.merge(work, read.Modes)
	bids, was = q.keepRecord(u, t, bids, was)
	lost := func(mode int) bool { return mode >= 0 && !work.Modes[mode].Unpriced && was.Find(mode) < 0 }
	if work.PinnedMode != nil && lost(*work.PinnedMode) {
		q.unpinned = append(q.unpinned, phrase.New("the bid for %s", q.workName(u, t)))
	}
	if len(bids) > 0 && slices.ContainsFunc(q.plans, func(plan *model.Plan) bool { return lost(plan.Modes[u][t]) }) {
		q.moved = append(q.moved, q.workName(u, t))
	}
	q.fail(q.ReplaceBids(u, t, bids, was))
	if len(bids) == 0 {
		q.dropVariations(u, t)
	}
}

func (j *Job) dropVariations(u, t int) {
	j.Variations = slices.DeleteFunc(j.Variations, func(v model.Variation) bool {
		if v.Unit == u && v.Trade == t {
			j.log.Note(phrase.New("Deleted with it: %s.", phrase.New("%.40q", v.Name)))
		}
		return v.Unit == u && v.Trade == t
	})
}

// NoteAbsent tells of works that a table leaves out, and does not say that it means to.
func NoteAbsent(log *cells.Log, works []phrase.Phrase) {
	if len(works) > 0 {
		log.Note(phrase.New("These works have no bid, so they are not built: %s.", cells.Some(works)))
	}
}

func (q *quoting) note() {
	NoteAbsent(q.log, q.absent)
	names := map[intake.Field]phrase.Phrase{
		intake.Days: phrase.New("days"), intake.Price: phrase.New("price"), intake.Lag: phrase.New("lag after"), intake.Deadline: phrase.New("deadline"),
		intake.Penalty: phrase.New("late penalty per day"), intake.Idle: phrase.New("idle cost per day"),
	}
	var kept []phrase.Phrase
	for _, field := range intake.Fields() {
		if q.kept[field] && (field != intake.Price || !pricing.ByContractSum(q.old)) {
			kept = append(kept, names[field])
		}
	}
	if len(kept) > 0 && !q.isNew() && (q.scope == keepNone || q.kept[intake.Days]) {
		q.log.Note(phrase.New("Kept from the project, as the table has no such column: %s.", phrase.Join(", ", kept...)))
	}
	if len(q.held) > 0 {
		q.log.Note(phrase.New("These works have begun, and keep the bid and cost at which they were let: %s.", cells.Some(q.held)))
	}
	if len(q.unpinned) > 0 {
		q.log.Note(phrase.New("These pins no longer fit and were removed: %s.", cells.Some(q.unpinned)))
	}
	if len(q.moved) > 0 {
		q.log.Note(phrase.New("A plan had chosen bids that are gone, and now takes the first bid for: %s.", cells.Some(q.moved)))
	}
}
