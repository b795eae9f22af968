package msproject

func (w *writer) writeTasks() {
	root := w.tasks[0]
	for _, remark := range w.remarks {
		root.notes = append(root.notes, remark.String())
	}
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
	w.duration("Duration", k.duration())
	w.number("DurationFormat", inDays)
	w.duration("Work", k.workDays+k.plantDays)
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
	elapsed := k.duration() * k.doneDays / max(k.workDays, 1)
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
	w.duration("ActualWork", k.doneDays+k.plantDone)
	w.duration("RemainingDuration", k.duration()-elapsed)
	w.money("RemainingCost", k.cost-k.spent)
	w.duration("RemainingWork", k.workDays-k.doneDays+k.plantDays-k.plantDone)
}

func (w *writer) taskTail(k *task) {
	const projectCalendar = -1
	calendar := projectCalendar
	if k.calendar != nil {
		calendar = k.calendar.uid
	}
	if k.notBefore == nil {
		w.number("ConstraintType", asSoonAsCan)
		w.number("CalendarUID", calendar)
	} else {
		w.number("ConstraintType", startNoEarlier)
		w.number("CalendarUID", calendar)
		w.start("ConstraintDate", *k.notBefore)
	}
	if k.deadline != nil && holds(w.timeline.LastDate(*k.deadline)) {
		w.finish("Deadline", *k.deadline)
	}
	if k.notes != nil {
		w.lines("Notes", k.notes, maxNotes)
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
			w.number("LinkLag", l.lagFor(k)*minutesPerDay*tenthsPerMinute)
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
	for i, name := range w.resourceNames {
		w.group("Resource", func() {
			w.number("UID", i+1)
			w.number("ID", i+1)
			w.text("Name", name, maxName)
			w.number("Type", workResource)
			w.flag("IsNull", false)
			if plant := i + 1 - w.firstPlant; plant >= 0 {
				w.raw("Group", plantGroup)
				w.number("MaxUnits", w.project.Plant[plant].WorksAtOnce)
			} else {
				w.number("MaxUnits", 1)
			}
			w.number("CalendarUID", gangCalendar(i+1))
		})
	}
}

func (w *writer) assignments() {
	uid := 0
	for _, k := range w.tasks {
		for _, resource := range k.resources {
			uid++
			w.group("Assignment", func() { w.assignment(uid, k, resource) })
		}
	}
}

func (w *writer) assignment(uid int, k *task, resource int) {
	w.number("UID", uid)
	w.number("TaskUID", k.uid)
	w.number("ResourceUID", resource)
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
}
