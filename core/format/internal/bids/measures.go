package bids

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
)

// readMeasures reads the units in the header and in a row of units below it, which it drops.
func (r *reader) readMeasures() {
	rows := []*grid.Row{&r.header}
	if len(r.body) > 0 && r.header.Number > 0 && r.isUnitsRow(&r.body[0]) {
		rows = append(rows, &r.body[0])
		r.Notef("Row %d was read as part of the header.", r.body[0].Number)
		r.body = r.body[1:]
	}
	for _, field := range intake.Fields() {
		if isName(field) || !r.has(field) {
			continue
		}
		for _, row := range rows {
			at := r.at(row, field)
			if row == &r.header {
				at.Text, at.Heading = at.Heading, ""
			}
			r.readMeasure(field, at)
		}
	}
	if len(r.scales) == 0 && !r.Exact {
		r.askScale()
	}
}

func (r *reader) readMeasure(field intake.Field, at cells.Ref) {
	scale, foreign := measure(field, at.Text)
	if foreign != "" {
		wanted := "working days"
		if isRate(field) {
			wanted = "money per working day"
		} else if isMoney(field) {
			wanted = "money for the whole work"
		}
		r.Failf(at, "the heading says %q, but %q must be in %s; convert the column", foreign, field.Heading(), wanted)
	}
	if scale > 0 {
		r.scales[field] = scale
		r.Notef("Amounts under %.40q were multiplied by %.0f.", at.Text, math.Pow10(scale))
	}
	if !isMoney(field) {
		return
	}
	for _, word := range grid.Words(at.Text) {
		if power(word) > 0 {
			word = word[1:]
		}
		r.Sign(at, word)
	}
	for _, sign := range at.Text {
		if unicode.Is(unicode.Sc, sign) {
			r.Sign(at, string(sign))
		}
	}
}

func (r *reader) isUnitsRow(row *grid.Row) bool {
	days, cost := r.at(row, intake.Days), r.at(row, intake.Cost)
	if cells.Empty(days.Cell) && cells.Empty(cost.Cell) {
		// The row may still continue a heading, as "per day" does.
		return r.at(row, intake.Unit).Blank() && r.at(row, intake.Trade).Blank() && !slices.ContainsFunc(row.Cells, isFigure)
	}
	unit := r.at(row, intake.Unit)
	unnamed := unit.Blank() || unit.Text == unit.Heading
	isUnit := func(at cells.Ref) bool {
		words := grid.Words(at.Text)
		if unnamed || at.Text == at.Heading {
			return !slices.ContainsFunc(words, func(word string) bool { return isFigure(grid.TextCell(word)) && word != "000" })
		}
		return !at.Blank() && !isFigure(at.Cell) && !slices.ContainsFunc(words, func(word string) bool { return !isQualifier(word) })
	}
	return isUnit(days) && isUnit(cost)
}

// askScale asks when a title or a footnote says something like "costs in thousands".
func (r *reader) askScale() {
	for i := range r.sheet.Rows {
		row := &r.sheet.Rows[i]
		if row.Number >= r.header.Number && !r.at(row, intake.Cost).Blank() {
			continue
		}
		for _, cell := range row.Cells {
			scale := scaleIn(cell.Text)
			if scale == 0 {
				continue
			}
			factor := fmt.Sprintf("%.0f", math.Pow10(scale))
			answer := r.Ask(intake.Question{
				Key:     intake.Scale,
				Text:    fmt.Sprintf("Row %d says %.80q. Are the amounts to be multiplied?", row.Number, cell.Text),
				Choices: []intake.Choice{{Value: "1", Label: "No, take them as written"}, {Value: factor, Label: "Yes, every amount by " + factor}},
			})
			for _, field := range intake.Fields() {
				if answer == factor && isMoney(field) {
					r.scales[field] = scale
				}
			}
			return
		}
	}
}

// scaleIn returns the power of ten that a sentence names as a unit, which "a 2 million job" does not.
func scaleIn(sentence string) int {
	words := grid.Words(strings.NewReplacer("'000", " thousands ", "’000", " thousands ").Replace(sentence))
	for i, word := range words {
		if len(word) > 2 && !unicode.IsDigit(rune(word[0])) && power(word) > 0 && (i == 0 || !isFigure(grid.TextCell(words[i-1]))) {
			return power(word)
		}
	}
	return 0
}
