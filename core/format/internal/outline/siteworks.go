package outline

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/model"
	"crewflow/core/phrase"
)

// addSiteWorks makes a site work of each one-off task, in the order in which they start.
func (b *builder) addSiteWorks() {
	slices.SortStableFunc(b.siteWorks, func(x, y int) int { return b.Tasks[x].Start - b.Tasks[y].Start })
	numbers, held := map[int]int{}, map[int][]*work{}
	for k, i := range b.siteWorks {
		numbers[i] = k
	}
	for _, w := range b.all {
		for _, i := range w.tasks {
			for _, link := range b.Tasks[i].Links {
				if _, oneOff := numbers[link.After]; !oneOff {
					continue
				}
				if w.Actual != nil || b.finishOf(link.After) <= w.Start {
					held[link.After] = append(held[link.After], w)
				} else {
					b.lose(link.After, i)
				}
			}
		}
	}
	firstStart := slices.MinFunc(b.all, func(x, y *work) int { return x.Start - y.Start }).Start
	var late, overlapping []string
	for k, i := range b.siteWorks {
		task := &b.Tasks[i]
		made := model.SiteWork{Name: task.Name, Days: task.Days, Cost: *cmp.Or(task.Cost, new(0.0)), Firm: task.Firm, Actual: task.Actual}
		ready := b.p.StatusDay()
		for _, link := range task.Links {
			earlier, oneOff := numbers[link.After]
			switch {
			case oneOff && earlier < k && b.finishOf(link.After) <= task.Start:
				made.After, ready = append(made.After, earlier), max(ready, b.finishOf(link.After))
			case oneOff:
				overlapping = append(overlapping, task.Name)
			case b.workOf[link.After] != nil:
				late = append(late, task.Name)
			}
		}
		slices.Sort(made.After)
		made.After = slices.Compact(made.After)
		if task.Start > ready && task.Actual == nil {
			made.NotBefore = task.Start
		}
		made.BeforeUnits = []int{}
		switch {
		case held[i] != nil:
			b.holdPlots(&made, held[i], b.finishOf(i))
		case b.Dated && !b.Own && b.finishOf(i) <= firstStart, b.inListOrder() && i < b.all[0].tasks[0]:
			made.BeforeUnits = nil
		}
		if b.inListOrder() && k > 0 {
			made.After = []int{k - 1}
		}
		b.p.SiteWorks = append(b.p.SiteWorks, made)
	}
	NoteNames(b.log, overlapping, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("A site work cannot overlap one that it follows, so these have a day to start from in place of the link: %s.", names)
	})
	NoteNames(b.log, late, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("A site work cannot follow work on a plot, so these have a day to start from in place of the link: %s.", names)
	})
}

// inListOrder reports whether nothing but their order in the list says when tasks are done.
func (n *network) inListOrder() bool { return !n.Dated && !n.linked }

func (b *builder) finishOf(i int) int {
	task := &b.Tasks[i]
	if task.Actual != nil {
		return cmp.Or(task.Actual.Finish, b.StatusDay+task.Actual.RemainingDays)
	}
	return task.Start + task.Days
}

// holdPlots has a site work hold the plots of the works that follow it: the whole of them if it can, or else the first of those trades.
func (b *builder) holdPlots(made *model.SiteWork, followers []*work, finish int) {
	trade := slices.MinFunc(followers, func(x, y *work) int { return x.trade - y.trade }).trade
	early := func(w *work) bool { return w != nil && w.Actual == nil && w.Start < finish }
	units, whole := map[int]bool{}, true
	for _, w := range followers {
		units[w.unit] = true
	}
	for u := range units {
		whole = whole && !slices.ContainsFunc(b.grid[u], early) && !slices.ContainsFunc(b.grid[u][:trade], func(w *work) bool { return w != nil })
	}
	// A planner links only the first plot that waits, and its gang holds back the rest.
	for u := slices.Min(slices.Collect(maps.Keys(units))); u < len(b.grid) && b.timed && !b.Own; u++ {
		units[u] = units[u] || !whole || !slices.ContainsFunc(b.grid[u], early)
	}
	for u := range b.grid {
		if units[u] && (whole || !early(b.grid[u][trade])) {
			made.BeforeUnits = append(made.BeforeUnits, u)
		}
	}
	if len(made.BeforeUnits) == len(b.grid) {
		made.BeforeUnits = nil
	}
	if !whole {
		made.BeforeTrade = &trade
	}
}
