package job

import (
	"fmt"
	"slices"
	"strconv"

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
	// barsFrom leaves room for the names, which are cut to nameLength.
	barsFrom, nameLength = 120, 18
	barHeight            = 12
)

// network draws the trades as linked bars: one plot's programme when nothing else is in its way.
type network struct{}

func (c network) Build(f *Feature) g.Node {
	type key struct {
		project *model.Project
		open    int
	}
	return f.page.Keep("network", key{f.session.Project(), f.openTrade()}, func() g.Node {
		alone := onePlot(f.session.Project(), f.session.Result())
		result, err := evaluate.Plan(alone, alone.StartingPlan())
		if err != nil {
			return nil
		}
		caption := words.N(result.Duration, "One plot alone takes %d working day.", "One plot alone takes %d working days.", result.Duration)
		return h.Figure(h.FigCaption(h.Class("help"), g.Text(caption)),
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
	number := func(name string, value int) g.Node { return g.Attr(name, strconv.Itoa(value)) }
	var links, bars g.Group
	for t, work := range works {
		open, tip, top := g.If(t == f.openTrade(), h.Class("open")), x(work.Start)+3, middle(t)-barHeight/2
		for _, link := range alone.Links(t) {
			from := x(works[link.Trade].Finish)
			if link.StartStart {
				from = x(works[link.Trade].Start)
			}
			links = append(links, g.El("path", open, g.Attr("d", fmt.Sprintf("M%d %dH%dV%dm-3 -4l3 4l3 -4", from, middle(link.Trade), tip, top))))
		}
		name := []rune(f.show.TradeName(t))
		if len(name) > nameLength {
			name = append(name[:nameLength-1], '…')
		}
		bars = append(bars,
			g.El("text", open, number("y", middle(t)+4), g.Text(string(name))),
			g.El("rect", f.show.TradeColours(t), number("x", x(work.Start)), number("y", top),
				number("width", max(6, x(work.Finish)-x(work.Start))), number("height", barHeight), number("rx", 2)),
		)
	}
	return g.Group{links, bars}
}
