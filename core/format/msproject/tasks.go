package msproject

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// The openings of the lines of a task's notes, which Read takes back.
const (
	bidNote      = "Bid: "
	typeNote     = "Type: "
	blockNote    = "Block: "
	phaseNote    = "Phase: "
	siteWorkNote = "Site work"
	firmNote     = "Firm: "
)

// task is the project, a summary or a work.
type task struct {
	evaluate.Span
	uid   int
	name  string
	notes []string
	// outline is "0" for the project, "3" for a unit and "3.1" for a work.
	outline string
	level   int
	parent  *task
	// resources are a work's gang, and then its plant.
	resources                []int
	calendar                 *taskCalendar
	summary, critical, begun bool
	// fixedCost is the task's own. The other figures include the tasks under it.
	fixedCost, cost, spent evaluate.Cents
	workDays, doneDays     int
	// plantDays and plantDone are the same for plant, whose days Project counts as work too.
	plantDays, plantDone int
	baseline             *baseline

	notBefore, deadline *int
	links               []link
	// turn is its place in writer.placed, and hold the day until which its trade, its unit or it itself is held.
	turn, hold int
	// lateFinish counts the days of its own calendar.
	lateFinish int
}

type baseline struct {
	evaluate.Span
	workDays int
	cost     evaluate.Cents
}

// duration leaves out a work's days off.
func (k *task) duration() int { return k.calendar.worked(k.Finish) - k.calendar.worked(k.Start) }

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
	w.tasks = append(w.tasks, k)
	if k.parent != nil {
		k.level, k.parent.summary = k.parent.level+1, true
	}
	if k.level == 2 {
		k.outline = fmt.Sprint(k.parent.outline, ".", k.uid-k.parent.uid)
	}
	return k
}

func (w *writer) buildTasks() {
	p, r := w.project, w.result
	units, trades := w.fit(grid.UnitNames(p.Units), "Unit"), grid.Labels(w.fit(grid.TradeNames(p.Trades), "Trade"), "Trade")
	w.nameResources(trades)
	w.findCalendars(trades)
	root := w.add(w.projectTask())
	w.works = make([][]*task, len(p.Units))
	for position, u := range r.Plan.Order {
		unit := w.add(&task{
			Span: r.Units[u].Span, parent: root, name: units[u], notes: unitNotes(&p.Units[u]),
			outline: strconv.Itoa(position + 1), deadline: r.Units[u].Deadline,
		})
		w.works[u] = make([]*task, len(p.Trades))
		for t := range p.Trades {
			booked := unit.bookUnder(p.Units[u].Works[t].Baseline) // even if the work has since been taken out
			if !r.Works[u][t].Absent() {
				k := w.add(w.workTask(u, t, unit))
				k.name, k.baseline, w.works[u][t] = trades[t], booked, k
			}
		}
	}
	for _, v := range p.Variations {
		k := w.works[v.Unit][v.Trade]
		k.notes = append(k.notes, "Includes the variation: "+v.Name)
	}
	w.addSiteWorks(root)
	if root.baseline != nil && p.Progress != nil && p.Progress.Baseline != nil {
		root.baseline.cost = evaluate.Round(p.Progress.Baseline.DirectCost + p.Progress.Baseline.IndirectCost)
	}
}

func unitNotes(unit *model.Unit) (notes []string) {
	if unit.Type != "" {
		notes = append(notes, typeNote+unit.Type)
	}
	if unit.Block != "" {
		notes = append(notes, blockNote+unit.Block)
	}
	if unit.Phase != 0 {
		notes = append(notes, phaseNote+strconv.Itoa(unit.Phase))
	}
	return notes
}

// projectTask carries the costs that belong to no work.
func (w *writer) projectTask() *task {
	r := w.result
	k := &task{Span: evaluate.Span{Finish: r.Duration}, name: w.project.Name, outline: "0"}
	// A summary starts with its first task, which may be after the project's start.
	k.Start = r.Duration
	gangs, hires := 0.0, 0.0
	for _, trade := range r.Trades {
		gangs += trade.CrewCost
		if trade.Days() > 0 {
			k.Start = min(k.Start, trade.Start)
		}
	}
	for _, work := range r.SiteWorks {
		k.Start = min(k.Start, work.Start)
	}
	for _, hire := range r.Hires {
		hires += hire.Cost
	}
	note := "The fixed cost of this row is the indirect cost"
	if gangs > 0 {
		note += ", and that of bringing the gangs to site"
	}
	if hires > 0 {
		note += ", and that of hires"
	}
	k.notes = []string{note + "."}
	k.fixedCost = r.Breakdown.IndirectCost + evaluate.Round(gangs+hires)
	k.cost, k.spent = k.fixedCost, share(k.fixedCost, max(0, r.StatusDay-k.Start), k.Span)
	return k
}

// leaf returns a task that takes every day of its span.
func (w *writer) leaf(parent *task, days evaluate.Span, cost float64, state evaluate.State) *task {
	k := &task{Span: days, parent: parent, begun: state != evaluate.Open, workDays: days.Days()}
	k.fixedCost, k.cost = evaluate.Round(cost), evaluate.Round(cost)
	if k.begun {
		k.doneDays = min(k.Finish, w.result.StatusDay) - k.Start
		k.spent = share(k.cost, k.doneDays, k.Span)
	}
	return k
}

func (w *writer) workTask(u, t int, unit *task) *task {
	work := &w.result.Works[u][t]
	k := w.leaf(unit, work.Span, work.Cost, work.State)
	k.notes = []string{bidNote + cmp.Or(w.project.Units[u].Works[t].Modes[work.Mode].Name, strconv.Itoa(work.Mode+1))}
	if !k.begun { // a record counts all of the site's days
		k.calendar, k.workDays = w.calendarOf[t], k.workDays-work.DaysOff
	}
	k.resources = []int{w.firstGang[w.project.Lead(t)] + work.Crew}
	for i, plant := range w.project.Plant {
		if slices.Contains(plant.Trades, t) {
			k.resources = append(k.resources, w.firstPlant+i)
			k.plantDays, k.plantDone = k.plantDays+k.workDays, k.plantDone+k.doneDays
		}
	}
	return k
}

// addSiteWorks puts them under a summary of their own, after the units.
func (w *writer) addSiteWorks(root *task) {
	p := w.project
	if len(p.SiteWorks) == 0 {
		return
	}
	var names []string
	for _, work := range p.SiteWorks {
		names = append(names, work.Name)
	}
	summary := w.add(&task{parent: root, name: "Site works", outline: strconv.Itoa(len(p.Units) + 1)})
	for i, name := range w.fit(names, siteWorkNote) {
		work := &w.result.SiteWorks[i]
		k := w.add(w.leaf(summary, work.Span, work.Cost, work.State))
		k.name, k.notes, k.baseline = name, []string{siteWorkNote}, summary.bookUnder(p.SiteWorks[i].Baseline)
		if firm := p.SiteWorks[i].Firm; firm != "" {
			k.notes = append(k.notes, firmNote+firm)
		}
		w.siteWorks = append(w.siteWorks, k)
	}
	summary.Span = span(w.siteWorks)
}

// bookUnder adds a work's baseline, if it has one, to its summary's and the project's, and returns it.
func (k *task) bookUnder(b *model.Booking) *baseline {
	if b == nil {
		return nil
	}
	days := evaluate.Span{Start: b.Start, Finish: max(b.Start, b.Finish)}
	booked := &baseline{days, days.Days(), evaluate.Round(b.Cost)}
	k.book(booked)
	k.parent.book(booked)
	return booked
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
			parent.plantDays, parent.plantDone = parent.plantDays+k.plantDays, parent.plantDone+k.plantDone
		}
	}
}
