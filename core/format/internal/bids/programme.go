package bids

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/revise"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// ReadProgramme returns the days and links of a table with no costs, or nil if it is nil or has none.
func ReadProgramme(found *layout.Table, log *cells.Log, settings Settings) *revise.Programme {
	if found == nil {
		return nil
	}
	r := newReader(found, log, settings)
	r.daysOnly = true
	if !r.read() {
		return nil
	}
	links := r.links()
	order := r.afterTheirLinks(r.tradeOrder(), links)
	programme := &revise.Programme{Linked: links != nil}
	for i, t := range order {
		trade := model.Trade{Name: r.trades.names[t]}
		if links[t] != nil {
			for k := range links[t] {
				links[t][k].Trade = slices.Index(order, links[t][k].Trade)
			}
			trade.After = model.Follow(links[t]...)
		}
		programme.Trades = append(programme.Trades, trade)
		for u := range r.units.names {
			programme.Lines = append(programme.Lines, r.linesOf(u, t, i)...)
		}
	}
	r.noteRows()
	return programme
}

// linesOf returns what the table says of one of its units and trades, which is the programme's trade i.
func (r *reader) linesOf(u, t, i int) (lines []revise.Line) {
	w, name := r.works[[2]int{u, t}], r.units.names[u]
	if w == nil || len(w.offers) == 0 {
		return nil
	}
	var days agreed
	for _, o := range w.offers {
		days.add(float64(o.Days), o.line.dayCells()[0])
	}
	line := revise.Line{Trade: i, Days: int(*r.settle(&days, intake.Days, name, r.trades.names[t]))}
	v := w.first.View
	if !lagsLinks(v) {
		line.LagAfter = whole(r.settle(&w.lag, intake.Lag, name, r.trades.names[t]))
	}
	switch {
	case r.label(name).Is(vocabulary.AllPlots, vocabulary.EachPlot):
		return []revise.Line{line}
	case r.layout.ByType || v.NameColumn(layout.Unit) == nil && !strings.ContainsAny(name, "0123456789"):
		line.Type = name
		return []revise.Line{line}
	}
	for _, plot := range r.several(name, false) {
		line.Plot = plot
		lines = append(lines, line)
	}
	return lines
}

// lagsLinks reports whether a table's lag is that of the link beside it, and not one after the work.
func lagsLinks(v *layout.View) bool {
	lag := v.Of[heading.Lag]
	return v.Of[heading.Follows] != nil && lag != nil && !slices.Contains(grid.Words(lag.Title), "after")
}

// links returns what each trade follows, which is nil for the trade before it. It returns nil if the table has no such column.
func (r *reader) links() map[int][]model.Link {
	if !slices.ContainsFunc(r.layout.Views, func(v *layout.View) bool { return v.Of[heading.Follows] != nil }) {
		return nil
	}
	links := map[int][]model.Link{}
	for t, l := range r.trades.first {
		at := l.Of(heading.Follows)
		switch {
		case at.Blank() && t > 0:
			d := cells.Doubt{At: at, Key: key.BlankLinks, Prompt: phrase.New("Nothing says what %.40q follows.", r.trades.names[t])}
			d.Choices = []intake.Choice{
				cells.Choice("above", phrase.New("The trade in the row above")), cells.Choice(intake.None, phrase.New("Nothing: it can start with the plot")),
			}
			if r.Put(d, "") == intake.None {
				links[t] = []model.Link{}
			}
		case cells.Empty(at.Cell) || strings.EqualFold(at.Text, "start"):
			links[t] = []model.Link{}
		default:
			links[t] = r.linksIn(l)
			r.Mark(at, intake.MarkOther)
		}
	}
	return links
}

// linkSuffix is the type and lag after a predecessor, as in "Walls SS+2 days".
var linkSuffix = regexp.MustCompile(`(?i)^(.*?)\s*\(?(?:(?:\b|(\d))(FS|SS|FF|SF))?\s*(?:([+-])\s*(\d+)\s*(\pL*))?\)?$`)

func (r *reader) linksIn(l *line) []model.Link {
	at := l.Of(heading.Follows)
	items := []string{at.Text}
	if _, known := r.link(at, at.Text); !known {
		items = strings.FieldsFunc(at.Text, func(c rune) bool { return c == ',' || c == ';' || c == '\n' })
	}
	links := []model.Link{}
	for _, item := range items[:min(len(items), model.MaxTrades)] {
		link, known := r.link(at, strings.TrimSpace(item))
		if !known {
			r.Fail(at, phrase.New("%.40q is no link; name a trade of the table, as in \"Walls\" or \"Walls SS+2\"", strings.TrimSpace(item)))
			continue
		}
		link.StartStart = link.StartStart || slices.ContainsFunc(l.Cells, func(cell grid.Cell) bool { return cell.Text == "SS" })
		if w := r.works[[2]int{r.units.find(l.unitName()), r.trades.find(l.Names[layout.Trade])}]; lagsLinks(l.View) && w != nil {
			link.Lag += int(w.lag.last)
		}
		links = append(links, link)
	}
	if slices.ContainsFunc(l.Cells, func(cell grid.Cell) bool { return cell.Text == "FF" || cell.Text == "SF" }) {
		r.Fail(at, phrase.New("a link must be finish to start or start to start"))
	}
	return links
}

// link reads one predecessor: a trade's name, or the ID of its row.
func (r *reader) link(at cells.Ref, text string) (model.Link, bool) {
	find := func(name string) int {
		if t := r.trades.find(name); t >= 0 {
			return t
		}
		return slices.IndexFunc(r.trades.first, func(l *line) bool { return l.id() == name })
	}
	if t := find(text); t >= 0 {
		return model.Link{Trade: t}, true
	}
	parts := linkSuffix.FindStringSubmatch(text)
	if parts == nil {
		return model.Link{}, false
	}
	kind, unit := strings.ToUpper(parts[3]), r.measure(parts[6])
	link := model.Link{Trade: find(parts[1] + parts[2]), StartStart: kind == "SS"}
	if kind == "FF" || kind == "SF" {
		r.Fail(at, phrase.New("a link must be finish to start or start to start"))
	}
	if lag, err := strconv.Atoi(parts[4] + parts[5]); err == nil && link.Trade >= 0 {
		link.Lag = int(math.Round(float64(lag) * r.workingDays(at, unit.Time)))
	}
	return link, link.Trade >= 0 && isTime(unit)
}

// id returns what a line has in the first column that could number the rows.
func (l *line) id() string {
	for _, c := range l.View.Columns {
		if c.Role == heading.Sequence || !l.View.Uses(c) && (c.Role == 0 || c.Role == heading.Other || c.Role == heading.Description) {
			return l.At(c).Text
		}
	}
	return strconv.Itoa(l.Number - l.View.HeaderRow)
}

// afterTheirLinks moves each trade below those that it follows, and leaves the rest of the order alone.
func (r *reader) afterTheirLinks(order []int, links map[int][]model.Link) (sorted []int) {
	left := slices.Clone(order)
	for len(left) > 0 {
		next := slices.IndexFunc(left, func(t int) bool {
			return !slices.ContainsFunc(links[t], func(link model.Link) bool { return slices.Contains(left, link.Trade) })
		})
		if next < 0 {
			r.Fail(r.trades.first[left[0]].Of(heading.Follows), phrase.New("the links run in a circle"))
			clear(links)
			return order
		}
		sorted, left = append(sorted, left[next]), slices.Delete(left, next, next+1)
	}
	return sorted
}
