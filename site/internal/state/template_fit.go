package state

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// NoStage marks a trade that is none of a template's.
const NoStage = -1

// Match guesses which of the template's trades each of a job's is, by the words that their names share.
// The best pairs go first, and none of the template's is given twice.
func (t Template) Match(p *model.Project) []int {
	type pair struct{ trade, stage, likeness int }
	var pairs []pair
	for k, trade := range p.Trades {
		for s, stage := range t.Trades {
			pairs = append(pairs, pair{k, s, likeness(trade.Name, stage.Name)})
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return b.likeness - a.likeness })
	stages := slices.Repeat([]int{NoStage}, len(p.Trades))
	for _, each := range pairs {
		if each.likeness > 0 && stages[each.trade] == NoStage && !slices.Contains(stages, each.stage) {
			stages[each.trade] = each.stage
		}
	}
	return stages
}

// likeness is the percentage of their words that two names share. It is 0 unless the first word of one is in the other,
// since "first fix" alone names no trade.
func likeness(a, b string) int {
	one, other := stems(a), stems(b)
	if len(one) == 0 || len(other) == 0 || !slices.Contains(other, one[0]) && !slices.Contains(one, other[0]) {
		return 0
	}
	shared := 0
	for _, stem := range one {
		if slices.Contains(other, stem) {
			shared++
		}
	}
	return 200 * shared / (len(one) + len(other))
}

// stems returns the first four letters of each word, so that "Plumbing" meets "Plumber".
func stems(name string) (list []string) {
	for _, word := range strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) }) {
		letters := []rune(word)
		list = append(list, string(letters[:min(4, len(letters))]))
	}
	return list
}

// FitTemplate keeps the job's trades and bids, and gives each trade the place, links, ties and days of its stage in the template.
// A trade of NoStage stays behind the one before it, with no days. Trades share gangs only where the same firms bid for them.
func (d *Draft) FitTemplate(t Template, stages []int) {
	if !TakesTemplate(d.Project) {
		d.refuse(words.T("The job has days or bids of its own, which a template would replace."))
		return
	}
	order, visits := inStageOrder(stages)
	// Rearranging the template bridges the stages that are left out, and makes a second visit of one that comes twice.
	shape := t.Project(Outline{Units: 1, Pricing: model.CostPlus})
	if _, err := shape.Rearrange(model.Rearrangement{Trades: visits}); err != nil {
		d.fail(err)
		return
	}
	d.Ties = nil
	for k := range d.Trades {
		d.Trades[k].After = model.Links{}
	}
	d.rearrange(model.Rearrangement{Trades: order})
	d.Ties, d.KeepOrder = shape.Ties, d.KeepOrder || t.KeepOrder
	d.Programme = slices.DeleteFunc(shape.Programme, func(line model.StandardDays) bool { return stages[order[line.Trade]] == NoStage })
	for k, was := range order {
		d.Trades[k].After = shape.Trades[k].After
		if stages[was] != NoStage {
			d.takeStage(k, shape)
		}
	}
}

// inStageOrder returns the job's trades in the template's order, and the stage at which each then stands.
func inStageOrder(stages []int) (order, visits Arrangement) {
	at := slices.Clone(stages)
	for k := range at {
		if at[k] == NoStage && k > 0 {
			at[k] = at[k-1]
		}
		order = append(order, k)
	}
	slices.SortStableFunc(order, func(a, b int) int { return at[a] - at[b] })
	return order, slices.Sorted(slices.Values(at))
}

// takeStage gives a trade the weather, lag and gangs of the one in its place in shape, unless it has its own.
func (d *Draft) takeStage(k int, shape *model.Project) {
	trade, lead := &d.Trades[k], shape.Lead(k)
	trade.Outdoor = trade.Outdoor || shape.Trades[k].Outdoor
	for _, unit := range d.Units {
		if work := &unit.Works[k]; !work.Absent() {
			work.LagAfter = cmp.Or(work.LagAfter, shape.Units[0].Works[k].LagAfter)
		}
	}
	switch {
	case d.Lead(k) != k:
	case d.Lead(lead) != k && d.sameFirms(k, lead):
		d.SetLead(k, lead)
	case trade.MinCrews == 0 && trade.MaxCrews == 0 && trade.PinnedCrews == 0:
		trade.MaxCrews = shape.Trades[lead].MaxCrews
	}
}

// sameFirms reports whether two trades could share a firm, and shut none out by it.
func (d *Draft) sameFirms(a, b int) bool {
	one, _ := d.Contenders(a) // the error says why there are none
	other, _ := d.Contenders(b)
	return len(one) > 0 && len(one) == len(other) &&
		!slices.ContainsFunc(one, func(firm model.Bidder) bool { return firm.Name == "" || !slices.Contains(other, firm) })
}
