package grid

import (
	"maps"
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// Firms returns the names over a trade's columns. It is nil when there are too many bidders for each to have its own.
func (s *Sheet) Firms(trade int) []string {
	if f := s.firmsOf(trade); !f.loose {
		return f.names
	}
	return nil
}

// RenameFirm names a column in the trade's team, and gives the same firm that name in the teams of some other leads too.
func (s *Sheet) RenameFirm(trade, column int, name string, elsewhere []int) error {
	was := s.firmsOf(trade).name(column)
	return s.change(words.T("renaming"), func(d *state.Draft, columns []firms, _ map[Cell]Pending) {
		columns[d.Lead(trade)].rename(d, trade, map[int]string{column: name})
		for _, lead := range elsewhere {
			names := map[int]string{}
			for other, has := range columns[lead].names {
				if has == was {
					names[other] = name
				}
			}
			columns[lead].rename(d, lead, names)
		}
	})
}

// MoveFirm takes a column to another place, with its bids in every work of the team.
func (s *Sheet) MoveFirm(trade, from, to int) error {
	return s.change(words.T("moving"), func(d *state.Draft, columns []firms, pending map[Cell]Pending) {
		f := &columns[d.Lead(trade)]
		order := state.Moved(len(f.names), from, to)
		for id, work := range d.TeamWorks(trade) {
			var bids state.Arrangement
			for _, column := range order {
				if bid := f.bid(work, column); bid >= 0 {
					bids = append(bids, bid)
				}
			}
			d.ArrangeBids(id.Unit, id.Trade, bids)
		}
		f.arrange(d.Team(trade), order, pending)
	})
}

// DeleteFirm deletes a column, with its bids in every work of the team.
func (s *Sheet) DeleteFirm(trade, column int) error {
	return s.change(words.T("deleting"), func(d *state.Draft, columns []firms, pending map[Cell]Pending) {
		f := &columns[d.Lead(trade)]
		d.DeleteBids(trade, func(work *model.Work) int { return f.bid(work, column) })
		f.arrange(d.Team(trade), state.Without(len(f.names), column), pending)
	})
}

// arrange lays the columns out anew, and takes their pending cells along.
func (f *firms) arrange(team []int, order state.Arrangement, pending map[Cell]Pending) {
	was, cells := f.names, maps.Clone(pending)
	f.names = nil
	for _, column := range order {
		f.names = append(f.names, was[column])
	}
	moves := func(cell Cell, _ Pending) bool {
		return cell.OfBid() && cell.Firm < len(was) && slices.Contains(team, cell.Trade)
	}
	maps.DeleteFunc(pending, moves)
	for cell, text := range cells {
		if moves(cell, text) && order.Find(cell.Firm) >= 0 {
			cell.Firm = order.Find(cell.Firm)
			pending[cell] = text
		}
	}
}
