package job

import (
	g "maragu.dev/gomponents"

	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// unitDialog holds all that can be said of one unit, and moves, copies or deletes it.
type unitDialog struct{ Unit int }

func (c *unitDialog) Build(f *Feature) g.Node {
	u, p := c.Unit, f.session.Project()
	if u < 0 || u >= len(p.Units) {
		return f.gone()
	}
	var differs g.Node
	if trades := f.differing()[u]; trades != nil {
		text := words.T("Its bids for %s differ from those of its house type.", listOf(trades, f.show.TradeName))
		differs = f.question("unit-differs", kit.Notice{Text: text}, f.conformButton([]int{u}, trades))
	}
	block := kit.Field{ID: kit.IndexedID("block-name", u), Label: words.T("Name of its block"), Text: p.Units[u].Block}
	block.Commit = state.Setter(f.session, words.T("Block"), func(d *state.Draft, name string) { d.RenameBlock(u, name) })
	return kit.Dialog{
		Title: f.show.UnitName(u),
		Body: g.Group{
			kit.Fields(
				g.Map(f.unitColumns(true), func(column unitColumn) g.Node { return f.unitField(column, u, false) }),
				g.If(block.Text != "", block.Build(f.page)),
			),
			differs,
			rowActions{
				List: "units", Name: f.show.UnitName(u), Index: u, Count: len(p.Units),
				Arrange: (*state.Draft).ArrangeUnits, Follow: func(to int) { c.Unit = to },
			}.Build(f),
		},
		Actions: g.Group{
			kit.Button{ID: "unit-bids", Label: words.T("Show its bids"), OnClick: func() { f.showBids(u, grid.All) }}.Build(f.page),
			kit.Button{ID: "unit-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
		},
	}.Build(f.page)
}
