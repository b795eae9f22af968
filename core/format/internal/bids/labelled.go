package bids

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// The verdicts on a row that may be no bid.
const (
	keep   = "keep"
	leave  = "leave"
	aTotal = "total"
)

// labelled is a row, and what its table knows of names.
type labelled struct {
	*line
	*bidNames
	written [3]string
}

// bidNames holds the names of the rows that surely are bids.
type bidNames struct {
	r *reader
	// ofBids holds them as written, and keys by grid.Key.
	ofBids, keys, totals map[string]bool
}

var labelledRules = rule.Table[labelled]{
	{Name: "Crewflow wrote it", Holds: func(l labelled) bool { return l.r.exported && l.whole() }, Verdict: keep},
	{Name: "its trade is a total", Holds: func(l labelled) bool { return l.isTotal(l.written[layout.Trade]) }, Verdict: aTotal},
	{Name: "its unit is a total", Holds: labelled.totalUnit, Verdict: aTotal},
	{Name: "no names, and a total's label elsewhere", Holds: labelled.totalElsewhere, Verdict: aTotal},
	{Name: "a total's label, and not all that a bid has", Holds: labelled.partialTotal, Verdict: aTotal},
	{Name: "a bid, or no amount", Holds: func(l labelled) bool { return !l.bid || l.hasDays() || l.r.exported || !l.stray() }, Verdict: keep},
	{Name: "tax or a contingency", Holds: labelled.extra, Verdict: leave},
	{Name: "a work that lacks its days", Holds: labelled.work, Verdict: keep},
	{Name: "some other amount", Holds: rule.Otherwise[labelled], Verdict: leave, Asks: labelled.ask},
}

// dropLabelled drops the rows that their labels show to be totals, or amounts added at the foot.
func (r *reader) dropLabelled(lines []*line) []*line {
	known := &bidNames{r, map[string]bool{}, map[string]bool{}, map[string]bool{}}
	for _, l := range lines {
		if !l.bid || !l.hasDays() && (!r.untimed || l.unnamed(layout.Trade) || r.label(l.Names[layout.Trade]).Mentions(vocabulary.Total)) {
			continue
		}
		for _, name := range l.Names {
			if !known.ofBids[name] {
				known.ofBids[name], known.keys[grid.Key(name)] = true, true
			}
		}
	}
	return slices.DeleteFunc(lines, func(l *line) bool {
		verdict := labelledRules.Decide(r.Log, labelled{l, known, l.written()})
		switch verdict {
		case aTotal:
			r.tell(l, asTotal)
		case leave:
			r.tell(l, asExtra)
		}
		return verdict != keep
	})
}

// isTotal reports whether a text is the label of a total: "Subtotal", "Plot total" or "Total Walls", but not "Total Roofing Ltd".
func (n *bidNames) isTotal(text string) bool {
	if n.r.Exact {
		return grid.IsTotal(text)
	}
	label := n.r.label(text)
	if label.Is(vocabulary.Total) || !label.Mentions(vocabulary.Total) {
		return label.Is(vocabulary.Total)
	}
	return cached(n.totals, text, func(text string) bool {
		labels := func(word string) bool { return n.r.label(word).Is(vocabulary.Total) || word == "-" }
		rest := strings.Join(slices.DeleteFunc(strings.Fields(text), labels), " ")
		h := heading.Read(rest)
		return h.Label == "" && h.Role != heading.Part || n.keys[grid.Key(strings.Trim(rest, ":"))]
	})
}

func (l *line) whole() bool { return !l.unnamed(layout.Unit) && !l.unnamed(layout.Trade) }

func (l labelled) totalUnit() bool { return l.r.label(l.written[layout.Unit]).Is(vocabulary.Total) }

func (l labelled) totalElsewhere() bool {
	return l.written == [3]string{} && slices.ContainsFunc(l.Cells, func(cell grid.Cell) bool { return l.isTotal(cell.Text) })
}

// partialTotal leaves to arithmetic a row that has all that a bid has: "Total" may be a firm, or a unit with works of its own.
func (l labelled) partialTotal() bool {
	if !slices.ContainsFunc(l.written[:], func(name string) bool { return l.r.label(name).Mentions(vocabulary.Total) }) {
		return !l.whole() && slices.ContainsFunc(l.written[:], l.isTotal)
	}
	if l.bid && !l.hasDays() && l.View.HasDays() && (!l.r.Timed || !l.whole()) {
		return true
	}
	timed := l.hasDays() || !l.View.HasDays() || l.r.Timed
	firm := l.written[layout.Bidder]
	ofFirm := l.isTotal(firm) && (l.r.label(firm).Is(vocabulary.Total) || !timed || l.unnamed(layout.Trade) || l.Names[layout.Trade] == "")
	complete := l.whole() && timed && l.View.NameColumn(layout.Trade) != nil
	return !complete && (l.isTotal(l.written[layout.Unit]) || ofFirm)
}

func (l labelled) strange() bool {
	return slices.ContainsFunc(l.written[:layout.Bidder], func(name string) bool { return name != "" && !l.ofBids[name] })
}

// stray reports whether an amount with no days is for no known work. Where no row has days, only its label can say so.
func (l labelled) stray() bool {
	if l.cost == 0 && l.first().Kind != grid.Percent {
		return false
	}
	if !l.View.HasDays() {
		label := l.r.label(strings.Join(l.written[:], " "))
		unpriced := l.View.NameColumn(layout.Trade) == nil && l.r.untimed && heading.Read(l.written[layout.Unit]).Role == heading.Part
		return label.Is(vocabulary.Extra) || l.r.untimed && label.Mentions(vocabulary.Discount) || unpriced
	}
	return l.strange() || l.written == [3]string{}
}

// extra is certain only of tax where no row has days, since preliminaries may then be a trade.
func (l labelled) extra() bool {
	text := l.quote().Text
	label := l.r.label(text)
	if l.r.untimed && unitsIn(text).Tax == 0 {
		return false
	}
	return label.Mentions(vocabulary.Extra, vocabulary.Summary, vocabulary.Benchmark) && !label.Mentions(vocabulary.Discount)
}

func (l labelled) work() bool {
	return !l.r.untimed && (!l.strange() || l.whole() && !l.r.label(l.quote().Text).Mentions(vocabulary.Discount))
}

func (l labelled) ask() cells.Doubt {
	d := cells.Doubt{At: l.first(), Key: key.ExtraRows, Choices: []intake.Choice{leaveOut()}}
	d.Prompt = phrase.New("%s has an amount but no days, so it is no bid. If it changes the bids, work it into them first.", l.quote())
	if l.r.untimed {
		d.Prompt = phrase.New("%s seems to be no price for a work. If it changes the bids, work it into them first.", l.quote())
		d.Choices = append(d.Choices, keepAsBids())
	}
	return d
}
