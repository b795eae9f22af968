package msproject

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// mostTied bounds the links that ties give one work, since a tie between two large blocks joins every pair.
const mostTied = 20

// link ties a task to an earlier one.
type link struct {
	earlier    *task
	startStart bool
	// lag is in the site's working days.
	lag int
}

// from returns the day from which the lag counts.
func (l link) from() int {
	if l.startStart {
		return l.earlier.Start
	}
	return l.earlier.Finish
}

func (l link) ready() int { return l.from() + l.lag }

// lagFor returns the lag for the file. Project counts it in the later task's calendar and other programs in the site's,
// so it is one that holds the task back under neither.
func (l link) lagFor(k *task) int {
	return min(l.lag, k.calendar.worked(l.ready())-k.calendar.worked(l.from()))
}

// drives reports whether the link alone gives a task its start, in whichever calendar its lag is counted.
func (l link) drives(k *task) bool {
	c, lag := k.calendar, l.lagFor(k)
	return c.worked(l.from())+lag == c.worked(k.Start) && c.worked(l.from()+lag) == c.worked(k.Start)
}

func (w *writer) task(id model.WorkID) *task { return w.works[id.Unit][id.Trade] }

// tie gives each work the links and the constraint that hold it where the result has it.
func (w *writer) tie() {
	w.rank()
	w.blockOf = make([]int, len(w.works))
	for b, block := range w.project.Blocks(w.result.Plan.Order) {
		for _, u := range block {
			w.blockOf[u], w.blocks = b, b+1
		}
	}
	for i, k := range w.siteWorks {
		for _, earlier := range w.project.SiteWorks[i].After {
			w.link(k, link{earlier: w.siteWorks[earlier]})
		}
		k.hold = w.project.SiteWorks[i].NotBefore
	}
	for u, works := range w.works {
		for t, k := range works {
			if k != nil {
				w.linkWork(k, u, t)
			}
		}
	}
	for _, team := range w.result.Teams {
		for _, crew := range team.Crews {
			w.chain(crew.Works)
			w.holdUntilArrival(crew.Works)
		}
	}
	for _, plant := range w.result.Plant {
		for _, place := range plant.Places {
			w.chain(place)
		}
	}
	for _, k := range w.placed {
		k.constrain()
	}
}

// rank lists the tasks so that links can only run forwards: site works, begun works, and the rest as they were placed.
func (w *writer) rank() {
	var begun []*task
	for _, k := range w.tasks {
		if k.begun && k.resources != nil {
			begun = append(begun, k)
		}
	}
	slices.SortStableFunc(begun, func(a, b *task) int { return a.Start - b.Start })
	w.placed = slices.Concat(w.siteWorks, begun)
	for _, id := range w.result.Sequence {
		w.placed = append(w.placed, w.task(id))
	}
	for turn, k := range w.placed {
		k.turn = turn
	}
}

func (w *writer) linkWork(k *task, u, t int) {
	links := w.result.Links(u, t)
	for _, each := range links {
		w.link(k, link{w.works[u][each.Trade], each.StartStart, each.Lag})
	}
	// Absent works pass on the ties of many floors below. Of those only one that binds is worth a link.
	var direct, passedOn []link
	for _, each := range w.result.Ties(u, t) {
		l := link{w.works[each.Unit][each.Trade], each.StartStart, each.Lag}
		if w.tiedDirectly(u, t, each) {
			direct = append(direct, l)
		} else if l.ready() == w.result.Works[u][t].Linked {
			passedOn = append(passedOn, l)
		}
	}
	slices.SortStableFunc(direct, func(a, b link) int { return b.ready() - a.ready() })
	for _, l := range direct[:min(len(direct), mostTied)] {
		w.link(k, l)
	}
	if passedOn != nil && !slices.ContainsFunc(k.links, func(l link) bool { return l.ready() == passedOn[0].ready() }) {
		w.link(k, passedOn[0])
	}
	// What holds a whole unit is linked to the works that open it.
	for i, site := range w.project.SiteWorks {
		if (site.BeforeTrade != nil || len(links) == 0) && !k.begun && site.Holds(u, t) {
			w.link(k, link{earlier: w.siteWorks[i]})
		}
	}
	k.hold = w.project.NotBefore(u, t)
}

func (w *writer) tiedDirectly(u, t int, to evaluate.Tie) bool {
	return slices.ContainsFunc(w.project.Ties, func(tie model.Tie) bool {
		block, applies := tie.Block(w.blockOf[u], w.blocks)
		return tie.Trade == t && tie.After == to.Trade && applies && block == w.blockOf[to.Unit]
	})
}

// link leaves out what a record has overtaken, which could close a circle. Of two links to one task it keeps the tighter.
func (w *writer) link(k *task, l link) {
	if l.earlier.turn >= k.turn {
		return
	}
	l.lag = max(l.lag, -model.MaxDays)
	twin := slices.IndexFunc(k.links, func(other link) bool { return other.earlier == l.earlier })
	if twin < 0 {
		k.links = append(k.links, l)
		return
	}
	if l.startStart != k.links[twin].startStart {
		w.remark(phrase.New("Microsoft Project allows one link between two tasks, so %.40q keeps only its tighter link to %.40q.", k.name, l.earlier.name))
	}
	if l.ready() > k.links[twin].ready() {
		k.links[twin] = l
	}
}

// chain links the works of one gang, or of one place on plant.
func (w *writer) chain(works []model.WorkID) {
	// previous is the work that ends last so far: records may have a gang in two units at once.
	var previous *task
	for _, id := range works {
		k := w.task(id)
		if previous != nil && previous.Finish <= k.Start {
			w.link(k, link{earlier: previous})
		}
		if previous == nil || k.Finish >= previous.Finish {
			previous = k
		}
	}
}

// holdUntilArrival holds a gang's first open work of each trade.
func (w *writer) holdUntilArrival(works []model.WorkID) {
	arrived := map[int]bool{}
	for _, id := range works {
		if k := w.task(id); !k.begun && !arrived[id.Trade] {
			k.hold, arrived[id.Trade] = max(k.hold, w.result.Plan.Arrival(id.Trade)), true
		}
	}
}

// constrain sets the day before which an open work may not start.
func (k *task) constrain() {
	opens := k.calendar.worked(k.Start) == 0 && len(k.links) == 0
	switch {
	case k.begun:
	case !opens && !slices.ContainsFunc(k.links, func(l link) bool { return l.drives(k) }):
		// It is held, or put off by continuity or the status day, or its overlap would reach back past day 0.
		k.notBefore = new(k.Start)
	case k.hold > 0:
		// This does not bind now, but must if the schedule is changed.
		k.notBefore = &k.hold
	}
}

// markCritical flags the tasks that have no slack in the file's network, as a scheduler finds when it recalculates.
// The result's own flags would not do: there a continuous gang starts sooner when an early work grows, and here its start is fixed.
func (w *writer) markCritical() {
	for _, k := range w.placed {
		k.lateFinish = k.calendar.worked(w.result.Duration)
	}
	for _, k := range slices.Backward(w.placed) {
		if !k.done() {
			k.passBack()
		}
	}
}

func (k *task) passBack() {
	k.critical = k.lateFinish <= k.calendar.worked(k.Finish)
	lateStart := k.lateFinish - (k.workDays - k.doneDays)
	for _, l := range k.links {
		earlier, latest := l.earlier, k.calendar.day(lateStart-l.lagFor(k))
		switch {
		case !l.startStart:
			earlier.lateFinish = min(earlier.lateFinish, earlier.calendar.worked(latest))
		case !earlier.begun:
			earlier.lateFinish = min(earlier.lateFinish, earlier.calendar.worked(latest+1)-1+earlier.workDays)
		}
	}
}

// span returns the days from the first task's start to the last one's finish.
func span(tasks []*task) evaluate.Span {
	all := tasks[0].Span
	for _, k := range tasks {
		all.Start, all.Finish = min(all.Start, k.Start), max(all.Finish, k.Finish)
	}
	return all
}
