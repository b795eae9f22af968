package progress

import (
	"cmp"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/words"
)

// instruction words a change as it would be said on the phone. The dates are those of a plan that has it.
func (f *Feature) instruction(c solve.Change, from, to *evaluate.Result) (text, help string) {
	give := func(work string, start int) (text, help string) {
		return words.T("Give %s to %s", work, f.show.BidName(c.Unit, c.Trade, c.To)),
			words.T("Instead of %s, from %s", f.show.BidName(c.Unit, c.Trade, c.From), f.show.StartDay(start))
	}
	switch p := f.session.Project(); c.Kind {
	case solve.PackageChange:
		return give(f.teamName(p.Lead(c.Trade)), nextStart(to, 0, p.Team(c.Trade)...))
	case solve.BidChange:
		return give(f.show.WorkName(c.Unit, c.Trade), to.Works[c.Unit][c.Trade].Start)
	case solve.CrewChange:
		return f.gangInstruction(c, to), words.N(c.To, "%d gang instead of %d", "%d gangs instead of %d", c.To, c.From)
	case solve.OrderChange:
		now, was := f.show.FinishDay(to.Units[c.Unit].Finish), f.show.FinishDay(from.Units[c.Unit].Finish)
		if now != was {
			help = words.T("Handover %s instead of %s", now, was)
		}
		return f.orderInstruction(c.Unit, to), help
	}
	return words.T("Call %s for %s", f.show.TradeName(c.Trade), f.show.StartDay(nextStart(to, 0, c.Trade))),
		words.T("Instead of %s", f.show.StartDay(nextStart(from, 0, c.Trade)))
}

// nextStart returns the first start of an open work of some trades, by the crews from a number on; or else the status day.
func nextStart(r *evaluate.Result, firstCrew int, trades ...int) int {
	var starts []int
	for _, works := range r.Works {
		for _, t := range trades {
			if work := &works[t]; !work.Absent() && work.State == evaluate.Open && work.Crew >= firstCrew {
				starts = append(starts, work.Start)
			}
		}
	}
	if starts == nil {
		return r.StatusDay
	}
	return slices.Min(starts)
}

func (f *Feature) gangInstruction(c solve.Change, to *evaluate.Result) string {
	team := to.Teams[slices.IndexFunc(to.Teams, func(team evaluate.Team) bool { return team.Trades[0] == c.Trade })]
	name, n := f.teamName(c.Trade), c.To-c.From
	if n > 0 {
		start := f.show.StartDay(nextStart(to, c.From, team.Trades...))
		return words.N(n, "%[2]s: %[1]d more gang from %[3]s", "%[2]s: %[1]d more gangs from %[3]s", n, name, start)
	}
	last := 0
	for _, crew := range team.Crews[c.To:] {
		last = max(last, crew.Finish)
	}
	if last <= to.StatusDay {
		return words.N(n, "%[2]s: %[1]d gang fewer", "%[2]s: %[1]d gangs fewer", -n, name)
	}
	return words.N(n, "%[2]s: %[1]d gang fewer after %[3]s", "%[2]s: %[1]d gangs fewer after %[3]s", -n, name, f.show.FinishDay(last))
}

// orderInstruction speaks of whole blocks. It passes over plots in which all has begun, whose place means nothing on site.
func (f *Feature) orderInstruction(unit int, to *evaluate.Result) string {
	units := f.session.Project().Units
	name := func(u int) string { return cmp.Or(units[u].Block, f.show.UnitName(u)) }
	open := func(w evaluate.Work) bool { return !w.Absent() && w.State == evaluate.Open }
	for _, next := range to.Plan.Order[to.Units[unit].Position+1:] {
		sameBlock := units[unit].Block != "" && units[next].Block == units[unit].Block
		if !sameBlock && slices.ContainsFunc(to.Works[next], open) {
			return words.T("Build %s just before %s", name(unit), name(next))
		}
	}
	return words.T("Build %s last", name(unit))
}
