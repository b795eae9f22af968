package job

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// rowActions moves, duplicates and deletes one item of a list.
type rowActions struct {
	// List is the id of the list, and of its pager.
	List, Name   string
	Index, Count int
	// MayEmpty allows the last item to be deleted.
	MayEmpty bool
	Arrange  func(*state.Draft, state.Arrangement)
	// Follow, when given, is told where the item or its copy now is, or -1.
	Follow func(index int)
}

func (c rowActions) Build(f *Feature) g.Node {
	button := func(label, iconName string, disabled bool, edit string, to int, arrangement func() state.Arrangement) g.Node {
		epoch := f.session.Epoch()
		return kit.Button{
			ID: kit.IndexedID(c.List+"-"+iconName, c.Index), Label: words.Of(label, c.Name), Icon: iconName,
			Kind: kit.Quiet, IconOnly: true, Disabled: disabled,
			OnClick: func() {
				// A second tap within one frame would act on the row that has since moved here.
				if epoch != f.session.Epoch() || !f.edit(edit, func(d *state.Draft) { c.Arrange(d, arrangement()) }) {
					return
				}
				if c.Follow != nil && iconName == "trash" {
					c.Follow(-1)
				} else if c.Follow != nil {
					c.Follow(to)
				}
				f.page.Reveal(c.List, to)
				f.page.Command("focus", kit.IndexedID(c.List+"-"+iconName, to))
			},
		}.Build(f.page)
	}
	i, n := c.Index, c.Count
	return h.Div(h.Class("row-actions"),
		button(words.T("Move up"), "up", i == 0, words.T("moving"), i-1, func() state.Arrangement { return state.Moved(n, i, i-1) }),
		button(words.T("Move down"), "down", i == n-1, words.T("moving"), i+1, func() state.Arrangement { return state.Moved(n, i, i+1) }),
		button(words.T("Duplicate"), "copy", false, words.T("duplicating"), i+1, func() state.Arrangement { return state.Doubled(n, i) }),
		button(words.T("Delete"), "trash", n == 1 && !c.MayEmpty, words.T("deleting"), max(0, min(i, n-2)), func() state.Arrangement { return state.Without(n, i) }),
	)
}
