package state

import (
	"encoding/json"
	"slices"

	"crewflow/core/model"
)

// Jotting is text in the grid of bids that the project cannot hold: a firm with no bid yet, half a bid, or a wrong entry.
// Jottings are stored and undone with the project, and follow their unit and trade.
type Jotting struct {
	// Unit is -1 for the name of a firm.
	Unit, Trade int
	OfType      bool `json:",omitempty"`
	Firm, Field int
	Text        string
	Cause       string `json:",omitempty"`
	Waiting     bool   `json:",omitempty"`
}

const jottingsKey = "jottings"

// Jottings returns those of the open project.
func (s *Session) Jottings() []Jotting {
	p := s.Project()
	return slices.DeleteFunc(s.current.pending.jottings(), func(j Jotting) bool {
		return j.Unit < -1 || j.Unit >= len(p.Units) || j.Trade < 0 || j.Trade >= len(p.Trades) || j.Firm < 0 || j.Firm >= model.MaxModes
	})
}

func (p pending) jottings() (list []Jotting) {
	_ = json.Unmarshal([]byte(p[jottingsKey]), &list) // there are none, or the browser has damaged them
	return list
}

// SetJottings replaces them all.
func (d *Draft) SetJottings(list []Jotting) {
	var text []byte
	if len(list) > 0 {
		text, _ = json.Marshal(list) // it holds only numbers and text
	}
	d.SetPending(jottingsKey, string(text))
}

// carryJottings takes them along with the units and trades. A nil arrangement is no change.
func (d *Draft) carryJottings(units, trades Arrangement) {
	var kept []Jotting
	for _, j := range d.pending.jottings() {
		heading := j.Unit < 0
		if units != nil && !heading {
			j.Unit = units.Find(j.Unit)
		}
		if trades != nil {
			j.Trade = trades.Find(j.Trade)
		}
		if j.Trade >= 0 && (heading || j.Unit >= 0) {
			kept = append(kept, j)
		}
	}
	d.SetJottings(kept)
}

// byName returns the arrangement that takes one list to another of the same things.
func byName[T any](was, now []T, name func(T) string) Arrangement {
	a := make(Arrangement, len(now))
	for i, item := range now {
		a[i] = slices.IndexFunc(was, func(other T) bool { return name(other) == name(item) })
	}
	return a
}

// pendingIn returns what is pending, for a project that takes the document's place.
func (d *document) pendingIn(p *model.Project) pending {
	draft := Draft{pending: d.pending}
	draft.carryJottings(
		byName(d.project.Units, p.Units, func(unit model.Unit) string { return unit.Name }),
		byName(d.project.Trades, p.Trades, func(trade model.Trade) string { return trade.Name }),
	)
	return draft.pending
}
