package state

import (
	"slices"
	"strconv"
	"strings"

	"crewflow/core/model"
	"crewflow/site/internal/words"
)

func (d *Draft) unitName(u int) string { return words.NameOr(d.Units[u].Name, words.T("Plot"), u) }

func (d *Draft) tradeName(t int) string { return words.NameOr(d.Trades[t].Name, words.T("Trade"), t) }

func (d *Draft) workName(u, t int) string { return words.WorkName(d.unitName(u), d.tradeName(t)) }

// AddUnits adds units of a house type, numbered on from the last one and with no dates.
// Those of a new type, or of none, start with the bids of the last unit.
func (d *Draft) AddUnits(count int, houseType string) {
	had, source := len(d.Units), len(d.Units)-1
	kind := TypeNamed(d.Project, houseType)
	if len(kind.Units) > 0 {
		source = kind.Units[len(kind.Units)-1]
	}
	name := d.Units[had-1].Name
	stem := strings.TrimRight(name, "0123456789")
	number, err := strconv.Atoi(name[len(stem):])
	if err != nil {
		stem, number = words.T("Plot")+" ", had
	}
	phase := d.Units[d.Plan.Order[had-1]].Phase
	d.Units[source].Phase, phase = phase, d.Units[source].Phase // so that its copies come last, in the last phase
	d.ArrangeUnits(append(unchanged(had), slices.Repeat([]int{source}, count)...))
	d.Units[source].Phase = phase
	for u := had; u < len(d.Units); u++ {
		for number++; slices.ContainsFunc(d.Units, func(u model.Unit) bool { return u.Name == stem+strconv.Itoa(number) }); {
			number++
		}
		added := &d.Units[u]
		added.Name, added.Type, added.Deadline, added.NotBefore = stem+strconv.Itoa(number), houseType, nil, 0
		for t := range added.Works {
			added.Works[t].NotBefore = 0
		}
	}
	if len(kind.Units) == 0 {
		return
	}
	for t := range d.Trades {
		usual := kind.Usual(d.Project, t)
		for u := had; u < len(d.Units); u++ {
			d.adopt(u, t, usual)
		}
	}
	for u, price := had, kind.SalePrice(d.Project); u < len(d.Units) && price != nil; u++ {
		d.Units[u].CompletionPayment = new(*price)
	}
}
