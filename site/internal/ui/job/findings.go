package job

import (
	"errors"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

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
	unshared  map[string]bool
	typeNames []string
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
	return h.Div(h.ID(kit.IndexedID("package-alert", trade)), h.Class("question"), notice.WithActions(h.Div(h.Class("row"),
		kit.Button{ID: kit.IndexedID("package-bids", trade), Label: words.T("Show its bids"), OnClick: func() { f.showBids(grid.ByType, trade) }}.Build(f.page),
		kit.Button{ID: kit.IndexedID("package-split", trade), Label: words.T("Allow several firms"), OnClick: func() { f.setPackage(trade, false) }}.Build(f.page),
	)))
}

func (f *Feature) setPackage(trade int, on bool) {
	f.edit(words.EditOf(words.T("One firm for the whole trade")), func(d *state.Draft) {
		if d.Trades[trade].Award = model.ByWork; on {
			d.Trades[trade].Award = model.AsPackage
			d.Settle(trade)
		}
	})
}
