package bids

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/revise"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// ReadPlots returns the plots of a list, and the currencies that its signs can stand for.
func ReadPlots(lines []layout.Line, log *cells.Log, settings Settings) (plots []revise.Plot, currencies []string) {
	if len(lines) == 0 {
		return nil, nil
	}
	r := newReader(&layout.Table{Views: []*layout.View{lines[0].View}}, log, settings)
	lines = slices.DeleteFunc(lines, func(l layout.Line) bool {
		if l.Names[layout.Unit] == "" && !l.Of(heading.Type).Blank() && !r.label(l.Of(heading.Type).Text).Mentions(vocabulary.Total) {
			r.Fail(l.Of(heading.Unit), phrase.New("the cell is empty; it needs the name of the unit"))
		}
		return l.Names[layout.Unit] == "" || r.label(l.Names[layout.Unit]).Mentions(vocabulary.Total)
	})
	for i := range lines {
		for _, role := range []heading.Role{heading.Deadline, heading.Penalty, heading.Sale, heading.Sold, heading.Start} {
			r.Observe(lines[i].Of(role))
		}
		r.enrol(&r.units, (&line{Line: lines[i]}).unitName(), nil)
	}
	r.Settle()
	var phases []string
	seen := map[string]bool{}
	for i := range lines {
		l := &line{Line: lines[i]}
		plot := r.listedPlot(l)
		for _, name := range r.listedNames(l) {
			if seen[grid.Key(name)] {
				r.Fail(l.At(l.View.NameColumn(layout.Unit)), phrase.New("the list has this plot twice"))
			}
			plot.Name, seen[grid.Key(name)] = name, true
			plots, phases = append(plots, plot), append(phases, cmp.Or(l.At(l.View.Phase).Name(), l.Heading()))
		}
		if len(plots) > model.MaxUnits {
			r.Add(intake.Fault{Reason: phrase.New("the table is past the limit of 1,000 units")})
			return nil, nil
		}
	}
	numberPhases(plots, phases)
	separateBlocks(plots)
	return plots, r.purse.codes
}

func (r *reader) listedNames(l *line) []string {
	if l.View.Of[heading.Unit] != nil {
		return r.several(r.name(l.unitName()), l.View.Of[heading.Type] != nil)
	}
	count := 1
	if at := l.Of(heading.Count); !at.Blank() {
		count, _ = r.Whole(at, 0, model.MaxUnits)
		r.Mark(at, intake.MarkOther)
	}
	return numbered(l.Names[layout.Unit], min(count, model.MaxUnits))
}

func (r *reader) listedPlot(l *line) revise.Plot {
	r.doubtDatedNames(l)
	r.Mark(l.At(l.View.NameColumn(layout.Unit)), intake.MarkUnit)
	text := func(c *layout.Column) string {
		at := l.At(c)
		if cells.Empty(at.Cell) {
			return ""
		}
		r.Mark(at, intake.MarkOther)
		return r.name(at.Name())
	}
	amount := func(role heading.Role) *float64 {
		var value agreed
		if !r.label(l.Of(role).Text).Is(vocabulary.Pending) {
			r.state(&value, l, role)
		}
		return r.settle(&value, intake.Price)
	}
	text(l.View.Phase)
	return revise.Plot{
		Type: text(l.View.Of[heading.Type]), Block: text(l.View.Terrace), Penalty: amount(heading.Penalty), Sale: amount(heading.Sale),
		Deadline: r.listedDay(l, heading.Deadline), Release: r.listedDay(l, heading.Start), Sold: r.listedDay(l, heading.Sold),
	}
}

// listedDay reads a working day or a date, and returns nil if the cell has neither.
func (r *reader) listedDay(l *line, role heading.Role) *revise.Day {
	at := l.Of(role)
	if cells.Empty(at.Cell) || r.label(at.Text).Is(vocabulary.Pending) {
		return nil
	}
	r.Mark(at, intake.MarkOther)
	var day revise.Day
	if r.timeline != nil && (cells.IsDate(at.Cell) || undated(at.Cell)) {
		date, ok := r.date(at)
		if !ok {
			return nil
		}
		day.Date = &date
	}
	ok := true
	switch c := l.View.Of[role]; {
	case role == heading.Deadline:
		day.Number, ok = r.deadline(&l.Line)
	case day.Date != nil:
		day.Number = r.timeline.Day(*day.Date)
	case c.Measure.Time > notation.Day:
		r.Fail(l.View.Head(c), phrase.New("give dates here, or working days from the start"))
	default:
		day.Number, ok = r.Arrival(at, r.timeline)
	}
	if !ok {
		return nil
	}
	return &day
}

// numberPhases takes phases such as "Phase 2" by their numbers, and any others in the order of their names.
func numberPhases(plots []revise.Plot, labels []string) {
	number := func(label string) int {
		words := vocabulary.Split(label)
		if at := slices.IndexFunc(words, vocabulary.Word.IsNumber); at >= 0 {
			n, _ := strconv.Atoi(words[at].Text)
			return n
		}
		return 0
	}
	for i := range labels {
		labels[i] = grid.Key(labels[i])
	}
	distinct := slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return cells.Empty(grid.TextCell(label)) })
	slices.SortFunc(distinct, func(a, b string) int { return cmp.Or(number(a)-number(b), cmp.Compare(a, b)) })
	distinct = slices.Compact(distinct)
	plain, numbers := true, map[int]bool{}
	for _, label := range distinct {
		n := number(label)
		plain, numbers[n] = plain && n >= 1 && n <= model.MaxUnits && !numbers[n], true
	}
	for i, label := range labels {
		plots[i].Phase = slices.Index(distinct, label) + 1
		if plain {
			plots[i].Phase = number(label)
		}
	}
}

// separateBlocks tells apart the blocks of one name in different phases.
func separateBlocks(plots []revise.Plot) {
	phases, repeated := map[string]int{}, map[string]bool{}
	for _, plot := range plots {
		if phase, seen := phases[plot.Block]; seen && phase != plot.Phase && plot.Block != "" {
			repeated[plot.Block] = true
		}
		phases[plot.Block] = plot.Phase
	}
	for i, plot := range plots {
		if repeated[plot.Block] {
			plots[i].Block = fmt.Sprint(max(1, plot.Phase), "/", plot.Block)
		}
	}
}
