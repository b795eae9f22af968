package layout

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
)

// formDepth bounds the rows of a form's fields.
const formDepth = 12

// form is what the fields above a table say of all its rows, as "Trade:" and "Roof" do.
type form struct {
	names [3]cells.Ref
	// typed is set when the unit is a house type.
	typed bool
	// sender is set when the firm is only whom the form is from, which may be the builder.
	sender bool
	// days is the row that gives them, and daysColumn its label and the place of its value.
	days       *grid.Row
	daysColumn *Column
	// read holds the numbers of the rows that were used.
	read map[int]bool
}

// field is a label and its value.
type field struct {
	heading.Heading
	label  string
	value  grid.Cell
	column int
}

// fieldsOf returns the fields of a row that name a unit, a trade or a bidder, or give days.
func fieldsOf(row *grid.Row) (fields []field) {
	const widest = 12
	if row.Filled() > widest {
		return nil
	}
	first, paired := true, inPairs(row)
	for index, cell := range row.Cells {
		if cell.Blank() {
			continue
		}
		label, rest, colon := strings.Cut(title(cell), ":")
		f := field{label: label, value: grid.TextCell(strings.TrimSpace(rest)), column: index}
		if next := slices.IndexFunc(row.Cells[index+1:], func(c grid.Cell) bool { return !c.Blank() }); f.value.Blank() && next >= 0 {
			f.column = index + 1 + next
			f.value = row.Cells[f.column]
		}
		if (colon || paired && first) && !f.value.Blank() {
			fields = append(fields, f.read(cell, index)...)
		}
		first = !first
	}
	return fields
}

// inPairs reports whether a row has two cells, or only runs of two with gaps between them.
func inPairs(row *grid.Row) bool {
	run := 0
	for index := 0; index <= len(row.Cells) && row.Filled() != 2; index++ {
		switch {
		case !row.At(index).Blank():
			run++
		case run != 0 && run != 2:
			return false
		default:
			run = 0
		}
	}
	return true
}

// read returns the field if it is one. Its label stands in a cell, or after it as "Tenderer" does after a firm's name.
func (f field) read(cell grid.Cell, column int) []field {
	f.Heading = heading.Read(f.label)
	if !f.Role.Names() && f.Second.Names() && !strings.ContainsAny(f.value.Text, "0123456789") {
		f.Role = f.Second // "From" a firm, and not a date
	}
	if f.fits() {
		return []field{f}
	}
	turned := field{Heading: heading.Read(f.value.Text), label: f.value.Text, value: cell, column: column}
	if (turned.Role == heading.Mode || turned.Role == heading.Trade) && !strings.Contains(cell.Text+turned.label, ":") && turned.fits() {
		return []field{turned}
	}
	return nil
}

// fits reports whether the label is understood, and the value is one and not another heading.
func (f field) fits() bool {
	if f.Role == heading.Days {
		return f.Label == "" && isFigure(f.value)
	}
	_, names := roleNames[f.Role]
	value := heading.Read(f.value.Text)
	return names && f.Rank > heading.Guess && !strings.HasSuffix(f.value.Text, ":") &&
		(value.Role == 0 || value.Label != "" && value.Role.Names() || isTrade(f.value.Text) || isCompany(f.value)) &&
		(f.Role == heading.Unit || !isFigure(f.value))
}

func isField(row *grid.Row) bool { return len(fieldsOf(row)) > 0 }

// leadsToHeader reports whether a row that could be a header is only a field above one.
func leadsToHeader(rows []grid.Row, i int) bool {
	fields := fieldsOf(&rows[i])
	if len(fields) == 0 {
		return false
	}
	for next := i + 1; next < min(len(rows), i+formDepth); next++ {
		below := fieldsOf(&rows[next])
		if len(below) == 0 && (headerScore(rows, next, true, false) > 0 || headsPrices(&rows[next])) {
			return true
		}
		// A single firm's name may itself head its prices.
		if len(below) > 0 && below[0].Role == heading.Mode && fields[0].Role != heading.Mode {
			return true
		}
	}
	return false
}

// headsPrices reports whether a row is such as "Description" and "Amount", which is too little for a header but in a form.
func headsPrices(row *grid.Row) bool {
	has := func(roles ...heading.Role) bool {
		return slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { return slices.Contains(roles, heading.Read(title(cell)).Role) })
	}
	return !slices.ContainsFunc(row.Cells, isFigure) && has(heading.Description) && has(heading.Cost, heading.Price)
}

func (b *Block) readForm() {
	b.form.read = map[int]bool{}
	for _, row := range slices.Concat(b.below, b.above[max(0, len(b.above)-formDepth):]) {
		for _, f := range fieldsOf(&row) {
			if f.Role == heading.Days {
				b.form.takeDays(&row, f)
				continue
			}
			// "Contractor" and "From" may be the builder itself, where "Subcontractor" stands as well.
			if name := roleNames[f.Role]; b.form.names[name].Blank() || grid.Key(f.label) != "contractor" && f.Second != heading.Mode {
				b.form.names[name] = cells.Ref{Cell: f.value, Sheet: b.Sheet.Name, Row: row.Number, Column: f.column}
				b.form.typed = b.form.typed || f.Role == heading.Type
				b.form.sender = f.Second == heading.Mode || b.form.sender && name != Bidder
			}
		}
	}
	b.turnFirmsDown()
}

// partFoot takes out of the body the fields under its last figure, where a firm signs its quote.
func (b *Block) partFoot() {
	for i := len(b.body) - 1; i > max(0, len(b.body)-formDepth); i-- {
		row := &b.body[i]
		if slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { _, figure := Estimate(cell); return figure }) {
			return
		}
		if isField(row) && strings.Contains(b.Aside(row).Text, ":") {
			b.body, b.below = b.body[:i], slices.Concat(b.body[i:], b.below)
		}
	}
}

// isFields reports whether a block is only a form's labels, with their values in the one row under them.
func (b *Block) isFields() bool {
	return len(b.body) == 1 && b.has(heading.Trade, heading.Mode) && !b.has(heading.Unit, heading.Type) &&
		!slices.ContainsFunc(b.Columns, func(c *Column) bool { return perBid(c) || c.Role == 0 && c.numeric() })
}

// takeFields reads such a block as the form of this one.
func (b *Block) takeFields(fields *Block) {
	for _, c := range withRole(fields.Columns, heading.Trade, heading.Mode) {
		if name := roleNames[c.Role]; c.Rank > heading.Guess && (b.form.names[name].Blank() || grid.Key(c.Title) != "contractor") {
			b.form.names[name] = fields.Cell(&fields.body[0], c.Index)
		}
	}
}

func (o *form) takeDays(row *grid.Row, f field) {
	if o.days != nil && !f.Measure.PerPlot {
		return
	}
	o.days = &grid.Row{Number: row.Number, Cells: make([]grid.Cell, f.column+1)}
	o.days.Cells[f.column] = f.value
	o.daysColumn = &Column{Heading: f.Heading, Index: f.column, Title: f.label, Row: row.Number}
}

// turnFirmsDown reads a tab whose fields run down the side: "Company" heads a row of firms, and not a column of them.
func (b *Block) turnFirmsDown() {
	titled := with(b.Columns, func(c *Column) bool { return c.Title != "" })
	if len(titled) < 2 || titled[0].Role != heading.Mode || titled[0].Rank == heading.Guess {
		return
	}
	side, firms := titled[0], titled[1:]
	headsFigures := func(c *Column) bool {
		figure := c.Role == heading.Days || c.Role == heading.Cost || c.Role != 0 && c.Role != heading.Other && c.Label == ""
		return figure || isTrade(c.Title) || namesUnit(c.Title)
	}
	labels := func(test func(string) bool) bool {
		return slices.ContainsFunc(b.sample(), func(row grid.Row) bool { return row.Filled() > 1 && test(row.At(side.Index).Text) })
	}
	if slices.ContainsFunc(firms, headsFigures) {
		return
	}
	switch {
	case labels(namesUnit), !labels(isTrade) && (labels(isDaysLabel) || labels(isCostLabel)):
		side.Heading = heading.Heading{Role: heading.Unit, Rank: heading.Synonym}
	case labels(isTrade):
		side.Heading = heading.Heading{Role: heading.Trade, Rank: heading.Synonym}
	default:
		return
	}
	b.nameColumns(firms, heading.Heading{Role: heading.Cost})
	b.firmsAcross = true
}

func isDaysLabel(text string) bool {
	h := heading.Read(text)
	return h.Role == heading.Days && h.Label == "" && !isFigure(grid.TextCell(text))
}

func isCostLabel(text string) bool {
	h := heading.Read(text)
	return h.Role == heading.Cost && h.Label == "" && h.Rank > heading.Loose
}

// takeDaysRow takes out of a table of prices the row that gives each column's days.
func (b *Block) takeDaysRow() {
	sides := withRole(b.Columns, heading.Unit, heading.Type)
	if len(sides) == 0 || b.has(heading.Days, heading.Trade) {
		return
	}
	side := sides[0]
	at := slices.IndexFunc(b.sample(), func(row grid.Row) bool {
		return isDaysLabel(row.At(side.Index).Text) && slices.ContainsFunc(row.Cells, isFigure)
	})
	if at < 0 {
		return
	}
	row := b.body[at]
	label := row.At(side.Index).Text
	b.form.days, b.form.daysColumn = &row, &Column{Heading: heading.Read(label), Index: -1, Title: label, Row: row.Number}
	b.body = slices.Delete(slices.Clone(b.body), at, at+1)
}

func (b *Block) hasFormDays() bool { return b.form.days != nil }

// FormDays returns the line that gives the days of all the view's bids, or nil.
func (v *View) FormDays() *Line {
	if !v.hasFormDays() || v.HasDays() || len(v.Costs) == 0 {
		return nil
	}
	if v.formDays == nil {
		c := *v.form.daysColumn
		if c.Index < 0 {
			c.Index = v.Costs[0].Index
		}
		v.formDays = &Line{Row: v.form.days, View: &View{Block: v.Block}}
		v.formDays.View.Of[heading.Days] = &c
	}
	return v.formDays
}

// useForms gives a name to the views whose forms have it, and reports whether every view then has one.
func (f *finder) useForms(table *Table, name int) bool {
	for _, v := range table.Views {
		if at := v.form.names[name]; v.NameColumn(name) == nil && !at.Blank() {
			v.given[name], v.form.read[at.Row] = at.Name(), true
			table.ByType = table.ByType || name == Unit && v.form.typed
			f.log.Mark(at, nameMarks[name])
		}
	}
	return !f.lacks(table, name)
}

// formsVary reports whether the blocks' forms give a name in more than one way.
func formsVary(table *Table, name int) bool {
	first := table.Views[0].form.names[name].Text
	return slices.ContainsFunc(table.Views, func(v *View) bool { return v.form.names[name].Text != first })
}
