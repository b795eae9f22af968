package evaluate

import (
	"slices"

	"crewflow/core/model"
)

// latest is how late a work's days could be with the project ending no later.
type latest struct {
	// passStart and passFinish are for the days that it passes on, less its own lag.
	passStart, passFinish int
	// ready is for whatever holds an open work.
	ready int
}

// backwardPass walks the works from the last placed to the first, with each crew and place keeping its works.
type backwardPass struct {
	*Result
	roster *model.Roster
	latest [][]latest
	// next lists, by unit and trade, the open works that have its crew or one of its places after it.
	next [][][]model.WorkID
}

// unbounded is later than any day that a work can pass on.
const unbounded = 1 << 50

// markCritical finds the works and site works that would delay the end if they took a day longer.
func (r *Result) markCritical(p *model.Project, roster *model.Roster) {
	b := backwardPass{r, roster, grid[latest](p), grid[[]model.WorkID](p)}
	turns := make([]model.WorkID, len(p.Units)*len(p.Trades))
	for u := range b.latest {
		for t := range b.latest[u] {
			b.latest[u][t] = latest{unbounded, unbounded, unbounded}
			turns[r.network.turn[u][t]-1] = model.WorkID{Unit: u, Trade: t}
		}
	}
	b.chain()
	for _, id := range slices.Backward(turns) {
		switch work := r.Work(id); {
		case p.Trades[id.Trade].Continuous && id.Unit == r.Plan.Order[len(p.Units)-1]:
			b.continuous(id.Trade)
		case !p.Trades[id.Trade].Continuous && !work.Absent() && work.State == Open:
			b.open(id)
		}
		b.pullLinks(id)
	}
	for _, id := range turns {
		if work := r.Work(id); work.State == UnderWay {
			work.Critical = work.Finish >= b.finish(id)
		}
	}
	b.siteWorks(p)
}

func (b *backwardPass) of(id model.WorkID) *latest { return &b.latest[id.Unit][id.Trade] }

// chain finds the next open work of each crew and each place. Every begun work of a crew comes before its first open one.
func (b *backwardPass) chain() {
	var rounds [][]model.WorkID
	for _, team := range b.Teams {
		for _, crew := range team.Crews {
			rounds = append(rounds, crew.Works)
		}
	}
	for _, plant := range b.Plant {
		rounds = append(rounds, plant.Places...)
	}
	for _, round := range rounds {
		next := -1
		for i, id := range slices.Backward(round) {
			if next >= 0 {
				b.next[id.Unit][id.Trade] = append(b.next[id.Unit][id.Trade], round[next])
			}
			if b.Work(id).State == Open {
				next = i
			}
		}
	}
}

// finish returns the latest finish of a work whose followers have been seen.
func (b *backwardPass) finish(id model.WorkID) int {
	finish := min(b.Duration, b.of(id).passFinish)
	for _, next := range b.next[id.Unit][id.Trade] {
		finish = min(finish, b.of(next).ready)
	}
	return finish
}

func (b *backwardPass) open(id model.WorkID) {
	work, t, finish := b.Work(id), id.Trade, b.finish(id)
	work.Critical = b.roster.Next(t, work.Finish) >= finish
	start := finish
	for left := work.Days() - work.DaysOff; left > 0; {
		start -= left
		left -= b.roster.Worked(t, start, start+left)
	}
	start = min(start, b.of(id).passStart)
	for b.roster.Off(t, start) { // the work's own start ends this at the latest
		start--
	}
	b.of(id).ready = start
}

// continuous follows the crews of a continuous trade, each of which moves as one. A longer work puts off those after it only
// if one up to it could start no sooner; otherwise it pulls those before it earlier.
func (b *backwardPass) continuous(t int) {
	for _, crew := range b.Trades[t].Crews {
		units := slices.DeleteFunc(slices.Clone(crew.Units), func(u int) bool { return b.Works[u][t].State != Open })
		slack := unbounded
		for _, u := range slices.Backward(units) {
			work, own := &b.Works[u][t], &b.latest[u][t]
			slack = min(slack, min(b.Duration, own.passFinish)-work.Finish)
			work.Critical = slack == 0
			slack = min(slack, own.passStart-work.Start)
		}
		held := false
		for _, u := range units {
			work := &b.Works[u][t]
			held = held || work.Driver != ByContinuity
			work.Critical = work.Critical && held
			b.latest[u][t].ready = work.Start + slack
		}
	}
}

// pullLinks hands a work's latest linked day to those that it follows.
func (b *backwardPass) pullLinks(id model.WorkID) {
	own := b.of(id)
	linked := min(own.passStart, own.passFinish, own.ready)
	for e := range b.network.edges(id) {
		if earlier := b.of(e.to); e.startStart {
			earlier.passStart = min(earlier.passStart, linked-e.lag)
		} else {
			earlier.passFinish = min(earlier.passFinish, linked-e.lag-b.Work(e.to).LagAfter)
		}
	}
}

func (b *backwardPass) siteWorks(p *model.Project) {
	finish := slices.Repeat([]int{b.Duration}, len(p.SiteWorks))
	for i := range slices.Backward(p.SiteWorks) {
		work := &b.SiteWorks[i]
		heldBy(p, &p.SiteWorks[i], b.Plan.Order, func(id model.WorkID) { finish[i] = min(finish[i], b.of(id).ready) })
		work.Critical = work.State != Done && work.Finish >= finish[i]
		for _, earlier := range p.SiteWorks[i].After {
			if work.State == Open {
				finish[earlier] = min(finish[earlier], finish[i]-work.Days())
			}
		}
	}
}
