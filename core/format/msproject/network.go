package msproject

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// link ties a task to an earlier one.
type link struct {
	earlier    *task
	startStart bool
	lag        int
}

// ready returns the day from which a scheduler lets the later task start.
func (l link) ready() int {
	if l.startStart {
		return l.earlier.Start + l.lag
	}
	return l.earlier.Finish + l.lag
}

// tie gives each work the links and the constraint that hold it where the result has it.
func (w *writer) tie() {
	for t, trade := range w.result.Trades {
		for _, crew := range trade.Crews {
			// previous is the gang's work that ends last so far: records may have it in two units at once.
			var previous *task
			for _, u := range crew.Units {
				k, hold := w.works[u][t], w.project.NotBefore(u, t)
				w.linkInUnit(k, u, t)
				if previous != nil && previous.Finish <= k.Start {
					k.links = append(k.links, link{earlier: previous})
				}
				if previous == nil || previous.begun {
					hold = max(hold, w.result.Plan.Arrival(t))
				}
				if !k.begun {
					k.constrain(hold)
				}
				if previous == nil || k.Finish >= previous.Finish {
					previous = k
				}
			}
		}
	}
}

func (w *writer) linkInUnit(k *task, u, t int) {
	for _, each := range w.result.Links(u, t) {
		l := link{w.works[u][each.Trade], each.StartStart, max(each.Lag, -model.MaxDays)}
		twin := slices.IndexFunc(k.links, func(other link) bool { return other.earlier == l.earlier })
		if twin < 0 {
			k.links = append(k.links, l)
			continue
		}
		w.remark(phrase.New("Microsoft Project allows one link between two tasks, so %.40q keeps only its tighter link to %.40q.", k.name, l.earlier.name))
		if l.ready() > k.links[twin].ready() {
			k.links[twin] = l
		}
	}
}

// constrain sets the day before which an open work may not start. hold is that of its trade, its unit or itself.
func (k *task) constrain(hold int) {
	driven := slices.ContainsFunc(k.links, func(l link) bool { return l.ready() == k.Start }) || k.Start == 0 && len(k.links) == 0
	if !driven {
		// It is held, or put off by continuity or the status day, or its overlap would reach back past day 0.
		k.notBefore = new(k.Start)
	} else if hold > 0 {
		// This does not bind now, but must if the schedule is changed.
		k.notBefore = &hold
	}
}

// markCritical flags the tasks that have no slack in the file's network, as a scheduler finds when it recalculates.
// The result's own flags would not do: there a continuous gang starts sooner when an early work grows, and here its start is fixed.
func (w *writer) markCritical() {
	for _, k := range w.tasks {
		k.lateFinish = w.result.Duration
	}
	for t, trade := range slices.Backward(w.result.Trades) {
		for _, crew := range trade.Crews {
			for _, u := range slices.Backward(crew.Units) {
				if w.result.Works[u][t].State != evaluate.Done {
					w.works[u][t].passBack()
				}
			}
		}
	}
}

func (k *task) passBack() {
	k.critical = k.lateFinish <= k.Finish
	lateStart := k.lateFinish - (k.workDays - k.doneDays)
	for _, l := range k.links {
		switch earlier := l.earlier; {
		case !l.startStart:
			earlier.lateFinish = min(earlier.lateFinish, lateStart-l.lag)
		case !earlier.begun:
			earlier.lateFinish = min(earlier.lateFinish, lateStart-l.lag+earlier.Days())
		}
	}
}
