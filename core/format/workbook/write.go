package workbook

import (
	"cmp"
	"reflect"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/fields"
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
	w := writer{typed: typedDates(p)}
	w.Source = w.source(p)
	w.name, w.currency = w.shared[fields.AboutProject][p.Name], w.shared[fields.AboutCurrency][p.Currency]
	w.namePlans()
	w.keepDigits(p)

	sheets := append(w.resultSheets(result), w.inputSheets()...)
	if len(w.exact) > 0 {
		columns := []tables.Column{{Heading: "Kind"}, {Heading: "Label"}, {Heading: "In full"}}
		sheets = append(sheets, sheet{Table: &tables.Table{Name: sheetExact, Columns: columns, Rows: w.exact}, hidden: true})
	}
	count := 0
	for _, s := range sheets {
		count += s.Cells()
	}
	if count > grid.MaxCells {
		return nil, phrase.New("the workbook would be past the limit of 5,000,000 cells; save the project file instead")
	}
	return render(w.name, sheets)
}

func (w *writer) resultSheets(result *evaluate.Result) []sheet {
	sheets := []sheet{w.summary(result), {Table: w.Schedule(result), filter: true}}
	if w.Version < 2 {
		sheets = append(sheets, sheet{Table: w.CrewDates(result)})
	} else {
		sheets = append(sheets, sheet{Table: w.Awards(result)}, sheet{Table: w.GangDates(result)})
	}
	sheets = append(sheets, sheet{Table: w.UnitDates(result)})
	for _, t := range []*tables.Table{w.SiteWorkDates(result), w.SaleDates(result)} {
		if len(t.Rows) > 0 {
			sheets = append(sheets, sheet{Table: t})
		}
	}
	if !w.WithoutMoney {
		sheets = append(sheets, sheet{Table: w.CashFlow(result)})
	}
	if !w.WithoutMoney && w.Progress != nil {
		report := w.CostValue(result)
		sheets = append(sheets, sheet{Table: report, strong: []int{len(report.Rows) - 1}})
	}
	return sheets
}

// inputSheets returns those that Read takes back.
func (w *writer) inputSheets() []sheet {
	sheets := []sheet{w.terms(), {Table: w.bids(), filter: true}, {Table: w.units()}, {Table: w.trades()}}
	if w.Version >= 2 {
		sheets = append(sheets, sheet{Table: w.links()})
	}
	sheets = slices.Concat(sheets, w.workSheets(), w.ownSheets())
	for i := range sheets {
		sheets[i].input = true
	}
	return sheets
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
	typed          map[*int]model.Date
}

// namedPlan is a plan and the heading of its columns. The project's own has none, and may be nil.
type namedPlan struct {
	heading string
	plan    *model.Plan
}

func (w *writer) namePlans() {
	w.plans = []namedPlan{{plan: w.Plan}}
	for s, label := range w.distinct[fields.AboutScenario] {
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
	w.addRows(l, fields.Project, fields.Root(w.Project))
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
	modes := make([]reflect.Value, len(rows))
	for i, bid := range rows {
		if bid.Mode != model.NoMode {
			modes[i] = subjectOf(&w.Units[bid.Unit].Works[bid.Trade].Modes[bid.Mode])
		}
	}
	w.addColumns(t, fields.Mode, modes)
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

func (w *writer) units() *tables.Table {
	t := w.numbered(sheetUnits, fields.Unit, itemsOf(reflect.ValueOf(w.Units)))
	w.addPlans(t, headPosition, tables.Whole, func(plan *model.Plan, u int) grid.Cell { return grid.NumberCell(slices.Index(plan.Order, u) + 1) })
	return t
}

func (w *writer) trades() *tables.Table {
	t := w.numbered(sheetTrades, fields.Trade, itemsOf(reflect.ValueOf(w.Trades)))
	if w.Version >= 2 {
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

// addGangs adds a column for each plan's numbers of gangs. It is blank where the plan leaves them at the default.
func (w *writer) addGangs(t *tables.Table) {
	for _, named := range w.plans {
		t.Add(gangsHeading(named.heading), tables.Whole, func(row int) grid.Cell {
			if named.plan == nil || named.plan.Crews == nil {
				return grid.Cell{}
			}
			return grid.NumberCell(named.plan.Crews[row])
		})
	}
}
