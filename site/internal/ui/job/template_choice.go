package job

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/state"
	"crewflow/site/internal/templates"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// templateChoice picks a built-in template, or one made of a kept project.
type templateChoice struct {
	offers []templateOffer
	chosen int
	// Template is nil while the offer to do without one is chosen.
	Template *state.Template
}

type templateOffer struct {
	label string
	// template is nil for a kept project, which is read only once it is chosen.
	template  *state.Template
	projectID string
}

// newTemplateChoice starts on the first offer. Unless its label is empty, that is to do without a template.
func newTemplateChoice(f *Feature, without string) templateChoice {
	var c templateChoice
	if without != "" {
		c.offers = append(c.offers, templateOffer{label: without})
	}
	for _, builtIn := range templates.All() {
		c.offers = append(c.offers, templateOffer{label: builtIn.Title, template: &builtIn.Template})
	}
	for _, kept := range f.session.Projects() {
		if kept.Err == nil && kept.Trades > 1 && (without != "" || kept.ID != f.session.ID()) {
			c.offers = append(c.offers, templateOffer{label: words.T("As in “%s”", present.ProjectName(kept.Name)), projectID: kept.ID})
		}
	}
	c.Template = c.offers[0].template
	return c
}

func (c *templateChoice) choose(f *Feature, i int) {
	template := c.offers[i].template
	if id := c.offers[i].projectID; id != "" {
		made, err := f.session.Template(id)
		if !f.page.Accepted(err) {
			return
		}
		template = &made
	}
	c.chosen, c.Template = i, template
}

// field calls chosen after each choice.
func (c *templateChoice) field(f *Feature, label string, chosen func()) g.Node {
	options := kit.ListNames(len(c.offers), func(i int) string { return c.offers[i].label })
	return selectField(f, kit.Field{ID: "template", Label: label}, options, c.chosen, func(i int) {
		c.choose(f, i)
		chosen()
	})
}

func (c *templateChoice) stageName(k int) string {
	return words.NameOr(c.Template.Trades[k].Name, words.T("Trade"), k)
}

func (c *templateChoice) summary() g.Node {
	t := c.Template
	if t == nil {
		return nil
	}
	names := kit.ListNames(len(t.Trades), c.stageName)
	return h.Div(h.ID("template-summary"), h.Class("template-summary"),
		h.P(g.Text(words.List(names, len(names)))),
		h.P(h.Class("help"), kit.Badge("warn", "", words.T("Assumed")),
			g.Text(words.T("The days, links and shared gangs are assumptions. Check them under Trades.")),
			g.If(t.KeepOrder, g.Text(" "+words.T("Each plot is a floor, and they go up in order.")))),
	)
}

// templateForm gives its trades to a job that has only plots so far, or its order and days to the trades of one that has quotes.
type templateForm struct {
	templateChoice
	// Stages holds the template's trade for each of the job's. It is nil for a job with no bids.
	Stages []int
}

func (f *Feature) askTemplate() {
	c := &templateForm{templateChoice: newTemplateChoice(f, "")}
	c.match(f)
	f.openItem(&itemDialog{Title: words.T("Start from a template"), Form: c, Wide: c.Stages != nil})
}

func (c *templateForm) match(f *Feature) {
	if p := f.session.Project(); state.HasBids(p) {
		c.Stages = c.Template.Match(p)
	}
}

func (c *templateForm) Build(f *Feature) g.Node {
	choice := c.field(f, words.T("Template"), func() { c.match(f) })
	if c.Stages == nil {
		return g.Group{choice, c.summary(), kit.Muted(words.T("Its trades take the place of the job’s. The plots stay as they are."))}
	}
	var fields g.Group
	options := kit.ListNames(len(c.Template.Trades), c.stageName, words.None)
	for k, stage := range c.Stages {
		field := kit.Field{ID: kit.IndexedID("template-stage", k), Label: f.show.TradeName(k)}
		fields = append(fields, selectField(f, field, options, stage+1, func(i int) { c.Stages[k] = i - 1 }))
	}
	var unused []int
	for stage := range c.Template.Trades {
		if !slices.Contains(c.Stages, stage) {
			unused = append(unused, stage)
		}
	}
	return g.Group{
		choice,
		kit.Muted(words.T("Each trade takes the order, links and assumed days of the stage chosen for it. Your bids stay as they are.")),
		kit.Fields(fields),
		g.If(unused != nil, kit.Notice{Text: words.Of(words.T("Left out, with their days"), listOf(unused, c.stageName))}.Build(f.page)),
	}
}

func (*templateForm) Check(*Feature) {}

func (c *templateForm) Save(d *state.Draft) {
	if c.Stages == nil {
		d.TakeTemplate(*c.Template)
	} else {
		d.FitTemplate(*c.Template, c.Stages)
	}
}

// templateButton is nil unless the job can take a template.
func (f *Feature) templateButton(id string) g.Node {
	if !state.TakesTemplate(f.session.Project()) {
		return nil
	}
	return kit.Button{ID: id, Label: words.T("Start from a template"), OnClick: f.askTemplate}.Build(f.page)
}
