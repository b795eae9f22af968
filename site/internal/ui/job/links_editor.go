package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/locale"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// linksEditor says what a trade follows within a plot.
type linksEditor struct{ Trade int }

// editLinks changes the links as they stand when the edit is made.
func (c linksEditor) editLinks(f *Feature, change func([]model.Link) []model.Link) error {
	return f.session.Change(words.EditOf(words.T("Follows")), func(d *state.Draft) { d.SetLinks(c.Trade, change(d.Links(c.Trade))) })
}

func (c linksEditor) Build(f *Feature) g.Node {
	links := f.session.Project().Links(c.Trade)
	var rows g.Group
	for i, link := range links {
		rows = append(rows, c.link(f, i, link))
	}
	free := c.Trade - 1
	for free >= 0 && slices.ContainsFunc(links, func(link model.Link) bool { return link.Trade == free }) {
		free--
	}
	if len(links) == 0 {
		rows = append(rows, kit.Muted(words.T("Nothing: it can start as soon as the plot is released. A trade can follow those above it.")))
	}
	return h.FieldSet(h.Legend(g.Text(words.T("Follows"))), h.Div(h.Class("links"), rows,
		g.If(free >= 0, h.Div(kit.Button{ID: kit.IndexedID("add-link", c.Trade), Label: words.T("Follow another trade"), Icon: "plus", Kind: kit.Quiet, OnClick: func() {
			if f.page.Accepted(c.editLinks(f, func(links []model.Link) []model.Link { return append(links, model.Link{Trade: free}) })) {
				f.page.Command("focus", kit.IndexedID("link-trade", c.Trade, len(links)))
			}
		}}.Build(f.page))),
	))
}

func (c linksEditor) link(f *Feature, i int, link model.Link) g.Node {
	id, name := func(stem string) string { return kit.IndexedID(stem, c.Trade, i) }, f.show.TradeName(link.Trade)
	edit := func(change func(*model.Link)) error {
		return c.editLinks(f, func(links []model.Link) []model.Link {
			if i < len(links) {
				change(&links[i])
			}
			return links
		})
	}
	lag := kit.RowField(id("link-lag"), words.T("Days to wait, negative for an overlap"), name)
	lag.Unit = words.T("days later")
	return h.Div(h.Class("link"),
		kit.Select{
			ID: id("link-trade"), Label: words.T("Follows"), HideLabel: true, Options: kit.ListNames(c.Trade, f.show.TradeName), Selected: link.Trade,
			OnChange: func(t int) { f.page.Accepted(edit(func(l *model.Link) { l.Trade = t })) },
		}.Build(f.page),
		linkKindSelect(f, kit.RowField(id("link-type"), words.T("Counted from"), name), link.StartStart, func(startStart bool) {
			f.page.Accepted(edit(func(l *model.Link) { l.StartStart = startStart }))
		}),
		kit.NumberField{
			Field: lag, Rule: entry.Lag, Value: float64(link.Lag),
			Set: func(days float64) error { return edit(func(l *model.Link) { l.Lag = int(days) }) },
		}.Build(f.page),
		kit.Button{
			ID: id("drop-link"), Label: words.T("Do not follow %s", name), Icon: "close", Kind: kit.Quiet, IconOnly: true, Heir: kit.IndexedID("add-link", c.Trade),
			OnClick: func() {
				f.page.ForgetEntries(lag.ID)
				f.page.Accepted(c.editLinks(f, func(links []model.Link) []model.Link {
					return slices.Delete(links, min(i, len(links)), min(i+1, len(links)))
				}))
			},
		}.Build(f.page),
	)
}

// linkKindSelect asks whether a link or a tie counts from a finish or from a start.
func linkKindSelect(f *Feature, field kit.Field, startStart bool, set func(bool)) g.Node {
	options := []string{words.T("once finished"), words.T("once started")}
	return selectField(f, field, options, slices.Index([]bool{false, true}, startStart), func(i int) { set(i == 1) })
}

// lagText writes a wait, or an overlap.
func lagText(lag int) string {
	if lag < 0 {
		return locale.Minus + " " + words.Days(-lag)
	}
	return "+ " + words.Days(lag)
}
