package assemble

import (
	"cmp"
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/bids"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/revise"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// combine returns the quotes of all files as one table, or nil if there are none.
func (a *assembly) combine() *revise.Quotes {
	switch len(a.tables) {
	case 0:
		return nil
	case 1:
		a.nameFirm(a.tables[0])
		return &a.tables[0].Quotes
	}
	all := &revise.Quotes{Several: true, Stated: map[intake.Field]bool{}, NoWork: map[model.WorkID]bool{}}
	all.Trades = a.orderTrades()
	trades := grid.NewIndex(grid.TradeNames(all.Trades))
	// from holds, for each work, the table that gave each of its bids.
	from := map[model.WorkID][]*bids.Table{}
	for _, table := range a.tables {
		units := grid.NewIndex(grid.UnitNames(all.Units)).Pair(grid.UnitNames(table.Units))
		for field, stated := range table.Stated {
			all.Stated[field] = all.Stated[field] || stated
		}
		for i, read := range table.Units {
			if units[i] < 0 {
				units[i], all.Units = len(all.Units), append(all.Units, model.Unit{Name: read.Name, Works: make([]model.Work, len(all.Trades))})
			}
			unit := &all.Units[units[i]]
			unit.Type, unit.Deadline = cmp.Or(unit.Type, read.Type), cmp.Or(unit.Deadline, read.Deadline)
			unit.LatePenaltyPerDay = cmp.Or(unit.LatePenaltyPerDay, read.LatePenaltyPerDay)
			for k, w := range read.Works {
				id := model.WorkID{Unit: units[i], Trade: trades.Find(table.Trades[k].Name)}
				work := &unit.Works[id.Trade]
				work.Modes, work.Price, work.LagAfter = append(work.Modes, w.Modes...), cmp.Or(work.Price, w.Price), cmp.Or(work.LagAfter, w.LagAfter)
				from[id] = append(from[id], slices.Repeat([]*bids.Table{table}, len(w.Modes))...)
				all.NoWork[id] = all.NoWork[id] || table.NoWork[model.WorkID{Unit: i, Trade: k}]
			}
		}
	}
	a.nameRivals(all, from)
	return all
}

// nameFirm names the bids of a quote that names no firm. Where more quotes are to come it asks, as the next would take their place.
func (a *assembly) nameFirm(table *bids.Table) {
	if len(revise.Firms(table.Units)) > 0 {
		return
	}
	firm := a.log.Answers[key.Firm]
	if a.log.Later() && !table.Whole && table.Firm != "" && (firm == "" || firm == table.Firm || firm == intake.None) {
		prompt := phrase.New("The quotes name no firm. Whose are they?")
		named, unnamed := cells.Choice(table.Firm, phrase.Text(table.Firm)), cells.Choice(intake.None, phrase.New("Leave them without a name"))
		firm = a.log.Put(cells.Doubt{At: cells.Ref{Column: -1}, Key: key.Firm, Prompt: prompt, Choices: []intake.Choice{named, unnamed}}, "")
	}
	for _, unit := range table.Units {
		for _, work := range unit.Works {
			for k := range work.Modes {
				if firm != intake.None {
					work.Modes[k].Name = firm
				}
			}
		}
	}
}

// nameRivals names a bid by its file where another file bids for its trade too, and asks about a firm that two files price.
func (a *assembly) nameRivals(all *revise.Quotes, from map[model.WorkID][]*bids.Table) {
	contested := map[int]bool{}
	for id, tables := range from {
		contested[id.Trade] = contested[id.Trade] || len(tables) > 0 && tables[0] != tables[len(tables)-1]
	}
	for u := range all.Units {
		for t := range all.Trades {
			work, tables := &all.Units[u].Works[t], from[model.WorkID{Unit: u, Trade: t}]
			var kept []model.Mode
			sources := map[string]*bids.Table{}
			for k, bid := range work.Modes {
				if bid.Name == "" && contested[t] {
					bid.Name = tables[k].Firm
				}
				firm := grid.Key(bid.Name)
				if earlier := sources[firm]; earlier != nil && earlier != tables[k] {
					if slices.Contains(kept, bid) || !a.takesLater(bid.Name, cells.WorkName(all.Units[u].Name, all.Trades[t].Name)) {
						continue
					}
					kept = slices.DeleteFunc(kept, func(old model.Mode) bool { return grid.Key(old.Name) == firm })
				}
				kept, sources[firm] = append(kept, bid), tables[k]
			}
			work.Modes = kept
		}
	}
}

func (a *assembly) takesLater(firm string, work phrase.Phrase) bool {
	return a.log.Put(cells.Doubt{
		At: cells.Ref{Column: -1}, Key: intake.Conflicts,
		Prompt:  phrase.New("Two files have different bids from %.40q for %s. Which counts?", firm, work),
		Choices: []intake.Choice{cells.Choice("first", phrase.New("The earlier file")), cells.Choice("last", phrase.New("The later file"))},
	}, "") == "last"
}

// orderTrades lists the trades of all files. Files come in no order that means anything, so trades go by their stage of building.
func (a *assembly) orderTrades() (trades []model.Trade) {
	guessed := false
	for _, table := range a.tables {
		names := grid.TradeNames(table.Trades)
		known := grid.NewIndex(grid.TradeNames(trades)).Pair(names)
		at := slices.IndexFunc(trades, func(t model.Trade) bool {
			return revise.Stage(names[0]) >= 0 && revise.Stage(t.Name) > revise.Stage(names[0])
		})
		if shared := slices.IndexFunc(known, func(t int) bool { return t >= 0 }); shared >= 0 {
			at = known[shared]
		} else {
			guessed = guessed || len(trades) > 0
		}
		if at < 0 {
			at = len(trades)
		}
		for _, trade := range table.Trades {
			if t := slices.IndexFunc(trades, func(t model.Trade) bool { return grid.Key(t.Name) == grid.Key(trade.Name) }); t >= 0 {
				trades[t].IdleCostPerDay, at = cmp.Or(trades[t].IdleCostPerDay, trade.IdleCostPerDay), t+1
			} else {
				trades, at = slices.Insert(trades, at, trade), at+1
			}
		}
	}
	if guessed && len(a.programmes) == 0 && len(a.job.Trades) == 0 {
		names := grid.TradeNames(trades)
		a.log.Note(phrase.New("Check the order of trades: nothing says when these are built: %s.", cells.Quoted(names)))
	}
	return trades
}
