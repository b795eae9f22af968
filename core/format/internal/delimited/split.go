// Package delimited decodes and splits CSV, TSV and pasted cells.
//
// Unlike encoding/csv it takes any line end, numbers rows as a spreadsheet does,
// and keeps the quotes that a spreadsheet leaves unescaped on the clipboard.
package delimited

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/grid"
	"crewflow/core/phrase"
)

// Separators are those that a file may use without declaring it.
const Separators = "\t;,|"

// Declared returns the separator that a first line such as "sep=;" declares, or 0, and the text after that line.
func Declared(text string) (separator byte, rest string) {
	end := strings.IndexAny(text, "\r\n")
	line := strings.TrimPrefix(text[:max(end, 0)], `"`)
	if len(line) < len("sep=;") || !strings.EqualFold(line[:4], "sep=") || line[4] == '"' || line[4] > '~' {
		return 0, text
	}
	return line[4], afterLineEnd(text[end:])
}

func afterLineEnd(text string) string {
	if strings.HasPrefix(text, "\r\n") {
		return text[2:]
	}
	return text[min(1, len(text)):]
}

// Split returns up to most rows of text that are not blank.
func Split(text string, separator byte, most int) (grid.Sheet, error) {
	sheet := grid.Sheet{Separator: separator}
	ends := string([]byte{separator, '\r', '\n'})
	var fields []grid.Cell
	for number, count := 1, 0; text != "" && len(sheet.Rows) < most; number++ {
		fields = fields[:0]
		for {
			value, rest, closed := field(text, ends)
			if !closed {
				return sheet, phrase.New("row %d, column %s: a quotation mark opens here and never closes", number, grid.Letter(len(fields)))
			}
			fields = append(fields, grid.Cell{Text: grid.Tidy(value), Indent: grid.Indent(value)})
			if count+len(fields) > grid.MaxCells || len(fields) > maxColumns {
				return sheet, phrase.New("row %d: the file is past the limit of 16,384 columns or 5,000,000 cells", number)
			}
			if rest == "" || rest[0] != separator {
				text = afterLineEnd(rest)
				break
			}
			text = rest[1:]
		}
		if row := (grid.Row{Number: number, Cells: fields}); row.Filled() > 0 {
			row.Cells = slices.Clone(fields)
			sheet.Rows = append(sheet.Rows, row)
			count += len(fields)
		}
	}
	return sheet, nil
}

const maxColumns = 16_384

// field returns the first field of text, and the rest from the character that ends it.
func field(text, ends string) (value, rest string, closed bool) {
	end := strings.IndexAny(text, ends)
	if end < 0 {
		end = len(text)
	}
	inner, quoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	// A quotation mark alone is a ditto mark, unless it opens a quoted cell that ends on the same line.
	alone := strings.TrimSpace(text[:end]) == `"` && strings.HasPrefix(text[end:], ends[:1])
	if !quoted {
		return text[:end], text[end:], true
	}
	for at := 0; ; at += 2 {
		next := strings.IndexByte(inner[at:], '"')
		if next < 0 {
			return text[:end], text[end:], ends[0] == '\t' || alone
		}
		if at += next; strings.HasPrefix(inner[at:], `""`) {
			continue
		}
		if rest = strings.TrimLeft(inner[at+1:], " "); rest == "" || strings.IndexByte(ends, rest[0]) >= 0 {
			if alone && (ends[0] == '\t' || strings.ContainsAny(inner[:at], "\r\n")) {
				break
			}
			return strings.ReplaceAll(inner[:at], `""`, `"`), rest, true
		}
		break // as in `"Oak" house`
	}
	return text[:end], text[end:], true
}
