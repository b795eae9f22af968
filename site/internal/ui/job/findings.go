package job

import (
	"errors"
	"maps"
	"slices"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// findings are what is dear to work out from one state of the project. Each is nil until it is asked for.
type findings struct {
	project *model.Project
	// uncovered holds, by trade, why no firm can take its package.
	uncovered map[int]model.Fault
	// differing holds, by unit, the trades in which it departs from its house type.
	differing map[int][]int
	// unshared comes with it, and holds the types in which no two units are alike in some trade.
	unshared       map[string]bool
	typeNames      []string
	split          *[]state.SplitFirm
	coverage       *state.Coverage
	floors, staged *bool
}

// once works a finding out on first use.
func once[T any](found **T, find func() T) T {
	if *found == nil {
		*found = new(find())
	}
	return **found
}

func (f *Feature) splitFirms() []state.SplitFirm {
	return once(&f.findings().split, func() []state.SplitFirm {
		return state.SplitFirms(f.session.Project(), func(firm string) bool { return f.answered(ownGangs + firm) })
	})
}

func (f *Feature) coverage() state.Coverage {
	return once(&f.findings().coverage, func() state.Coverage { return state.CoverageOf(f.session.Project()) })
}

func (f *Feature) looseFloors() bool {
	return once(&f.findings().floors, func() bool { return state.LooseFloors(f.session.Project()) })
}

func (f *Feature) staged() bool {
	return once(&f.findings().staged, func() bool { return state.Staged(f.session.Project()) })
}

func (f *Feature) findings() *findings {
	if p := f.session.Project(); f.found.project != p {
		f.found = findings{project: p}
	}
	return &f.found
}

func (f *Feature) uncovered() map[int]model.Fault {
	found := f.findings()
	if found.uncovered == nil {
		found.uncovered = map[int]model.Fault{}
		faults, _ := errors.AsType[model.Faults](found.project.ValidateAwards())
		for _, fault := range faults {
			found.uncovered[fault.Place.Trade-1] = fault
		}
	}
	return found.uncovered
}

func (f *Feature) differing() map[int][]int {
	found := f.findings()
	if found.differing == nil {
		found.differing, found.unshared = map[int][]int{}, map[string]bool{}
		for _, kind := range state.HouseTypes(found.project) {
			for t := range found.project.Trades {
				alike, units := kind.Split(found.project, t)
				if !state.Shared(alike, units) {
					found.unshared[kind.Name], units = true, nil
				}
				for _, u := range units {
					found.differing[u] = append(found.differing[u], t)
				}
			}
		}
	}
	return found.differing
}

// packageAlerts names the bids that are missing for one firm to take a trade.
func (f *Feature) packageAlerts() g.Node {
	const most = 3
	trades := slices.Sorted(maps.Keys(f.uncovered()))
	return g.Map(trades[:min(most, len(trades))], f.packageAlert)
}

func (f *Feature) packageAlert(trade int) g.Node {
	fault, found := f.uncovered()[trade]
	if !found {
		return nil
	}
	notice := kit.Notice{Kind: kit.Warning, Text: words.Of(words.Say(fault.WherePhrase), words.Say(fault.CausePhrase))}
	if fault.Place.Unit == 0 {
		notice.Text = words.Of(f.show.TradeName(trade), words.Say(fault.CausePhrase))
	}
	return f.question(kit.IndexedID("package-alert", trade), notice,
		kit.Button{ID: kit.IndexedID("package-bids", trade), Label: words.T("Show its bids"), OnClick: func() { f.showBids(grid.ByType, trade) }},
		f.packageRemedy(trade))
}

// packageRemedy lets a trade go to several firms or, since a team's gangs are one firm's, leads to the teams.
func (f *Feature) packageRemedy(trade int) kit.Button {
	id := kit.IndexedID("package-split", trade)
	if len(f.session.Project().Team(trade)) > 1 {
		return kit.Button{ID: id, Label: words.T("Change who shares gangs"), OnClick: func() { f.showTrades(gangsPart) }}
	}
	return kit.Button{ID: id, Label: words.T("Allow several firms"), OnClick: func() { f.setPackage(trade, false) }}
}

func (f *Feature) setPackage(trade int, on bool) {
	f.edit(words.EditOf(words.T("One firm for the whole trade")), func(d *state.Draft) {
		if d.Trades[trade].Award = model.ByWork; on {
			d.Trades[trade].Award = model.AsPackage
			d.Settle(trade)
		}
	})
}
