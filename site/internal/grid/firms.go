package grid

import (
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/state"
)

// firms are the columns of one team's trades. A name that comes twice stands for a firm's first and second bid for a work,
// and so do columns with no name. A column keeps its place while it is typed in, with or without bids.
type firms struct {
	names []string
	// loose is set when there are more bidders than columns. The columns then hold each work's bids in their order.
	loose bool
}

func (f *firms) name(column int) string {
	if column < len(f.names) {
		return f.names[column]
	}
	return ""
}

// bid returns the work's bid in a column, or -1.
func (f *firms) bid(work *model.Work, column int) int {
	name, earlier := f.name(column), 0
	for c := range column {
		if f.name(c) == name {
			earlier++
		}
	}
	for k, bid := range work.Modes {
		if f.loose || bid.Name == name {
			if earlier--; earlier < 0 {
				return k
			}
		}
	}
	return -1
}

// column returns where a work's bid stands, or -1.
func (f *firms) column(work *model.Work, bid int) int {
	name, earlier := work.Modes[bid].Name, 0
	for _, other := range work.Modes[:bid] {
		if other.Name == name {
			earlier++
		}
	}
	return slices.IndexFunc(f.names, func(n string) bool {
		if n == name {
			earlier--
		}
		return earlier < 0
	})
}

// fit gives every bid of a team a column.
func (f *firms) fit(p *model.Project, trade int) {
	for len(f.names) > 0 && f.names[len(f.names)-1] == "" {
		f.names = f.names[:len(f.names)-1]
	}
	most := 0
	for _, work := range p.TeamWorks(trade) {
		most = max(most, len(work.Modes))
		for k := 0; k < len(work.Modes) && len(f.names) <= model.MaxModes; k++ {
			if f.column(work, k) >= 0 {
				continue
			}
			at := len(f.names)
			for later := k + 1; later < len(work.Modes) && at == len(f.names); later++ {
				if column := f.column(work, later); column >= 0 {
					at = column
				}
			}
			f.names = slices.Insert(f.names, at, work.Modes[k].Name)
		}
	}
	f.loose = len(f.names) > model.MaxModes
	if f.loose {
		f.names = make([]string, most)
	}
}

// rename names the bids in some columns, in every work of the team.
func (f *firms) rename(d *state.Draft, trade int, names map[int]string) {
	d.NameBids(trade, func(work *model.Work, bid int) string {
		for column, name := range names {
			if f.bid(work, column) == bid {
				return name
			}
		}
		return work.Modes[bid].Name
	})
	for column, name := range names {
		if !f.loose {
			f.setName(column, name)
		}
	}
}

func (f *firms) setName(column int, name string) {
	f.names = append(f.names, make([]string, max(0, column+1-len(f.names)))...)
	f.names[column] = name
}

// firmsOf returns a trade's columns, which are its lead's.
func (s *Sheet) firmsOf(trade int) *firms { return &s.firms[s.facts.project.Lead(trade)] }
