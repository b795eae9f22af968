package plan

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// phoneWidth is the widest page on which 20-shell.css takes the key figures out of the head.
const phoneWidth = 640

// Summary gives the key figures of the plan on show, beside the control of the search.
func (f *Feature) Summary(control g.Node) g.Node {
	var figures g.Node
	if f.page.Width() > phoneWidth || f.charts.Compact {
		figures = f.figures()
	}
	return h.Section(h.Class("summary"), h.Aria("label", words.T("Summary")),
		h.Div(h.Class("headline"), h.Aria("live", "polite"), kit.AriaBool("busy", f.session.Search() != nil), f.headline()),
		figures, control,
	)
}

func (f *Feature) headline() g.Node {
	now := f.session.Result()
	if f.show.HideMoney {
		return g.Group{
			h.P(h.Class("figure-label"), g.Text(words.T("Finish")), f.verdict()),
			h.P(h.ID("finish"), h.Class("headline-value"), g.Text(f.show.FinishDay(now.Duration))),
			h.P(h.ID("gain"), h.Class("muted"), g.Text(words.T("Money is hidden"))),
		}
	}
	class := "headline-value"
	if evaluate.Round(now.Profit) < 0 {
		class += " bad"
	}
	gain, change := f.gain()
	return g.Group{
		h.P(h.Class("figure-label"), g.Text(words.T("Profit")), f.verdict()),
		h.P(h.ID("profit"), h.Class(class), h.Title(f.show.Money(now.Profit)), g.Text(f.show.RoundMoney(now.Profit))),
		h.P(h.ID("gain"), h.Class(present.Tone(change)), g.Text(gain)),
	}
}

// gain sets the profit against the baseline or a starting plan that somebody chose, and otherwise against nothing.
func (f *Feature) gain() (text string, change float64) {
	before, started := f.reference(), f.session.Project().Progress != nil
	if before != nil {
		change = math.Round(present.Difference(f.session.Result().Profit, before.money.Profit.Amount()))
	}
	signed := present.Signed(change, f.show.RoundMoney)
	switch {
	case started && before == nil:
		return words.T("Forecast"), 0
	case started && change == 0:
		return words.T("Forecast, level with the baseline"), 0
	case started:
		return words.T("%s on the baseline", signed), change
	case state.Placeholders(f.session.Project()) > 0:
		return words.T("A guess: days or prices are missing"), 0
	case f.untouched():
		return words.T("Starting plan"), 0
	case before == nil:
		return words.T("If all goes to plan"), 0
	case change == 0:
		return words.T("Earns the same as the starting plan"), 0
	}
	return words.T("%s on the starting plan", signed), change
}

func (f *Feature) figures() g.Node {
	p, result := f.session.Project(), f.session.Result()
	now, before := totalsOf("", result), f.reference()
	var figures g.Group
	add := func(id, label string, note g.Node, of func(*totals) string) {
		was := ""
		if before != nil {
			was = of(before)
		}
		figures = append(figures, f.figure(id, label, of(now), was, note))
	}
	if !f.show.HideMoney && now.money.Income > 0 {
		add("profit-margin", words.T("Profit margin"), nil, f.margin)
	}
	var late g.Node
	if count := latePlots(result); count > 0 {
		late = h.Span(h.ID("late"), h.Class("bad"), g.Text(words.N(count, "%d plot late", "%d plots late", count)))
	}
	if f.show.Timeline() == nil || f.show.HideMoney {
		add("duration", words.T("Duration"), late, func(t *totals) string { return words.Days(t.duration) })
	} else {
		note := g.Group{h.Span(h.ID("duration"), g.Text(words.Days(result.Duration))), g.If(late != nil, g.Group{g.Text(", "), late})}
		add("finish", words.T("Finish"), note, func(t *totals) string { return f.show.FinishDay(t.duration) })
	}
	if rate := homesAWeek(p, result); rate > 0 {
		decimals := 1
		if rate < 0.95 {
			decimals = 2
		}
		figures = append(figures, f.figure("homes-a-week", words.T("Homes a week"), f.page.Locale.Number(rate, decimals), "", nil))
	}
	if !f.show.HideMoney {
		var limit g.Node
		if credit := p.Terms.CreditLimit; credit != nil {
			limit = g.Text(words.T("limit %s", f.show.RoundMoney(*credit)))
		}
		add("peak-debt", words.T("Peak debt"), limit, func(t *totals) string { return f.show.RoundMoney(t.peakDebt) })
	}
	return h.Dl(h.Class("figures"), figures)
}

// margin is the profit as a share of the income.
func (f *Feature) margin(t *totals) string {
	if t.money.Income <= 0 {
		return words.None
	}
	return words.T("%s %%", f.page.Locale.Number(100*t.money.Profit.Amount()/t.money.Income.Amount(), 1))
}

func latePlots(r *evaluate.Result) (count int) {
	for _, unit := range r.Units {
		if unit.DaysLate > 0 {
			count++
		}
	}
	return count
}

// homesAWeek is the rate of finishing, from the first plot's finish to the last. It is 0 when they all finish at once.
func homesAWeek(p *model.Project, r *evaluate.Result) float64 {
	var finishes []int
	for _, unit := range r.Units {
		if unit.Days() > 0 {
			finishes = append(finishes, unit.Finish)
		}
	}
	if len(finishes) == 0 || slices.Max(finishes) == slices.Min(finishes) {
		return 0
	}
	week := 5
	if p.Calendar != nil {
		week = len(p.Calendar.Workdays)
	}
	return float64((len(finishes)-1)*week) / float64(slices.Max(finishes)-slices.Min(finishes))
}

func (f *Feature) figure(id, label, now, was string, note g.Node) g.Node {
	// The old figure comes first, or it would read as the old limit. Its line is always there, so that the page keeps still.
	notes := g.Group{g.If(note != nil, h.Div(note)), h.Div()}
	if was != "" && was != now {
		text := words.T("was %s", was)
		if f.session.Project().Progress != nil {
			text = words.T("baseline %s", was)
		}
		notes = g.Group{h.Div(g.Text(text)), notes[0]}
	}
	return h.Div(
		h.Dt(h.Class("figure-label"), g.Text(label)),
		h.Dd(h.ID(id), h.Class("figure-value"), g.Text(now)),
		h.Dd(h.Class("figure-note"), notes),
	)
}

func (f *Feature) verdict() g.Node {
	outcome, proven := f.session.Outcome(), words.T("Proven best")
	switch {
	case !f.session.Result().Feasible:
		return kit.Badge("bad", "alert", words.T("Over the credit limit"))
	case outcome == nil || outcome.Status != solve.Optimal:
		return nil
	case outcome.Timing == solve.Earliest:
		proven = words.T("Proven best with earliest starts")
	case f.session.Project().KeepOrder:
		proven = words.T("Proven best in this order")
	case len(state.Pins(f.session.Project())) > 0:
		proven = words.T("Proven best with your pins")
	}
	return h.Span(h.ID("proven"), kit.Badge("good", "check", proven))
}
