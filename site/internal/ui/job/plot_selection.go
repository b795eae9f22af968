package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// selection is the units that are ticked, in order. It lasts while their indexes do.
type selection struct {
	epoch int
	units []int
}

func (f *Feature) selected() []int {
	if f.selection.epoch != f.session.Epoch() {
		return nil
	}
	return f.selection.units
}

func (f *Feature) selectUnits(units []int) { f.selection = selection{f.session.Epoch(), units} }

func (f *Feature) selectBox(u int) g.Node {
	field := kit.RowField(kit.IndexedID("select-unit", u), words.T("Select"), f.show.UnitName(u))
	return checkField(f, field, slices.Contains(f.selected(), u), func(on bool) { f.selectUnits(toggled(f.selected(), u, on)) })
}

func phaseName(phase int) string { return words.T("Phase %d", phase) }

// selectionBar says what can be done with the ticked plots.
type selectionBar struct{}

func (c selectionBar) Build(f *Feature) g.Node {
	p, units := f.session.Project(), f.selected()
	if len(units) == 0 {
		return nil
	}
	button := func(id, label string, kind kit.ButtonKind, shown bool, act func()) g.Node {
		return g.If(shown, kit.Button{ID: id, Label: label, Kind: kind, OnClick: act}.Build(f.page))
	}
	first, last := units[0], units[len(units)-1]
	gaps := last-first >= len(units)
	inBlock := slices.ContainsFunc(units, func(u int) bool { return p.Units[u].Block != "" })
	payment := state.PaymentOf(p)
	return h.Div(h.ID("selection"), h.Class("selection"), h.Role("group"), h.Aria("label", words.T("The selected plots")),
		h.Div(h.Class("row"),
			h.Strong(g.Text(plotCount(len(units)))),
			button("select-between", words.T("And those between"), kit.Quiet, gaps, func() { f.selectUnits(unitRange(first, last)) }),
			button("select-all", words.T("Select all"), kit.Quiet, !gaps && len(units) < len(p.Units), func() {
				f.selectUnits(unitRange(0, len(p.Units)-1))
			}),
			kit.Button{
				ID: "select-none", Label: words.T("Select none"), Icon: "close", Kind: kit.Quiet, IconOnly: true,
				OnClick: func() { f.selectUnits(nil) },
			}.Build(f.page),
		),
		h.Div(h.Class("row"),
			button("make-block", words.T("Make a block"), "", len(units) > 1, func() { c.makeBlock(f, units) }),
			button("part-block", words.T("No block"), "", inBlock, func() {
				f.editSelected(words.T("Block"), func(d *state.Draft) { d.PartBlocks(units) })
			}),
			button("set-phase", words.T("Phase…"), "", true, func() { c.askPhase(f, units) }),
			button("set-paid", words.T("Sold or by stage…"), "",
				!f.show.HideMoney && (payment == state.BySales || payment == state.ByPrices), func() { f.askHowPlotsPay(units) }),
			button("repeat-units", words.T("Repeat…"), "", true, func() { c.askRepeats(f, units) }),
		),
	)
}

func unitRange(first, last int) []int {
	var units []int
	for u := first; u <= last; u++ {
		units = append(units, u)
	}
	return units
}

// editSelected makes a change to the selected plots, and lets go of them.
func (f *Feature) editSelected(what string, change func(*state.Draft)) {
	if f.selected() != nil && f.edit(words.EditOf(what), change) {
		f.selectUnits(nil)
	}
}

// makeBlock asks for a size only where the plots could make several blocks.
func (selectionBar) makeBlock(f *Feature, units []int) {
	if len(units) < 4 {
		f.editSelected(words.T("Block"), func(d *state.Draft) { d.MakeBlocks(units, len(units)) })
		return
	}
	f.askCount(words.T("Make a block"), &countForm{
		Label: words.T("Plots in each block"), Count: len(units), Most: len(units),
		Help:  words.T("A block goes up together: a terrace, a pair of semis, or the zones of a floor."),
		Apply: func(d *state.Draft, size int) { d.MakeBlocks(units, size) },
	})
}

func (selectionBar) askPhase(f *Feature, units []int) {
	phases := state.Phases(f.session.Project())
	f.askCount(words.T("Phase"), &countForm{
		Label: words.T("Phase"), Count: min(model.MaxUnits, phases[len(phases)-1]+1), Most: model.MaxUnits,
		Help:  words.T("Phases are built in turn, from 1. A plot takes the rest of its block along."),
		Apply: func(d *state.Draft, phase int) { d.SetPhase(units, phase) },
	})
}

func (selectionBar) askRepeats(f *Feature, units []int) {
	f.askCount(words.T("Repeat plots"), &countForm{
		Label: words.T("How many more times"), Count: 1, Most: model.MaxUnits,
		Help:  words.T("For a floor with its zones, or a row of houses. The copies have the same bids, and their numbers count on."),
		Apply: func(d *state.Draft, times int) { d.RepeatUnits(units, times) },
	})
}

// countForm asks for the one number that a change to the selected plots needs.
type countForm struct {
	Label, Help string
	Count, Most int
	Apply       func(*state.Draft, int)
}

func (f *Feature) askCount(title string, form *countForm) {
	f.openItem(&itemDialog{Title: title, Form: form, Saved: func() { f.selectUnits(nil) }})
	f.page.Command("select", "item-count")
}

func (c *countForm) Build(f *Feature) g.Node {
	return countField(f, kit.Field{ID: "item-count", Label: c.Label, Help: c.Help}, entry.Count(c.Most), &c.Count)
}

func (*countForm) Check(*Feature) {}

func (c *countForm) Save(d *state.Draft) { c.Apply(d, c.Count) }
