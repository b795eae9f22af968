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
	return []paper{{words.PrintA4, "on-a4", 1030, 640}, {words.PrintA3, "on-a3", 1495, 965}}
}

// printPart is a part of the printed plan that the user can leave out.
type printPart struct {
	name, help string
	build      func(*Feature) g.Node
}

func printParts() []printPart {
	return []printPart{
		{words.PrintSummary, words.PrintSummaryHelp, printedSummary{}.Build},
		{words.CallCrews, "", printedCrews{}.Build},
		printedChart(chart.Flowline, words.ChartFlowline, ""),
		printedChart(chart.GanttByUnit, words.ChartByUnit, ""),
		printedChart(chart.GanttByTrade, words.ChartByTrade, ""),
		printedChart(chart.CashFlow, words.ChartCashFlow, words.PrintSummaryHelp),
		{words.PrintBidsPart, "", printedBids{}.Build},
	}
}

type printSettings struct {
	paper int
	// fixed is set once the user has printed with a choice of paper. Until then the browser's own choice holds.
	fixed bool
	// leftOut has a bit for each of printParts.
	leftOut uint
}

func (s printSettings) includes(part int) bool { return s.leftOut&(1<<part) == 0 }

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
		if f.printing.includes(i) {
			parts = append(parts, part.build(f))
		}
	}
	return parts
}

func printedChart(kind chart.Kind, name, help string) printPart {
	return printPart{name, help, func(f *Feature) g.Node {
		sheet := papers()[f.printing.paper]
		pages := f.charts.LayOut(kind, chart.Options{Width: sheet.width}).Pages(sheet.height)
		figures := make(g.Group, len(pages))
		for i, page := range pages {
			figures[i] = h.Section(h.Class("print-chart"), f.show.PrintHeading(words.PrintPageOf(name, i+1, len(pages))), g.Raw(page.SVG()))
		}
		return figures
	}}
}
