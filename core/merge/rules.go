package merge

import (
	"cmp"

	"crewflow/core/model"
	"crewflow/core/progress"
)

// In these rules, lead is the days by which their status day is after ours.
//
// What only ours has stays, since a copy that never had it looks the same as one that removed it. It is still listed
// where the site may have removed it, so that the user can follow.

func (m *Merge) add(d Difference) {
	d.Clash = d.Take == Undecided
	m.Differences = append(m.Differences, d)
}

func (m *Merge) compareRecords(w progress.Work, work *model.Work, ours, theirs *model.Actual, lead int) {
	d := Difference{Kind: Record, Work: w, Ours: Value{Actual: ours}, Theirs: Value{Actual: theirs}}
	switch {
	case ours == nil && theirs == nil, theirs == nil && lead < 0:
		return
	case ours == nil:
		d.Take = Theirs
	case theirs == nil:
		d.Take = Ours
	default:
		theirs.Cost = cmp.Or(theirs.Cost, ours.Cost)
		sameBidder := work.Bidder(ours.Mode) == work.Bidder(theirs.Mode)
		if sameBidder && ours.Start == theirs.Start {
			d.Take = continuing(ours, theirs, lead)
		}
		if d.Take == Ours && ours.Cost == nil && theirs.Cost != nil {
			costed := *ours
			costed.Cost = theirs.Cost
			d.Theirs.Actual, d.Take = &costed, Theirs
		}
		if sameRecord(ours, theirs) || d.Take == Ours && lead < 0 {
			return
		}
	}
	m.add(d)
}

// continuing says which of two records with one bidder and start carries on the other, if either does.
// Their finish always carries on our work under way, which may only have been assumed. Ours does not answer a later report.
func continuing(ours, theirs *model.Actual, lead int) Side {
	switch {
	case ours.UnderWay() && (lead >= 0 || !theirs.UnderWay()):
		return Theirs
	case theirs.UnderWay() && lead <= 0:
		return Ours
	case ours.Cost == nil && sameDays(ours, theirs):
		return Theirs // it only adds the cost
	}
	return Undecided
}

func sameDays(a, b *model.Actual) bool {
	x, y := *a, *b
	x.Cost, y.Cost = nil, nil
	return x == y
}

func sameRecord(a, b *model.Actual) bool { return sameDays(a, b) && same(a.Cost, b.Cost) }

func same[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

func (m *Merge) compareHolds(w progress.Work, ours, theirs, lead int) {
	d := Difference{Kind: Hold, Work: w, Ours: holdUntil(ours), Theirs: holdUntil(theirs)}
	switch {
	case ours == theirs, ours > 0 && lead < 0, theirs == 0 && ours <= m.StatusDay:
		return
	case theirs == 0:
		d.Take = Ours
	case ours == 0, lead > 0:
		d.Take = Theirs
	}
	m.add(d)
}

func holdUntil(day int) Value {
	if day == 0 {
		return Value{}
	}
	return Value{Day: &day}
}

func (m *Merge) compareSales(unit int, ours, theirs *int, lead int) {
	d := Difference{Kind: Sale, Work: progress.Work{Unit: unit}, Ours: Value{Day: ours}, Theirs: Value{Day: theirs}}
	switch {
	case same(ours, theirs), theirs == nil && lead < 0:
		return
	case ours == nil:
		d.Take = Theirs
	case theirs == nil:
		d.Take = Ours
	}
	m.add(d)
}
