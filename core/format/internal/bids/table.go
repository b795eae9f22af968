package bids

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Table is what a bid table holds.
type Table struct {
	revise.Quotes
	// Sales holds the plots whose rows give a sale price.
	Sales []revise.Plot
	// Firm is what the file's name could call a bidder.
	Firm string
	// Headings are those of the first block.
	Headings []string
	// Rows gives the row of each bid, by unit, trade and mode.
	Rows [][][]*grid.Row
	// Currencies are those that the table's signs can stand for.
	Currencies []string
	views      []*layout.View
	// prices holds the cell in which each work's price would stand.
	prices [][]cells.Ref
}

// Cell returns a cell of the first block with its place.
func (t *Table) Cell(row *grid.Row, column int) cells.Ref { return t.views[0].Cell(row, column) }

// settled is a work of one of the table's units.
type settled struct {
	model.Work
	rows []*grid.Row
	*work
}

// table puts together what the rows said.
func (r *reader) table() *Table {
	table := &Table{views: r.layout.Views, Firm: r.layout.Firm}
	table.Stated, table.NoWork = map[intake.Field]bool{}, map[model.WorkID]bool{}
	for _, field := range intake.Fields() {
		table.Stated[field] = slices.ContainsFunc(table.views, func(v *layout.View) bool { return v.Of[heading.Of(field)] != nil })
	}
	for _, c := range table.views[0].Columns {
		table.Headings = append(table.Headings, c.Title)
	}
	order := r.tradeOrder()
	for _, t := range order {
		name := r.trades.names[t]
		table.Trades = append(table.Trades, model.Trade{Name: name, IdleCostPerDay: orZero(r.settle(r.trades.value(t, heading.Idle), intake.Idle, name))})
	}
	works := r.settleWorks()
	plots := r.plots()
	table.ByType, table.Whole = r.byType && !r.Listed, !r.untimed
	var absent []phrase.Phrase
	for u, p := range plots {
		unit := model.Unit{
			Name: p.name, Type: p.kind, Works: make([]model.Work, len(order)),
			Deadline: whole(r.ofPlot(p, heading.Deadline)), LatePenaltyPerDay: orZero(r.ofPlot(p, heading.Penalty)),
		}
		rows, prices := make([][]*grid.Row, len(order)), make([]cells.Ref, len(order))
		for i, t := range order {
			w, declared := &unit.Works[i], false
			for _, s := range p.sources {
				if from := works[[2]int{s.unit, t}]; from != nil && (!s.usual || w.Absent()) {
					share(w, &from.Work, s)
					if from.declared || from.dashed && !r.layout.Views[0].SideBySide() {
						table.NoWork[model.WorkID{Unit: u, Trade: i}] = true
					}
					rows[i], declared = append(rows[i], from.rows...), declared || from.declared
					prices[i] = from.first.Of(heading.Price)
				}
			}
			if w.Absent() && !declared {
				absent = append(absent, cells.WorkName(p.name, r.trades.names[t]))
			}
		}
		if sale := r.ofPlot(p, heading.Sale); sale != nil {
			table.Sales = append(table.Sales, revise.Plot{Name: p.name, Sale: sale})
		}
		table.Units, table.Rows, table.prices = append(table.Units, unit), append(table.Rows, rows), append(table.prices, prices)
	}
	r.noteRows()
	if r.Exact {
		revise.NoteAbsent(r.Log, absent)
	}
	table.Currencies = r.purse.codes
	return table
}

func (r *reader) settleWorks() map[[2]int]*settled {
	works := make(map[[2]int]*settled, len(r.works))
	for u, unit := range r.units.names {
		for t, trade := range r.trades.names {
			w := r.works[[2]int{u, t}]
			if w == nil {
				continue
			}
			s := &settled{work: w}
			s.Modes, s.rows = r.modes(w)
			s.Price, s.LagAfter = r.settle(&w.price, intake.Price, unit, trade), int(orZero(r.settle(&w.lag, intake.Lag, unit, trade)))
			if len(w.offers) == 0 && w.refused != nil {
				prompt := phrase.New("No bid is left for %s. Add one, or plan without that work.", cells.WorkName(unit, trade))
				r.Doubt(w.refused.first(), key.UnbidWorks, prompt, cells.Choice("leave", phrase.New("Plan without such works")))
			}
			works[[2]int{u, t}] = s
		}
	}
	r.doubtSpans()
	return works
}

// share adds a work's bids to a plot's, of which several may share its figures.
func share(to, from *model.Work, s source) {
	shares := s.shares
	for _, bid := range from.Modes {
		if shares > 1 {
			bid.Cost = cents(bid.Cost / float64(shares))
		}
		if !s.ownDays && !bid.Standard {
			bid.Days = (bid.Days + shares - 1) / shares
		}
		to.Modes = append(to.Modes, bid)
	}
	if to.LagAfter = cmp.Or(to.LagAfter, from.LagAfter); to.Price == nil && from.Price != nil {
		if to.Price = new(*from.Price); shares > 1 {
			*to.Price = cents(*to.Price / float64(shares))
		}
	}
}

// ofPlot returns a plot's deadline, penalty or sale price from its bids' rows.
func (r *reader) ofPlot(p plot, role heading.Role) *float64 {
	for _, s := range p.sources {
		if value := r.settle(r.units.values[valueKey{s.unit, role}], cmp.Or(role.Field(), intake.Price), r.units.names[s.unit]); value != nil {
			return value
		}
	}
	return nil
}

// RequirePrices logs each work that lacks the price which fixed pricing needs. The units are the table's, in its order.
func (t *Table) RequirePrices(units []model.Unit, log *cells.Log) {
	for u, unit := range units {
		for trade, w := range unit.Works {
			if w.Absent() || w.Price != nil || unit.CompletionPayment != nil || t.Units[u].Works[trade].Absent() {
				continue
			}
			if !t.Stated[intake.Price] && log.Later() {
				return
			}
			if !t.Stated[intake.Price] {
				log.Add(intake.Fault{Sheet: t.views[0].Sheet.Name, Reason: phrase.New(`the project has fixed pricing, so the table needs a "Price" column`)})
				return
			}
			if at := t.prices[u][trade]; cells.Empty(at.Cell) {
				log.Fail(at, phrase.New("the project has fixed pricing, so this work needs a price"))
			}
		}
	}
}
