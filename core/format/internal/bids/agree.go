package bids

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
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
}

func (a *agreed) add(value float64, at cells.Ref) {
	a.last = value
	if len(a.distinct) < maxChoices && !slices.ContainsFunc(a.distinct, func(s statement) bool { return s.value == value }) {
		a.distinct = append(a.distinct, statement{value, at})
	}
}

// settle returns the value, or nil if no row gives one. It asks when rows disagree.
func (r *reader) settle(a *agreed, field intake.Field, owner ...string) *float64 {
	if len(a.distinct) == 0 {
		return nil
	}
	first := a.distinct[0]
	if len(a.distinct) == 1 {
		return &first.value
	}
	q := intake.Question{Key: fmt.Sprintf("%s@%d", field, first.at.Row)}
	var stated []string
	for _, s := range a.distinct {
		stated = append(stated, fmt.Sprintf("%.40q in row %d", s.at.Text, s.at.Row))
		q.Choices = append(q.Choices, intake.Choice{Value: "row" + strconv.Itoa(s.at.Row), Label: stated[len(stated)-1]})
		if r.Answers[intake.Conflicts] == "last" && s.value == a.last || r.Answers[intake.Conflicts] == "first" && s == first {
			q.Answer = q.Choices[len(q.Choices)-1].Value
		}
	}
	q.Text = fmt.Sprintf("%.80q has more than one %s in column %s: %s. Which is right?", strings.Join(owner, ", "), strings.ToLower(field.Heading()), grid.Letter(first.at.Column), cells.Some(stated))
	answer := r.Ask(q)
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
