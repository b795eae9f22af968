package job

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/model"
	"crewflow/site/internal/entry"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// money is the field for an amount of the project, or nothing while money is hidden.
func (f *Feature) money(field kit.Field, value float64, set func(*state.Draft, float64)) g.Node {
	if f.show.HideMoney {
		return nil
	}
	if field.Unit == "" && !field.HideLabel {
		field.Unit = f.session.Project().Currency
	}
	return kit.NumberField{Field: field, Rule: entry.Money, Value: value, Set: state.Setter(f.session, field.Label, set)}.Build(f.page)
}

// dayField is the field for one of the project's days.
func (f *Feature) dayField(field kit.Field, at model.Moment) g.Node {
	if f.show.Timeline() == nil {
		field.Placeholder = cmp.Or(field.Placeholder, words.T("day number"))
	}
	return present.MomentField{Field: field, At: at, Edit: f.session.Editor(field.Label)}.Build(f.page, f.show)
}

// countField is a dialog's field for a whole number.
func countField(f *Feature, field kit.Field, rule entry.Rule, count *int) g.Node {
	return kit.NumberField{
		Field: field, Rule: rule, Value: float64(*count), Empty: float64(*count) < rule.Least,
		Set: func(n float64) error { return kit.Storing(count)(int(n)) },
	}.Build(f.page)
}

// selectField is a drop-down list that is labelled as a field is.
func selectField(f *Feature, field kit.Field, options []string, selected int, choose func(int)) g.Node {
	return kit.Select{
		ID: field.ID, Label: field.Label, Help: field.Help, HideLabel: field.HideLabel,
		Options: options, Selected: selected, OnChange: choose,
	}.Build(f.page)
}

// checkField is a tick box that is labelled as a field is.
func checkField(f *Feature, field kit.Field, checked bool, set func(bool)) g.Node {
	check := kit.Check{ID: field.ID, Label: field.Label, Help: field.Help, Checked: checked, OnChange: set}
	if field.HideLabel {
		check.Label, check.Name = "", field.Label
	}
	return check.Build(f.page)
}

// tradeSelect is a dialog's choice of a trade.
func tradeSelect(f *Feature, id, label string, trade *int) g.Node {
	names := kit.ListNames(len(f.session.Project().Trades), f.show.TradeName)
	return selectField(f, kit.Field{ID: id, Label: label}, names, *trade, func(t int) { *trade = t })
}

// amountField is a dialog's field for money, or nothing while money is hidden.
func amountField(f *Feature, field kit.Field, amount *float64) g.Node {
	field.Unit = cmp.Or(field.Unit, f.session.Project().Currency)
	number := kit.NumberField{Field: field, Rule: entry.Money, Value: *amount, Empty: *amount == 0, Set: kit.Storing(amount)}
	return g.If(!f.show.HideMoney, number.Build(f.page))
}

// textArea is a dialog's field for lines of text.
func textArea(f *Feature, id, label string, rows int, text *string) g.Node {
	cause, isWrong := f.page.Refusal(id)
	return h.Div(h.Class("field"),
		kit.FieldLabel(id, label, false),
		h.Textarea(h.ID(id), h.Rows(strconv.Itoa(rows)), g.If(isWrong, g.Group{kit.AriaBool("invalid", true), h.Aria("describedby", id+"-error")}),
			f.page.On("input", func(e *kit.Event) { *text = e.Value }),
			g.Text("\n"+*text)), // the parser drops one line break here, and would otherwise take the text's own
		g.If(isWrong, kit.FieldError(id, cause)),
	)
}

// okCancel are the buttons of a dialog that does one thing.
func okCancel(f *Feature, id, label string, act func()) g.Node {
	return g.Group{
		kit.Button{Label: words.T("Cancel"), OnClick: f.page.CloseDialog}.Build(f.page),
		kit.Button{ID: id, Label: label, Kind: kit.Primary, OnClick: act}.Build(f.page),
	}
}

func plotCount(n int) string { return words.N(n, "%d plot", "%d plots", n) }

// listOf names the first few of some units or trades.
func listOf(indices []int, name func(int) string) string {
	const most = 5
	var names []string
	for _, i := range indices[:min(most, len(indices))] {
		names = append(names, name(i))
	}
	if len(indices) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
