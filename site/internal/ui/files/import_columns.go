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
	return importPart("import-columns", words.T("Columns"), h.Div(h.Class("fields"),
		c.sheet(f, layout), c.header(f, layout),
		g.Map(intake.Fields(), func(field intake.Field) g.Node { return c.field(f, layout, field) }),
	))
}

func (c columnMap) sheet(f *Feature, layout *intake.Layout) g.Node {
	return g.If(len(layout.Sheets) > 1, kit.Select{
		ID: "import-sheet", Label: words.T("Sheet"), Options: layout.Sheets, Selected: slices.Index(layout.Sheets, layout.Sheet),
		OnChange: func(i int) {
			clear(c.answers) // they were about another table
			c.answer(f, intake.Sheet, layout.Sheets[i])
		},
	}.Build(f.page))
}

func (c columnMap) header(f *Feature, layout *intake.Layout) g.Node {
	const offered = 30
	options, values := []string{words.T("None")}, []string{intake.None}
	add := func(row int) {
		options, values = append(options, words.T("Row %d", row)), append(values, strconv.Itoa(row))
	}
	for row := range offered {
		add(row + 1)
	}
	if layout.HeaderRow > offered {
		add(layout.HeaderRow)
	}
	return kit.Select{
		ID: "import-header", Label: words.T("Headings"), Options: options, Selected: min(layout.HeaderRow, offered+1),
		OnChange: func(i int) { c.answer(f, intake.Header, values[i]) },
	}.Build(f.page)
}

// columnOf returns the index in the layout of a field's column, or -1.
func columnOf(layout *intake.Layout, field intake.Field) int {
	return slices.IndexFunc(layout.Columns, func(column intake.Column) bool { return column.Field == field })
}

func (c columnMap) field(f *Feature, layout *intake.Layout, field intake.Field) g.Node {
	const mostColumns = 200
	options, values := []string{words.T("None")}, []string{intake.None}
	if field.Required() && c.report.Project == nil {
		options[0] = words.T("Choose a column")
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
		ID: "import-column-" + string(field), Label: fieldName(field), Help: samples, Options: options, Selected: selected + 1,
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

func fieldName(field intake.Field) string {
	return map[intake.Field]string{
		intake.Unit: words.T("Plot"), intake.Trade: words.T("Trade"), intake.Mode: words.T("Bidder"), intake.Days: words.T("Days"), intake.Cost: words.T("Cost"),
		intake.Price: words.T("Price"), intake.Lag: words.T("Lag after"), intake.Deadline: words.T("Deadline"),
		intake.Penalty: words.T("Late penalty per day"), intake.Idle: words.T("Idle cost per day"),
	}[field]
}
