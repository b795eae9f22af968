package job

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// siteWorkForm edits a one-off work.
type siteWorkForm struct {
	slot[model.SiteWork]
	NotBefore dayEntry
	// Picking shows the plots one by one, though they may make up a phase.
	Picking bool
}

func (f *Feature) openSiteWork(index int) {
	p := f.session.Project()
	c := &siteWorkForm{slot: slotIn(p.SiteWorks, index, model.SiteWork{})}
	if index < len(p.SiteWorks) {
		c.NotBefore = dayEntryAt(p, c.hold(), c.Value.NotBefore)
	}
	c.Picking = len(c.Value.BeforeUnits) > 0 && state.HeldPhase(p, &c.Value) == 0
	f.openItem(&itemDialog{
		Title: words.T("One-off work"), Form: c, Wide: true,
		Delete: ifStored(index, len(p.SiteWorks), func(d *state.Draft) { d.ArrangeSiteWorks(state.Without(len(d.SiteWorks), index)) }),
	})
}

func (c *siteWorkForm) hold() model.Moment {
	return model.Moment{Field: model.SiteWorkHold, Item: c.Index}
}

func (c *siteWorkForm) Build(f *Feature) g.Node {
	p, work := f.session.Project(), &c.Value
	payment := state.PaymentOf(p)
	price := kit.Field{ID: "item-price", Label: words.T("Price"), Help: words.T("What the client pays for it, on top of the plots.")}
	firm := kit.Field{ID: "item-firm", Label: words.T("Firm"), Text: work.Firm}
	firm.Commit = func(text string) error { return kit.Storing(&work.Firm)(strings.TrimSpace(text)) }
	earlier := ticks{
		ID: "item-after", Legend: words.T("Follows"), Count: len(p.SiteWorks), Chosen: &work.After, Barred: state.WaitingFor(p, c.Index),
		Name: func(i int) string { return p.SiteWorks[i].Name },
	}
	plots := ticks{ID: "item-plot", Legend: words.T("Plots"), Count: len(p.Units), Name: f.show.UnitName, Chosen: &work.BeforeUnits}
	return g.Group{
		kit.Fields(
			nameField(f, words.T("Roads and sewers"), &work.Name),
			countField(f, kit.Field{ID: "item-days", Label: words.T("Days"), Unit: words.T("working days")}, entry.Duration, &work.Days),
			amountField(f, kit.Field{ID: "item-amount", Label: words.T("Cost")}, &work.Cost),
			g.If(work.Price > 0 || payment == state.ByPrices || payment == state.ByContractSum, amountField(f, price, &work.Price)),
			firm.Build(f.page),
			c.NotBefore.field(f, kit.Field{ID: "item-from", Label: words.T("Not before")}),
		),
		earlier.Build(f),
		kit.Fields(c.heldPlots(f), g.If(work.BeforeUnits == nil || len(work.BeforeUnits) > 0, c.heldTrade(f))),
		g.If(c.Picking, plots.Build(f)),
	}
}

// heldPlots offers all plots, none, each phase, and a choice one by one.
func (c *siteWorkForm) heldPlots(f *Feature) g.Node {
	p, work := f.session.Project(), &c.Value
	names, sets := []string{words.T("All plots"), words.T("No plots")}, [][]int{nil, {}}
	if phases := state.Phases(p); len(phases) > 1 {
		for _, phase := range phases {
			names, sets = append(names, phaseName(phase)), append(sets, state.InPhase(p, phase))
		}
	}
	selected := len(sets)
	if !c.Picking {
		held := slices.Sorted(slices.Values(work.BeforeUnits))
		selected = slices.IndexFunc(sets, func(set []int) bool { return (set == nil) == (work.BeforeUnits == nil) && slices.Equal(set, held) })
	}
	field := kit.Field{ID: "item-plots", Label: words.T("Which plots wait for it?")}
	return selectField(f, field, append(names, words.T("Those that I tick")), selected, func(i int) {
		c.Picking = i == len(sets)
		if c.Picking {
			work.BeforeUnits = append([]int{}, work.BeforeUnits...)
		} else {
			work.BeforeUnits = sets[i]
		}
	})
}

func (c *siteWorkForm) heldTrade(f *Feature) g.Node {
	work := &c.Value
	names := kit.ListNames(len(f.session.Project().Trades), f.show.TradeName, words.T("All trades"))
	field := kit.Field{ID: "item-trade", Label: words.T("Which trade waits there?")}
	return selectField(f, field, names, *cmp.Or(work.BeforeTrade, new(-1))+1, func(i int) {
		work.BeforeTrade = nil
		if i > 0 {
			work.BeforeTrade = new(i - 1)
		}
	})
}

func (c *siteWorkForm) Check(f *Feature) {
	f.require("item-name", c.Value.Name != "", words.T("Type a name."))
	f.require("item-days", c.Value.Days > 0, words.T("Type a whole number."))
}

func (c *siteWorkForm) Save(d *state.Draft) {
	c.putIn(&d.SiteWorks)
	c.NotBefore.save(d, c.hold(), &d.SiteWorks[c.Index].NotBefore)
	d.FollowSiteWorks(c.Index, c.Value.After)
}
