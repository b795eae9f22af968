package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// NewProjectDialog asks for the units and trades of a new project.
type NewProjectDialog struct {
	Outline state.Outline
	// Trades has one a line.
	Trades string
}

var outlineFields = []string{"new-project-name", "new-units", "new-trades"}

func (a *App) showNewProject() {
	a.forgetEntries(outlineFields...)
	a.OpenDialog(&NewProjectDialog{Trades: words.FirstTrades, Outline: state.Outline{
		Name: words.NewProject, Currency: a.Session.Project().Currency, UnitName: words.FirstUnitWord, Units: 4, Pricing: model.Fixed,
	}})
	a.Command("select", "new-project-name")
}

// Build implements Component.
func (c *NewProjectDialog) Build(a *App) g.Node {
	o, create := &c.Outline, func() { c.create(a) }
	wrong, isWrong := a.wrongEntries()["new-trades"]
	return Dialog{
		Title: words.NewProject, Wide: true,
		Body: h.Div(h.Class("outline"),
			h.Div(h.Class("stack"),
				fields(
					Field{ID: "new-project-name", Label: words.ProjectName, Text: o.Name, Commit: storingName(&o.Name), OnEnter: create}.Build(a),
					Field{ID: "new-currency", Label: words.Currency, Text: o.Currency, Commit: storing(&o.Currency), OnEnter: create}.Build(a),
					NumberField{
						Field: Field{ID: "new-units", Label: words.HowManyUnits, OnEnter: create}, Rule: entry.Count(model.MaxUnits), Value: float64(o.Units),
						Set: func(count float64) error { return storing(&o.Units)(int(count)) },
					}.Build(a),
					Field{ID: "new-unit-name", Label: words.UnitWord, Help: words.UnitWordHelp, Text: o.UnitName, Commit: storing(&o.UnitName), OnEnter: create}.Build(a),
				),
				h.Div(h.Class("field"),
					fieldLabel("new-trades", words.TradeLines, false),
					h.Textarea(h.ID("new-trades"), h.Rows("6"), g.If(isWrong, g.Group{ariaBool("invalid", true), h.Aria("describedby", "new-trades-error")}),
						a.On("change", func(e *Event) { c.Trades = e.Value }), g.Text(c.Trades)),
					g.If(isWrong, fieldError("new-trades", wrong.cause)),
				),
			),
			pricingChoices(a, "new-pricing", o.Pricing, false, func(pricing model.Pricing) { o.Pricing = pricing }),
		),
		Actions: g.Group{
			Button{Label: words.Cancel, OnClick: a.CloseDialog}.Build(a),
			Button{ID: "create-project", Label: words.Create, Kind: Primary, OnClick: create}.Build(a),
		},
	}.Build(a)
}

func (c *NewProjectDialog) create(a *App) {
	outline := c.Outline
	for line := range strings.Lines(c.Trades) {
		if name := strings.TrimSpace(line); name != "" {
			outline.Trades = append(outline.Trades, name)
		}
	}
	a.forgetEntries("new-trades")
	if len(outline.Trades) == 0 {
		a.mark("new-trades", "", words.NeedTrade)
	} else if len(outline.Trades) > model.MaxTrades {
		a.mark("new-trades", "", words.TooManyTrades(a.Locale.Int(model.MaxTrades)))
	}
	if a.entriesRight(outlineFields...) && a.accepted(a.Session.Add(outline.Project())) {
		a.showFromTop(bidsView)
	}
}
