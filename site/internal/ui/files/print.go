package files

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// paper is a size of sheet: its name and class in 90-print.css, and the pixels that a chart has on it.
type paper struct {
	name, class   string
	width, height int
}

func papers() []paper {
	return []paper{{words.T("A4"), "on-a4", 1030, 640}, {words.T("A3"), "on-a3", 1495, 965}}
}

// printPart is a part of the printed plan.
type printPart struct {
	name, help string
	build      func(*Feature) g.Node
	// money means that the part has nothing to show without it.
	money bool
}

func printParts() []printPart {
	cashFlow := printedChart(chart.CashFlow, words.T("Cash flow"))
	cashFlow.money = true
	return []printPart{
		{name: words.T("The page to sign"), help: words.T("Key figures, firms, gangs, dates and handovers, on one page."), build: printedSummary{}.Build},
		{name: words.T("When to call each gang"), help: words.T("No money, so it can hang in the site office."), build: printedCrews{}.Build},
		{name: words.T("Order and handover"), help: words.T("Every plot against its deadline."), build: printedHandover{}.Build},
		printedChart(chart.Flowline, words.T("Flowline")),
		printedChart(chart.GanttByUnit, words.T("Gantt by plot")),
		printedChart(chart.GanttByTrade, words.T("Gantt by trade")),
		cashFlow,
		{name: words.T("Every work’s bid"), build: printedBids{}.Build, money: true},
	}
}

type printSettings struct {
	paper int
	// fixed is set once the user has printed with a choice of paper. Until then the browser's own choice holds.
	fixed bool
	// toggled has a bit for each part that the user has switched. Only the first is printed unasked.
	toggled uint
}

func (s printSettings) includes(part int) bool { return (s.toggled>>part&1 == 0) == (part == 0) }

func (f *Feature) offers(part printPart) bool { return !part.money || !f.show.HideMoney }

// Print asks what is to be printed.
func (f *Feature) Print() { f.openDialog(&printDialog{settings: f.printing}) }

// report is the plan on paper, as last chosen.
func (f *Feature) report() kit.Sheet {
	sheet := kit.Sheet{Build: f.reportParts}
	if f.printing.fixed {
		sheet.Paper = papers()[f.printing.paper].class
	}
	return sheet
}

func (f *Feature) reportParts() g.Node {
	parts := g.Group{printedHeading{}.Build(f)}
	for i, part := range printParts() {
		if f.printing.includes(i) && f.offers(part) {
			parts = append(parts, part.build(f))
		}
	}
	return parts
}

func printedChart(kind chart.Kind, name string) printPart {
	return printPart{name: name, build: func(f *Feature) g.Node {
		sheet := papers()[f.printing.paper]
		pages := f.charts.LayOut(kind, chart.Options{Width: sheet.width}).Pages(sheet.height)
		figures := make(g.Group, len(pages))
		for i, page := range pages {
			figures[i] = h.Section(h.Class("print-chart"), f.show.PrintHeading(words.PrintPageOf(name, i+1, len(pages))), g.Raw(page.SVG()))
		}
		return figures
	}}
}
