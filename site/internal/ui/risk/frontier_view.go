package risk

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/chart"
	"crewflow/core/evaluate"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

const traceID = "frontier-find"

// frontierView shows the best profit for each duration or peak debt, and what one point costs against the user's plan.
type frontierView struct{}

// showFrontier turns to one, and chooses a point a third of the way from the user's plan to the shortest or least indebted.
func (f *Feature) showFrontier(against solve.Against) {
	f.against, f.included = against, nil
	t := f.frontiers[against].answer
	if t == nil {
		return
	}
	cheaper := 0
	for _, point := range t.Points {
		if f.costOf(point) < f.costOf(f.session.Result()) {
			cheaper++
		}
	}
	f.chosen = cheaper * 2 / 3
}

// costOf returns what profit is set against: the duration, or the peak debt in whole money.
func (f *Feature) costOf(r *evaluate.Result) float64 {
	if f.against == solve.AgainstPeakDebt {
		return math.Round(r.PeakDebt)
	}
	return float64(r.Duration)
}

// includeOwn keeps a frontier from offering less than a plan that the user has come by since it was found.
func (f *Feature) includeOwn(t *solve.TradeOff) {
	own := f.session.Result()
	if f.included == own || !own.Feasible || len(f.session.Project().Departures(own.Plan)) > 0 {
		return
	}
	chosen := t.Points[f.chosen]
	t.Include(own)
	f.included, f.chosen = own, slices.Index(t.Points, chosen)
	if f.chosen < 0 {
		f.chosen = slices.Index(t.Points, own)
	}
}

func (c frontierView) Build(f *Feature) g.Node {
	card := kit.Card{ID: "frontier", Title: words.T("What would finishing sooner cost?"), Lead: words.T("The best profit for each duration, if all goes to plan. Pins, packages, progress and the credit limit bind every point.")}
	if f.show.HideMoney {
		card.Lead, card.Body = "", kit.Muted(words.T("Money is hidden"))
		return card.Build(f.page)
	}
	kinds, kind := []solve.Against{solve.AgainstDuration, solve.AgainstPeakDebt}, 0
	if f.against == solve.AgainstPeakDebt {
		kind, card.Title, card.Lead = 1, words.T("What would a smaller loan cost?"), words.T("The best profit for each peak debt, if all goes to plan. Pins, packages, progress and the credit limit bind every point.")
	}
	t := f.frontiers[f.against].of(f.session.Project())
	find := kit.Button{ID: traceID, Label: words.T("Find the trade-off"), Kind: kit.Primary, OnClick: func() {
		f.Frontier(f.against, f.searchOptions(), func(_ *solve.TradeOff, err error) { f.report(words.T("The search could not run."), err) })
	}}
	var body g.Node
	switch {
	case t == nil:
	case t.Status == solve.Infeasible:
		body = kit.Notice{Kind: kit.Warning, Text: words.T("No plan found keeps the credit limit. The least peak debt found is %s.", f.show.RoundMoney(t.Points[0].PeakDebt))}.Build(f.page)
	default:
		find.Label, find.Kind, body = words.T("Search again"), "", c.outcome(f, t)
	}
	card.Body = h.Div(h.Class("stack"),
		h.Div(h.Class("row"),
			kit.Segmented{ID: "frontier-against", Label: words.T("Set profit against"), Options: []string{words.T("Duration"), words.T("Peak debt")}, Selected: kind, OnChange: func(i int) { f.showFrontier(kinds[i]) }}.Build(f.page),
			f.starter(find),
		),
		body,
	)
	return card.Build(f.page)
}

func (c frontierView) outcome(f *Feature, t *solve.TradeOff) g.Node {
	f.includeOwn(t)
	chosen := rival{words.T("Chosen point"), "frontier-use", t.Points[f.chosen]}
	other := rival{name: words.T("The plan you have"), result: f.session.Result()}
	names := make([]string, len(t.Points))
	for i, point := range t.Points {
		names[i] = c.cost(f, point)
	}
	step := func(id, label, icon string, to int) g.Node {
		return kit.Button{ID: id, Label: label, Icon: icon, IconOnly: true, Disabled: to < 0 || to >= len(names), OnClick: func() { f.chosen = to }}.Build(f.page)
	}
	plans := []rival{chosen, other}
	row := func(label string, of func(*evaluate.Result) string) comparedRow {
		return comparedRow{label, func(i int) string { return of(plans[i].result) }}
	}
	answer, evidence := c.answer(f, chosen.result, other.result), words.T("Tap a point to choose it. These are the best plans found; a longer search may find better.")
	if t.Status == solve.Optimal {
		evidence = words.T("Tap a point to choose it. Every plan was tried, so there are none better.")
	}
	if len(t.Points) == 1 && f.inHand(chosen.result) {
		answer = words.T("There is nothing to trade: no plan found ends sooner than the most profitable one.")
		if f.against == solve.AgainstPeakDebt {
			answer = words.T("There is nothing to trade: no plan found needs a smaller loan than the most profitable one.")
		}
	}
	return g.Group{
		h.P(h.ID("frontier-answer"), h.Class("risk-answer"), h.Aria("live", "polite"), g.Text(answer)),
		c.chart(f, t), kit.Muted(evidence),
		h.Div(h.Class("frontier-steps"),
			kit.Select{ID: "frontier-point", Label: words.T("Chosen point"), Options: names, Selected: f.chosen, OnChange: func(i int) { f.chosen = i }}.Build(f.page),
			step("frontier-previous", words.T("Previous point"), "left", f.chosen-1), step("frontier-next", words.T("Next point"), "right", f.chosen+1),
		),
		f.sideBySide("frontier-plans", plans, []comparedRow{
			row(words.T("Profit"), func(r *evaluate.Result) string { return f.show.RoundMoney(r.Profit) }),
			row(words.T("Duration"), func(r *evaluate.Result) string { return days(r.Duration) }),
			row(words.T("Finish"), func(r *evaluate.Result) string { return f.show.FinishDay(r.Duration) }),
			row(words.T("Peak debt"), func(r *evaluate.Result) string { return f.show.RoundMoney(r.PeakDebt) }),
			row(words.T("Late handovers"), func(r *evaluate.Result) string { return f.show.RoundMoney(r.LatePenalty) }),
		}),
		f.differences("frontier-differences", chosen.name, other.name, chosen.result, other.result),
	}
}

func days(count int) string { return words.N(count, "%d working day", "%d working days", count) }

func (frontierView) cost(f *Feature, r *evaluate.Result) string {
	if f.against == solve.AgainstPeakDebt {
		return words.T("Peak debt %s", f.show.RoundMoney(r.PeakDebt))
	}
	return days(r.Duration)
}

// answer says in a sentence what the chosen plan costs or earns against the other.
func (frontierView) answer(f *Feature, chosen, other *evaluate.Result) string {
	gain := present.Difference(math.Round(chosen.Profit), math.Round(other.Profit))
	amount, byDebt := f.show.RoundMoney(math.Abs(gain)), f.against == solve.AgainstPeakDebt
	saved, span := float64(other.Duration-chosen.Duration), f.span(max(other.Duration-chosen.Duration, chosen.Duration-other.Duration))
	if byDebt {
		saved = math.Round(other.PeakDebt) - math.Round(chosen.PeakDebt)
		span = f.show.RoundMoney(math.Abs(saved))
	}
	switch {
	case saved == 0 && gain == 0:
		return words.T("There is nothing between these two. Choose another point to see what it costs.")
	case saved == 0 && gain > 0:
		return words.T("The chosen point earns %s more.", amount)
	case saved == 0:
		return words.T("The chosen point earns %s less.", amount)
	case byDebt && saved > 0 && gain <= 0:
		return words.T("Borrowing %s less costs %s.", span, amount)
	case byDebt && saved > 0:
		return words.T("You can borrow %s less and earn %s more.", span, amount)
	case byDebt && gain >= 0:
		return words.T("Borrowing %s more earns %s.", span, amount)
	case byDebt:
		return words.T("The chosen point borrows %s more and earns %s less.", span, amount)
	case saved > 0 && gain <= 0:
		return words.T("Finishing %s sooner costs %s.", span, amount)
	case saved > 0:
		return words.T("You can finish %s sooner and earn %s more.", span, amount)
	case gain >= 0:
		return words.T("Finishing %s later earns %s.", span, amount)
	default:
		return words.T("The chosen point finishes %s later and earns %s less.", span, amount)
	}
}

// span writes working days, as weeks when the calendar makes them whole ones.
func (f *Feature) span(count int) string {
	if calendar := f.session.Project().Calendar; calendar != nil && count%len(calendar.Workdays) == 0 {
		weeks := count / len(calendar.Workdays)
		return words.N(weeks, "%d week", "%d weeks", weeks)
	}
	return days(count)
}

// chart lays a strip over each point, so that a tap anywhere chooses the nearest. The lists below serve the keyboard.
func (frontierView) chart(f *Feature, t *solve.TradeOff) g.Node {
	currency := f.session.Project().Currency
	figure := chart.Frontier{
		Chosen: f.chosen, Compared: -1, Currency: currency, CostLabel: words.T("Duration (working days)"), PointsLabel: words.T("Best plan for each"),
		ChosenLabel: words.T("Chosen point"), PresentLabel: words.T("The plan you have"),
	}
	offer := func(r *evaluate.Result) chart.Offer { return chart.Offer{Cost: float64(r.Duration), Profit: r.Profit} }
	if t.Against == solve.AgainstPeakDebt {
		figure.CostLabel = words.T("Peak debt (%s)", currency)
		offer = func(r *evaluate.Result) chart.Offer { return chart.Offer{Cost: r.PeakDebt, Profit: r.Profit} }
	}
	figure.Present = offer(f.session.Result())
	for _, point := range t.Points {
		figure.Points = append(figure.Points, offer(point))
	}
	drawing, shares := figure.Draw(f.chartOptions(words.T("Trade-offs"), 320))
	strips := make(g.Group, len(shares))
	for i, share := range shares {
		strips[i] = h.Span(h.ID(kit.IndexedID("frontier-strip", i)), kit.Vars("--share", strconv.FormatFloat(share, 'f', 5, 64)), f.page.OnClick(func() { f.chosen = i }))
	}
	return h.Div(h.ID("frontier-chart"), h.Class("risk-drawing"), g.Raw(drawing), h.Div(h.Class("frontier-strips"), h.Aria("hidden", "true"), strips))
}
