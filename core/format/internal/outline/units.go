package outline

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

func (b *builder) fillUnits() {
	p := b.p
	var names []string
	for _, trade := range b.trades {
		names = append(names, trade.name)
	}
	for _, name := range grid.Labels(names, "Trade") {
		p.Trades = append(p.Trades, model.Trade{Name: name})
	}
	names = nil
	for _, each := range b.plots {
		names = append(names, each.name)
	}
	for u, name := range grid.Labels(names, "Unit") {
		unit := model.Unit{Name: name, Works: make([]model.Work, len(p.Trades))}
		if i := b.plots[u].task; i != none {
			unit.Deadline, unit.Type, unit.Block, unit.Phase = b.Tasks[i].Deadline, b.Tasks[i].Type, b.Tasks[i].Block, b.Tasks[i].Phase
		}
		p.Units, b.grid = append(p.Units, unit), append(b.grid, make([]*work, len(p.Trades)))
	}
	// Crewflow writes a cost of 0 both for a free work and for one that has no price yet.
	allPriced := b.Own && slices.ContainsFunc(b.all, func(w *work) bool { return w.Cost != nil })
	for _, w := range b.all {
		b.grid[w.unit][w.trade] = w
		bid := model.Mode{Name: w.Firm, Days: w.Days, Cost: *cmp.Or(w.Cost, new(0.0)), Standard: true, Unpriced: w.Cost == nil && !allPriced}
		made := model.Work{Modes: []model.Mode{bid}, Actual: w.Actual}
		// A constraint that sets the start is a date of the programme, which settleDates keeps or drops.
		if w.Actual == nil && (!b.Dated || b.keeps && w.NotBefore < w.Start) {
			made.NotBefore = w.NotBefore
		}
		p.Units[w.unit].Works[w.trade] = made
	}
	if b.StatusDay > 0 && (b.Own || slices.ContainsFunc(b.Tasks, func(task Task) bool { return task.Actual != nil })) {
		p.Progress = &model.Progress{StatusDay: b.StatusDay}
	}
	b.takeDeadlines()
}

// takeDeadlines gives a plot that has no deadline that of its last work.
func (b *builder) takeDeadlines() {
	var lost []string
	for u, works := range b.grid {
		last := true
		for _, w := range slices.Backward(works) {
			switch {
			case w == nil:
				continue
			case last && b.p.Units[u].Deadline == nil:
				b.p.Units[u].Deadline = w.Deadline
			case w.Deadline != nil:
				lost = append(lost, w.Name)
			}
			last = false
		}
	}
	NoteNames(b.log, lost, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: deadlines before the end of a plot, on %s.", names)
	})
}

// writeProgramme makes the days the job's standard programme: each trade's commonest, and then those of types or plots that differ.
func (b *builder) writeProgramme() {
	for t := range b.trades {
		var days []int
		ofType := map[string]int{}
		for u, w := range b.column(t) {
			days = append(days, w.Days)
			if kind := b.p.Units[u].Type; ofType[kind] == 0 {
				ofType[kind] = w.Days
			}
		}
		usual := commonest(days)
		ofType[""] = usual
		b.p.Programme = append(b.p.Programme, model.StandardDays{Trade: t, Days: usual})
		for _, kind := range slices.Sorted(maps.Keys(ofType)) {
			if ofType[kind] != usual {
				b.p.Programme = append(b.p.Programme, model.StandardDays{Trade: t, Type: kind, Days: ofType[kind]})
			}
		}
		for u, w := range b.column(t) {
			if w.Days != ofType[b.p.Units[u].Type] {
				b.p.Programme = append(b.p.Programme, model.StandardDays{Trade: t, Unit: u + 1, Days: w.Days})
			}
		}
	}
}
