package plan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// plotDialog moves a plot in the building order, and pins it there.
type plotDialog struct{ unit, epoch int }

func (f *Feature) movePlot(unit int) {
	f.session.Stop() // the choice must be made in a plan that stands still
	f.page.ForgetEntries("position")
	f.openDialog(plotDialog{unit, f.session.Epoch()})
}

func (c plotDialog) Build(f *Feature) g.Node {
	if c.epoch != f.session.Epoch() { // another tab has rearranged the plots
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	p, u := f.session.Project(), c.unit
	unit := &f.session.Result().Units[u]
	move := func(to int) error {
		err := f.session.Edit(words.T("moving"), func(d *state.Draft) error { return d.MoveUnit(u, to) })
		if err == nil {
			f.page.Reveal("order", to)
		}
		return err
	}
	step := func(label, icon string, by int) g.Node {
		to, free := state.FreePosition(p, unit.Position, by)
		return kit.Button{ID: "build-" + icon, Label: label, Icon: icon, Disabled: !free, OnClick: func() { f.page.Accepted(move(to)) }}.Build(f.page)
	}
	pin := kit.Check{ID: "pin-unit", Label: words.T("Keep this place when optimising"), Checked: p.Units[u].PinnedPosition != nil, OnChange: func(on bool) {
		f.page.Accepted(f.session.Edit(words.T("the change of pins"), func(d *state.Draft) error { return d.PinUnit(u, on) }))
	}}
	if pinned := p.Units[u].PinnedPosition; pinned != nil && *pinned != unit.Position {
		pin.Help = words.T("Optimise will take it to its pinned place, no. %d.", *pinned+1)
	}
	start, finish := f.show.SpanDays(unit.Span)
	return kit.Dialog{Title: f.show.UnitName(u), Body: g.Group{
		h.P(h.Class("row muted"), g.Text(words.T("%s to %s", start, finish)),
			g.If(unit.DaysLate > 0, kit.Badge("bad", "", words.N(unit.DaysLate, "%d day late", "%d days late", unit.DaysLate)))),
		h.Div(h.Class("position"),
			kit.NumberField{
				Field: kit.Field{ID: "position", Label: words.T("Place in the order")}, Rule: entry.Count(len(p.Units)), Value: float64(unit.Position + 1),
				Set: func(to float64) error { return move(int(to) - 1) },
			}.Build(f.page),
			step(words.T("Earlier"), "up", -1), step(words.T("Later"), "down", 1),
		),
		pin.Build(f.page),
	}, Actions: f.closing("plot-done")}.Build(f.page)
}
