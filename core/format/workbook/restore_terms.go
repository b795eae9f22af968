package workbook

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// termSheet finds the values of the Terms sheet by their labels.
type termSheet struct {
	*cells.Values
	name   string
	values map[string]cells.Ref
}

func newTermSheet(sheet *grid.Sheet, log *cells.Log) *termSheet {
	t := &termSheet{Values: cells.NewValues(log), name: sheet.Name, values: map[string]cells.Ref{}}
	for _, row := range sheet.Rows {
		label := row.At(0).Text
		at := cells.Ref{Cell: row.At(1), Sheet: sheet.Name, Heading: label, Row: row.Number, Column: 1}
		if first, twice := t.values[grid.Key(label)]; twice && label != "" {
			t.Fail(at, phrase.New("this term is also given in row %d", first.Row))
		}
		if t.values[grid.Key(label)] = at; label != termName && label != termCurrency {
			t.Observe(at)
		}
	}
	t.Settle()
	return t
}

// find logs a missing row: a default in its place would change the profit unseen.
func (t *termSheet) find(label string) (cells.Ref, bool) {
	at, found := t.values[grid.Key(label)]
	if !found {
		t.Add(intake.Fault{Sheet: t.name, Reason: phrase.New("the row %q is missing", label)})
	}
	return at, found
}

func (t *termSheet) text(label string) string {
	at, _ := t.find(label)
	return at.Text
}

// oneOf returns the index of the word in a row.
func (t *termSheet) oneOf(label string, words ...string) int {
	at, found := t.find(label)
	if !found {
		return 0
	}
	return max(0, oneOf(at, t.Log, words...))
}

// version returns that of the layout, and whether it can be read.
func (t *termSheet) version() (int, bool) {
	at, _ := t.find(termVersion)
	have, ok := t.Whole(at, 1, model.MaxDays)
	if have > newestVersion {
		t.Fail(at, phrase.New("the workbook is newer than this Crewflow reads (version %d); update Crewflow", newestVersion))
	}
	return have, ok && have <= newestVersion
}

func (t *termSheet) terms() (terms model.Terms) {
	terms.Pricing = []model.Pricing{model.CostPlus, model.Fixed}[t.oneOf(termPricing, "cost-plus", "fixed")]
	terms.DeadlinesFollow = []model.DeadlineRule{model.FollowUnit, model.FollowPosition}[t.oneOf(termFollow, "unit", "position")]
	for _, term := range numberTerms(&terms) {
		switch at, found := t.find(term.label); {
		case !found:
		case term.whole != nil:
			*term.whole, _ = t.Whole(at, 0, model.MaxDays)
		case term.money != nil:
			*term.money, _ = t.Money(at, 0, true)
		case term.percent != nil:
			*term.percent, _ = t.Percent(at)
		default:
			*term.decimal, _ = t.Number(at)
		}
	}
	if at, _ := t.find(termCredit); !cells.Empty(at.Cell) {
		limit, _ := t.Money(at, 0, false)
		terms.CreditLimit = &limit
	}
	return terms
}

// calendar returns nil when there is none, and false when it cannot be read.
func (t *termSheet) calendar() (*model.Calendar, bool) {
	start, _ := t.find(termStart)
	days, found := t.find(termWorkdays)
	if cells.Empty(start.Cell) {
		return nil, true
	}
	date, ok := t.Date(start)
	calendar := &model.Calendar{Start: date, Workdays: workdays(days.Text)}
	if found && calendar.Workdays == nil {
		t.Fail(days, phrase.New("this must list the days worked, such as Mon, Tue, Wed, Thu, Fri"))
	}
	return calendar, ok && calendar.Workdays != nil
}

// workdays reads a list of days and ranges such as "Mon-Thu, Sat". It returns nil for anything else.
func workdays(text string) (days []int) {
	text = strings.NewReplacer("-", " to ", "–", " to ").Replace(text)
	inRange := false
	for _, word := range grid.Words(text) {
		day := 1 + slices.IndexFunc(weekdays, func(name string) bool { return strings.HasPrefix(word, strings.ToLower(name)) })
		switch {
		case word == "to" && days != nil && !inRange:
			inRange = true
		case day == 0:
			return nil
		case inRange:
			for inRange = false; days[len(days)-1] != day; {
				days = append(days, days[len(days)-1]%7+1)
			}
		default:
			days = append(days, day)
		}
	}
	if inRange {
		return nil
	}
	return days
}
