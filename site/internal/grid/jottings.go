package grid

import (
	"cmp"
	"maps"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/state"
)

// restore reads the firms' columns and the pending cells that are kept with the project.
func (s *Sheet) restore(p *model.Project) {
	s.pending, s.firms = map[Cell]Pending{}, make([]firms, len(p.Trades))
	for _, j := range s.session.Jottings() {
		if j.Unit == All {
			s.firms[p.Lead(j.Trade)].setName(j.Firm, j.Text)
			continue
		}
		row := Work{Unit: j.Unit, Trade: j.Trade}
		if kind := state.TypeNamed(p, p.Units[j.Unit].Type); j.OfType && kind.Units != nil {
			row.Unit, row.OfType = kind.Units[0], true
		}
		s.pending[Cell{row, Column{min(max(Field(j.Field), Price), Cost), j.Firm}}] = Pending{j.Text, j.Cause, j.Waiting}
	}
	for _, lead := range p.Leads() {
		s.firms[lead].fit(p, lead)
	}
}

// jot keeps the pending cells with the draft, and the columns of each team whose bids alone would not give them back.
func jot(d *state.Draft, columns []firms, pending map[Cell]Pending) {
	var list []state.Jotting
	for _, lead := range d.Leads() {
		var derived firms
		if len(columns[lead].names) > 0 {
			derived.fit(d.Project, lead)
		}
		for firm, name := range columns[lead].names {
			if name != derived.name(firm) {
				list = append(list, columns[lead].jottings(lead)...)
				break
			}
		}
	}
	for _, cell := range slices.SortedFunc(maps.Keys(pending), Cell.compare) {
		text := pending[cell]
		list = append(list, state.Jotting{
			Unit: cell.Unit, Trade: cell.Trade, OfType: cell.OfType, Firm: cell.Firm, Field: int(cell.Field),
			Text: text.Text, Cause: text.Cause, Waiting: text.Waiting,
		})
	}
	d.SetJottings(list)
}

func (f *firms) jottings(lead int) (list []state.Jotting) {
	for firm, name := range f.names {
		list = append(list, state.Jotting{Unit: All, Trade: lead, Firm: firm, Text: name})
	}
	return list
}

func (c Cell) compare(other Cell) int {
	return cmp.Or(c.Trade-other.Trade, c.Unit-other.Unit, c.Firm-other.Firm, int(c.Field-other.Field))
}

// change makes one edit of the project, the columns and the pending cells together.
func (s *Sheet) change(label string, edit func(d *state.Draft, columns []firms, pending map[Cell]Pending)) error {
	defer s.Refresh()
	return s.session.Change(label, func(d *state.Draft) {
		columns, pending := slices.Clone(s.firms), maps.Clone(s.pending)
		for t := range columns {
			columns[t].names = slices.Clone(columns[t].names)
		}
		edit(d, columns, pending)
		jot(d, columns, pending)
	})
}
