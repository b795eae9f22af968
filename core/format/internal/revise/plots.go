package revise

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Plot is a row of a list of plots. What the list does not say is zero.
type Plot struct {
	Name, Type, Block       string
	Phase                   int
	Deadline, Release, Sold *Day
	Penalty, Sale           *float64
}

// Day is a working day, and the date that gave it if one did.
type Day struct {
	Number int
	Date   *model.Date
}

// standsIn reports whether a unit only holds the figures of a house type, or of any plot, until the plots are known.
func standsIn(unit *model.Unit) bool { return unit.Name == unit.Type || unit.Name == intake.EachPlot }

// Plots returns the job's plots, with the stand-ins for house types.
func (j *Job) Plots() (plots []Plot) {
	for u, label := range grid.Labels(grid.UnitNames(j.Units), "Unit") {
		if label != intake.EachPlot {
			plots = append(plots, Plot{Name: label, Type: j.Units[u].Type})
		}
	}
	return plots
}

// Typed reports whether some plot has a house type, and is no stand-in for it.
func Typed(plots []Plot) bool {
	return slices.ContainsFunc(plots, func(plot Plot) bool { return plot.Type != "" && plot.Type != plot.Name })
}

func plotNames(plots []Plot) []string {
	return grid.Names(plots, func(p *Plot) string { return p.Name })
}

// AddPlots puts a list of plots into the job. They take the place of the stand-ins, and their bids.
func (j *Job) AddPlots(plots []Plot) {
	paired := pair(grid.UnitNames(j.Units), plotNames(plots), "Unit")
	gone := j.unlisted(plots, paired)
	j.place(plots, paired, gone, true)
	j.Describe(plots)
}

// Describe gives plots that the job has what else is known of them.
func (j *Job) Describe(plots []Plot) {
	selling := j.takesSales(plots)
	for i, u := range pair(grid.UnitNames(j.Units), plotNames(plots), "Unit") {
		if u >= 0 {
			j.describe(u, plots[i], selling)
		}
	}
}

// unlisted returns the units that go since a list of plots lacks them.
func (j *Job) unlisted(plots []Plot, paired model.Arrangement) map[int]bool {
	gone, types := map[int]bool{}, grid.NewIndex(typeNames(plots))
	var others []int
	var names, unbuilt []string
	filler := true
	for u := range j.Units {
		unit := &j.Units[u]
		numbered := unit.Type != "" && strings.TrimRight(unit.Name, " 0123456789") == unit.Type && types.Find(unit.Type) >= 0
		switch {
		case slices.Contains(paired, u), slices.ContainsFunc(unit.Works, begun):
		case standsIn(unit) || numbered || types.Find(unit.Name) >= 0:
			gone[u] = true
			if unit.Type != "" && types.Find(unit.Type) < 0 && slices.ContainsFunc(unit.Works, hasPrice) {
				unbuilt = append(unbuilt, unit.Name)
			}
		default:
			others, names = append(others, u), append(names, unit.Name)
			filler = filler && unit.Type == "" && !slices.ContainsFunc(unit.Works, hasPrice)
		}
	}
	if len(unbuilt) > 0 && len(typeNames(plots)) == 0 {
		clear(gone) // a list with no types cannot take their bids
	} else if len(unbuilt) > 0 {
		j.log.Note(phrase.New("No plot is of these types, so their bids were left out: %s.", cells.Quoted(unbuilt)))
	}
	if len(others) == 0 {
		return gone
	}
	q := intake.Question{
		Key: key.Unlisted, Prompt: phrase.New("The list lacks these plots of the project: %s.", cells.Quoted(names)), Answer: "keep",
		Choices: []intake.Choice{cells.Choice("keep", phrase.New("Keep them")), cells.Choice("remove", phrase.New("Remove them"))},
	}
	if filler {
		q.Answer = "remove"
	}
	for _, u := range others {
		gone[u] = j.log.Ask(q) == "remove"
	}
	return gone
}

func typeNames(plots []Plot) (names []string) {
	for _, plot := range plots {
		if plot.Type != "" {
			names = once(names, plot.Type)
		}
	}
	return names
}

// place gives the job each of some plots that it lacks, and returns where all of them are. The stand-in for any plot goes too.
// With everyTrade, a plot for whose type nothing is known awaits all trades, and not just those of the programme.
func (j *Job) place(plots []Plot, paired model.Arrangement, gone map[int]bool, everyTrade bool) []int {
	donors := j.donors()
	j.typeTheProgramme(gone)
	var arranged model.Arrangement
	for u := range j.Units {
		anyPlot := j.Units[u].Name == intake.EachPlot && !slices.Contains(paired, u) && !slices.ContainsFunc(j.Units[u].Works, begun)
		if !gone[u] && !anyPlot {
			arranged = append(arranged, u)
		}
	}
	for _, was := range paired {
		if was < 0 {
			arranged = append(arranged, -1)
		}
	}
	at := places(paired, arranged)
	j.rearrange(arranged, nil)
	for i, plot := range plots {
		unit := &j.Units[at[i]]
		if paired[i] < 0 {
			unit.Name = plot.Name
		}
		retyped := plot.Type != "" && donors.spelling(plot.Type) != unit.Type
		if retyped && unit.Type != "" && slices.ContainsFunc(unit.Works, hasPrice) {
			j.log.Note(phrase.New("%.40q has become a %.40q and keeps the bids that it had. Import that type's quotes again.", unit.Name, plot.Type))
		}
		unit.Type = cmp.Or(donors.spelling(plot.Type), unit.Type)
	}
	lineOf := j.ProgrammeLines()
	for i := range plots {
		for t := range j.Trades {
			_, planned := lineOf(at[i], t)
			j.inherit(at[i], t, donors, paired[i] < 0, planned || everyTrade)
		}
	}
	return at
}

// donors holds the works that a plot takes from others: those that all plots of its type share, or the stand-in's for any plot.
type donors struct {
	types []string
	index grid.Index
	// works has nil for a trade in which the plots of the type differ.
	works   [][]*model.Work
	anyPlot []model.Work
}

func (j *Job) donors() (d donors) {
	numbers := map[string]int{}
	for u := range j.Units {
		unit := j.Units[u].Clone()
		kind := cmp.Or(unit.Type, unit.Name)
		if unit.Name == intake.EachPlot {
			d.anyPlot = unit.Works
			continue
		}
		if _, known := numbers[kind]; !known {
			numbers[kind], d.types, d.works = len(d.types), append(d.types, kind), append(d.works, nil)
			for t := range unit.Works {
				d.works[numbers[kind]] = append(d.works[numbers[kind]], &unit.Works[t])
			}
		}
		for t, shared := range d.works[numbers[kind]] {
			if shared != nil && !slices.Equal(shared.Modes, unit.Works[t].Modes) {
				d.works[numbers[kind]][t] = nil
			}
		}
	}
	d.index = grid.NewIndex(d.types)
	return d
}

// spelling returns a house type as the job has it.
func (d donors) spelling(kind string) string {
	if i := d.index.Find(kind); kind != "" && i >= 0 && grid.Key(d.types[i]) == grid.Key(kind) {
		return d.types[i]
	}
	return kind
}

// inherit gives a work that has no price yet the bids for its house type, or else has a new plot await one.
func (j *Job) inherit(u, t int, d donors, isNew, expected bool) {
	unit := &j.Units[u]
	work := &unit.Works[t]
	var from *model.Work
	kind := d.index.Find(unit.Type)
	if unit.Type != "" && kind >= 0 {
		from, expected = d.works[kind][t], true
	} else if d.anyPlot != nil {
		from = &d.anyPlot[t]
	}
	switch {
	case hasPrice(*work) || begun(*work):
	case from != nil && (isNew || hasPrice(*from)):
		j.fail(j.ReplaceBids(u, t, slices.Clone(from.Modes), slices.Repeat(model.Arrangement{-1}, len(from.Modes))))
		work.LagAfter = from.LagAfter
		if from.Price != nil && work.Price == nil {
			work.Price = new(*from.Price)
		}
	case isNew && expected:
		j.await(u, t)
	}
}

// typeTheProgramme keeps, for its house type, the programme of a unit that is to give way to plots of that type.
func (j *Job) typeTheProgramme(gone map[int]bool) {
	for i := range j.Programme {
		line := &j.Programme[i]
		if u := line.Unit - 1; gone[u] && j.Units[u].Name == intake.EachPlot {
			line.Unit, line.Type = 0, ""
		} else if gone[u] && (j.Units[u].Type == "" || standsIn(&j.Units[u])) && !strings.ContainsAny(j.Units[u].Name, "0123456789") {
			line.Unit, line.Type = 0, j.Units[u].Name
		}
	}
}

// describe gives a unit what a list says of it.
func (j *Job) describe(u int, plot Plot, selling bool) {
	unit := &j.Units[u]
	unit.Block = cmp.Or(plot.Block, unit.Block)
	if plot.Phase > 0 && plot.Phase != unit.PhaseNumber() {
		unit.Phase = plot.Phase
	}
	if plot.Penalty != nil {
		unit.LatePenaltyPerDay = *plot.Penalty
	}
	if plot.Deadline != nil {
		unit.Deadline = new(plot.Deadline.Number)
		j.keepDate(model.UnitDeadline, u, plot.Deadline)
	}
	if plot.Release != nil {
		unit.NotBefore = plot.Release.Number
		j.keepDate(model.UnitHold, u, plot.Release)
	}
	if plot.Sale != nil && selling {
		j.sell(u, *plot.Sale)
	}
	if plot.Sold != nil {
		j.recordSale(u, plot.Sold)
	}
}

func (j *Job) keepDate(field model.DayField, u int, day *Day) {
	if day.Date != nil {
		j.SetDate(model.Moment{Field: field, Unit: u}, *day.Date)
	}
}
