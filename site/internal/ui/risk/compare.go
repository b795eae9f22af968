package risk

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// comparedRow is one figure of each plan.
type comparedRow struct {
	label string
	of    func(plan int) string
}

func (f *Feature) sideBySide(id string, plans []rival, rows []comparedRow) g.Node {
	columns, footer := []kit.Column{{Content: kit.Unseen(words.T("Figure"))}}, []g.Node{kit.Unseen(words.T("Actions"))}
	for _, plan := range plans {
		columns, footer = append(columns, kit.Column{Title: plan.name, Numeric: true}), append(footer, g.If(plan.id != "", f.adoptButton(plan)))
	}
	if f.Embedded {
		footer = nil
	}
	return kit.Table{ID: id, Label: words.T("Plans side by side"), Class: "risk-plans", Columns: columns, Footer: footer, Rows: len(rows), Row: func(i int) []g.Node {
		cells := kit.Texts(rows[i].label)
		for plan := range plans {
			cells = append(cells, g.Text(rows[i].of(plan)))
		}
		return cells
	}}.Build(f.page)
}

// differences lists the trades that two plans let or staff in different ways, or call on different days.
func (f *Feature) differences(id, oneName, otherName string, one, other *evaluate.Result) g.Node {
	var rows [][]g.Node
	for t := range one.Trades {
		a, b := f.staffing(one, t), f.staffing(other, t)
		if slices.Equal(a, b) {
			continue
		}
		rows = append(rows, []g.Node{f.show.TradeLabel(t), marked(a, b), marked(b, a)})
	}
	var table, order g.Node
	if rows != nil {
		table = kit.Table{
			ID: id, Label: words.T("Where the two plans differ"), Class: "risk-differences", Columns: kit.Headings(3, words.T("Where they differ"), oneName, otherName),
			Rows: len(rows), Row: func(i int) []g.Node { return rows[i] },
		}.Build(f.page)
	}
	if moved := len(slices.DeleteFunc(explain.Moved(one.Plan.Order, other.Plan.Order), func(moved bool) bool { return !moved })); moved > 0 {
		order = kit.Muted(words.N(moved, "%d plot has another place in the order.", "%d plots have another place in the order.", moved))
	}
	return g.Group{table, order}
}

// staffing says who does a trade, with how many gangs and from when.
func (f *Feature) staffing(r *evaluate.Result, t int) []string {
	const named = 2
	var firms []string
	for _, firm := range r.Bidders(f.session.Project(), t) {
		firms = append(firms, explain.FirmName(firm))
	}
	if slices.Sort(firms); len(firms) > named {
		firms = []string{words.N(len(firms), "%d firm", "%d firms", len(firms))}
	}
	gangs := r.Trades[t].PlannedCrews
	return []string{strings.Join(firms, " + "), words.N(gangs, "%d gang", "%d gangs", gangs), words.T("from %s", f.show.StartDay(r.Trades[t].Start))}
}

// marked lists some facts, and makes those stand out that differ from the others.
func marked(facts, others []string) g.Node {
	var list g.Group
	for i, fact := range facts {
		if i > 0 {
			list = append(list, g.Text(" · "))
		}
		if fact == others[i] {
			list = append(list, h.Span(h.Class("muted"), g.Text(fact)))
		} else {
			list = append(list, h.Strong(g.Text(fact)))
		}
	}
	return list
}
