package progress

import (
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

// instruction words a change as it would be said on the phone. The dates are those of a plan that has it.
func (f *Feature) instruction(c solve.Change, from, to *evaluate.Result) (text, help string) {
	switch c.Kind {
	case solve.PackageChange:
		return words.T("Give %s to %s", f.show.TradeName(c.Trade), f.show.BidName(c.Unit, c.Trade, c.To)),
			words.T("Instead of %s, from %s", f.show.BidName(c.Unit, c.Trade, c.From), f.show.StartDay(nextStart(to, c.Trade, 0)))
	case solve.BidChange:
		return words.T("Give %s to %s", f.show.WorkName(c.Unit, c.Trade), f.show.BidName(c.Unit, c.Trade, c.To)),
			words.T("Instead of %s, from %s", f.show.BidName(c.Unit, c.Trade, c.From), f.show.StartDay(to.Works[c.Unit][c.Trade].Start))
	case solve.CrewChange:
		return f.gangInstruction(c, to), words.N(c.To, "%d gang instead of %d", "%d gangs instead of %d", c.To, c.From)
	case solve.OrderChange:
		return f.orderInstruction(c.Unit, to), words.T("Handover %s instead of %s", f.show.FinishDay(to.Units[c.Unit].Finish), f.show.FinishDay(from.Units[c.Unit].Finish))
	}
	return words.T("Call %s for %s", f.show.TradeName(c.Trade), f.show.StartDay(nextStart(to, c.Trade, 0))),
		words.T("Instead of %s", f.show.StartDay(nextStart(from, c.Trade, 0)))
}

// nextStart returns the first start among the open works of a trade's crews from a number on, or the status day if they have none.
func nextStart(r *evaluate.Result, trade, firstCrew int) int {
	var starts []int
	for _, works := range r.Works {
		if work := &works[trade]; !work.Absent() && work.State == evaluate.Open && work.Crew >= firstCrew {
			starts = append(starts, work.Start)
		}
	}
	if starts == nil {
		return r.StatusDay
	}
	return slices.Min(starts)
}

func (f *Feature) gangInstruction(c solve.Change, to *evaluate.Result) string {
	trade, n := f.show.TradeName(c.Trade), c.To-c.From
	if n > 0 {
		return words.N(n, "%[2]s: %[1]d more gang from %[3]s", "%[2]s: %[1]d more gangs from %[3]s", n, trade, f.show.StartDay(nextStart(to, c.Trade, c.From)))
	}
	last := 0
	for _, crew := range to.Trades[c.Trade].Crews[c.To:] {
		last = max(last, crew.Finish)
	}
	if last <= to.StatusDay {
		return words.N(n, "%[2]s: %[1]d gang fewer", "%[2]s: %[1]d gangs fewer", -n, trade)
	}
	return words.N(n, "%[2]s: %[1]d gang fewer after %[3]s", "%[2]s: %[1]d gangs fewer after %[3]s", -n, trade, f.show.FinishDay(last))
}

// orderInstruction passes over plots in which all has begun, since their place in the order means nothing on site.
func (f *Feature) orderInstruction(unit int, to *evaluate.Result) string {
	for _, next := range to.Plan.Order[to.Units[unit].Position+1:] {
		if slices.ContainsFunc(to.Works[next], func(w evaluate.Work) bool { return !w.Absent() && w.State == evaluate.Open }) {
			return words.T("Build %s just before %s", f.show.UnitName(unit), f.show.UnitName(next))
		}
	}
	return words.T("Build %s last", f.show.UnitName(unit))
}
