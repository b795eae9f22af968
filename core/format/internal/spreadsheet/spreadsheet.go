// Package spreadsheet opens a workbook of either format.
package spreadsheet

import (
	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/ods"
	"crewflow/core/format/internal/xlsx"
)

// Open tells .ods from .xlsx by what the archive holds.
func Open(data []byte) (*grid.Book, error) {
	parts, err := archive.Open(data)
	if err != nil {
		return nil, err
	}
	if ods.Is(parts) {
		return ods.Open(parts)
	}
	return xlsx.Open(parts)
}
