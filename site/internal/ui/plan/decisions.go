package plan

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// decisions lists what there is to sign: for each team the firm, the gangs, the day to call them and the contract value.
type decisions struct{}

func (c decisions) Build(f *Feature) g.Node {
	result := f.session.Result()
	columns := kit.Headings(2, words.T("Trade"), words.T("Firm"), words.T("Gangs"), words.T("Call on"))
	var total []g.Node
	var rest g.Node
	if !f.show.HideMoney {
		sum := 0.0
		for _, team := range result.Teams {
			sum += present.TeamValue(&team)
		}
		columns = append(columns, kit.Column{Title: words.T("Contract value"), Numeric: true})
		total = kit.Texts(words.T("Total"), "", "", "", f.show.RoundMoney(sum))
		if other := result.Breakdown.DirectCost.Amount() - sum; math.Round(other) != 0 {
			rest = h.P(h.Class("help"), g.Text(words.T("Site works and hires cost %s besides.", f.show.RoundMoney(other))))
		}
	}
	lead := words.T("Tap a trade to change its firm, its gangs or its day.")
	if f.untouched() && f.session.Outcome() == nil && f.session.Search() == nil {
		lead = words.T("This is the starting plan. Optimise chooses the firms, the gangs and the days that earn the most.")
	}
	table := kit.Table{
		ID: "decisions", Class: "signing", Label: words.T("Decisions by trade"), Columns: columns, Footer: total,
		Rows: len(result.Teams), PageSize: model.MaxTrades, Row: func(i int) []g.Node { return c.row(f, &result.Teams[i]) },
	}
	return kit.Card{
		ID: "decisions-card", Title: words.T("Who to sign, and when to call them"), Lead: lead, Actions: f.changedKey(),
		Body: g.Group{table.Build(f.page), rest, f.alternativesStatus(), f.settled()},
	}.Build(f.page)
}

func (decisions) row(f *Feature, team *evaluate.Team) []g.Node {
	p, result, before, lead := f.session.Project(), f.session.Result(), f.before(), team.Trades[0]
	start, _ := f.show.SpanDays(team.Span)
	firms, crews := f.show.Firms(result, team.Trades...), p.Crews(&result.Plan, lead)
	row := []g.Node{
		g.Group{
			h.Button(h.Type("button"), h.ID(kit.IndexedID("decide", lead)), h.Class("row-link"), h.Aria("haspopup", "dialog"),
				f.page.OnClick(func() { f.chooseFirm(lead) }), f.show.TradeLabel(lead)),
			g.If(len(team.Trades) > 1, h.Span(h.Class("help team-rest"), g.Text(f.restOfTeam(lead)))),
		},
		labelled(words.T("Firm"), marked(firms != f.show.Firms(before, team.Trades...), g.Text(firms)),
			pinMark(team.Days() > 0 && len(state.Firms(p, lead)) > 0 && state.TradePinned(p, lead)), f.alternativeNotes(lead, solve.OtherFirm)),
		labelled(words.T("Gangs"), marked(crews != p.Crews(&before.Plan, lead), g.Text(f.page.Locale.Int(crews))),
			pinMark(p.Trades[lead].PinnedCrews != 0), f.alternativeNotes(lead, solve.OneCrewMore, solve.OneCrewFewer)),
		labelled(words.T("Call on"), g.Text(start)),
	}
	if !f.show.HideMoney {
		row = append(row, labelled(words.T("Contract value"), g.Text(f.show.RoundMoney(present.TeamValue(team)))))
	}
	return row
}

// restOfTeam names the trades that a lead's firm and gangs also do.
func (f *Feature) restOfTeam(lead int) string {
	var names []string
	for _, t := range f.session.Project().Team(lead)[1:] {
		names = append(names, f.show.TradeName(t))
	}
	return words.T("also %s", words.List(names, len(names)))
}

func gangs(count int) string { return words.N(count, "%d gang", "%d gangs", count) }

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
