package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// decisions lists what there is to sign: for each trade the firm, the gangs, the day to call them and the contract value.
type decisions struct{}

func (c decisions) Build(f *Feature) g.Node {
	result := f.session.Result()
	columns := []kit.Column{{Title: words.T("Trade")}, {Title: words.T("Firm")}, {Title: words.T("Gangs"), Numeric: true}, {Title: words.T("Call on"), Numeric: true}}
	var total []g.Node
	if !f.show.HideMoney {
		columns = append(columns, kit.Column{Title: words.T("Contract value"), Numeric: true})
		total = kit.Texts(words.T("Total"), "", "", "", f.show.RoundMoney(result.Breakdown.DirectCost.Amount()))
	}
	lead := words.T("Tap a trade to change its firm, its gangs or its day.")
	if !f.changed() && f.session.Outcome() == nil && f.session.Search() == nil {
		lead = words.T("This is the starting plan. Optimise chooses the firms, the gangs and the days that earn the most.")
	}
	return kit.Card{ID: "decisions-card", Title: words.T("Who to sign, and when to call them"), Lead: lead, Actions: f.changedKey(), Body: g.Group{kit.Table{
		ID: "decisions", Class: "signing", Label: words.T("Decisions by trade"), Columns: columns, Footer: total,
		Rows: len(result.Trades), PageSize: model.MaxTrades, Row: func(t int) []g.Node { return c.row(f, t) },
	}.Build(f.page), f.alternativesStatus(), f.settled()}}.Build(f.page)
}

func (decisions) row(f *Feature, t int) []g.Node {
	p, result, before := f.session.Project(), f.session.Result(), f.session.ComparedWith()
	trade := &result.Trades[t]
	start, _ := f.show.SpanDays(trade.Span)
	firms, crews := f.show.Firms(result, t), p.Crews(&result.Plan, t)
	row := []g.Node{
		h.Button(h.Type("button"), h.ID(kit.IndexedID("decide", t)), h.Class("row-link"), h.Aria("haspopup", "dialog"),
			f.page.OnClick(func() { f.chooseFirm(t) }), f.show.TradeLabel(t)),
		labelled(words.T("Firm"), marked(firms != f.show.Firms(before, t), g.Text(firms)), f.alternativeNotes(t, solve.OtherFirm)),
		labelled(words.T("Gangs"), marked(crews != p.Crews(&before.Plan, t), g.Text(f.page.Locale.Int(crews))), f.alternativeNotes(t, solve.OneCrewMore, solve.OneCrewFewer)),
		labelled(words.T("Call on"), g.Text(start)),
	}
	if !f.show.HideMoney {
		row = append(row, labelled(words.T("Contract value"), g.Text(f.show.RoundMoney(present.ContractValue(trade)))))
	}
	return row
}

// labelled carries a cell's heading, for a phone, where the row stands alone.
func labelled(heading string, content ...g.Node) g.Node {
	return h.Div(h.Data("heading", heading), g.Group(content))
}

// marked shows that something differs from the starting plan.
func marked(changed bool, content g.Node) g.Node {
	if !changed {
		return content
	}
	return h.Span(h.Class("changed"), content, kit.Unseen(" "+words.T("(changed)")))
}

func (f *Feature) changedKey() g.Node {
	return g.If(f.changed(), h.Span(h.Class("changed key"), g.Text(words.T("Changed from the starting plan"))))
}
