package progress

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// cause is a line of a list that adds up to a change in profit.
type cause struct {
	label, help string
	amount      evaluate.Cents
}

// causeLines leaves out those that are nothing.
func causeLines(c progress.Causes, costs, income string) []cause {
	return slices.DeleteFunc([]cause{
		{label: words.T("Site overheads"), amount: c.Overheads}, {label: words.T("Late handovers"), amount: c.LatePenalties},
		{label: words.T("Idle gangs"), amount: c.IdleCrews}, {label: words.T("Plots standing waiting"), amount: c.WaitingUnits},
		{label: costs, amount: c.Costs}, {label: income, amount: c.Income},
		{label: words.T("Land and other sums"), amount: c.Payments},
		{label: words.T("Interest"), amount: c.Interest}, {label: words.T("Discounting"), amount: c.Discounting},
		{label: words.T("Not explained by the baseline"), amount: c.Other},
	}, func(line cause) bool { return line.amount == 0 })
}

func (f *Feature) effects(causes []cause, total string, sum evaluate.Cents) g.Node {
	line := func(class string, c cause) g.Node {
		return h.Li(h.Class(class), h.Span(g.Text(c.label), toned("help", c.help)), h.Span(h.Class("num"), f.gained(c.amount.Amount(), f.show.Money)))
	}
	return h.Ul(h.Class("effects"), g.Map(causes, func(c cause) g.Node { return line("effect", c) }), line("total", cause{label: total, amount: sum}))
}

// causesCard names each variation and each changed cost, and then what is left of each line of the breakdown.
func (f *Feature) causesCard(forecast *progress.Forecast) g.Node {
	rest := forecast.Causes
	var named []cause
	for _, change := range progress.Changes(f.session.Project(), f.session.Result()) {
		rest.Costs += change.Cost
		rest.Income -= change.Income
		named = append(named, f.named(change))
	}
	costs, income := words.T("Changed costs"), words.T("Changed income")
	if named != nil {
		costs, income = words.T("Other changed costs"), words.T("Other changed income")
	}
	lines := append(named, causeLines(rest, costs, income)...)
	body := kit.Muted(words.T("Every figure is as in the baseline."))
	if len(lines) > 0 {
		pager := kit.Pager{ID: "causes", Total: len(lines), Size: rowsOnPage}
		first, end := pager.Span(f.page)
		body = g.Group{f.effects(lines[first:end], words.T("Against the baseline"), forecast.Gain), pager.Build(f.page)}
	}
	return kit.Card{ID: "causes", Title: words.T("What has changed the profit"), Body: body}.Build(f.page)
}

func (f *Feature) named(change progress.Change) cause {
	p, c := f.session.Project(), cause{amount: change.Gain()}
	switch change.Kind {
	case progress.Varied:
		c.label, c.help = words.Of(words.T("Variation"), f.variationName(change.Index)), f.workName(change.Work)
		if days := p.Variations[change.Index].Days; days != 0 {
			c.help = dotted(c.help, moreDays(days))
		}
		if !p.Variations[change.Index].Approved {
			c.help = dotted(c.help, words.T("Not approved"))
		}
	case progress.Recosted:
		c.label = words.Of(words.T("Changed cost"), f.workName(change.Work))
	case progress.Relet:
		c.label = words.T("%s: %s instead of %s", f.teamName(change.Index), cmp.Or(change.To, words.None), cmp.Or(change.From, words.None))
	case progress.Rebid:
		c.label = words.Of(words.T("Changed bids"), f.teamName(change.Index))
	case progress.Recrewed:
		c.label = words.Of(words.T("Bringing gangs in"), f.teamName(change.Index))
	case progress.Rehired:
		c.label = f.hireName(change.Index)
	}
	return c
}

func (f *Feature) hireName(index int) string {
	return words.Of(words.T("Hire"), words.NameOr(f.session.Project().Hires[index].Name, words.T("Hire"), index))
}
