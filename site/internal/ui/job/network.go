package job

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// The measures of the network's drawing.
const (
	networkWidth = 300
	networkRow   = 26
	barsFrom     = 120
)

// network draws the trades as linked bars: one plot's programme when nothing else is in its way.
type network struct{}

func (c network) Build(f *Feature) g.Node {
	return f.page.Keep("network", f.session.Project(), func() g.Node {
		alone := onePlot(f.session.Project(), f.session.Result())
		result, err := evaluate.Plan(alone, alone.StartingPlan())
		if err != nil {
			return nil
		}
		caption := words.N(result.Duration, "One plot alone takes %d working day.", "One plot alone takes %d working days.", result.Duration)
		return h.Figure(h.Class("sketch"), h.FigCaption(h.Class("help"), g.Text(caption)),
			h.SVG(g.Attr("viewBox", fmt.Sprintf("0 0 %d %d", networkWidth, networkRow*len(alone.Trades))), kit.AriaBool("hidden", true), c.draw(f, alone, result)))
	})
}

// onePlot returns a project of one unit that has every trade's links, and its first work as planned.
func onePlot(p *model.Project, planned *evaluate.Result) *model.Project {
	alone := &model.Project{Terms: model.DefaultTerms(), Units: make([]model.Unit, 1)}
	for t, trade := range p.Trades {
		work := model.Work{Modes: []model.Mode{{Days: 1}}}
		if u := slices.IndexFunc(p.Units, func(u model.Unit) bool { return !u.Works[t].Absent() }); u >= 0 {
			work.Modes[0].Days, work.LagAfter = planned.Works[u][t].Days(), p.Units[u].Works[t].LagAfter
		}
		alone.Trades, alone.Units[0].Works = append(alone.Trades, model.Trade{After: trade.After}), append(alone.Units[0].Works, work)
	}
	return alone
}

func (network) draw(f *Feature, alone *model.Project, result *evaluate.Result) g.Node {
	works := result.Works[0]
	x := func(day int) int { return barsFrom + day*(networkWidth-barsFrom-6)/result.Duration }
	middle := func(t int) int { return t*networkRow + networkRow/2 }
	var links, bars g.Group
	for t, work := range works {
		top := middle(t) - barHeight/2
		for _, link := range alone.Links(t) {
			from := x(works[link.Trade].Finish)
			if link.StartStart {
				from = x(works[link.Trade].Start)
			}
			links = append(links, sketchArrow(from, middle(link.Trade), x(work.Start)+3, top, nil))
		}
		bars = append(bars, sketchName(f.show.TradeName(t), middle(t)+4), sketchBar(x(work.Start), x(work.Finish), top, f.show.TradeColours(t)))
	}
	return g.Group{links, bars}
}
