package msproject

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// task is the project, a unit or a work.
type task struct {
	evaluate.Span
	uid         int
	name, notes string
	// outline is "0" for the project, "3" for a unit and "3.1" for a work.
	outline string
	level   int
	parent  *task
	// resource is that of a work.
	resource                 int
	summary, critical, begun bool
	// fixedCost is the task's own. The other figures include the tasks under it.
	fixedCost, cost, spent evaluate.Cents
	workDays, doneDays     int
	baseline               *baseline

	notBefore, deadline *int
	links               []link
	lateFinish          int
}

type baseline struct {
	evaluate.Span
	workDays int
	cost     evaluate.Cents
}

func (k *task) done() bool { return k.begun && k.doneDays == k.workDays }

// percent is 0 only before a task has begun, and 100 only once it is done.
func (k *task) percent() int {
	switch {
	case !k.begun:
		return 0
	case k.done():
		return 100
	}
	return min(max((200*k.doneDays/k.workDays+1)/2, 1), 99)
}

// share returns the part of an amount that falls on some of a span's days.
func share(amount evaluate.Cents, days int, of evaluate.Span) evaluate.Cents {
	if days >= of.Days() {
		return amount
	}
	return evaluate.Round(amount.Amount() * float64(days) / float64(of.Days()))
}

func (w *writer) add(k *task) *task {
	k.uid = len(w.tasks)
	if w.tasks = append(w.tasks, k); k.parent != nil {
		k.level, k.parent.summary = k.parent.level+1, true
	}
	return k
}

func (w *writer) buildTasks() {
	p, r := w.project, w.result
	units, trades := w.fit(grid.UnitNames(p), "Unit"), w.fit(grid.TradeNames(p), "Trade")
	w.nameGangs(trades)
	root := w.add(w.projectTask())
	w.works = make([][]*task, len(p.Units))
	for position, u := range r.Plan.Order {
		unit := w.add(&task{Span: r.Units[u].Span, parent: root, name: units[u], outline: strconv.Itoa(position + 1), deadline: r.Units[u].Deadline})
		if p.Units[u].Type != "" {
			unit.notes = "Type: " + p.Units[u].Type
		}
		w.works[u] = make([]*task, len(p.Trades))
		for t := range p.Trades {
			var booked *baseline
			if b := p.Units[u].Works[t].Baseline; b != nil {
				span := evaluate.Span{Start: b.Start, Finish: max(b.Start, b.Finish)}
				booked = &baseline{span, span.Days(), evaluate.Round(b.Cost)}
				unit.book(booked) // even if the work has since been taken out
				root.book(booked)
			}
			if !r.Works[u][t].Absent() {
				k := w.add(w.workTask(u, t, unit))
				k.name, k.outline, k.baseline = trades[t], fmt.Sprint(unit.outline, ".", k.uid-unit.uid), booked
				w.works[u][t] = k
			}
		}
	}
	if root.baseline != nil && p.Progress != nil && p.Progress.Baseline != nil {
		root.baseline.cost = evaluate.Round(p.Progress.Baseline.DirectCost + p.Progress.Baseline.IndirectCost)
	}
}

// projectTask carries the costs that belong to no work.
func (w *writer) projectTask() *task {
	r := w.result
	k := &task{Span: evaluate.Span{Finish: r.Duration}, name: w.project.Name, outline: "0", notes: "The fixed cost of this row is the indirect cost."}
	// A summary starts with its first task, which may be after the project's start.
	k.Start = r.Duration
	gangs := 0.0
	for _, trade := range r.Trades {
		if gangs += trade.CrewCost; trade.Days() > 0 {
			k.Start = min(k.Start, trade.Start)
		}
	}
	if gangs > 0 {
		k.notes = "The fixed cost of this row is the indirect cost, and that of bringing the gangs to site."
	}
	k.fixedCost = r.Breakdown.IndirectCost + evaluate.Round(gangs)
	k.cost, k.spent = k.fixedCost, share(k.fixedCost, max(0, r.StatusDay-k.Start), k.Span)
	return k
}

func (w *writer) workTask(u, t int, unit *task) *task {
	work := &w.result.Works[u][t]
	k := &task{
		Span: work.Span, parent: unit, resource: w.firstGang[t] + work.Crew, begun: work.State != evaluate.Open,
		notes:    "Bid: " + cmp.Or(w.project.Units[u].Works[t].Modes[work.Mode].Name, strconv.Itoa(work.Mode+1)),
		workDays: work.Days(), fixedCost: evaluate.Round(work.Cost), cost: evaluate.Round(work.Cost),
	}
	if k.begun {
		k.doneDays = min(k.Finish, w.result.StatusDay) - k.Start
		k.spent = share(k.cost, k.doneDays, k.Span)
	}
	return k
}

// book adds a work's baseline to a summary's.
func (k *task) book(b *baseline) {
	if k.baseline == nil {
		k.baseline = &baseline{Span: b.Span}
	}
	all := k.baseline
	all.Start, all.Finish = min(all.Start, b.Start), max(all.Finish, b.Finish)
	all.workDays, all.cost = all.workDays+b.workDays, all.cost+b.cost
}

// sumUp fills the summaries.
func (w *writer) sumUp() {
	for _, k := range slices.Backward(w.tasks) {
		if k.cost > maxCost || k.baseline != nil && k.baseline.cost > maxCost {
			w.remark(phrase.New("Some costs or their totals are past Microsoft Project's limit of %s, so it may refuse the file or change them.", phrase.Number(maxCost.Amount())))
		}
		if parent := k.parent; parent != nil {
			parent.critical, parent.begun = parent.critical || k.critical, parent.begun || k.begun
			parent.cost, parent.spent = parent.cost+k.cost, parent.spent+k.spent
			parent.workDays, parent.doneDays = parent.workDays+k.workDays, parent.doneDays+k.doneDays
		}
	}
}
