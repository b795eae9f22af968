package plan

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/model"
	"crewflow/core/solve"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// pace says what sets the job's pace, and what easing each limit by one step would earn.
type pace struct{}

// limit is a team's gangs, an item of plant or a tie.
type limit struct {
	kind  solve.Limit
	index int
}

func (c pace) Build(f *Feature) g.Node {
	if !f.hasAlternatives() {
		return nil
	}
	var sentences g.Group
	for _, text := range []string{c.building(f), c.selling(f)} {
		sentences = append(sentences, g.If(text != "", h.P(g.Text(text))))
	}
	body := h.Div(h.Class("stack"), h.Div(h.ID("pace-setter"), sentences), c.gains(f))
	return kit.Card{ID: "pace", Title: words.T("What sets the pace"), Body: body}.Build(f.page)
}

// paceSetter follows the waits back from the last finish, and returns the limit that accounts for the most days.
func paceSetter(p *model.Project, r *evaluate.Result) (setter limit, found bool) {
	if len(r.Sequence) == 0 {
		return setter, false
	}
	days := map[limit]int{}
	id := slices.MaxFunc(r.Sequence, func(a, b model.WorkID) int { return r.Work(a).Finish - r.Work(b).Finish })
	for range r.Sequence {
		work := r.Work(id)
		var waitedFor limit
		switch work.Driver {
		case evaluate.ByCrew:
			waitedFor = limit{solve.CrewLimit, p.Lead(id.Trade)}
		case evaluate.ByPlant:
			waitedFor = limit{solve.PlantLimit, work.By}
		case evaluate.ByTie:
			if p.Ties[work.By].Back != 0 {
				waitedFor = limit{solve.TieLimit, work.By}
			}
		case evaluate.ByLink:
		default:
			return setter, found
		}
		if work.Behind.Unit < 0 {
			break
		}
		id = work.Behind
		if waitedFor.kind != "" {
			days[waitedFor] += r.Work(id).Days()
			if days[waitedFor] > days[setter] {
				setter, found = waitedFor, true
			}
		}
	}
	return setter, found
}

func (pace) building(f *Feature) string {
	p, result := f.session.Project(), f.session.Result()
	setter, found := paceSetter(p, result)
	switch {
	case !found:
		return words.T("No gang holds the finish back.")
	case setter.kind == solve.PlantLimit:
		return words.T("The finish waits mostly on the plant: %s.", f.show.PlantName(setter.index))
	case setter.kind == solve.TieLimit:
		tie := p.Ties[setter.index]
		return words.T("The finish waits mostly on a tie: %s after %s.", f.show.TradeName(tie.Trade), f.show.TradeName(tie.After))
	}
	return words.T("The finish waits mostly on the gangs of %s (%s).", f.show.TradeName(setter.index), f.show.Firms(result, p.Team(setter.index)...))
}

// selling speaks up when the buyers come more slowly than the homes.
func (pace) selling(f *Feature) string {
	p, result := f.session.Project(), f.session.Result()
	if len(result.Sales) == 0 {
		return ""
	}
	last, built := 0, 0
	for _, sale := range result.Sales {
		last, built = max(last, sale.Day), max(built, result.Units[sale.Unit].Finish-1)
	}
	if last <= built+p.Sales.NoticeDays {
		return ""
	}
	return words.T("The rate of sales sets when the money comes: the last home is sold %s after building ends.", words.Days(last-built))
}

func (c pace) gains(f *Feature) g.Node {
	const mostListed = 5
	switch {
	case f.show.HideMoney || f.session.Search() != nil:
		return nil
	case f.session.Running(pricing) != nil || f.session.Running(easing) != nil:
		return kit.Muted(words.T("Pricing each limit, eased by one step…"))
	case f.alternativesHold() && !f.alternatives.whole: // other work took the workers
		return h.Div(kit.Button{ID: "price-limits", Label: words.T("Price the alternatives"), OnClick: f.priceAlternatives}.Build(f.page))
	case !f.alternativesHold():
		return kit.Muted(words.T("Optimise, or price the alternatives, to see what easing each limit would earn."))
	}
	var lines g.Group
	for _, r := range f.alternatives.eased {
		if gain := math.Round(r.Gain); gain > 0 && r.Best.Feasible && len(lines) < mostListed {
			lines = append(lines, h.Li(h.Class("effect"), h.Span(g.Text(c.step(f, r))),
				h.Span(h.Class("num good"), g.Text(present.Signed(gain, f.show.RoundMoney)))))
		}
	}
	if lines == nil {
		return kit.Muted(words.T("Easing any one limit by a step earns nothing, as far as a short search could tell."))
	}
	help := words.T("What each step would earn by itself, once the rest is planned around it.")
	if p := f.session.Project(); len(p.Plant)+len(p.Ties) > 0 || p.Sales != nil {
		help += " " + words.T("The cost of more equipment or of faster sales is not counted.")
	}
	return h.Div(h.Ul(h.ID("pace-gains"), h.Class("effects"), lines), h.P(h.Class("help"), g.Text(help)))
}

func (pace) step(f *Feature, r solve.Relaxation) string {
	p, to := f.session.Project(), int(r.To)
	switch r.Limit {
	case solve.CrewLimit:
		return words.T("%s: %s instead of %d", f.show.TradeName(r.Index), gangs(to), to-1)
	case solve.PlantLimit:
		return words.T("%s: %d works at once instead of %d", f.show.PlantName(r.Index), to, to-1)
	case solve.TieLimit:
		tie := p.Ties[r.Index]
		trade, after := f.show.TradeName(tie.Trade), f.show.TradeName(tie.After)
		if to < 0 {
			return words.N(-to, "%s stays %d block behind %s instead of %d", "%s stays %d blocks behind %s instead of %d", trade, -to, after, -tie.Back)
		}
		return words.T("From %s to %s: %d blocks at once instead of %d", trade, after, to, tie.Back)
	default:
		exact := f.page.Locale.Exact
		return words.T("A buyer every %s working days instead of %s", exact(r.To, 0), exact(p.Sales.EveryDays, 0))
	}
}
