package present

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// ChosenBid names the bid that the plan on show has for a work, among the others.
func (f *Figures) ChosenBid(u, t int) string {
	modes, mode := f.source.Project().Units[u].Works[t].Modes, f.source.Result().Works[u][t].Mode
	return words.ChosenBid(mode+1, len(modes), modes[mode].Name)
}

// TradeSwatch marks a trade with the colour and the number that it has in the charts.
func (f *Figures) TradeSwatch(trade int) g.Node {
	return h.Span(h.Class("trade-swatch"), h.Aria("hidden", "true"), h.Data("number", strconv.Itoa(trade+1)), f.TradeColours(trade))
}

// TradeColours sets the CSS variables of a trade's colour, which is its team's, and of text on it.
func (f *Figures) TradeColours(trade int) g.Node {
	light, onLight := chart.TeamColour(f.source.Project(), trade, false)
	dark, onDark := chart.TeamColour(f.source.Project(), trade, true)
	return kit.Vars("--light", light, "--on-light", onLight, "--dark", dark, "--on-dark", onDark)
}

// NamedProject returns the project with the page's stand-ins for empty names. It shares the bids.
func (f *Figures) NamedProject() *model.Project {
	project := *f.source.Project()
	project.Units, project.Trades = slices.Clone(project.Units), slices.Clone(project.Trades)
	for u := range project.Units {
		project.Units[u].Name = words.NameOr(project.Units[u].Name, words.T("Plot"), u)
	}
	for t := range project.Trades {
		project.Trades[t].Name = f.TradeName(t)
	}
	project.SiteWorks, project.Plant = slices.Clone(project.SiteWorks), slices.Clone(project.Plant)
	for i := range project.SiteWorks {
		project.SiteWorks[i].Name = f.SiteWorkName(i)
	}
	for i := range project.Plant {
		project.Plant[i].Name = f.PlantName(i)
	}
	return &project
}

// FileName returns the project's name made safe for a file, with the given ending.
func (f *Figures) FileName(ending string) string {
	parts := strings.FieldsFunc(f.source.Project().Name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	name := []rune(strings.ToLower(strings.Join(parts, "-")))
	if len(name) == 0 {
		return "crewflow" + ending
	}
	return string(name[:min(len(name), 60)]) + ending
}

// UnitName returns a unit's name, or a stand-in for an empty one. A bare number, as plot schedules have it, is called a plot,
// since it stands beside places in the order and the numbers of trades.
func (f *Figures) UnitName(unit int) string {
	name := f.source.Project().Units[unit].Name
	if name != "" && strings.Trim(name, "0123456789") == "" {
		return words.T("Plot") + " " + name
	}
	return words.NameOr(name, words.T("Plot"), unit)
}

// TradeName returns a trade's name, or a stand-in for an empty one.
func (f *Figures) TradeName(trade int) string {
	return words.NameOr(f.source.Project().Trades[trade].Name, words.T("Trade"), trade)
}

// SiteWorkName returns a site work's name, or a stand-in for an empty one.
func (f *Figures) SiteWorkName(i int) string {
	return words.NameOr(f.source.Project().SiteWorks[i].Name, words.T("Site work"), i)
}

// PlantName returns the name of an item of plant, or a stand-in for an empty one.
func (f *Figures) PlantName(i int) string {
	return words.NameOr(f.source.Project().Plant[i].Name, words.T("Plant"), i)
}

// WorkName names one trade's work in one unit.
func (f *Figures) WorkName(unit, trade int) string {
	return words.WorkName(f.UnitName(unit), f.TradeName(trade))
}

// BidName returns a bid's name, or a stand-in for an empty one.
func (f *Figures) BidName(unit, trade, bid int) string {
	return words.NameOr(f.source.Project().Units[unit].Works[trade].Modes[bid].Name, words.T("Bid"), bid)
}

// TradeLabel is a trade's name beside its colour.
func (f *Figures) TradeLabel(trade int) g.Node {
	return h.Span(h.Class("with-mark"), f.TradeSwatch(trade), h.Span(g.Text(f.TradeName(trade))))
}

// PrintHeading heads a part, and repeats the project's name for a page that is pinned up alone.
func (f *Figures) PrintHeading(title string) g.Node {
	return h.H2(h.Span(g.Text(title)), h.Small(g.Text(f.source.Project().Name)))
}

// ProjectName returns the name, or a stand-in for an empty one.
func ProjectName(name string) string {
	if name == "" {
		return words.T("Untitled project")
	}
	return name
}
