package job

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// firmDialog renames, moves or deletes one firm's column of bids, in all the trades that its gangs do.
type firmDialog struct {
	Trade, Column int
	// HereOnly leaves the name alone in the firm's other teams.
	HereOnly bool
}

func (c *firmDialog) Build(f *Feature) g.Node {
	p, sheet := f.session.Project(), f.sheet()
	if c.Trade >= len(p.Trades) || c.Column >= len(sheet.Firms(c.Trade)) {
		return f.gone()
	}
	firms := sheet.Firms(c.Trade)
	name := firms[c.Column]
	var others []int
	if name != "" {
		others = slices.DeleteFunc(state.TeamsOf(p, name), func(lead int) bool { return lead == p.Lead(c.Trade) })
	}
	rename := func(text string) error {
		if c.HereOnly {
			others = nil
		}
		return sheet.RenameFirm(c.Trade, c.Column, strings.TrimSpace(text), others)
	}
	move := func(id, label string, step int) g.Node {
		to := c.Column + step
		return kit.Button{ID: id, Label: label, Disabled: to < 0 || to >= len(firms), OnClick: func() {
			if f.page.Accepted(sheet.MoveFirm(c.Trade, c.Column, to)) {
				c.Column = to
			}
		}}.Build(f.page)
	}
	return kit.Dialog{
		Title: cmp.Or(name, words.T("Firm %d", c.Column+1)),
		Body: g.Group{
			kit.Muted(words.T("Bids for %s.", listOf(p.Team(c.Trade), f.show.TradeName))),
			kit.Field{ID: "firm-name", Label: words.T("Name"), Text: name, Commit: rename}.Build(f.page),
			g.If(len(others) > 0, kit.Check{
				ID: "firm-everywhere", Label: words.T("A new name holds for %s too", listOf(others, f.show.TradeName)), Checked: !c.HereOnly,
				OnChange: func(on bool) { c.HereOnly = !on },
			}.Build(f.page)),
			h.Div(h.Class("row"), move("firm-left", words.T("Move left"), -1), move("firm-right", words.T("Move right"), 1)),
		},
		Actions: g.Group{
			kit.Button{ID: "firm-delete", Label: words.T("Delete its bids"), OnClick: func() {
				if f.page.Accepted(sheet.DeleteFirm(c.Trade, c.Column)) {
					f.page.CloseDialog()
				}
			}}.Build(f.page),
			kit.Button{ID: "firm-done", Label: words.T("Done"), Kind: kit.Primary, OnClick: f.page.CloseDialog}.Build(f.page),
		},
	}.Build(f.page)
}
