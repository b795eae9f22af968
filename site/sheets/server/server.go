// Package server answers a sheets.Client. It links every importer and exporter, so the page must not import it.
package server

import (
	"context"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/format/records"
	"crewflow/core/format/workbook"
	"crewflow/site/sheets"
	"crewflow/site/sheets/internal/holidays"
)

// Handle answers one request.
func Handle(request []byte, _ func([]byte)) []byte {
	return sheets.Worker{Read: read, ReadRecords: records.ReadUpdate, IsSheet: records.Is, Write: write, Holidays: holidays.Find}.Answer(request)
}

// InProcess stands in for the worker in tests.
type InProcess struct{}

// Call implements solve.Remote.
func (InProcess) Call(_ context.Context, request []byte, update func([]byte)) ([]byte, error) {
	return Handle(request, update), nil
}

func read(data []byte, options intake.Options) *intake.Report {
	if kind, _ := intake.KindOf(data); kind == intake.Workbook {
		return workbook.Read(data, options)
	}
	return bidtable.Read(data, options)
}
