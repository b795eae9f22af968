package risk

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const runID = "risk-run"

// outlookView gives the figures of the runs of the plan on show.
type outlookView struct{}

// current returns the runs of the plan on show, or nil.
func (f *Feature) current() *solve.Outlook {
	p := f.session.Project()
	known := []*solve.Outlook{f.outlook.of(p)}
	if r := f.rivals.of(p); r != nil {
		known = append(known, r.before, r.onPaper, r.onAverage)
	}
	for _, o := range known {
		if o != nil && f.inHand(o.Planned) {
			return o
		}
	}
	return nil
}

func (f *Feature) run() {
	f.Risk(solve.RiskOptions{Seed: f.session.Settings.Seed, Workers: f.session.Settings.Workers}, func(_ *solve.Outlook, err error) {
		f.report(words.T("The runs could not be done."), err)
	})
}

func (c outlookView) Build(f *Feature) g.Node {
	p := f.session.Project()
	if !solve.HasSpread(p) {
		text := words.T("No work that is left has a spread, so every run would be the plan itself. Choose how reliable the trades are, or enter how much faster and slower a work can be.")
		return h.Div(h.ID("risk-none"), kit.Notice{Kind: kit.Warning, Text: text}.Build(f.page))
	}
	o := f.current()
	due := func() bool {
		return f.session.Project() == p && f.tried != p && f.session.Search() == nil && f.current() == nil
	}
	if due() {
		// Runs take a moment, so they start by themselves; but not while a frame is being built.
		f.page.Go(func() func() {
			return func() {
				if due() {
					f.run()
				}
			}
		})
	}
	card := kit.Card{ID: "risk-outlook", Title: words.T("What to expect of this plan")}
	if o == nil || o.Runs < solve.DefaultRuns || f.session.Running(runID) != nil {
		card.Actions = f.starter(kit.Button{ID: runID, Label: words.T("Run the job many times"), OnClick: f.run})
	}
	if o == nil {
		card.Lead = words.T("The plan is run many times, each with other days for the works that are left.")
		return h.Div(h.Class("stack"), card.Build(f.page), rivalsCard{}.Build(f))
	}
	card.Lead = words.N(o.Runs, "From %s run with other days for the works that are left. Figures are rounded to what the runs support.",
		"From %s runs, each with other days for the works that are left. Figures are rounded to what the runs support.", f.page.Locale.Int(o.Runs))
	card.Body = h.Div(h.Class("stack"), c.figures(f, o), outlookChart{}.build(f, o))
	return h.Div(h.Class("stack"), card.Build(f.page), rivalsCard{}.Build(f), h.Div(h.Class("columns"), c.trades(f, o), c.handovers(f, o)))
}

func (outlookView) figures(f *Feature, o *solve.Outlook) g.Node {
	var all g.Group
	add := func(id, label, value, note string) {
		all = append(all, h.Div(h.Dt(h.Class("figure-label"), g.Text(label)), h.Dd(h.ID(id), h.Class("figure-value"), g.Text(value)), h.Dd(h.Class("figure-note"), g.Text(note))))
	}
	if !f.show.HideMoney {
		add("risk-mean", words.T("Profit on average"), f.money(o, o.Profit, o.Profit.Mean), words.T("%s if all goes to plan", f.show.RoundMoney(o.Planned.Profit)))
		add("risk-range", words.T("Likely range"), words.T("%s to %s", f.money(o, o.Profit, o.Profit.P10), f.money(o, o.Profit, o.Profit.P90)), words.T("four runs in five"))
		add("risk-loss", words.T("Chance of a loss"), f.chance(o.LossPercent), "")
		if limit := f.session.Project().Terms.CreditLimit; limit != nil {
			add("risk-over-limit", words.T("Chance of passing the credit limit"), f.chance(o.OverLimitPercent), words.T("limit %s", f.show.RoundMoney(*limit)))
		}
		add("risk-debt", words.T("Peak debt in a bad case"), f.money(o, o.PeakDebt, o.PeakDebt.P90), words.T("one run in ten is worse"))
	}
	add("risk-finish", words.T("Finish, four times in five"), f.safeFinish(o.Duration), words.T("%s if all goes to plan", f.show.FinishDay(o.Planned.Duration)))
	return h.Dl(h.Class("risk-figures"), all)
}

func (f *Feature) money(o *solve.Outlook, s solve.Spread, figure float64) string {
	return f.show.RoundMoney(s.Round(figure, o.Runs))
}

// safeFinish writes the day that holds four times in five.
func (f *Feature) safeFinish(s solve.Spread) string { return f.show.FinishDay(int(math.Ceil(s.P80))) }

// chance writes whole percents, and never a certainty, which no number of runs shows.
func (f *Feature) chance(percent float64) string {
	switch {
	case percent < 1:
		return words.T("under 1 %%")
	case percent > 99:
		return words.T("over 99 %%")
	default:
		return words.T("%s %%", f.page.Locale.Number(percent, 0))
	}
}

// meter is a figure beside a bar of a length from 0 to 1.
func meter(text string, length float64) g.Node {
	return h.Span(h.Class("risk-meter"), kit.Vars("--length", strconv.FormatFloat(max(0, length), 'f', 3, 64)), h.Span(g.Text(text)))
}

func (outlookView) trades(f *Feature, o *solve.Outlook) g.Node {
	if f.show.HideMoney || len(o.Trades) == 0 {
		return nil
	}
	title := words.T("Whose uncertainty costs most")
	return kit.Card{Title: title, Lead: words.T("How much more the job would earn on average if that trade alone kept its days."), Body: kit.Table{
		ID: "risk-trades", Label: title, Columns: kit.Headings(1, words.T("Trade"), words.T("Costs")), Rows: len(o.Trades), PageSize: 12,
		Row: func(i int) []g.Node {
			trade := o.Trades[i]
			cost := f.show.RoundMoney(solve.RoundWithin(trade.Cost, trade.Error))
			if math.Abs(trade.Cost) <= 2*trade.Error {
				cost = words.T("too little to tell")
			}
			return []g.Node{f.show.TradeLabel(trade.Trade), meter(cost, trade.Cost/max(1, o.Trades[0].Cost))}
		},
	}.Build(f.page)}.Build(f.page)
}

func (outlookView) handovers(f *Feature, o *solve.Outlook) g.Node {
	planned := o.Planned
	units := slices.DeleteFunc(slices.Clone(planned.Plan.Order), func(u int) bool { return planned.Units[u].Finish <= planned.StatusDay && o.Units[u].Finish.SD == 0 })
	slices.SortStableFunc(units, func(a, b int) int { return cmp.Compare(o.Units[a].OnTimePercent, o.Units[b].OnTimePercent) })
	title := words.T("Handovers")
	return kit.Card{Title: title, Lead: words.T("Those still to come, the least likely to be on time first."), Body: kit.Table{
		ID: "risk-handovers", Label: title, Rows: len(units), PageSize: 10,
		Columns: kit.Headings(1, words.T("Plot"), words.T("Deadline"), words.T("Finish, four times in five"), words.T("On time")),
		Row: func(i int) []g.Node {
			u := units[i]
			onTime, percent := g.Text("–"), o.Units[u].OnTimePercent
			if tone := "good"; planned.Units[u].Deadline != nil {
				if percent < 80 {
					tone = "bad"
				}
				onTime = h.Span(h.Class(tone), g.Text(f.chance(percent)))
			}
			return append(kit.Texts(f.show.UnitName(u), f.show.DeadlineOrNone(planned.Units[u].Deadline), f.safeFinish(o.Units[u].Finish)), onTime)
		},
	}.Build(f.page)}.Build(f.page)
}
