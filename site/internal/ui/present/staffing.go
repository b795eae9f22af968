package present

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/words"
)

// Staffing says who does the works of a trade's team in a plan, with how many gangs and from when.
func (f *Figures) Staffing(r *evaluate.Result, lead int) []string {
	const mostNamed = 3
	p := f.source.Project()
	var firms []string
	var first *evaluate.Work
	for id, work := range p.TeamWorks(lead) {
		placed := &r.Works[id.Unit][id.Trade]
		if name := explain.FirmName(work.Bidder(placed.Mode)); !slices.Contains(firms, name) {
			firms = append(firms, name)
		}
		if first == nil || placed.Start < first.Start {
			first = placed
		}
	}
	if first == nil {
		return nil
	}
	gangs := p.Crews(&r.Plan, lead)
	slices.Sort(firms)
	return []string{words.List(firms, mostNamed), words.N(gangs, "%d gang", "%d gangs", gangs), words.T("from %s", f.StartDay(first.Start))}
}

// Differing lists some facts, and makes those stand out that differ from the others.
func Differing(facts, others []string) g.Node {
	var list g.Group
	for i, fact := range facts {
		if i > 0 {
			list = append(list, g.Text(" · "))
		}
		if fact == others[i] {
			list = append(list, h.Span(h.Class("muted"), g.Text(fact)))
		} else {
			list = append(list, h.Strong(g.Text(fact)))
		}
	}
	return list
}
