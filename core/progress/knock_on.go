package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
)

// knockOn puts off the works that an update took as planned, but that cannot have been.
// Each keeps its crew and its turn, so this is no new plan.
type knockOn struct {
	project *model.Project
	planned *evaluate.Result
	roster  *model.Roster
	// earlier had begun before the update, and booked were to begin during it; each by planned start.
	earlier, booked []Work
	entered         map[Work]bool
}

func newKnockOn(p *model.Project, planned *evaluate.Result, due []Work, entered map[Work]bool) *knockOn {
	k := &knockOn{project: p, planned: planned, entered: entered}
	if len(entered) == 0 {
		return k
	}
	k.roster = p.Roster()
	k.earlier = works(planned, func(w *evaluate.Work) bool { return w.State != evaluate.Open })
	k.booked = slices.DeleteFunc(slices.Clone(due), func(w Work) bool { return w.Of(planned).State != evaluate.Open })
	byStart(planned, k.booked)
	return k
}

// putOff passes once through the booked works, and reports whether it moved any.
// What follows a moved work learns of it from the next result, through its linked day.
func (k *knockOn) putOff(now *evaluate.Result) (moved bool) {
	if len(k.booked) == 0 {
		return false
	}
	p, busy := k.project, newOccupation(k.project)
	for _, w := range k.earlier {
		if actual := w.In(p).Actual; actual != nil {
			busy.begun(w, actual.Crew, w.Of(now).Finish)
		}
	}
	for _, w := range k.booked {
		work, span := w.In(p), w.Of(now).Span
		if work.Actual != nil && !k.entered[w] {
			if ready := max(k.released(w, now), busy.free(w, work.Actual.Crew)); ready > span.Start {
				span, moved = k.from(w, ready), true
				w.Set(p, Record(*work.Actual, span, p.StatusDay()), work.NotBefore)
			}
		}
		if actual := w.In(p).Actual; actual != nil {
			busy.begun(w, actual.Crew, span.Finish)
		} else {
			busy.waiting(w, w.Of(k.planned).Crew)
		}
	}
	return moved
}

// released returns the day from which all that a work follows lets it start.
func (k *knockOn) released(w Work, now *evaluate.Result) int {
	day := w.Of(now).Linked
	for i := range k.project.SiteWorks {
		holds := w.OnSite() && slices.Contains(k.project.SiteWorks[w.Trade].After, i) ||
			!w.OnSite() && k.project.SiteWorks[i].Holds(w.Unit, w.Trade)
		if holds {
			day = max(day, now.SiteWorks[i].Finish)
		}
	}
	return day
}

// from returns the days of a work that is ready on a day and works as long as planned.
func (k *knockOn) from(w Work, ready int) evaluate.Span {
	planned := w.Of(k.planned)
	if w.OnSite() {
		return evaluate.Span{Start: ready, Finish: ready + planned.Days()}
	}
	start := k.roster.Next(w.Trade, ready)
	return evaluate.Span{Start: start, Finish: k.roster.Finish(w.Trade, start, planned.Days()-planned.DaysOff)}
}

// occupation says when each crew and each place of plant comes free.
type occupation struct {
	project *model.Project
	// crews is by lead, and stuck by trade: a crew that may not overtake waits for the unit that it has not begun.
	crews  map[crewOf]int
	stuck  map[crewOf]bool
	places [][]int
}

type crewOf struct{ trade, crew int }

func newOccupation(p *model.Project) *occupation {
	o := &occupation{project: p, crews: map[crewOf]int{}, stuck: map[crewOf]bool{}}
	for _, plant := range p.Plant {
		o.places = append(o.places, make([]int, plant.WorksAtOnce))
	}
	return o
}

func (o *occupation) free(w Work, crew int) int {
	if w.OnSite() {
		return 0
	}
	if o.stuck[crewOf{w.Trade, crew}] {
		return o.project.StatusDay()
	}
	day := o.crews[crewOf{o.project.Lead(w.Trade), crew}]
	for i, plant := range o.project.Plant {
		if slices.Contains(plant.Trades, w.Trade) {
			day = max(day, slices.Min(o.places[i]))
		}
	}
	return day
}

func (o *occupation) begun(w Work, crew, finish int) {
	if w.OnSite() {
		return
	}
	key := crewOf{o.project.Lead(w.Trade), crew}
	o.crews[key] = max(o.crews[key], finish)
	for i, plant := range o.project.Plant {
		if places := o.places[i]; slices.Contains(plant.Trades, w.Trade) {
			soonest := slices.Index(places, slices.Min(places))
			places[soonest] = max(places[soonest], finish)
		}
	}
}

func (o *occupation) waiting(w Work, crew int) {
	if !w.OnSite() && (!o.project.Overtaking || o.project.Trades[w.Trade].Continuous) {
		o.stuck[crewOf{w.Trade, crew}] = true
	}
}
