package outline

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/cells"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// worksTried bounds the works that are scheduled, in all, to make the dates fit.
const worksTried = 100_000

// settleDates schedules the project, and holds back whatever would start sooner than the programme says.
func (b *builder) settleDates() {
	if !b.keeps {
		b.followPlots()
		return
	}
	own := make([]int, len(b.all))
	for k, w := range b.all {
		own[k] = b.made(w).NotBefore
		b.hold(w)
	}
	r := b.makeRoom()
	if r == nil {
		return
	}
	if moved := b.moved(r); len(moved) > 0 {
		var names []phrase.Phrase
		for _, w := range moved {
			names = append(names, cells.WorkName(b.p.Units[w.unit].Name, b.p.Trades[w.trade].Name))
		}
		b.log.Note(phrase.New("These start later than in the programme, since Crewflow cannot put them where it does: %s.", cells.Some(names)))
	}
	b.release(r, own)
	held := 0
	for k, w := range b.all {
		if b.made(w).NotBefore != own[k] {
			held++
		}
	}
	if held > 0 {
		b.log.Note(phrase.New("Works held to the programme's dates by a day to start from: %d. The search cannot bring them forward.", held))
	}
}

func (b *builder) made(w *work) *model.Work { return &b.p.Units[w.unit].Works[w.trade] }

// hold leaves to the trade's days off those that come just before the start.
func (b *builder) hold(w *work) {
	day := min(w.Start, model.MaxDays)
	for day > 0 && b.roster.Off(w.trade, day-1) {
		day--
	}
	if w.Actual == nil {
		b.made(w).NotBefore = day
	}
}

// schedule returns nil for a project that has none, after logging why.
func (b *builder) schedule() *evaluate.Result {
	r, err := evaluate.Plan(b.p, *b.p.Plan)
	if err != nil && len(b.p.Ties) > 0 {
		b.dropTies(func(model.Tie) bool { return true })
		return b.schedule()
	}
	if err != nil {
		b.log.Refuse(err)
		return nil
	}
	return r
}

func (b *builder) dropTies(which func(model.Tie) bool) {
	b.p.Ties = slices.DeleteFunc(b.p.Ties, func(tie model.Tie) bool {
		if which(tie) {
			b.lost = append(b.lost, phrase.New("%.40q after %.40q in another plot", b.p.Trades[tie.Trade].Name, b.p.Trades[tie.After].Name))
		}
		return which(tie)
	})
}

// moved returns the works that do not start on the programme's day, the earliest first.
func (b *builder) moved(r *evaluate.Result) []*work {
	moved := slices.DeleteFunc(slices.Clone(b.all), func(w *work) bool { return r.Works[w.unit][w.trade].Start == w.Start })
	slices.SortStableFunc(moved, func(x, y *work) int { return x.Start - y.Start })
	return moved
}

func (b *builder) rounds() int { return max(2, min(worksTried/len(b.all), 200)) }

// makeRoom eases, one at a time, the rules that keep a held work from its day. Nothing helps one that is due before the status day.
func (b *builder) makeRoom() *evaluate.Result {
	r := b.schedule()
	for range b.rounds() {
		if r == nil {
			break
		}
		late := b.moved(r)
		if len(late) == 0 || late[0].Start < b.p.StatusDay() || !b.ease(r, late) {
			break
		}
		r = b.schedule()
	}
	return r
}

// ease changes one rule that makes a work late, and reports whether it found any.
func (b *builder) ease(r *evaluate.Result, late []*work) bool {
	if !b.p.Overtaking && slices.ContainsFunc(late, func(w *work) bool { return r.Works[w.unit][w.trade].Linked <= w.Start }) {
		b.p.Overtaking = true
		return true
	}
	// Lateness passes along links, so the cause is with a work that follows nothing late.
	w := slices.MinFunc(late, func(x, y *work) int {
		return cmp.Or(min(1, b.lateBefore(r, x))-min(1, b.lateBefore(r, y)), x.Start-y.Start)
	})
	if excess := r.Works[w.unit][w.trade].Linked - w.Start; excess > 0 {
		b.shorten(r, w, excess)
		return true
	}
	if made := &r.Works[w.unit][w.trade]; made.Driver == evaluate.ByPlant {
		plant := &b.p.Plant[made.By]
		plant.WorksAtOnce = min(plant.WorksAtOnce+1, model.MaxUnits)
		b.log.Note(phrase.New("To keep the programme's dates, %.40q serves more works at once than the programme says.", plant.Name))
		return true
	}
	gangs := b.p.Plan.Crews[w.trade]
	b.setGangs(w.trade, gangs+1)
	return gangs < model.MaxCrews
}

// lateBefore counts the late works that a work follows.
func (b *builder) lateBefore(r *evaluate.Result, w *work) (count int) {
	for _, i := range w.tasks {
		for _, link := range b.Tasks[i].Links {
			if from := b.workOf[link.After]; from != nil && from != w && r.Works[from.unit][from.trade].Start > from.Start {
				count++
			}
		}
	}
	return count
}

// shorten takes some days off the links that set a work's linked day or, if none does, drops its trade's ties.
func (b *builder) shorten(r *evaluate.Result, w *work, excess int) {
	links, binding := b.p.Links(w.trade), map[int]bool{}
	for _, link := range r.Links(w.unit, w.trade) {
		binding[link.Trade] = binding[link.Trade] || link.Binding
	}
	tied := slices.ContainsFunc(b.p.Ties, func(tie model.Tie) bool { return tie.Trade == w.trade })
	if tied && !slices.Contains(slices.Collect(maps.Values(binding)), true) {
		b.dropTies(func(tie model.Tie) bool { return tie.Trade == w.trade })
		return
	}
	for k, link := range links {
		if binding[link.Trade] || b.grid[w.unit][link.Trade] == nil {
			links[k].Lag = max(link.Lag-excess, -model.MaxDays)
		}
	}
	b.setLinks(w.trade, links)
}

// release takes back the holds that the schedule does not need. own has the constraints that stay in any case.
func (b *builder) release(held *evaluate.Result, own []int) {
	for k, w := range b.all {
		if !b.needsHold(held, w) {
			b.made(w).NotBefore = own[k]
		}
	}
	for range b.rounds() {
		r := b.schedule()
		if r == nil {
			return
		}
		changed := slices.DeleteFunc(slices.Clone(b.all), func(w *work) bool {
			return r.Works[w.unit][w.trade].Start == held.Works[w.unit][w.trade].Start
		})
		if len(changed) == 0 {
			return
		}
		// What is early only because something before it is needs no hold of its own.
		early := slices.DeleteFunc(changed, func(w *work) bool {
			now, then := &r.Works[w.unit][w.trade], &held.Works[w.unit][w.trade]
			return now.Start > then.Start || then.Driver == evaluate.ByLink || then.Driver == evaluate.ByTie
		})
		if len(early) == 0 {
			break
		}
		for _, w := range early {
			b.hold(w)
		}
	}
	for _, w := range b.all {
		b.hold(w)
	}
}

// needsHold reports whether only its hold keeps a work from starting sooner.
func (b *builder) needsHold(held *evaluate.Result, w *work) bool {
	made := &held.Works[w.unit][w.trade]
	for i := range b.p.SiteWorks {
		if held.SiteWorks[i].Finish == made.Ready && b.p.SiteWorks[i].Holds(w.unit, w.trade) {
			return false
		}
	}
	return made.Driver == evaluate.ByNotBefore && made.Ready > b.p.StatusDay()
}

// followPlots gives a site work that comes after work on plots the day on which that ends.
func (b *builder) followPlots() {
	r := b.schedule()
	if r == nil {
		return
	}
	last := b.all[len(b.all)-1].tasks[0]
	for k, i := range b.siteWorks {
		var ends []int
		for _, link := range b.Tasks[i].Links {
			if w := b.workOf[link.After]; w != nil && link.FromStart {
				ends = append(ends, r.Works[w.unit][w.trade].Start+link.Lag)
			} else if w != nil {
				ends = append(ends, r.Works[w.unit][w.trade].Finish+link.Lag)
			}
		}
		for u := range r.Units {
			if b.inListOrder() && i > last {
				ends = append(ends, r.Units[u].Finish)
			}
		}
		if made := &b.p.SiteWorks[k]; ends != nil && made.Actual == nil {
			made.NotBefore = min(max(0, slices.Max(ends)), model.MaxDays)
		}
	}
}
