package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// mostCells bounds a page of the board, and so the cost of a repaint.
const mostCells = 600

// board has a row for each plot in building order, and in it each work's firm and start. Its headings stay in view.
type board struct {
	// starts and lengths hold the text for each number met in this frame, since hundreds of cells share a few.
	starts, lengths map[int]string
}

func remembered(texts map[int]string, n int, write func(int) string) string {
	if _, known := texts[n]; !known {
		texts[n] = write(n)
	}
	return texts[n]
}

func (c board) Build(f *Feature) g.Node {
	p, result := f.session.Project(), f.session.Result()
	c.starts, c.lengths = map[int]string{}, map[int]string{}
	columns := []kit.Column{{Title: words.T("Plot")}}
	// A firm that has the whole trade is named once, in the heading.
	whole := make([]bool, len(p.Trades))
	for t := range p.Trades {
		whole[t] = p.Packaged(t) && len(explain.Shares(p, result, t)) == 1
		columns = append(columns, kit.Column{Content: c.heading(f, t, whole[t])})
	}
	moved := explain.Moved(f.before().Plan.Order, result.Plan.Order)
	table := kit.Table{
		ID: "order", Label: words.T("Order and bids"), Class: "order", Columns: columns, Rows: len(p.Units), PageSize: mostCells / len(p.Trades),
		RowID: func(position int) string { return kit.IndexedID("order-row", result.Plan.Order[position]) },
		Row: func(position int) []g.Node {
			u := result.Plan.Order[position]
			row := []g.Node{c.plot(f, u, moved[u])}
			for t := range p.Trades {
				row = append(row, c.work(f, u, t, whole[t]))
			}
			return row
		},
	}
	card := kit.Card{
		ID: "board", Title: words.T("Order and bids"),
		Lead: words.T("Tap a plot to move it, a trade to change its firm or gangs, or a work to change its bid. Pin what is settled, then optimise the rest."),
		Body: table.Build(f.page), Actions: g.Group{f.changedKey(), f.pinsButton()},
	}
	return card.Build(f.page)
}

func (board) heading(f *Feature, t int, whole bool) g.Node {
	p, result, before := f.session.Project(), f.session.Result(), f.before()
	var firm, crews g.Node
	if whole {
		name := f.show.Firms(result, t)
		firm = h.Span(h.Class("help"), marked(name != f.show.Firms(before, t), g.Text(name)))
	}
	if n, was := p.Crews(&result.Plan, t), p.Crews(&before.Plan, t); n > 1 || was > 1 {
		crews = h.Span(h.Class("help"), marked(n != was, g.Text(gangs(n))))
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("order-trade", t)), h.Aria("haspopup", "dialog"), f.page.OnClick(func() { f.chooseFirm(t) }),
		f.show.TradeSwatch(t), h.Strong(g.Text(f.show.TradeName(t))), firm, crews)
}

func (board) plot(f *Feature, u int, moved bool) g.Node {
	unit := &f.session.Result().Units[u]
	var notes g.Group
	if was := f.before().Units[u].Position; moved && was != unit.Position {
		notes = append(notes, h.Span(h.Class("changed"), g.Text(words.T("was no. %d", was+1))))
	}
	if block := f.session.Project().Units[u].Block; block != "" {
		notes = append(notes, h.Span(h.Class("block-name"), g.Text(block)))
	}
	if unit.DaysLate > 0 {
		notes = append(notes, h.Span(h.Class("bad"), g.Text(words.N(unit.DaysLate, "%d day late", "%d days late", unit.DaysLate))))
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("order-unit", u)), h.Aria("haspopup", "dialog"), f.page.OnClick(func() { f.movePlot(u) }),
		h.Span(h.Class("ordinal"), g.Text(f.page.Locale.Int(unit.Position+1))),
		h.Span(h.Strong(g.Text(f.show.UnitName(u)), pinMark(f.session.Project().Units[u].PinnedPosition != nil)), h.Span(h.Class("help"), notes)),
	)
}

func (c board) work(f *Feature, u, t int, whole bool) g.Node {
	work := &f.session.Result().Works[u][t]
	if work.Absent() {
		return kit.Unseen(words.T("No work"))
	}
	var class string
	var sign g.Node
	switch work.State {
	case evaluate.Done:
		class, sign = "begun", g.Group{kit.Icon("check"), kit.Unseen(words.T("done"))}
	case evaluate.UnderWay:
		class, sign = "begun", g.Group{kit.Icon("play"), kit.Unseen(words.T("under way"))}
	default:
		sign = pinMark(f.session.Project().Units[u].Works[t].PinnedMode != nil)
	}
	note := remembered(c.lengths, work.Days(), func(days int) string { return words.T("%d d", days) })
	changed := work.State == evaluate.Open && work.Mode != f.before().Works[u][t].Mode
	if whole { // the heading has the firm, so only another of its own bids is news
		bids := &f.session.Project().Units[u].Works[t]
		changed = changed && bids.Bidder(work.Mode) == bids.Bidder(f.before().Works[u][t].Mode)
	} else {
		note += " · " + f.show.BidName(u, t, work.Mode)
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("work", u, t)), g.If(class != "", h.Class(class)), f.page.OnClick(func() { f.ChooseBid(u, t) }),
		g.Text(remembered(c.starts, work.Start, f.show.ShortDay)), sign, h.Small(marked(changed, g.Text(note))))
}

func pinMark(pinned bool) g.Node {
	if !pinned {
		return nil
	}
	return g.Group{kit.Icon("pin"), kit.Unseen(words.T("pinned"))}
}
