package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// orderFields say how far the order of building is free, and whether gangs must keep to it.
type orderFields struct{}

func (c orderFields) Build(f *Feature) g.Node {
	p, label, overtaking := f.session.Project(), words.T("Order of building"), words.T("Gangs may overtake")
	fixed := words.T("Fixed, as listed")
	if p.Progress != nil || p.KeepOrder && !slices.IsSorted(p.Plan.Order) {
		fixed = words.T("Fixed, as in the plan")
	}
	options := []string{state.FreeOrder: words.T("Free"), state.FreeWithinPhases: words.T("Free within phases"), state.FixedOrder: fixed}
	return h.Div(h.Class("order-fields"),
		selectField(f, kit.Field{ID: "order-rule", Label: label}, options,
			int(state.OrderRuleOf(p)), func(i int) { c.choose(f, state.OrderRule(i)) }),
		kit.Check{
			ID: "overtaking", Label: overtaking, Help: words.T("A gang passes over a plot that is not ready, and comes back to it."),
			Checked:  p.Overtaking,
			OnChange: func(on bool) { f.edit(words.EditOf(overtaking), func(d *state.Draft) { d.Overtaking = on }) },
		}.Build(f.page),
	)
}

func (orderFields) choose(f *Feature, rule state.OrderRule) {
	changed := f.edit(words.EditOf(words.T("Order of building")), func(d *state.Draft) {
		d.SetOrderRule(rule)
		if rule == state.FreeOrder && !slices.Contains(d.Answered, freeOrder) {
			d.Answered = append(d.Answered, freeOrder)
		}
	})
	if changed && state.OrderRuleOf(f.session.Project()) != rule {
		f.askForPhases()
	}
}

func (f *Feature) askForPhases() {
	f.page.Notify(kit.Notice{Key: "hint", Text: words.T("There is one phase so far. Tick the plots of the second, and choose Phase.")})
}
