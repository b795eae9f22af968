package bids

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/model"
)

// table puts together what the rows said.
func (r *reader) table() *Table {
	table := &Table{Layout: r.Layout, Currencies: r.Currencies()}
	for t, name := range r.trades.names {
		idle := r.settle(r.trades.value(t, intake.Idle), intake.Idle, name)
		table.Trades = append(table.Trades, model.Trade{Name: name, IdleCostPerDay: orZero(idle)})
	}
	var absent []string
	var unbid []int
	for u, name := range r.units.names {
		unit := model.Unit{
			Name:              name,
			Deadline:          whole(r.settle(r.units.value(u, intake.Deadline), intake.Deadline, name)),
			LatePenaltyPerDay: orZero(r.settle(r.units.value(u, intake.Penalty), intake.Penalty, name)),
			Works:             make([]model.Work, len(r.trades.names)),
		}
		rows := make([][]*grid.Row, len(unit.Works))
		for t, trade := range r.trades.names {
			w := r.works[[2]int{u, t}]
			if w == nil {
				w = &work{}
			}
			if len(w.modes) == 0 && !w.declared {
				absent = append(absent, workLabel(name, trade))
			}
			unbid = append(unbid, w.unbid...)
			rows[t] = w.rows
			unit.Works[t] = model.Work{
				Modes:    w.modes,
				Price:    r.settle(&w.price, intake.Price, name, trade),
				LagAfter: int(orZero(r.settle(&w.lag, intake.Lag, name, trade))),
			}
		}
		table.Units, table.Rows = append(table.Units, unit), append(table.Rows, rows)
	}
	slices.Sort(unbid)
	r.noteRows("Left out, as they have neither days nor cost: %s.", unbid)
	if len(absent) > 0 {
		r.Notef("These works have no bid, so they are not built: %s.", cells.Some(absent))
	}
	if !r.Exact {
		r.noteOrder()
	}
	return table
}

// noteOrder warns when a unit lists its trades in another order than that of their first appearance,
// as when the first unit lacks a work: the trade would then be built last.
func (r *reader) noteOrder() {
	for u, unit := range r.units.names {
		previous, previousRow := 0, 0
		for t, trade := range r.trades.names {
			w := r.works[[2]int{u, t}]
			if w == nil {
				continue
			}
			if w.first.Number < previousRow {
				r.Notef("Check the order of trades: %.40q lists %.40q before %.40q, but trades are built in the order in which they first appear, which puts it after.",
					unit, trade, r.trades.names[previous])
				return
			}
			previous, previousRow = t, w.first.Number
		}
	}
}

// Has reports whether the table has a column for the field.
func (t *Table) Has(field intake.Field) bool { return t.has(field) }

// RequirePrices logs each work that lacks the price which fixed pricing needs. The units are the table's, in its order.
func (t *Table) RequirePrices(units []model.Unit, log *cells.Log) {
	for u, unit := range units {
		for trade, w := range unit.Works {
			if w.Absent() || w.Price != nil {
				continue
			}
			if !t.has(intake.Price) {
				log.Add(intake.Fault{Sheet: t.sheet.Name, Cause: `the project has fixed pricing, so the table needs a "Price" column`})
				return
			}
			if at := t.at(t.Rows[u][trade][0], intake.Price); cells.Empty(at.Cell) {
				log.Failf(at, "the project has fixed pricing, so this work needs a price")
			}
		}
	}
}
