package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// plotDialog moves a plot or its block in the building order, and pins it there. A move is priced before it is made.
type plotDialog struct {
	unit, epoch int
	// place is the one being tried, and tried the plan in basis with the plot there; nil is past the limits.
	place        int
	basis, tried *evaluate.Result
}

func (f *Feature) movePlot(unit int) {
	f.session.Stop() // the choice must be made in a plan that stands still
	f.page.ForgetEntries("position")
	f.openDialog(&plotDialog{unit: unit, epoch: f.session.Epoch()})
}

func (c *plotDialog) Build(f *Feature) g.Node {
	if c.epoch != f.session.Epoch() { // another tab has rearranged the plots
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	p, result := f.session.Project(), f.session.Result()
	unit := &result.Units[c.unit]
	if c.basis != result {
		c.basis, c.tried, c.place = result, result, unit.Position
	}
	step := func(label, icon string, by int) g.Node {
		to, free := state.FreePosition(p, c.unit, c.place, by)
		return kit.Button{ID: "build-" + icon, Label: label, Icon: icon, Disabled: !free, OnClick: func() {
			f.page.ForgetEntries("position")
			f.page.Accepted(c.try(f, to))
		}}.Build(f.page)
	}
	place := kit.NumberField{
		Field: kit.Field{ID: "position", Label: words.T("Place in the order")}, Rule: entry.Count(len(p.Units)), Value: float64(c.place + 1),
		Set: func(to float64) error { return c.try(f, int(to)-1) },
	}
	last, actions := c.pin(f), f.closing("plot-done")
	if c.place != unit.Position {
		last, actions = c.price(f), c.decide(f)
	}
	start, finish := f.show.SpanDays(unit.Span)
	return kit.Dialog{Title: f.show.UnitName(c.unit), Actions: actions, Body: g.Group{
		h.Div(h.P(h.Class("row muted"), g.Text(words.T("%s to %s", start, finish)),
			g.If(unit.DaysLate > 0, kit.Badge("bad", "", words.N(unit.DaysLate, "%d day late", "%d days late", unit.DaysLate)))), c.ties(f)),
		h.Div(h.Class("position"), place.Build(f.page), step(words.T("Earlier"), "up", -1), step(words.T("Later"), "down", 1)),
		last,
	}}.Build(f.page)
}

func (c *plotDialog) try(f *Feature, place int) (err error) {
	var reached int
	tried := f.session.Preview(func(d *state.Draft) {
		err = d.MoveUnit(c.unit, place)
		reached = slices.Index(d.Plan.Order, c.unit)
	})
	if err == nil {
		c.place, c.tried = reached, tried
	}
	return err
}

// ties says what limits a move: the plot's block and its phase.
func (c *plotDialog) ties(f *Feature) g.Node {
	const mostNamed = 6
	p := f.session.Project()
	var others []string
	for _, u := range state.BlockOf(p, c.unit) {
		if u != c.unit {
			others = append(others, f.show.UnitName(u))
		}
	}
	var lines g.Group
	if others != nil {
		lines = append(lines, kit.Muted(words.T("It moves together with %s.", words.List(others, mostNamed))))
	}
	if first, last := state.PhasePlaces(p, c.unit); last-first+1 < len(p.Units) {
		lines = append(lines, kit.Muted(words.T("Phase %d takes places %d to %d.", p.Units[c.unit].PhaseNumber(), first+1, last+1)))
	}
	return lines
}

func (c *plotDialog) price(f *Feature) g.Node {
	text := words.T("At place %d, if nothing else changes", c.place+1)
	return h.Ul(h.ID("move-effect"), h.Class("offers"), h.Aria("live", "polite"), h.Li(h.Span(g.Text(text)), f.effect(c.basis, c.tried)))
}

func (c *plotDialog) decide(f *Feature) g.Node {
	return g.Group{
		kit.Button{ID: "move-cancel", Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
		kit.Button{ID: "move-plot", Heir: "plot-done", Label: words.T("Move it"), Kind: kit.Primary, Disabled: c.tried == nil, OnClick: func() {
			move := func(d *state.Draft) error { return d.MoveUnit(c.unit, c.place) }
			if f.page.EntriesRight("position") && f.page.Accepted(f.session.ChoosePlan(words.T("moving"), move)) {
				f.page.Reveal("order", c.place)
			}
		}}.Build(f.page),
	}
}

func (c *plotDialog) pin(f *Feature) g.Node {
	p := f.session.Project()
	if p.KeepOrder && p.Units[c.unit].PinnedPosition == nil {
		return nil
	}
	pin := kit.Check{ID: "pin-unit", Label: words.T("Keep this place when optimising"), OnChange: func(on bool) {
		f.page.Accepted(f.session.Edit(words.T("the change of pins"), func(d *state.Draft) error { return d.PinUnit(c.unit, on) }))
	}}
	pin.Checked = slices.ContainsFunc(state.BlockOf(p, c.unit), func(u int) bool { return p.Units[u].PinnedPosition != nil })
	if pinned := p.Units[c.unit].PinnedPosition; pinned != nil && *pinned != c.place {
		pin.Help = words.T("Optimise will take it to its pinned place, no. %d.", *pinned+1)
	}
	return pin.Build(f.page)
}
