package assemble

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// build puts the pieces that were read into the job. Over is nil for a new one.
func (a *assembly) build(over *model.Project) *model.Project {
	job, quotes := a.job, a.combine()
	if len(a.plots)+len(a.programmes)+len(a.tables) == 0 {
		a.log.Add(intake.Fault{Reason: phrase.New("the table has a header but no bids")})
		return nil
	}
	a.checkList(quotes)
	if quotes == nil && over == nil && len(a.sources) == 1 && !a.sources[0].Programme && !a.log.Later() {
		a.doubtPiece()
	}
	// A list that comes with a whole table takes the job's place with it.
	replaces := quotes != nil && quotes.Whole && len(job.Trades) > 0 && len(a.plots) > 0 && !a.log.Later()
	if len(a.plots) > 0 && !replaces {
		job.AddPlots(a.plots)
	}
	if quotes != nil {
		a.doubtFree(quotes)
		quotes.Timed = len(a.programmes) > 0
		units := job.AddQuotes(quotes)
		a.addSales(replaces)
		if job.Terms.Pricing == model.Fixed && !job.SpreadsPrices() && len(a.tables) == 1 && a.sources[0].Planned == nil {
			a.tables[0].RequirePrices(units, a.log)
		}
		a.log.Report.Bidders = bidders(quotes)
	}
	for _, programme := range a.programmes {
		job.AddProgramme(programme)
	}
	p := job.Finish()
	a.settleTerms(p, over, quotes)
	return p
}

// doubtFree asks before a table in which nothing costs anything, such as one saved without money, takes the place of prices.
func (a *assembly) doubtFree(quotes *revise.Quotes) {
	costs := func(b intake.Bidder) bool { return b.Total > 0 }
	if !a.log.Clean() || slices.ContainsFunc(bidders(quotes), costs) || !slices.ContainsFunc(bidders(&revise.Quotes{Units: a.job.Units}), costs) {
		return
	}
	a.log.Put(cells.Doubt{
		At: cells.Ref{Column: -1}, Key: key.ZeroCost, Prompt: phrase.New("Every cost in the table is 0, and would take the place of the project's."),
		Choices: []intake.Choice{cells.Choice("keep", phrase.New("Take the figures as written"))},
	}, "")
}

// addSales adds what follows the quotes: the list that came with a whole table, and the sale prices on their rows.
func (a *assembly) addSales(withList bool) {
	if withList {
		a.job.AddPlots(a.plots)
	}
	for _, table := range a.tables {
		a.job.Describe(table.Sales)
	}
}

// doubtPiece asks before a lone piece is made a job, since the columns that it lacks may only have been missed.
func (a *assembly) doubtPiece() {
	prompt := phrase.New("This is a list of plots, with no trades, days or costs. Quotes and a programme can be added later.")
	likely := ""
	if len(a.programmes) > 0 {
		likely = intake.Later
		prompt = phrase.New(`This is a programme: it has days, and no column was found for "Cost". Quotes can be added later.`)
	}
	d := cells.Doubt{At: cells.Ref{Column: -1}, Key: intake.Missing, Prompt: prompt}
	d.Choices = []intake.Choice{cells.Choice(intake.Later, phrase.New("Start a job from it"))}
	a.log.Put(d, likely)
}

// checkList asks about the plots of a list that the quotes which came with it do not price.
func (a *assembly) checkList(quotes *revise.Quotes) {
	if quotes == nil || len(a.plots) == 0 {
		return
	}
	quoted := grid.NewIndex(grid.UnitNames(quotes.Units))
	var unquoted []string
	describes := false
	for _, plot := range a.plots {
		if quoted.Find(plot.Name) < 0 {
			unquoted = append(unquoted, strings.TrimSuffix(plot.Name+" ("+plot.Type+")", " ()"))
		}
		describes = describes || plot != revise.Plot{Name: plot.Name, Type: plot.Type}
	}
	switch {
	case len(unquoted) > 0 && !a.log.Later():
		prompt := phrase.New("No bid is for these plots of the list, or for their house types: %s.", cells.Some(unquoted))
		d := cells.Doubt{At: cells.Ref{Column: -1}, Key: key.PlotList, Prompt: prompt, Choices: []intake.Choice{
			cells.Choice("read", phrase.New("Add them, with no prices yet")), cells.Choice("ignore", phrase.New("Leave them out")),
		}}
		if a.log.Put(d, "") == "ignore" {
			a.plots = slices.DeleteFunc(a.plots, func(plot revise.Plot) bool { return quoted.Find(plot.Name) < 0 })
		}
	case len(unquoted) == 0 && !describes && a.log.Answers[intake.Types] != intake.Yes && len(a.sources) == 1 && quotes.Whole:
		a.plots = nil // the quotes have all that it says and is wanted
	}
}

func (a *assembly) narrowCurrency(codes []string) {
	shared := slices.DeleteFunc(slices.Clone(codes), func(code string) bool { return a.currencies != nil && !slices.Contains(a.currencies, code) })
	if len(shared) > 0 {
		a.currencies = shared
	} else if len(codes) > 0 {
		a.log.Add(intake.Fault{Reason: phrase.New("the files are in %s and in %s; a project has one currency", a.currencies[0], codes[0])})
	}
}

func (a *assembly) settleTerms(p, over *model.Project, quotes *revise.Quotes) {
	currencies := a.currencies
	if over != nil {
		a.log.Note(phrase.New("A table holds no terms, so those of %.80q are kept.", over.Name))
		own := notation.Currencies(strings.ToLower(over.Currency))
		if len(currencies) > 0 && !slices.ContainsFunc(own, func(code string) bool { return slices.Contains(currencies, code) }) {
			a.log.Note(phrase.New("The table is in %s and the project in %.20s. The amounts were not converted.", currencies[0], over.Currency))
		}
		return
	}
	p.Currency = cmp.Or(append(currencies, p.Currency)...)
	switch {
	case a.log.Answers[intake.Terms] == intake.None:
	case p.Terms.Pricing == model.Fixed:
		a.log.Note(phrase.New("The job is paid by its sale prices, in %s, with no overheads or interest. Set them before relying on the profit.", p.Currency))
	default:
		a.log.Note(phrase.New("A table holds no terms, so this takes a new project's: %s, cost-plus with a margin of %g %%, and no overheads or interest. Set them before relying on the profit.",
			p.Currency, p.Terms.MarginPercent))
		if quotes != nil && quotes.Stated[intake.Price] {
			a.log.Note(phrase.New("The prices count only once pricing is set to fixed."))
		}
	}
}
