package charts

import (
	"slices"

	"crewflow/core/chart"
	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// convergenceKind stands beside core/chart's kinds, which are all drawn from a result.
const convergenceKind chart.Kind = "convergence"

// Choice is one of the charts.
type Choice struct {
	Kind        chart.Kind
	Name, about string
	// money means that it is nothing without amounts; advanced, that it is offered only behind that door.
	money, advanced bool
}

func choices() []Choice {
	return []Choice{
		{
			Kind: chart.Flowline, Name: words.T("Flowline"),
			about: words.T("Each line or band is a trade moving through the plots. The steeper, the faster."),
		},
		{
			Kind: chart.Takt, Name: words.T("Takt board"),
			about: words.T("What happens on each plot, week by week. Trades that share gangs share a colour."),
		},
		{
			Kind: chart.Resources, Name: words.T("Gangs and plant"),
			about: words.T("The most gangs of each firm, and places of each plant, in use on any day of the week."),
		},
		{
			Kind: chart.Totals, Name: words.T("Starts and sales"),
			about: words.T("Homes started, finished and sold so far. Finished homes that are not yet sold tie up money."),
		},
		{
			Kind: chart.CashFlow, Name: words.T("Cash flow"), money: true,
			about: words.T("Your balance at the end of each billing period, and the money that moved in it, discounted if you set a rate."),
		},
		{
			Kind: chart.GanttByUnit, Name: words.T("Gantt by plot"), advanced: true,
			about: words.T("What happens on each plot. A critical work cannot take a day longer without moving the end."),
		},
		{
			Kind: chart.GanttByTrade, Name: words.T("Gantt by trade"), advanced: true,
			about: words.T("Where each gang works, and when it stands waiting."),
		},
		{
			Kind: convergenceKind, Name: words.T("The search"), money: true, advanced: true,
			about: words.T("The profit of the best plan as the latest search went on."),
		},
	}
}

func choiceOf(kind chart.Kind) (Choice, bool) {
	all := choices()
	i := slices.IndexFunc(all, func(c Choice) bool { return c.Kind == kind })
	return all[max(i, 0)], i >= 0
}

// Kinds returns the names that Show takes.
func Kinds() []string { return kindsOf(choices()) }

func kindsOf(choices []Choice) (names []string) {
	for _, choice := range choices {
		names = append(names, string(choice.Kind))
	}
	return names
}

// offered returns the charts to choose from. One that was asked for by name is among them, unless it would show money.
func (p *Panel) offered() []Choice {
	sells := slices.ContainsFunc(p.source.Project().Units, func(u model.Unit) bool { return u.CompletionPayment != nil })
	return slices.DeleteFunc(choices(), func(c Choice) bool {
		switch {
		case c.money && p.show.HideMoney:
			return true
		case c.Kind == p.view.kind:
			return false
		case c.Kind == chart.Totals:
			return !sells
		}
		return c.advanced && !p.Advanced && !p.Compact
	})
}

// Printable returns the charts that LayOut can draw for this job.
func (p *Panel) Printable() []Choice {
	return slices.DeleteFunc(p.offered(), func(c Choice) bool { return c.Kind == convergenceKind })
}

func (c Choice) showsWorks() bool {
	return slices.Contains([]chart.Kind{chart.Flowline, chart.Takt, chart.GanttByUnit, chart.GanttByTrade}, c.Kind)
}

func (c Choice) showsWeeks() bool { return c.Kind == chart.Resources || c.Kind == chart.Totals }

func (c Choice) hasRows() bool { return c.showsWorks() || c.Kind == chart.Resources }
