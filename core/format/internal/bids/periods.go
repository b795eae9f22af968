package bids

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/rule"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// lacksDays reports whether a bid leaves its days to the programme.
func (r *reader) lacksDays(l *line) bool {
	timed := l.timed().View
	if r.daysOnly || r.Exact {
		return false
	}
	if !timed.HasDays() {
		return !slices.ContainsFunc(r.layout.Views, daysApart)
	}
	blank := r.Timed && !slices.ContainsFunc(l.dayCells(), written)
	return r.overall[timed.Of[heading.Days]] || blank
}

func daysApart(v *layout.View) bool { return len(v.Costs) == 0 && v.HasDays() }

// period is a column of days, or a form's field, that is the same for all of a firm's plots.
type period struct {
	*layout.Column
	at   cells.Ref
	days float64
	// merged is set when one cell stands beside several plots.
	merged bool
}

const forEach = "each"

var periodRules = rule.Table[period]{
	{Name: "said to be for each plot", Holds: func(p period) bool { return p.Measure.PerPlot }, Verdict: forEach},
	{Name: "headed as the whole contract's", Holds: period.overall, Asks: period.ask},
	{Name: "too long for one plot", Holds: period.long, Asks: period.ask},
}

func (p period) overall() bool {
	const least = 15
	return p.days >= least && vocabulary.LabelOf(p.Title).Mentions(vocabulary.Overall)
}

// long takes less to be doubted the less surely the heading speaks of one work.
func (p period) long() bool {
	const merged, loose, plain = 30, 60, 100
	field := p.at.Row == p.Row
	return p.merged && p.days >= merged || p.days >= loose && (p.Rank <= heading.Loose || field) || p.days >= plain && p.Rank < heading.Exact
}

func (p period) ask() cells.Doubt {
	return cells.Doubt{
		At: p.at, Key: key.Period,
		Prompt: phrase.New("%s under %.40q is the same for every plot. Is it the time for one plot, or for the whole package?", p.at, p.Title),
		Choices: []intake.Choice{
			cells.Choice(forEach, phrase.New("Each of the plots")),
			cells.Choice("package", phrase.New("The whole package: take the days from the programme")),
		},
	}
}

// doubtPeriods asks about durations that may be those of a whole package.
func (r *reader) doubtPeriods(lines []*line) {
	type quote struct {
		column        *layout.Column
		trade, bidder string
	}
	if r.exported || r.daysOnly {
		return
	}
	var columns []*layout.Column
	first, longest := map[quote]*line{}, map[*layout.Column]period{}
	varies, repeats, merged := map[*layout.Column]bool{}, map[*layout.Column]bool{}, map[*layout.Column]bool{}
	for _, l := range lines {
		c := l.timed().View.Of[heading.Days]
		if !l.bid || c == nil {
			continue
		}
		at, q := l.timed().At(c), quote{c, l.Names[layout.Trade], l.Names[layout.Bidder]}
		if other := first[q]; other != nil {
			varies[c] = varies[c] || other.timed().At(c).Text != at.Text && !at.Blank()
			merged[c] = merged[c] || at.Merged
			repeats[c] = repeats[c] || other.unitName() != l.unitName()
			continue
		}
		if _, known := longest[c]; !known {
			columns = append(columns, c)
		}
		first[q] = l
		if days := r.aboutDays(at, c); days >= longest[c].days {
			longest[c] = period{Column: c, at: at, days: days}
		}
	}
	for _, c := range columns {
		p := longest[c]
		p.merged = merged[c]
		r.overall[c] = repeats[c] && !varies[c] && periodRules.Decide(r.Log, p) == "package"
	}
}

// aboutDays estimates the working days in a cell.
func (r *reader) aboutDays(at cells.Ref, c *layout.Column) float64 {
	value, _ := layout.Estimate(at.Cell)
	_, unit := notation.Number(at.Text)
	days := map[notation.Period]float64{notation.Week: 5, notation.Month: 21, notation.Hour: 0.125, notation.CalendarDay: 5.0 / 7}
	return value * cmp.Or(days[r.measure(unit+at.Format).Over(c.Measure).Time], 1)
}
