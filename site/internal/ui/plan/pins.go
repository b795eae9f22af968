package plan

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/explain"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// pinsDialog says what is pinned, and removes one pin or all.
type pinsDialog struct{}

func (f *Feature) pinsButton() g.Node {
	count := len(state.Pins(f.session.Project()))
	return g.If(count > 0, kit.Button{
		ID: "pins", Icon: "pin", Label: words.N(count, "%d pin", "%d pins", count), OnClick: func() { f.openDialog(pinsDialog{}) },
	}.Build(f.page))
}

func (pinsDialog) Build(f *Feature) g.Node {
	pins := state.Pins(f.session.Project())
	if len(pins) == 0 {
		f.page.CloseDialog()
		return kit.Notices{}.Build(f.page)
	}
	var lines g.Group
	for i, pin := range pins {
		text := f.pinText(&pin)
		lines = append(lines, h.Li(h.Span(g.Text(text)), kit.Button{
			ID: kit.IndexedID("unpin", i), Heir: "pins-done", Label: words.T("Remove"), Name: words.Of(words.T("Remove"), text),
			OnClick: func() { f.unpin(pin) },
		}.Build(f.page)))
	}
	all := kit.Button{ID: "clear-pins", Label: words.T("Remove all"), OnClick: func() { f.unpin(pins...) }}
	return kit.Dialog{Title: words.T("What Optimise must keep"), Body: h.Ul(h.Class("offers steps"), lines), Actions: g.Group{
		g.If(len(pins) > 1, all.Build(f.page)),
		kit.Button{ID: "pins-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
	}}.Build(f.page)
}

func (f *Feature) unpin(pins ...state.Pin) {
	f.edit(words.T("the change of pins"), func(d *state.Draft) { d.Unpin(pins...) })
}

func (f *Feature) pinText(pin *state.Pin) string {
	p := f.session.Project()
	switch {
	case pin.Kind == state.PlacePin:
		return words.T("%s is pinned to place %d", f.show.UnitName(pin.Unit), *p.Units[pin.Unit].PinnedPosition+1)
	case pin.Kind == state.CrewsPin:
		return words.T("%s is pinned to %s", f.show.TradeName(pin.Lead), gangs(p.Trades[pin.Lead].PinnedCrews))
	case len(pin.Works) == 1:
		return words.T("%s is pinned to %s", f.show.WorkName(pin.Works[0].Unit, pin.Works[0].Trade), explain.FirmName(pin.Firm))
	}
	count := len(pin.Works)
	return words.N(count, "%s is pinned to %s, for %d work", "%s is pinned to %s, for %d works", f.show.TradeName(pin.Lead), explain.FirmName(pin.Firm), count)
}

// departures warns where the plan on show leaves what binds a search. It is priced all the same.
func (f *Feature) departures() g.Node {
	const mostListed = 8
	p, plan := f.session.Project(), &f.session.Result().Plan
	faults := p.Departures(*plan)
	if len(faults) == 0 || p.ValidateAwards() != nil { // a package that no plan can keep is among the gaps in the input
		return nil
	}
	var lines []string
	var actions g.Group
	broken := slices.DeleteFunc(state.Pins(p), func(pin state.Pin) bool { return pin.KeptBy(p, plan) })
	if len(broken) > 0 {
		for _, pin := range broken {
			lines = append(lines, f.pinText(&pin))
		}
		freed := &state.Draft{Project: f.session.Snapshot()}
		freed.Unpin(broken...)
		faults = freed.Departures(*plan)
		actions = append(actions, kit.Button{
			ID: "drop-pins", Label: words.N(len(broken), "Drop this pin", "Drop these pins"), OnClick: func() { f.unpin(broken...) },
		}.Build(f.page))
	}
	for _, fault := range faults {
		lines = append(lines, words.Explain(fault))
	}
	if len(lines) > mostListed {
		lines = append(lines[:mostListed], words.AndMore(len(lines)-mostListed))
	}
	notice := kit.Notice{Kind: kit.Warning, Details: lines, Text: words.T("These rules contradict one another, so Optimise cannot run until one is changed.")}
	if p.Conflicts(*plan) == nil {
		notice.Text = words.T("This plan breaks a rule that you set. Its figures are right, but Optimise will keep the rule and so change the plan.")
		actions = append(actions, kit.Button{ID: "keep-rules", Label: words.T("Keep the rules"), OnClick: func() {
			f.edit(words.T("the change of plan"), func(d *state.Draft) { *d.Plan = d.ObeyRules(*d.Plan) })
		}}.Build(f.page))
	}
	return h.Div(h.ID("departures"), h.Class("question"), notice.WithActions(h.Div(h.Class("row"), actions)))
}
