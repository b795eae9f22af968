package bids

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/phrase"
)

// maxChoices bounds the choices of one question.
const maxChoices = 20

type statement struct {
	value float64
	at    cells.Ref
}

// agreed is a value that several rows may state, such as a unit's deadline.
type agreed struct {
	// distinct holds the first statement of each value.
	distinct []statement
	last     float64
	// lastCell and lastView gave it.
	lastCell grid.Cell
	lastView *layout.View
}

func (a *agreed) add(value float64, at cells.Ref) {
	a.last = value
	if len(a.distinct) < maxChoices && !slices.ContainsFunc(a.distinct, func(s statement) bool { return s.value == value }) {
		a.distinct = append(a.distinct, statement{value, at})
	}
}

// settle returns the value, or nil if no row gives one. It asks when rows disagree.
func (r *reader) settle(a *agreed, field intake.Field, owner ...string) *float64 {
	if a == nil || len(a.distinct) == 0 {
		return nil
	}
	first := a.distinct[0]
	if len(a.distinct) == 1 {
		return &first.value
	}
	q := intake.Question{Key: fmt.Sprintf("%s@%d", field, first.at.Row)}
	var stated []phrase.Phrase
	if len(r.Report.Preview) > 1 {
		q.Key += "." + strings.ReplaceAll(first.at.Sheet, "=", "")
	}
	for i, s := range a.distinct {
		// Cells side by side, or on several sheets, may share a row's number.
		value := "row" + strconv.Itoa(s.at.Row)
		if slices.ContainsFunc(q.Choices, func(c intake.Choice) bool { return c.Value == value }) {
			value += "." + strconv.Itoa(i+1)
		}
		stated = append(stated, phrase.New("%.40q in row %d", s.at.Text, s.at.Row))
		q.Choices = append(q.Choices, cells.Choice(value, stated[i]))
		if r.Answers[intake.Conflicts] == "last" && s.value == a.last || r.Answers[intake.Conflicts] == "first" && s == first {
			q.Answer = value
		}
	}
	q.Prompt = phrase.New("%.80q has more than one value in column %s (%.40s): %s. Which is right?", strings.Join(owner, ", "), grid.Letter(first.at.Column), first.at.Heading, cells.Some(stated))
	answer := r.Ask(q)
	for _, s := range a.distinct {
		if answer == "" {
			r.Mark(s.at, intake.MarkDoubt)
		}
	}
	return &a.distinct[max(0, slices.IndexFunc(q.Choices, func(c intake.Choice) bool { return c.Value == answer }))].value
}

func whole(value *float64) *int {
	if value == nil {
		return nil
	}
	return new(int(*value))
}

func orZero(value *float64) float64 {
	if value == nil {
		return 0
	}
	return *value
}
