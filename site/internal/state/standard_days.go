package state

import (
	"slices"

	"crewflow/core/model"
)

// SetStandardDays gives a trade's days for a house type, or with "" for all plots. 0 takes the line out.
func (d *Draft) SetStandardDays(trade int, houseType string, days int) {
	d.Programme = slices.DeleteFunc(d.Programme, func(line model.StandardDays) bool {
		return line.Trade == trade && line.Unit == 0 && line.Type == houseType
	})
	if days > 0 {
		d.Programme = append(d.Programme, model.StandardDays{Trade: trade, Type: houseType, Days: days})
	}
}

// SetPace says what percentage of the standard days a firm takes. 0 takes the firm off the list.
func (d *Draft) SetPace(firm string, percent int) {
	i := slices.IndexFunc(d.Paces, func(pace model.FirmPace) bool { return pace.Firm == firm })
	switch {
	case i < 0 && percent > 0:
		d.Paces = append(d.Paces, model.FirmPace{Firm: firm, Percent: percent})
	case percent > 0:
		d.Paces[i].Percent = percent
	case i >= 0:
		d.Paces = slices.Delete(d.Paces, i, i+1)
	}
}

// UseStandardDays has every open bid that the programme covers take its days from there.
func (d *Draft) UseStandardDays(trades []int) {
	lineOf := d.ProgrammeLines()
	for u := range d.Units {
		for _, t := range trades {
			work := &d.Units[u].Works[t]
			_, covered := lineOf(u, t)
			for k := range work.Modes {
				work.Modes[k].Standard = work.Modes[k].Standard || covered && work.Open()
			}
		}
	}
}

// Coverage says, as lists of trades, where the figures of the open works' bids come from.
type Coverage struct {
	// NoPrice and NoDays have a bid that still has a stand-in for that figure.
	NoPrice, NoDays []int
	// Assumed have a bid whose days are a template's, and OwnDays one that has its own in spite of the programme.
	Assumed, OwnDays []int
	// Followers are the firms that take the standard days for some work.
	Followers []string
}

// CoverageOf looks through every open work's bids.
func CoverageOf(p *model.Project) Coverage {
	var c Coverage
	lineOf, followers := p.ProgrammeLines(), map[string]bool{"": true}
	for t := range p.Trades {
		note := func(list *[]int, holds bool) {
			if holds && !slices.Contains(*list, t) {
				*list = append(*list, t)
			}
		}
		for u := range p.Units {
			work := &p.Units[u].Works[t]
			if !work.Open() {
				continue
			}
			line, covered := lineOf(u, t)
			for _, bid := range work.Modes {
				bid = Marked(bid)
				note(&c.NoPrice, bid.Unpriced)
				note(&c.NoDays, bid.Standard && !covered)
				note(&c.Assumed, bid.Standard && line.Assumed)
				note(&c.OwnDays, !bid.Standard && covered)
				if bid.Standard && !followers[bid.Name] {
					c.Followers, followers[bid.Name] = append(c.Followers, bid.Name), true
				}
			}
		}
	}
	return c
}

// DropPlotDays takes out the programme's lines for single plots, where a wider line can stand in.
func (d *Draft) DropPlotDays() {
	wider := *d.Project
	wider.Programme = slices.DeleteFunc(slices.Clone(d.Programme), func(line model.StandardDays) bool { return line.Unit != 0 })
	lineOf := wider.ProgrammeLines()
	d.Programme = slices.DeleteFunc(d.Programme, func(line model.StandardDays) bool {
		if line.Unit == 0 {
			return false
		}
		_, covered := lineOf(line.Unit-1, line.Trade)
		return covered
	})
}
