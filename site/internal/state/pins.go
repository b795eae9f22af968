package state

import (
	"slices"

	"crewflow/core/model"
)

// PinKind says what a Pin holds.
type PinKind int

// The kinds of pin.
const (
	FirmPin PinKind = iota
	CrewsPin
	PlacePin
)

// Pin is one decision that a search must keep, as the user thinks of it: a firm is one pin, however many works it has.
type Pin struct {
	Kind PinKind
	// Unit is that of a PlacePin, and Lead the team of the others.
	Unit, Lead int
	// Firm has the Works of a FirmPin.
	Firm  model.Bidder
	Works []model.WorkID
}

// Pins lists them by team, and then the pinned places. A pin on a work that has begun, or on a withdrawn firm, holds nothing.
func Pins(p *model.Project) []Pin {
	var pins []Pin
	for _, lead := range p.Leads() {
		first := len(pins)
		for id, work := range p.TeamWorks(lead) {
			if !work.Open() || work.PinnedMode == nil || p.HasWithdrawn(work.Modes[*work.PinnedMode].Name) {
				continue
			}
			firm := work.Bidder(*work.PinnedMode)
			i := slices.IndexFunc(pins[first:], func(pin Pin) bool { return pin.Firm == firm })
			if i < 0 {
				i, pins = len(pins)-first, append(pins, Pin{Kind: FirmPin, Lead: lead, Firm: firm})
			}
			pins[first+i].Works = append(pins[first+i].Works, id)
		}
		if p.Trades[lead].PinnedCrews != 0 {
			pins = append(pins, Pin{Kind: CrewsPin, Lead: lead})
		}
	}
	for u := range p.Units {
		if p.Units[u].PinnedPosition != nil {
			pins = append(pins, Pin{Kind: PlacePin, Unit: u})
		}
	}
	return pins
}

// KeptBy reports whether a plan keeps the pin.
func (pin *Pin) KeptBy(p *model.Project, plan *model.Plan) bool {
	switch pin.Kind {
	case PlacePin:
		return plan.Order[*p.Units[pin.Unit].PinnedPosition] == pin.Unit
	case CrewsPin:
		return p.Crews(plan, pin.Lead) == p.Trades[pin.Lead].PinnedCrews
	default:
		return !slices.ContainsFunc(pin.Works, func(id model.WorkID) bool {
			return plan.Modes[id.Unit][id.Trade] != *p.Units[id.Unit].Works[id.Trade].PinnedMode
		})
	}
}

// Unpin removes pins, and leaves the plan as it is.
func (d *Draft) Unpin(pins ...Pin) {
	for _, pin := range pins {
		switch pin.Kind {
		case PlacePin:
			d.Units[pin.Unit].PinnedPosition = nil
		case CrewsPin:
			d.PinCrews(pin.Lead, false)
		case FirmPin:
			for _, id := range pin.Works {
				d.PinBid(id.Unit, id.Trade, false)
			}
		}
	}
}
