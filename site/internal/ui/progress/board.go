package progress

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// boardView has a row for each plot and a column for each trade.
type boardView struct{}

// mostCells bounds a page of the board, and so the cost of a repaint.
const mostCells = 600

// mark is how a standing is drawn: a triangle when it is late, and filled as far as the work has come.
type mark int

const (
	markDone mark = iota
	markUnderWay
	markLateUnderWay
	markLateOpen
	markOpen
	marks
)

func markOf(s progress.Standing) mark {
	switch {
	case s.State == evaluate.Done:
		return markDone
	case s.State == evaluate.UnderWay && s.Late:
		return markLateUnderWay
	case s.State == evaluate.UnderWay:
		return markUnderWay
	case s.Late:
		return markLateOpen
	}
	return markOpen
}

func (m mark) name() string {
	switch m {
	case markDone:
		return words.T("Done")
	case markUnderWay:
		return words.T("Under way")
	case markLateUnderWay:
		return words.T("Late, under way")
	case markLateOpen:
		return words.T("Late, not begun")
	}
	return words.T("Not begun")
}

func (m mark) shape() g.Node {
	const triangle = `<path d="M12 3 22 21H2z"/>`
	return g.Raw(`<svg aria-hidden="true" viewBox="0 0 24 24" class="standing ` + [marks]string{
		`good"><rect class="filled" x="3" y="3" width="18" height="18" rx="3"/><path class="cut" d="m7.5 12.5 3 3 6-7"/>`,
		`going"><circle cx="12" cy="12" r="9"/><path class="filled" d="M12 3a9 9 0 0 0 0 18z"/>`,
		`bad">` + triangle + `<path class="filled" d="M12 3v18H2z"/>`,
		`bad">` + triangle,
		`waiting"><circle cx="12" cy="12" r="5"/>`,
	}[m] + `</svg>`)
}

func (c boardView) Build(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	columns := []kit.Column{{Title: words.T("Plot")}}
	for t := range p.Trades {
		columns = append(columns, kit.Column{Content: g.Group{f.show.TradeSwatch(t), h.Span(g.Text(f.show.TradeName(t)))}})
	}
	table := kit.Table{
		ID: "standings", Label: words.T("Board"), Class: "standings", Columns: columns, Rows: len(p.Units), PageSize: mostCells / len(p.Trades),
		Row: func(position int) []g.Node {
			u := r.Plan.Order[position]
			row := []g.Node{g.Text(f.show.UnitName(u))}
			for t := range p.Trades {
				row = append(row, c.cell(f, progress.Work{Unit: u, Trade: t}))
			}
			return row
		},
	}
	return g.Group{
		f.noBaseline(),
		kit.Card{
			ID: "site-board", Title: words.T("The site on %s", f.show.StartDay(r.StatusDay)),
			Lead: words.T("Tap a work to correct its record or hold it. A figure gives the days by which it is behind the baseline."),
			Body: g.Group{c.key(f), table.Build(f.page)},
		}.Build(f.page),
	}
}

func (boardView) key(f *Feature) g.Node {
	p, r := f.session.Project(), f.session.Result()
	var counts [marks]int
	outOfSequence := 0
	for u, works := range r.Works {
		for t := range works {
			if !works[t].Absent() {
				counts[markOf(progress.StandingOf(p, r, progress.Work{Unit: u, Trade: t}))]++
			}
			if works[t].OutOfSequence {
				outOfSequence++
			}
		}
	}
	item := func(sign g.Node, name string, count int) g.Node {
		return h.Li(sign, g.Text(name+" "), h.Strong(g.Text(f.page.Locale.Int(count))))
	}
	var items g.Group
	for m := range marks {
		items = append(items, item(m.shape(), m.name(), counts[m]))
	}
	return h.Ul(h.ID("standings-key"), items, g.If(outOfSequence > 0, item(outOfSequenceSign(), words.T("Out of sequence"), outOfSequence)))
}

func outOfSequenceSign() g.Node {
	return h.Span(h.Class("out-of-sequence"), h.Aria("hidden", "true"), g.Text("!"))
}

func (boardView) cell(f *Feature, w progress.Work) g.Node {
	work := w.Of(f.session.Result())
	if work.Absent() {
		return kit.Unseen(words.T("No work"))
	}
	standing := progress.StandingOf(f.session.Project(), f.session.Result(), w)
	m := markOf(standing)
	label := f.show.WorkName(w.Unit, w.Trade) + ": " + m.name()
	var slip g.Node
	if standing.Slip > 0 && m != markOpen {
		days := "+" + f.page.Locale.Int(standing.Slip)
		label, slip = label+", "+days, h.Small(g.Text(days))
	}
	if work.OutOfSequence {
		label += ", " + words.T("Out of sequence")
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("standing", w.Unit, w.Trade)), h.Aria("label", label), f.page.OnClick(func() { f.correct(w) }),
		m.shape(), slip, g.If(work.OutOfSequence, outOfSequenceSign()))
}
