package workbook

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// sheet is a table and how it is shown.
type sheet struct {
	*tables.Table
	// input marks a sheet that Read takes back.
	input, hidden, filter bool
	// formats, if set, gives the format of the second column row by row.
	formats []tables.Format
	// strong lists the rows in bold.
	strong []int
}

// look is what tells one cell style from another.
type look struct {
	format                     tables.Format
	date, header, strong, wrap bool
}

const (
	inputColour  = "2E7D32"
	headerColour = "1F3A5F"
	// widest is in characters; longer text wraps.
	widest  = 60
	paperA4 = 9
	// Spreadsheets disagree about dates before March 1900, and have none after 9999.
	firstSerial, lastSerial = 61, 2_958_465
)

// renderer keeps the errors of excelize, so that the steps read in one line each.
type renderer struct {
	file   *excelize.File
	styles map[look]int
	err    error
}

func (r *renderer) check(err error) {
	if r.err == nil {
		r.err = err
	}
}

func render(title string, sheets []sheet) ([]byte, error) {
	r := renderer{file: excelize.NewFile(), styles: map[look]int{}}
	r.check(r.file.SetDocProps(&excelize.DocProperties{Title: title, Creator: "Crewflow"}))
	r.check(r.file.SetSheetName("Sheet1", sheets[0].Name))
	// Everything but the cells comes first: once a sheet is streamed, changing the file would parse it again.
	for _, s := range sheets {
		r.prepare(s)
	}
	for _, s := range sheets {
		r.stream(s)
	}
	packed, err := r.file.WriteToBuffer()
	if err = errors.Join(r.err, err, r.file.Close()); err != nil {
		return nil, err
	}
	if _, err := archive.Open(packed.Bytes()); err != nil {
		return nil, phrase.New("the workbook would be past the limit of 20 MB, or 200 MB unpacked; save the project file instead")
	}
	return packed.Bytes(), nil
}

func (r *renderer) prepare(s sheet) {
	_, err := r.file.NewSheet(s.Name)
	r.check(err)
	// A filter resets the sheet's properties, so it comes before them.
	if s.filter {
		r.check(r.file.AutoFilter(s.Name, "A1:"+grid.Letter(len(s.Columns)-1)+strconv.Itoa(len(s.Rows)+1), nil))
	}
	properties := &excelize.SheetPropsOptions{FitToPage: new(true)}
	if s.input {
		properties.TabColorRGB = new("FF" + inputColour)
	}
	r.check(r.file.SetSheetProps(s.Name, properties))
	r.check(r.file.SetPageLayout(s.Name, &excelize.PageLayoutOptions{Size: new(paperA4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
	r.check(r.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + s.Name + "'!$1:$1", Scope: s.Name}))
	if s.hidden {
		r.check(r.file.SetSheetVisible(s.Name, false))
	}
}

func (r *renderer) stream(s sheet) {
	w, err := r.file.NewStreamWriter(s.Name)
	if r.check(err); err != nil {
		return
	}
	r.check(w.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	widths := s.widths()
	// excelize lists columns in the reverse of the order given, and Excel wants them ascending.
	for column, width := range slices.Backward(widths) {
		r.check(w.SetColWidth(column+1, column+1, float64(width)))
	}
	var values []any
	for _, column := range s.Columns {
		values = append(values, excelize.Cell{Value: column.Heading, StyleID: r.style(look{format: column.Format, header: true})})
	}
	r.check(w.SetRow("A1", values, excelize.RowOpts{Height: 22}))
	for i, row := range s.Rows {
		values = values[:0]
		for column, cell := range row {
			l := look{strong: slices.Contains(s.strong, i), wrap: len(cell.Text) > widest && !s.hidden}
			if column < len(s.Columns) {
				l.format = s.Columns[column].Format
			}
			if column == 1 && s.formats != nil {
				l.format = s.formats[i]
			}
			values = append(values, r.cell(cell, l))
		}
		r.check(w.SetRow("A"+strconv.Itoa(i+2), values))
	}
	r.check(w.Flush())
}

func (r *renderer) cell(cell grid.Cell, l look) excelize.Cell {
	var value any
	switch serial := notation.Serial(model.Date(cell.Value)); {
	case cell.Kind == grid.Number:
		value = cell.Value
	case cell.Kind == grid.Date && serial >= firstSerial && serial <= lastSerial:
		value, l.date = serial, true
	case !cell.Blank():
		value = cell.Text
	}
	return excelize.Cell{Value: value, StyleID: r.style(l)}
}

func (s sheet) widths() []int {
	const margin, filterButton = 3, 2
	widths := make([]int, len(s.Columns))
	for i, column := range s.Columns {
		width := utf8.RuneCountInString(column.Heading)
		if s.filter {
			width += filterButton
		}
		for _, row := range s.Rows {
			if row[i].Kind != grid.Number {
				width = max(width, utf8.RuneCountInString(row[i].Text))
			} else if whole, _, _ := strings.Cut(row[i].Text, "."); column.Format == tables.Whole {
				width = max(width, len(whole)*4/3)
			} else {
				width = max(width, len(whole)*4/3+len(".00"))
			}
		}
		widths[i] = max(min(width, widest), len("2027-03-01")-margin+1) + margin
	}
	return widths
}

func (r *renderer) style(l look) int {
	if id, known := r.styles[l]; known {
		return id
	}
	// These built-in formats follow the reader's locale.
	const wholeFormat, moneyFormat, dateFormat, textFormat = 3, 4, 14, 49
	style := &excelize.Style{Font: &excelize.Font{Family: "Calibri", Size: 11, Bold: l.strong || l.header}, Alignment: &excelize.Alignment{Horizontal: "right", Vertical: "center", WrapText: l.wrap}}
	switch l.format {
	case tables.Text:
		// As text, a name such as =1+1 or 1-2 stays one when it is edited.
		style.NumFmt, style.Alignment.Horizontal, style.Alignment.Indent = textFormat, "left", 1
	case tables.Mark:
		style.Alignment.Horizontal = "center"
	case tables.Whole:
		style.NumFmt = wholeFormat
	case tables.Money:
		style.NumFmt = moneyFormat
	}
	if l.date {
		style.NumFmt = dateFormat
	}
	if l.header {
		style.Font.Color = "FFFFFF"
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{headerColour}}
	}
	id, err := r.file.NewStyle(style)
	r.check(err)
	r.styles[l] = id
	return id
}
