package job

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// newProjectDialog asks for the units and trades of a new project.
type newProjectDialog struct {
	Outline state.Outline
	// Trades has one a line.
	Trades string
}

var outlineFields = []string{"new-project-name", "new-units", "new-trades"}

// NewProject asks for the outline of a new project.
func (f *Feature) NewProject() {
	f.page.ForgetEntries(outlineFields...)
	f.openDialog(&newProjectDialog{Trades: words.FirstTrades, Outline: state.Outline{
		Name: words.NewProject, Currency: f.session.Project().Currency, UnitName: words.FirstUnitWord, Units: 4, Pricing: model.Fixed,
	}})
	f.page.Command("select", "new-project-name")
}

func (c *newProjectDialog) Build(f *Feature) g.Node {
	o, create := &c.Outline, func() { c.create(f) }
	cause, isWrong := f.page.Refusal("new-trades")
	return kit.Dialog{
		Title: words.NewProject, Wide: true,
		Body: h.Div(h.Class("outline"),
			h.Div(h.Class("stack"),
				kit.Fields(
					kit.Field{ID: "new-project-name", Label: words.ProjectName, Text: o.Name, Commit: kit.StoringName(&o.Name), OnEnter: create}.Build(f.page),
					kit.Field{ID: "new-currency", Label: words.Currency, Text: o.Currency, Commit: kit.Storing(&o.Currency), OnEnter: create}.Build(f.page),
					kit.NumberField{
						Field: kit.Field{ID: "new-units", Label: words.HowManyUnits, OnEnter: create}, Rule: entry.Count(model.MaxUnits), Value: float64(o.Units),
						Set: func(count float64) error { return kit.Storing(&o.Units)(int(count)) },
					}.Build(f.page),
					kit.Field{ID: "new-unit-name", Label: words.UnitWord, Help: words.UnitWordHelp, Text: o.UnitName, Commit: kit.Storing(&o.UnitName), OnEnter: create}.Build(f.page),
				),
				h.Div(h.Class("field"),
					kit.FieldLabel("new-trades", words.TradeLines, false),
					h.Textarea(h.ID("new-trades"), h.Rows("6"), g.If(isWrong, g.Group{kit.AriaBool("invalid", true), h.Aria("describedby", "new-trades-error")}),
						f.page.On("change", func(e *kit.Event) { c.Trades = e.Value }), g.Text(c.Trades)),
					g.If(isWrong, kit.FieldError("new-trades", cause)),
				),
			),
			pricingChoices(f, "new-pricing", o.Pricing, false, func(pricing model.Pricing) { o.Pricing = pricing }),
		),
		Actions: g.Group{
			kit.Button{Label: words.Cancel, OnClick: f.page.CloseDialog}.Build(f.page),
			kit.Button{ID: "create-project", Label: words.Create, Kind: kit.Primary, OnClick: create}.Build(f.page),
		},
	}.Build(f.page)
}

func (c *newProjectDialog) create(f *Feature) {
	outline := c.Outline
	for line := range strings.Lines(c.Trades) {
		if name := strings.TrimSpace(line); name != "" {
			outline.Trades = append(outline.Trades, name)
		}
	}
	f.page.ForgetEntries("new-trades")
	if len(outline.Trades) == 0 {
		f.page.Mark("new-trades", "", words.NeedTrade)
	} else if len(outline.Trades) > model.MaxTrades {
		f.page.Mark("new-trades", "", words.TooManyTrades(f.page.Locale.Int(model.MaxTrades)))
	}
	if f.page.EntriesRight(outlineFields...) && f.page.Accepted(f.session.Add(outline.Project())) {
		f.page.ShowFromTop(bidsID)
	}
}
