package specimen

import (
	"errors"
	"fmt"
	"slices"

	"crewflow/core/format/internal/grid"
)

// Sound checks what every reader promises of a sheet.
func Sound(sheet *grid.Sheet) error {
	last := 0
	for _, row := range sheet.Rows {
		if row.Number <= last || row.Filled() == 0 || len(row.Cells) > grid.MaxColumns {
			return fmt.Errorf("row %d is out of order, blank or too wide", row.Number)
		}
		last = row.Number
	}
	if !slices.IsSorted(sheet.HiddenColumns) {
		return errors.New("the hidden columns are out of order")
	}
	return nil
}
