package workbook

import (
	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/ods"
	"crewflow/core/format/internal/xlsx"
)

// open tells .ods from .xlsx by what the archive holds.
func open(data []byte) (*grid.Book, error) {
	parts, err := archive.Open(data)
	if err != nil {
		return nil, err
	}
	if ods.Is(parts) {
		return ods.Open(parts)
	}
	return xlsx.Open(parts)
}
