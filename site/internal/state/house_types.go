package state

import (
	"slices"

	"crewflow/core/model"
)

// HouseType is the units that carry one label. A project keeps bids by unit, so a type's bids are those that most of its units have.
type HouseType struct {
	Name  string
	Units []int
}

// Kinds returns the house types in the order of their first units, with each unit that has none as a nameless type of its own.
func Kinds(p *model.Project) []HouseType {
	var kinds []HouseType
	at := map[string]int{}
	for u, unit := range p.Units {
		if _, known := at[unit.Type]; !known || unit.Type == "" {
			at[unit.Type], kinds = len(kinds), append(kinds, HouseType{Name: unit.Type})
		}
		kind := &kinds[at[unit.Type]]
		kind.Units = append(kind.Units, u)
	}
	return kinds
}

// EachAlone returns every unit as a nameless type of its own.
func EachAlone(p *model.Project) []HouseType {
	kinds := make([]HouseType, len(p.Units))
	for u := range kinds {
		kinds[u].Units = []int{u}
	}
	return kinds
}

// HouseTypes is Kinds without the units that have no type.
func HouseTypes(p *model.Project) []HouseType {
	return slices.DeleteFunc(Kinds(p), func(h HouseType) bool { return h.Name == "" })
}

// TypeNamed returns a house type. An unknown one has no units, and nor has the empty name.
func TypeNamed(p *model.Project, name string) HouseType {
	kind := HouseType{Name: name}
	for u := range p.Units {
		if name != "" && p.Units[u].Type == name {
			kind.Units = append(kind.Units, u)
		}
	}
	return kind
}

// commonest returns the largest group of units that are alike; of equals, the first.
func commonest(units []int, alike func(a, b int) bool) []int {
	var largest []int
	for rest := slices.Clone(units); len(rest) > len(largest); {
		var group []int
		first := rest[0]
		rest = slices.DeleteFunc(rest, func(u int) bool {
			same := u == first || alike(first, u)
			if same {
				group = append(group, u)
			}
			return same
		})
		if len(group) > len(largest) {
			largest = group
		}
	}
	return largest
}

// sameBids compares what a type gives a work. Shares of a contract sum or of a unit's price are not the type's.
func sameBids(p *model.Project, a, b *model.Work) bool {
	return slices.Equal(a.Modes, b.Modes) && a.LagAfter == b.LagAfter && (p.Terms.ContractSum > 0 || a.Absent() || sameAmount(a.Price, b.Price) || HasStages(p))
}

// Split returns the units that a change to the type's bids for a trade reaches, and those that have bids of their own.
// A work that has begun was let as it stands, and is in neither list unless all have begun.
func (h HouseType) Split(p *model.Project, trade int) (alike, differing []int) {
	open := slices.DeleteFunc(slices.Clone(h.Units), func(u int) bool { return p.Units[u].Works[trade].Actual != nil })
	if len(open) == 0 {
		open = slices.Clone(h.Units)
	}
	alike = commonest(open, func(a, b int) bool { return sameBids(p, &p.Units[a].Works[trade], &p.Units[b].Works[trade]) })
	return alike, slices.DeleteFunc(open, func(u int) bool {
		_, found := slices.BinarySearch(alike, u)
		return found
	})
}

// Shared reports whether a type has bids for a trade at all, given its Split. It has none when no two of its units are alike.
func Shared(alike, differing []int) bool { return len(alike) > 1 || len(differing) == 0 }

// Usual returns a unit that has the type's bids for a trade.
func (h HouseType) Usual(p *model.Project, trade int) int {
	alike, _ := h.Split(p, trade)
	return alike[0]
}

func (h HouseType) soldAlike(p *model.Project) []int {
	return commonest(h.Units, func(a, b int) bool { return sameAmount(p.Units[a].CompletionPayment, p.Units[b].CompletionPayment) })
}

// SalePrice returns the payment on completion that most of the type's units have.
func (h HouseType) SalePrice(p *model.Project) *float64 {
	return p.Units[h.soldAlike(p)[0]].CompletionPayment
}

// SetSalePrice changes a type's sale price. A unit with a price of its own keeps it.
func (d *Draft) SetSalePrice(h HouseType, price float64) {
	for _, u := range h.soldAlike(d.Project) {
		d.Units[u].CompletionPayment = new(price)
	}
}

// RenameType relabels a type's units, and its lines of the programme.
func (d *Draft) RenameType(h HouseType, name string) {
	for _, u := range h.Units {
		d.Units[u].Type = name
	}
	for i := range d.Programme {
		if line := &d.Programme[i]; line.Type == h.Name {
			line.Type = name
		}
	}
}

// SetTypes says of which type some units are. Each takes that type's bids and sale price in place of its old type's, or of
// placeholders. What was entered for the unit itself stays, and then shows as a difference.
func (d *Draft) SetTypes(names map[int]string) {
	d.rearranged = true
	before := d.Clone()
	types := HouseTypes(before)
	for t := range d.Trades {
		usual, inherited := map[string]int{}, map[int]bool{}
		for _, kind := range types {
			alike, differing := kind.Split(before, t)
			usual[kind.Name] = alike[0]
			for _, u := range alike {
				inherited[u] = Shared(alike, differing)
			}
		}
		for u, name := range names {
			work := &d.Units[u].Works[t]
			if from, known := usual[name]; known && (inherited[u] || isPlaceholder(work) && len(work.Modes) == 1) {
				d.takeBids(u, t, before.Units[from].Works[t].Clone())
			}
		}
	}
	prices := map[string]*float64{}
	for _, kind := range types {
		prices[kind.Name] = kind.SalePrice(before)
	}
	for u, name := range names {
		unit := &d.Units[u]
		if prices[name] != nil && (Sold(unit) || !d.from.staged) && sameAmount(unit.CompletionPayment, prices[unit.Type]) {
			unit.CompletionPayment = new(*prices[name])
		}
		unit.Type = name
	}
}

// Conform gives a unit its type's bids for a trade.
func (d *Draft) Conform(unit, trade int) {
	if kind := TypeNamed(d.Project, d.Units[unit].Type); len(kind.Units) > 0 {
		d.adopt(unit, trade, kind.Usual(d.Project, trade))
	}
}
