package layout

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/rule"
	"crewflow/core/phrase"
)

// The verdicts on a column of figures that is not read, besides the name of a role.
const (
	ignore = "ignore"
	asCost = "cost"
	asDays = "days"
	add    = "add"
	less   = "less"
)

// spare is a column of figures that is not read.
type spare struct {
	*Column
	v    *View
	cost *Column
	// least, middle and most are its figures as shares of the cost, in the rows that have both.
	least, middle, most float64
	rows                int
}

func (v *View) weigh(c *Column) spare {
	s := spare{Column: c, v: v, cost: cmp.Or(v.Costs...)}
	if s.cost == nil {
		return s
	}
	if ratios := v.ratios(c, s.cost); len(ratios) > 0 {
		s.least, s.middle, s.most, s.rows = ratios[0], ratios[len(ratios)/2], ratios[len(ratios)-1], len(ratios)
	}
	return s
}

var spareRules = rule.Table[spare]{
	{Name: "later days", Holds: spare.laterDays, Verdict: asDays, Asks: spare.askDays},
	optional(heading.Lag), optional(heading.Deadline), optional(heading.Penalty), optional(heading.Idle),
	{Name: "the deadline that a penalty needs", Holds: spare.neededDeadline, Verdict: string(intake.Deadline), Asks: askField(intake.Deadline)},
	{Name: "the penalty that a deadline needs", Holds: spare.neededPenalty, Verdict: string(intake.Penalty), Asks: askField(intake.Penalty)},
	{Name: "a quantity that counts houses", Holds: spare.countingQuantity, Verdict: key.Count, Asks: spare.askCount},
	{Name: "a number for each house type", Holds: spare.mayCount, Verdict: ignore, Asks: spare.askCount},
	{Name: "a price of some other kind", Holds: spare.otherPrice, Verdict: ignore, Asks: spare.askMoney},
	{Name: "no amount for a work", Holds: spare.noAmount, Verdict: ignore},
	{Name: "costs where the cost has none", Holds: spare.fillsGaps, Verdict: add, Asks: spare.askMoney},
	{Name: "never beside a cost", Holds: func(s spare) bool { return s.rows == 0 }, Verdict: ignore},
	{Name: "a discount", Holds: spare.discount, Verdict: less, Asks: spare.askMoney},
	{Name: "what a discount leaves", Holds: func(s spare) bool { return s.Role == heading.Discount }, Verdict: asCost, Asks: spare.askMoney},
	{Name: "the cost again", Holds: func(s spare) bool { return s.least > 0.9999 && s.most < 1.0001 }, Verdict: ignore},
	{Name: "a later or a net cost", Holds: spare.laterCost, Verdict: asCost, Asks: spare.askMoney},
	{Name: "later figures of the size of days", Holds: spare.laterFigures, Verdict: asDays, Asks: spare.askDays},
	{Name: "the cost's breakdown", Holds: spare.breakdown, Verdict: ignore},
	{Name: "a part that the cost leaves out", Holds: spare.part, Verdict: add, Asks: spare.askMoney},
	{Name: "set aside by its heading or by the user", Holds: spare.setAside, Verdict: ignore},
	{Name: "the cost with tax, converted or summed", Holds: spare.derived, Verdict: ignore},
	{Name: "the cost and its parts together", Holds: spare.total, Verdict: asCost, Asks: spare.askMoney},
	{Name: "one more part", Holds: spare.furtherPart, Verdict: add, Asks: spare.askMoney},
	{Name: "an amount", Holds: spare.amount, Verdict: ignore, Asks: spare.askMoney},
}

// optional is the rule for a column of an optional field that has none yet, or an earlier one.
func optional(role heading.Role) rule.Rule[spare] {
	return rule.Rule[spare]{
		Name:    "a likely " + string(role.Field()),
		Holds:   func(s spare) bool { return s.Role == role && (s.v.Of[role] == nil || s.replaces(s.v.Of[role])) },
		Verdict: string(role.Field()), Asks: askField(role.Field()),
	}
}

func (s spare) hidden(c *Column) bool { return s.v.Sheet.ColumnHidden(c.Index) }

func (s spare) replaces(used *Column) bool {
	return used != nil && !used.chosen && (s.Revised || s.hidden(used)) && !s.hidden(s.Column)
}

func (s spare) percent() bool {
	return s.Measure.Percent || s.v.any(s.Column, func(cell grid.Cell) bool { return cell.Kind == grid.Percent })
}

func (s spare) laterDays() bool { return s.Role == heading.Days && s.replaces(s.v.Of[heading.Days]) }

func (s spare) neededDeadline() bool {
	return s.v.Of[heading.Penalty] != nil && s.v.Of[heading.Deadline] == nil && s.v.mayBeDeadline(s.Column)
}

func (s spare) neededPenalty() bool {
	lacking := s.v.Of[heading.Deadline] != nil && s.v.Of[heading.Penalty] == nil
	return lacking && s.Role == 0 && s.Measure.Per != 0 && s.v.ofUnit(s.Column)
}

func (s spare) mayCount() bool { return s.cost != nil && s.v.mayCount(s.Column) }

func (s spare) countingQuantity() bool { return s.Role == heading.Quantity && s.mayCount() }

func (s spare) otherPrice() bool {
	priced := s.Role == heading.Price && s.v.Of[heading.Price] == nil || s.Role == heading.Sale
	return priced && s.rows > 0 && !s.setAside() && !(s.least > 0.9999 && s.most < 1.0001)
}

func (s spare) noAmount() bool {
	amounts := []heading.Role{0, heading.Cost, heading.Part, heading.Discount, heading.Revised}
	return s.cost == nil || s.Measure.Per != 0 || !slices.Contains(amounts, s.Role)
}

func (s spare) fillsGaps() bool {
	return s.Role == heading.Cost && s.Measure.Tax != notation.Gross && s.v.compare(func([]float64) {}, s.Column, s.cost) == 0
}

func (s spare) discount() bool { return s.Role == heading.Discount && (s.percent() || s.middle < 0.5) }

func (s spare) laterCost() bool {
	net := s.most < 1 && s.Measure.Tax == notation.Net && s.cost.Measure.Tax == 0 && s.cost.Rank < heading.Exact
	return s.middle > 0.3 && s.middle < 3 && (s.replaces(s.cost) || net)
}

func (s spare) laterFigures() bool {
	days := s.v.Of[heading.Days]
	return s.replaces(days) && s.Role != heading.Part && s.v.mostly(func(x []float64) bool { return x[0] < 3*x[1] }, s.Column, days)
}

func (s spare) part() bool {
	return s.Role == heading.Part && len(s.v.Checks) == 0 && (s.middle > 0.02 || s.percent() || s.v.holdsMoney(s.Column))
}

func (s spare) breakdown() bool {
	several := len(withRole(s.v.all, heading.Part)) > 1
	return s.part() && s.most < 1 && (several || s.cost.Rank < heading.Exact && s.Rank > heading.Loose) && s.v.partsFit()
}

func (s spare) setAside() bool {
	headed := s.Role == heading.Part || s.Measure.Tax == notation.Gross || s.identifies()
	return headed || s.hidden(s.Column) || s.cost.chosen || !s.numeric()
}

func (s spare) derived() bool {
	scaled := s.rows > 1 && s.most < s.least*1.002 && len(s.v.Costs) == 1 && s.v.Varies(s.Column) && !s.Revised
	return scaled || s.v.runningTotal(s.Column, s.cost) || s.v.Of[heading.Count] != nil && s.Role == heading.Cost
}

func (s spare) total() bool {
	return s.Role == heading.Cost && s.Rank > heading.Guess && s.v.addsUp(s.Column)
}

func (s spare) furtherPart() bool {
	return s.cost.Role == heading.Part && s.Role == 0 && s.middle > 0.01 && s.middle < 100 && !s.v.countsRows(s.Column)
}

func (s spare) amount() bool {
	// One or two rows cannot show that a column only numbers them.
	measures := s.Role == heading.Cost || !s.v.countsRows(s.Column) || s.rows < 3 && s.middle > 0.5 && s.middle < 2
	return s.middle > 0.1 && s.middle < 10 && measures || s.middle < 1 && s.v.holdsMoney(s.Column) || s.v.signed(s.Column)
}

func leaveOut() intake.Choice { return cells.Choice(ignore, phrase.New("Leave it out")) }

func useAsDays() intake.Choice { return cells.Choice(asDays, phrase.New("It is the duration to use")) }

func useAsSale() intake.Choice {
	return cells.Choice("sale", phrase.New("It is the plot's sale price"))
}

func (s spare) ask(choices ...intake.Choice) cells.Doubt {
	return cells.Doubt{
		At: s.v.Head(s.Column), Key: key.Column + grid.Letter(s.Index), Choices: append([]intake.Choice{leaveOut()}, choices...),
		Prompt: phrase.New("Column %s holds figures that could change the bids. What is it?", s.Column),
	}
}

func (s spare) askDays() cells.Doubt { return s.ask(useAsDays()) }

func (s spare) askCount() cells.Doubt {
	return s.ask(cells.Choice(key.Count, phrase.New("It says how many of each are built")))
}

func askField(field intake.Field) func(spare) cells.Doubt {
	return func(s spare) cells.Doubt {
		return s.ask(cells.Choice(string(field), phrase.New("Read it as %q", field.Heading())))
	}
}

func (s spare) askMoney() cells.Doubt {
	choices := []intake.Choice{
		cells.Choice(asCost, phrase.New("It is the cost to use")),
		cells.Choice(add, phrase.New("Add it to the cost")), cells.Choice(less, phrase.New("Take it off the cost")),
	}
	if s.Role == heading.Revised && s.v.Of[heading.Days] != nil {
		choices = append(choices, useAsDays())
	}
	if s.Role == heading.Price {
		choices = append(choices, cells.Choice(string(intake.Price), phrase.New("Read it as %q", intake.Price.Heading())))
	}
	if s.middle > 2 && s.v.ofUnit(s.Column) {
		choices = append(choices, useAsSale())
	}
	return s.ask(choices...)
}
