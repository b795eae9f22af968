package fast

import "crewflow/core/model"

// replayer is the room that a risk run needs.
type replayer struct {
	standing standing
	siteDays []span
	release  []int32
	// called marks, by lead, the crews that have had an open work.
	called [][model.MaxCrews]bool
}

// Replay scores one risk run of a solution, whose Schedule another evaluator holds. The works are placed in the planned
// sequence, each with its planned crew, and a crew starts its first no sooner than planned. days is indexed as
// Problem.Works and then has the site works: the days that each has left. The Rules must have Runs or AnyPlan.
func (e *Evaluator) Replay(s *Solution, planned *Schedule, days []int32) Score {
	if e.replayer == nil {
		p := e.p
		e.replayer = &replayer{p.newStanding(), make([]span, p.SiteWorks()), make([]int32, len(p.Works)), make([][model.MaxCrews]bool, p.M)}
	}
	e.loadRun(s, planned.Arrivals, days)
	if e.Duration > e.p.Horizon {
		return e.tooLong(1)
	}
	for _, o := range planned.sequence {
		k, t := o.cell()
		q := &e.queues[t]
		if c := &q.cells[k]; c.days > 0 {
			plan, lead := &planned.Cells[t][k], q.Lead()
			q.crews = e.crews[lead][plan.Crew:][:1]
			day := max(c.ready(), q.free())
			if called := &e.called[lead][plan.Crew]; !*called {
				day, *called = max(day, plan.Start), true
			}
			if !q.place(c, day, e.p.Horizon) {
				return e.tooLong(1)
			}
			e.Duration = max(e.Duration, c.Finish)
		}
		e.passOn(q, k)
	}
	return e.score(s)
}

// loadRun fills the cells with the days of a run. No work is ever on offer, since the sequence is given.
func (e *Evaluator) loadRun(s *Solution, arrivals, days []int32) {
	p, r := e.p, e.replayer
	clear(r.called)
	r.standing.clear()
	for _, c := range p.begun {
		r.standing.note(p, c, min(p.finishAfter(&p.Works[c].Bids[0], p.Works[c].UnderWay, days[c]), p.Horizon+1))
	}
	p.placeSiteWorks(days[len(p.Works):], r.siteDays, r.release)
	e.begin(s, &r.standing, r.siteDays)
	if p.Interleaved() {
		e.findBlocks(s.Order)
	}
	for t, cells := range e.Cells {
		e.load(s, t, arrivals[t], -1)
		e.crews[t].fill(&r.standing.free[t], false)
		days, release := days[t*p.N:][:p.N], r.release[t*p.N:][:p.N]
		for k, u := range s.Order {
			if c := &cells[k]; c.days > 0 {
				c.days, c.Start = days[u], release[u]
			} else if p.Work(t, u).UnderWay {
				c.Finish = p.Today + days[u]
			}
		}
	}
}
