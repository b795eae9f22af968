package files

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/intake"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// columnMap lets the user say where the table is and what each column holds.
type columnMap struct{ *previewDialog }

func (c columnMap) Build(f *Feature) g.Node {
	layout := c.report.Layout
	if layout == nil || c.report.Whole && c.report.Project != nil && len(c.answers) == 0 {
		return nil
	}
	return importPart("import-columns", words.ImportColumns, h.Div(h.Class("fields"),
		c.sheet(f, layout), c.header(f, layout),
		g.Map(intake.Fields(), func(field intake.Field) g.Node { return c.field(f, layout, field) }),
	))
}

func (c columnMap) sheet(f *Feature, layout *intake.Layout) g.Node {
	return g.If(len(layout.Sheets) > 1, kit.Select{
		ID: "import-sheet", Label: words.ImportSheet, Options: layout.Sheets, Selected: slices.Index(layout.Sheets, layout.Sheet),
		OnChange: func(i int) {
			clear(c.answers) // they were about another table
			c.answer(f, intake.Sheet, layout.Sheets[i])
		},
	}.Build(f.page))
}

func (c columnMap) header(f *Feature, layout *intake.Layout) g.Node {
	const offered = 30
	options, values := []string{words.NoHeader}, []string{intake.None}
	add := func(row int) {
		options, values = append(options, words.RowNumber(strconv.Itoa(row))), append(values, strconv.Itoa(row))
	}
	for row := range offered {
		add(row + 1)
	}
	if layout.HeaderRow > offered {
		add(layout.HeaderRow)
	}
	return kit.Select{
		ID: "import-header", Label: words.ImportHeader, Options: options, Selected: min(layout.HeaderRow, offered+1),
		OnChange: func(i int) { c.answer(f, intake.Header, values[i]) },
	}.Build(f.page)
}

// columnOf returns the index in the layout of a field's column, or -1.
func columnOf(layout *intake.Layout, field intake.Field) int {
	return slices.IndexFunc(layout.Columns, func(column intake.Column) bool { return column.Field == field })
}

func (c columnMap) field(f *Feature, layout *intake.Layout, field intake.Field) g.Node {
	const mostColumns = 200
	options, values := []string{words.NoColumn}, []string{intake.None}
	if field.Required() {
		options[0] = words.PickColumn
	}
	selected, samples := columnOf(layout, field), ""
	for _, column := range layout.Columns[:min(len(layout.Columns), max(mostColumns, selected+1))] {
		title := []rune(column.Heading)
		if len(title) == 0 {
			title = []rune(column.Samples[0])
		}
		options, values = append(options, column.Letter+": "+string(title[:min(len(title), 60)])), append(values, column.Letter)
	}
	if selected >= 0 {
		samples = strings.Join(layout.Columns[selected].Samples, " · ")
	}
	return kit.Select{
		ID: "import-column-" + string(field), Label: words.FieldName(field), Help: samples, Options: options, Selected: selected + 1,
		OnChange: func(i int) {
			// A column holds one field, so the field that had it lets go.
			for _, other := range intake.Fields() {
				if i > 0 && c.answers[string(other)] == values[i] {
					delete(c.answers, string(other))
				}
			}
			c.answer(f, string(field), values[i])
		},
	}.Build(f.page)
}
