package charts

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

var (
	// restingFocus is how the charts open.
	restingFocus  = chart.Focus{On: chart.KeyStages}
	criticalFocus = chart.Focus{On: chart.CriticalWorks}
)

// rest closes the details and takes back what is brought out.
func (p *Panel) rest() {
	p.view.deselect()
	if p.view.focus.Narrow() {
		p.view.focus = restingFocus
	}
}

// subjects are what can be brought out in the plan on show.
type subjects struct{ trades, firms, units []chart.Focus }

func (s subjects) has(focus chart.Focus) bool {
	return focus == criticalFocus || slices.Contains(slices.Concat(s.trades, s.firms, s.units), focus)
}

func (p *Panel) subjects() (s subjects) {
	project, result := p.source.Project(), p.source.Result()
	seen := map[string]bool{"": true}
	for t := range project.Trades {
		s.trades = append(s.trades, chart.Focus{On: chart.OneTrade, Index: t})
		for u := range project.Units {
			if firm := p.firmOf(u, t); !seen[firm] {
				s.firms, seen[firm] = append(s.firms, chart.Focus{On: chart.OneFirm, Firm: firm}), true
			}
		}
	}
	for _, u := range result.Plan.Order {
		s.units = append(s.units, chart.Focus{On: chart.OneUnit, Index: u})
	}
	return s
}

// firmOf returns the name on a work's chosen bid, if it has one.
func (p *Panel) firmOf(u, t int) string {
	work := &p.source.Result().Works[u][t]
	if work.Absent() {
		return ""
	}
	return p.source.Project().Units[u].Works[t].Modes[work.Mode].Name
}

// subjectsOf returns a work's trade, its plot and its firm.
func (p *Panel) subjectsOf(work chart.Item) []chart.Focus {
	all := []chart.Focus{{On: chart.OneTrade, Index: work.Trade}, {On: chart.OneUnit, Index: work.Unit}}
	if firm := p.firmOf(work.Unit, work.Trade); firm != "" {
		all = append(all, chart.Focus{On: chart.OneFirm, Firm: firm})
	}
	return all
}

func (p *Panel) broughtOut(work chart.Item) bool {
	critical := p.source.Result().Works[work.Unit][work.Trade].Critical
	return critical && p.view.focus == criticalFocus || slices.Contains(p.subjectsOf(work), p.view.focus)
}

func (p *Panel) focusName(focus chart.Focus) string {
	switch focus.On {
	case chart.OneTrade:
		return p.show.TradeName(focus.Index)
	case chart.OneUnit:
		return p.show.UnitName(focus.Index)
	case chart.OneFirm:
		return focus.Firm
	case chart.CriticalWorks:
		return words.T("Critical works")
	case chart.KeyStages:
		if p.hidesTrades() {
			return words.T("Key stages")
		}
	}
	return words.T("All trades")
}

func (p *Panel) hidesTrades() bool {
	return p.view.kind == chart.Flowline && len(p.source.Project().Trades) > chart.FewTrades
}

// focusChooser lists what can be brought out. A job of few trades needs it only to show what a tap has done.
func (p *Panel) focusChooser() g.Node {
	// mostListed keeps a repaint cheap. The other plots and firms of a large job are brought out from the chart.
	const mostListed = 100
	s := &p.view
	if !s.chosen().showsWorks() || len(p.source.Project().Trades) <= chart.FewTrades && !s.focus.Narrow() {
		return nil
	}
	var listed []chart.Focus
	options := func(foci ...chart.Focus) (nodes g.Group) {
		for i, focus := range foci {
			if i < mostListed || focus == s.focus {
				value, selected := h.Value(strconv.Itoa(len(listed))), g.If(focus == s.focus, h.Selected())
				nodes = append(nodes, h.Option(value, selected, g.Text(p.focusName(focus))))
				listed = append(listed, focus)
			}
		}
		return nodes
	}
	group := func(label string, foci []chart.Focus) g.Node {
		return g.If(len(foci) > 0, h.OptGroup(g.Attr("label", label), options(foci...)))
	}
	list, subjects := options(restingFocus), p.subjects()
	if p.hidesTrades() {
		list = append(list, options(chart.Focus{On: chart.AllTrades}))
	}
	list = append(list, options(criticalFocus), group(words.T("Firms"), subjects.firms),
		group(words.T("Trades"), subjects.trades), group(words.T("Plots"), subjects.units))
	choose := p.page.On("change", func(e *kit.Event) {
		s.deselect()
		s.focus = listed[kit.Atoi(e.Value)]
	})
	return h.Div(h.Class("field chart-focus"),
		kit.FieldLabel("chart-focus", words.T("Bring out"), true),
		h.Div(h.Class("select"), h.Select(h.ID("chart-focus"), choose, list), kit.Icon("chevron")),
	)
}

// focusButtons bring out the trade, the plot or the firm of the selected work.
func (p *Panel) focusButtons() g.Node {
	labels := map[chart.Subject]string{chart.OneTrade: words.T("Trade"), chart.OneUnit: words.T("Plot"), chart.OneFirm: words.T("Firm")}
	subjects := p.subjectsOf(*p.view.selected)
	var names []string
	for _, focus := range subjects {
		names = append(names, labels[focus.On])
	}
	return kit.Segmented{
		ID: "chart-bring-out", Label: words.T("Bring out"), Options: names, Selected: slices.Index(subjects, p.view.focus),
		OnChange: func(i int) { p.view.focus = subjects[i] },
	}.Build(p.page)
}
