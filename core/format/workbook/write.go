package workbook

import (
	"cmp"
	"slices"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Write returns the workbook of a valid project, with the result of its starting plan.
func Write(p *model.Project) ([]byte, error) {
	if len(p.Scenarios) > maxScenarios {
		return nil, errTooManyScenarios
	}
	result, err := evaluate.Plan(p, p.StartingPlan())
	if err != nil {
		return nil, err
	}
	w := writer{}
	w.Source = w.source(p)
	w.name, w.currency = w.label(kindProject, p.Name), w.label(kindCurrency, p.Currency)
	w.namePlans()
	w.keepDigits(p)

	sheets := []sheet{w.summary(result), {Table: w.Schedule(result), filter: true}}
	if w.Version < 2 {
		sheets = append(sheets, sheet{Table: w.CrewDates(result)})
	} else {
		sheets = append(sheets, sheet{Table: w.Awards(result)}, sheet{Table: w.GangDates(result)})
	}
	if sheets = append(sheets, sheet{Table: w.UnitDates(result)}); !p.WithoutMoney {
		sheets = append(sheets, sheet{Table: w.CashFlow(result)})
	}
	sheets = append(sheets,
		w.terms(),
		sheet{Table: w.bids(), input: true, filter: true},
		sheet{Table: w.units(), input: true},
		sheet{Table: w.trades(), input: true},
	)
	if w.Version >= 2 {
		sheets = append(sheets, w.siteSheets()...)
	}
	sheets = append(sheets, sheet{Table: w.holidays(), input: true})
	if len(w.exact) > 0 {
		columns := []tables.Column{{Heading: "Kind"}, {Heading: "Label"}, {Heading: "In full"}}
		sheets = append(sheets, sheet{Table: &tables.Table{Name: sheetExact, Columns: columns, Rows: w.exact}, hidden: true})
	}
	count := 0
	for _, s := range sheets {
		count += (len(s.Rows) + 1) * len(s.Columns)
	}
	if count > grid.MaxCells {
		return nil, phrase.New("the workbook would be past the limit of 5,000,000 cells; save the project file instead")
	}
	return render(w.name, sheets)
}

// Template returns a workbook with a small invented bid table to fill in, and a sheet that explains its columns.
func Template() ([]byte, error) {
	help := &tables.Table{Name: "Help", Columns: []tables.Column{{Heading: "Column"}, {Heading: "Needed"}, {Heading: "What it holds"}}}
	for i, meaning := range []string{
		"The house, block or floor. The rows on the Bids sheet are invented: replace them with yours.",
		"The crew. Trades are built in the order in which they first appear.",
		"A name for the bid. Give each bid for a work a row of its own.",
		"Whole working days.",
		"What you pay for the work.",
		"What the client pays for the work. Needed for a fixed-price contract.",
		"Working days to wait before the unit's next work. A negative number is an overlap.",
		"Working days from the start, or a date if the project has a calendar.",
		"What each working day past the unit's deadline costs.",
		"What each day that the crew waits between units costs.",
	} {
		field := intake.Fields()[i]
		help.Rows = append(help.Rows, []grid.Cell{grid.TextCell(field.Heading()), tables.Tick(field.Required()), grid.TextCell(meaning)})
	}
	help.Columns[1].Format = tables.Mark
	return render("Bid table", []sheet{{Table: tables.Template(), input: true}, {Table: help}})
}

type writer struct {
	*tables.Source
	labeller
	name, currency string
	plans          []namedPlan
}

// namedPlan is a plan and the heading of its columns. The project's own has none, and may be nil.
type namedPlan struct {
	heading string
	plan    *model.Plan
}

func (w *writer) namePlans() {
	w.plans = []namedPlan{{plan: w.Plan}}
	var names []string
	for _, scenario := range w.Scenarios {
		names = append(names, scenario.Name)
	}
	for s, label := range w.labels(kindScenario, names) {
		w.plans = append(w.plans, namedPlan{headScenario + label, &w.Scenarios[s].Plan})
	}
	if w.ComparedWith != nil {
		w.plans = append(w.plans, namedPlan{headComparedWith, w.ComparedWith})
	}
}

// list builds a sheet of labelled values.
type list struct{ sheet }

func newList(name string, headings ...string) *list {
	l := &list{sheet{Table: &tables.Table{Name: name}}}
	for i, format := range []tables.Format{tables.Text, tables.Plain, tables.Text} {
		l.Columns = append(l.Columns, tables.Column{Heading: headings[i], Format: format})
	}
	return l
}

func (l *list) add(label string, value grid.Cell, format tables.Format, help string) {
	l.Rows = append(l.Rows, []grid.Cell{grid.TextCell(label), value, grid.TextCell(help)})
	l.formats = append(l.formats, format)
}

func (l *list) addStrong(label string, value grid.Cell, format tables.Format, help string) {
	l.strong = append(l.strong, len(l.Rows))
	l.add(label, value, format, help)
}

func (w *writer) terms() sheet {
	l := newList(sheetTerms, "Term", "Value", "Meaning")
	l.input = true
	text := func(label, value, help string) { l.add(label, grid.TextCell(value), tables.Plain, help) }
	text(termName, w.name, "")
	text(termCurrency, w.currency, "")
	text(termPricing, string(w.Terms.Pricing), "cost-plus or fixed.")
	for _, t := range numberTerms(&w.Terms) {
		switch {
		case t.whole != nil:
			l.add(t.label, grid.NumberCell(*t.whole), tables.Whole, t.help)
		case t.money != nil:
			l.add(t.label, grid.NumberCell(*t.money), tables.Money, t.help)
		default:
			l.add(t.label, grid.NumberCell(*cmp.Or(t.percent, t.decimal)), tables.Plain, t.help)
		}
	}
	l.add(termCredit, grid.OptionalCell(w.Terms.CreditLimit), tables.Money, "The largest debt allowed. Blank for no limit.")
	text(termFollow, cmp.Or(string(w.Terms.DeadlinesFollow), "unit"), "unit, or position if the first deadline binds whichever unit is built first.")
	var start grid.Cell
	var days []string
	if w.Calendar != nil {
		start = grid.DateCell(w.Calendar.Start)
		for _, day := range w.Calendar.Workdays {
			days = append(days, weekdays[day-1])
		}
	}
	l.add(termStart, start, tables.Whole, "Blank for no calendar.")
	text(termWorkdays, strings.Join(days, ", "), "Such as Mon, Tue, Wed, Thu, Fri.")
	if w.Version >= 2 {
		w.addRows(l, termFields(w.Project))
	}
	l.add(termVersion, grid.NumberCell(w.Version), tables.Whole, "Leave this as it is.")
	return l.sheet
}

// addPlans adds a column for the plan, which is blank if there is none, and one for each other plan.
func (w *writer) addPlans(t *tables.Table, heading string, format tables.Format, cell func(plan *model.Plan, row int) grid.Cell) {
	for _, named := range w.plans {
		t.Add(cmp.Or(named.heading, heading), format, func(row int) grid.Cell {
			if named.plan == nil {
				return grid.Cell{}
			}
			return cell(named.plan, row)
		})
	}
}

// bids marks choices on their rows, so that they survive sorting and inserted rows.
func (w *writer) bids() *tables.Table {
	t, rows := w.Bids()
	t.Add(headPinned, tables.Mark, func(row int) grid.Cell {
		pin := w.Units[rows[row].Unit].Works[rows[row].Trade].PinnedMode
		return tables.Tick(pin != nil && *pin == rows[row].Mode)
	})
	if w.Version >= 2 {
		t.Add(headBegun, tables.Mark, func(row int) grid.Cell {
			actual := w.Units[rows[row].Unit].Works[rows[row].Trade].Actual
			return tables.Tick(actual != nil && actual.Mode == rows[row].Mode)
		})
	}
	w.addPlans(t, headChosen, tables.Mark, func(plan *model.Plan, row int) grid.Cell {
		bid := rows[row]
		return tables.Tick(bid.Mode != model.NoMode && plan.Modes[bid.Unit][bid.Trade] == bid.Mode)
	})
	return t
}

func numbered(name string, field intake.Field, labels []string) *tables.Table {
	t := tables.New(name, len(labels))
	t.Add(headNumber, tables.Whole, func(row int) grid.Cell { return grid.NumberCell(row + 1) })
	t.Add(field.Heading(), tables.Text, func(row int) grid.Cell { return grid.TextCell(labels[row]) })
	return t
}

func (w *writer) units() *tables.Table {
	t := numbered(sheetUnits, intake.Unit, w.UnitLabels)
	t.Add(intake.Deadline.Heading(), tables.Whole, func(u int) grid.Cell { return w.Deadline(w.Units[u].Deadline) })
	t.Add(intake.Penalty.Heading(), tables.Money, func(u int) grid.Cell { return grid.NumberCell(w.Units[u].LatePenaltyPerDay) })
	if w.Version >= 2 {
		w.addFields(t, unitFields(new(model.Unit)), func(u int) []field { return unitFields(&w.Units[u]) })
	}
	t.Add(headPinnedPosition, tables.Whole, func(u int) grid.Cell {
		if pin := w.Units[u].PinnedPosition; pin != nil {
			return grid.NumberCell(*pin + 1)
		}
		return grid.Cell{}
	})
	w.addPlans(t, headPosition, tables.Whole, func(plan *model.Plan, u int) grid.Cell { return grid.NumberCell(slices.Index(plan.Order, u) + 1) })
	return t
}

func (w *writer) trades() *tables.Table {
	t := numbered(sheetTrades, intake.Trade, w.TradeLabels)
	t.Add(intake.Idle.Heading(), tables.Money, func(row int) grid.Cell { return grid.NumberCell(w.Trades[row].IdleCostPerDay) })
	t.Add(headContinuous, tables.Mark, func(row int) grid.Cell { return tables.Tick(w.Trades[row].Continuous) })
	if w.Version >= 2 {
		w.addFields(t, tradeFields(new(model.Trade)), func(row int) []field { return tradeFields(&w.Trades[row]) })
		w.addGangs(t)
	}
	w.addPlans(t, headArrival, tables.Whole, func(plan *model.Plan, row int) grid.Cell {
		if plan.Arrivals == nil {
			return grid.Cell{}
		}
		return w.Arrival(plan.Arrivals[row])
	})
	return t
}

func (w *writer) holidays() *tables.Table {
	var dates []model.Date
	if w.Calendar != nil {
		dates = w.Calendar.Holidays
	}
	t := tables.New(sheetHolidays, len(dates))
	t.Add(headHoliday, tables.Whole, func(row int) grid.Cell { return grid.DateCell(dates[row]) })
	return t
}
