package bids

import (
	"cmp"
	"fmt"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// who tells bidders apart, by every column that names one.
func (l *line) who() string {
	who := l.Names[layout.Bidder]
	for _, c := range l.View.Rivals {
		who += "\n" + l.At(c).Text
	}
	return who
}

// what tells a bidder's lines for one work apart.
func (l *line) what(columns []*layout.Column) (what string) {
	for _, c := range columns {
		what += grid.Key(l.At(c).Text) + "\n"
	}
	return what
}

// findVisits asks about a trade that comes back to a unit after another, which makes two works and not two bids.
func (r *reader) findVisits(lines []*line) {
	for len(lines) > 0 && !r.exported && !r.Asked(intake.BlankNames) {
		end := 1
		for end < len(lines) && lines[end].unitName() == lines[0].unitName() && lines[end].Section == lines[0].Section {
			end++
		}
		r.findReturns(lines[:end])
		lines = lines[end:]
	}
}

func (r *reader) findReturns(run []*line) {
	type stay struct {
		view       *layout.View
		trade, who string
	}
	// A stay is a trade's rows in a row; those of other bidders do not end it.
	stays, last, visit := map[stay]int{}, map[stay]string{}, map[*line]int{}
	returns := false
	for _, l := range run {
		if !l.bid || l.View.NameColumn(layout.Trade) == nil {
			continue
		}
		k := stay{l.View, l.Names[layout.Trade], l.who()}
		if bidder := (stay{view: l.View}); last[bidder] != k.trade+"\n" || stays[k] == 0 {
			last[bidder] = k.trade + "\n"
			if stays[k]++; stays[k] > 1 {
				returns = true
			}
		}
		if stays[k] > 1 {
			visit[l] = stays[k]
		}
	}
	// Where every trade comes round again, the rows are a second set of bids.
	once := false
	for _, count := range stays {
		once = once || count == 1
	}
	if !returns || !once {
		return
	}
	for _, l := range run {
		if visit[l] == 0 {
			continue
		}
		prompt := phrase.New("%s comes again in row %d, after another trade. What is it?", cells.WorkName(l.unitName(), l.Names[layout.Trade]), l.Number)
		answer := r.Doubt(l.At(l.View.NameColumn(layout.Trade)), key.Returns, prompt,
			cells.Choice("visits", phrase.New("A second visit, and so a work of its own")), cells.Choice("alternatives", phrase.New("Alternatives: one of them is chosen")))
		if answer == "visits" {
			l.Names[layout.Trade] = fmt.Sprintf("%s (%d)", l.Names[layout.Trade], visit[l])
		}
	}
}

// settleRepeats returns a work's bids, and asks whether one bidder's several lines are alternatives or parts.
func (r *reader) settleRepeats(w *work) []offer {
	if r.exported || len(w.offers) < 2 {
		return w.offers
	}
	var kept []offer
	numbers := map[string]int{}
	for _, o := range w.offers {
		who := o.line.who()
		at, repeated := numbers[who]
		if !repeated || o.Days == 0 {
			numbers[who], kept = len(kept), append(kept, o)
			continue
		}
		switch before := &kept[at]; repeatRules.Decide(r.Log, repeat{r, *before, o}) {
		case asParts:
			before.Cost = cents(before.Cost + o.Cost)
			if !o.Standard && o.line.View.FormDays() == nil {
				before.Days += o.Days
			}
		case asRevisions:
			r.tell(before.line, asWithdrawn)
			*before = o
		default:
			if o.Name != "" && o.line.what(o.line.View.Details) == before.line.what(before.line.View.Details) || o.Mode == before.Mode {
				r.Note(phrase.New("Row %d repeats the bid in row %d; both were kept as modes.", o.line.Number, before.line.Number))
			}
			kept = append(kept, o)
		}
	}
	return kept
}

// repeat is two rows of one bidder for one work.
type repeat struct {
	*reader
	first, second offer
}

const (
	asParts        = "parts"
	asAlternatives = "alternatives"
	asRevisions    = "last"
)

var repeatRules = rule.Table[repeat]{
	{Name: "side by side in one row", Holds: repeat.sideBySide, Verdict: asAlternatives},
	{Name: "the user has said", Holds: repeat.answered, Verdict: asParts, Asks: repeat.ask},
	{Name: "of another revision", Holds: repeat.revised, Verdict: asRevisions, Asks: repeat.ask},
	{Name: "money traded for time", Holds: repeat.traded, Verdict: asAlternatives},
	{Name: "the same row twice", Holds: func(p repeat) bool { return p.first.Mode == p.second.Mode && !p.described() }, Verdict: asAlternatives},
	{Name: "each has its own description", Holds: repeat.described, Verdict: asParts, Asks: repeat.ask},
	{Name: "a firm's two close figures", Holds: func(p repeat) bool { return p.first.Name != "" && p.spread() < 1.3 }, Verdict: asRevisions, Asks: repeat.ask},
	{Name: "bids with no names", Holds: repeat.anonymous, Verdict: asAlternatives},
	{Name: "unlike figures", Holds: rule.Otherwise[repeat], Verdict: asParts, Asks: repeat.ask},
}

func (p repeat) sideBySide() bool { return p.first.line.Row == p.second.line.Row }

func (p repeat) spread() float64 {
	return max(p.first.Cost, p.second.Cost) / max(min(p.first.Cost, p.second.Cost), 1e-9)
}

func (p repeat) differ(columns func(*layout.View) []*layout.Column) bool {
	a, b := p.first.line, p.second.line
	return a.what(columns(a.View)) != b.what(columns(b.View))
}

func (p repeat) described() bool {
	return p.differ(func(v *layout.View) []*layout.Column { return v.Details })
}

func (p repeat) remarked() bool {
	return p.differ(func(v *layout.View) []*layout.Column { return v.Remarks })
}

func (p repeat) answered() bool {
	return p.Answers[key.Repeats] != "" && (p.described() || p.first.Name != "")
}

func (p repeat) revised() bool {
	b := p.second.line
	said := p.remarked() && p.label(b.what(b.View.Remarks)).Mentions(vocabulary.Version) && p.first.Name != ""
	return said || p.differ(func(v *layout.View) []*layout.Column { return v.Versions })
}

func (p repeat) traded() bool {
	return float64(p.first.Days-p.second.Days)*(p.first.Cost-p.second.Cost) < 0 && p.spread() < 1.75
}

// anonymous rows with no days have nothing to trade, so they are alternatives only if they are close.
func (p repeat) anonymous() bool {
	return p.first.Name == "" && (p.spread() < 2 || !p.remarked() && !p.first.Standard)
}

func (p repeat) ask() cells.Doubt {
	a, b := p.first.line, p.second.line
	work := cells.WorkName(a.unitName(), a.Names[layout.Trade])
	return cells.Doubt{
		At: b.first(), Key: key.Repeats,
		Prompt: phrase.New("Rows %d and %d are both for %s, and name no different bidder. What are such rows?", a.Number, b.Number, work),
		Choices: []intake.Choice{
			cells.Choice(asParts, phrase.New("Parts of one work: add up their days and costs")),
			cells.Choice(asAlternatives, phrase.New("Alternatives: one of them is chosen")),
			cells.Choice(asRevisions, phrase.New("Revisions: the last one counts")),
		},
	}
}

// doubtOutliers asks about days that look like money, and keeps a work's cheapest and dearest bid for doubtSpans.
func (r *reader) doubtOutliers(offers []offer) {
	const (
		// A handful of bids is no ground to call one odd.
		leastWorks = 4
		longWork   = 2000
	)
	if r.exported || len(r.works) < leastWorks || len(offers) == 0 {
		return
	}
	priced := slices.DeleteFunc(slices.Clone(offers), func(o offer) bool { return o.Cost == 0 })
	for _, o := range priced {
		if o.Days > longWork && float64(o.Days) > o.Cost {
			at := o.line.dayCells()[0]
			r.confirm(at, key.LongWorks, phrase.New("%s is %d working days, more than its cost. Correct it, or confirm it.", at, o.Days))
		}
	}
	if len(priced) < 2 {
		return
	}
	byCost := func(a, b offer) int { return cmp.Compare(a.Cost, b.Cost) }
	r.spans = append(r.spans, [2]offer{slices.MinFunc(priced, byCost), slices.MaxFunc(priced, byCost)})
}

// doubtSpans asks about bids for one work that are out of all proportion. Where the bids for the
// other works are as close as real ones are, a lost digit is enough.
func (r *reader) doubtSpans() {
	const usual, slip, absurd = 2, 7, 200
	factor := float64(slip)
	if slices.ContainsFunc(r.spans, func(s [2]offer) bool { return s[1].Cost > usual*s[0].Cost && s[1].Cost < slip*s[0].Cost }) {
		factor = absurd
	}
	for _, span := range r.spans {
		if low, high := span[0], span[1]; high.Cost >= factor*low.Cost {
			prompt := phrase.New("%s and %s are bids for one work, and far apart. Correct them, or confirm them.", low.line.first(), high.line.first())
			r.confirm(low.line.first(), key.Outliers, prompt)
		}
	}
}

func (r *reader) modes(w *work) (modes []model.Mode, rows []*grid.Row) {
	offers := r.settleRepeats(w)
	if len(offers) > model.MaxModes || len(w.offers) > mostOffers {
		l := w.offers[model.MaxModes].line
		r.Fail(l.At(l.View.NameColumn(layout.Trade)), phrase.New("%s is past the limit of 20 modes a work", cells.WorkName(l.unitName(), l.Names[layout.Trade])))
		return nil, nil
	}
	r.doubtOutliers(offers)
	for _, o := range offers {
		modes, rows = append(modes, o.Mode), append(rows, o.line.Row)
	}
	return modes, rows
}
