// Package heading reads one heading of a bid table: what the column holds, in what unit, and for whom.
package heading

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/vocabulary"
)

// Heading is what a heading says.
type Heading struct {
	Role Role
	Rank Rank
	// Second is another role that the heading has, as "Lot" is a trade in French.
	Second  Role
	Measure notation.Measure
	// Label is what is left of the text, as "Norvik" is of "Norvik cost (£)".
	Label string
	// Revised marks a later figure, and Partial one for some of the cost only.
	Revised, Partial bool
}

// term is one or more words of a heading, with one meaning.
type term struct {
	words        []vocabulary.Word
	role, second Role
	rank         Rank
	measure      bool
}

func (t term) known() bool { return t.role != 0 || t.measure }

func terms(words []vocabulary.Word) (all []term) {
	for per := false; len(words) > 0; {
		meanings, asRole := vocabulary.Heading(words)
		senses, asMeasure := notation.Term(words)
		t := term{words: words[:max(1, asRole, asMeasure)], measure: asMeasure > 0 && asMeasure >= asRole}
		if asRole > 0 && asRole >= asMeasure && (!per || !t.measure) {
			t.role, t.rank = meaning(meanings[0])
			for _, other := range meanings[1:] {
				if role, _ := meaning(other); role != t.role && t.second == 0 {
					t.second = role
				}
			}
		}
		words = words[len(t.words):]
		wasPer := per
		switch per = t.measure && slices.Equal(senses, []vocabulary.Sense{"per"}); {
		case per && len(words) > 0 && (t.words[0].Bracketed || len(all) > 0 && all[len(all)-1].known() && t.words[0].Text != "a" || (len(all) == 0 || all[len(all)-1].known()) && isMeasure(words)),
			per && t.words[0].Text != "a" && len(words) == 1 && notation.MeasureOfWords(words).Time != 0 && len(t.words[0].Text) > 1:
			t.role = 0
		case per:
			t.measure, per = false, false // as in "Bid A" and "Pro Build"
		case t.role == Part:
			t.measure = false
		case wasPer:
			t.role, t.measure = 0, true // whatever it is paid for
		case !t.known() && t.words[0].IsNumber() && len(words) > 0 && words[0].Text == "%":
			t.measure = true
		}
		all = append(all, t)
	}
	return all
}

func isMeasure(words []vocabulary.Word) bool {
	_, length := notation.Term(words)
	return length > 0
}

// Read returns what a heading says.
func Read(text string) Heading {
	const longest = 150
	if len(text) > longest {
		return Heading{Label: text}
	}
	all := terms(vocabulary.Split(text))
	if h, whole := understood(all); whole {
		return h
	}
	return labelled(text, all)
}

// Lettered is Read for a table whose bidders are letters, where "Cost D" is not in days.
func Lettered(text string) Heading {
	fields := strings.Fields(text)
	for _, i := range []int{len(fields) - 1, 0} {
		if len(fields) > 1 && len(fields[i]) == 1 && grid.ColumnOf(fields[i]) >= 0 {
			if h := Read(strings.Join(slices.Delete(slices.Clone(fields), i, i+1), " ")); h.Role > Mode && h.Label == "" {
				h.Label = fields[i]
				return h
			}
		}
	}
	return Read(text)
}

// understood reads a heading that has no unknown word outside brackets.
func understood(all []term) (h Heading, whole bool) {
	var outside, inside []term
	var measure []vocabulary.Word
	for _, t := range all {
		switch bracketed := t.words[0].Bracketed; {
		case !t.known() && !bracketed:
			return h, false
		case t.role != 0 && bracketed:
			inside = append(inside, t)
		case t.role != 0:
			outside = append(outside, t)
		}
		if t.measure || t.role == 0 {
			measure = append(measure, t.words...)
		}
	}
	h.Measure = notation.MeasureOfWords(measure)
	if len(outside) == 0 {
		outside, inside = inside, nil
	}
	h.take(outside)
	for _, t := range inside {
		h.qualify(t)
	}
	if h.Rank == Synonym && len(outside) == 1 && all[0].role == 0 && !all[0].words[0].Bracketed {
		h.Rank = Loose // "Agreed cost" gives way to "Cost"
	}
	h.byMeasure()
	return h, true
}

// take finds the role among the terms that have one.
func (h *Heading) take(roles []term) {
	// "No." and "date" mean nothing beside another word.
	weak := func(t term) bool { return t.role == Other && t.rank == Loose }
	if sure := slices.DeleteFunc(slices.Clone(roles), weak); len(sure) == 1 && sure[0].role == Cost && weak(roles[len(roles)-1]) {
		roles = roles[len(roles)-1:] // "Quote no." is no amount
	} else if len(sure) > 0 || h.Measure.Time != 0 {
		roles = sure
	}
	has := func(role Role) bool { return slices.ContainsFunc(roles, func(t term) bool { return t.role == role }) }
	h.Revised, h.Partial = has(Revised), has(Part)
	for _, t := range roles {
		// A filler such as "site" has its role only when it stands alone.
		if t.role > h.Role && (len(roles) == 1 || t.role != Revised && (t.role != Other || !t.measure)) {
			h.Role, h.Rank, h.Second = t.role, t.rank, t.second
		}
	}
	if len(roles) == 1 {
		if exact := h.Role.Field().Heading(); exact != "" && strings.TrimSuffix(vocabulary.Join(vocabulary.Split(exact)), "perday") == strings.TrimSuffix(vocabulary.Join(roles[0].words), "perday") {
			h.Rank = Exact
		}
		return
	}
	h.Rank, h.Second = min(h.Rank, Loose), 0
	switch {
	case h.Role == Price && has(Mode):
		h.Role = Cost
	case h.Role == Days && h.Partial:
		h.Measure.Effort = true
	case h.Role == Quantity && has(Cost):
		h.Role = Cost
	}
}

// qualify applies a word in brackets, as in "Cost (labour)".
func (h *Heading) qualify(t term) {
	switch {
	case h.Role == Cost && (t.role == Part || t.role == Rate):
		h.Role, h.Partial = t.role, t.role == Part
	case t.role == Revised:
		h.Revised = true
	case t.role == Other && !t.measure:
		h.Rank = min(h.Rank, Loose)
	}
}

// byMeasure lets the unit settle the role.
func (h *Heading) byMeasure() {
	m := h.Measure
	money := m.Currency != "" || m.Power > 0 || m.Tax == notation.Net || m.Tax == notation.Gross
	switch {
	case m.Tax == notation.TaxItself && (h.Role == 0 || h.Role.Money()):
		h.Role, h.Rank = Other, Synonym
	case h.Role == 0 && money && m.Time == 0:
		h.Role = Cost
	case h.Role == 0 && m.Time != 0, h.Role == Part && m.Time != 0:
		h.Role, h.Measure.Effort = Days, m.Effort || h.Partial
	case h.Role == 0 && m.Quantity && m.Per != 0, h.Role == Quantity && m.Per != 0:
		h.Role, h.Rank = Output, Loose
	case h.Role == 0 && m.Quantity:
		h.Role = Quantity
	case h.Role == Mode && money:
		h.Role, h.Rank = Cost, Loose
	case h.Role == Price && m.PerQuantity:
		h.Role = Rate
	case h.Role == Cost && m.Time != 0 && !money && h.Rank == Loose:
		h.Role = Days // as in "Total weeks"
	case h.Role == Rate && m.Time == notation.Day:
		h.Measure.Time, h.Measure.Per = 0, notation.Day
	case h.Role == Idle && m.Time != 0 && h.Rank == Loose && !money:
		h.Role = Other // "Idle days" is no cost
	}
}

// labelled takes the known terms off both ends of a heading, and leaves the rest as its label.
func labelled(text string, all []term) Heading {
	var taken []term
	var found Role
	var bracketed bool
	fits := func(t term) bool {
		switch {
		case t.role == Other && t.rank == Loose && t.measure, t.role == 0 && t.measure:
			return found == 0 || len(t.words) > 1 || len(t.words[0].Text) > 1 || t.words[0].Text == "$" || t.words[0].Bracketed
		case t.role == 0, t.role == Other, t.role.Names(), t.role == Description, t.role == Revised:
			return false
		case found == 0:
			found, bracketed = t.role, t.words[0].Bracketed
			return true
		case bracketed && !t.words[0].Bracketed && (t.role == found || t.second == found || t.role == Lag || t.role == Part && found == Cost):
			bracketed = false // as in "Ash duration (days)"
			return true
		}
		return found == Cost && (t.role == Part || t.role == Cost) || t.words[0].Bracketed
	}
	first, end := 0, len(all)
	for ; fits(all[end-1]); end-- {
		taken = slices.Insert(taken, 0, all[end-1])
	}
	// A firm's name may open with a known word, so the front counts only if the end says nothing.
	if found == 0 || all[end].words[0].Bracketed {
		for ; first < end && fits(all[first]); first++ {
			taken = slices.Insert(taken, first, all[first])
		}
	}
	h, _ := understood(taken)
	if h.Role == 0 {
		return named(text, all)
	}
	from, to := 0, len(text)
	if first > 0 {
		from = all[first].words[0].Start
	}
	if end < len(all) {
		to = all[end].words[0].Start
	}
	h.Label, h.Rank = strings.Trim(text[from:to], " -–—:_,([|/"), Guess
	if h.Label != "" && !strings.Contains(h.Label, "(") {
		h.Label = strings.TrimSuffix(h.Label, ")")
	}
	return h
}

// named guesses at a heading such as "Bidder 2", or "Architect's phone".
func named(text string, all []term) Heading {
	for _, i := range []int{0, len(all) - 1} {
		if t := all[i]; t.role.Names() || t.role >= Status && t.rank > Loose {
			return Heading{Role: t.role, Label: strings.Trim(text[:t.words[0].Start]+text[t.words[len(t.words)-1].End:], " ._-#")}
		}
	}
	return Heading{Label: text, Measure: notation.Measure{Per: notation.MeasureOf(text).Per}}
}
