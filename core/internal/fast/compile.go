package fast

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/model"
)

// New compiles a valid project. A package that no bidder can win is taken as let work by work.
func New(project *model.Project, rules Rules) *Problem {
	n, m := len(project.Units), len(project.Trades)
	p := &Problem{
		Rules: rules, N: n, M: m, Works: make([]Work, n*m), Trades: make([]Trade, m), first: make([]int32, n*m),
		Terms: project.Terms, DebtLimit: math.Inf(1), Today: int32(project.StatusDay()), features: project.Features(),
		byPosition: project.Terms.DeadlinesFollow == model.FollowPosition, onCompletion: project.Terms.Valuation == model.OnCompletion,
	}
	if p.AnyPlan {
		p.Timing = Free
	}
	p.OverheadValue = p.earned(p.Terms.IndirectCostPerDay, nil)
	if limit := p.Terms.CreditLimit; limit != nil {
		// Just inside the plain evaluator's half cent, so that it accepts whatever the search does.
		p.DebtLimit = *limit + 0.00499
	}
	for t := range m {
		p.addTrade(project, t)
	}
	for c := range p.Works { // the list of all bids has stopped moving only now
		p.Works[c].Bids = p.bids[p.first[c]:][:len(p.Works[c].modes)]
	}
	p.addUnits(project)
	p.findTwins()
	waits := p.AnyPlan || p.Timing != Earliest && p.WaitingCanPay()
	for t := range m {
		p.addRecords(t)
		if waits && p.canWait(t) {
			p.Movable = append(p.Movable, int32(t))
		}
		if p.canClose(t) {
			p.closing = append(p.closing, int32(t))
		}
	}
	p.addDays(project)
	return p
}

// earned returns what the client pays for something of that cost and, under fixed pricing, that price.
func (p *Problem) earned(cost float64, price *float64) float64 {
	switch {
	case p.Terms.Pricing == model.CostPlus:
		return cost * (1 + p.Terms.MarginPercent/100)
	case price != nil:
		return *price
	default:
		return 0
	}
}

func (p *Problem) addTrade(project *model.Project, t int) {
	source, trade := &project.Trades[t], &p.Trades[t]
	least, most := source.CrewRange()
	*trade = Trade{
		MinCrews: uint8(least), MaxCrews: uint8(most), Continuous: source.Continuous,
		IdleRate: source.IdleCostPerDay, CrewCost: source.CrewCost, CrewValue: p.earned(source.CrewCost, nil),
	}
	for _, link := range project.Links(t) {
		trade.Links, trade.WaitRate = append(trade.Links, Link{int32(link.Trade), int32(link.Lag), link.StartStart}), source.UnitWaitCostPerDay
	}
	if source.Award == model.AsPackage && !p.AnyPlan {
		trade.Bidders, _ = project.Contenders(t) // a search has refused a package with none
	}
	for u := range project.Units {
		p.addWork(project, u, t)
	}
	if p.AnyPlan {
		trade.MaxCrews = model.MaxCrews
	}
	if len(trade.Bidders) > 1 {
		p.Packages = append(p.Packages, int32(t))
	}
	if most > least && len(trade.Open) > 0 {
		p.Crewed = append(p.Crewed, int32(t))
	}
}

func (p *Problem) addWork(project *model.Project, u, t int) {
	c, source, trade := t*p.N+u, &project.Units[u].Works[t], &p.Trades[t]
	w := &p.Works[c]
	p.first[c] = int32(len(p.bids))
	if source.Absent() {
		w.modes, p.bids = []int8{model.NoMode}, append(p.bids, Bid{})
		return
	}
	w.MinDays = never
	add := func(mode, release, days int, cost float64) {
		bid := Bid{int32(days), int32(source.LagAfter), int32(release), source.Actual != nil, cost / float64(days), p.earned(cost, source.Price) / float64(days)}
		p.bids = append(p.bids, bid)
		w.modes, w.MinDays, w.MaxDays = append(w.modes, int8(mode)), min(w.MinDays, bid.Days), max(w.MaxDays, bid.Days)
	}
	if actual := source.Actual; actual != nil {
		finish, cost := cmp.Or(actual.Finish, int(p.Today)+actual.RemainingDays), cmp.Or(actual.Cost, &source.Modes[actual.Mode].Cost)
		w.UnderWay, w.crew = actual.UnderWay(), uint8(actual.Crew)
		add(actual.Mode, actual.Start, finish-actual.Start, *cost)
		return
	}
	trade.Open = append(trade.Open, int32(u))
	release := max(project.NotBefore(u, t), int(p.Today))
	for bidder := range max(1, len(trade.Bidders)) {
		from := len(w.modes)
		for mode, bid := range source.Modes {
			pinned := source.PinnedMode == nil || *source.PinnedMode == mode || p.AnyPlan
			if pinned && (trade.Bidders == nil || source.Bidder(mode) == trade.Bidders[bidder]) {
				add(mode, release, project.Trades[t].Days(bid), bid.Cost)
			}
		}
		if w.Choice = w.Choice || len(w.modes) > from+1; trade.Bidders != nil {
			w.ends = append(w.ends, uint8(len(w.modes)))
		}
	}
	if w.Choice {
		p.Choices = append(p.Choices, int32(c))
	}
}

// addRecords follows each crew through a trade's begun works.
func (p *Problem) addRecords(t int) {
	trade := &p.Trades[t]
	var begun []*Work
	for u := range int32(p.N) {
		if work := p.Work(t, u); work.Bids[0].Begun {
			begun, trade.begun = append(begun, work), true
		}
	}
	slices.SortStableFunc(begun, func(a, b *Work) int { return cmp.Compare(a.Bids[0].Release, b.Bids[0].Release) })
	for _, work := range begun {
		work.since = trade.free[work.crew]
		trade.free[work.crew] = max(work.since, work.Bids[0].Release+work.Bids[0].Days)
	}
}

func (p *Problem) addUnits(project *model.Project) {
	pinned := make([]bool, p.N)
	for _, unit := range project.Units {
		clause := Clause{Deadline: never}
		if unit.Deadline != nil && unit.LatePenaltyPerDay > 0 {
			clause = Clause{int32(*unit.Deadline), unit.LatePenaltyPerDay}
		}
		p.clauses, p.payments = append(p.clauses, clause), append(p.payments, *cmp.Or(unit.CompletionPayment, new(0.0)))
		if p.Pinned = append(p.Pinned, unit.PinnedPosition != nil); unit.PinnedPosition != nil {
			pinned[*unit.PinnedPosition] = true
		}
	}
	for k := p.pastUnits(project); k < p.N && !p.KeepOrder; k++ {
		if !pinned[k] {
			p.Slots = append(p.Slots, int32(k))
		}
	}
}

// pastUnits returns how many units at the head of the starting plan have no open work, if their places can change nothing.
func (p *Problem) pastUnits(project *model.Project) int {
	const placeCounts = model.UsesDeadlinesByPosition | model.UsesPinnedPositions | model.UsesContinuity
	if project.Progress == nil || !p.Only((monotone|model.UsesUnitWaitCost)&^placeCounts) {
		return 0
	}
	for k, u := range project.StartingPlan().Order {
		if slices.ContainsFunc(project.Units[u].Works, func(w model.Work) bool { return w.Open() }) {
			return k
		}
	}
	return p.N
}

// canWait reports whether the timing can allow the trade an arrival that holds it back.
func (p *Problem) canWait(t int) bool {
	trade := &p.Trades[t]
	if len(trade.Open) == 0 {
		return false
	}
	if p.Timing == Free || trade.MaxCrews > 1 || trade.begun {
		return true
	}
	// A lone crew can only close its gaps.
	release := p.Work(t, trade.Open[0]).Bids[0].Release
	gaps := len(trade.Links) > 0 || slices.ContainsFunc(trade.Open, func(u int32) bool { return p.Work(t, u).Bids[0].Release != release })
	return gaps && len(trade.Open) > 1 && !trade.Continuous
}

// canClose reports whether some unit has a work of the trade that no other is sure to outlast.
func (p *Problem) canClose(t int) bool {
	outlasted := make([]bool, p.N)
	for later := t + 1; later < p.M; later++ {
		for _, link := range p.Trades[later].Links {
			if int(link.Trade) != t || link.FromStart {
				continue
			}
			for _, u := range p.Trades[later].Open {
				outlasted[u] = outlasted[u] || p.Work(t, u).Bids[0].Lag+link.Lag+p.Work(later, u).MinDays >= 0
			}
		}
	}
	for u := range int32(p.N) {
		if !outlasted[u] && !p.Work(t, u).Absent() {
			return true
		}
	}
	return false
}

// addDays finds the horizon and the billing periods up to it.
func (p *Problem) addDays(project *model.Project) {
	release, length, cost, busy := int(p.Today), 0, 0.0, 0.0
	for t, trade := range p.Trades {
		var lag, linkLag int32
		for u := range int32(p.N) {
			work := p.Work(t, u)
			bid := &work.Bids[0]
			release, length, lag = max(release, int(bid.Release)), min(length+int(work.MaxDays), model.MaxDays), max(lag, bid.Lag)
			cost, busy = cost+float64(bid.CostRate*float64(bid.Days)), busy+float64(bid.Days)
		}
		for _, link := range trade.Links {
			linkLag = max(linkLag, link.Lag)
		}
		length += int(lag + linkLag)
	}
	horizon := release + length
	if p.Timing == Free {
		horizon += length
	}
	if p.AnyPlan || p.Runs {
		horizon = model.MaxDays
	}
	p.Horizon = int32(min(horizon, model.MaxDays))
	// A day too long counts as much as a day's work of every trade.
	p.dayOver = 1 + p.Terms.IndirectCostPerDay + float64(cost/busy*float64(p.M))

	billing := project.Periods()
	p.days, p.starts = make([]day, 0, p.Horizon+1), []int32{0}
	for h := 0; len(p.days) <= int(p.Horizon); h++ {
		end := billing.Start(h + 1)
		p.starts = append(p.starts, int32(end))
		for d := len(p.days); d < min(end, int(p.Horizon)+1); d++ {
			p.days = append(p.days, day{int32(h), float32(end - d)})
		}
	}
}
