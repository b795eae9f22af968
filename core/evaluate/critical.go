package evaluate

import (
	"slices"

	"crewflow/core/model"
)

// drives says which of a work's days would delay the end if they came a day later.
type drives struct{ start, finish, linked bool }

// markCritical finds the works on a longest path, walking the trades from last to first.
func (r *Result) markCritical(p *model.Project, linked linkedDays) {
	// Until its trade's turn, a work's entry is about the days that it passes on.
	all := make([][]drives, len(p.Trades))
	for t := range all {
		all[t] = make([]drives, len(p.Units))
	}
	for t, column := range slices.Backward(all) {
		for u := range column {
			column[u] = r.ownDays(&r.Works[u][t], column[u])
		}
		for _, crew := range r.Trades[t].Crews {
			r.markCrew(t, crew.Units, column, p.Trades[t].Continuous)
		}
		for u := range column {
			for _, link := range r.Trades[t].Links {
				if earlier := &all[link.Trade][u]; column[u].linked && r.allows(linked, u, link) == linked[u][t] {
					earlier.start, earlier.finish = earlier.start || link.StartStart, earlier.finish || !link.StartStart
				}
			}
		}
	}
}

// ownDays turns what later trades need of a work into what that needs of its own days.
func (r *Result) ownDays(w *Work, passed drives) drives {
	if w.Absent() {
		return drives{linked: passed.start || passed.finish}
	}
	return drives{
		start:  passed.start,
		finish: passed.finish && w.Finish >= w.Linked || w.Finish == r.Duration,
		linked: passed.start && w.Linked >= w.Start || passed.finish && w.Linked >= w.Finish,
	}
}

// markCrew follows one crew's works. A path enters them at a work that could start no sooner, and leaves at a day
// that drives the end; the works between are critical. A continuous crew moves as one, so there the exit may come
// before the entry. A longer work between them then pulls the exit earlier, and is not critical.
func (r *Result) markCrew(t int, units []int, column []drives, continuous bool) {
	asOne := continuous && slices.ContainsFunc(units, func(u int) bool {
		return r.Works[u][t].State == Open && (column[u].start || column[u].finish)
	})
	drivingStart := -1 // of the crew's next open work, if that start drives the end
	for _, u := range slices.Backward(units) {
		work, own := &r.Works[u][t], &column[u]
		work.Critical = work.State != Done && (own.finish || work.Finish == drivingStart)
		if work.State != Open {
			continue
		}
		if drivingStart = -1; work.Critical || own.start {
			drivingStart = work.Start
		}
		own.linked = own.linked || work.Start == work.Linked && (work.Critical || own.start || asOne)
	}
	for _, u := range units {
		work := &r.Works[u][t]
		if work.State == Open && work.Driver != ByContinuity {
			break
		}
		work.Critical = work.Critical && work.State != Open
	}
}
