package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// paper is a size of sheet: its name and class in 90-print.css, and the pixels that a chart has on it.
type paper struct {
	name, class   string
	width, height int
}

var papers = []paper{{words.PrintA4, "on-a4", 1030, 640}, {words.PrintA3, "on-a3", 1495, 965}}

// printPart is a part of the printed plan that the user can leave out.
type printPart struct {
	name, help string
	build      func(*App) g.Node
}

var printParts = []printPart{
	{words.PrintSummary, words.PrintSummaryHelp, PrintedSummary{}.Build},
	{words.CallCrews, "", PrintedCrews{}.Build},
	printedChart(chart.Flowline, words.ChartFlowline, ""),
	printedChart(chart.GanttByUnit, words.ChartByUnit, ""),
	printedChart(chart.GanttByTrade, words.ChartByTrade, ""),
	printedChart(chart.CashFlow, words.ChartCashFlow, words.PrintSummaryHelp),
	{words.PrintBidsPart, "", PrintedBids{}.Build},
}

type printSettings struct {
	paper int
	// fixed is set once the user has printed with a choice of paper. Until then the browser's own choice holds.
	fixed bool
	// leftOut has a bit for each of printParts.
	leftOut uint
}

func (s printSettings) includes(part int) bool { return s.leftOut&(1<<part) == 0 }

// printKey is everything on which the sheet depends.
type printKey struct {
	project  *model.Project
	result   *evaluate.Result
	settings printSettings
}

type printState struct {
	settings printSettings
	// asked is what the browser last asked to print. The sheet stays until that is out of date,
	// since some browsers go on laying it out after they have said that printing is over.
	asked printKey
}

func (a *App) printKey() printKey {
	return printKey{a.Session.Project(), a.Session.Result(), a.charts.print.settings}
}

func (a *App) preparePrint() { a.charts.print.asked = a.printKey() }

func (a *App) print() { a.OpenDialog(&PrintDialog{settings: a.charts.print.settings}) }

// PrintSheet is what goes on paper. It is empty until the browser is about to print, so it costs an edit nothing.
type PrintSheet struct{}

// Build implements Component.
func (c PrintSheet) Build(a *App) g.Node {
	s := &a.charts.print
	var content g.Node
	if s.asked == a.printKey() {
		content = a.Keep("print-content", s.asked, func() g.Node { return c.content(a) })
	}
	return h.Div(h.ID("print-sheet"), g.If(s.settings.fixed, h.Class(papers[s.settings.paper].class)), content)
}

func (PrintSheet) content(a *App) g.Node {
	parts := g.Group{PrintedHeading{}.Build(a)}
	for i, part := range printParts {
		if a.charts.print.settings.includes(i) {
			parts = append(parts, part.build(a))
		}
	}
	return parts
}

func printedChart(kind chart.Kind, name, help string) printPart {
	return printPart{name, help, func(a *App) g.Node {
		sheet := papers[a.charts.print.settings.paper]
		pages := a.layOutChart(chartChoice{kind: kind, name: name}, chart.Options{Width: sheet.width}).Pages(sheet.height)
		figures := make(g.Group, len(pages))
		for i, page := range pages {
			figures[i] = h.Section(h.Class("print-chart"), printHeading(a, words.PrintPageOf(name, i+1, len(pages))), g.Raw(page.SVG()))
		}
		return figures
	}}
}

// printHeading heads a part, and repeats the project's name for a page that is pinned up alone.
func printHeading(a *App, title string) g.Node {
	return h.H2(h.Span(g.Text(title)), h.Small(g.Text(a.Session.Project().Name)))
}
