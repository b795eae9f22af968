package files

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

func (d *previewDialog) questions(f *Feature) g.Node {
	questions := d.report.Questions
	if len(questions) == 0 {
		return nil
	}
	pager := kit.Pager{ID: previewQuestionsID, Total: len(questions), Size: 5}
	first, end := pager.Span(f.page)
	var shown, shortcuts g.Group
	for i := first; i < end; i++ {
		shown = append(shown, d.question(f, "import-question-"+strconv.Itoa(i), questions[i]))
	}
	if offered := slices.DeleteFunc(d.report.Open(), func(q intake.Question) bool { return q.Likely == "" }); len(offered) > 1 {
		shortcuts = append(shortcuts, kit.Button{ID: "import-likely", Label: words.T("Take the likely answers"), OnClick: func() {
			for _, q := range offered {
				d.answers[q.Key] = q.Likely
			}
			d.read(f, nil)
		}}.Build(f.page))
	}
	conflicts := slices.DeleteFunc(slices.Clone(questions), func(q intake.Question) bool { return !strings.Contains(q.Key, "@") })
	everywhere := func(label, value string) g.Node {
		return kit.Button{ID: "import-" + value, Label: label, OnClick: func() {
			for _, q := range conflicts {
				delete(d.answers, q.Key)
			}
			d.answer(f, intake.Conflicts, value)
		}}.Build(f.page)
	}
	if len(conflicts) > 1 {
		shortcuts = append(shortcuts, everywhere(words.T("Take the first value everywhere"), "first"), everywhere(words.T("Take the last value everywhere"), "last"))
	}
	return importPart(previewQuestionsID, words.T("Please choose"), shown, pager.Build(f.page), g.If(len(shortcuts) > 0, h.Div(h.Class("row"), shortcuts)))
}

func (d *previewDialog) question(f *Feature, id string, q intake.Question) g.Node {
	class, chosen := "import-part import-question", q.Answer
	if given := d.answers[q.Key]; d.busy && given != "" {
		chosen = given
	}
	if chosen == "" {
		class += " open"
	}
	choices := g.Map(q.Choices, func(c intake.Choice) g.Node {
		return kit.Check{
			Group: id, Label: words.Say(c.Caption), Checked: c.Value == chosen, OnChange: func(bool) { d.answer(f, q.Key, c.Value) },
			Aside: g.If(c.Value == q.Likely, h.Span(h.Class("import-likely"), g.Text(words.T("Likely")))),
		}.Build(f.page)
	})
	return h.Div(h.ID(id), h.Class(class), h.Role("group"), h.Aria("labelledby", id+"-text"),
		h.P(h.ID(id+"-text"), g.Text(words.Say(q.Prompt))),
		g.If(len(choices) > 0, h.Div(h.Class("choices"), choices)),
		g.If(q.Entry == intake.NumberEntry, kit.Fields(d.number(f, q, chosen))),
	)
}

// number takes an answer that no choice offers, such as a rate of exchange.
func (d *previewDialog) number(f *Feature, q intake.Question, chosen string) g.Node {
	value, err := strconv.ParseFloat(chosen, 64)
	label := words.T("Your answer")
	if len(q.Choices) > 0 {
		label = words.T("Or another number")
	}
	return kit.NumberField{
		Field: kit.Field{ID: "import-number-" + q.Key, Label: label},
		Rule:  entry.Rule{Most: 1e9}, Value: value,
		Empty: err != nil || slices.ContainsFunc(q.Choices, func(c intake.Choice) bool { return c.Value == chosen }),
		Set:   func(number float64) error { d.answer(f, q.Key, strconv.FormatFloat(number, 'f', -1, 64)); return nil },
		Clear: func() error { d.answer(f, q.Key, ""); return nil },
	}.Build(f.page)
}
