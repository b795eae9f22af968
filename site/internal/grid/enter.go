package grid

import (
	"maps"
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
			rows[cell.Work] = &row{Work: cell.Work, locale: s.locale, texts: map[Column]string{}, left: map[Column]Pending{}}
		}
		rows[cell.Work].texts[cell.Column] = strings.TrimSpace(text)
	}
	// What was pending in the same rows gets another try, since its missing half may have come.
	maps.DeleteFunc(s.pending, func(cell Cell, pending Pending) bool {
		r := rows[cell.Work]
		if _, retyped := texts[cell]; r != nil && !retyped {
			r.texts[cell.Column] = pending.Text
		}
		return r != nil
	})
	err := s.session.Edit(label, func(d *state.Draft) error {
		for _, r := range rows {
			r.apply(d)
		}
		return nil
	})
	for _, r := range rows {
		if err != nil {
			r.refuse(Pending{Cause: entry.Cause(err)})
		}
		for column, pending := range r.left {
			s.pending[Cell{r.Work, column}] = pending
		}
	}
	s.epoch, s.typedUnit = s.session.Epoch(), s.Row(s.clamp(s.Active).Row).Unit
	s.Refresh()
}

// row is the texts entered for one work.
type row struct {
	Work
	locale *locale.Locale
	texts  map[Column]string
	// left is what did not go in.
	left map[Column]Pending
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

func (r *row) apply(d *state.Draft) {
	work := &d.Units[r.Unit].Works[r.Trade]
	if lag, ok := r.number(Column{Field: Lag}, entry.Lag); ok || r.emptied(Column{Field: Lag}) {
		work.LagAfter = int(lag)
	}
	priceColumn := Column{Field: Price}
	if price, ok := r.number(priceColumn, entry.Money); ok {
		work.Price = &price
	}
	fixed := d.Terms.Pricing == model.Fixed

	had := len(work.Modes)
	var kept state.Arrangement
	var added []model.Mode
	for bid := range had {
		if r.changeBid(bid, &work.Modes[bid]) {
			r.shift(bid, len(kept))
			kept = append(kept, bid)
		}
	}
	var unfinished []int
	for bid := had; bid < model.MaxModes; bid++ {
		if mode, complete := r.newBid(bid, fixed && work.Price == nil); complete {
			added = append(added, mode)
		} else {
			unfinished = append(unfinished, bid)
		}
	}
	r.makeWay(unfinished, len(kept)+len(added))
	if len(kept) < had {
		d.ArrangeBids(r.Unit, r.Trade, kept)
	}
	for _, mode := range added {
		d.AddBid(r.Unit, r.Trade, mode)
	}

	if r.emptied(priceColumn) && fixed && !work.Absent() {
		r.left[priceColumn] = Pending{Cause: words.NeedPrice}
	} else if r.emptied(priceColumn) {
		work.Price = nil
	}
}

// changeBid reports whether the bid is still wanted.
func (r *row) changeBid(bid int, mode *model.Mode) bool {
	days, cost := Column{Days, bid}, Column{Cost, bid}
	if r.emptied(days) && r.emptied(cost) {
		return false
	}
	if value, ok := r.number(days, entry.Duration); ok {
		mode.Days = int(value)
	}
	if value, ok := r.number(cost, entry.Money); ok {
		mode.Cost = value
	}
	if name, entered := r.texts[Column{Name, bid}]; entered {
		mode.Name = name
	}
	for _, column := range []Column{days, cost} {
		if r.emptied(column) {
			r.left[column] = Pending{Cause: words.HalfCleared}
		}
	}
	return true
}

// newBid returns the bid typed into empty cells, once it is complete.
func (r *row) newBid(bid int, unpriced bool) (model.Mode, bool) {
	days, hasDays := r.number(Column{Days, bid}, entry.Duration)
	cost, hasCost := r.number(Column{Cost, bid}, entry.Money)
	cause := words.HalfBid
	if hasDays && hasCost {
		if !unpriced {
			return model.Mode{Name: r.texts[Column{Name, bid}], Days: int(days), Cost: cost}, true
		}
		cause = words.NeedPrice
	}
	for _, field := range []Field{Days, Cost, Name} {
		column := Column{field, bid}
		if _, wrong := r.left[column]; !wrong && r.texts[column] != "" {
			r.left[column] = Pending{Text: r.texts[column], Cause: cause, Waiting: true}
		}
	}
	return model.Mode{}, false
}

// makeWay moves unfinished bids, where needed, past the work's real ones, which always close up to the left.
func (r *row) makeWay(unfinished []int, bids int) {
	if len(unfinished) == 0 || unfinished[0] >= bids {
		return
	}
	for i := len(unfinished) - 1; i >= 0; i-- {
		r.shift(unfinished[i], max(unfinished[i], bids+i))
	}
}

// shift takes what is pending for a bid along to the bid's new place.
func (r *row) shift(from, to int) {
	for _, field := range []Field{Days, Cost, Name} {
		if pending, ok := r.left[Column{field, from}]; ok {
			delete(r.left, Column{field, from})
			r.left[Column{field, to}] = pending
		}
	}
}
