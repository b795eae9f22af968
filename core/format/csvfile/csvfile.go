// Package csvfile writes bids, a schedule and a cash flow as CSV that Excel opens with the right letters.
package csvfile

import (
	"bytes"
	"encoding/csv"
	"strings"

	"crewflow/core/evaluate"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Options say how to write. The zero value gives commas and decimal points.
type Options struct {
	// DecimalComma gives semicolons and decimal commas, which Excel expects wherever numbers are written so.
	DecimalComma bool
}

// Bids returns the bid table of a valid project, whatever its size.
func Bids(p *model.Project, o Options) []byte { return o.write(tables.NewSource(p).WholeBids()) }

// EncodeBids is Bids for a file that is to be kept: it refuses one that is too large for package bidtable to read back.
func EncodeBids(p *model.Project, o Options) ([]byte, error) {
	errTooLarge := phrase.New("the bid table would be past the limit of 20 MB or 5,000,000 cells; save the project file instead")
	table := tables.NewSource(p).WholeBids()
	if table.Cells() > grid.MaxCells {
		return nil, errTooLarge
	}
	file := o.write(table)
	if len(file) > model.MaxFileBytes {
		return nil, errTooLarge
	}
	return file, nil
}

// Schedule returns a row for each work of the project's result.
func Schedule(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).Schedule(r))
}

// CashFlow returns a row for each period of the project's result.
func CashFlow(p *model.Project, r *evaluate.Result, o Options) []byte {
	return o.write(tables.NewSource(p).CashFlow(r))
}

// Template returns a small invented bid table to fill in.
func Template(o Options) []byte { return o.write(tables.Template()) }

// write opens with a byte-order mark and no "sep=" line, which would make Excel ignore the mark.
func (o Options) write(table *tables.Table) []byte {
	out := bytes.NewBufferString("\uFEFF")
	w := csv.NewWriter(out)
	w.UseCRLF = true
	if o.DecimalComma {
		w.Comma = ';'
	}
	record := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		record[i] = column.Heading
	}
	_ = w.Write(record) // writing to memory cannot fail
	for n, row := range table.Rows {
		for i, cell := range row {
			record[i] = o.spell(cell)
		}
		if table.Totalled && n == len(table.Rows)-1 {
			record[0] = row[0].Text
		}
		_ = w.Write(record)
	}
	w.Flush()
	return out.Bytes()
}

func (o Options) spell(cell grid.Cell) string {
	if cell.Kind != grid.Number {
		return grid.Guard(cell.Text)
	}
	whole, fraction, found := strings.Cut(cell.Text, ".")
	if len(fraction) == 3 {
		fraction += "0" // 1.234 could be read as over a thousand
	}
	switch {
	case !found:
		return whole
	case o.DecimalComma:
		return whole + "," + fraction
	}
	return whole + "." + fraction
}
