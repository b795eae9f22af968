package revise

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

func sameName(a, b model.Mode) bool {
	return grid.Key(grid.Tidy(a.Name)) == grid.Key(grid.Tidy(b.Name))
}

func sameFigures(a, b model.Mode) bool { return a.Days == b.Days && a.Cost == b.Cost }

// pairBids finds each new bid among the old: unchanged, by its name, by its figures if firms may have been renamed,
// or by its place if it had no name. Of several that fit, the one in its old place wins.
func pairBids(old, fresh []model.Mode, renamed bool) model.Arrangement {
	was := slices.Repeat(model.Arrangement{-1}, len(fresh))
	for _, same := range []func(a, b model.Mode) bool{
		func(a, b model.Mode) bool { return sameFigures(a, b) && sameName(a, b) },
		func(a, b model.Mode) bool { return a.Name != "" && sameName(a, b) },
		func(a, b model.Mode) bool { return renamed && sameFigures(a, b) },
		func(a, b model.Mode) bool { return a.Name == "" && len(old) == len(fresh) && (renamed || b.Name == "") },
	} {
		for mode, bid := range old {
			for step := 0; step < len(fresh) && was.Find(mode) < 0; step++ {
				if k := (mode + step) % len(fresh); was[k] < 0 && same(bid, fresh[k]) {
					was[k] = mode
				}
			}
		}
	}
	return was
}

// merge returns a work's bids with the table's, and for each the one whose place it takes.
func (q *quoting) merge(work *model.Work, read []model.Mode) (bids []model.Mode, was model.Arrangement) {
	if len(read) == 1 && read[0].Unpriced && hasPrice(*work) {
		read = work.Modes // a stand-in displaces no price
	}
	bids, was = slices.Clone(read), pairBids(work.Modes, read, q.scope != keepAll)
	for k := range bids {
		q.keepDays(&bids[k], work, was[k])
	}
	if q.scope != keepAll || len(read) == 0 {
		return bids, was
	}
	firms := map[string]bool{}
	for _, bid := range read {
		firms[grid.Key(bid.Name)] = true
	}
	for mode, old := range work.Modes {
		if !old.Unpriced && !firms[grid.Key(grid.Tidy(old.Name))] && was.Find(mode) < 0 {
			at := min(mode, len(bids))
			bids, was = slices.Insert(bids, at, old), slices.Insert(was, at, mode)
		}
	}
	return bids, was
}

// keepDays leaves a bid with no days those that it had, unless a programme comes with it. One that repeats the programme's goes on following it.
func (q *quoting) keepDays(bid *model.Mode, work *model.Work, mode int) {
	if mode < 0 && len(work.Modes) == 1 && work.Modes[0].Unpriced {
		mode = 0
	}
	if mode < 0 {
		return
	}
	old := work.Modes[mode]
	if bid.Unpriced && old.Unpriced {
		bid.Cost = old.Cost
	}
	switch {
	case bid.Standard && (!q.Timed || begun(*work)):
		bid.Days, bid.Standard = old.Days, old.Standard
		q.kept[intake.Days] = q.kept[intake.Days] || !old.Standard
	case !bid.Standard && bid.Days == old.Days && grid.Key(bid.Name) == grid.Key(old.Name):
		bid.Standard, bid.Unpriced = old.Standard, bid.Unpriced || old.Unpriced && bid.Cost == old.Cost
	}
}

// keepRecord keeps the bid under which a work has begun, and the cost at which it was let.
func (q *quoting) keepRecord(u, t int, bids []model.Mode, was model.Arrangement) ([]model.Mode, model.Arrangement) {
	work := &q.Job.Units[u].Works[t]
	if work.Actual == nil {
		return bids, was
	}
	let, now := work.Modes[work.Actual.Mode], was.Find(work.Actual.Mode)
	// Another firm with the same figures did not do the work.
	if now >= 0 && let.Name != "" && !sameName(let, bids[now]) {
		was[now], now = -1, -1
	}
	switch {
	case now < 0:
		bids, was = append(bids, let), append(was, work.Actual.Mode)
	case work.Actual.Cost == nil && bids[now].Cost != let.Cost && !let.Unpriced:
		work.Actual.Cost = &let.Cost
	default:
		return bids, was
	}
	q.held = append(q.held, q.workName(u, t))
	return bids, was
}
