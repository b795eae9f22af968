package risk

import (
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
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

// differences lists the teams that two plans let or staff in different ways, or call on different days.
func (f *Feature) differences(id, oneName, otherName string, one, other *evaluate.Result) g.Node {
	var rows [][]g.Node
	for _, t := range f.session.Project().Leads() {
		a, b := f.show.Staffing(one, t), f.show.Staffing(other, t)
		if slices.Equal(a, b) {
			continue
		}
		rows = append(rows, []g.Node{f.show.TradeLabel(t), present.Differing(a, b), present.Differing(b, a)})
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
