package progress

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// boardView has a row for each plot, by start, and a column for each trade.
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
	if len(r.Sales) > 0 {
		columns = append(columns, kit.Column{Title: words.T("Sale")})
	}
	changed, byStart := f.changedCosts(), slices.Clone(r.Plan.Order)
	slices.SortStableFunc(byStart, func(a, b int) int { return r.Units[a].Start - r.Units[b].Start })
	table := kit.Table{
		ID: "standings", Label: words.T("Board"), Class: "standings", Columns: columns, Rows: len(p.Units), PageSize: mostCells / len(p.Trades),
		Row: func(position int) []g.Node {
			u := byStart[position]
			row := []g.Node{g.Text(f.show.UnitName(u))}
			for t := range p.Trades {
				row = append(row, c.cell(f, progress.Work{Unit: u, Trade: t}, changed))
			}
			if len(r.Sales) > 0 {
				row = append(row, c.sale(f, u))
			}
			return row
		},
	}
	return g.Group{
		f.noBaseline(),
		kit.Card{
			ID: "site-board", Title: words.T("The site on %s", f.show.StartDay(r.StatusDay)),
			Lead: words.T("Tap a work to correct its record, hold it or vary it. A figure gives the days by which it is behind the baseline."),
			Body: g.Group{c.key(f, changed), table.Build(f.page), c.siteWorks(f, changed)},
		}.Build(f.page),
	}
}

// flag is a small sign on a work's mark.
type flag int

const (
	flagOutOfSequence flag = iota
	flagHeld
	flagCost
	flags
)

func (s flag) name() string {
	return [flags]string{words.T("Out of sequence"), words.T("On hold"), words.T("Changed cost")}[s]
}

func (s flag) shape() g.Node {
	return h.Span(h.Class("flag "+[flags]string{"out-of-sequence", "held", "recosted"}[s]), h.Aria("hidden", "true"))
}

// changedCosts marks the works that have a variation, or a record whose cost is not the bid's.
func (f *Feature) changedCosts() map[progress.Work]bool {
	p, changed := f.session.Project(), map[progress.Work]bool{}
	if f.show.HideMoney {
		return nil
	}
	for _, v := range p.Variations {
		changed[varied(v)] = true
	}
	for _, w := range progress.Works(p) {
		work := w.In(p)
		if a := work.Actual; a != nil && a.Cost != nil && *a.Cost != work.Modes[a.Mode].Cost {
			changed[w] = true
		}
	}
	return changed
}

func (f *Feature) flagsOf(w progress.Work, changed map[progress.Work]bool) [flags]bool {
	r := f.session.Result()
	work := w.Of(r)
	return [flags]bool{work.OutOfSequence, work.State == evaluate.Open && w.In(f.session.Project()).NotBefore > r.StatusDay, changed[w]}
}

func (boardView) key(f *Feature, changed map[progress.Work]bool) g.Node {
	p, r := f.session.Project(), f.session.Result()
	var counts [marks]int
	var flagged [flags]int
	for _, w := range progress.Works(p) {
		counts[markOf(progress.StandingOf(p, r, w))]++
		for s, set := range f.flagsOf(w, changed) {
			if set {
				flagged[s]++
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
	for s := range flags {
		items = append(items, g.If(flagged[s] > 0, item(s.shape(), s.name(), flagged[s])))
	}
	return h.Ul(h.ID("standings-key"), items)
}

func (c boardView) siteWorks(f *Feature, changed map[progress.Work]bool) g.Node {
	var items g.Group
	for i := range f.session.Project().SiteWorks {
		items = append(items, h.Li(c.cell(f, progress.SiteWork(i), changed)))
	}
	return g.If(items != nil, h.Ul(h.Class("standings site-standings"), h.Aria("label", words.T("Site works")), items))
}

func (boardView) cell(f *Feature, w progress.Work, changed map[progress.Work]bool) g.Node {
	if w.Of(f.session.Result()).Absent() {
		return kit.Unseen(words.T("No work"))
	}
	standing := progress.StandingOf(f.session.Project(), f.session.Result(), w)
	m := markOf(standing)
	label, content := f.workName(w)+": "+m.name(), g.Group{m.shape()}
	if w.OnSite() {
		content = append(content, h.Span(g.Text(f.workName(w))))
	}
	if standing.Slip > 0 && m != markOpen {
		days := "+" + f.page.Locale.Int(standing.Slip)
		label, content = label+", "+days, append(content, h.Small(g.Text(days)))
	}
	for s, set := range f.flagsOf(w, changed) {
		if set {
			label, content = label+", "+flag(s).name(), append(content, flag(s).shape())
		}
	}
	return h.Button(h.Type("button"), h.ID(workID("standing", w)), h.Aria("label", label), f.page.OnClick(func() { f.correct(w) }), content)
}

// sale marks a completed sale as done, and an agreed one as under way.
func (boardView) sale(f *Feature, unit int) g.Node {
	r := f.session.Result()
	day, sells := saleDay(r, unit)
	m, standing := markOpen, words.T("No buyer yet")
	switch {
	case !sells:
		return kit.Unseen(words.T("Not for sale"))
	case day < r.StatusDay:
		m, standing = markDone, words.T("Completed")
	case f.session.Project().Units[unit].SaleDay != nil:
		m, standing = markUnderWay, words.T("Agreed")
	}
	return h.Button(h.Type("button"), h.ID(kit.IndexedID("standing-sale", unit)), h.Aria("label", words.Of(f.saleName(unit), standing)),
		f.page.OnClick(func() { f.correctSale(unit) }), m.shape())
}
