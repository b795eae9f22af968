// Package assemble reads some files as one job: first their lists of plots, then their quotes and programmes by those plots.
package assemble

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/outline"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Source is one file. It has sheets, or else the job that a planner's file holds.
type Source struct {
	Name    string
	Sheets  []*grid.Sheet
	Planned *model.Project
	// Programme says that it gives the days, and no bids.
	Programme bool
	// Log takes what is found in it.
	Log *cells.Log

	survey *layout.Survey
}

// Take makes a source of another reader's report.
func (s *Source) Take(report *intake.Report) {
	s.Sheets, s.Planned = nil, report.Project
	s.Log.Report = *report
	s.Log.Report.Project = nil
}

// assembly holds the pieces while they are read.
type assembly struct {
	log     *cells.Log
	sources []*Source
	job     *revise.Job
	known   *layout.Known
	// timed is set when the job or one of the files has a programme.
	timed      bool
	plots      []revise.Plot
	programmes []*revise.Programme
	tables     []*bids.Table
	// currencies are those that fit the signs in every file.
	currencies []string
}

// Import reads the table in some sheets as a new project, or into the one in the options, and closes the log.
func Import(sheets []*grid.Sheet, log *cells.Log, options intake.Options) *intake.Report {
	return Read([]*Source{{Name: options.Name, Sheets: sheets, Log: log}}, log, options)
}

// Read reads the sources as one job, and closes the log. It takes in the log of each source that has its own.
func Read(sources []*Source, log *cells.Log, options intake.Options) *intake.Report {
	if tasks := loneOutline(sources, options); tasks != nil {
		return outline.Read(tasks, log, options)
	}
	a := assembly{log: log, sources: readOutlines(sources), job: revise.Open(start(options, log), log)}
	a.timed = len(a.job.Programme) > 0
	a.known = &layout.Known{Trades: grid.TradeNames(a.job.Trades), Bidders: revise.Firms(a.job.Units)}
	a.know(a.job.Plots())
	read := a.survey()
	if read {
		a.readPlots()
		read = a.readProgrammes() && a.readQuotes()
	}
	for _, s := range sources {
		if s.Log != log {
			log.Absorb(s.Log, s.Name)
		}
	}
	if !read || len(log.Report.Faults) > 0 {
		return log.Close(nil)
	}
	return log.Close(a.build(options.Over))
}

// start returns the job that the pieces go into, with a calendar if the answers give a start.
func start(options intake.Options, log *cells.Log) *model.Project {
	p := model.Project{Name: cmp.Or(options.Name, "Imported bids"), Currency: "EUR", Terms: model.DefaultTerms()}
	if options.Over != nil {
		p = *options.Over
	}
	answer := log.Answers[intake.Start]
	if answer == "" || p.Calendar != nil {
		return &p
	}
	date, err := model.ParseDate(answer)
	if err != nil {
		log.Add(intake.Fault{Reason: phrase.New("the start: %s", phrase.Of(err))})
		return &p
	}
	log.Note(phrase.New("The project gets a calendar: Monday to Friday from %s, with no holidays.", date))
	p.Calendar = &model.Calendar{Start: date, Workdays: []int{1, 2, 3, 4, 5}}
	return &p
}

func (a *assembly) know(plots []revise.Plot) {
	for _, plot := range plots {
		if plot.Name != plot.Type {
			a.known.Plots = append(a.known.Plots, plot.Name)
		}
		if plot.Type != "" && !slices.Contains(a.known.Types, plot.Type) {
			a.known.Types = append(a.known.Types, plot.Type)
		}
	}
}

func (a *assembly) survey() bool {
	ok := true
	a.timed = a.timed || slices.ContainsFunc(a.sources, func(s *Source) bool { return s.Programme || s.Planned != nil })
	for _, s := range a.sources {
		if s.Planned != nil {
			a.job.Calendar = cmp.Or(a.job.Calendar, s.Planned.Calendar)
			a.known.Trades = append(a.known.Trades, grid.TradeNames(s.Planned.Trades)...)
			continue
		}
		if s.Sheets == nil {
			ok = false
			continue
		}
		settings := layout.Settings{File: stem(s.Name), Several: len(a.sources) > 1, AsProgramme: s.Programme, Timed: a.timed, Known: a.known}
		s.survey = layout.Open(s.Sheets, s.Log, settings)
		ok = ok && s.survey != nil
	}
	a.timed = a.timed || slices.ContainsFunc(a.surveyed(), func(s *Source) bool { return s.survey.HasProgramme() })
	return ok
}

// stem returns a file's name without its folder and extension.
func stem(name string) string {
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	if slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods"}, strings.ToLower(path.Ext(name))) {
		return strings.TrimSuffix(name, path.Ext(name))
	}
	return name
}

func (a *assembly) surveyed() []*Source {
	return slices.DeleteFunc(slices.Clone(a.sources), func(s *Source) bool { return s.survey == nil })
}

func (a *assembly) settings() bids.Settings {
	settings := bids.Settings{Calendar: a.job.Calendar, Trades: a.known.Trades, Plots: a.plots, Listed: len(a.plots) > 0, Timed: a.timed}
	if !settings.Listed {
		settings.Plots = a.job.Plots()
	}
	return settings
}

func (a *assembly) readPlots() {
	names := map[string]bool{}
	for _, kind := range a.known.Types {
		names[grid.Key(kind)] = true
	}
	for _, s := range a.surveyed() {
		maps.Copy(names, s.survey.Names())
	}
	for _, s := range a.surveyed() {
		plots, currencies := bids.ReadPlots(s.survey.Plots(names), s.Log, a.settings())
		a.narrowCurrency(currencies)
		if len(plots) > 0 {
			s.Log.Adds(describePlots(plots))
		}
		a.plots = append(a.plots, plots...)
	}
	// A house type keeps its first spelling, by which the programme finds it.
	spellings := map[string]string{}
	for i := range a.plots {
		kind := grid.Key(a.plots[i].Type)
		spellings[kind] = cmp.Or(spellings[kind], a.plots[i].Type)
		a.plots[i].Type = spellings[kind]
	}
	a.know(a.plots)
}

func (a *assembly) readProgrammes() bool {
	ok := true
	for _, s := range a.sources {
		var programme *revise.Programme
		switch {
		case s.Planned != nil:
			programme = revise.ProgrammeOf(s.Planned)
		case s.survey.HasProgramme():
			programme = bids.ReadProgramme(s.survey.Programme(), s.Log, a.settings())
		case s.Programme:
			s.Log.Add(intake.Fault{Reason: phrase.New("this is no programme: it needs the trades and their days")})
		default:
			continue
		}
		if programme == nil || len(programme.Lines) == 0 {
			ok = false
			continue
		}
		s.Log.Adds(describeProgramme(programme))
		a.programmes = append(a.programmes, programme)
		a.known.Trades = append(a.known.Trades, grid.TradeNames(programme.Trades)...)
	}
	return ok
}

func (a *assembly) readQuotes() bool {
	ok := true
	for _, s := range a.sources {
		var table *bids.Table
		switch {
		case s.Programme:
			continue
		case s.Planned != nil:
			table = quotesOf(s.Planned)
			// A programme has one cost a work, which must not displace the quotes.
			if table != nil && quotesOf(a.job.Project) != nil {
				s.Log.Note(phrase.New("Not carried over: the programme's costs, since the job has bids."))
				table = nil
			}
		case s.survey.HasQuotes():
			s.survey.Timed = a.timed
			table = bids.ReadQuotes(s.survey.Quotes(), s.Log, a.settings())
			ok = ok && table != nil && len(table.Units) > 0 && len(table.Trades) > 0
		}
		if table != nil {
			s.Log.Adds(describeQuotes(&table.Quotes))
			a.tables = append(a.tables, table)
			a.narrowCurrency(table.Currencies)
		}
	}
	return ok
}

// quotesOf returns the priced bids of a planner's job, or nil if it has none.
func quotesOf(p *model.Project) *bids.Table {
	table, priced := &bids.Table{}, false
	for _, trade := range p.Trades {
		table.Trades = append(table.Trades, model.Trade{Name: trade.Name})
	}
	for _, unit := range p.Units {
		works := make([]model.Work, len(unit.Works))
		for t, work := range unit.Works {
			works[t].Modes = slices.DeleteFunc(slices.Clone(work.Modes), func(bid model.Mode) bool { return bid.Unpriced })
			priced = priced || !works[t].Absent()
		}
		table.Units = append(table.Units, model.Unit{Name: unit.Name, Works: works})
	}
	if !priced || len(p.Units) == 1 {
		return nil
	}
	return table
}
