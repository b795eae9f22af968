package msproject

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/evaluate"
)

type task struct {
	evaluate.Span
	uid         int
	name, notes string
	// outline is empty for the project, [position] for a unit and [position, number] for a work.
	outline           []int
	summary, critical bool
	workDays          int
	// fixedCost is the task's own, and cost includes that of the tasks under it.
	fixedCost, cost     evaluate.Cents
	notBefore, deadline *int
	links               []link
}

type link struct{ uid, lag, ready int }

func (w *writer) tasks(note string) {
	r := w.result
	all := []task{{
		Span: evaluate.Span{Finish: r.Duration}, name: w.project.Name, summary: true, critical: true,
		fixedCost: r.Breakdown.IndirectCost, cost: r.Breakdown.IndirectCost,
		notes: strings.TrimSpace(note + " The fixed cost of this row is the indirect cost."),
	}}
	w.uids = make([][]int, len(r.Units))
	// crews holds the link to each trade's latest work.
	crews := make([]*link, len(r.Trades))
	for position, u := range r.Plan.Order {
		unit := task{
			Span: r.Units[u].Span, uid: len(all), outline: []int{position + 1},
			name: cmp.Or(w.project.Units[u].Name, fmt.Sprint("Unit ", u+1)), deadline: r.Units[u].Deadline,
		}
		works := w.works(u, &unit, crews)
		all[0].workDays += unit.workDays
		all[0].cost += unit.cost
		all = append(append(all, unit), works...)
	}
	for i := range all {
		w.group("Task", func() { w.task(&all[i]) })
	}
}

// works returns the tasks of a unit, and adds them up in its summary.
func (w *writer) works(u int, unit *task, crews []*link) (tasks []task) {
	w.uids[u] = make([]int, len(crews))
	var previous *link
	for t, work := range w.result.Works[u] {
		if work.Absent() {
			continue
		}
		source, cost := &w.project.Units[u].Works[t], evaluate.Round(work.Cost)
		k := task{
			Span: work.Span, uid: unit.uid + len(tasks) + 1, outline: []int{unit.outline[0], len(tasks) + 1},
			name:     cmp.Or(w.project.Trades[t].Name, fmt.Sprint("Trade ", t+1)),
			notes:    "Bid: " + cmp.Or(source.Modes[work.Mode].Name, strconv.Itoa(work.Mode+1)),
			critical: work.Critical, workDays: work.Days(), fixedCost: cost, cost: cost,
		}
		for _, l := range []*link{previous, crews[t]} {
			if l != nil {
				k.links = append(k.links, *l)
			}
		}
		driven := slices.ContainsFunc(k.links, func(l link) bool { return l.ready == work.Start }) || work.Start == 0 && len(k.links) == 0
		if arrival := w.result.Plan.Arrival(t); !driven {
			// An arrival, a continuous trade's late start, or an overlap that reaches back past day 0.
			k.notBefore = &work.Start
		} else if crews[t] == nil && arrival > 0 {
			// It does not bind now, but must if the schedule is changed.
			k.notBefore = &arrival
		}
		previous, crews[t] = &link{k.uid, source.LagAfter, work.Finish + source.LagAfter}, &link{k.uid, 0, work.Finish}
		w.uids[u][t] = k.uid
		unit.summary, unit.critical = true, unit.critical || work.Critical
		unit.workDays, unit.cost = unit.workDays+work.Days(), unit.cost+cost
		tasks = append(tasks, k)
	}
	return tasks
}

func (w *writer) task(k *task) {
	outline := "0"
	if len(k.outline) > 0 {
		outline = strings.ReplaceAll(strings.Trim(fmt.Sprint(k.outline), "[]"), " ", ".")
	}
	w.number("UID", k.uid)
	w.number("ID", k.uid)
	w.text("Name", k.name, maxName)
	w.flag("Active", true)
	w.flag("Manual", false)
	w.number("Type", fixedDuration)
	w.flag("IsNull", false)
	w.raw("WBS", outline)
	w.raw("OutlineNumber", outline)
	w.number("OutlineLevel", len(k.outline))
	// A unit with no work is a milestone at the start.
	if w.start("Start", k.Start); k.Days() == 0 {
		w.start("Finish", k.Start)
	} else {
		w.finish("Finish", k.Finish)
	}
	w.duration("Duration", k.Days())
	w.number("DurationFormat", inDays)
	w.duration("Work", k.workDays)
	w.flag("EffortDriven", false)
	w.flag("Estimated", false)
	w.flag("Milestone", k.Days() == 0)
	w.flag("Summary", k.summary)
	w.flag("Critical", k.critical)
	w.money("FixedCost", k.fixedCost)
	w.number("FixedCostAccrual", prorated)
	w.money("Cost", k.cost)
	w.duration("RemainingDuration", k.Days())
	w.money("RemainingCost", k.cost)
	w.duration("RemainingWork", k.workDays)
	w.constraint(k)
	if k.notes != "" {
		w.text("Notes", k.notes, maxNotes)
	}
	for _, l := range k.links {
		w.group("PredecessorLink", func() {
			const tenthsPerMinute = 10
			w.number("PredecessorUID", l.uid)
			w.number("Type", finishToStart)
			w.flag("CrossProject", false)
			w.number("LinkLag", l.lag*minutesPerDay*tenthsPerMinute)
			w.number("LagFormat", inDays)
		})
	}
}

func (w *writer) constraint(k *task) {
	const projectCalendar = -1
	if k.notBefore == nil {
		w.number("ConstraintType", asSoonAsCan)
		w.number("CalendarUID", projectCalendar)
	} else {
		w.number("ConstraintType", startNoEarlier)
		w.number("CalendarUID", projectCalendar)
		w.start("ConstraintDate", *k.notBefore)
	}
	if k.deadline != nil && holds(w.timeline.LastDate(*k.deadline)) {
		w.finish("Deadline", *k.deadline)
	}
}
