package fast

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/model"
)

// New compiles a valid project. Unless the rules have AnyPlan, it must have no Conflicts.
func New(project *model.Project, rules Rules) *Problem {
	n, m := len(project.Units), len(project.Trades)
	p := &Problem{
		Rules: rules, N: n, M: m, Works: make([]Work, n*m), Trades: make([]Trade, m), first: make([]int32, n*m),
		Terms: project.Terms, DebtLimit: math.Inf(1), Today: int32(project.StatusDay()), features: project.Features(),
		byPosition: project.Terms.DeadlinesFollow == model.FollowPosition, overtaking: project.Overtaking,
	}
	p.KeepOrder = p.KeepOrder || project.KeepOrder
	if p.AnyPlan {
		p.Timing = Free
	} else if p.Timing == Flexible && p.Interleaved() {
		p.Timing = Earliest
	}
	p.OverheadValue = p.earned(p.Terms.IndirectCostPerDay, 0)
	if limit := p.Terms.CreditLimit; limit != nil {
		// Just inside the plain evaluator's half cent, so that it accepts whatever the search does.
		p.DebtLimit = *limit + 0.00499
	}
	p.notBefore = make([]int32, n*m)
	varied := project.Varied()
	for t := range m {
		p.addTrade(project, t)
		for u := range n {
			p.addWork(project, u, t, varied[model.WorkID{Unit: u, Trade: t}])
		}
	}
	for c := range p.Works { // the list of all bids has stopped moving only now
		p.Works[c].Bids = p.bids[p.first[c]:][:len(p.Works[c].modes)]
	}
	p.addUnits(project)
	p.addSite(project)
	p.addRecords()
	p.addChoices(project)
	p.addOrdering(project)
	p.addDays(project)
	p.addSums(project)
	return p
}

// earned returns what the client pays for something of that cost and, under fixed pricing, that price.
func (p *Problem) earned(cost, price float64) float64 {
	if p.Terms.Pricing == model.CostPlus {
		return cost * (1 + p.Terms.MarginPercent/100)
	}
	return price
}

func orZero(amount *float64) float64 {
	if amount == nil {
		return 0
	}
	return *amount
}

func (p *Problem) addTrade(project *model.Project, t int) {
	source, lead, trade := &project.Trades[t], &project.Trades[project.Lead(t)], &p.Trades[t]
	least, most := project.CrewChoices(t)
	if p.AnyPlan {
		most = model.MaxCrews
	}
	*trade = Trade{
		Team: Narrow(project.Team(t)), MinCrews: uint8(least), MaxCrews: uint8(most), Continuous: source.Continuous,
		IdleRate: lead.IdleCostPerDay, CrewCost: lead.CrewCost, CrewValue: p.earned(lead.CrewCost, 0),
	}
	for _, link := range project.Links(t) {
		trade.Links = append(trade.Links, Link{int32(link.Trade), int32(link.Lag), link.StartStart})
		trade.WaitRate = source.UnitWaitCostPerDay
	}
	switch {
	case source != lead:
		trade.Bidders = p.Trades[trade.Lead()].Bidders
	case project.Packaged(t) && !p.AnyPlan:
		trade.Bidders, _ = project.Contenders(t) // a search has refused a package with none
	}
}

func (p *Problem) addWork(project *model.Project, u, t int, varied model.Varied) {
	source, trade, w := &project.Units[u].Works[t], &p.Trades[t], p.Work(t, int32(u))
	p.first[t*p.N+u] = int32(len(p.bids))
	if source.Absent() {
		w.modes, p.bids = []int8{model.NoMode}, append(p.bids, Bid{})
		return
	}
	w.MinDays = Never
	add := func(mode, release, days int, cost float64) {
		cost += varied.Cost
		value := p.earned(cost-varied.Unapproved, orZero(source.Price)+varied.Price)
		p.bids = append(p.bids, Bid{int32(days), int32(source.LagAfter), int32(release), source.Actual != nil, cost, value})
		w.modes, w.MinDays, w.MaxDays = append(w.modes, int8(mode)), min(w.MinDays, int32(days)), max(w.MaxDays, int32(days))
	}
	if actual := source.Actual; actual != nil {
		w.UnderWay, w.crew, trade.begun = actual.UnderWay(), uint8(actual.Crew), true
		p.begun = append(p.begun, int32(t*p.N+u))
		add(actual.Mode, actual.Start, p.finishOf(actual)-actual.Start, *cmp.Or(actual.Cost, &source.Modes[actual.Mode].Cost))
		return
	}
	trade.Open = append(trade.Open, int32(u))
	choices, release := project.BidChoices(u, t), max(project.NotBefore(u, t), int(p.Today))
	p.notBefore[t*p.N+u] = int32(release)
	for bidder := range max(1, len(trade.Bidders)) {
		from := len(w.modes)
		for mode, bid := range source.Modes {
			if p.AnyPlan || slices.Contains(choices, mode) && (trade.Bidders == nil || source.Bidder(mode) == trade.Bidders[bidder]) {
				add(mode, release, max(1, min(project.Trades[t].Days(bid)+varied.Days, model.MaxDays+1)), bid.Cost)
			}
		}
		w.Choice = w.Choice || len(w.modes) > from+1
		if trade.Bidders != nil {
			w.ends = append(w.ends, uint8(len(w.modes)))
		}
	}
	if w.Choice {
		p.Choices = append(p.Choices, int32(t*p.N+u))
	}
}

func (p *Problem) finishOf(actual *model.Actual) int {
	return cmp.Or(actual.Finish, int(p.Today)+actual.RemainingDays)
}

func (p *Problem) addUnits(project *model.Project) {
	for _, unit := range project.Units {
		clause := Clause{Deadline: Never}
		if unit.Deadline != nil && unit.LatePenaltyPerDay > 0 {
			clause = Clause{int32(*unit.Deadline), unit.LatePenaltyPerDay}
		}
		p.clauses, p.Payments = append(p.clauses, clause), append(p.Payments, orZero(unit.CompletionPayment))
	}
}

// addRecords follows each crew through its begun works.
func (p *Problem) addRecords() {
	slices.SortStableFunc(p.begun, func(a, b int32) int {
		x, y := &p.Works[a].Bids[0], &p.Works[b].Bids[0]
		return cmp.Or(cmp.Compare(x.Release, y.Release), cmp.Compare(x.Days, y.Days))
	})
	p.recorded = p.newStanding()
	for _, c := range p.begun {
		work := &p.Works[c]
		work.Since = p.recorded.note(p, c, work.Bids[0].Release+work.Bids[0].Days)
	}
}

// addChoices lists the packages, numbers of crews and arrivals that a solver picks.
func (p *Problem) addChoices(project *model.Project) {
	waits := p.AnyPlan || p.Timing != Earliest && p.WaitingCanPay()
	for t := range int32(p.M) {
		trade := &p.Trades[t]
		if waits && p.canWait(trade, int(t)) {
			p.Movable = append(p.Movable, t)
		}
		if trade.Lead() != t || !slices.ContainsFunc(trade.Team, func(t int32) bool { return p.Trades[t].Open != nil }) {
			continue
		}
		if len(trade.Bidders) > 1 {
			p.Packages = append(p.Packages, t)
		}
		if least, most := project.CrewChoices(int(t)); most > least {
			p.Crewed = append(p.Crewed, t)
		}
	}
}

// canWait reports whether the timing can allow the trade an arrival that holds it back.
func (p *Problem) canWait(trade *Trade, t int) bool {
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
