package msproject

import (
	"slices"

	"crewflow/core/phrase"
)

func (w *writer) writeTasks() {
	root := w.tasks[0]
	root.notes = phrase.Join(" ", append(slices.Clip(w.remarks), phrase.Text(root.notes))...).String()
	for _, k := range w.tasks {
		w.group("Task", func() {
			w.taskHead(k)
			w.taskProgress(k)
			w.taskTail(k)
		})
	}
}

func (w *writer) taskHead(k *task) {
	w.number("UID", k.uid)
	w.number("ID", k.uid)
	w.text("Name", k.name, maxName)
	w.flag("Active", true)
	w.flag("Manual", false)
	w.number("Type", fixedDuration)
	w.flag("IsNull", false)
	w.raw("WBS", k.outline)
	w.raw("OutlineNumber", k.outline)
	w.number("OutlineLevel", k.level)
	w.start("Start", k.Start)
	w.end("Finish", k.Span)
	w.duration("Duration", k.Days())
	w.number("DurationFormat", inDays)
	w.duration("Work", k.workDays)
	w.stopAndResume(k)
	w.flag("EffortDriven", false)
	w.flag("Estimated", false)
	w.flag("Milestone", k.Days() == 0) // a unit with no work
	w.flag("Summary", k.summary)
	w.flag("Critical", k.critical)
	w.money("FixedCost", k.fixedCost)
	w.number("FixedCostAccrual", prorated)
}

// stopAndResume says where the done part of a work under way ends, and the rest begins.
func (w *writer) stopAndResume(k *task) {
	if k.begun && !k.done() && !k.summary {
		w.finish("Stop", w.result.StatusDay)
		w.start("Resume", w.result.StatusDay)
	}
}

// taskProgress writes zeros too, without which some schedulers refuse a task.
func (w *writer) taskProgress(k *task) {
	elapsed := k.Days() * k.doneDays / max(k.workDays, 1)
	w.number("PercentComplete", k.percent())
	w.number("PercentWorkComplete", k.percent())
	w.money("Cost", k.cost)
	if k.begun {
		w.start("ActualStart", k.Start)
	}
	if k.done() {
		w.finish("ActualFinish", k.Finish)
	}
	w.duration("ActualDuration", elapsed)
	w.money("ActualCost", k.spent)
	w.duration("ActualWork", k.doneDays)
	w.duration("RemainingDuration", k.Days()-elapsed)
	w.money("RemainingCost", k.cost-k.spent)
	w.duration("RemainingWork", k.workDays-k.doneDays)
}

func (w *writer) taskTail(k *task) {
	const projectCalendar, tenthsPerMinute = -1, 10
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
	if k.notes != "" {
		w.text("Notes", k.notes, maxNotes)
	}
	for _, l := range k.links {
		w.group("PredecessorLink", func() {
			w.number("PredecessorUID", l.earlier.uid)
			if l.startStart {
				w.number("Type", startToStart)
			} else {
				w.number("Type", finishToStart)
			}
			w.flag("CrossProject", false)
			w.number("LinkLag", l.lag*minutesPerDay*tenthsPerMinute)
			w.number("LagFormat", inDays)
		})
	}
	if b := k.baseline; b != nil {
		w.group("Baseline", func() {
			w.number("Number", 0)
			w.start("Start", b.Start)
			w.end("Finish", b.Span)
			w.duration("Duration", b.Days())
			w.number("DurationFormat", inDays)
			w.duration("Work", b.workDays)
			w.money("Cost", b.cost)
		})
	}
}

func (w *writer) resources() {
	for i, name := range w.gangs {
		w.group("Resource", func() {
			w.number("UID", i+1)
			w.number("ID", i+1)
			w.text("Name", name, maxName)
			w.number("Type", workResource)
			w.flag("IsNull", false)
			w.number("MaxUnits", 1)
			w.number("CalendarUID", gangCalendar(i+1))
		})
	}
}

func (w *writer) assignments() {
	for _, k := range w.tasks {
		if k.resource == 0 {
			continue
		}
		w.group("Assignment", func() {
			w.number("UID", k.uid)
			w.number("TaskUID", k.uid)
			w.number("ResourceUID", k.resource)
			w.number("PercentWorkComplete", k.percent())
			if k.done() {
				w.finish("ActualFinish", k.Finish)
			}
			if k.begun {
				w.start("ActualStart", k.Start)
			}
			w.duration("ActualWork", k.doneDays)
			w.finish("Finish", k.Finish)
			w.duration("RegularWork", k.workDays)
			w.duration("RemainingWork", k.workDays-k.doneDays)
			w.start("Start", k.Start)
			w.stopAndResume(k)
			w.number("Units", 1)
			w.duration("Work", k.workDays)
		})
	}
}
