package revise

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Programme is the days that each trade takes, and what it follows.
type Programme struct {
	// Trades are in the order of building. Their links count only if Linked is set.
	Trades []model.Trade
	Linked bool
	Lines  []Line
	// Site, if not nil, is the planner's own job, whose trades are Trades.
	Site *model.Project
}

// Line is the days of one trade: in a plot, in a house type, or with neither in all plots.
type Line struct {
	Trade      int
	Plot, Type string
	Days       int
	LagAfter   *int
}

// ProgrammeOf returns the programme of a job that was read from a planner's file. A single unit stands for all plots.
func ProgrammeOf(p *model.Project) *Programme {
	programme := &Programme{Trades: p.Trades, Linked: true, Site: p}
	for _, unit := range p.Units {
		for t, work := range unit.Works {
			if work.Absent() {
				continue
			}
			line := Line{Trade: t, Plot: unit.Name, Days: work.Modes[0].Days, LagAfter: new(work.LagAfter)}
			if len(p.Units) == 1 {
				line.Plot = ""
			}
			programme.Lines = append(programme.Lines, line)
		}
	}
	return programme
}

// AddProgramme puts a programme into the job. Its trades and plots join the job's, and await their quotes.
func (j *Job) AddProgramme(programme *Programme) {
	lines := j.placeLines(programme.Lines)
	names := grid.TradeNames(programme.Trades)
	lineOf, planned := j.ProgrammeLines(), map[int]bool{}
	for u := range j.Units {
		for t, work := range j.Units[u].Works {
			_, found := lineOf(u, t)
			planned[t] = planned[t] || found || !work.Absent() && !work.Modes[0].Standard
		}
	}
	paired := j.pairTrades(names, func(t int) bool { return !planned[t] }, func(int) bool { return true })
	relinks := programme.Linked && j.Progress == nil && len(j.Ties)+len(j.Hires) == 0 && len(j.Leads()) == len(j.Trades)
	for _, t := range paired {
		if t >= 0 && relinks {
			j.Trades[t].After = model.Links{}
		}
	}
	at := j.arrangeTrades(names, paired, !j.orderIsBound(), func(int) bool { return true })
	if programme.Linked {
		j.link(programme.Trades, at)
	}
	j.takeLines(lines, at, paired)
	if programme.Site != nil {
		j.takeSite(programme.Site, at)
	}
}

// placed is a line as the job will hold it, but for its trade's number.
type placed struct {
	model.StandardDays
	lagAfter *int
}

// placeLines finds each line's plot or house type, and gives the job those that it lacks.
func (j *Job) placeLines(lines []Line) (all []placed) {
	known := j.Plots()
	plots, kinds := grid.NewIndex(plotNames(known)), typeNames(known)
	types := grid.NewIndex(kinds)
	typed := Typed(known)
	var wanted []Plot
	numbers, strange := map[string]int{}, []string{}
	for i := range lines {
		line := &lines[i]
		if kind := types.Find(cmp.Or(line.Plot, line.Type)); kind >= 0 && (plots.Find(line.Plot) < 0 || known[plots.Find(line.Plot)].Name == kinds[kind]) {
			line.Plot, line.Type = "", kinds[kind]
			continue
		}
		if line.Plot == "" && plots.Find(line.Type) >= 0 {
			line.Plot, line.Type = line.Type, ""
		}
		name := cmp.Or(line.Plot, line.Type)
		if _, seen := numbers[name]; line.Plot == "" && typed && name != "" {
			strange = once(strange, name)
		} else if !seen && name != "" {
			numbers[name], wanted = len(wanted), append(wanted, Plot{Name: name, Type: line.Type})
		}
	}
	if len(strange) > 0 {
		j.log.Note(phrase.New("The programme has house types that no plot has: %s.", cells.Quoted(strange)))
	}
	if len(wanted)+len(j.Units) == 0 {
		wanted = []Plot{{Name: intake.EachPlot}}
	}
	var at []int
	if len(wanted) > 0 {
		at = j.place(wanted, pair(grid.UnitNames(j.Units), plotNames(wanted), "Unit"), nil, false)
	}
	for _, line := range lines {
		days := model.StandardDays{Trade: line.Trade, Type: line.Type, Days: line.Days}
		if line.Plot != "" {
			days.Unit, days.Type = at[numbers[line.Plot]]+1, ""
		}
		all = append(all, placed{days, line.LagAfter})
	}
	return all
}

// takeLines puts the lines in place of those that would hide them, and has each work that they call for await its quote.
func (j *Job) takeLines(lines []placed, at []int, paired model.Arrangement) {
	given, lags := map[model.StandardDays]bool{}, map[model.StandardDays]*int{}
	for i := range lines {
		line := &lines[i]
		line.Trade = at[line.Trade]
		given[model.StandardDays{Trade: line.Trade, Unit: line.Unit, Type: line.Type}], lags[line.StandardDays] = true, line.lagAfter
	}
	j.Programme = slices.DeleteFunc(j.Programme, func(old model.StandardDays) bool {
		kind := old.Type
		if old.Unit != 0 {
			kind = j.Units[old.Unit-1].Type
		}
		return given[model.StandardDays{Trade: old.Trade}] || given[model.StandardDays{Trade: old.Trade, Type: kind}] ||
			given[model.StandardDays{Trade: old.Trade, Unit: old.Unit}] && old.Unit != 0
	})
	for _, line := range lines {
		j.Programme = append(j.Programme, line.StandardDays)
	}
	lineOf := j.ProgrammeLines()
	for u := range j.Units {
		for i, t := range at {
			line, found := lineOf(u, t)
			lag, isNew := lags[line]
			if !found || !isNew {
				continue
			}
			// Days for all plots do not say that each has the work, where the quotes say otherwise.
			work := &j.Units[u].Works[t]
			unquoted := paired[i] < 0 || !slices.ContainsFunc(j.Units[u].Works, hasPrice)
			if work.Absent() && (unquoted || line.Unit != 0 || line.Type != "") {
				j.await(u, t)
			}
			if lag != nil && !work.Absent() && (*lag != 0 || !hasPrice(*work)) {
				work.LagAfter = *lag
			}
		}
	}
}

// link gives the job a programme's links, but for those that its order of trades cannot hold.
func (j *Job) link(trades []model.Trade, at []int) {
	from := &model.Project{Trades: trades}
	for i, t := range at {
		links := from.Links(i)
		for k := range links {
			links[k].Trade = at[links[k].Trade]
		}
		switch {
		case slices.ContainsFunc(links, func(link model.Link) bool { return link.Trade >= t }):
			j.log.Note(phrase.New("%.40q keeps its links: in the programme it follows a trade that the project builds later.", j.Trades[t].Name))
		case trades[i].After.Given() || i > 0 && at[i-1] == t-1:
			j.SetLinks(t, links)
		}
	}
}

// takeSite gives a job that has none of its own the planner's calendar, crews, ties and site works.
func (j *Job) takeSite(site *model.Project, at []int) {
	if j.Progress != nil {
		return
	}
	if j.Calendar == nil && site.Calendar != nil {
		j.Calendar = site.Calendar.Clone()
		for i := range j.Calendar.DaysOff {
			j.Calendar.DaysOff[i].Trade = at[j.Calendar.DaysOff[i].Trade]
		}
	}
	ordered := slices.IsSorted(at)
	for i, t := range at {
		from, trade := &site.Trades[i], &j.Trades[t]
		own := *trade != model.Trade{Name: trade.Name, After: trade.After} || len(j.Team(t)) > 1
		if lead := from.SameCrewsAs - 1; lead >= 0 && !own && ordered && !j.anyWork(t, hasPrice) && j.Lead(at[lead]) == at[lead] {
			trade.SameCrewsAs = at[lead] + 1
		} else if !own {
			trade.MinCrews, trade.MaxCrews = from.MinCrews, from.MaxCrews
		}
	}
	if len(j.Ties) == 0 && ordered {
		for _, tie := range site.Ties {
			tie.Trade, tie.After = at[tie.Trade], at[tie.After]
			j.Ties = append(j.Ties, tie)
		}
	}
	if len(j.SiteWorks) == 0 {
		j.takeSiteWorks(site, at)
	}
}

func (j *Job) takeSiteWorks(site *model.Project, at []int) {
	units := pair(grid.UnitNames(j.Units), grid.UnitNames(site.Units), "Unit")
	for _, work := range site.Clone().SiteWorks {
		if work.BeforeTrade != nil {
			*work.BeforeTrade = at[*work.BeforeTrade]
		}
		for i, u := range work.BeforeUnits {
			work.BeforeUnits[i] = units[u]
		}
		if slices.Contains(work.BeforeUnits, -1) {
			work.BeforeUnits = nil
		}
		j.SiteWorks = append(j.SiteWorks, work)
	}
}
