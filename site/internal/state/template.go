package state

import (
	"maps"
	"slices"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/pricing"
	"crewflow/site/internal/words"
)

// Template is how a kind of building goes up: its trades with their teams and links, its ties and its programme. It holds no money.
type Template struct {
	Trades    []model.Trade
	Ties      []model.Tie
	Programme []model.StandardDays
	// KeepOrder is set for floors.
	KeepOrder bool
	// Types are the house types that the programme knows, and lacks the trades that each does without.
	Types []string
	lacks map[typedTrade]bool
	// lagAfter is the usual one of each trade's works, or nil.
	lagAfter []int
}

type typedTrade struct {
	houseType string
	trade     int
}

// Template makes one of a kept project.
func (s *Session) Template(id string) (Template, error) {
	if id == s.id {
		return TemplateOf(s.Project()), nil
	}
	doc, err := decodeRecord(s.library.read(id))
	if err != nil {
		return Template{}, err
	}
	return TemplateOf(doc.project), nil
}

// TemplateOf takes from a job what holds on the next site too. Where its programme has no days, those of its plan's bids serve.
func TemplateOf(p *model.Project) Template {
	t := Template{Ties: slices.Clone(p.Ties), KeepOrder: p.KeepOrder && StandsOnBelow(p), lacks: map[typedTrade]bool{}}
	for _, unit := range p.Units {
		if unit.Type != "" && !slices.Contains(t.Types, unit.Type) {
			t.Types = append(t.Types, unit.Type)
		}
	}
	plan, lineOf := p.StartingPlan(), p.ProgrammeLines()
	for k, trade := range p.Trades {
		t.Trades = append(t.Trades, model.Trade{
			Name: trade.Name, After: trade.After, SameCrewsAs: trade.SameCrewsAs, Outdoor: trade.Outdoor, Continuous: trade.Continuous,
			MinCrews: trade.MinCrews, MaxCrews: trade.MaxCrews, Award: trade.Award,
		})
		// days counts the works of each length by house type, and under "" those of all.
		days, present, lags := map[string]map[int]int{}, map[string]bool{}, map[int]int{}
		for u, unit := range p.Units {
			work := &unit.Works[k]
			if work.Absent() {
				continue
			}
			present[unit.Type] = true
			lags[work.LagAfter]++
			bid := Marked(work.Modes[plan.Modes[u][k]])
			line, planned := lineOf(u, k)
			if !planned && bid.Standard {
				continue
			}
			if !planned {
				line.Days = bid.Days
			}
			for _, houseType := range slices.Compact([]string{"", unit.Type}) {
				if days[houseType] == nil {
					days[houseType] = map[int]int{}
				}
				days[houseType][line.Days]++
			}
		}
		t.addDays(k, days, present)
		t.lagAfter = append(t.lagAfter, mostCounted(lags))
	}
	return t
}

func (t *Template) addDays(trade int, days map[string]map[int]int, present map[string]bool) {
	usual := mostCounted(days[""])
	if usual > 0 {
		t.Programme = append(t.Programme, model.StandardDays{Trade: trade, Days: usual, Assumed: true})
	}
	for _, houseType := range t.Types {
		t.lacks[typedTrade{houseType, trade}] = !present[houseType]
		if own := mostCounted(days[houseType]); own > 0 && own != usual {
			t.Programme = append(t.Programme, model.StandardDays{Trade: trade, Type: houseType, Days: own, Assumed: true})
		}
	}
}

// mostCounted returns the value that was counted most often, of equals the greatest, or 0.
func mostCounted(times map[int]int) (best int) {
	for _, value := range slices.Sorted(maps.Keys(times)) {
		if times[value] >= times[best] {
			best = value
		}
	}
	return best
}

// Project returns the outline's project, with the template's trades in place of its own.
func (t Template) Project(o Outline) *model.Project {
	o.Trades = slices.Repeat([]string{""}, len(t.Trades))
	p := o.Project()
	t.shape(p)
	if o.ContractSum > 0 {
		pricing.Spread(p, false)
	}
	return p
}

// shape lays the template over a project that has as many trades, with nothing but placeholders.
func (t Template) shape(p *model.Project) {
	p.Trades, p.Ties, p.Programme = slices.Clone(t.Trades), slices.Clone(t.Ties), slices.Clone(t.Programme)
	p.KeepOrder = p.KeepOrder || t.KeepOrder
	for _, unit := range p.Units {
		for k := range unit.Works {
			if t.lacks[typedTrade{unit.Type, k}] {
				unit.Works[k] = model.Work{}
			} else if t.lagAfter != nil {
				unit.Works[k].LagAfter = t.lagAfter[k]
			}
		}
	}
	p.FollowProgramme()
}

// TakesTemplate reports whether a job has bids that wait for standard days, and neither a programme of its own nor records.
func TakesTemplate(p *model.Project) bool {
	return p.Progress == nil && anyBid(p, func(bid model.Mode) bool { return bid.Standard }) &&
		!slices.ContainsFunc(p.Programme, func(line model.StandardDays) bool { return !line.Assumed })
}

// HasBids reports whether any bid has a cost or days that somebody gave.
func HasBids(p *model.Project) bool {
	return anyBid(p, func(bid model.Mode) bool { return !bid.Standard || !bid.Unpriced })
}

func anyBid(p *model.Project, is func(model.Mode) bool) bool {
	for _, unit := range p.Units {
		for _, work := range unit.Works {
			if slices.ContainsFunc(work.Modes, func(bid model.Mode) bool { return is(Marked(bid)) }) {
				return true
			}
		}
	}
	return false
}

// TakeTemplate puts a template's trades in place of the job's. A plot that is not sold keeps its price, shared among its works.
func (d *Draft) TakeTemplate(t Template) {
	if !TakesTemplate(d.Project) || HasBids(d.Project) {
		d.refuse(words.T("The job has days or bids of its own, which a template would replace."))
		return
	}
	var prices []evaluate.Cents
	for _, unit := range d.Units {
		prices = append(prices, pricing.Of(&unit))
	}
	d.rearrange(model.Rearrangement{Trades: slices.Repeat(Arrangement{-1}, len(t.Trades))})
	for u := range d.Units {
		for k := range t.Trades {
			if !t.lacks[typedTrade{d.Units[u].Type, k}] {
				d.AddPlaceholderBid(u, k)
			}
		}
		sharePrice(&d.Units[u], prices[u])
	}
	t.shape(d.Project)
	for k := range d.Trades {
		d.Settle(k)
	}
	for _, plan := range d.plans() {
		plan.Crews = nil
	}
}

// sharePrice divides a price evenly among those of a unit's works that have one, to the cent.
func sharePrice(unit *model.Unit, price evaluate.Cents) {
	var priced []*float64
	for _, work := range unit.Works {
		if work.Price != nil {
			priced = append(priced, work.Price)
		}
	}
	for k, amount := range priced {
		share := price / evaluate.Cents(len(priced)-k)
		*amount, price = share.Amount(), price-share
	}
}
