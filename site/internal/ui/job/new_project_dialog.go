package job

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// newProjectDialog asks for the plots and trades of a new project, and how it is paid.
type newProjectDialog struct {
	Outline state.Outline
	Payment state.Payment
	Margin  float64
	// Trades has one a line, and counts while no template is chosen.
	Trades string
	From   templateChoice
	// offered is the outline as the dialog last filled it in, which tells what the user has changed.
	offered state.Outline
}

// NewProject asks for the outline of a new project.
func (f *Feature) NewProject() {
	c := &newProjectDialog{
		Payment: state.ByContractSum, Margin: model.DefaultTerms().MarginPercent,
		From:    newTemplateChoice(f, words.T("I will list them")),
		Trades:  words.T("Groundworks\nBrickwork\nRoof\nServices\nFinishes"),
		Outline: state.Outline{Name: words.T("New project"), Currency: f.session.Project().Currency, UnitName: words.T("Plot"), Start: new(nextMonday())},
	}
	c.offered = c.Outline
	c.followTemplate(f)
	f.page.ForgetEntries(c.fields()...)
	f.openDialog(c)
	f.page.Command("select", "new-project-name")
}

func batchFields(i int) []string {
	return []string{kit.IndexedID("new-type", i), kit.IndexedID("new-units", i), kit.IndexedID("new-sale", i)}
}

func (c *newProjectDialog) fields() []string {
	ids := []string{"new-project-name", "new-start", "new-trades", "new-sum", "new-margin"}
	for i := range c.Outline.Batches {
		ids = append(ids, batchFields(i)...)
	}
	return ids
}

func (c *newProjectDialog) addBatch(f *Feature, houseType string) {
	count := len(c.Outline.Batches)
	f.page.ForgetEntries(batchFields(count)...)
	houseType = cmp.Or(houseType, words.T("Type %d", count+1))
	c.Outline.Batches = append(c.Outline.Batches, state.Batch{Type: houseType, Units: 4, SalePrice: new(0.0)})
}

// followTemplate offers the template's house types and its word for a plot, but changes nothing that the user has typed.
func (c *newProjectDialog) followTemplate(f *Feature) {
	const mostTypes = 8
	o, t := &c.Outline, cmp.Or(c.From.Template, &state.Template{})
	untouched := func(now, offered state.Batch) bool {
		return now.Type == offered.Type && now.Units == offered.Units && *now.SalePrice == 0
	}
	if slices.EqualFunc(o.Batches, c.offered.Batches, untouched) {
		o.Batches = nil
		for _, houseType := range t.Types[:min(len(t.Types), mostTypes)] {
			c.addBatch(f, houseType)
		}
		if o.Batches == nil {
			c.addBatch(f, "")
		}
		c.offered.Batches = slices.Clone(o.Batches)
	}
	if o.UnitName == c.offered.UnitName {
		o.UnitName = words.T("Plot")
		if t.KeepOrder {
			o.UnitName = words.T("Floor")
		}
		c.offered.UnitName = o.UnitName
	}
}

func (c *newProjectDialog) Build(f *Feature) g.Node {
	o, create := &c.Outline, func() { c.create(f) }
	return kit.Dialog{
		Title: words.T("New project"), Wide: true,
		Body: h.Div(h.Class("outline"),
			h.Div(h.Class("stack"),
				kit.Fields(
					kit.Field{ID: "new-project-name", Label: words.T("Project name"), Text: o.Name, Commit: kit.StoringName(&o.Name), OnEnter: create}.Build(f.page),
					kit.DateField{
						Field: kit.Field{ID: "new-start", Label: words.T("Work starts on")}, Date: o.Start,
						Set:   func(date model.Date) error { return kit.Storing(&o.Start)(&date) },
						Clear: func() error { return kit.Storing(&o.Start)(nil) },
					}.Build(f.page),
					kit.Field{ID: "new-unit-name", Label: words.T("Plots are called"), Text: o.UnitName, Commit: kit.Storing(&o.UnitName), OnEnter: create}.Build(f.page),
					kit.Field{ID: "new-currency", Label: words.T("Currency"), Text: o.Currency, Commit: kit.Storing(&o.Currency), OnEnter: create}.Build(f.page),
				),
				c.batches(f),
				c.From.field(f, words.T("Trades"), func() { c.followTemplate(f) }),
				c.From.summary(),
				g.If(c.From.Template == nil, textArea(f, "new-trades", words.T("One a line, in the order they work"), 5, &c.Trades)),
			),
			h.Div(h.Class("stack"),
				paymentChoices(f, "new-pricing", c.Payment, false, func(payment state.Payment) {
					c.Payment = payment
					f.page.ForgetEntries("new-sum", "new-margin")
					for i := range o.Batches {
						f.page.ForgetEntries(kit.IndexedID("new-sale", i))
					}
				}),
				g.If(c.Payment == state.ByContractSum, sumField(f, "new-sum", o.Currency, o.ContractSum, kit.Storing(&o.ContractSum))),
				g.If(c.Payment == state.ByCostPlus, percentField(f, "new-margin", words.T("Margin"), words.T("Added to the bids and the overheads."), &c.Margin)),
			),
		),
		Actions: okCancel(f, "create-project", words.T("Create the project"), create),
	}.Build(f.page)
}

func (c *newProjectDialog) batches(f *Feature) g.Node {
	var rows g.Group
	for i := range c.Outline.Batches {
		batch, ids := &c.Outline.Batches[i], batchFields(i)
		field := func(id, label string) kit.Field {
			field := kit.Field{ID: id, Label: label}
			if i > 0 {
				field = kit.RowField(id, label, strconv.Itoa(i+1))
			}
			field.OnEnter = func() { c.create(f) }
			return field
		}
		name := field(ids[0], words.T("House type"))
		name.Text, name.Commit = batch.Type, kit.StoringName(&batch.Type)
		rows = append(rows, h.Div(h.Class("batch"),
			name.Build(f.page),
			countField(f, field(ids[1], words.T("How many")), entry.Count(model.MaxUnits), &batch.Units),
			g.If(c.Payment == state.BySales, kit.NumberField{
				Field: field(ids[2], words.T("Sale price")), Rule: entry.Money, Value: *batch.SalePrice, Empty: *batch.SalePrice == 0, Set: kit.Storing(batch.SalePrice),
			}.Build(f.page)),
			g.If(len(c.Outline.Batches) > 1, kit.Button{
				Label: words.Of(words.T("Delete"), batch.Type), Icon: "close", Kind: kit.Quiet, IconOnly: true, Heir: "add-type",
				OnClick: func() {
					for later := i; later < len(c.Outline.Batches); later++ {
						f.page.ForgetEntries(batchFields(later)...)
					}
					c.Outline.Batches = slices.Delete(c.Outline.Batches, i, min(i+1, len(c.Outline.Batches)))
				},
			}.Build(f.page)),
		))
	}
	return h.Div(h.Class("batches"), rows, h.Div(kit.Button{ID: "add-type", Label: words.T("Another house type"), Icon: "plus", Kind: kit.Quiet, OnClick: func() {
		c.addBatch(f, "")
		f.page.Command("select", kit.IndexedID("new-type", len(c.Outline.Batches)-1))
	}}.Build(f.page)))
}

// outline returns the answers, without those that the chosen payment did not ask for.
func (c *newProjectDialog) outline() state.Outline {
	o := c.Outline
	for line := range strings.Lines(c.Trades) {
		if name := strings.TrimSpace(line); name != "" {
			o.Trades = append(o.Trades, name)
		}
	}
	if o.Pricing = model.Fixed; c.Payment == state.ByCostPlus {
		o.Pricing = model.CostPlus
	}
	if c.Payment != state.ByContractSum {
		o.ContractSum = 0
	}
	o.Batches = slices.Clone(o.Batches)
	for i := range o.Batches {
		if c.Payment != state.BySales {
			o.Batches[i].SalePrice = nil
		}
	}
	return o
}

func (c *newProjectDialog) create(f *Feature) {
	outline := c.outline()
	f.page.ForgetEntries("new-trades")
	build := state.Outline.Project
	switch {
	case c.From.Template != nil:
		build = c.From.Template.Project
	case len(outline.Trades) == 0:
		f.page.Mark("new-trades", "", words.T("List at least one trade."))
	case len(outline.Trades) > model.MaxTrades:
		f.page.Mark("new-trades", "", words.TooManyTrades(f.page.Locale.Int(model.MaxTrades)))
	}
	if _, wrong := f.page.Refusal("new-sum"); !wrong && c.Payment == state.ByContractSum && outline.ContractSum == 0 {
		f.page.Mark("new-sum", "", needSum())
	}
	if !f.page.EntriesRight(c.fields()...) {
		return
	}
	project := build(outline)
	project.Terms.MarginPercent = c.Margin
	project.BecomeNewJob()
	if f.page.Accepted(f.session.Add(project)) {
		f.page.ShowFromTop(bidsID)
	}
}
