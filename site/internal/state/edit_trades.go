package state

import (
	"slices"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

// SetCrewRange says between how many crews the search picks. The plans' own numbers, and a pin, are brought within it.
func (d *Draft) SetCrewRange(trade, least, most int) {
	t := &d.Trades[trade]
	if t.MinCrews, t.MaxCrews = least, most; most == least {
		t.MaxCrews = 0
	}
	if t.PinnedCrews != 0 {
		t.PinnedCrews = max(least, min(most, t.PinnedCrews))
	}
	if least == 1 {
		t.MinCrews = 0
	}
	d.Settle(trade)
}

// AddTrade adds a last trade, with a placeholder bid in every unit. It is let to one firm if any other is.
func (d *Draft) AddTrade() {
	added := model.Trade{Name: words.Numbered(words.T("Trade"), len(d.Trades)+1)}
	if slices.ContainsFunc(d.Trades, func(t model.Trade) bool { return t.Award == model.AsPackage }) {
		added.Award = model.AsPackage
	}
	t := len(d.Trades)
	d.rearrange(model.Rearrangement{Trades: append(unchanged(t), -1)})
	d.Trades[t] = added
	for u := range d.Units {
		d.AddPlaceholderBid(u, t)
	}
}
