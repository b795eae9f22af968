package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// missing lists the pieces of a job for which the figures still use stand-ins, and leads to each.
func (f *Feature) missing() g.Node {
	p, coverage := f.session.Project(), f.coverage()
	var rows g.Group
	add := func(id, text, action string, lead func(), imported string, more ...kit.Button) {
		answers := []kit.Button{{ID: "step-" + id, Label: action, OnClick: lead}}
		if imported != "" {
			answers = append(answers, kit.Button{ID: "import-" + id, Label: imported, Icon: "upload", OnClick: f.links.ImportFile})
		}
		rows = append(rows, f.check(id+"-alert", text, append(answers, more...)...))
	}
	if state.AwaitsPlots(p) {
		add("plots", words.T("There is no list of plots yet, so the plan builds one of each kind."),
			words.T("Say how many"), f.askPlotCounts, words.T("Import a plot schedule"))
	}
	if coverage.NoDays != nil {
		var template []kit.Button
		if state.TakesTemplate(p) {
			template = []kit.Button{{ID: "days-template", Label: words.T("Start from a template"), OnClick: f.askTemplate}}
		}
		add("days", words.Of(words.T("No days yet"), f.someTrades(coverage.NoDays)),
			words.T("Enter the days"), f.showDays, words.T("Import a programme"), template...)
	}
	if len(p.Trades) > 1 && len(coverage.NoDays) == len(p.Trades) && coverage.NoPrice == nil {
		add("order", words.T("Quotes do not say in what order the trades work."),
			words.T("Check the order"), func() { f.showTrades(gangsPart) }, "")
	}
	if coverage.NoPrice != nil && !f.show.HideMoney {
		add("prices", words.Of(words.T("No prices yet, so the profit means nothing"), f.someTrades(coverage.NoPrice)),
			words.T("Enter bids"), func() { f.showUnpriced(coverage.NoPrice) }, words.T("Import quotes"))
	}
	if units := f.unsold(); units > 0 && !f.show.HideMoney {
		add("sale", words.N(units, "%d plot has no sale price yet.", "%d plots have no sale price yet.", units),
			words.T("Enter the prices"), func() { f.page.ShowFromTop(unitsID) }, "")
	}
	return g.If(rows != nil, kit.Card{ID: "missing", Title: words.T("Still missing"), Body: h.Ul(h.Class("offers checks"), rows)}.Build(f.page))
}

func (f *Feature) someTrades(list []int) string {
	if len(list) == len(f.session.Project().Trades) {
		return words.T("All trades")
	}
	return listOf(list, f.show.TradeName)
}

func (f *Feature) showDays() { f.showTrades(daysPart) }

func (f *Feature) showUnpriced(trades []int) {
	if len(trades) == 1 {
		f.showBids(grid.ByType, trades[0])
	} else {
		f.showBids(grid.ByType, grid.All)
	}
}

// unsold counts the units that are to bring in a price of their own, and have none.
func (f *Feature) unsold() int {
	units := 0
	for _, unit := range f.session.Project().Units {
		pricedWorks := slices.ContainsFunc(unit.Works, func(w model.Work) bool { return w.Price != nil })
		if state.PlotPrice(&unit) == 0 && (f.staged() || state.Sold(&unit) && !pricedWorks) {
			units++
		}
	}
	return units
}

// plotCountsForm asks how many plots each stand-in stands for.
type plotCountsForm struct{ Counts []int }

func (f *Feature) askPlotCounts() {
	c := &plotCountsForm{slices.Repeat([]int{1}, len(f.session.Project().Units))}
	f.openItem(&itemDialog{Title: words.T("How many plots?"), Form: c})
	f.page.Command("select", kit.IndexedID("item-number", 0))
}

func (c *plotCountsForm) Build(f *Feature) g.Node {
	var fields g.Group
	for u := range c.Counts {
		field := kit.Field{ID: kit.IndexedID("item-number", u), Label: f.show.UnitName(u)}
		fields = append(fields, countField(f, field, entry.Count(model.MaxUnits), &c.Counts[u]))
	}
	return kit.Fields(fields)
}

func (*plotCountsForm) Check(*Feature) {}

func (c *plotCountsForm) Save(d *state.Draft) { d.CountPlots(c.Counts) }
