package bids

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Import reads the table in some sheets as a new project, or over the one in the options, and closes the log.
func Import(sheets []*grid.Sheet, log *cells.Log, options intake.Options) *intake.Report {
	var settings Settings
	if options.Over != nil {
		settings.Calendar, settings.Trades = options.Over.Calendar, grid.TradeNames(options.Over)
	}
	if settings.Calendar == nil {
		settings.Calendar = answeredCalendar(log)
	}
	table := read(sheets, log, settings)
	if table == nil {
		return log.Close(nil)
	}
	var p *model.Project
	if options.Over == nil {
		p = table.alone(cmp.Or(options.Name, "Imported bids"), settings.Calendar, log)
	} else {
		old := options.Over.Clone()
		old.Calendar = cmp.Or(old.Calendar, settings.Calendar)
		p = table.over(old, log)
	}
	if log.Clean() {
		log.Report.Bidders = table.bidders()
	}
	return log.Close(p)
}

// answeredCalendar returns a plain working week from the start date among the answers, or nil.
func answeredCalendar(log *cells.Log) *model.Calendar {
	answer := log.Answers[intake.Start]
	if answer == "" {
		return nil
	}
	start, err := model.ParseDate(answer)
	if err != nil {
		log.Add(intake.Fault{Reason: phrase.New("the start: %s", phrase.Of(err))})
		return nil
	}
	log.Note(phrase.New("The project gets a calendar: Monday to Friday from %s, with no holidays.", start))
	return &model.Calendar{Start: start, Workdays: []int{1, 2, 3, 4, 5}}
}

func (t *Table) alone(name string, calendar *model.Calendar, log *cells.Log) *model.Project {
	p := &model.Project{Name: name, Currency: "EUR", Terms: model.DefaultTerms(), Calendar: calendar, Units: t.Units, Trades: t.Trades}
	if len(t.Currencies) > 0 {
		p.Currency = t.Currencies[0]
	}
	if log.Answers[intake.Terms] == intake.None {
		return p
	}
	log.Note(phrase.New("A table holds no terms, so this takes a new project's: %s, cost-plus with a margin of %g %%, and no overheads or interest. Set them before relying on the profit.",
		p.Currency, p.Terms.MarginPercent))
	if t.Has(intake.Price) {
		log.Note(phrase.New("The prices count only once pricing is set to fixed."))
	}
	return p
}

func (t *Table) over(old *model.Project, log *cells.Log) *model.Project {
	log.Note(phrase.New("A table holds no terms, so those of %.80q are kept.", old.Name))
	own := notation.Currencies(strings.ToLower(old.Currency))
	if len(t.Currencies) > 0 && !slices.ContainsFunc(own, func(code string) bool { return slices.Contains(t.Currencies, code) }) {
		log.Note(phrase.New("The table is in %s and the project in %.20s. The amounts were not converted.", t.Currencies[0], old.Currency))
	}
	p, units := revise.Apply(old, revise.Bids{Units: t.Units, Trades: t.Trades, Has: t.Has}, log)
	if p.Terms.Pricing == model.Fixed {
		t.RequirePrices(units, log)
	}
	return p
}

// bidders sums up the table's bids by name, in the order of first appearance.
func (t *Table) bidders() (all []intake.Bidder) {
	numbers := map[string]int{}
	for _, unit := range t.Units {
		for _, w := range unit.Works {
			for _, bid := range w.Modes {
				if _, known := numbers[bid.Name]; !known {
					numbers[bid.Name], all = len(all), append(all, intake.Bidder{Name: bid.Name})
				}
				b := &all[numbers[bid.Name]]
				b.Bids, b.Total = b.Bids+1, cents(b.Total+bid.Cost)
			}
		}
	}
	return all
}
