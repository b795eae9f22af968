package grid

import (
	"maps"
	"slices"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// enter puts texts into the project as one edit. What cannot go in stays pending, with its cause.
func (s *Sheet) enter(label string, texts map[Cell]string) {
	rows := map[Work]*row{}
	for cell, text := range texts {
		if rows[cell.Work] == nil {
			rows[cell.Work] = &row{locale: s.locale, texts: map[Column]string{}, left: map[Column]Pending{}}
		}
		rows[cell.Work].texts[cell.Column] = strings.TrimSpace(text)
	}
	// What was pending in the same rows gets another try, since its missing half may have come.
	for cell, pending := range s.pending {
		if _, retyped := texts[cell]; rows[cell.Work] != nil && !retyped {
			rows[cell.Work].texts[cell.Column] = pending.Text
		}
	}
	s.Lags = new(s.ShowsLags()) // clearing the last lag must not take its column away
	keepLeft := func(_ *state.Draft, _ []firms, pending map[Cell]Pending) {
		maps.DeleteFunc(pending, func(cell Cell, _ Pending) bool { return rows[cell.Work] != nil })
		for work, r := range rows {
			for column, left := range r.left {
				if !work.Heading() {
					pending[Cell{work, column}] = left
				}
			}
		}
	}
	err := s.change(label, func(d *state.Draft, columns []firms, pending map[Cell]Pending) {
		s.apply(d, rows, columns)
		keepLeft(d, columns, pending)
	})
	if err != nil {
		for _, r := range rows {
			r.refuse(Pending{Cause: entry.Cause(err)})
		}
		_ = s.change(label, keepLeft) // it leaves the project alone, so it cannot fail
	}
	if work := s.Row(s.Active.Row); !work.Heading() {
		s.typedUnit = work.Unit
	}
}

// apply takes the firms' names first, so that new bids come in under them.
func (s *Sheet) apply(d *state.Draft, rows map[Work]*row, columns []firms) {
	for t := range d.Trades {
		if r := rows[Work{Unit: All, Trade: t}]; r != nil {
			names := map[int]string{}
			for column, name := range r.texts {
				names[column.Firm] = name
			}
			columns[d.Lead(t)].rename(d, t, names)
		}
	}
	lineOf := d.ProgrammeLines()
	for work, r := range rows {
		if work.Heading() {
			continue
		}
		units, _ := s.Units(work)
		for _, u := range units {
			clear(r.left)
			_, r.planned = lineOf(u, work.Trade)
			r.apply(d, u, work.Trade, &columns[d.Lead(work.Trade)])
		}
	}
}

// row is the texts entered in one row.
type row struct {
	locale *locale.Locale
	texts  map[Column]string
	// left is what did not go in.
	left map[Column]Pending
	// planned means that the programme gives the work's days.
	planned bool
}

func (r *row) refuse(why Pending) {
	clear(r.left)
	for column, text := range r.texts {
		why.Text = text
		r.left[column] = why
	}
}

// number returns a column's number, if one was entered and keeps the rule.
func (r *row) number(column Column, rule entry.Rule) (float64, bool) {
	text := r.texts[column]
	if text == "" {
		return 0, false
	}
	value, err := rule.Read(r.locale, text)
	if err != nil {
		r.left[column] = Pending{Text: text, Cause: err.Error()}
	}
	return value, err == nil
}

func (r *row) emptied(column Column) bool {
	text, entered := r.texts[column]
	return entered && text == ""
}

func (r *row) apply(d *state.Draft, unit, trade int, firms *firms) {
	work := &d.Units[unit].Works[trade]
	if lag, ok := r.number(Column{Field: Lag}, entry.Lag); ok || r.emptied(Column{Field: Lag}) {
		work.LagAfter = int(lag)
	}
	priceColumn := Column{Field: Price}
	if price, ok := r.number(priceColumn, entry.Money); ok {
		work.Price = &price
	}

	var deleted []int
	var added []model.Mode
	filled := make([]bool, model.MaxModes)
	for firm := range filled {
		if k := firms.bid(work, firm); k >= 0 {
			if filled[firm] = r.changeBid(firm, &work.Modes[k]); !filled[firm] {
				deleted = append(deleted, k)
			}
		} else if bid, complete := r.newBid(firm, d.NeedsPrice(unit) && work.Price == nil); complete {
			bid.Name = firms.name(firm)
			added, filled[firm] = append(added, bid), true
		}
	}
	slices.Sort(deleted)
	for _, k := range slices.Backward(deleted) {
		d.ArrangeBids(unit, trade, state.Without(len(work.Modes), k))
	}
	for _, bid := range added {
		d.AddBid(unit, trade, bid)
	}
	r.closeUp(firms, filled)

	if r.emptied(priceColumn) && d.NeedsPrice(unit) && !work.Absent() {
		r.left[priceColumn] = Pending{Cause: words.T("Under a fixed price, every work needs a price.")}
	} else if r.emptied(priceColumn) {
		work.Price = nil
	}
}

// changeBid reports whether the bid is still wanted. One whose days are emptied takes the programme's, if there are any.
func (r *row) changeBid(firm int, bid *model.Mode) bool {
	days, cost := Column{Days, firm}, Column{Cost, firm}
	if r.emptied(cost) && (r.emptied(days) || bid.Standard && !bid.Unpriced && r.texts[days] == "") {
		return false
	}
	if value, ok := r.number(days, entry.Duration); ok {
		state.SetDays(bid, int(value))
	}
	if value, ok := r.number(cost, entry.Money); ok {
		state.SetCost(bid, value)
	}
	for _, column := range []Column{days, cost} {
		switch {
		case !r.emptied(column):
		case column == days && r.planned && !bid.Standard:
			bid.Standard = true
		case column == cost || !r.planned || bid.Unpriced:
			r.left[column] = Pending{Cause: words.T("A bid needs days and cost. Clear both to delete it.")}
		}
	}
	return true
}

// newBid returns the bid typed into empty cells, once it is complete. The programme's days complete a cost.
func (r *row) newBid(firm int, unpriced bool) (model.Mode, bool) {
	days, hasDays := r.number(Column{Days, firm}, entry.Duration)
	cost, hasCost := r.number(Column{Cost, firm}, entry.Money)
	standard := r.planned && r.texts[Column{Days, firm}] == ""
	cause := words.T("A bid counts once it has both days and cost.")
	if (hasDays || standard) && hasCost {
		if !unpriced {
			return model.Mode{Days: max(1, int(days)), Cost: cost, Standard: standard}, true
		}
		cause = words.T("Under a fixed price, every work needs a price.")
	}
	for _, column := range []Column{{Days, firm}, {Cost, firm}} {
		if _, wrong := r.left[column]; !wrong && r.texts[column] != "" {
			r.left[column] = Pending{Text: r.texts[column], Cause: cause, Waiting: true}
		}
	}
	return model.Mode{}, false
}

// closeUp takes what is pending along, since bids under one name, or under none, always close up to the left.
func (r *row) closeUp(firms *firms, filled []bool) {
	if len(r.left) == 0 {
		return
	}
	left := maps.Clone(r.left)
	clear(r.left)
	for column, pending := range left {
		if column.OfBid() {
			var all, full, empty []int
			for firm := range filled {
				if firms.name(firm) != firms.name(column.Firm) {
					continue
				}
				if all = append(all, firm); filled[firm] {
					full = append(full, firm)
				} else {
					empty = append(empty, firm)
				}
			}
			column.Firm = all[slices.Index(append(full, empty...), column.Firm)]
		}
		r.left[column] = pending
	}
}
