package files

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/site/internal/ui/charts"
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
	id, name, help string
	build          func(*Feature) g.Node
}

const pageToSign = "sign"

// printParts returns what this job has to print.
func (f *Feature) printParts() []printPart {
	parts := []printPart{
		{pageToSign, words.T("The page to sign"), words.T("Key figures, firms, gangs and dates on one page, and then the handovers."), printedSummary{}.Build},
		{"gangs", words.T("When to call each gang"), words.T("No money, so it can hang in the site office."), printedCrews{}.Build},
		{"handover", words.T("Order and handover"), words.T("Every plot against its deadline."), printedHandover{}.Build},
	}
	for _, choice := range f.charts.Printable() {
		parts = append(parts, printedChart(choice))
	}
	if !f.show.HideMoney {
		parts = append(parts, printPart{id: "bids", name: words.T("Every work’s bid"), build: printedBids{}.Build})
	}
	return parts
}

type printSettings struct {
	paper int
	// fixed is set once the user has printed with a choice of paper. Until then the browser's own choice holds.
	fixed bool
	// parts holds the ids of those to print.
	parts []string
}

func (s *printSettings) includes(part printPart) bool {
	if s.parts == nil {
		return part.id == pageToSign
	}
	return slices.Contains(s.parts, part.id)
}

// toggle leaves the old list alone, which the settings last used may share.
func (s *printSettings) toggle(all []printPart, id string) {
	parts := []string{}
	for _, part := range all {
		if s.includes(part) != (part.id == id) {
			parts = append(parts, part.id)
		}
	}
	s.parts = parts
}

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
	for _, part := range f.printParts() {
		if f.printing.includes(part) {
			parts = append(parts, part.build(f))
		}
	}
	return parts
}

func printedChart(choice charts.Choice) printPart {
	kind, name, help := choice.Kind, choice.Name, ""
	if kind == chart.Takt {
		help = words.T("For the cabin wall, best on A3.")
	}
	return printPart{string(kind), name, help, func(f *Feature) g.Node {
		sheet := papers()[f.printing.paper]
		pages := f.charts.LayOut(kind, chart.Options{Width: sheet.width}).Pages(sheet.height)
		figures := make(g.Group, len(pages))
		for i, page := range pages {
			figures[i] = h.Section(h.Class("print-chart"), f.show.PrintHeading(words.PrintPageOf(name, i+1, len(pages))), g.Raw(page.SVG()))
		}
		return figures
	}}
}
