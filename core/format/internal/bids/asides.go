package bids

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// unitsIn returns the units that a sentence names for figures at large: "in weeks" does, and "valid for 4 weeks" does not.
func unitsIn(sentence string) (found notation.Measure) {
	const longest = 600
	words := vocabulary.Split(sentence[:min(len(sentence), longest)])
	for i := 0; i < len(words); {
		// A run of terms of measure is read as one.
		end := i
		for {
			_, length := notation.Term(words[end:])
			if end < len(words)-1 && length == 0 && words[end].IsNumber() && words[end+1].Text == "%" {
				length = 1
			}
			if end += length; length == 0 {
				break
			}
		}
		if end == i {
			i++
			continue
		}
		found = found.Over(meant(words, i, end))
		i = end
	}
	return found
}

// meant reads a run of terms, but for what belongs to a number or is too short to trust among other words.
func meant(words []vocabulary.Word, first, end int) notation.Measure {
	var kept []vocabulary.Word
	for i := first; i < end; {
		senses, length := notation.Term(words[i:end])
		length = max(1, length)
		word := words[i]
		m := notation.MeasureOfWords(words[i : i+length])
		counted := i > 0 && words[i-1].IsNumber() && words[i-1].Text != "000"
		numbers := i+length < len(words) && words[i+length].IsNumber() && m.Time != 0
		besideSign := i > 0 && notation.Currencies(words[i-1].Text) != nil || i+1 < len(words) && notation.Currencies(words[i+1].Text) != nil
		short := length == 1 && len(word.Text) < 3 && word.Text[0] < 0x80 && (m.Time != 0 || m.Power != 0 || m.Currency != "" && word.Text != "$")
		switch {
		case m.Time != 0 && (counted || numbers), m.Power != 0 && counted:
		case m.Power != 0 && word.IsNumber() && (word.Text == "000" && i > 0 && words[i-1].IsNumber() || word.Text != "000" && !word.Bracketed && (i == 0 || words[i-1].Text != "in")):
		case short && !word.Bracketed && (m.Power == 0 || !besideSign) && (m.Time == 0 || len(word.Text) < 2 || i == 0 || words[i-1].Text != "in"):
		case m.Power != 0 && slices.Contains([]string{"mill", "lac", "mio"}, word.Text) && !besideSign && (i == 0 || words[i-1].Text != "in"), len(senses) == 0 && !word.IsNumber():
		default:
			kept = append(kept, words[i:i+length]...)
		}
		i += length
	}
	return notation.MeasureOfWords(kept)
}

// statedUnits is what the titles of a sheet say of all its durations and all its amounts.
type statedUnits struct{ days, money notation.Measure }

// scope is what a title speaks for: its sheet or, where the title is the name of a section, the lines of that name.
type scope struct{ sheet, name string }

func (r *reader) stated(l *layout.Line) statedUnits {
	if len(r.titles) == 0 {
		return statedUnits{}
	}
	said := r.titles[scope{sheet: l.View.Sheet.Name}]
	for _, name := range l.Names {
		own := r.titles[scope{l.View.Sheet.Name, name}]
		said = statedUnits{own.days.Over(said.days), own.money.Over(said.money)}
	}
	return said
}

// readAsides looks in titles, footnotes and remarks for units that the headings leave out.
func (r *reader) readAsides(lines []*line) {
	if r.exported {
		return
	}
	units := map[string]notation.Measure{}
	var sheets []string
	for _, v := range r.layout.Views {
		sheets = append(sheets, v.Sheet.Name)
	}
	sheets = slices.Compact(sheets)
	names := map[string]bool{}
	for _, l := range lines {
		for _, name := range l.Names {
			names[name] = true
		}
	}
	notes := slices.DeleteFunc(slices.Clone(r.layout.Notes), func(at cells.Ref) bool { return !speaksOfFigures(at.Text) })
	for _, at := range slices.Concat(r.layout.Asides, notes) {
		m := cached(units, at.Text, unitsIn)
		switch {
		case m == notation.Measure{}:
		case !slices.Contains(sheets, at.Sheet):
			for _, sheet := range sheets {
				r.readAside(at, scope{sheet: sheet}, m)
			}
		case names[at.Text] && at.Text != at.Sheet:
			r.readAside(at, scope{at.Sheet, at.Text}, m)
		default:
			r.readAside(at, scope{sheet: at.Sheet}, m)
		}
	}
	r.spreadTitles()
	r.readRemarks(lines)
	r.doubtRates(lines)
	r.doubtCurrency(lines)
	r.checkCovered()
}

func (r *reader) readAside(at cells.Ref, over scope, m notation.Measure) {
	var days *layout.Column
	var costed, scaled, rated bool
	for _, v := range r.layout.Views {
		if v.Sheet.Name == over.sheet {
			days, rated = cmp.Or(days, v.Of[heading.Days]), rated || len(v.Checks) > 0
			for _, c := range v.Costs {
				costed, scaled, rated = true, scaled || c.Measure.Power > 0 || v.Shifted(c), rated || c.Role == heading.Rate
			}
		}
	}
	stated := r.titles[over]
	if m.Power > 0 && costed && !scaled && r.askScale(at, m.Power) {
		stated.money.Power, stated.money.Currency = m.Power, m.Currency
	}
	if m.Power == 0 && len(m.Currency) > 1 && subject(at.Text).Money() {
		stated.money.Currency = m.Currency
	}
	if days != nil && (m.Time > notation.Day || m.Effort && m.Time != 0) && r.askPeriod(at, m, days) {
		stated.days = notation.Measure{Time: m.Time, Effort: m.Effort}
	}
	if m.Tax == notation.Gross {
		stated.money.Tax, stated.money.TaxPercent = m.Tax, m.TaxPercent
		r.tax(at, m)
	}
	if stated != r.titles[over] {
		r.titles[over] = stated
		r.Mark(at, intake.MarkOther)
	}
	switch role := subject(at.Text); {
	case role.Money() && (m.PerQuantity || m.Per != 0) && !rated:
		r.doubtWord(at, at.Text)
	case (role == heading.Penalty || role == heading.Idle) && m.Per > notation.Day && r.layout.Views[0].Of[role] != nil:
		prompt := phrase.New("Row %d says %.80q. Does that hold for the table?", at.Row, at.Text)
		if r.Doubt(at, key.Penalties, prompt, cells.Choice("as-said", phrase.New("Yes")), cells.Choice("days", phrase.New("No"))) == "as-said" {
			r.statedPer[role] = m.Per
		}
	}
}

// spreadTitles asks whether what one sheet's title says holds for the sheets that say nothing.
func (r *reader) spreadTitles() {
	whole := slices.DeleteFunc(slices.Clone(r.layout.Views), func(v *layout.View) bool { return !v.HasDays() || len(v.Costs) == 0 })
	titled := slices.IndexFunc(whole, func(v *layout.View) bool {
		said := r.titles[scope{sheet: v.Sheet.Name}]
		said.money.Currency = "" // which holds for bare amounts anyway
		return said != statedUnits{}
	})
	for _, v := range whole {
		if _, has := r.titles[scope{sheet: v.Sheet.Name}]; has || titled < 0 {
			continue
		}
		name := whole[titled].Sheet.Name
		prompt := phrase.New("Sheet %.40q names its units in a title, and %.40q does not. Are they the same there?", name, v.Sheet.Name)
		if r.Doubt(cells.Ref{Column: -1}, key.Titles, prompt, cells.Choice("own", phrase.New("No")), cells.Choice("all", phrase.New("Yes"))) == "all" {
			r.titles[scope{sheet: v.Sheet.Name}] = r.titles[scope{sheet: name}]
		}
	}
}

// subject returns the role that a sentence opens by speaking of, as "All prices are per m2" does.
func subject(sentence string) heading.Role {
	words := grid.Words(sentence)
	for i := range min(len(words), 3) {
		for end := min(len(words), i+2); end > i; end-- {
			if h := heading.Read(strings.Join(words[i:end], " ")); h.Rank > heading.Guess {
				return h.Role
			}
		}
	}
	return 0
}

// speaksOfFigures reports whether a sentence opens by speaking of amounts or durations, perhaps after a label such as "Note:".
func speaksOfFigures(sentence string) bool {
	_, said, _ := strings.Cut(sentence, ":")
	return slices.ContainsFunc([]heading.Role{subject(sentence), subject(said)}, func(role heading.Role) bool {
		return role == heading.Cost || role == heading.Price || role == heading.Days
	})
}

func (r *reader) askScale(at cells.Ref, power int) bool {
	factor := fmt.Sprintf("%.0f", math.Pow10(power))
	yes, no := cells.Choice(factor, phrase.New("Yes, every amount by %s", factor)), cells.Choice("1", phrase.New("No, take them as written"))
	return r.Doubt(at, intake.Scale, phrase.New("Row %d says %.80q. Are the amounts to be multiplied?", at.Row, at.Text), yes, no) != "1"
}

// askPeriod asks unless the heading of the days has its own unit, which a title can only narrow, as to calendar days.
func (r *reader) askPeriod(at cells.Ref, m notation.Measure, days *layout.Column) bool {
	if own := days.Measure; own.Time > notation.Day || own.Time == notation.Day && m.Time != notation.CalendarDay && !m.Effort {
		return false
	}
	yes, no := cells.Choice("as-said", phrase.New("Yes")), cells.Choice("days", phrase.New("No, they are working days"))
	return r.Doubt(at, key.Durations, phrase.New("Row %d says %.80q. Is that the unit of the durations?", at.Row, at.Text), yes, no) == "as-said"
}

// doubtRates asks about costs that stay the same while the quantities differ, as rates do.
func (r *reader) doubtRates(lines []*line) {
	type quote struct{ trade, bidder string }
	first, same, differing := map[quote]*line{}, 0, 0
	for _, l := range lines {
		if !l.bid || l.View.Of[heading.Quantity] == nil || l.usesQuantity() || len(l.View.Costs) != 1 || len(l.View.Checks) > 0 {
			continue
		}
		k := quote{l.Names[layout.Trade], l.Names[layout.Bidder]}
		if other := first[k]; other == nil {
			first[k] = l
		} else if other.Of(heading.Quantity).Text != l.Of(heading.Quantity).Text {
			if differing++; other.cost == l.cost {
				same++
			}
		}
	}
	if same < 2 || same < differing {
		return
	}
	v := lines[0].View
	if v.Of[heading.Quantity] == nil || len(v.Costs) == 0 || v.Of[heading.Quantity].Rank < heading.Synonym {
		return
	}
	at := v.Head(v.Costs[0])
	prompt := phrase.New("The amounts under %s stay the same where the quantities differ. Are they rates?", at)
	if r.Doubt(at, key.Rates, prompt, cells.Choice("multiply", phrase.New("Multiply them by the quantity")), cells.Choice("ignore", phrase.New("Take the figures as written"))) == "multiply" {
		for _, v := range r.layout.Views {
			for _, c := range v.Costs {
				c.Measure.PerQuantity = true
			}
		}
	}
}

// checkCovered refuses a value that lies under a merged cell in a column that is read.
func (r *reader) checkCovered() {
	for _, v := range r.layout.Views {
		for _, covered := range v.Sheet.Covered {
			if covered.Row > v.HeaderRow && covered.Column < len(v.Columns) && v.Uses(v.Columns[covered.Column]) && covered.Kind != grid.Text {
				at := cells.Ref{Cell: covered.Cell, Sheet: v.Sheet.Name, Row: covered.Row, Column: covered.Column, Heading: v.Columns[covered.Column].Title}
				r.Fail(at, phrase.New("this value is hidden under a merged cell; unmerge the cells and check it"))
			}
		}
	}
}
