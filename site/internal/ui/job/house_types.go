package job

import (
	"errors"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/grid"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// typesCard lists the house types, when there are any.
type typesCard struct{}

func (c typesCard) Build(f *Feature) g.Node {
	types := state.HouseTypes(f.session.Project())
	if len(types) == 0 {
		return nil
	}
	pager := kit.Pager{ID: "house-types", Total: len(types), Size: 12}
	first, end := pager.Span(f.page)
	var tiles g.Group
	for i := first; i < end; i++ {
		tiles = append(tiles, c.tile(f, i, types[i]))
	}
	return kit.Card{
		Title: words.T("House types"), Lead: words.T("Plots of one type share their bids, which you enter once."),
		Actions: kit.Button{ID: "type-bids", Label: words.T("Bids by type"), OnClick: func() { f.showBids(grid.ByType, grid.All) }}.Build(f.page),
		Body:    g.Group{h.Div(h.ID("house-types"), h.Class("fields"), tiles), pager.Build(f.page)},
	}.Build(f.page)
}

func (typesCard) tile(f *Feature, i int, kind state.HouseType) g.Node {
	p := f.session.Project()
	name := kit.RowField(kit.IndexedID("type-name", i), words.T("House type"), strconv.Itoa(i+1))
	name.Text, name.Unit = kind.Name, plotCount(len(kind.Units))
	name.Commit = func(text string) error {
		if err := kit.StoringName(&text)(text); err != nil {
			return err
		}
		if text != kind.Name && len(state.TypeNamed(p, text).Units) > 0 {
			return errors.New(words.T("Another house type has that name."))
		}
		return f.session.Change(words.T("renaming"), func(d *state.Draft) { d.RenameType(kind, text) })
	}
	if differing := slices.DeleteFunc(slices.Clone(kind.Units), func(u int) bool { return f.differing()[u] == nil }); len(differing) > 0 {
		name.Help = words.Of(words.T("Own bids"), listOf(differing, f.show.UnitName))
	}
	if f.findings().unshared[kind.Name] {
		name.Help = words.T("Its plots are priced one by one.")
	}
	var sale g.Node
	if price := kind.SalePrice(p); price != nil {
		field := kit.RowField(kit.IndexedID("type-sale", i), words.T("Sale price"), kind.Name)
		field.Unit = words.T("sale price")
		sale = f.money(field, *price, func(d *state.Draft, v float64) { d.SetSalePrice(kind, v) })
	}
	return h.Div(h.Class("field"), name.Build(f.page), sale)
}

func (f *Feature) conformButton(units, trades []int) kit.Button {
	return kit.Button{ID: "conform", Label: words.T("Use the type’s bids"), OnClick: func() {
		f.edit(words.T("copying bids"), func(d *state.Draft) {
			for _, u := range units {
				for _, t := range trades {
					d.Conform(u, t)
				}
			}
		})
	}}
}

// typeNames returns the empty name, for no type, and then those of the house types.
func (f *Feature) typeNames() []string {
	found := f.findings()
	if found.typeNames == nil {
		found.typeNames = []string{""}
		for _, kind := range state.HouseTypes(found.project) {
			found.typeNames = append(found.typeNames, kind.Name)
		}
	}
	return found.typeNames
}

// typeOptions labels typeNames, and adds the choice of a new type.
func typeOptions(names []string) []string {
	return slices.Concat([]string{words.T("No type")}, names[1:], []string{words.T("New type…")})
}

func (f *Feature) typeSelect(field kit.Field, u int) g.Node {
	names := f.typeNames()
	set := state.Setter(f.session, words.T("House type"), func(d *state.Draft, name string) { d.SetTypes(map[int]string{u: name}) })
	return kit.Select{
		ID: field.ID, Label: field.Label, HideLabel: field.HideLabel, Options: typeOptions(names), Selected: slices.Index(names, f.session.Project().Units[u].Type),
		OnChange: func(i int) {
			if i < len(names) {
				f.page.Accepted(set(names[i]))
			} else {
				f.page.AskName(&kit.NameDialog{Title: words.T("New house type"), Action: words.T("Done"), Apply: set, Back: f.page.Dialog()})
			}
		},
	}.Build(f.page)
}

// typePicker is a dialog's choice of a house type, which may be a new one.
type typePicker struct {
	Name  string
	IsNew bool
}

const newTypeID = "new-type-name"

func (c *typePicker) Build(f *Feature) g.Node {
	names := f.typeNames()
	selected := slices.Index(names, c.Name)
	if c.IsNew {
		selected = len(names)
	}
	return g.Group{
		kit.Select{ID: "pick-type", Label: words.T("House type"), Options: typeOptions(names), Selected: selected, OnChange: func(i int) {
			f.page.ForgetEntries(newTypeID)
			if c.Name, c.IsNew = "", i == len(names); c.IsNew {
				f.page.Command("focus", newTypeID)
			} else {
				c.Name = names[i]
			}
		}}.Build(f.page),
		g.If(c.IsNew, kit.Field{ID: newTypeID, Label: words.T("Name of the new type"), Text: c.Name, Commit: kit.StoringName(&c.Name)}.Build(f.page)),
	}
}

// ready reports whether a type is chosen, and otherwise asks for its name.
func (c *typePicker) ready(f *Feature) bool {
	if c.IsNew && c.Name == "" {
		f.page.Mark(newTypeID, "", words.T("Type a name."))
	}
	return !c.IsNew || f.page.EntriesRight(newTypeID)
}

// addUnitsDialog adds many units of one type at once.
type addUnitsDialog struct {
	Count int
	Type  typePicker
}

func (f *Feature) showAddUnits() {
	units := f.session.Project().Units
	f.page.ForgetEntries("add-count", newTypeID)
	f.openDialog(&addUnitsDialog{Count: 1, Type: typePicker{Name: units[len(units)-1].Type}})
	f.page.Command("select", "add-count")
}

func (c *addUnitsDialog) Build(f *Feature) g.Node {
	add := func() {
		had := len(f.session.Project().Units)
		if f.page.EntriesRight("add-count") && c.Type.ready(f) && f.edit(words.T("adding"), func(d *state.Draft) { d.AddUnits(c.Count, c.Type.Name) }) {
			f.page.CloseDialog()
			f.page.Reveal("units", had)
			f.page.Notify(kit.Notice{Kind: kit.Success, Text: words.N(c.Count, "%d plot was added.", "%d plots were added.", c.Count)})
		}
	}
	help := words.T("They get the bids of their house type.")
	if c.Type.IsNew || c.Type.Name == "" {
		help = words.T("They start with the bids of the last plot.")
	}
	return kit.Dialog{
		Title: words.T("Add plots"),
		Body: g.Group{
			kit.Fields(countField(f, kit.Field{ID: "add-count", Label: words.T("How many"), OnEnter: add}, entry.Count(model.MaxUnits), &c.Count), c.Type.Build(f)),
			kit.Muted(help),
		},
		Actions: okCancel(f, "add-units", words.T("Add plots"), add),
	}.Build(f.page)
}
